package io.refmath.generator.build;

import io.refmath.generator.emit.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Describes, for the build log, how each generated method differs from the previous build's.
 *
 * <pre>
 * Shapes.area: the maths changed
 *   was: A = w h
 *   now: A = w h / 2
 * </pre>
 */
final class ChangeLog {
    private final List<String> lines = new ArrayList<>();

    private ChangeLog() {}

    static List<String> between(String qualifiedName, List<Summary> before, List<Summary> after) {
        String prefix = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1) + ".";
        ChangeLog changes = new ChangeLog();
        List<Summary> unmatched = without(before, after);
        for (Summary now : without(after, before)) {
            // Overloaded bindings share a name, so prefer the one that also has the same pages.
            Predicate<Summary> sameName = was -> was.name().equals(now.name());
            removeFirst(unmatched, sameName.and(was -> was.pages().equals(now.pages())))
                    .or(() -> removeFirst(unmatched, sameName))
                    .ifPresentOrElse(
                            was -> changes.compare(prefix + now.name(), was, now),
                            () -> changes.lines.add(prefix + now.name() + ": added"));
        }
        unmatched.forEach(was -> changes.lines.add(prefix + was.name() + ": removed"));
        return changes.lines;
    }

    private void compare(String method, Summary was, Summary now) {
        int start = lines.size();
        if (!was.pages().equals(now.pages())) {
            lines.add(method + ": now comes from " + String.join(", ", now.pages()));
        }
        logDifference(method + ": the maths changed", was.equations(), now.equations(), Integer.MAX_VALUE);
        // All overloads change in the same way, so one is enough to show.
        logDifference(method + ": the signature changed", was.signatures(), now.signatures(), 1);
        without(was.errata(), now.errata())
                .forEach(erratum -> lines.add(method + ": an erratum has stopped applying: " + erratum));
        without(now.errata(), was.errata())
                .forEach(erratum -> lines.add(method + ": an erratum now applies: " + erratum));
        if (lines.size() == start && !was.prose().equals(now.prose())) {
            lines.add(method + ": only the prose changed");
        }
    }

    private void logDifference(String heading, List<String> before, List<String> after, int maxLines) {
        List<String> removed = without(before, after);
        List<String> added = without(after, before);
        if (!removed.isEmpty() || !added.isEmpty()) {
            lines.add(heading);
            removed.stream().limit(maxLines).forEach(line -> lines.add("  was: " + line));
            added.stream().limit(maxLines).forEach(line -> lines.add("  now: " + line));
        }
    }

    private static Optional<Summary> removeFirst(List<Summary> summaries, Predicate<Summary> wanted) {
        Optional<Summary> found = summaries.stream().filter(wanted).findFirst();
        found.ifPresent(summaries::remove);
        return found;
    }

    private static <T> List<T> without(List<T> items, List<T> unwanted) {
        List<T> rest = new ArrayList<>(items);
        unwanted.forEach(rest::remove);
        return rest;
    }
}
