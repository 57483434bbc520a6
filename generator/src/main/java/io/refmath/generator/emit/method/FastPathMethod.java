package io.refmath.generator.emit.method;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.signature.Overload.Addressing;
import io.refmath.generator.emit.signature.Overload.Role;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.template.Escapes;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Writes the body of a public method for one result: compute, test the guard, store. If the guard fails, the method
 * calls its {@link SlowPathMethod}.
 */
public final class FastPathMethod {
    /** A longer condition is wrapped. */
    private static final int LONGEST_CONDITION = 80;

    private final Overload overload;
    private final Kernel.Fast kernel;
    private final SupportMethods support;
    private final CodeBlock.Builder code = CodeBlock.builder();

    private FastPathMethod(Overload overload, SupportMethods support) {
        this.overload = overload;
        this.kernel = overload.member().fast(overload.type().isFloat());
        this.support = support;
    }

    public static CodeBlock body(Overload overload, SupportMethods support) {
        FastPathMethod method = new FastPathMethod(overload, support);
        Optional.of(overload)
                .filter(plain -> plain.addressing() == Addressing.PLAIN)
                .flatMap(overload.family()::withOffset)
                .filter(twin -> !readsArraysAtOffsets(twin))
                .ifPresentOrElse(method::delegateTo, method::write);
        return method.code.build();
    }

    /** Such a method is often too long to inline, and would then index its arrays by offsets that are always 0. */
    private static boolean readsArraysAtOffsets(Overload overload) {
        return overload.addressing() == Addressing.ALL_OFFSETS
                && !overload.storages(Role.ARGUMENT).isEmpty();
    }

    private void delegateTo(Overload withOffsets) {
        Iterator<Overload.Slot> own = overload.slots().iterator();
        List<JavaExpr> arguments = new ArrayList<>();
        for (Overload.Slot slot : withOffsets.slots()) {
            arguments.add(
                    JavaExpr.atom(slot.role() == Role.OFFSET ? "0" : own.next().name()));
        }
        code.addStatement(
                returnsNothing() ? "$L" : "return $L",
                JavaExpr.call(overload.name(), arguments).code());
    }

    private void write() {
        ScalarType computed = ScalarType.computedIn(kernel.precision());
        List<Node> outputs = overload.multiplies()
                ? List.copyOf(overload.member()
                        .rowProduct(overload.type().isFloat())
                        .entries()
                        .keySet())
                : kernel.outputs();
        List<Node> roots =
                Stream.concat(outputs.stream(), kernel.guard().stream()).toList();
        Block block = new Block(code, kernel.labels(), roots, computed, overload.scope(), support);
        block.matchVectorCode(overload);
        block.bindArguments(overload);
        if (overload.member().kind().hasJacobian()) {
            block.loadArrayArguments(overload, UnaryOperator.identity());
        }
        block.nameOutputs(overload, kernel);
        boolean guarded = !kernel.conditions().isEmpty();
        if (guarded) {
            beginGuard(block);
        }
        // A product is rounded to the destination's type after it is multiplied out, and not before.
        ScalarType passed = overload.multiplies() ? computed : overload.type();
        finish(block.entries(outputs).stream()
                .map(value -> value.converted(computed, passed))
                .toList());
        if (guarded) {
            code.endControlFlow();
            callSlowPath();
        }
    }

    /** Opens an {@code if} with one condition to a line, each followed by what it is for. */
    private void beginGuard(Block block) {
        List<JavaExpr> tests = kernel.guard().stream().map(block::condition).toList();
        code.add("$[if (");
        for (int i = 0; i < tests.size(); i++) {
            JavaExpr test = tests.size() == 1 ? tests.get(i) : tests.get(i).within(JavaExpr.Level.AND);
            code.add(
                    "$L$L$L // $L\n",
                    i == 0 ? "" : "&& ",
                    (test.length() <= LONGEST_CONDITION ? test.onOneLine() : test).code(),
                    i == tests.size() - 1 ? ") {" : "",
                    Escapes.lineComment(kernel.conditions().get(i).purpose()));
        }
        code.add("$]").indent();
    }

    private void finish(List<JavaExpr> values) {
        if (overload.returnsResult()) {
            code.addStatement("return $L", values.get(0).code());
            return;
        }
        if (overload.member().kind().hasJacobian()) {
            JacobianStores.write(code, overload, UnaryOperator.identity(), values, support);
            returnAfterStoring();
            return;
        }
        JavaExpr store = overload.multiplies()
                ? RowProductMethod.call(overload, values, support)
                : support.storage()
                        .store(overload.destination(), overload.member().shape(), values);
        if (overload.returnsStatus()) {
            code.addStatement(store.code()).addStatement("return true");
        } else {
            code.addStatement("return $L", store.code());
        }
    }

    private void callSlowPath() {
        JavaExpr call = SlowPathMethod.call(overload, support);
        if (overload.returnsStatus()) {
            code.addStatement("return $L", call.code());
        } else if (overload.returnsResult()) {
            code.addStatement(
                    "return $L",
                    call.converted(ScalarType.DOUBLE, overload.type()).code());
        } else {
            code.addStatement(call.code());
            if (!returnsNothing()) {
                returnAfterStoring();
            }
        }
    }

    private void returnAfterStoring() {
        code.addStatement(
                returnsNothing()
                        ? "return"
                        : overload.returnsStatus()
                                ? "return true"
                                : "return " + overload.destination().name());
    }

    private boolean returnsNothing() {
        return overload.returnType().equals(TypeName.VOID);
    }
}
