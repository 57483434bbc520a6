package io.refmath.generator.page.asciidoc;

import io.refmath.generator.page.source.SourceText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies attribute entries and conditionals. An attribute is set only if the document itself sets it, and no include is read. */
final class Preprocessor implements Lines {
    private static final Pattern CONDITIONAL = Pattern.compile("(ifdef|ifndef|ifeval|endif)::([^\\[\\s]*+)\\[(.*)]");
    private static final Pattern ENTRY = Pattern.compile(":(!?)(\\w[\\w-]*+)(!?):(?:\\s++(.*))?");
    private static final Pattern LEVEL_OFFSET = Pattern.compile("[+-]?\\d{1,2}");

    private final SourceText source;
    private final Map<String, String> attributes = new HashMap<>();

    /** The offsets of the conditionals that are open, innermost first. */
    private final Deque<Integer> conditionals = new ArrayDeque<>();

    /** How many of those are, or are inside, one that is false. */
    private int skipping;

    private int levelOffset;
    private int next;
    private SourceText.@Nullable Line peeked;

    Preprocessor(SourceText source) {
        this.source = source;
    }

    /** The next line that is in force, or null at the end of the file. */
    @Override
    public SourceText.@Nullable Line peek() {
        while (peeked == null && next < source.lineCount()) {
            peeked = applyDirective(source.line(next++));
        }
        if (peeked == null && !conditionals.isEmpty()) {
            throw source.unclosed(conditionals.element(), "the conditional", "end it with endif::[]");
        }
        return peeked;
    }

    @Override
    public void advance() {
        peeked = null;
    }

    /** What is left of a line after any directive on it has been applied. */
    private SourceText.@Nullable Line applyDirective(SourceText.Line line) {
        Matcher directive = CONDITIONAL.matcher(line.text());
        if (!directive.matches()) {
            return skipping > 0 || line.text().startsWith("include::") ? null : line;
        }
        String kind = directive.group(1);
        if (kind.equals("endif")) {
            conditionals.poll();
            skipping = Math.max(0, skipping - 1);
            return null;
        }
        // An expression is not evaluated. Its text is kept, so that no formula is lost.
        boolean holds = skipping == 0 && (kind.equals("ifeval") || isSet(directive.group(2)) == kind.equals("ifdef"));
        if (!kind.equals("ifeval") && !directive.group(3).isEmpty()) {
            return holds ? new SourceText.Line(directive.group(3), line.offset() + directive.start(3)) : null;
        }
        conditionals.push(line.offset());
        skipping += holds ? 0 : 1;
        return null;
    }

    /** Commas mean any of the names, and plus signs all of them. */
    private boolean isSet(String names) {
        return names.contains("+")
                ? Stream.of(names.split("\\+")).allMatch(attributes::containsKey)
                : Stream.of(names.split(",")).anyMatch(attributes::containsKey);
    }

    /** Applies a line such as {@code :stem: latexmath}, and returns whether it is one. */
    boolean applyEntry(String line) {
        Matcher entry = ENTRY.matcher(line);
        if (!entry.matches()) {
            return false;
        }
        String name = entry.group(2).toLowerCase(Locale.ROOT);
        String value = Objects.requireNonNullElse(entry.group(4), "");
        if (entry.group(1).isEmpty() && entry.group(3).isEmpty()) {
            attributes.put(name, value);
        } else {
            attributes.remove(name);
        }
        if (name.equals("leveloffset")) {
            int amount = LEVEL_OFFSET.matcher(value).matches() ? Integer.parseInt(value) : 0;
            levelOffset = value.startsWith("+") || value.startsWith("-") ? levelOffset + amount : amount;
        }
        return true;
    }

    @Nullable
    String attribute(String name) {
        return attributes.get(name);
    }

    int levelOffset() {
        return levelOffset;
    }

    /** Whether maths of this kind ({@code latexmath}, {@code asciimath} or {@code stem}) is in LaTeX. */
    boolean isLatex(String kind) {
        return (kind.equals("stem") ? attributes.getOrDefault("stem", "") : kind).matches("latexmath|latex|tex");
    }
}
