package io.refmath.generator.model.prose;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What its sentence says about one formula or listing.
 *
 * @param presented whether the sentence gives it as the result: "returns …", "the result is …"
 * @param name the symbol that "let v be …" gives to it
 * @param imposed whether the sentence makes it hold, as "where …" does, and does not merely mention it
 * @param equivalent whether the sentence says that the function is equivalent to it
 * @param proviso the condition under which the sentence asserts it
 */
public record FormulaContext(
        Sentence sentence,
        Role role,
        boolean presented,
        Optional<String> name,
        boolean imposed,
        boolean equivalent,
        Optional<Proviso> proviso) {
    /**
     * A clause such as "if x is negative".
     *
     * @param symbols the words and names in it
     * @param aboutInputs whether it speaks of "inputs" or "arguments" without naming them
     * @param formulas the formulas in it
     * @param hasAlternative whether the page goes on to another case, as with "otherwise"
     * @param hasOtherCase whether a sentence beside it gives the result under a condition of its own
     */
    public record Proviso(
            Set<String> symbols,
            boolean aboutInputs,
            List<FormulaSlot> formulas,
            boolean hasAlternative,
            boolean hasOtherCase) {}
}
