package io.refmath.generator.page.markdown;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.LatexScanner;
import io.refmath.generator.page.markup.MathMlReader;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Takes the formulas out of one paragraph before Markdown can read {@code _}, {@code *} or {@code \\} in them as markup. */
final class InlineMathsParser implements InlineContentParser {
    private static final String MATH_END = "</math>";
    private static final Pattern MATH_START = Pattern.compile("<math[\\s>]");

    /** A formula in the tree of a Markdown document. */
    static final class FormulaNode extends CustomNode {
        final Inline.Formula formula;

        FormulaNode(Inline.Formula formula) {
            this.formula = formula;
        }
    }

    /** Makes a parser for each paragraph. */
    record Factory(SourceText source) implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$', '\\', '<');
        }

        @Override
        public InlineContentParser create() {
            return new InlineMathsParser(source);
        }
    }

    private final SourceText source;

    /** The paragraph, from the character before the first possible formula. */
    private final MappedText mapped = new MappedText();

    private String text = "";

    /** Where the scanner was at the last call, and the index of that place in the text. */
    private @Nullable Position last;

    private int index;
    private int formulaEnd;

    private InlineMathsParser(SourceText source) {
        this.source = source;
    }

    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        moveTo(scanner);
        if (text.charAt(index) == '<') {
            return mathMl(scanner);
        }
        LatexScanner.Span span = text.startsWith("$$", index - 1) ? afterDollar() : LatexScanner.inProse(text, index);
        if (span == null || isEscapedBracket(span)) {
            return ParsedInline.none();
        } else if (!span.closed()) {
            throw span.unclosed(source, mapped);
        }
        MappedText tex = mapped.slice(span.texStart(), span.texEnd());
        return take(scanner, span.end(), Formulas.latex(source, tex, span.display(), mapped.offset(index)));
    }

    /** The second sign of a {@code $$} that is prose starts nothing, but a formula may directly follow another. */
    private LatexScanner.@Nullable Span afterDollar() {
        return index == formulaEnd ? LatexScanner.inProse(text, index) : null;
    }

    /** In Markdown a backslash before a bracket is as a rule only an escape, as in {@code \[0, 1)}. */
    private boolean isEscapedBracket(LatexScanner.Span span) {
        if (!text.startsWith("\\(", index) && !text.startsWith("\\[", index)) {
            return false;
        }
        String tex = text.substring(span.texStart(), span.texEnd());
        boolean ownLine = tex.startsWith("\n");
        boolean symbol = !span.display() && tex.strip().matches("\\p{L}(?:_\\w|_\\{\\w++})?");
        return !ownLine && !(span.closed() && (symbol || LatexScanner.hasSignOfMaths(tex)));
    }

    private @Nullable ParsedInline mathMl(Scanner scanner) {
        if (!MATH_START.matcher(text).region(index, text.length()).lookingAt()) {
            return ParsedInline.none();
        }
        int close = text.indexOf(MATH_END, index);
        if (close < 0) {
            throw source.unclosed(mapped.offset(index), "<math>", "close it before the next blank line");
        }
        int end = close + MATH_END.length();
        return take(
                scanner,
                end,
                MathMlReader.read(
                        source,
                        mapped.offset(index),
                        Math.min(mapped.offset(end - 1) + 1, source.text().length())));
    }

    private ParsedInline take(Scanner scanner, int end, Inline.Formula formula) {
        for (int i = index; i < end; i++) {
            scanner.next();
        }
        formulaEnd = end;
        return ParsedInline.of(new FormulaNode(formula), scanner.position());
    }

    /** Sets the index to the scanner's place. The first call reads the rest of the paragraph. */
    private void moveTo(Scanner scanner) {
        Position here = scanner.position();
        if (last != null) {
            index += scanner.getSource(last, here).getContent().length();
        } else {
            int previous = scanner.peekPreviousCodePoint();
            mapped.append(previous == Scanner.END ? "\n" : Character.toString(previous), 0);
            index = mapped.length();
            while (scanner.hasNext()) {
                scanner.next();
            }
            append(scanner.getSource(here, scanner.position()));
            scanner.setPosition(here);
            text = mapped.text();
        }
        last = here;
    }

    private void append(SourceLines lines) {
        boolean first = true;
        for (SourceLine line : lines.getLines()) {
            int end = mapped.offset(mapped.length());
            mapped.append(first ? "" : "\n", end);
            mapped.append(
                    line.getContent().toString(),
                    line.getSourceSpan() == null ? end : line.getSourceSpan().getInputIndex());
            first = false;
        }
    }
}
