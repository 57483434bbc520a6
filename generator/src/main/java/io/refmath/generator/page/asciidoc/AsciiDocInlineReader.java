package io.refmath.generator.page.asciidoc;

import io.refmath.generator.page.Inline.Role;
import io.refmath.generator.page.content.AsciiMath;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.LatexScanner;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.content.Style;
import io.refmath.generator.page.markup.MathMlReader;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of a paragraph in AsciiDoc: maths macros, code, emphasis, scripts, links and attribute references. */
final class AsciiDocInlineReader {
    /** Every repetition is bounded or stops at the next opener, so that a paragraph takes linear time. */
    private static final Pattern MARKUP = Pattern.compile(String.join(
            "|",
            "(?<![\\\\\\p{Alnum}])(?<maths>latexmath|asciimath|stem):[a-z,]{0,20}+\\[",
            // Deleted text. It has no group, so it adds nothing.
            "\\[\\.?line-through]#{1,2}+[^#]{1,2000}+#{1,2}+",
            "(?<mathMl><math[\\s>])",
            "(?<tex>\\\\[(\\[])",
            "\\\\(?<escaped>[*_`^~{<+#])",
            "(?<quote>\"`|`\"|'`|`')",
            "`{1,2}+\\+?+(?<code>[^`]{1,2000}?)\\+?`{1,2}+",
            "\\{(?<attribute>\\w[\\w-]{0,100}+)}",
            "<<(?<target>[^<>,]{1,200}+)(?:,(?<label>[^<>]{1,500}+))?>>",
            "(?:\\b(?:https?://|link:|xref:|mailto:)[^\\s\\[]{1,500}+|\\bpass:[a-z,]{0,20}+)\\[(?<link>[^\\[\\]]{0,500}+)]",
            "(?<address>\\bhttps?://[^\\s\\[]{1,500}+)",
            "\\[\\[\\[?+[^\\[\\]\\s]{1,200}+]]]?+|\\+\\+\\+|(?<= )\\+(?=\\n|$)",
            "\\*\\*(?<strong>[^*]{1,500}+)\\*\\*",
            "__(?<emphasis>[^_]{1,500}+)__",
            "(?<![\\w*])\\*(?<bold>[^\\s*][^*]{0,500}+)(?<!\\s)\\*(?!\\w)",
            "(?<![\\w])_(?<italic>[^\\s_][^_]{0,500}+)(?<!\\s)_(?!\\w)",
            "\\^(?<sup>[^\\s^]{1,100}+)\\^",
            "~(?<sub>[^\\s~]{1,100}+)~"));

    private static final Map<String, Style> STYLES = Map.of(
            "strong",
            Style.BOLD,
            "bold",
            Style.BOLD,
            "emphasis",
            Style.ITALIC,
            "italic",
            Style.ITALIC,
            "sup",
            Style.SUPERSCRIPT,
            "sub",
            Style.SUBSCRIPT);
    private static final Map<String, String> BUILT_IN =
            Map.of("nbsp", " ", "sp", " ", "empty", "", "plus", "+", "deg", "°", "lt", "<", "gt", ">", "vbar", "|");
    private static final Pattern OPENS_MATHS = Pattern.compile("(?:math|stem):[a-z,]{0,20}+\\[[^\\]]*+$");
    private static final int MAX_ATTRIBUTE_LENGTH = 200;

    private final SourceText source;
    private final Preprocessor preprocessor;
    private final ParagraphBuilder paragraphs;

    AsciiDocInlineReader(SourceText source, Preprocessor preprocessor, ParagraphBuilder paragraphs) {
        this.source = source;
        this.preprocessor = preprocessor;
        this.paragraphs = paragraphs;
    }

    void read(MappedText mapped) {
        read(mapped, 0);
    }

    private void read(MappedText mapped, int depth) {
        String text = mapped.text();
        source.checkDepth(depth, mapped.offset(0));
        Matcher markup = MARKUP.matcher(text);
        int from = 0;
        while (markup.find(from)) {
            paragraphs.text(mapped.slice(from, markup.start()));
            source.countNode(mapped.offset(markup.start()));
            if (markup.group("maths") != null) {
                from = mathsMacro(mapped, text, markup);
            } else if (markup.group("mathMl") != null) {
                from = mathMl(mapped, text, markup.start());
            } else if (markup.group("tex") != null) {
                from = delimitedLatex(mapped, text, markup.start());
            } else if (OPENS_MATHS.matcher(markup.group()).find() && markup.group("code") == null) {
                // Maths takes precedence over emphasis that would end inside it.
                from = markup.start() + 1;
                paragraphs.text(mapped.slice(markup.start(), from));
            } else {
                from = markup.end();
                textMarkup(mapped, markup, depth);
            }
        }
        paragraphs.text(mapped.slice(from, text.length()));
    }

    /** Reads up to the first closing bracket that is not escaped, and returns the index after it. */
    private int mathsMacro(MappedText mapped, String text, Matcher macro) {
        MappedText formula = new MappedText();
        int from = macro.end();
        int close = text.indexOf(']', from);
        while (close > 0 && text.charAt(close - 1) == '\\') {
            formula.append(mapped.slice(from, close - 1));
            from = close;
            close = text.indexOf(']', close + 1);
        }
        int offset = mapped.offset(macro.start());
        if (close < 0) {
            throw source.unclosed(offset, macro.group(), "end it with ], and write a bracket inside it as \\]");
        }
        formula.append(mapped.slice(from, close));
        maths(macro.group("maths"), formula, false, offset);
        return close + 1;
    }

    /** Adds maths of this kind: {@code latexmath}, {@code asciimath} or {@code stem}. */
    void maths(String kind, MappedText formula, boolean display, int offset) {
        if (preprocessor.isLatex(kind)) {
            Formulas.latexBlock(source, formula, display, offset).forEach(paragraphs::add);
        } else {
            paragraphs.add(AsciiMath.formula(source, formula, display, offset));
        }
    }

    private int mathMl(MappedText mapped, String text, int start) {
        int close = text.indexOf("</math>", start);
        if (close < 0) {
            throw source.unclosed(mapped.offset(start), "<math>", "close it before the next blank line");
        }
        int end = close + "</math>".length();
        paragraphs.add(MathMlReader.read(source, mapped.offset(start), mapped.offset(end - 1) + 1));
        return end;
    }

    /** MathJax draws LaTeX between its own delimiters wherever it is in the text. */
    private int delimitedLatex(MappedText mapped, String text, int start) {
        LatexScanner.Span span = LatexScanner.inProse(text, start);
        if (span == null || !span.closed()) {
            paragraphs.text(mapped.slice(start + 1, start + 2));
            return start + 2;
        }
        paragraphs.add(Formulas.latex(
                source, mapped.slice(span.texStart(), span.texEnd()), span.display(), mapped.offset(start)));
        return span.end();
    }

    /** Adds code, an attribute, a quotation mark, a link or styled text. */
    private void textMarkup(MappedText mapped, Matcher markup, int depth) {
        int offset = mapped.offset(markup.start());
        if (markup.group("code") != null) {
            paragraphs.marked(Role.CODE, markup.group("code"), offset);
        } else if (markup.group("attribute") != null) {
            paragraphs.text(valueOf(markup.group("attribute"), markup.group()), offset);
        } else if (markup.group("quote") != null) {
            paragraphs.text(markup.group().replace("`", ""), offset);
        }
        for (String group : List.of("escaped", "address", markup.group("label") == null ? "target" : "label", "link")) {
            if (markup.group(group) != null) {
                MappedText words = mapped.slice(markup.start(group), markup.end(group));
                if (group.equals("label") || group.equals("link")) {
                    read(words, depth + 1);
                } else {
                    paragraphs.text(words);
                }
            }
        }
        STYLES.forEach((group, style) -> {
            if (markup.group(group) != null) {
                paragraphs.startStyle(style, offset);
                read(mapped.slice(markup.start(group), markup.end(group)), depth + 1);
                paragraphs.endStyle(offset);
            }
        });
    }

    /** The value of an attribute, as plain text. One that holds markup or is very long is left as a reference. */
    private String valueOf(String name, String reference) {
        String value = preprocessor.attribute(name);
        if (value == null) {
            return BUILT_IN.getOrDefault(name, reference);
        }
        String text = value.length() > MAX_ATTRIBUTE_LENGTH
                ? reference
                : value.replaceFirst("^pass:[a-z,]*+\\[\\^?(.*?)\\^?]$", "$1");
        return text.contains(":[") ? reference : text;
    }
}
