package io.refmath.generator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes the one private method that all the forms of a variant fall back on. It works in {@code double}, and takes
 * arrays and buffers as {@code Object} so that it needs neither a copy for each form nor any scratch memory.
 */
final class CarefulMethod {
    private CarefulMethod() {}

    /** Its name. */
    static String of(Variant variant, Support support) {
        return support.method(support.stem(variant) + "Carefully", "", method -> write(method, variant, support));
    }

    private static void write(MethodSpec.Builder method, Variant variant, Support support) {
        Kernel.Slow kernel = variant.careful().orElseThrow();
        Shape shape = variant.shape();
        Form form = new Form(variant, shape.isScalar() ? Form.Layout.RETURNED : Form.Layout.OFFSET, false, false);
        String flag = Java.allocate(form.names, shape.isScalar() ? "single" : "multiply");
        List<String> target = new ArrayList<>();
        if (!shape.isScalar()) {
            target.addAll(List.of(form.only(Form.Role.DESTINATION), form.only(Form.Role.OFFSET)));
            method.addParameter(Object.class, target.get(0)).addParameter(TypeName.INT, target.get(1));
        }
        if (shape.isScalar() || shape.isSquare()) {
            target.add(flag);
            method.addParameter(TypeName.BOOLEAN, flag);
        }
        form.slots.forEach(slot -> slot.parameter()
                .ifPresent(p -> method.addParameter(isRealArray(p) ? ClassName.OBJECT : slot.type(), slot.name())));

        CodeBlock.Builder code = CodeBlock.builder();
        Body body = new Body(code, kernel.labels(), kernel.roots(), false, form.names, support);
        form.bindArguments(body, false);
        variant.nameOutputs(kernel, body);
        for (Node node : body.inputs()) {
            Node.Input input = node.input();
            if (isRealArray(input.parameter())) {
                String array = form.names.get(input.parameter());
                body.load(node, array + input.index(), support.stores.get() + "(" + array + ", " + input.index() + ")");
            }
        }
        String isSingle = shape.isScalar() ? flag : support.stores.isFloat() + "(" + target.get(0) + ")";
        Checks checks = new Checks(code, form, isSingle, support);
        checks.write(kernel, body);
        List<String> values =
                body.entries(kernel.outputs()).stream().map(Phrase::text).toList();
        Optional<Phrase> inRange =
                kernel.inRange().isOne() ? Optional.empty() : Optional.of(body.condition(kernel.inRange()));
        String result = body.reserve(shape.isScalar() ? "answer" : "delivered");
        if (shape.isScalar()) {
            code.addStatement(Java.code("double " + result + " = " + values.get(0)));
            Phrase fits = Phrase.atom("Double.isFinite(" + flag + " ? (float) " + result + " : " + result + ")");
            checks.refuseUnless(inRange.map(range -> range.with("&&", Phrase.Binding.AND, fits))
                    .orElse(fits));
            method.returns(TypeName.DOUBLE);
            code.addStatement("return $L", result);
        } else {
            Phrase deliver = Phrase.atom(support.stores.deliver(shape) + "(" + String.join(", ", target) + ","
                    + Stores.arguments(shape, values) + ")");
            String delivered = inRange.map(range -> range.with("&&", Phrase.Binding.AND, deliver))
                    .orElse(deliver)
                    .text();
            if (form.returnsStatus()) {
                method.returns(TypeName.BOOLEAN);
                code.addStatement(Java.code("return " + delivered));
            } else {
                code.addStatement(Java.code("boolean " + result + " = " + delivered));
                checks.refuseUnless(Phrase.atom(result));
            }
        }
        method.addJavadoc("Decides the cases that the fast code of $L is unsure of.\n", variant.name())
                .addCode(code.build());
    }

    private static boolean isRealArray(Parameter parameter) {
        return !parameter.shape().isScalar() && !parameter.integral();
    }
}
