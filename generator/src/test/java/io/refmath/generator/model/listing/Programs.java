package io.refmath.generator.model.listing;

import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.diagnostic.Position;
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

    /** Writes a page that has only this listing, and binds it. If the listing returns nothing, the result is y. */
    static Request page(Path folder, String parameters, String code) {
        String escaped = code.replace("&", "&amp;").replace("<", "&lt;");
        new Sketch("auto", "f", parameters)
                .listing("It is computed by", escaped)
                .writeTo(folder);
        boolean returns = read(parameters, code).stream().anyMatch(entry -> entry.kind() == Kind.RETURN);
        return returns ? Request.bind("f") : Request.bind("f").with("result", "y");
    }
}
