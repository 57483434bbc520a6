package io.refmath.generator.model.listing;

import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.listing.ListingStatement.Kind;
import io.refmath.generator.page.Inline;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads listings, and evaluates the formulas that they give. */
final class Programs {
    private Programs() {}

    /** Reads a listing on the page of {@code f}, whose parameters are declared as in C. */
    static List<ListingStatement> read(String parameters, String code) {
        Position at = new Position("page", 1, 1);
        List<CodeToken> head = CodeScanner.tokens(new Inline.Listing("auto f(" + parameters + ")", at));
        return new ListingReader(Set.of(), Optional.of(Declarations.head(head, 2, head.size() - 1)), Map.of())
                .read(new Inline.Listing(code, at));
    }

    /** The entries, one a line. */
    static String outline(String parameters, String code) {
        return read(parameters, code).stream()
                .map(entry -> entry.at().line() + " " + entry.kind()
                        + entry.formula()
                                .map(formula -> " " + TextPrinter.print(formula))
                                .orElse("")
                        + entry.fault()
                                .map(fault -> " " + entry.assigned() + " " + fault.text())
                                .orElse(""))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    static Request page(Path folder, String name, String parameters, String code) {
        Sketch sketch = new Sketch("double", name, parameters);
        for (ListingStatement entry : read(parameters, code)) {
            entry.fault().ifPresent(fault -> {
                throw new Refusal(fault);
            });
            entry.formula()
                    .ifPresent(formula ->
                            sketch.equations((entry.kind() == Kind.RETURN ? "y = " : "") + TextPrinter.print(formula)));
        }
        sketch.writeTo(folder);
        return Request.bind(name).with("result", "y");
    }
}
