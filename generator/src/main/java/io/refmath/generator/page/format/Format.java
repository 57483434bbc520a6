package io.refmath.generator.page.format;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.docbook.RefentryReader;
import io.refmath.generator.page.html.PyOpenGlReader;
import io.refmath.generator.page.html.RenderedRefentryReader;
import io.refmath.generator.page.markup.ElementTree;
import io.refmath.generator.page.markup.ElementTreeParser;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.sphinx.SphinxReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats of pages. This is the only place that decides which format a file has. */
public enum Format {
    DOCBOOK_REFENTRY,
    /** The HTML that the DocBook XSL stylesheets make of a refentry. */
    RENDERED_REFENTRY,
    PYOPENGL,
    SPHINX;

    private static final Pattern DOCBOOK = Pattern.compile("<(?:[\\w.-]{1,40}:)?refentry(?![\\w:.-])");
    private static final Pattern RENDERED = Pattern.compile(
            "(?i)<(?:div|section|article)\\s[^<>]{0,400}?class\\s*+=\\s*+[\"']?(?:[^\"'<>]{0,100} )?refentry(?![\\w-])");
    private static final Pattern PAGE_START = Pattern.compile(DOCBOOK.pattern() + "|" + RENDERED.pattern());
    private static final Pattern BODY = Pattern.compile("(?i)<body(?![\\w-])");
    private static final Pattern C_FUNCTION = Pattern.compile("(?m)^[ \\t]*+\\.\\. (?:c:)?function::");
    private static final Pattern TROFF = Pattern.compile("(?m)^ *+(?:\\.(?:TH|SH|Dt|Sh|EQ|so)\\s|[.']\\\\\")");
    private static final Pattern LATEX = Pattern.compile("\\\\(?:documentclass|begin\\{)");
    private static final Pattern PAGE_DOCTYPE = Pattern.compile("<!DOCTYPE\\s++refentry");

    /** The format of a file, or empty if it is not a page. */
    public static Optional<Format> of(SourceText source) {
        String text = source.text();
        int root = find(PAGE_START, text);
        if (root >= 0) {
            boolean docBook = DOCBOOK.matcher(text).region(root, text.length()).lookingAt();
            return Optional.of(docBook ? DOCBOOK_REFENTRY : RENDERED_REFENTRY);
        } else if (text.contains("c-signature") && find(BODY, text) >= 0) {
            return Optional.of(PYOPENGL);
        }
        return C_FUNCTION.matcher(text).find() ? Optional.of(SPHINX) : Optional.empty();
    }

    /** Reads a page in any format. */
    public static Page read(SourceText source) {
        return switch (of(source).orElseThrow(() -> notAPage(source))) {
            case DOCBOOK_REFENTRY -> RefentryReader.read(tree(source, PAGE_START, false));
            case RENDERED_REFENTRY -> RenderedRefentryReader.read(tree(source, PAGE_START, true));
            case PYOPENGL -> PyOpenGlReader.read(tree(source, BODY, true));
            case SPHINX -> SphinxReader.read(source);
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
                    "this is a troff page, which has no MathML",
                    "use the page's DocBook source or its HTML");
        }
        Matcher latex = LATEX.matcher(text);
        if (latex.find()) {
            return new Refusal(
                    source.position(latex.start()),
                    Code.UNSUPPORTED_FORMAT,
                    "this document is written in LaTeX",
                    "write it as a DocBook refentry with MathML");
        }
        if (PAGE_DOCTYPE.matcher(text).find() && !text.contains("</")) {
            return source.truncated("it ends before its refentry");
        }
        return new Refusal(
                source.position(),
                Code.NOT_A_PAGE,
                text.isBlank() ? "the file is empty" : "the file holds no reference page",
                "give a DocBook refentry, its HTML, or a Sphinx page with a c:function");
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
