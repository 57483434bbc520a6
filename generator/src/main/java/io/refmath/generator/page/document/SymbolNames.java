package io.refmath.generator.page.document;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Markup;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.NameSpellings;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The names that a formula in a Parameters list consists of: {@code \theta, n_{1}} gives {@code theta, n_1}. */
final class SymbolNames {
    private static final Pattern FONT = Pattern.compile(
            "\\\\(?:math(?:bf|rm|it|sf|tt|cal)|boldsymbol|bm|vec|text(?:bf|rm|it)?|operatorname)(?![a-zA-Z])\\s*+|\\\\[,;! ]");
    private static final Pattern ACCENT =
            Pattern.compile("\\\\(hat|bar|tilde|dot)(?![a-zA-Z])\\s*+\\{{0,2}+\\s*+(\\\\[a-zA-Z]++|\\p{L})");
    private static final Pattern COMMAND = Pattern.compile("\\\\([a-zA-Z]++)");
    private static final Map<String, String> ACCENT_NAMES = Map.of(
            "^", "_hat", "\u0302", "_hat", "ˆ", "_hat", "¯", "_bar", "‾", "_bar", "~", "_tilde", "\u0303", "_tilde",
            "→", "", "\u20d7", "");

    private SymbolNames() {}

    /** The names as text. Any part of the formula that can be in no name becomes a question mark. */
    static String of(Inline.Formula formula) {
        Markup math = formula.math();
        String text = switch (math.name()) {
            case "latex" -> fromLatex(Formulas.sourceOf(math));
            case "typed" -> Formulas.sourceOf(math);
            default -> fromMathMl(math);
        };
        return formula.damage().isPresent()
                ? "?"
                : NameSpellings.spelledOut(text).replace(" ", "");
    }

    private static String fromLatex(String tex) {
        String plain = ACCENT.matcher(FONT.matcher(tex).replaceAll("")).replaceAll("$2_$1");
        return COMMAND.matcher(plain)
                .replaceAll(command ->
                        NameSpellings.isGreekName(command.group(1)) ? NameSpellings.spelledOut(command.group(1)) : "?")
                .replace("{", "")
                .replace("}", "");
    }

    private static String fromMathMl(Markup element) {
        List<String> parts =
                element.children().stream().map(SymbolNames::fromMathMl).toList();
        return switch (element.name()) {
            case "annotation", "annotation-xml" -> "";
            case "msub" -> String.join("_", parts);
            case "msup" -> parts.size() == 2 && parts.get(1).equals("′") ? parts.get(0) + "'" : "?";
            case "mover" -> parts.size() == 2 ? parts.get(0) + ACCENT_NAMES.getOrDefault(parts.get(1), "?") : "?";
            case "math", "mrow", "mstyle", "semantics", "mi", "mn", "mo", "mtext" ->
                element.text() + String.join("", parts);
            default -> "?";
        };
    }
}
