package io.refmath.generator.page.sphinx;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.content.CopyrightNotices;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.HeadingStack;
import io.refmath.generator.page.content.Inlines;
import io.refmath.generator.page.content.PageBuilder;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.content.PrototypeParser;
import io.refmath.generator.page.markup.MathMlReader;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a Sphinx page in reStructuredText. Its formulas are LaTeX, or MathML in {@code :mml:} roles. */
public final class SphinxReader {
    private static final Pattern QUOTED = Pattern.compile("`([^`]++)`");
    private static final Pattern PARAMETER = Pattern.compile("(?:param|parameter|arg|argument) (.*)");
    private static final int RUBRIC_LEVEL = Integer.MAX_VALUE;

    private final SourceText source;
    private final PageBuilder page;
    private final RstInlineReader inlines;
    private final List<Prototype> prototypes = new ArrayList<>();
    private ParagraphBuilder prose;
    private final List<String> adornments = new ArrayList<>();
    private HeadingStack headings = HeadingStack.EMPTY;
    private String pageName = "";
    private boolean named;
    private int depth;

    private SphinxReader(SourceText source) {
        this.source = source;
        this.page = new PageBuilder(source);
        this.inlines = new RstInlineReader(source);
        this.prose = new ParagraphBuilder(source);
    }

    public static Page read(SourceText source) {
        source.checkLineCount();
        return new SphinxReader(source).read(RstBlock.split(source, 0, source.lineCount()));
    }

    private Page read(List<RstBlock> blocks) {
        blocks.forEach(this::define);
        // Skip the text that a web viewer put above the page, up to the first heading or directive.
        blocks(blocks.stream()
                .dropWhile(
                        block -> block.heading().isEmpty() && block.directive().isEmpty())
                .toList());
        endSection();
        page.prototypes(prototypes);
        return page.build(List.of());
    }

    private void define(RstBlock block) {
        block.directive().filter(marker -> !marker.substitution().isEmpty()).ifPresent(marker -> {
            switch (marker.name()) {
                case "raw" ->
                    inlines.define(
                            marker.substitution(), MathMlReader.read(source, marker.offset(), block.endOffset()));
                case "math" -> inlines.define(marker.substitution(), latex(marker, block));
                default -> inlines.define(marker.substitution(), marker.offset(), block.endOffset());
            }
        });
    }

    private void blocks(List<RstBlock> blocks) {
        source.checkDepth(++depth, blocks.isEmpty() ? 0 : blocks.get(0).start());
        int next = 0;
        while (next < blocks.size()) {
            RstBlock block = blocks.get(next++);
            if (block.directive().isPresent()) {
                directive(block.directive().get(), block);
            } else if (block.field().isPresent()) {
                field(block.field().get(), block);
            } else if (block.heading().isPresent()) {
                underlinedHeading(block.heading().get(), block.adornment());
            } else if (!block.isComment()) {
                boolean introducesCode = block.text().endsWith("::");
                paragraph(block.start(), block.endOffset() - (introducesCode ? 1 : 0));
                int code = next;
                while (introducesCode
                        && next < blocks.size()
                        && blocks.get(next).indent() > block.indent()) {
                    next++;
                }
                listing(blocks.subList(code, next));
            }
        }
        depth--;
    }

    private void underlinedHeading(SourceText.Line line, String adornment) {
        if (named) {
            // Levels are numbered in the order in which their adornments first appear.
            if (!adornments.contains(adornment)) {
                adornments.add(adornment);
            }
            startSection(adornments.indexOf(adornment), line.text(), line.offset());
            return;
        }
        Matcher quoted = QUOTED.matcher(line.text());
        String name = quoted.find() ? quoted.group(1) : line.text().strip();
        if (!name.replace(", ", ",").contains(" ")) {
            pageName = name;
            page.names(name, source.position(line.offset() + line.text().indexOf(name)));
        }
        named = true;
    }

    private void directive(RstBlock.Marker marker, RstBlock block) {
        if (!marker.substitution().isEmpty()) {
            return;
        }
        switch (marker.name()) {
            case "c:function", "function" -> function(marker, block);
            case "rubric" -> startSection(RUBRIC_LEVEL, marker.argument(), marker.offset());
            case "code-block", "code", "sourcecode" ->
                listing(block.body().stream()
                        .dropWhile(option -> option.field().isPresent())
                        .toList());
            case "math" -> display(latex(marker, block));
            case "raw" -> {
                if (block.text().contains("<math") || block.text().contains(":math")) {
                    display(MathMlReader.read(source, marker.offset(), block.endOffset()));
                }
            }
            case "seealso" -> page.section(List.of(heading("See Also", block.start())), content(marker, block));
            case "figure", "image" -> page.copyright(CopyrightNotices.find(block.text()));
            case "currentmodule", "module", "role", "include", "index", "highlight", "toctree" -> {}
            default -> body(marker, block);
        }
    }

    private void function(RstBlock.Marker marker, RstBlock block) {
        if (prototypes.isEmpty() && headings.headings().isEmpty()) {
            List<Paragraph> above = prose.build();
            if (above.size() == 1 && above.get(0).content().stream().noneMatch(Inline.Formula.class::isInstance)) {
                page.purpose(Inlines.plainText(above));
                prose = new ParagraphBuilder(source);
            }
        }
        // A long prototype continues on the following lines.
        int end = block.first();
        MappedText declaration = new MappedText();
        declaration.append(marker.argument(), marker.offset());
        while (marker.argument().contains("(")
                && !source.line(end).text().matches(".*\\);?")
                && end + 1 < block.end()) {
            SourceText.Line line = source.line(++end);
            declaration.append(" " + line.text(), line.offset() - 1);
        }
        List<Prototype> declared = PrototypeParser.prototypes(source, declaration);
        if (declared.isEmpty() && marker.argument().contains("(")) {
            throw Whitespace.skip(source.text(), block.endOffset())
                            == source.text().length()
                    ? source.truncated("it ends inside a prototype")
                    : new Refusal(
                            source.position(marker.offset()),
                            Code.MALFORMED_MARKUP,
                            "the prototype does not end",
                            "close its brackets");
        }
        prototypes.addAll(declared);
        String name = declared.isEmpty() ? marker.argument() : declared.get(0).name();
        if (pageName.isEmpty() || !name.startsWith(pageName)) {
            page.names(name, source.position(marker.offset()));
        }
        named = true;
        blocks(RstBlock.split(source, end + 1, block.end()));
    }

    private void field(RstBlock.Marker marker, RstBlock block) {
        Matcher parameter = PARAMETER.matcher(marker.name());
        if (parameter.matches()) {
            // A type may come before a single name.
            String names = parameter.group(1).strip();
            page.describe(
                    names.contains(",") ? names : names.substring(names.lastIndexOf(' ') + 1), content(marker, block));
        } else if (!marker.name().startsWith("type ")) {
            body(marker, block);
        }
    }

    private List<Paragraph> content(RstBlock.Marker marker, RstBlock block) {
        ParagraphBuilder outer = prose;
        prose = new ParagraphBuilder(source);
        body(marker, block);
        List<Paragraph> paragraphs = prose.build();
        prose = outer;
        return paragraphs;
    }

    private void body(RstBlock.Marker marker, RstBlock block) {
        paragraph(marker.offset(), marker.offset() + marker.argument().length());
        blocks(block.body());
    }

    private void paragraph(int start, int end) {
        inlines.read(start, end, prose);
        prose.endParagraph();
    }

    private void listing(List<RstBlock> blocks) {
        if (!blocks.isEmpty()) {
            int start = blocks.get(0).start();
            prose.listing(
                    source.text().substring(start, blocks.get(blocks.size() - 1).endOffset()),
                    Whitespace.skip(source.text(), start));
            prose.endParagraph();
        }
    }

    /** The LaTeX of a math directive, without options such as {@code :label:}. */
    private Inline.Formula latex(RstBlock.Marker marker, RstBlock block) {
        MappedText tex = MappedText.of(marker.argument() + "\n", marker.offset());
        block.body().stream()
                .dropWhile(option -> option.field().isPresent())
                .forEach(lines -> tex.append(
                        lines.text() + (lines.endOffset() < block.endOffset() ? " ;\n" : ""), lines.start()));
        return Formulas.latex(source, tex, true, block.start() + block.indent());
    }

    private void display(Inline.Formula formula) {
        prose.add(new Inline.Formula(formula.math(), true, formula.damage()));
        prose.endParagraph();
    }

    private void startSection(int level, String title, int offset) {
        endSection();
        headings = headings.with(level, heading(title, offset));
    }

    /** Text that has no heading becomes the section Description. */
    private void endSection() {
        List<Paragraph> paragraphs = prose.build();
        boolean untitled = headings.headings().isEmpty() && !paragraphs.isEmpty();
        page.section(
                untitled
                        ? List.of(new Heading(
                                "Description",
                                List.of(),
                                paragraphs.get(0).content().get(0).at()))
                        : headings.headings(),
                paragraphs);
        prose = new ParagraphBuilder(source);
    }

    private Heading heading(String title, int offset) {
        return new Heading(Whitespace.collapse(title), List.of(), source.position(offset));
    }
}
