package io.refmath.generator.page.content;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Inline.Role;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** Builds paragraphs piece by piece. It normalises white space, joins adjacent text, and finds formulas in it. */
public final class ParagraphBuilder {
    /** The kind of page that the text comes from. It decides where formulas are looked for. */
    public enum Mode {
        /** LaTeX is found between delimiters. An unclosed {@code $$} damages only its formula. */
        REFERENCE_PAGE,
        /** LaTeX is found between delimiters, and so is maths that is typeset as styled text. */
        DOCUMENT,
        /** Only typeset maths is looked for, since the reader has found the LaTeX already. */
        DOCUMENT_WITHOUT_LATEX
    }

    private final SourceText source;
    private final Mode mode;
    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final List<Inline> content = new ArrayList<>();
    private final MappedText pending = new MappedText();
    private List<Heading> headings = List.of();

    public ParagraphBuilder(SourceText source) {
        this(source, Mode.REFERENCE_PAGE);
    }

    public ParagraphBuilder(SourceText source, Mode mode) {
        this.source = source;
        this.mode = mode;
    }

    public void text(String text, int offset) {
        pending.append(Style.replaceMarkers(text, "\ufffd"), offset);
    }

    public void text(MappedText text) {
        text.runs().forEach(run -> text(run.text(), run.offset()));
    }

    /** Starts a styled range of text, which {@link #endStyle} ends. */
    public void startStyle(Style style, int offset) {
        pending.append(String.valueOf(style.marker()), offset);
    }

    public void endStyle(int offset) {
        pending.append(String.valueOf(Style.END), offset);
    }

    /** Adds, as one formula, the styled text that {@code body} adds. */
    public void typesetFormula(boolean display, int offset, Runnable body) {
        flush(false);
        body.run();
        content.add(Formulas.latex(source, TypesetMaths.toLatex(pending), display, offset));
        pending.clear();
    }

    public void marked(Role role, String text, int offset) {
        String words = Whitespace.collapse(text);
        if (words.isEmpty()) {
            text(text, offset);
            return;
        }
        text(Whitespace.isSpace(text.charAt(0)) ? " " : "", offset);
        add(new Inline.Marked(role, words, source.position(offset)));
        text(Whitespace.isSpace(text.charAt(text.length() - 1)) ? " " : "", offset);
    }

    /** Adds a listing without the blank lines around it, given the offset of its first visible character. */
    public void listing(String text, int offset) {
        listing(text, offset, "");
    }

    /** The same, for a listing that names its language. */
    public void listing(String text, int offset, String language) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n').stripTrailing();
        int visible = Whitespace.skip(lines, 0);
        if (visible < lines.length()) {
            int lineStart = lines.lastIndexOf('\n', visible) + 1;
            add(new Inline.Listing(
                    lines.substring(lineStart), source.position(offset - (visible - lineStart)), language));
        }
    }

    public void add(Inline piece) {
        flush(false);
        content.add(piece);
    }

    /** Puts the following paragraphs under these headings. A change ends the current paragraph. */
    public void headings(List<Heading> next) {
        if (!next.equals(headings)) {
            endParagraph();
            headings = next;
        }
    }

    public void endParagraph() {
        flush(true);
        if (!content.isEmpty()) {
            paragraphs.add(new Paragraph(List.copyOf(content), headings));
            content.clear();
        }
    }

    /** Returns the paragraphs so far, and starts afresh. */
    public List<Paragraph> build() {
        endParagraph();
        List<Paragraph> built = List.copyOf(paragraphs);
        paragraphs.clear();
        return built;
    }

    /** Turns the pending text into pieces. Spaces at its end are dropped if it is the {@code last} in the paragraph. */
    private void flush(boolean last) {
        String text = pending.text();
        int from = 0;
        for (LatexScanner.Span span :
                mode == Mode.DOCUMENT_WITHOUT_LATEX ? List.<LatexScanner.Span>of() : LatexScanner.spans(text)) {
            if (mode == Mode.REFERENCE_PAGE && !span.closed() && !text.startsWith("$$", span.start())) {
                // Pages that were converted from troff have stray escapes such as \(mu.
                continue;
            }
            addProse(text, from, span.start(), false);
            content.add(latex(text, span));
            from = span.end();
        }
        addProse(text, from, text.length(), last);
        pending.clear();
    }

    private Inline.Formula latex(String text, LatexScanner.Span span) {
        Inline.Formula formula = Formulas.latex(
                source, pending.slice(span.texStart(), span.texEnd()), span.display(), pending.offset(span.start()));
        if (!span.closed() && mode == Mode.DOCUMENT) {
            throw span.unclosed(source, pending);
        } else if (!span.closed()) {
            return Formulas.damaged(
                    formula,
                    Diagnostic.error(
                            formula.at(),
                            Code.MALFORMED_MARKUP,
                            "the formula is never closed",
                            "close it in the same paragraph"));
        } else if (Style.hasMarkers(text.substring(span.start(), span.end()))) {
            return Formulas.damaged(
                    formula,
                    Diagnostic.error(
                            formula.at(),
                            Code.MALFORMED_MARKUP,
                            "a part of the formula was turned into emphasis or a script",
                            "use the source that this file was made from, or remove the markup"));
        }
        return formula;
    }

    private void addProse(String text, int from, int to, boolean last) {
        if (mode == Mode.REFERENCE_PAGE) {
            addText(text.substring(from, to), from, last);
            return;
        }
        int next = from;
        for (TypesetMaths.Range range : TypesetMaths.find(text.substring(from, to), last && content.isEmpty())) {
            int start = from + range.start();
            addStyled(text, next, start, false);
            next = from + range.end();
            content.add(Formulas.latex(
                    source, TypesetMaths.toLatex(pending.slice(start, next)), range.display(), pending.offset(start)));
        }
        addStyled(text, next, to, last);
    }

    /** Emphasis with no other style in it becomes a marked word. A script is written with its sign, as in {@code x_1}. */
    private void addStyled(String text, int from, int to, boolean last) {
        StringBuilder plain = new StringBuilder();
        int plainStart = from;
        int next = from;
        boolean inScript = false;
        while (next < to) {
            char character = text.charAt(next++);
            Style style = Style.startedBy(character);
            if (style == Style.SUBSCRIPT || style == Style.SUPERSCRIPT) {
                plain.append(style == Style.SUBSCRIPT ? '_' : '^');
                inScript = true;
            } else if (style != null) {
                int end = next;
                while (end < to && !Style.isMarker(text.charAt(end))) {
                    end++;
                }
                String words = text.substring(next, end);
                if (!inScript
                        && end < to
                        && text.charAt(end) == Style.END
                        && !words.isEmpty()
                        && Whitespace.collapse(words).length()
                                == Whitespace.squeeze(words).length()) {
                    addText(plain.toString(), plainStart, false);
                    content.add(new Inline.Marked(
                            Role.EMPHASIS, Whitespace.collapse(words), source.position(pending.offset(next - 1))));
                    plain.setLength(0);
                    next = end + 1;
                    plainStart = next;
                }
            } else if (character == Style.END) {
                inScript = false;
            } else {
                plain.append(character);
            }
        }
        addText(plain.toString(), plainStart, last);
    }

    /** Adds plain text that starts at this index of the pending text. */
    private void addText(String text, int index, boolean last) {
        int skipped = content.isEmpty() ? Whitespace.skip(text, 0) : 0;
        String words = Whitespace.squeeze(text.substring(skipped));
        words = last ? words.stripTrailing() : words;
        if (!words.isEmpty()) {
            content.add(new Inline.Text(words, source.position(pending.offset(index + skipped))));
        }
    }
}
