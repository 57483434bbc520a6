package io.refmath.generator.page.markup;

import io.refmath.generator.page.Page.Heading;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Recognises the headings of DocBook and HTML. */
public final class Headings {
    /** The level of a DocBook title, which covers all of its parent. */
    static final int TITLE_LEVEL = 0;

    /** The level of a bridgehead that does not say which kind of section it imitates. */
    private static final int BRIDGEHEAD_LEVEL = 6;

    private static final Set<String> SECTIONS = Set.of(("refsect1 refsect2 refsect3 refsection section simplesect"
                    + " sect1 sect2 sect3 sect4 sect5 article chapter appendix preface part book")
            .split(" "));
    private static final Set<String> TITLED_BLOCKS =
            Set.of("formalpara", "variablelist", "itemizedlist", "orderedlist");
    private static final Set<String> ADMONITIONS = Set.of("note", "tip", "warning", "caution", "important");

    private Headings() {}

    /** Whether an element is a DocBook section, or a larger division. */
    public static boolean isSection(Element element) {
        return SECTIONS.contains(ElementTree.localName(element));
    }

    /** The element with the text of the heading, if {@code element} is a heading or a wrapper of its parent's title. */
    public static @Nullable Element titleIn(Element element) {
        String name = ElementTree.localName(element);
        Element parent = element.parent();
        if (parent == null || ADMONITIONS.contains(parent.className())) {
            return null;
        } else if (isHtmlHeading(element) || name.equals("bridgehead") || element.hasClass("formalpara-title")) {
            return element;
        } else if (element.hasClass("titlepage")) {
            return element.selectFirst("h1, h2, h3, h4, h5, h6");
        } else if (!isSection(parent)
                && !TITLED_BLOCKS.contains(ElementTree.localName(parent))
                && !TITLED_BLOCKS.contains(parent.className())) {
            return null;
        } else if (name.endsWith("info")) {
            return ElementTree.children(element, "title").stream().findFirst().orElse(null);
        }
        return name.equals("title") || element.hasClass("title") ? element : null;
    }

    /** The level of a heading among its siblings: 1 to 6 for HTML headings and bridgeheads, else that of a title. */
    public static int level(Element title) {
        if (isHtmlHeading(title)) {
            return title.normalName().charAt(1) - '0';
        } else if (!ElementTree.localName(title).equals("bridgehead")) {
            return TITLE_LEVEL;
        }
        String imitated = title.attr("renderas");
        return imitated.matches("sect[1-5]") ? imitated.charAt(imitated.length() - 1) - '0' : BRIDGEHEAD_LEVEL;
    }

    private static boolean isHtmlHeading(Element element) {
        String name = element.normalName();
        return name.length() == 2 && name.charAt(0) == 'h' && name.charAt(1) >= '1' && name.charAt(1) <= '6';
    }

    /** The heading of a section. If the section has no title, the heading's is empty. */
    public static Heading of(ElementTree tree, Element section, @Nullable Element title) {
        return title == null ? new Heading("", List.of(), tree.position(section)) : of(tree, title);
    }

    public static Heading of(ElementTree tree, Element title) {
        return new Heading(ElementTree.text(title), anchors(title), tree.position(title));
    }

    /** The ids in a title, on the empty anchors just before it, and on the elements that it is the first thing in. */
    public static List<String> anchors(Element title) {
        Set<String> anchors = new LinkedHashSet<>();
        title.stream().forEach(element -> addIds(element, anchors));
        Element outer = title;
        while (outer != null) {
            Element before = outer.previousElementSibling();
            while (before != null && isEmptyAnchor(before)) {
                addIds(before, anchors);
                before = before.previousElementSibling();
            }
            boolean first = before == null || ElementTree.localName(before).endsWith("info");
            outer = first && !(isSection(outer) || outer.nameIs("body")) ? outer.parent() : null;
            if (outer != null) {
                addIds(outer, anchors);
            }
        }
        return List.copyOf(anchors);
    }

    private static boolean isEmptyAnchor(Element element) {
        return (element.nameIs("a") || element.nameIs("span") || element.nameIs("anchor"))
                && element.childNodeSize() == 0;
    }

    private static void addIds(Element element, Set<String> anchors) {
        for (String attribute : element.nameIs("a") ? List.of("id", "name") : List.of("id", "xml:id")) {
            if (!element.attr(attribute).isBlank()) {
                anchors.add(element.attr(attribute));
            }
        }
    }
}
