package io.refmath.generator.emit;

import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Samples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A function or its inverse, optimised: all that the writers need to know of one family of methods. */
final class Variant {
    private final TypedFunction function;
    private final OptimisedFunction optimised;
    private final Optional<OptimisedFunction> product;
    private final List<Form> forms;

    private Variant(OptimisedFunction optimised, Optional<OptimisedFunction> product) {
        this.function = optimised.function();
        this.optimised = optimised;
        this.product = product;
        forms = listForms();
    }

    /** The function with its product, and then its inverse if there is one. */
    static List<Variant> of(List<OptimisedFunction> family) {
        Optional<OptimisedFunction> product = family.stream()
                .filter(f -> f.kind() == OptimisedFunction.Kind.PRODUCT)
                .findFirst();
        return family.stream()
                .filter(f -> f.kind() != OptimisedFunction.Kind.PRODUCT)
                .map(f -> new Variant(f, product.filter(p -> f.kind() == OptimisedFunction.Kind.VALUE)))
                .toList();
    }

    OptimisedFunction optimised() {
        return optimised;
    }

    TypedFunction function() {
        return function;
    }

    boolean inverse() {
        return optimised.kind() == OptimisedFunction.Kind.INVERSE;
    }

    boolean checks() {
        return optimised.checks();
    }

    String name() {
        return optimised.name();
    }

    String multiplyingName() {
        return "mul" + Java.capitalised(function.name());
    }

    String bulkName() {
        return function.name() + "All";
    }

    Shape shape() {
        return optimised.shape();
    }

    Kernel.Fast kernel(boolean inFloat) {
        return optimised.fast(inFloat);
    }

    /** Empty if checks are off, or nothing can go wrong. */
    Optional<Kernel.Slow> careful() {
        return optimised.slow();
    }

    Kernel.Batch bulk(boolean inFloat) {
        return optimised.batch(inFloat);
    }

    Kernel.RowProduct rowProduct(boolean inFloat) {
        return product.orElseThrow().rowProduct(inFloat);
    }

    boolean multiplies() {
        return product.isPresent();
    }

    boolean hasBulk() {
        return optimised.hasBatch();
    }

    /** The interpreter's value for a sample of the function, or empty if its matrix has no inverse. */
    Optional<List<BigDecimal>> exact(Samples.Sample sample) {
        return optimised.exact(sample);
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
