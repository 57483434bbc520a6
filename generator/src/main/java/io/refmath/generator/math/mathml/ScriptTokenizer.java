package io.refmath.generator.math.mathml;

import static io.refmath.generator.math.mathml.MathMlTokenizer.child;
import static io.refmath.generator.math.mathml.MathMlTokenizer.join;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.page.Markup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tokenizes the elements that put a script or an accent on a base. */
final class ScriptTokenizer {
    private static final Set<String> ARROWS = Set.of("→", "⇀", "\u20d7", "\u20d1");

    /** The signs that, alone in a script, are part of a name or are the degree sign. */
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("*", "star"),
            Map.entry("∗", "star"),
            Map.entry("⋆", "star"),
            Map.entry("+", "plus"),
            Map.entry("-", "minus"),
            Map.entry("−", "minus"),
            Map.entry("⊥", "perp"),
            Map.entry("⟂", "perp"),
            Map.entry("∥", "parallel"),
            Map.entry("∘", "°"));

    private final MathMlTokenizer tokenizer;

    ScriptTokenizer(MathMlTokenizer tokenizer) {
        this.tokenizer = tokenizer;
    }

    /** An element with one script, for which {@code operator} is typed. */
    List<Token> scripted(Markup element, List<Token> base, String operator) {
        return join(base(element, base), script(operator, child(element, 1)));
    }

    /** An element with a script below and one above. On a sum or a product they are its bounds. */
    List<Token> triple(Markup element) {
        Markup base = MarkupNormalizer.sole(child(element, 0));
        List<Token> below = script("_", child(element, 1));
        List<Token> above = script("^", child(element, 2));
        boolean sum = Set.of("∑", "Σ").contains(base.text());
        if ((sum || Set.of("∏", "Π").contains(base.text()))
                && below.stream().anyMatch(token -> token.is("="))
                && !above.isEmpty()
                && above.get(0).is("^")) {
            List<Token> sign = List.of(tokenizer.token(Kind.SERIES, sum ? "sum" : "product", element));
            return join(sign, below.subList(1, below.size()), above.subList(1, above.size()));
        }
        if (element.name().equals("munderover")) {
            tokenizer.fault(
                    element,
                    Code.UNSUPPORTED_NOTATION,
                    "only a sum or a product can have bounds below and above",
                    "write its lower bound as an equation, such as k = 1");
        }
        return join(base(element, tokenizer.flatten(base)), below, above);
    }

    /** Groups the base of a script, unless it closes a bracket that was opened outside it. */
    private List<Token> base(Markup element, List<Token> base) {
        if (base.size() > 1
                && base.get(0).isSign()
                && child(element, 0).children().isEmpty()) {
            tokenizer.fault(
                    element,
                    Code.AMBIGUOUS_NOTATION,
                    "it is not clear whether the script applies to the sign of "
                            + child(element, 0).text(),
                    "add brackets, or put the sign before the <" + element.name() + ">");
        }
        boolean closes = base.stream().mapToInt(Token::nesting).sum() < 0
                || (!base.isEmpty() && base.stream().allMatch(token -> token.isBar() || token.kind() == Kind.MARK));
        return closes ? base : tokenizer.group(element, base);
    }

    private List<Token> script(String operator, Markup script) {
        String label = LABELS.get(MarkupNormalizer.sole(script).text());
        if (label != null && operator.equals("^")) {
            return List.of(tokenizer.token(Kind.MARK, label, script));
        }
        List<Token> tokens = label == null || label.equals("°")
                ? tokenizer.flatten(script)
                : List.of(tokenizer.token(Kind.NAME, label, script));
        if (tokens.stream().allMatch(token -> token.kind() == Kind.INVISIBLE)) {
            String which = operator.equals("^") ? "superscript" : "subscript";
            tokenizer.report(Lexer.lostOperator(script.at(), "the " + which + " is empty"));
            return List.of();
        }
        // In x'^2 and x^{*2} the marks belong to the name, and the rest is its power.
        List<Token> marks = tokens.stream()
                .takeWhile(token -> operator.equals("^") && (token.kind() == Kind.MARK || token.is("*")))
                .map(token -> token.is("*") ? token.as(Kind.MARK, "star") : token)
                .toList();
        List<Token> rest = tokens.subList(marks.size(), tokens.size()).stream()
                .dropWhile(token -> !marks.isEmpty() && token.is(","))
                .toList();
        return rest.isEmpty()
                ? marks
                : join(marks, List.of(tokenizer.token(Kind.OPERATOR, operator, script)), tokenizer.group(script, rest));
    }

    List<Token> accented(Markup element, List<Token> base) {
        Markup above = MarkupNormalizer.sole(child(element, 1));
        Optional<String> accent = Names.accent(above.text());
        if (accent.isPresent()) {
            return join(tokenizer.group(element, base), List.of(tokenizer.token(Kind.MARK, accent.get(), above)));
        }
        if (above.children().isEmpty() && above.text().matches("[?\ufffd]?")) {
            tokenizer.report(Lexer.lostOperator(above.at(), "the accent is missing"));
        } else if (!ARROWS.contains(above.text())) {
            tokenizer.fault(
                    above,
                    Code.UNSUPPORTED_NOTATION,
                    "this is not an accent that can be part of a name",
                    "use a hat, a bar, a tilde, a dot or an arrow");
        }
        List<Token> visible =
                base.stream().filter(token -> token.kind() != Kind.INVISIBLE).toList();
        if (!visible.isEmpty() && visible.stream().allMatch(token -> token.kind() == Kind.NAME)) {
            // An arrow over two points makes one name, which as a product it must not be.
            String name = visible.stream().map(Token::text).collect(Collectors.joining());
            return List.of(visible.get(0)
                    .as(Kind.NAME, name)
                    .in(tokenizer.currentRow())
                    .withFace(visible.size() == 1 ? Typeface.BOLD : Typeface.PLAIN));
        }
        return tokenizer.group(element, base);
    }
}
