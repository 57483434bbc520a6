package io.refmath.generator.emit.method;

import com.palantir.javapoet.CodeBlock;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.signature.Overload.Role;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.Storage;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Writes the statements that store a Jacobian, and the value if there is a destination for it. Each entry has a
 * statement of its own, since there can be more than a call can take as arguments.
 */
final class JacobianStores {
    private JacobianStores() {}

    /**
     * Checks that all the entries fit, and then stores them. They must read no array, which could be a destination.
     *
     * @param access gives the storage through which to write each destination
     */
    static void write(
            CodeBlock.Builder code,
            Overload overload,
            UnaryOperator<Storage> access,
            List<JavaExpr> entries,
            SupportMethods support) {
        List<Storage> destinations = overload.storages(Role.DESTINATION);
        for (Storage destination : destinations) {
            code.addStatement(support.storage()
                    .checkCapacity(access.apply(destination), String.valueOf(overload.sizeOf(destination))));
        }
        List<String> columns = overload.function().variableNames();
        int rows = overload.member().shape().rows();
        int next = 0;
        for (Storage destination : destinations) {
            for (int i = 0; i < overload.sizeOf(destination); i++) {
                if (rows > 1 && i % rows == 0 && !overload.receivesValue(destination)) {
                    code.add("// By $L\n", columns.get(i / rows));
                }
                code.addStatement(access.apply(destination).set(i, entries.get(next++)));
            }
        }
    }
}
