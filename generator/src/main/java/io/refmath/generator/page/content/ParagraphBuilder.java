package io.refmath.generator.page.content;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Inline.Role;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** Builds paragraphs piece by piece. It normalises white space, joins adjacent text, and finds LaTeX in it. */
public final class ParagraphBuilder {
    private final SourceText source;
    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final List<Inline> content = new ArrayList<>();
    private final MappedText pending = new MappedText();
    private List<Heading> headings = List.of();

    public ParagraphBuilder(SourceText source) {
        this.source = source;
    }

    public void text(String text, int offset) {
        pending.append(text, offset);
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
        String lines = text.replace("\r\n", "\n").replace('\r', '\n').stripTrailing();
        int visible = Whitespace.skip(lines, 0);
        if (visible < lines.length()) {
            int lineStart = lines.lastIndexOf('\n', visible) + 1;
            add(new Inline.Listing(lines.substring(lineStart), source.position(offset - (visible - lineStart))));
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

    public List<Paragraph> build() {
        endParagraph();
        return List.copyOf(paragraphs);
    }

    private void flush(boolean last) {
        String text = pending.text();
        int from = 0;
        for (LatexScanner.Span span : LatexScanner.spans(text)) {
            source.count(pending.offset(span.start()));
            addText(text, from, span.start(), false);
            content.add(Formulas.latex(span.tex(), span.display(), source.position(pending.offset(span.start()))));
            from = span.end();
        }
        addText(text, from, text.length(), last);
        pending.clear();
    }

    private void addText(String text, int from, int to, boolean last) {
        int start = content.isEmpty() ? Math.min(Whitespace.skip(text, from), to) : from;
        String words = Whitespace.squeeze(text.substring(start, to));
        words = last ? words.stripTrailing() : words;
        if (!words.isEmpty()) {
            content.add(new Inline.Text(words, source.position(pending.offset(start))));
        }
    }
}
