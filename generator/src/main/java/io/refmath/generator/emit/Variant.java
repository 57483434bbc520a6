package io.refmath.generator.emit;

import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Optimiser;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A function or its inverse, optimised: all that the writers need to know of one family of methods. */
final class Variant {
    private final TypedFunction function;
    private final boolean inverse;
    private final boolean checks;
    private final Optimiser optimiser;
    private final Kernel.Fast single;
    private final Kernel.Fast wide;
    private final Optional<Kernel.Careful> careful;
    private final Map<Precision, Kernel.Bulk> bulks = new EnumMap<>(Precision.class);
    private final Map<Precision, Kernel.RowProduct> products = new EnumMap<>(Precision.class);
    private final List<Form> forms;

    private Variant(TypedFunction function, boolean inverse, BindingClass owner) {
        this.function = function;
        this.inverse = inverse;
        checks = owner.checks();
        optimiser = new Optimiser(function, inverse);
        single = optimiser.fast(optimiser.precisionOfFloat(owner.arithmetic()), checks);
        wide = optimiser.fast(Precision.DOUBLE, checks);
        boolean guarded = !single.guard().isEmpty() || !wide.guard().isEmpty();
        careful = guarded ? Optional.of(optimiser.careful()) : Optional.empty();
        forms = listForms();
    }

    /** The function, and then its inverse if that is wanted. */
    static List<Variant> of(TypedFunction function, BindingClass owner) {
        Variant forward = new Variant(function, false, owner);
        return function.inverse() ? List.of(forward, new Variant(function, true, owner)) : List.of(forward);
    }

    TypedFunction function() {
        return function;
    }

    boolean inverse() {
        return inverse;
    }

    boolean checks() {
        return checks;
    }

    String name() {
        return function.name() + (inverse ? "Inverse" : "");
    }

    String multiplyingName() {
        return "mul" + Java.capitalised(function.name());
    }

    String bulkName() {
        return function.name() + "All";
    }

    Shape shape() {
        return function.result().shape();
    }

    Kernel.Fast kernel(boolean inFloat) {
        return inFloat ? single : wide;
    }

    /** Empty if checks are off, or nothing can go wrong. */
    Optional<Kernel.Careful> careful() {
        return careful;
    }

    Kernel.Bulk bulk(boolean inFloat) {
        return bulks.computeIfAbsent(kernel(inFloat).precision(), precision -> optimiser.bulk(precision, checks));
    }

    Kernel.RowProduct rowProduct(boolean inFloat) {
        Kernel.Fast kernel = kernel(inFloat);
        return products.computeIfAbsent(kernel.precision(), precision -> Optimiser.rowProduct(kernel, shape()));
    }

    boolean multiplies() {
        return shape().isSquare() && !inverse;
    }

    boolean hasBulk() {
        return !inverse && !function.varying().isEmpty();
    }

    /** The interpreter's value for a sample of the function, or empty if its matrix has no inverse. */
    Optional<List<BigDecimal>> exact(Samples.Sample sample) {
        return inverse ? Interpreter.invert(sample.result(), shape()) : Optional.of(sample.result());
    }

    void nameOutputs(Kernel kernel, Body body) {
        IntStream.range(0, kernel.outputs().size())
                .forEach(i -> body.suggest(kernel.outputs().get(i), outputName(i)));
    }

    /** A name for an entry of the result. */
    String outputName(int index) {
        if (!function.resultNames().isEmpty()) {
            return function.resultNames().get(index);
        }
        return shape().isScalar() ? "result" : (shape().isMatrix() ? "m" : "out") + shape().subscript(index);
    }

    /** Every public method, those for {@code float} first. */
    List<Form> forms() {
        return forms;
    }

    private List<Form> listForms() {
        boolean overloadable =
                !shape().isScalar() || function.parameters().stream().anyMatch(p -> !p.integral());
        List<Boolean> precisions = overloadable ? List.of(true, false) : List.of(false);
        List<Form> all = new ArrayList<>();
        for (boolean multiply : multiplies() ? List.of(false, true) : List.of(false)) {
            for (boolean inFloat : precisions) {
                List<Form.Layout> layouts = shape().isScalar()
                        ? List.of(Form.Layout.RETURNED)
                        : List.of(Form.Layout.ARRAY, Form.Layout.OFFSET, Form.Layout.BUFFER);
                layouts.forEach(layout -> all.add(new Form(this, layout, inFloat, multiply)));
            }
        }
        for (boolean inFloat : hasBulk() ? precisions : List.<Boolean>of()) {
            if (!shape().isMatrix()) {
                all.add(new Form(this, Form.Layout.SEPARATE, inFloat, false));
            }
            all.add(new Form(this, Form.Layout.INTERLEAVED, inFloat, false));
        }
        return List.copyOf(all);
    }
}
