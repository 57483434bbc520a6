package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Prototype;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the expressions of one listing are read against.
 *
 * @param source the listing's text
 * @param aliases what generic types stand for
 * @param functions the functions that the listing defines, other than the page's own
 * @param isCode whether the listing uses anything that only a programming language has. If not, it may as well be
 *     in the typed notation, which has no integers.
 */
record ListingContext(
        String source,
        Map<String, String> aliases,
        Variables variables,
        Map<String, Prototype> functions,
        boolean isCode) {

    /** The type that a word names in a cast or a constructor. */
    Optional<Type> typeNamed(CodeToken word) {
        return Optional.of(word)
                .filter(CodeToken::isWord)
                .flatMap(token -> Type.parse(token.text(), aliases))
                .filter(type -> !type.isUnknown());
    }

    Type declaredType(String declaration, CodeToken name) {
        return Type.parse(declaration, aliases)
                .orElseThrow(() -> name.unsupported(
                        "the type " + declaration.strip() + " is not read",
                        "use float, double, int, long, bool, or a vec, mat or array of floats"));
    }

    /** Reads an expression as C or, if it is not C, in the typed notation. */
    Value read(List<CodeToken> tokens) {
        try {
            return new ExpressionParser(this, tokens).parse();
        } catch (Refusal refusal) {
            if (refusal.diagnostic().code() != Code.SYNTAX_ERROR || (isCode && readsDifferentlyWhenTyped(tokens))) {
                throw refusal;
            }
            try {
                return new Value(Substitution.replace(typed(tokens), this::current), Type.UNKNOWN);
            } catch (Refusal typed) {
                throw isCode && typed.diagnostic().code() == Code.SYNTAX_ERROR ? refusal : typed;
            }
        }
    }

    /** Parses tokens in the typed notation, and leaves their names as they are written. */
    Expr typed(List<CodeToken> tokens) {
        CodeToken first = tokens.get(0);
        CodeToken last = tokens.get(tokens.size() - 1);
        String text =
                source.substring(first.offset(), last.offset() + last.text().length());
        return Parser.parse(new Inline.Listing(text, first.at())).stream()
                .findFirst()
                .orElseThrow(() -> first.syntaxError("an expression is missing here", "complete the statement"));
    }

    /** The present version of a name. {@code v_x} follows {@code v}, unless it is a variable itself. */
    Expr current(Expr.Name name) {
        String text = name.text();
        int subscript = text.lastIndexOf('_');
        if (subscript > 0
                && !variables.hasValue(text)
                && text.substring(subscript + 1).matches("[xyzw]|\\d")) {
            Optional<Variable> stem = variables
                    .find(text.substring(0, subscript))
                    .filter(variable -> variable.assignments > 0
                            && !variables.typeOf(variable).isScalar());
            if (stem.isPresent()) {
                Expr.Name version =
                        (Expr.Name) variables.read(stem.get(), name.at()).expr();
                return new Expr.Name(version.text() + text.substring(subscript), name.at());
            }
        }
        return variables.read(variables.named(text), name.at()).expr();
    }

    /** Whether an expression in code has a part to which the typed notation gives another meaning. */
    private boolean readsDifferentlyWhenTyped(List<CodeToken> tokens) {
        Set<String> texts = tokens.stream().map(CodeToken::text).collect(Collectors.toSet());
        boolean bindsIndex = texts.contains("sum") || texts.contains("product") || texts.contains("{");
        for (int i = 0; i < tokens.size(); i++) {
            CodeToken token = tokens.get(i);
            Type type = variables.find(token.name()).map(variables::typeOf).orElse(Type.UNKNOWN);
            boolean indexed = i + 1 < tokens.size() && tokens.get(i + 1).is("[");
            if (token.is("%")
                    || token.is("!")
                    || token.isIncrement()
                    || (token.isAssignment() && !bindsIndex)
                    || (type.isIntegral() && texts.contains("/"))
                    || (indexed && (type.isScalar() || type.columns() > 1))) {
                return true;
            }
        }
        return false;
    }
}
