package io.refmath.generator.emit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Digits;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Writes JUnit tests that hold every method of a generated class to the interpreter's values.
 *
 * <p>A result may differ from the exact one by a few hundred ulps of its scale, which is its largest entry plus how far
 * it moves when the arguments do. That catches wrong code with any conditioning; it is not a measure of accuracy.
 */
final class GeneratedTests {
    private static final int SAMPLES = 6;
    private static final int MOST_REFUSALS = 8;
    private static final BigDecimal NUDGE = new BigDecimal("1e-20");

    /** A sample next to a step or a pole says little. */
    private static final double WORST_CONDITIONING = 1e3;

    /** The variables of {@code tests.vm}. */
    public record Variables(String header, String packageName, String subject, List<Family> families) {}

    /**
     * The tests of one variant.
     *
     * @param roundTrip for an inverse, calls of it and of the forward method
     */
    public record Family(
            String name,
            int size,
            boolean status,
            List<Case> cases,
            List<String> refusals,
            List<Call> calls,
            List<Call> roundTrip) {}

    /** Arguments, their exact result and its scale, as Java. */
    public record Case(String arguments, String expected, String scale) {}

    /** A call of one overload, and the method of the template that adapts it. */
    public record Call(String check, String adapter, String type, String lambda) {}

    private GeneratedTests() {}

    static String of(BindingClass request, List<List<Variant>> families) {
        NameAllocator names = new NameAllocator();
        String subject = request.name().text();
        List<Family> tests = new ArrayList<>();
        for (List<Variant> family : families) {
            List<Samples.Sample> samples = Samples.inside(family.get(0).function(), 2 * SAMPLES);
            for (Variant variant : family) {
                List<Call> roundTrip = variant.inverse()
                        ? family.stream()
                                .map(v -> call(subject, new Form(v, Form.Layout.ARRAY, false, false)))
                                .toList()
                        : List.of();
                tests.add(new Family(
                        Java.allocate(names, variant.name()),
                        variant.shape().size(),
                        variant.function().returnsStatus(),
                        samples.stream()
                                .flatMap(sample -> testCase(variant, sample).stream())
                                .limit(SAMPLES)
                                .toList(),
                        samples.isEmpty() || !variant.checks()
                                ? List.of()
                                : refusals(variant.function(), samples.get(0)),
                        variant.forms().stream()
                                .map(form -> call(subject, form))
                                .toList(),
                        roundTrip));
            }
        }
        return Templates.fill("tests.vm", new Variables(GeneratedClass.HEADER, request.packageName(), subject, tests));
    }

    private static Optional<Case> testCase(Variant variant, Samples.Sample sample) {
        List<BigDecimal> arguments = sample.arguments();
        Optional<List<BigDecimal>> expected = variant.exact(sample);
        if (expected.isEmpty()) {
            return Optional.empty();
        }
        List<BigDecimal> exact = expected.get();
        double size = exact.stream()
                .mapToDouble(value -> Math.abs(Digits.toDouble(value)))
                .max()
                .orElseThrow();
        double scale = size;
        for (int i = 0; i < arguments.size(); i++) {
            List<BigDecimal> nudged = new ArrayList<>(arguments);
            nudged.set(i, arguments.get(i).add(arguments.get(i).multiply(NUDGE)));
            scale += Samples.of(variant.function(), nudged)
                    .flatMap(variant::exact)
                    .map(moved -> IntStream.range(0, exact.size())
                            .mapToDouble(k -> Math.abs(Digits.toDouble(
                                    moved.get(k).subtract(exact.get(k)).divide(NUDGE))))
                            .max()
                            .orElseThrow())
                    .orElse(0.0);
        }
        if (scale > WORST_CONDITIONING * size) {
            return Optional.empty();
        }
        return Optional.of(new Case(numbers(arguments), numbers(exact), Java.literal((float) scale, true)));
    }

    private static List<String> refusals(TypedFunction function, Samples.Sample sample) {
        List<String> refusals = new ArrayList<>(Samples.outside(function, sample).stream()
                .limit(MOST_REFUSALS)
                .map(GeneratedTests::numbers)
                .toList());
        int index = 0;
        for (Parameter parameter : function.parameters()) {
            for (String bad :
                    parameter.integral() ? List.<String>of() : List.of("Double.NaN", "Double.POSITIVE_INFINITY")) {
                List<String> arguments = new ArrayList<>(
                        sample.arguments().stream().map(GeneratedTests::literal).toList());
                arguments.set(index, bad);
                refusals.add(String.join(", ", arguments));
            }
            index += parameter.shape().size();
        }
        return refusals;
    }

    private static Call call(String subject, Form form) {
        String type = form.single ? "float" : "double";
        List<Parameter> parameters = form.variant.function().parameters();
        Map<Parameter, Integer> starts = new HashMap<>();
        int start = 0;
        for (Parameter parameter : parameters) {
            starts.put(parameter, start);
            start += parameter.shape().size();
        }
        List<String> arguments = new ArrayList<>();
        for (Form.Slot slot : form.slots) {
            arguments.add(
                    switch (slot.role()) {
                        case DESTINATION ->
                            form.layout == Form.Layout.SEPARATE ? "out[" + arguments.size() + "]" : "out";
                        case OFFSET -> "OFFSET";
                        case SOURCE ->
                            type + "Elements(a"
                                    + parameters.stream()
                                            .filter(form::varies)
                                            .map(p -> ", " + starts.get(p))
                                            .collect(joining())
                                    + ")";
                        case SOURCE_OFFSET -> "0";
                        case COUNT -> "COUNT";
                        case ARGUMENT ->
                            argument(
                                    form,
                                    slot.parameter().orElseThrow(),
                                    requireNonNull(starts.get(slot.parameter().orElseThrow())));
                    });
        }
        String call = subject + "." + form.name() + "(" + String.join(", ", arguments) + ")";
        String lambda = form.returnType().equals(TypeName.VOID) ? "{ " + call + "; return true; }" : call;
        return new Call(
                form.isBulk() ? "bulk" : form.multiply ? "multiplies" : "stores",
                type + Java.capitalised(form.layout.name().toLowerCase(Locale.ROOT)),
                type,
                "(out, a) -> " + lambda);
    }

    private static String argument(Form form, Parameter parameter, int start) {
        String type = parameter.integral() ? "int" : form.single ? "float" : "double";
        if (form.varies(parameter)) {
            return type + "Elements(a, " + start + ")";
        }
        return parameter.shape().isScalar()
                ? (type.equals("double") ? "" : "(" + type + ") ") + "a[" + start + "]"
                : type + "s(a, " + start + ", " + parameter.shape().size() + ")";
    }

    private static String numbers(List<BigDecimal> values) {
        return values.stream().map(GeneratedTests::literal).collect(joining(", "));
    }

    private static String literal(BigDecimal value) {
        return Java.literal(Digits.toDouble(value), false);
    }
}
