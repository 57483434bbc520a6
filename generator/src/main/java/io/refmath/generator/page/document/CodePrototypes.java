package io.refmath.generator.page.document;

import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.content.PrototypeParser;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The prototypes at the top level of a code block in C, GLSL or Java. A prototype has a return type, and a type and a name
 * for each parameter, which tells it from a call.
 *
 * @param declared those with no body
 * @param defined those with a body, except {@code main} and the helpers that another one calls
 * @param onlyDeclarations whether the block holds prototypes with no body, and nothing else
 */
record CodePrototypes(List<Prototype> declared, List<Prototype> defined, boolean onlyDeclarations) {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]{0,200}+";
    private static final String BOUNDS = "(?:\\s*+\\[[\\w ]{0,20}+]){0,4}+";

    /** Two or more words, of which the last is the name, with the stars and brackets of C and Java. */
    private static final String TYPED_NAME =
            "(?:" + NAME + "(?:::" + NAME + ")?+" + BOUNDS + "[\\s*&]*+){2,10}+(?<![*&])";

    private static final Pattern HEAD =
            Pattern.compile("(" + TYPED_NAME + ")\\(([^(){};=]{0,10000}+)\\)(?:\\s++throws [\\w, .]{1,200}+)?+");
    private static final Pattern PARAMETER = Pattern.compile("\\s*+" + TYPED_NAME);
    private static final Pattern STATEMENT_KEYWORD =
            Pattern.compile("(?:return|else|new|do|throw|case|goto|function|def|fn|call|let|if|while|for|typedef)\\b");
    private static final Pattern CALLED = Pattern.compile("(?<![\\p{L}\\p{N}_])(" + NAME + ")\\s*+\\(");

    /** Comments, preprocessor lines, annotations, and the modifiers that are no part of a type. */
    private static final Pattern IGNORED = Pattern.compile(
            "//.*+|(?s:/\\*.*?(?:\\*/|\\z))|(?m:^[ \\t]*+#(?:include|version|pragma).*+)|@\\w++|\\b(?:public|protected|private|static|final|strictfp|extern|inline)\\b");

    static CodePrototypes find(SourceText source, MappedText code) {
        String text = IGNORED.matcher(code.text())
                .replaceAll(ignored -> " ".repeat(ignored.group().length()));
        List<Prototype> declared = new ArrayList<>();
        List<Prototype> defined = new ArrayList<>();
        Set<String> helpers = new HashSet<>(Set.of("main"));
        boolean other = false;
        Matcher head = HEAD.matcher(text);
        int next = Whitespace.skip(text, 0);
        while (next < text.length()) {
            boolean found = head.region(next, text.length()).lookingAt() && isPrototype(head);
            int after = found ? Whitespace.skip(text, head.end()) : next;
            boolean body = found && text.startsWith("{", after);
            found = found
                    && (body
                            || after == text.length()
                            || text.charAt(after) == ';'
                            || text.substring(head.end(), after).contains("\n"));
            if (!found) {
                other = true;
                next = statementEnd(text, next);
            } else {
                source.countNode(code.offset(next));
                List<Prototype> prototypes =
                        PrototypeParser.prototypes(source, overlay(code, text, next, head.end(2) + 1));
                (body ? defined : declared).addAll(prototypes);
                next = body ? statementEnd(text, after) : text.startsWith(";", after) ? after + 1 : after;
                CALLED.matcher(text)
                        .region(after, next)
                        .results()
                        .map(call -> call.group(1))
                        .filter(name ->
                                prototypes.stream().noneMatch(own -> own.name().equals(name)))
                        .forEach(helpers::add);
            }
            next = Whitespace.skip(text, next);
        }
        return new CodePrototypes(
                declared,
                defined.stream()
                        .filter(function -> !helpers.contains(function.name()))
                        .toList(),
                !other && defined.isEmpty() && !declared.isEmpty());
    }

    private static boolean isPrototype(Matcher head) {
        String parameters = head.group(2).strip();
        return !STATEMENT_KEYWORD.matcher(head.group(1)).lookingAt()
                && (parameters.isEmpty()
                        || parameters.equals("void")
                        || Stream.of(parameters.split(",", -1))
                                .allMatch(parameter ->
                                        PARAMETER.matcher(parameter).matches()));
    }

    /** The index after the semicolon, line break or closing brace that ends a statement outside all braces. */
    private static int statementEnd(String text, int start) {
        int depth = 0;
        for (int i = start; i < text.length(); i++) {
            char character = text.charAt(i);
            depth += character == '{' ? 1 : character == '}' ? -1 : 0;
            if (depth <= 0 && ";}\n".indexOf(character) >= 0) {
                return i + 1;
            }
        }
        return text.length();
    }

    /** A range of {@code text}, with the file offsets of {@code code}. The text is that code with its comments blanked. */
    private static MappedText overlay(MappedText code, String text, int start, int end) {
        MappedText mapped = new MappedText();
        for (MappedText.Run run : code.slice(start, end).runs()) {
            int from = start + mapped.length();
            mapped.append(text.substring(from, from + run.text().length()), run.offset());
        }
        return mapped;
    }
}
