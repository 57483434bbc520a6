package io.refmath.generator.emit.vector;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.refmath.generator.emit.syntax.JavaExpr;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * The Java 8 side of vector code: an interface of the kernels, and a holder that loads their class by name. The holder's
 * field is a constant to HotSpot, so the choice of path costs nothing.
 */
final class VectorPath {
    static final String QUERY = "usesVectorApi";
    static final String SUITS = "suitsThisJvm";
    static final String LINK = "linkAll";

    private static final String LOADER = """
            $string:T setting = $system:T.getProperty("refmath.vector", "true");
            if (setting.equalsIgnoreCase("false")) {
                return null;
            }
            try {
                // Modules are reached by reflection, since this class runs on Java 8 too.
                $class:T<?> layer = $class:T.forName("java.lang.ModuleLayer");
                $object:T boot = layer.getMethod("boot").invoke(null);
                $object:T found = layer.getMethod("findModule", $string:T.class).invoke(boot, $module:S);
                $object:T api = ((java.util.Optional<?>) found).orElse(null);
                if (api == null) {
                    return null;
                }
                $object:T own = $class:T.class.getMethod("getModule").invoke($kernels:T.class);
                own.getClass().getMethod("addReads", own.getClass()).invoke(own, api);
                $kernels:T kernels = $class:T.forName($implementation:S)
                        .asSubclass($kernels:T.class)
                        .getDeclaredConstructor()
                        .newInstance();
                if (!setting.equalsIgnoreCase("force") && !kernels.$suits:L()) {
                    return null;
                }
                kernels.$link:L();
                return kernels;
            } catch ($reflection:T | $runtime:T | $linkage:T unavailable) {
                return null;
            }
            """;

    private final ClassName kernels;
    private final ClassName holder;

    VectorPath(ClassName owner) {
        this.kernels = nested(owner, "VectorKernels");
        this.holder = nested(owner, "VectorPath");
    }

    /** The interface that the class of vector code implements. */
    ClassName kernels() {
        return kernels;
    }

    /** The one instance of that class, which is null on the scalar path. */
    String instance() {
        return holder.simpleName() + ".KERNELS";
    }

    JavaExpr isTaken() {
        return JavaExpr.atom(instance()).binary("!=", JavaExpr.Level.COMPARISON, JavaExpr.atom("null"));
    }

    /** The public method that says which path is in use. */
    MethodSpec query(List<KernelSignature> signatures) {
        String methods = signatures.stream()
                .map(signature -> "{@code " + signature.overload().name() + "}")
                .distinct()
                .collect(Collectors.joining(", "));
        return MethodSpec.methodBuilder(QUERY)
                .addJavadoc("""
                        Says whether the methods of this class that have vector code use it. Those are forms of
                        $L.
                        The results are the same either way.

                        <p>Vector code is used on a JVM that was started with {@code --add-modules jdk.incubator.vector}, and
                        that has HotSpot's optimising compiler and AVX2. The system property {@code refmath.vector} turns it
                        off if it is {@code false}, and if it is {@code force}, only the module is needed.

                        @return true on the vector path, and false on the scalar path
                        """, methods)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(TypeName.BOOLEAN)
                .addStatement("return $L", isTaken().code())
                .build();
    }

    TypeSpec kernelInterface(List<KernelSignature> signatures) {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(kernels)
                .addJavadoc("The vector code. A batch returns how many elements it did, and leaves the rest.\n")
                .addMethod(abstractMethod(MethodSpec.methodBuilder(SUITS).returns(TypeName.BOOLEAN)))
                .addMethod(abstractMethod(MethodSpec.methodBuilder(LINK)));
        signatures.forEach(signature -> type.addMethod(abstractMethod(signature.declaration(""))));
        return type.build();
    }

    TypeSpec holder(ClassName implementation, ClassName generatedMark) {
        Map<String, Object> arguments = Map.ofEntries(
                Map.entry("string", String.class),
                Map.entry("system", System.class),
                Map.entry("class", Class.class),
                Map.entry("object", Object.class),
                Map.entry("reflection", ReflectiveOperationException.class),
                Map.entry("runtime", RuntimeException.class),
                Map.entry("linkage", LinkageError.class),
                Map.entry("module", Species.PACKAGE),
                Map.entry("kernels", kernels),
                Map.entry("implementation", implementation.reflectionName()),
                Map.entry("suits", SUITS),
                Map.entry("link", LINK));
        return TypeSpec.classBuilder(holder)
                .addJavadoc("Holds the vector code, or null if this JVM cannot run it well.\n")
                .addAnnotation(generatedMark)
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "NullAway")
                        .build())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(FieldSpec.builder(kernels, "KERNELS", Modifier.STATIC, Modifier.FINAL)
                        .initializer("load()")
                        .build())
                .addMethod(MethodSpec.methodBuilder("load")
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                        .returns(kernels)
                        .addCode(CodeBlock.builder().addNamed(LOADER, arguments).build())
                        .build())
                .build();
    }

    private static MethodSpec abstractMethod(MethodSpec.Builder method) {
        return method.addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT).build();
    }

    /** A nested class may not have the name of its owner. */
    private static ClassName nested(ClassName owner, String name) {
        return owner.nestedClass(owner.simpleName().equals(name) ? "Own" + name : name);
    }
}
