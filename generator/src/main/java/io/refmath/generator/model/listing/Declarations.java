package io.refmath.generator.model.listing;

import io.refmath.generator.page.Prototype;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Recognises declarations of variables and heads of functions. */
final class Declarations {
    /** Words that cannot be part of a type. The last four stand between operands in the typed notation. */
    private static final Set<String> RESERVED = Set.of("return", "if", "else", "new", "mod", "and", "or", "where");

    private Declarations() {}

    /**
     * The variables that a statement declares, or none if it is no declaration. {@code a b;} is a product unless
     * {@code a} is a known type, and {@code a b = c;} is a declaration in any case.
     */
    static List<CodeStatement.Declarator> variables(List<CodeToken> tokens) {
        int name = nameIndex(tokens);
        if (name < 0) {
            return List.of();
        }
        boolean initialised = name + 1 < tokens.size() && tokens.get(name + 1).is("=");
        if (!initialised && !Type.isTypeWord(tokens.get(0).text())) {
            return List.of();
        }
        int typeEnd = tokens.get(name - 1).is("*") ? name - 1 : name;
        String type = text(tokens.subList(0, typeEnd));
        boolean function = name + 1 < tokens.size() && tokens.get(name + 1).is("(");
        if (!function && type.matches(".*\\bstatic\\b.*") && !type.matches(".*\\b(const|constexpr|final)\\b.*")) {
            throw tokens.get(0)
                    .unsupported("a static variable keeps its value between calls", "make it const, or a parameter");
        }
        List<CodeStatement.Declarator> variables = new ArrayList<>();
        for (List<CodeToken> part : CodeToken.split(tokens.subList(typeEnd, tokens.size()), token -> token.is(","))) {
            int equals = CodeToken.find(part, token -> token.is("="));
            List<CodeToken> left = equals < 0 ? part : part.subList(0, equals);
            int own = CodeToken.find(left, CodeToken::isWord);
            if (own < 0 || equals == part.size() - 1) {
                return List.of();
            }
            List<CodeToken> initialiser = equals < 0 ? List.of() : part.subList(equals + 1, part.size());
            variables.add(
                    new CodeStatement.Declarator(part, type + " " + without(left, own), left.get(own), initialiser));
        }
        return variables;
    }

    /** The index of the bracket that opens the parameters, if these tokens start with a function's head; else -1. */
    static int parameterList(List<CodeToken> tokens) {
        int name = nameIndex(tokens);
        return name > 0
                        && name + 1 < tokens.size()
                        && tokens.get(name + 1).is("(")
                        && Type.isTypeWord(tokens.get(0).text())
                ? name + 1
                : -1;
    }

    static Prototype head(List<CodeToken> tokens, int open, int close) {
        List<Prototype.Parameter> parameters = new ArrayList<>();
        for (List<CodeToken> part : CodeToken.split(tokens.subList(open + 1, close), token -> token.is(","))) {
            int name = nameIndex(part);
            if (name > 0) {
                parameters.add(new Prototype.Parameter(
                        without(part, name),
                        part.get(name).name(),
                        part.get(name).at()));
            }
        }
        return new Prototype(
                text(tokens.subList(0, open - 1)), tokens.get(open - 1).name(), parameters);
    }

    /** The index of the name in {@code const float *v} or {@code double[] v}, or -1 if no type comes before one. */
    private static int nameIndex(List<CodeToken> tokens) {
        int name = -1;
        for (int i = 0; i < tokens.size(); i++) {
            CodeToken token = tokens.get(i);
            if (token.isWord() && !RESERVED.contains(token.text()) && (i == 0 || !endsLine(tokens, name, i))) {
                name = i;
            } else if (i > 0
                    && token.is("[")
                    && Type.isTypeWord(tokens.get(name).text())) {
                i = CodeToken.closing(tokens, i);
            } else if (i == 0
                    || !token.is("*")
                    || !Type.isTypeWord(tokens.get(name).text())) {
                break;
            }
        }
        return name > 0 ? name : -1;
    }

    private static boolean endsLine(List<CodeToken> tokens, int word, int next) {
        return tokens.get(next).startsLine()
                && !Type.isTypeWord(tokens.get(word).text());
    }

    private static String without(List<CodeToken> tokens, int index) {
        return text(tokens.subList(0, index)) + " " + text(tokens.subList(index + 1, tokens.size()));
    }

    private static String text(List<CodeToken> tokens) {
        return tokens.stream().map(CodeToken::text).collect(Collectors.joining(" "));
    }
}
