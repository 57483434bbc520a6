package io.refmath.generator.page.format;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.asciidoc.AsciiDocReader;
import io.refmath.generator.page.docbook.ArticleReader;
import io.refmath.generator.page.docbook.RefentryReader;
import io.refmath.generator.page.html.HtmlDocumentReader;
import io.refmath.generator.page.html.PyOpenGlReader;
import io.refmath.generator.page.html.RenderedRefentryReader;
import io.refmath.generator.page.markdown.MarkdownReader;
import io.refmath.generator.page.markup.ElementTree;
import io.refmath.generator.page.markup.ElementTreeParser;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import io.refmath.generator.page.sphinx.SphinxReader;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats of pages. This is the only place that decides which format a file has. */
public enum Format {
    DOCBOOK_REFENTRY,
    /** The HTML that the DocBook XSL stylesheets make of a refentry. */
    RENDERED_REFENTRY,
    PYOPENGL,
    SPHINX,
    MARKDOWN,
    ASCIIDOC,
    /** A DocBook article, chapter or fragment. */
    DOCBOOK_ARTICLE,
    HTML;

    private static final Pattern DOCBOOK = Pattern.compile("<(?:[\\w.-]{1,40}:)?refentry(?![\\w:.-])");
    private static final Pattern RENDERED = Pattern.compile(
            "(?i)<(?:div|section|article)\\s[^<>]{0,400}?class\\s*+=\\s*+[\"']?(?:[^\"'<>]{0,100} )?refentry(?![\\w-])");
    private static final Pattern PAGE_START = Pattern.compile(DOCBOOK.pattern() + "|" + RENDERED.pattern());
    private static final Pattern BODY = Pattern.compile("(?i)<body(?![\\w-])");
    private static final Pattern C_FUNCTION = Pattern.compile("(?m)^[ \\t]*+\\.\\. (?:c:)?function::");
    private static final Map<String, Format> BY_EXTENSION = Map.of(
            "md",
            MARKDOWN,
            "markdown",
            MARKDOWN,
            "adoc",
            ASCIIDOC,
            "asciidoc",
            ASCIIDOC,
            "html",
            HTML,
            "htm",
            HTML,
            "xhtml",
            HTML);
    private static final Pattern LIGHTWEIGHT_MARKUP =
            Pattern.compile("(?m)`|^(?:#|= |==|~~~|----|\\.\\.\\.\\.)|^(?: {4}|\\t)\\z");
    private static final Pattern ASCIIDOC_MATHS =
            Pattern.compile("(?m)^(?::stem:|\\[(?:latexmath|stem)]\\s*+$)|\\blatexmath:\\[");
    private static final Pattern ELEMENT = Pattern.compile("<[a-zA-Z]");
    private static final Pattern DOCBOOK_ROOT = Pattern.compile(
            "<(?:[\\w.-]{1,40}:)?(?:article|chapter|appendix|preface|part|book|section|sect[1-5]|(?:sim)?para|programlisting|itemizedlist)[\\s>]");
    private static final Pattern DOCBOOK_ELEMENT =
            Pattern.compile("<(?:[\\w.-]{1,40}:)?(?:(?:sim)?para|programlisting|(?:informal)?equation)[\\s>]");
    private static final Pattern HTML_ROOT =
            Pattern.compile("(?i)<(?:html|head|meta|title|body|main|header|article|section|div|h[1-6]|p)[\\s>]");
    private static final Pattern TROFF = Pattern.compile("(?m)^ *+(?:\\.(?:TH|SH|Dt|Sh|EQ|so)\\s|[.']\\\\\")");
    private static final Pattern LATEX = Pattern.compile("\\\\(?:documentclass|begin\\{)");
    private static final Pattern PAGE_DOCTYPE = Pattern.compile("<!DOCTYPE\\s++refentry");

    /** The format of a file, or empty if it is not a page. */
    public static Optional<Format> of(SourceText source) {
        String text = source.text();
        String name = source.position().fileName().toLowerCase(Locale.ROOT);
        Format named = BY_EXTENSION.get(name.substring(name.lastIndexOf('.') + 1));
        boolean lightweight = named == MARKDOWN || named == ASCIIDOC;
        int root = find(PAGE_START, text);
        if (root >= 0 && !(lightweight && isQuoted(text, root))) {
            boolean docBook = DOCBOOK.matcher(text).region(root, text.length()).lookingAt();
            return Optional.of(docBook ? DOCBOOK_REFENTRY : RENDERED_REFENTRY);
        } else if (!lightweight && text.contains("c-signature") && find(BODY, text) >= 0) {
            return Optional.of(PYOPENGL);
        }
        Matcher function = C_FUNCTION.matcher(text);
        if (text.contains("function::") && function.find() && !(lightweight && text.contains("```"))) {
            return Optional.of(SPHINX);
        } else if (text.isBlank() || (!lightweight && text.indexOf(0) >= 0)) {
            return Optional.empty();
        }
        return lightweight
                ? Optional.ofNullable(named)
                : documentFormat(text).or(() -> Optional.ofNullable(find(ELEMENT, text) < 0 ? null : named));
    }

    /** Whether the tag at this offset of a Markdown or AsciiDoc file is quoted in its text, and not its content. */
    private static boolean isQuoted(String text, int offset) {
        return LIGHTWEIGHT_MARKUP.matcher(text).region(0, offset).find();
    }

    /** The format of a document that shows it in its content. */
    private static Optional<Format> documentFormat(String text) {
        int first = find(ELEMENT, text);
        if (first >= 0 && text.startsWith("<", Whitespace.skip(text, 0))) {
            if (DOCBOOK_ROOT.matcher(text).region(first, text.length()).lookingAt()
                    && find(DOCBOOK_ELEMENT, text) >= 0) {
                return Optional.of(DOCBOOK_ARTICLE);
            } else if (HTML_ROOT.matcher(text).region(first, text.length()).lookingAt()) {
                return Optional.of(HTML);
            }
        }
        return ASCIIDOC_MATHS.matcher(text).find() ? Optional.of(ASCIIDOC) : Optional.empty();
    }

    /** Whether pages of this format are free-form documents, which are named after their files. */
    public boolean isDocument() {
        return this == MARKDOWN || this == ASCIIDOC || this == DOCBOOK_ARTICLE || this == HTML;
    }

    /** Reads a page in any format. */
    public static Page read(SourceText source) {
        return switch (of(source).orElseThrow(() -> notAPage(source))) {
            case DOCBOOK_REFENTRY -> RefentryReader.read(tree(source, PAGE_START, false));
            case RENDERED_REFENTRY -> RenderedRefentryReader.read(tree(source, PAGE_START, true));
            case PYOPENGL -> PyOpenGlReader.read(tree(source, BODY, true));
            case SPHINX -> SphinxReader.read(source);
            case MARKDOWN -> MarkdownReader.read(source.asSaved());
            case ASCIIDOC -> AsciiDocReader.read(source.asSaved());
            case DOCBOOK_ARTICLE -> ArticleReader.read(source, find(ELEMENT, source.text()));
            case HTML -> HtmlDocumentReader.read(source, find(ELEMENT, source.text()));
        };
    }

    private static ElementTree tree(SourceText source, Pattern root, boolean html) {
        return ElementTreeParser.parse(source, find(root, source.text()), html, PAGE_START);
    }

    /** The error for a file in none of the formats, which says what the file seems to be. */
    private static Refusal notAPage(SourceText source) {
        String text = source.text();
        Matcher troff = TROFF.matcher(text);
        if (troff.find()) {
            return new Refusal(
                    source.position(troff.start()),
                    Code.UNSUPPORTED_FORMAT,
                    "this is a troff page, whose formulas cannot be read",
                    "use the page's DocBook source or its HTML");
        }
        Matcher latex = LATEX.matcher(text);
        if (latex.find()) {
            return new Refusal(
                    source.position(latex.start()),
                    Code.UNSUPPORTED_FORMAT,
                    "this document is written in LaTeX",
                    "convert it to Markdown, as pandoc does; its formulas can stay as they are");
        }
        if (PAGE_DOCTYPE.matcher(text).find() && !text.contains("</")) {
            return source.truncated("it ends before its refentry");
        }
        return new Refusal(
                source.position(),
                Code.NOT_A_PAGE,
                text.isBlank() ? "the file is empty" : "the file holds no reference page or document",
                "give DocBook, HTML, a Sphinx page with a c:function, or a file named *.md or *.adoc");
    }

    /** The offset of the first match that is not in a comment, or -1. */
    private static int find(Pattern tag, String text) {
        Matcher matcher = tag.matcher(text);
        int next = text.indexOf('<');
        while (next >= 0 && !matcher.region(next, text.length()).lookingAt()) {
            int after = text.startsWith("<!--", next) ? text.indexOf("-->", next) : next + 1;
            next = after < 0 ? -1 : text.indexOf('<', after);
        }
        return next;
    }
}
