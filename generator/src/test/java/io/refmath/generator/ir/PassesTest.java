package io.refmath.generator.ir;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.refmath.generator.RandomEquations;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.ir.OptimisedFunction.Kind;
import io.refmath.generator.ir.graph.Goal;
import io.refmath.generator.ir.graph.Lowering;
import io.refmath.generator.ir.graph.Program;
import io.refmath.generator.ir.loop.BatchBuilder;
import io.refmath.generator.ir.simplify.Cancellation;
import io.refmath.generator.ir.simplify.ExactFractions;
import io.refmath.generator.ir.simplify.Factoring;
import io.refmath.generator.ir.simplify.NormExpansion;
import io.refmath.generator.ir.simplify.Reciprocals;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each pass, on seeded random equations against the interpreter, and on the example that it exists for. */
class PassesTest {
    private static final int PAGES = 80;
    private static final BigDecimal TOLERANCE = new BigDecimal("1e-25");
    private static final Map<TypedFunction, List<Samples.Sample>> SAMPLES = new IdentityHashMap<>();

    @TempDir
    static Path folder;

    private static List<TypedFunction> vectors;

    @BeforeAll
    static void checkRandomPages() {
        vectors = functions(seed -> equations(seed).vector("sample"), bind("sample"), PAGES);
    }

    static Stream<Named<Function<TypedFunction, List<Node>>>> passes() {
        return Stream.of(
                Named.of("folding", f -> lower(f).outputs()),
                Named.of(
                        "cancellation",
                        f -> Cancellation.apply(lower(f), Goal.SPEED).outputs()),
                Named.of("factoring", f -> Factoring.apply(lower(f)).outputs()),
                Named.of("reciprocals", f -> Reciprocals.apply(lower(f)).outputs()),
                Named.of("exact fractions", f -> ExactFractions.apply(lower(f)).outputs()),
                Named.of("norms", f -> withoutNorms(lower(f))),
                Named.of("batch", PassesTest::batch),
                Named.of(
                        "all, for speed",
                        f -> new Optimiser(f, Kind.VALUE, true)
                                .fast(Precision.DOUBLE)
                                .outputs()),
                Named.of(
                        "all, for range",
                        f -> new Optimiser(f, Kind.VALUE, true).slow().outputs()));
    }

    @ParameterizedTest
    @MethodSource("passes")
    void aPassKeepsTheValue(Function<TypedFunction, List<Node>> pass) {
        int compared = 0;
        for (TypedFunction function : vectors) {
            compared += compare(function, pass, Samples.Sample::result);
        }
        assertThat(compared).isGreaterThan(2 * PAGES);
    }

    /** Wherever the formula as written is good to 14 digits in {@code double}, the fast path is good to 11. */
    @Test
    void noPassMakesAFormulaUnstable() {
        int compared = 0;
        for (TypedFunction function : vectors) {
            List<Samples.Sample> samples = samples(function);
            if (samples.isEmpty()) {
                continue;
            }
            List<Node> written = lower(function).outputs();
            Kernel.Fast fast = new Optimiser(function, Kind.VALUE, true).fast(Precision.DOUBLE);
            for (Samples.Sample sample : samples) {
                double[] arguments = sample.arguments().stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray();
                MachineEvaluation machine = new MachineEvaluation(function, arguments, false);
                for (int i = 0; i < written.size() && fast.guard().stream().allMatch(machine::holds); i++) {
                    double exact = sample.result().get(i).doubleValue();
                    if (Math.abs(machine.of(written.get(i)) - exact) < 1e-14 * Math.abs(exact)) {
                        assertThat(machine.of(fast.outputs().get(i)))
                                .as(() -> equationsOf(function))
                                .isCloseTo(exact, withinPercentage(1e-9));
                        compared++;
                    }
                }
            }
        }
        assertThat(compared).isGreaterThan(4 * PAGES);
    }

    @Test
    void inversionAgreesWithElimination() {
        int compared = 0;
        for (TypedFunction function : functions(seed -> equations(seed).matrix("sample"), bind("sample"), PAGES / 2)) {
            compared += compare(
                    function,
                    f -> new Optimiser(f, Kind.INVERSE, true)
                            .fast(Precision.DOUBLE)
                            .outputs(),
                    sample -> Interpreter.invert(
                                    sample.result(), function.result().shape())
                            .orElseThrow());
        }
        assertThat(compared).isGreaterThan(50);
    }

    @Test
    void theLimitAgreesWithLargeNumbers() {
        int compared = 0;
        Request limit = bind("sample").with("let", "d = infinity");
        for (TypedFunction function : functions(seed -> equations(seed).rationalInD("sample"), limit, PAGES / 2)) {
            compared += compare(
                    function,
                    f -> new Optimiser(f, Kind.VALUE, true)
                            .fast(Precision.DOUBLE)
                            .outputs(),
                    Samples.Sample::result);
        }
        assertThat(compared).isGreaterThan(50);
    }

    /** The counts are additions, multiplications, divisions and roots, worked by hand. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiterString = " -> ", textBlock = """
            (0 * a + 1 * b) * (-c) + 2 * 3 -> 1 1 0 0
            (a + b) * (b + a) + (a - b) * (b - a) * c -> 3 3 0 0
            [1, 0, a; 0, 1, b; 0, 0, 1] [c, 0, 0; 0, d, 0; 0, 0, 1] -> 0 0 0 0
            a * b + a * c -> 1 1 0 0
            [a, b; c, d] [d, c; c, d] [b; a] -> 4 8 0 0
            (a, b, c) / d -> 0 3 1 0
            (floor(a / d), floor(b / d)) -> 0 0 2 0
            1/2 - 1/2 * (b + a) / (b - a) -> 1 0 1 0
            (a^2 - b^2 + b * (b - c)) / (a * d) + c * b / (a * d) -> 0 0 1 0
            normalize(normalize((a, b, c))) -> 2 6 1 1
            sqrt(a^2 + b^2) / ||(a, b)|| -> 0 0 0 0
            """)
    void operationsGo(String typed, String expected) {
        Sketch.of(RandomEquations.PARAMETERS, "r = " + typed).writeTo(folder);
        Counts counts = Counts.of(new Optimiser(bind("sample").check(folder), Kind.VALUE, true)
                .fast(Precision.DOUBLE)
                .outputs());
        assertThat(counts.additions() + " " + counts.multiplications() + " " + counts.divisions() + " "
                        + counts.roots())
                .isEqualTo(expected);
    }

    @Test
    void solvingAgreesWithElimination() {
        new Sketch("void", "solve", "double m[16], double v[4]")
                .parameter("m", "A 4×4 matrix.")
                .equations("r = m^(-1) v")
                .writeTo(folder);
        TypedFunction function = bind("solve").check(folder);
        // The inverse alone would take 96 multiplications, and applying it 16 more.
        assertThat(Counts.of(lower(function).outputs()).multiplications()).isLessThan(96);
        assertThat(compare(function, f -> lower(f).outputs(), Samples.Sample::result))
                .isEqualTo(3);
    }

    @Test
    void solvingTestsForASingularMatrixWithTheMinorsThatItHas() {
        new Sketch("void", "solveTwice", "double m[16], double n[16], double v[4]")
                .parameter("m", "A 4×4 matrix.")
                .parameter("n", "A 4×4 matrix.")
                .equations("r = m^(-1) n^(-1) v")
                .writeTo(folder);
        Program program = lower(bind("solveTwice").check(folder));
        assertThat(program.requirements()).hasSize(2);
        assertThat(Counts.of(program.roots())).isEqualTo(Counts.of(program.outputs()));
    }

    @Test
    void aRotationsInverseIsItsTranspose() {
        Sketch.of("t", "[cos(t), -sin(t); sin(t), cos(t)]").writeTo(folder);
        assertThat(Counts.of(new Optimiser(bind("sample").check(folder), Kind.INVERSE, true)
                        .fast(Precision.DOUBLE)
                        .outputs()))
                .isEqualTo(new Counts(0, 0, 0, 0, 2));
    }

    @Test
    void anIdentityOfOneSignIsNoIdentity() {
        Sketch.of("a", "[sqrt(a^2 + 2 a + 1) / (a + 1), 0; 0, 1]").writeTo(folder);
        TypedFunction function = bind("sample").check(folder);
        Node corner = new Optimiser(function, Kind.INVERSE, true)
                .fast(Precision.DOUBLE)
                .outputs()
                .get(0);
        assertThat(new Evaluation(function, List.of(BigDecimal.valueOf(-3))).of(corner))
                .isEqualByComparingTo("-1");
    }

    @Test
    void hoistingLeavesOneLinearFormForEachOutputAndTheirDivisor() {
        Sketch.of(
                        "a, b, c, d",
                        "w = c * a + d * b + 1",
                        "r = (c * ((a * d + b) / w + d), ((b * c - a) / w + 1) / d * c)")
                .writeTo(folder);
        List<Node> outputs = batch(bind("sample").check(folder));
        // Three linear forms of two products and two sums each, one reciprocal, and a product for each output.
        assertThat(Node.downstream(outputs, PassesTest::varies))
                .filteredOn(node -> !node.is(Op.INPUT) && !node.is(Op.NEGATE))
                .hasSizeLessThanOrEqualTo(15)
                .filteredOn(node -> node.is(Op.DIVIDE))
                .hasSize(1);
    }

    /** Every other page has awkward constants. */
    private static RandomEquations equations(int seed) {
        RandomEquations equations = new RandomEquations(seed / 2);
        return seed % 2 == 0 ? equations : equations.withAwkwardConstants();
    }

    private static List<Samples.Sample> samples(TypedFunction function) {
        return SAMPLES.computeIfAbsent(function, key -> Samples.inside(key, 3));
    }

    private static List<Node> batch(TypedFunction function) {
        return BatchBuilder.of(lower(function), function.parameters().subList(0, 2), Precision.DOUBLE, false)
                .outputs();
    }

    private static boolean varies(Node node) {
        return node.is(Op.INPUT) && node.input().parameter().name().compareTo("c") < 0;
    }

    private static List<Node> withoutNorms(Program program) {
        return program.map(NormExpansion.apply(program.graph(), program.roots()))
                .outputs();
    }

    private static Program lower(TypedFunction function) {
        return Lowering.of(function, List.of(function.result()), Goal.SPEED);
    }

    private static List<TypedFunction> functions(IntFunction<Sketch> page, Request request, int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> request.check(page.apply(seed).writeTo(folder).getParent()))
                .toList();
    }

    private static String equationsOf(TypedFunction function) {
        return function.sources().get(0).equations().stream()
                .map(TextPrinter::print)
                .toList()
                .toString();
    }

    /** Gives the number of samples compared. */
    private static int compare(
            TypedFunction function,
            Function<TypedFunction, List<Node>> pass,
            Function<Samples.Sample, List<BigDecimal>> oracle) {
        List<Samples.Sample> samples = samples(function);
        List<Node> outputs = samples.isEmpty() ? List.of() : pass.apply(function);
        for (Samples.Sample sample : samples) {
            Evaluation evaluation = new Evaluation(function, sample.arguments());
            List<BigDecimal> expected = oracle.apply(sample);
            for (int i = 0; i < outputs.size(); i++) {
                assertThat(evaluation
                                .of(outputs.get(i))
                                .subtract(expected.get(i))
                                .abs())
                        .as(() -> equationsOf(function))
                        .isLessThan(TOLERANCE.multiply(expected.get(i).abs().add(BigDecimal.ONE)));
            }
        }
        return samples.size();
    }
}
