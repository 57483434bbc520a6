package io.refmath.generator.model.errata;

import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The errata and amendments that replace one page's definitions. A later one builds on the earlier ones. */
public final class Corrections {
    /**
     * An erratum that applies, or an amendment.
     *
     * @param target the definition that it replaces, where the page has several for the name
     */
    public record Correction(Statement statement, Optional<Statement> target, boolean erratum, String reason) {}

    private final List<Correction> all = new ArrayList<>();
    private final List<Erratum> unmatched = new ArrayList<>();

    public Corrections(ParsedPage parsed, List<Erratum> errata, List<Correction> amendments) {
        Set<List<Statement>> corrected = new HashSet<>();
        for (Erratum erratum : errata) {
            Optional<List<Statement>> found = erratum.match(parsed);
            if (found.isEmpty()) {
                unmatched.add(erratum);
            } else if (corrected.add(found.get())) {
                // Of two errata for one equation, the one earlier on the spec path wins.
                Optional<Statement> target = found.get().stream()
                        .filter(own -> erratum.right().names.stream().anyMatch(own::defines))
                        .findFirst();
                all.add(new Correction(erratum.right(), target, true, erratum.reason()));
            }
        }
        all.addAll(amendments);
    }

    public List<Correction> all() {
        return all;
    }

    /** The errata for this page's name whose equations it does not have. */
    public List<Erratum> unmatched() {
        return unmatched;
    }

    /**
     * The correction that gives {@code name} its value, if any does.
     *
     * @param own the page's definitions that are meant
     * @param referrer the statement that uses the name; if it is itself a correction of that name, only earlier ones count
     */
    public Optional<Statement> of(String name, List<Statement> own, @Nullable Statement referrer) {
        Statement latest = null;
        for (Correction correction : all) {
            if (correction.statement().defines(name)) {
                if (correction.statement().equals(referrer)) {
                    break;
                }
                if (correction
                        .target()
                        .map(target -> own.equals(List.of(target)))
                        .orElse(true)) {
                    latest = correction.statement();
                }
            }
        }
        return Optional.ofNullable(latest);
    }
}
