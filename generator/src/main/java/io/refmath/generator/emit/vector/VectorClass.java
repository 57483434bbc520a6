package io.refmath.generator.emit.vector;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.VectorKernel;
import io.refmath.generator.ir.VectorKernel.Lanewise;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The class of vector code, which needs Java 17 and the incubating module. */
final class VectorClass {
    /** Enough elements for every loop to take a step. */
    private static final int LINKING_COUNT = 32;

    private static final int AVX2_REGISTERS = 16;

    private static final String SUITABILITY = """
            // Without C2 every vector goes on the heap. Only x86 with AVX2 or later is known to gain.
            $string:T mode = $system:T.getProperty("java.vm.info", "");
            try {
                return !mode.contains("interpreted")
                        && !mode.contains("emulated-client")
                        && !$system:T.getProperty("java.vm.version", "").contains("jvmci")
                        && hotSpotOption("TieredStopAtLevel") == 4
                        && hotSpotOption("UseAVX") >= 2
                        && hotSpotOption("MaxVectorSize") >= 32;
            } catch ($reflection:T unknown) {
                return false;
            }
            """;

    private static final String OPTION = """
            $class:T<?> bean = $class:T.forName("com.sun.management.HotSpotDiagnosticMXBean");
            $object:T hotSpot = $class:T.forName("java.lang.management.ManagementFactory")
                    .getMethod("getPlatformMXBean", $class:T.class)
                    .invoke(null, bean);
            $object:T option = bean.getMethod("getVMOption", $string:T.class).invoke(hotSpot, name);
            return $integer:T.parseInt(($string:T) option.getClass().getMethod("getValue").invoke(option));
            """;

    private static final Map<String, Class<?>> CLASSES = Map.of(
            "string", String.class,
            "system", System.class,
            "class", Class.class,
            "object", Object.class,
            "integer", Integer.class,
            "reflection", ReflectiveOperationException.class);

    private final List<KernelSignature> signatures;
    private final Map<String, FieldSpec> constants = new LinkedHashMap<>();
    private final List<MethodSpec> methods = new ArrayList<>();

    private int batches;

    VectorClass(List<KernelSignature> signatures) {
        this.signatures = signatures;
        signatures.forEach(this::addKernel);
    }

    JavaFile file(ClassName name, ClassName kernels, ClassName generatedMark) {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("""
                        The vector code of {@link $T}, which loads it by name and can do without it.
                        Compile it for Java 17 or later, with {@code --add-modules jdk.incubator.vector}.
                        """, kernels.enclosingClassName())
                .addAnnotation(generatedMark)
                .addModifiers(Modifier.FINAL)
                .addSuperinterface(kernels)
                .addFields(constants.values())
                .addMethod(override(MethodSpec.methodBuilder(VectorPath.SUITS).returns(TypeName.BOOLEAN))
                        .addNamedCode(SUITABILITY, CLASSES)
                        .build())
                .addMethod(linker())
                .addMethods(methods)
                .addMethod(MethodSpec.methodBuilder("hotSpotOption")
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                        .returns(TypeName.INT)
                        .addParameter(String.class, "name")
                        .addException(ReflectiveOperationException.class)
                        .addNamedCode(OPTION, CLASSES)
                        .build());
        if (batches > 0) {
            type.addField(WarmUpGate.flags(batches));
        }
        JavaFile.Builder file =
                JavaFile.builder(name.packageName(), type.build()).indent("    ");
        signatures.stream()
                .flatMap(signature -> signature.kernel().instructions().stream())
                .filter(Lanewise.class::isInstance)
                .map(instruction -> ((Lanewise) instruction).operator().name())
                .forEach(operator -> file.addStaticImport(Species.api("VectorOperators"), operator));
        return file.build();
    }

    private void addKernel(KernelSignature signature) {
        MethodSpec.Builder method = override(signature.declaration(""));
        if (signature.overload().isBatch()) {
            addBatch(method, signature);
        } else {
            KernelMethod body = narrow(signature);
            method.addCode(signature.kernel().stepped().map(body::singleInSteps).orElseGet(body::single));
            methods.add(method.build());
        }
    }

    /** Each loop gets a method of its own, which HotSpot compiles apart from the choice of loop and of its length. */
    private void addBatch(MethodSpec.Builder method, KernelSignature signature) {
        WarmUpGate gate = new WarmUpGate(signature, batches++);
        int width = signature.kernel().width();
        List<MethodSpec> loops = new ArrayList<>();
        if (width > 1 && KernelMethod.fitsSideBySide(signature)) {
            KernelMethod body = wide(signature);
            loops.add(loop(signature, "SideBySide", body.elementsSideBySide()));
            method.beginControlFlow("if ($L)", shufflesPay(signature, body.lanes()))
                    .addCode(gate.call(loops.get(0), "(" + body.lanes() + " / " + width + ")"))
                    .endControlFlow();
        }
        if (signature.overload().layout() == Overload.Layout.SEPARATE
                && signature.batch().loops().split()
                && signature.batch().hoisted().size() > AVX2_REGISTERS) {
            yieldToShortLoops(method, signature);
        }
        KernelMethod body = width == 1 ? wide(signature) : narrow(signature);
        MethodSpec usual = width == 1
                ? loop(signature, "InEachLane", body.elementInEachLane())
                : loop(signature, "OneByOne", body.elementAtATime());
        loops.add(usual);
        methods.add(method.addCode(gate.call(usual, width == 1 ? body.lanes() : "1"))
                .build());
        methods.addAll(loops);
    }

    /** Leaves a call to the scalar code's short loops, if HotSpot will vectorise those and they would be faster. */
    private void yieldToShortLoops(MethodSpec.Builder method, KernelSignature signature) {
        constants.computeIfAbsent(
                "SLOW_SPILLS",
                name -> FieldSpec.builder(TypeName.BOOLEAN, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc(
                                "With AVX2 on Java 17, a loop with more constants than registers loses to short loops.\n")
                        .initializer(
                                "$T.version().feature() < 25$W&& $T.SPECIES_PREFERRED.vectorBitSize() == 256",
                                Runtime.class,
                                Species.api("FloatVector"))
                        .build());
        List<String> conditions = new ArrayList<>(List.of("SLOW_SPILLS"));
        for (Storage dest : signature.destinations()) {
            conditions.add(dest.start() + " == 0");
            signature.sources().forEach(source -> conditions.add(dest.name() + " != " + source.name()));
        }
        signature.sources().forEach(source -> conditions.add(source.start() + " == 0"));
        JavaExpr.all(JavaExpr.atoms(conditions))
                .ifPresent(all -> method.addCode(all.beginIf(CodeBlock.builder())
                        .addStatement("return 0")
                        .endControlFlow()
                        .build()));
    }

    /** Five elements in a vector pay even for the checks of Java 17, and four do not. */
    private String shufflesPay(KernelSignature signature, String lanes) {
        constants.computeIfAbsent(
                "CHEAP_SHUFFLES",
                name -> FieldSpec.builder(TypeName.BOOLEAN, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addJavadoc("Java 17 checks a shuffle's indices on every use.\n")
                        .initializer("$T.version().feature() >= 25", Runtime.class)
                        .build());
        return "CHEAP_SHUFFLES" + (signature.kernel().width() < VectorKernel.LANES ? " || " + lanes + " >= 16" : "");
    }

    private static MethodSpec loop(KernelSignature signature, String suffix, CodeBlock body) {
        return signature
                .declaration(suffix)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addCode(body)
                .build();
    }

    /** The JVM links a call when it first runs. This finds a change in the API while there is still a way back. */
    private MethodSpec linker() {
        MethodSpec.Builder method = override(MethodSpec.methodBuilder(VectorPath.LINK))
                .addJavadoc("Runs each kernel once, which throws if the incubating API has changed.\n");
        int length = LINKING_COUNT
                * signatures.stream().mapToInt(VectorClass::numbersInCall).max().orElseThrow();
        signatures.stream()
                .flatMap(signature -> signature.parameters().stream())
                .filter(parameter -> parameter.type() instanceof ArrayTypeName)
                .map(parameter -> ((ArrayTypeName) parameter.type()).componentType())
                .distinct()
                .forEach(type -> method.addStatement("$1T[] $1Ts = new $1T[$2L]", type, length));
        for (KernelSignature signature : signatures) {
            List<CodeBlock> arguments = new ArrayList<>();
            for (ParameterSpec parameter : signature.parameters()) {
                boolean isCount =
                        signature.overload().isBatch() && parameter.name().equals(signature.count());
                arguments.add(
                        parameter.type() instanceof ArrayTypeName array
                                ? CodeBlock.of("$Ls", array.componentType())
                                : CodeBlock.of("$L", isCount ? LINKING_COUNT : 0));
            }
            method.addStatement("$L($L)", signature.name(), CodeBlock.join(arguments, ",$W"));
        }
        return method.build();
    }

    private static int numbersInCall(KernelSignature signature) {
        return signature.overload().member().shape().size()
                + signature.overload().function().arity();
    }

    private KernelMethod narrow(KernelSignature signature) {
        return KernelMethod.narrow(signature, constants);
    }

    private KernelMethod wide(KernelSignature signature) {
        return KernelMethod.wide(signature, constants);
    }

    private static MethodSpec.Builder override(MethodSpec.Builder method) {
        return method.addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }
}
