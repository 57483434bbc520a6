package io.refmath.generator.emit.method;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes the private method that decides the calls whose guard fails: it gives the answer, or refuses the arguments.
 * It works in {@code double}, and one serves all the overloads of a result.
 */
final class SlowPathMethod {
    private final MethodSpec.Builder method;
    private final Overload signature;
    private final SupportMethods support;
    private final Kernel.Slow kernel;
    private final Shape shape;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Block block;

    /** A boolean parameter: for a scalar, whether the caller works in float; for a square matrix, whether to multiply. */
    private final String flag;

    private SlowPathMethod(MethodSpec.Builder method, Overload signature, SupportMethods support) {
        this.method = method;
        this.signature = signature;
        this.support = support;
        this.kernel = signature.member().slow().orElseThrow();
        this.shape = signature.member().shape();
        NameAllocator names = signature.scope();
        this.flag = Identifiers.allocate(names, signature.returnsResult() ? "single" : "multiply");
        List<Node> roots = new ArrayList<>(kernel.roots());
        if (signature.member().kind().hasJacobian()) {
            // Each entry is checked and then stored, so it needs a variable.
            roots.addAll(kernel.outputs());
        }
        this.block = new Block(code, kernel.labels(), roots, ScalarType.DOUBLE, names, support);
    }

    /** The call by which a public method hands over its arguments. */
    static JavaExpr call(Overload caller, SupportMethods support) {
        List<JavaExpr> arguments = new ArrayList<>();
        if (caller.returnsResult()) {
            arguments.add(JavaExpr.atom(String.valueOf(caller.type().isFloat())));
        }
        caller.storages(Overload.Role.DESTINATION)
                .forEach(destination -> arguments.add(JavaExpr.together(destination.arguments())));
        if (caller.member().isTransform()) {
            arguments.add(JavaExpr.atom(String.valueOf(caller.multiplies())));
        }
        Overload signature = caller.slowPath();
        for (Parameter parameter : caller.uniformParameters()) {
            boolean withOffset = signature.addressing() == Overload.Addressing.ALL_OFFSETS;
            arguments.add(caller.storageOf(parameter)
                    .filter(array -> withOffset)
                    .map(array -> JavaExpr.together(array.arguments()))
                    .orElseGet(() -> JavaExpr.atom(caller.nameOf(parameter))));
        }
        String name = support.method(
                support.prefix(caller) + "SlowPath",
                "",
                method -> new SlowPathMethod(method, signature, support).write());
        return JavaExpr.call(name, arguments);
    }

    private void write() {
        declareParameters();
        block.bindArguments(signature);
        block.nameOutputs(signature, kernel);
        block.loadArrayArguments(signature, support.storage()::untyped);
        JavaExpr isFloat = signature.returnsResult()
                ? JavaExpr.atom(flag)
                : support.storage().holdsFloats(signature.destination());
        ArgumentChecks checks = new ArgumentChecks(code, signature, isFloat, support);
        checks.write(kernel, block);
        List<JavaExpr> values = block.entries(kernel.outputs());
        List<JavaExpr> inRange = new ArrayList<>();
        ArgumentChecks.rangeConditions(kernel).forEach(condition -> inRange.add(block.condition(condition)));
        if (signature.returnsResult()) {
            returnResult(values.get(0), inRange, checks);
        } else if (signature.member().kind().hasJacobian()) {
            storeJacobian(values, inRange, checks);
        } else {
            storeResult(values, inRange, checks);
        }
        method.addJavadoc("Redoes $L with more range and digits, or finds that it has no answer.\n", signature.name())
                .addCode(code.build());
    }

    private void declareParameters() {
        for (Storage destination : signature.storages(Overload.Role.DESTINATION)) {
            method.addParameter(Object.class, destination.name()).addParameter(TypeName.INT, destination.start());
        }
        if (signature.returnsResult() || signature.member().isTransform()) {
            method.addParameter(TypeName.BOOLEAN, flag);
        }
        for (Overload.Slot slot : signature.slots()) {
            if (slot.storage()
                    .filter(signature.storages(Overload.Role.DESTINATION)::contains)
                    .isEmpty()) {
                method.addParameter(
                        slot.parameter()
                                .flatMap(this::untyped)
                                .map(Storage::type)
                                .orElse(slot.type()),
                        slot.name());
            }
        }
    }

    private void returnResult(JavaExpr value, List<JavaExpr> inRange, ArgumentChecks checks) {
        String answer = block.reserve("answer");
        code.addStatement("double $L = $L", answer, value.code());
        JavaExpr rounded = JavaExpr.atom(flag + " ? (float) " + answer + " : " + answer);
        inRange.add(JavaExpr.member(Double.class, "isFinite").call(List.of(rounded)));
        checks.refuseUnless(JavaExpr.all(inRange).orElseThrow());
        method.returns(TypeName.DOUBLE);
        code.addStatement("return $L", answer);
    }

    private void storeResult(List<JavaExpr> values, List<JavaExpr> inRange, ArgumentChecks checks) {
        List<JavaExpr> target = new ArrayList<>(signature.destination().arguments());
        if (signature.member().isTransform()) {
            target.add(JavaExpr.atom(flag));
        }
        inRange.add(JavaExpr.call(support.storage().storeIfInRange(shape), target, shape, values));
        CodeBlock stored = JavaExpr.all(inRange).orElseThrow().code();
        if (signature.returnsStatus()) {
            method.returns(TypeName.BOOLEAN);
            code.addStatement("return $L", stored);
        } else {
            String name = block.reserve("stored");
            code.addStatement("boolean $L = $L", name, stored);
            checks.refuseUnless(JavaExpr.atom(name));
        }
    }

    private void storeJacobian(List<JavaExpr> values, List<JavaExpr> inRange, ArgumentChecks checks) {
        JavaExpr largest = JavaExpr.atom(block.reserve("largest"));
        code.addStatement(
                "double $L = $L ? $T.MAX_VALUE : $T.MAX_VALUE",
                largest.code(),
                support.storage().holdsFloats(signature.destination()).code(),
                Float.class,
                Double.class);
        kernel.outputs().stream()
                .filter(entry -> !entry.isZero() && !entry.isOne())
                .distinct()
                .map(entry -> JavaExpr.member(Math.class, "abs").call(block.values(List.of(entry))))
                .forEach(size -> inRange.add(size.binary("<=", JavaExpr.Level.COMPARISON, largest)));
        if (!inRange.isEmpty()) {
            String fits = block.reserve("fits");
            code.addStatement(
                    "boolean $L = $L", fits, JavaExpr.all(inRange).orElseThrow().code());
            checks.refuseUnless(JavaExpr.atom(fits));
        }
        JacobianStores.write(code, signature, support.storage()::untyped, values, support);
        if (signature.returnsStatus()) {
            method.returns(TypeName.BOOLEAN);
            code.addStatement("return true");
        }
    }

    /** The storage of an argument that is an array of floats in some callers and of doubles in others. */
    private Optional<Storage> untyped(Parameter parameter) {
        return signature
                .storageOf(parameter)
                .filter(array -> !parameter.integral())
                .map(support.storage()::untyped);
    }
}
