package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.listing.ListingStatement.Kind;
import io.refmath.generator.page.Inline;
import java.util.List;
import java.util.Set;

/** Reads listings. */
public final class ListingReader {
    private final Set<String> parameters;

    /** A reader for a page whose function has these parameters. */
    public ListingReader(Set<String> parameters) {
        this.parameters = Set.copyOf(parameters);
    }

    /** The tree of one expression in inline code, or a refusal. */
    public static Expr expression(String code, Position at) {
        return Parser.parse(code, at);
    }

    /** One or more entries for each statement. A fault is reported in its entry, and is never thrown. */
    public List<ListingStatement> read(Inline.Listing listing) {
        try {
            return Parser.parse(listing).stream().map(this::classify).toList();
        } catch (Refusal refusal) {
            return List.of(ListingStatement.unreadable(listing.at(), List.of(), refusal.diagnostic()));
        }
    }

    private ListingStatement classify(Expr line) {
        if (line instanceof Expr.Relation chain
                && chain.comparisons().equals(List.of(Expr.Comparison.EQUAL))
                && chain.operands().get(0) instanceof Expr.Name name
                && !parameters.contains(name.text())) {
            return ListingStatement.definition(name, chain.operands().get(1));
        }
        boolean call = line instanceof Expr.Juxtaposition row
                && row.factors().size() == 2
                && row.factors().get(0) instanceof Expr.Name
                && row.factors().get(1) instanceof Expr.Brackets;
        return ListingStatement.of(call ? Kind.CALL : Kind.EXPRESSION, line.at(), line);
    }
}
