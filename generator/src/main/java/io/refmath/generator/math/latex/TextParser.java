package io.refmath.generator.math.latex;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.latex.LatexCommands.Command;
import io.refmath.generator.math.latex.LatexCommands.Role;
import io.refmath.generator.page.Markup;
import java.util.ArrayList;
import java.util.List;

/** Parses the argument of {@code \text}, where spaces count and letters make words. */
final class TextParser {
    private final TexStream in;
    private final LatexParser parser;

    TextParser(TexStream in, LatexParser parser) {
        this.in = in;
        this.parser = parser;
    }

    /** The words of {@code \text}, and the formulas between dollar signs in it. */
    List<Markup> parse(TexToken command) {
        in.push(closedBy("}", in.argument(command), command));
        List<Markup> parts = new ArrayList<>();
        StringBuilder words = new StringBuilder();
        Position start = in.peek(0).at();
        int braces = 1;
        while (braces > 0 && !in.peek(0).isEnd()) {
            TexToken token = in.take();
            braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            if (token.is("$") || braces == 0) {
                addWords(words.toString(), start, parts);
                words.setLength(0);
                if (braces > 0) {
                    parts.add(Elements.font("italic", parser.group(token, "$").children(), token.at()));
                    start = in.peek(0).at();
                }
            } else if (!token.is("{") && !token.is("}")) {
                words.append(inText(token));
            }
        }
        return parts;
    }

    private static List<TexToken> closedBy(String closer, List<TexToken> tokens, TexToken place) {
        List<TexToken> closed = new ArrayList<>(tokens);
        closed.add(new TexToken(closer, place.at()));
        return closed;
    }

    private String inText(TexToken token) {
        Command command = LatexCommands.of(token.text()).orElse(null);
        if (!token.isCommand()) {
            return token.is("~") ? " " : token.text();
        } else if (command != null && (command.role() == Role.SPACE || command.role() == Role.OPERATOR)) {
            return command.role() == Role.SPACE ? " " : command.value();
        } else if (command == null || command.role() != Role.TEXT) {
            parser.fault(
                    token,
                    Code.UNKNOWN_COMMAND,
                    token.text() + " cannot be read inside text",
                    "move it out of the text");
        }
        return "";
    }

    private static void addWords(String words, Position at, List<Markup> parts) {
        if (words.startsWith(" ")) {
            parts.add(Elements.space("0.33em", at));
        }
        if (!words.isBlank()) {
            parts.add(Elements.leaf("mtext", words.strip(), at));
        }
    }
}
