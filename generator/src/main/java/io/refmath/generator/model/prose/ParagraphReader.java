package io.refmath.generator.model.prose;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.listing.ListingReader;
import io.refmath.generator.model.notation.PageFormulas;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.page.Inline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Turns paragraphs into {@link ProseText}, and parses the formulas in them. */
final class ParagraphReader {
    private static final Pattern SPACES =
            Pattern.compile("[\\s\\u00A0" + ProseText.SLOT_START + ProseText.SLOT_END + "]+");
    private static final Pattern PRESENTS_CODE =
            Pattern.compile("(?i)(?:(?:calculated|computed|defined|given|evaluated) (?:as|by)|return(?:s|ing)|i\\.e\\.|"
                    + "(?:result|return(?:ed)? value) is)[,:]? ?$");
    private static final Pattern OPERATION = Pattern.compile("[-+*/^(=?]");
    private static final Pattern WORD = Pattern.compile(ProseText.SYMBOL);

    /** How much of the text before inline code is searched for the words that present it. */
    private static final int LEAD = 24;

    /**
     * One paragraph.
     *
     * @param positions where each piece of the text came from, by its offset
     */
    record Paragraph(ProseText words, NavigableMap<Integer, Position> positions) {}

    private final PageFormulas parser;
    private final ListingReader listings;
    private final Set<String> symbols;
    private final List<FormulaSlot> slots = new ArrayList<>();

    /** A reader for a page whose parameters are {@code declared}. */
    ParagraphReader(PageFormulas parser, ListingReader listings, Set<String> declared) {
        this.listings = listings;
        this.parser = parser;
        this.symbols = new HashSet<>(declared);
    }

    /** Every formula and listing that has been read, in order. */
    List<FormulaSlot> slots() {
        return slots;
    }

    Paragraph read(List<Inline> content, int number) {
        StringBuilder text = new StringBuilder();
        NavigableMap<Integer, Position> positions = new TreeMap<>();
        for (Inline piece : InlineCode.join(content)) {
            positions.put(text.length(), piece.at());
            if (piece instanceof Inline.Text plain) {
                append(text, plain.text());
            } else if (piece instanceof Inline.Marked code && isFormula(code, text)) {
                add(text, parsed(code, false, number, () -> listings.inline(code.text(), code.at())));
            } else if (piece instanceof Inline.Marked marked) {
                append(text, marked.text());
            } else if (piece instanceof Inline.Formula formula) {
                add(text, parsed(formula, formula.display(), number, () -> parser.parse(formula)));
            } else {
                add(text, new FormulaSlot(piece, true, Optional.empty(), Optional.empty(), number));
            }
        }
        return new Paragraph(new ProseText(text.toString().strip(), slots), positions);
    }

    /** Inline code is a formula after "calculated as" or "returns", if it computes with the page's symbols. */
    private boolean isFormula(Inline.Marked code, StringBuilder before) {
        return code.role() == Inline.Role.CODE
                && PRESENTS_CODE
                        .matcher(before.substring(Math.max(0, before.length() - LEAD)))
                        .find()
                && OPERATION.matcher(code.text()).find()
                && WORD.matcher(code.text()).results().anyMatch(word -> symbols.contains(word.group()));
    }

    private FormulaSlot parsed(Inline source, boolean display, int number, Supplier<Expr> parse) {
        try {
            Expr formula = parse.get();
            symbols.addAll(SyntaxTrees.names(formula));
            return new FormulaSlot(source, display, Optional.of(formula), Optional.empty(), number);
        } catch (Refusal unreadable) {
            return new FormulaSlot(source, display, Optional.empty(), Optional.of(unreadable.diagnostic()), number);
        }
    }

    private void add(StringBuilder text, FormulaSlot slot) {
        String gap = slot.display() ? " " : "";
        append(text, gap);
        text.append(
                !slot.display() && slot.formula().orElse(null) instanceof Expr.Name name
                        ? name.text()
                        : ProseText.slot(slots.size()));
        append(text, gap);
        slots.add(slot);
    }

    private static void append(StringBuilder text, String more) {
        String words = SPACES.matcher(more).replaceAll(" ");
        boolean afterSpace = text.isEmpty() || text.charAt(text.length() - 1) == ' ';
        text.append(afterSpace ? words.stripLeading() : words);
    }
}
