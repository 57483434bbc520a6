package io.refmath.generator.page.content;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses C and GLSL function declarations. */
public final class PrototypeParser {
    private static final int MAX_PARAMETER_LENGTH = 1_000;

    private final SourceText source;
    private final MappedText mapped;
    private final String text;

    private PrototypeParser(SourceText source, MappedText mapped) {
        this.source = source;
        this.mapped = mapped;
        this.text = mapped.text();
    }

    /** The prototypes in a synopsis, separated by semicolons. Any other text is skipped. */
    public static List<Prototype> prototypes(SourceText source, MappedText synopsis) {
        PrototypeParser parser = new PrototypeParser(source, synopsis);
        List<Prototype> prototypes = new ArrayList<>();
        int start = 0;
        while (start < parser.text.length()) {
            int semicolon = parser.text.indexOf(';', start);
            int end = semicolon < 0 ? parser.text.length() : semicolon;
            parser.prototype(start, end).ifPresent(prototypes::add);
            start = end + 1;
        }
        return prototypes;
    }

    /** One parameter, or none for {@code void} and {@code ...}. */
    public static Optional<Prototype.Parameter> parameter(SourceText source, MappedText declaration) {
        PrototypeParser parser = new PrototypeParser(source, declaration);
        return parser.parameter(0, parser.text.length());
    }

    /** Normalises the spacing of a type: {@code const T **}, {@code T [4]}. */
    public static String type(String written) {
        return Whitespace.collapse(
                Whitespace.collapse(written.replace("*", " * ").replace("[", " ["))
                        .replace("* *", "**")
                        .replace("* *", "**")
                        .replace("[ ", "[")
                        .replace(" ]", "]")
                        .replace("( * )", "(*)"));
    }

    private Optional<Prototype> prototype(int start, int end) {
        int close = trimEnd(start, end) - 1;
        int open = close >= start && text.charAt(close) == ')' ? openingBracket(start, close) : -1;
        if (open < 0) {
            return Optional.empty();
        }
        int nameEnd = trimEnd(start, open);
        int nameStart = wordStart(start, nameEnd);
        List<Prototype.Parameter> parameters = new ArrayList<>();
        int from = open + 1;
        int depth = 0;
        for (int i = from; i <= close; i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (i == close || (depth == 0 && text.charAt(i) == ',')) {
                parameter(from, i).ifPresent(parameters::add);
                from = i + 1;
            }
        }
        String returnType = type(text.substring(start, nameStart));
        return nameStart == nameEnd
                ? Optional.empty()
                : Optional.of(new Prototype(returnType, text.substring(nameStart, nameEnd), List.copyOf(parameters)));
    }

    private Optional<Prototype.Parameter> parameter(int from, int to) {
        int start = Math.min(Whitespace.skip(text, from), to);
        int end = trimEnd(start, to);
        if (end - start > MAX_PARAMETER_LENGTH) {
            throw new Refusal(
                    source.position(mapped.offset(start)),
                    Code.LIMIT_EXCEEDED,
                    "the parameter's declaration has more than " + MAX_PARAMETER_LENGTH + " characters",
                    "shorten it");
        }
        if (end - start > 1 && text.charAt(start) == '[' && text.charAt(end - 1) == ']') {
            // An optional parameter.
            start++;
            end--;
        }
        int nameEnd = trimEnd(start, end);
        while (nameEnd > start && ")]".indexOf(text.charAt(nameEnd - 1)) >= 0) {
            // The name comes before array bounds, or inside the first brackets of a function pointer.
            int open = openingBracket(start, nameEnd - 1);
            boolean holdsName = text.charAt(nameEnd - 1) == ')'
                    && !text.substring(start, trimEnd(start, Math.max(open, start)))
                            .endsWith(")");
            nameEnd = trimEnd(start, open < 0 || holdsName ? nameEnd - 1 : open);
        }
        int nameStart = wordStart(start, nameEnd);
        String name = text.substring(nameStart, nameEnd);
        if (name.equals("void") || text.substring(start, end).chars().noneMatch(Character::isLetter)) {
            return Optional.empty();
        }
        String type = type(text.substring(start, nameStart) + text.substring(nameEnd, end));
        return Optional.of(new Prototype.Parameter(type, name, source.position(mapped.offset(nameStart))));
    }

    /** The index of the bracket that the one at {@code close} matches, or -1. */
    private int openingBracket(int start, int close) {
        int depth = 0;
        for (int i = close; i >= start; i--) {
            depth += ")]".indexOf(text.charAt(i)) >= 0 ? 1 : "([".indexOf(text.charAt(i)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private int trimEnd(int start, int end) {
        int last = end;
        while (last > start && Whitespace.isSpace(text.charAt(last - 1))) {
            last--;
        }
        return last;
    }

    private int wordStart(int start, int end) {
        int first = end;
        while (first > start && (Character.isLetterOrDigit(text.charAt(first - 1)) || text.charAt(first - 1) == '_')) {
            first--;
        }
        return first;
    }
}
