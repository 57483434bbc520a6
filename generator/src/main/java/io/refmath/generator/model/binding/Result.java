package io.refmath.generator.model.binding;

import io.refmath.generator.model.Term;
import io.refmath.generator.model.statement.EquivalentCalls;
import io.refmath.generator.model.statement.Statement;
import java.util.List;
import java.util.Optional;

/**
 * What a page computes.
 *
 * @param names a name for each entry, where the page gives them
 * @param symbols the symbols that it is; none for a formula that has no name
 * @param formulas the statements that give it, where it was picked by them and not by a symbol
 * @param calls the calls that it is the product of, if that was the rule
 */
record Result(
        Term term,
        List<String> names,
        List<String> symbols,
        List<Statement> formulas,
        Rule rule,
        Optional<EquivalentCalls> calls) {
    /** How the result was picked, in order of precedence. */
    enum Rule {
        BINDING("the binding's result"),
        FACT("a fact in the errata"),
        OUTPUTS("the prototype's outputs"),
        CALLS("the calls that the page is equivalent to"),
        MATRIX("the matrix that stands alone"),
        RETURN("what the listing returns"),
        CLAIM("the symbol that the description names"),
        TITLE("the definition of the page's function"),
        /** The weakest: nothing says that this is the result, but nothing else is left. */
        UNUSED("the one formula that no other uses");

        final String description;

        Rule(String description) {
            this.description = description;
        }
    }

    /** Whether the page alone decided, so that anything in it that was not understood casts doubt. */
    boolean isInferred() {
        return rule != Rule.BINDING && rule != Rule.FACT;
    }
}
