package io.refmath.generator.page.markup;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.source.SourceText;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Builds an {@link ElementTree}. It checks that the tags match, reads each formula and overwrites it with a placeholder
 * of the same length, and then has jsoup parse the result, so that jsoup's offsets are those of the file.
 */
public final class ElementTreeParser {
    private static final Set<String> VOID_ELEMENTS =
            words("area base br col embed hr img input link meta param source track wbr");
    private static final Set<String> OPTIONAL_END_TAG =
            words("p li dt dd tr td th thead tbody tfoot colgroup caption option");
    private static final Set<String> INLINE_ELEMENTS =
            words("a b i u em strong span code tt var font small big sub sup");
    private static final Set<String> DOCUMENT_ELEMENTS = words("html head body");
    private static final Pattern SECTION = Pattern.compile("class\\s*=\\s*[\"']?refs(?:ect|ynopsis)");

    private final SourceText source;
    private final boolean html;

    /** Whether any mismatch is repaired, and not only an end tag that HTML allows to be left out. */
    private final boolean lenient;

    private final List<Tag> tags;
    private final OpenElements open;

    /** The text for jsoup, in which each formula is overwritten by an empty {@code br} element. */
    private final char[] masked;

    private final NavigableMap<Integer, Inline.Formula> formulas = new TreeMap<>();
    private boolean wellFormed = true;
    private int next;

    private ElementTreeParser(SourceText source, int start, boolean html, boolean lenient) {
        this.lenient = lenient;
        this.source = source;
        this.html = html;
        this.tags = TagScanner.scan(source, start, source.text().length());
        this.open = new OpenElements(source, 0);
        this.masked = source.text().toCharArray();
        Arrays.fill(masked, 0, start, ' ');
    }

    /**
     * Parses the element that starts at {@code start}, ignoring the text before and after it.
     *
     * @param html whether end tags may be left out as HTML allows
     * @param pageStart matches the start tag of a page; a second page in the file is refused
     */
    public static ElementTree parse(SourceText source, int start, boolean html, Pattern pageStart) {
        return new ElementTreeParser(source, start, html, false).parse(pageStart);
    }

    /** Parses HTML from {@code start} to the end of the file. Tags that do not match are repaired as in a browser. */
    static ElementTree parseHtml(SourceText source, int start) {
        return new ElementTreeParser(source, start, true, true)
                .parseToEnd(tag -> mayStayOpen(tag) || DOCUMENT_ELEMENTS.contains(tag.name()));
    }

    /** As {@link #parseHtml}, for a part of a file. Any element may be left open. */
    static ElementTree parseHtmlExcerpt(SourceText excerpt) {
        return new ElementTreeParser(excerpt, 0, true, true).parseToEnd(tag -> true);
    }

    /** Parses XML from {@code start} to the end of the file. */
    static ElementTree parseXml(SourceText source, int start) {
        return new ElementTreeParser(source, start, false, false).parseToEnd(tag -> false);
    }

    /** Parses any number of top-level elements. One that stays open, and may not, shows that the file is cut off. */
    private ElementTree parseToEnd(Predicate<Tag> mayBeUnclosed) {
        while (next < tags.size()) {
            step(tags.get(next));
        }
        checkLastCommentEnds();
        while (open.depth() > 0) {
            if (!mayBeUnclosed.test(open.innermost())) {
                throw truncated();
            }
            wellFormed = false;
            open.pop();
        }
        return tree(source.text().length());
    }

    /** A comment with no end would hide the rest of the document. */
    private void checkLastCommentEnds() {
        Tag last = tags.isEmpty() ? null : tags.get(tags.size() - 1);
        if (last != null
                && source.text().startsWith("<!--", last.start())
                && !source.text().startsWith("-->", last.end() - 3)) {
            throw source.unclosed(last.start(), "the comment", "end it with -->");
        }
    }

    private ElementTree parse(Pattern pageStart) {
        do {
            if (next == tags.size()) {
                throw truncated();
            }
            step(tags.get(next));
        } while (open.depth() > 0);
        checkNothingFollows(pageStart);
        return tree(tags.get(next - 1).end());
    }

    private ElementTree tree(int end) {
        Parser parser = wellFormed ? Parser.xmlParser() : Parser.htmlParser();
        if (!wellFormed) {
            parser.tagSet().onNewTag(tag -> tag.set(org.jsoup.parser.Tag.SelfClose));
        }
        Element root = parser.setTrackPosition(true).parseInput(new String(masked, 0, end), "");
        ElementTree tree = new ElementTree(source, root, formulas);
        if (!wellFormed) {
            checkNothingMoved(tree);
        }
        return tree;
    }

    private void step(Tag tag) {
        if (tag.isMath() && tag.opens()) {
            formula(tag);
            return;
        }
        next++;
        switch (tag.type()) {
            case START -> start(tag);
            case END -> end(tag);
            case BROKEN -> throw next == tags.size() ? truncated() : new Refusal(open.mismatch(tag));
            case EMPTY, OPAQUE -> {}
        }
    }

    private void start(Tag tag) {
        if (TagScanner.isRawText(tag) && next < tags.size()) {
            for (int i = tag.end(); i < tags.get(next).start(); i++) {
                masked[i] = masked[i] == '<' ? ' ' : masked[i];
            }
        }
        if (html && VOID_ELEMENTS.contains(tag.name())) {
            wellFormed = false;
            return;
        }
        while (html
                && open.depth() > (lenient ? 0 : 1)
                && implicitlyCloses(tag.name(), open.innermost().name())) {
            wellFormed = false;
            open.pop();
        }
        open.push(tag);
    }

    /** Whether HTML closes an open element when another starts. */
    private static boolean implicitlyCloses(String starting, String open) {
        return switch (open) {
            case "p" -> OPTIONAL_END_TAG.contains(starting);
            case "li", "option" -> starting.equals(open);
            case "dt", "dd" -> starting.equals("dt") || starting.equals("dd");
            case "td", "th" -> starting.equals("td") || starting.equals("th") || starting.equals("tr");
            case "tr" -> starting.equals("tr");
            default -> false;
        };
    }

    private void end(Tag tag) {
        if (html && !open.contains(tag.name()) && (lenient || mayStayOpen(tag) || VOID_ELEMENTS.contains(tag.name()))) {
            // An HTML parser creates an element for some stray end tags, so they count towards the limit.
            source.countNode(tag.start());
            wellFormed = false;
            return;
        }
        if (open.depth() == 0) {
            throw new Refusal(open.mismatch(tag));
        }
        while (!open.innermost().name().equals(tag.name())) {
            if (!html || !(lenient || mayStayOpen(open.innermost()))) {
                throw new Refusal(open.mismatch(tag));
            }
            wellFormed = false;
            open.pop();
        }
        open.pop();
    }

    private static boolean mayStayOpen(Tag tag) {
        return OPTIONAL_END_TAG.contains(tag.name()) || INLINE_ELEMENTS.contains(tag.name());
    }

    private void formula(Tag math) {
        int after = math.type() == Tag.Type.EMPTY ? next + 1 : afterFormula();
        Tag last = tags.get(after - 1);
        int end = last.isMath() && last.type() != Tag.Type.START
                ? last.end()
                : tags.get(after).start();
        formulas.put(math.start(), MathMlReader.read(source, tags.subList(next, after), end, open.depth()));
        Arrays.fill(masked, math.start(), end, ' ');
        "<br".getChars(0, 3, masked, math.start());
        "/>".getChars(0, 2, masked, end - 2);
        next = after;
    }

    /** The index after the formula's end tag. If that is missing, the next formula or an enclosing end tag ends it. */
    private int afterFormula() {
        int math = next + 1;
        while (math < tags.size() && !tags.get(math).isMath()) {
            math++;
        }
        if (math < tags.size() && tags.get(math).type() == Tag.Type.END) {
            return math + 1;
        }
        for (int i = next + 1; i < tags.size(); i++) {
            if (i == math
                    || (tags.get(i).type() == Tag.Type.END
                            && open.contains(tags.get(i).name()))) {
                return i;
            }
        }
        throw source.truncated("it ends inside the formula from line " + line(tags.get(next)));
    }

    /** Refuses content after the root element, which means that a surplus end tag closed the page early. */
    private void checkNothingFollows(Pattern pageStart) {
        for (Tag tag : tags.subList(next, tags.size())) {
            if (tag.opens()
                    && pageStart
                            .matcher(source.text())
                            .region(tag.start(), tag.end())
                            .lookingAt()) {
                throw new Refusal(
                        source.position(tag.start()),
                        Code.UNSUPPORTED_FORMAT,
                        "a second page starts here",
                        "keep each page in a file of its own");
            }
            boolean content = tag.isMath()
                    || tag.localName().startsWith("refs")
                    || SECTION.matcher(source.text())
                            .region(tag.start(), tag.end())
                            .find();
            if (tag.opens() && content) {
                throw new Refusal(
                        source.position(tag.start()),
                        Code.MALFORMED_MARKUP,
                        tag + " stands after the end of the page on line " + line(tags.get(next - 1)),
                        "remove the end tag that closes the page too early");
            }
        }
    }

    /** Refuses a formula that the HTML parser moved (out of a table) or dropped (as the text of a raw element). */
    private void checkNothingMoved(ElementTree tree) {
        List<Inline.Formula> found = tree.root().stream()
                .flatMap(element -> tree.formula(element).stream())
                .toList();
        int index = 0;
        for (Inline.Formula formula : formulas.values()) {
            if (index == found.size() || !found.get(index++).at().equals(formula.at())) {
                throw new Refusal(
                        formula.at(),
                        Code.MALFORMED_MARKUP,
                        "the tags round this formula, or round the next, do not allow one there",
                        "put it in a paragraph or a table cell");
            }
        }
    }

    private Refusal truncated() {
        return source.truncated(
                open.depth() == 0
                        ? "it ends inside a tag"
                        : open.innermost() + " from line " + line(open.innermost()) + " is never closed");
    }

    private int line(Tag tag) {
        return source.position(tag.start()).line();
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
