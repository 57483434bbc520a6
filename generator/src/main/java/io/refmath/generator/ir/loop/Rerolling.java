package io.refmath.generator.ir.loop;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.model.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds that an element consists of parts that are all computed alike, each from its own run of the element's numbers.
 * The loop can then take one part at a time, and its values fit in the registers.
 *
 * <pre>for each matrix B: A·B   →   for each column b: A·b</pre>
 */
public final class Rerolling {
    private final List<Parameter> varying;
    private final Set<Node> perElement;
    private final int partSize;
    private final int shift;
    private final Map<List<Node>, Boolean> compared = new HashMap<>();

    private Rerolling(List<Parameter> varying, Set<Node> perElement, int partSize, int shift) {
        this.varying = varying;
        this.perElement = perElement;
        this.partSize = partSize;
        this.shift = shift;
    }

    /**
     * The greatest number of like parts, which is 1 for most functions. An element must have as many results as
     * arguments, so that whatever may be done in place with whole elements may be done with parts.
     */
    public static int parts(List<Node> outputs, List<Parameter> varying, Set<Node> perElement) {
        int size = outputs.size();
        return IntStream.range(1, size)
                .filter(partSize -> size % partSize == 0)
                .filter(partSize -> IntStream.range(partSize, size)
                        .allMatch(i -> new Rerolling(varying, perElement, partSize, i - i % partSize)
                                .matches(outputs.get(i % partSize), outputs.get(i))))
                .map(partSize -> size / partSize)
                .findFirst()
                .orElse(1);
    }

    /** Whether a node of a later part is a node of the first, with the inputs shifted. */
    private boolean matches(Node first, Node later) {
        if (!perElement.contains(first) || !perElement.contains(later)) {
            return first.equals(later) && !perElement.contains(first);
        }
        if (first.op() != later.op() || (first.is(Op.CALL) && first.primitive() != later.primitive())) {
            return false;
        }
        if (first.is(Op.INPUT)) {
            return position(first) < partSize && position(later) == position(first) + shift;
        }
        List<Node> pair = List.of(first, later);
        Boolean known = compared.get(pair);
        if (known == null) {
            known = matches(first.operands(), later.operands())
                    || (later.op().commutes() && matches(first.operands(), List.of(later.right(), later.left())));
            compared.put(pair, known);
        }
        return known;
    }

    private boolean matches(List<Node> first, List<Node> later) {
        return first.size() == later.size()
                && IntStream.range(0, first.size()).allMatch(i -> matches(first.get(i), later.get(i)));
    }

    private int position(Node input) {
        return input.input().positionAmong(varying);
    }
}
