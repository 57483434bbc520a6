package io.refmath.generator.ir;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Selections that share a condition, and so can be one {@code if} statement. The processor then predicts one branch,
 * and skips the work of the case that is not chosen.
 *
 * <pre>c ? a : x·y,  c ? b : x·z   →   if (c) { a, b } else { x·y, x·z }</pre>
 *
 * @param selections nodes of {@link Op#SELECT}, none of which is computed from another
 * @param cases that in which the condition holds, and then the other
 */
public record Branch(List<Node> selections, List<Case> cases) {
    /**
     * One side of a branch.
     *
     * @param values what each selection is in this case
     * @param own the operations that nothing outside this case needs
     */
    public record Case(List<Node> values, Set<Node> own) {}

    /**
     * The branch that a selection can join, if there are others to share it with.
     *
     * @param roots all that the code computes
     * @param eligible which other selections may join
     */
    public static Optional<Branch> of(Node selection, List<Node> roots, Predicate<Node> eligible) {
        Predicate<Node> alike = node -> node.is(Op.SELECT) && node.left().equals(selection.left());
        Set<Node> afterOne = Node.downstream(roots, alike);
        List<Node> selections = afterOne.stream()
                .filter(node -> alike.test(node) && node.operands().stream().noneMatch(afterOne::contains))
                .filter(node -> node.equals(selection) || eligible.test(node))
                .sorted()
                .toList();
        if (selections.size() < 2 || !selections.contains(selection)) {
            return Optional.empty();
        }
        return Optional.of(new Branch(selections, List.of(caseOf(selections, 1, roots), caseOf(selections, 2, roots))));
    }

    public Node condition() {
        return selections.get(0).left();
    }

    /** The case that one operand of the selections stands for. */
    private static Case caseOf(List<Node> selections, int operand, List<Node> roots) {
        Set<Node> needed = new HashSet<>(roots);
        List<Node> nodes = Node.reachable(roots);
        Collections.reverse(nodes);
        for (Node node : nodes) {
            for (int i = 0; i < node.operands().size() && needed.contains(node); i++) {
                if (i != operand || !selections.contains(node)) {
                    needed.add(node.operands().get(i));
                }
            }
        }
        return new Case(
                selections.stream()
                        .map(selection -> selection.operands().get(operand))
                        .toList(),
                nodes.stream()
                        .filter(node ->
                                !needed.contains(node) && !node.operands().isEmpty())
                        .collect(Collectors.toSet()));
    }
}
