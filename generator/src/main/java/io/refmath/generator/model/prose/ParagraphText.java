package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.notation.PageFormulas;
import io.refmath.generator.page.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A paragraph as one string that patterns can be matched on. A formula that is more than a name stands in it as a
 * numbered slot, so that its commas and words cannot be taken for the sentence's.
 */
public final class ParagraphText {
    /** Matches a slot, and captures its number. */
    public static final String SLOT = "\uE000(\\d+)\uE001";

    /** Matches a symbol. */
    public static final String SYMBOL = "\\p{L}[\\p{L}\\d_]*+['′″]*+";

    private static final Pattern SLOTS = Pattern.compile(SLOT);

    /** As many characters as a sentence is taken to have. */
    private static final int SENTENCE = 200;

    private final String text;
    private final Position at;
    private final List<Optional<Expr>> formulas = new ArrayList<>();
    private final List<Optional<Diagnostic>> faults = new ArrayList<>();

    /** Reads {@code content}, which is not empty, and parses its formulas. */
    public ParagraphText(List<Inline> content, PageFormulas parser) {
        StringBuilder words = new StringBuilder();
        for (Inline inline : content) {
            if (inline instanceof Inline.Text plain) {
                words.append(withoutSlots(plain.text()));
            } else if (inline instanceof Inline.Marked marked) {
                words.append(withoutSlots(marked.text()));
            } else if (inline instanceof Inline.Formula formula) {
                Optional<Expr> expr = parse(formula, parser);
                words.append(formula.display() ? " " : "")
                        .append(expr.orElse(null) instanceof Expr.Name name ? name.text() : slot(formulas.size()))
                        .append(formula.display() ? " " : "");
                formulas.add(expr);
            } else {
                words.append(' ');
            }
        }
        this.text = words.toString().replaceAll("[\\s\\u00A0]+", " ").strip();
        this.at = content.get(0).at();
    }

    private Optional<Expr> parse(Inline.Formula formula, PageFormulas parser) {
        try {
            Expr expr = parser.parse(formula);
            faults.add(Optional.empty());
            return Optional.of(expr);
        } catch (Refusal unreadable) {
            faults.add(Optional.of(unreadable.diagnostic()));
            return Optional.empty();
        }
    }

    /** For each formula in turn, why it does not parse, or empty if it does. */
    public List<Optional<Diagnostic>> faults() {
        return faults;
    }

    public String text() {
        return text;
    }

    public Position at() {
        return at;
    }

    public String plain() {
        return filled(text);
    }

    /** The words of a slot's sentence that come before it. */
    public String before(int slot) {
        int start = text.indexOf(slot(slot));
        return start < 0
                ? ""
                : text.substring(Math.max(start - SENTENCE, text.lastIndexOf(". ", start) + 1), start)
                        .strip();
    }

    /** Those that come after it. */
    public String after(int slot) {
        int start = text.indexOf(slot(slot));
        String rest = start < 0 ? "" : text.substring(start + slot(slot).length());
        return filled(
                rest.substring(0, Math.min(SENTENCE, rest.length())).split("\\.(?: |$)| (?=\\p{Lu}\\p{Ll})", -1)[0]);
    }

    /** The whole sentences before the first slot. */
    public String openingSentences() {
        String opening = SLOTS.split(text, -1)[0] + " ";
        return opening.substring(0, opening.lastIndexOf(". ") + 1);
    }

    /** A part of {@link #text} with its slots filled in. */
    public String filled(String part) {
        return SLOTS.matcher(part)
                .replaceAll(slot -> Matcher.quoteReplacement(formula(Integer.parseInt(slot.group(1)))
                        .map(TextPrinter::print)
                        .orElse("…")));
    }

    /** A part of {@link #text} with only those slots filled in that hold a closed interval. */
    String withIntervals(String part) {
        return SLOTS.matcher(part).replaceAll(slot -> {
            String formula = filled(slot.group());
            return Matcher.quoteReplacement(formula.matches("\\[[^\\[\\]]*]") ? formula : slot.group());
        });
    }

    /** The formula in a slot, or empty if it is unreadable. */
    public Optional<Expr> formula(int slot) {
        return formulas.get(slot);
    }

    private static String slot(int number) {
        return "\uE000" + number + "\uE001";
    }

    private static String withoutSlots(String words) {
        return words.replace('\uE000', ' ');
    }
}
