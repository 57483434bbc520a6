package io.refmath.generator.page.markup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/**
 * How an element affects the text around it. The HTML that is made from DocBook uses DocBook's element names as class
 * names, so one table serves both languages.
 */
enum ElementKind {
    BLOCK("para simpara formalpara title bridgehead term listitem entry member glossterm glossdef footnote"
            + " variablelist itemizedlist orderedlist simplelist informaltable blockquote note warning"
            + " p div section li dt dd td th ul ol dl table caption h1 h2 h3 h4 h5 h6 hr"),
    /** Adds its text to the current paragraph. Unknown elements are of this kind too. */
    PHRASE("trademark"),
    HIDDEN("manvolnum indexterm remark info include style script"),
    LISTING("programlisting screen literallayout synopsis pre"),
    DISPLAY_EQUATION("informalequation equation stemblock"),
    INLINE_EQUATION("inlineequation mathphrase"),
    SUPERSCRIPT("superscript sup"),
    SUBSCRIPT("subscript sub"),
    PARAMETER("parameter"),
    EMPHASIS("emphasis replaceable em i b strong var"),
    FUNCTION("function refentrytitle crossref"),
    CODE("constant code literal varname type tt");

    private static final Map<String, ElementKind> BY_NAME = new HashMap<>();

    static {
        for (ElementKind kind : values()) {
            for (String name : List.of(kind.names.split(" "))) {
                BY_NAME.put(name, kind);
            }
        }
    }

    private final String names;

    ElementKind(String names) {
        this.names = names;
    }

    /** A known class name takes precedence over the element's name. */
    static ElementKind of(Element element) {
        for (String name : element.classNames()) {
            ElementKind kind = BY_NAME.get(name);
            if (kind != null && kind != HIDDEN && !name.equals("term")) {
                return kind;
            }
        }
        return element.hasClass("manvolnum") ? HIDDEN : BY_NAME.getOrDefault(ElementTree.localName(element), PHRASE);
    }
}
