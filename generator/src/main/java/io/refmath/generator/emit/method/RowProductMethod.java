package io.refmath.generator.emit.method;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.support.StorageMethods;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the private method that multiplies a matrix in place, a row at a time, for the {@code mul} methods. */
final class RowProductMethod {
    private RowProductMethod() {}

    /** A call that multiplies the destination on the right and returns it, given the entries that are not constant. */
    static JavaExpr call(Overload overload, List<JavaExpr> entries, SupportMethods support) {
        Storage destination = overload.destination();
        String name = support.method(
                "times" + Identifiers.capitalised(support.prefix(overload)),
                destination.type().toString(),
                method -> write(method, overload, support));
        List<JavaExpr> arguments = new ArrayList<>(List.of(JavaExpr.together(destination.arguments())));
        arguments.addAll(entries);
        return JavaExpr.call(name, arguments);
    }

    private static void write(MethodSpec.Builder method, Overload overload, SupportMethods support) {
        boolean single = overload.type().isFloat();
        Kernel.RowProduct product = overload.member().rowProduct(single);
        ScalarType computed =
                ScalarType.computedIn(overload.member().fast(single).precision());
        int side = product.row().size();
        Storage matrix =
                StorageMethods.declare(method.returns(overload.destination().type()), overload.destination(), "m");
        method.addStatement(support.storage().checkCapacity(matrix, String.valueOf(side * side)));

        CodeBlock.Builder loop =
                CodeBlock.builder().beginControlFlow("for (int row = offset; row < offset + $L; row++)", side);
        Storage row = matrix.from("row");
        Block block = new Block(loop, product.labels(), product.outputs(), computed, Identifiers.newScope(), support);
        for (Node entry : product.entries().values()) {
            String name = entry.input().parameter().name();
            method.addParameter(computed.typeName(), name);
            block.bind(entry, JavaExpr.atom(name));
        }
        for (int i = 0; i < side; i++) {
            block.load(product.row().get(i), "m" + i, row.get(i * side));
        }
        List<Integer> changed = IntStream.range(0, side)
                .filter(i -> !product.outputs().get(i).equals(product.row().get(i)))
                .boxed()
                .toList();
        List<JavaExpr> values =
                block.values(changed.stream().map(product.outputs()::get).toList());
        for (int i = 0; i < changed.size(); i++) {
            loop.addStatement(row.set(changed.get(i) * side, values.get(i).converted(computed, matrix.element())));
        }
        if (!changed.isEmpty()) {
            method.addCode(loop.endControlFlow().build());
        }
        method.addStatement("return m");
    }
}
