package io.refmath.generator.page.content;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Markup;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the formulas that are not written in MathML. */
public final class Formulas {
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]*+(?:\\r\\n?|\\n)|[^\\r\\n]++");

    private Formulas() {}

    /** A formula in LaTeX, given its source without delimiters and the offset at which it is reported. */
    public static Inline.Formula latex(SourceText source, MappedText tex, boolean display, int offset) {
        return verbatim("latex", source, tex, display, offset);
    }

    /** A formula in the typed notation. */
    public static Inline.Formula typed(SourceText source, MappedText text, boolean display, int offset) {
        return verbatim("typed", source, text, display, offset);
    }

    /** The LaTeX in an element or block that is marked as maths. It may have delimiters too, around one formula or several. */
    public static List<Inline.Formula> latexBlock(SourceText source, MappedText block, boolean display, int offset) {
        String text = block.text();
        List<Inline.Formula> formulas = new ArrayList<>();
        int next = Whitespace.skip(text, 0);
        while (next < text.length()) {
            LatexScanner.Span span = LatexScanner.delimited(text, next);
            if (span == null || !span.closed()) {
                return List.of(latex(source, block, display, offset));
            }
            int at = formulas.isEmpty() ? offset : block.offset(next);
            formulas.add(latex(source, block.slice(span.texStart(), span.texEnd()), display || span.display(), at));
            next = Whitespace.skip(text, span.end());
        }
        return formulas;
    }

    /** The same formula with an error that prevents its use. */
    static Inline.Formula damaged(Inline.Formula formula, Diagnostic damage) {
        return new Inline.Formula(
                formula.math(), formula.display(), formula.damage().or(() -> Optional.of(damage)));
    }

    /** The source of a formula in LaTeX or the typed notation, without its preamble. */
    public static String sourceOf(Markup formula) {
        return formula.children().stream().map(Markup::text).collect(joining());
    }

    private static Inline.Formula verbatim(
            String notation, SourceText source, MappedText text, boolean display, int offset) {
        List<Markup> runs = new ArrayList<>();
        Optional<Diagnostic> damage = Optional.empty();
        source.countNode(offset);
        for (MappedText.Run run : text.runs()) {
            Matcher line = LINE.matcher(run.text());
            while (line.find()) {
                Position at = source.position(run.offset() + line.start());
                source.countNode(at);
                runs.add(new Markup(
                        "#text", Map.of(), line.group().replace("\r\n", "\n").replace('\r', '\n'), List.of(), at));
            }
            damage = damage.or(() ->
                    undecodable(source, run.offset(), run.offset() + run.text().length()));
        }
        return new Inline.Formula(
                new Markup(notation, Map.of(), "", List.copyOf(runs), source.position(offset)), display, damage);
    }

    /** The error for the first character in a range of a formula that could not be decoded. */
    public static Optional<Diagnostic> undecodable(SourceText source, int start, int end) {
        for (int i = start; i < end; i++) {
            if (source.isUndecodable(i)) {
                return Optional.of(Diagnostic.error(
                        source.position(i),
                        Code.BAD_ENCODING,
                        "a byte here is not text in the file's encoding",
                        "save the page as UTF-8"));
            }
        }
        return Optional.empty();
    }

    public static Inline.Formula picture(String description, boolean display, Position at) {
        return unsupported(description, display, at, "the formula is a picture", "write it in LaTeX or MathML");
    }

    /** A formula that cannot be read. The error is reported only if a binding needs the formula. */
    public static Inline.Formula unsupported(String text, boolean display, Position at, String message, String remedy) {
        return new Inline.Formula(
                textOnly(text, at),
                display,
                Optional.of(Diagnostic.error(at, Code.UNSUPPORTED_FORMAT, message, remedy)));
    }

    /** A {@code math} element that holds text and no elements. */
    public static Markup textOnly(String text, Position at) {
        return new Markup("math", Map.of(), Whitespace.collapse(text), List.of(), at);
    }
}
