package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.NameResolver;
import io.refmath.generator.math.token.Punctuation;
import io.refmath.generator.math.token.Token;
import java.util.List;
import java.util.Optional;

/** Runs the passes that a formula of a page needs before the {@link Grammar} can parse its tokens. */
public final class FormulaParser {
    private FormulaParser() {}

    /** Parses tokens from any front end. With no resolver, every letter is a name of its own. */
    public static Expr parse(List<Token> tokens, Optional<NameResolver> resolver, Position at) {
        List<Token> folded = NameFolder.fold(TableExpander.expand(tokens));
        List<Token> spaced = Punctuation.trim(GapResolver.resolve(folded));
        List<Token> named =
                resolver.map(names -> RunSplitter.split(spaced, names)).orElse(spaced);
        return Grammar.parse(
                named, named.isEmpty() ? at : named.get(named.size() - 1).at());
    }
}
