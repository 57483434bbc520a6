package io.refmath.generator.math.latex;

import static io.refmath.generator.math.latex.Elements.leaf;
import static io.refmath.generator.math.latex.Elements.parent;
import static io.refmath.generator.math.latex.Elements.row;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.math.latex.LatexCommands.Command;
import io.refmath.generator.page.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Typesets one LaTeX command with its arguments, according to its role in {@link LatexCommands}. */
final class CommandParser {
    private final TexStream in;
    private final LatexParser parser;
    private final EnvironmentParser environments;

    CommandParser(TexStream in, LatexParser parser, EnvironmentParser environments) {
        this.in = in;
        this.parser = parser;
        this.environments = environments;
    }

    /** The markup for a command whose token has been consumed. */
    Markup parse(TexToken token) {
        Optional<Command> command = LatexCommands.of(token.text());
        return command.isPresent() ? known(token, command.get()) : unknown(token);
    }

    private Markup known(TexToken token, Command command) {
        Position at = token.at();
        String value = command.value();
        return switch (command.role()) {
            case IDENTIFIER -> leaf("mi", value, at);
            case OPERATOR -> leaf("mo", value, at);
            case SPACE -> Elements.space(value, at);
            case MEASURED_SPACE -> Elements.space(width(token), at);
            case FONT -> font(token, value);
            case TEXT -> Elements.font(value, new TextParser(in, parser).parse(token), at);
            case ACCENT -> parent("mover", List.of(parser.argument(token), leaf("mo", value, at)), at);
            case FRACTION -> parent("mfrac", List.of(parser.argument(token), parser.argument(token)), at);
            case BINOMIAL -> Elements.binomial(parser.argument(token), parser.argument(token), at);
            case ROOT -> root(token);
            case WRAPPER -> {
                skipArguments(token, command);
                yield parser.argument(token);
            }
            case BRACE -> withoutCaption(parser.argument(token));
            case STACK -> {
                Markup above = parser.argument(token);
                yield parent("mover", List.of(parser.argument(token), above), at);
            }
            case SIZE -> delimiter(token);
            case STRUCTURE, IGNORED, FONT_SWITCH -> structure(token);
        };
    }

    private Markup structure(TexToken token) {
        if (token.is("\\begin")) {
            return environments.environment(token);
        } else if (token.is("\\left")) {
            List<Markup> items = new ArrayList<>(List.of(delimiter(token), row(parser.list(), token.at())));
            TexToken right = in.peek();
            if (in.take("\\right")) {
                items.add(delimiter(right));
            } else {
                parser.unclosed(token, "\\left", "\\right");
            }
            return row(items, token.at());
        } else if (token.is("\\not") && in.take("=")) {
            return leaf("mo", "≠", token.at());
        }
        parser.fault(
                token, Code.SYNTAX_ERROR, token.text() + " cannot be read here", "add braces, or write it another way");
        return row(List.of(), token.at());
    }

    private Markup delimiter(TexToken command) {
        Markup drawn = parser.argument(command);
        String text = switch (drawn.text()) {
            case "." -> "";
            case "<" -> "⟨";
            case ">" -> "⟩";
            default -> drawn.text();
        };
        return drawn.children().isEmpty() ? Elements.fence(text, drawn.at()) : drawn;
    }

    private Markup font(TexToken command, String variant) {
        if (command.is("\\operatorname")) {
            in.take("*");
        }
        Markup content = parser.argument(command);
        return Elements.font(
                variant, content.name().equals("mrow") ? content.children() : List.of(content), command.at());
    }

    private Markup root(TexToken command) {
        TexToken open = in.peek();
        Optional<List<TexToken>> index = in.optionalArgument();
        if (index.isEmpty()) {
            return parent("msqrt", List.of(parser.argument(command)), command.at());
        }
        in.push(List.of(new TexToken("}", open.at())));
        in.push(index.get());
        Markup degree = parser.group(open, "}");
        return parent("mroot", List.of(parser.argument(command), degree), command.at());
    }

    private Markup withoutCaption(Markup content) {
        if (in.peek().is("_") || in.peek().is("^")) {
            in.argument(in.take());
        }
        return content;
    }

    /** A length in braces, or a bare one such as {@code 3mu}. */
    private String width(TexToken command) {
        in.take("*");
        if (in.peek().is("{")) {
            return TexStream.text(in.argument(command));
        }
        int digits = 0;
        while (in.peek(digits).isDigit()
                || in.peek(digits).is(".")
                || in.peek(digits).is("-")) {
            digits++;
        }
        String number = in.takeText(digits);
        if (digits == 0 || !in.peek().isLetter() || !in.peek(1).isLetter()) {
            parser.fault(command, Code.SYNTAX_ERROR, command.text() + " lacks a length", "write one such as 1em");
            return "0";
        }
        return number + in.takeText(2);
    }

    /** Skips the arguments that say nothing about the value: a colour, a label, a phantom. */
    void skipArguments(TexToken token, Command command) {
        for (int i = Integer.parseInt(command.value()); i > 0; i--) {
            in.take("*");
            in.optionalArgument();
            in.argument(token);
        }
    }

    private Markup unknown(TexToken token) {
        parser.fault(
                token,
                Code.UNKNOWN_COMMAND,
                token.text() + " is not a known LaTeX command",
                Spelling.suggest(
                        token.text(),
                        LatexCommands.names().stream().sorted().toList(),
                        "define it with \\newcommand, or write the formula without it"));
        return row(List.of(), token.at());
    }
}
