package io.refmath.generator.ir.loop;

import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.Rational;
import io.refmath.generator.ir.graph.Graph;
import io.refmath.generator.ir.graph.LinearAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Outputs that are linear forms of an element's variables, over one such form as their common divisor. The coefficients
 * are shared, and are computed in {@code double}. A {@code float} loop rounds them, which is harmless only as long as
 * the terms of a form do not cancel; this class arranges that they do not, and tests for it.
 *
 * @param rows the coefficients of each output's form and then of the divisor's, each with its constant term last
 */
record ProjectiveMap(Graph graph, List<Node> variables, List<List<Node>> rows) {
    /** The most by which the divisor's terms may exceed it. The guard of a single call allows as much. */
    private static final Rational MAX_DIVISOR_GROWTH =
            Precision.FLOAT.smallestRemainder().reciprocal();

    /** A divisor whose terms exceed it by no more than this has lost only a few bits. */
    private static final Rational HARMLESS_GROWTH = Rational.of(16);

    /** The most that the terms of an output may add up to, for an error of about a hundredth. */
    private static final Rational MAX_OUTPUT_TERMS = Rational.twoTo(16);

    /** The analysis inverts the matrix of coefficients by cofactors, which is short only up to this side. */
    private static final int MAX_SIDE = 5;

    /** Scales all the forms by a power of two, so that their coefficients fit in a float. */
    ProjectiveMap scaled() {
        Node scale = graph.unitScale(divisor());
        graph.labels().suggest(scale, "scale");
        return withRows(
                variables, row -> row.stream().map(k -> graph.rescale(k, scale)).toList());
    }

    /** Whether every coefficient is an argument or a constant, and so is no more rounded than in a single call. */
    boolean hasPlainCoefficients() {
        return rows.stream()
                .flatMap(List::stream)
                .allMatch(k -> k.unsigned().operands().isEmpty());
    }

    /** Whether the coefficients make a square matrix that is small enough to analyse. */
    boolean isSquare() {
        return rows.size() == variables.size() + 1 && rows.size() <= MAX_SIDE;
    }

    List<Node> outputs() {
        Node divisor = form(divisor());
        graph.labels().suggest(divisor, "divisor");
        return rows.subList(0, rows.size() - 1).stream()
                .map(row -> graph.divide(form(row), divisor))
                .toList();
    }

    /**
     * The same square map, with its variables measured from the point where the divisor and all but the last output's
     * form vanish. For a camera that is the eye. The constant terms are then next to 0, and have nothing to cancel.
     * Where the divisor hardly cancels, as in a parallel projection, the origin stays at 0.
     *
     * <pre>k·x + c   →   k·(x − x₀) + (k·x₀ + c)</pre>
     */
    ProjectiveMap centred() {
        int n = variables.size();
        List<Node> adjugate = adjugate();
        List<Node> centre = adjugate.subList((n - 1) * (n + 1), n * (n + 1));
        Node unmoved = hasTermsBelow(divisor(), HARMLESS_GROWTH);
        graph.labels().define(unmoved, "origin_is_harmless");
        List<Node> origin = new ArrayList<>();
        List<Node> offsets = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            String name = variables.get(i).input().parameter().name();
            Node rounded = graph.node(Op.ROUND_TO_FLOAT, graph.divide(centre.get(i), centre.get(n)));
            origin.add(graph.select(unmoved, graph.constant(0), rounded));
            offsets.add(graph.subtract(variables.get(i), origin.get(i)));
            graph.labels().define(origin.get(i), "origin_" + name);
            graph.labels().suggest(offsets.get(i), "relative_" + name);
        }
        return withRows(
                offsets,
                row -> Stream.concat(row.stream().limit(n), Stream.of(form(row, origin)))
                        .toList());
    }

    /** The condition that the divisor keeps its digits for outputs in the unit cube, and for inputs at its corners. */
    Node hasStableDivisor() {
        int n = variables.size();
        Node constant = graph.abs(divisor().get(n));
        Node nearest = graph.subtract(constant, sumOfSizes(divisor().subList(0, n)));
        // Half the growth, since the terms at a corner add up to twice the constant.
        Node margin = graph.constant(MAX_DIVISOR_GROWTH.over(Rational.of(2)));
        return graph.and(
                graph.less(constant, graph.multiply(margin, graph.abs(nearest))),
                hasTermsBelow(divisor(), MAX_DIVISOR_GROWTH));
    }

    /** The condition that no form has large terms where the outputs are in the unit cube. */
    Node hasSmallTerms() {
        return rows.subList(0, rows.size() - 1).stream()
                .map(row -> hasTermsBelow(row, MAX_OUTPUT_TERMS))
                .reduce(hasTermsBelow(divisor(), HARMLESS_GROWTH), graph::and);
    }

    /**
     * Bounds the terms of a form, relative to the divisor, for all outputs in the unit cube. For the matrix K of the
     * coefficients, (x, 1)/divisor is K⁻¹·(outputs, 1). So the bound is |row|·|K⁻¹|·1, a row of Skeel's condition number.
     */
    private Node hasTermsBelow(List<Node> row, Rational limit) {
        int side = rows.size();
        List<Node> adjugate = adjugate();
        Node terms = graph.constant(0);
        for (int i = 0; i < side; i++) {
            int first = i;
            Node reach = sumOfSizes(IntStream.range(0, side)
                    .mapToObj(c -> adjugate.get(first + c * side))
                    .toList());
            graph.labels().suggest(reach, "reach" + i);
            terms = graph.add(terms, graph.multiply(graph.abs(row.get(i)), reach));
        }
        return graph.less(terms, graph.multiply(graph.constant(limit), graph.abs(minors().determinant())));
    }

    private List<Node> adjugate() {
        return minors().inverse(graph.constant(1));
    }

    private LinearAlgebra.Minors minors() {
        List<Node> byColumns = IntStream.range(0, rows.size())
                .boxed()
                .flatMap(column -> rows.stream().map(row -> row.get(column)))
                .toList();
        return new LinearAlgebra(graph).minors(byColumns);
    }

    private Node sumOfSizes(List<Node> values) {
        return graph.sum(values.stream().map(graph::abs).toList());
    }

    private List<Node> divisor() {
        return rows.get(rows.size() - 1);
    }

    private Node form(List<Node> row) {
        return form(row, variables);
    }

    private Node form(List<Node> row, List<Node> point) {
        return graph.add(new LinearAlgebra(graph).dot(row.subList(0, point.size()), point), row.get(point.size()));
    }

    private ProjectiveMap withRows(List<Node> newVariables, UnaryOperator<List<Node>> change) {
        return new ProjectiveMap(graph, newVariables, rows.stream().map(change).toList());
    }
}
