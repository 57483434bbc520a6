package io.refmath.generator.emit.vector;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.signature.Family;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.signature.Overload.Addressing;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.JavaExpr.Level;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.ir.VectorKernel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The vector code of one generated class: the calls that its methods make, and the class that answers them. */
public final class VectorSource {
    /** What follows a generated class's name in the name of its class of vector code. */
    public static final String SUFFIX = "Vectors";

    /** The JVM allows a method 255 words of parameters, and a {@code double} takes two. */
    private static final int MAX_PARAMETERS = 127;

    /** A method's loop in one precision. A batch has a second if it can fall back on {@code double}. */
    private record Caller(Overload overload, Precision precision) {}

    private final ClassName owner;
    private final ClassName generatedMark;
    private final VectorPath path;
    private final NameAllocator allocator = new NameAllocator();
    private final Map<List<Object>, String> names = new HashMap<>();
    private final Map<List<Object>, KernelSignature> signatures = new LinkedHashMap<>();
    private final Map<Caller, KernelSignature> callees = new HashMap<>();

    /**
     * Finds the methods that have vector code.
     *
     * @param generatedMark the annotation that marks a class as generated
     * @throws Refusal if a binding asks for vector code, and none of its methods would gain
     */
    public VectorSource(ClassName owner, ClassName generatedMark, List<Family> families) {
        this.owner = owner;
        this.generatedMark = generatedMark;
        this.path = new VectorPath(owner);
        List.of(VectorPath.SUITS, VectorPath.LINK).forEach(name -> Identifiers.allocate(allocator, name));
        for (Family family : families) {
            int before = callees.size();
            family.overloads().forEach(this::addKernels);
            if (family.function().options().vector() && callees.size() == before) {
                throw new Refusal(
                        family.function().at(),
                        Code.BAD_BINDING,
                        "no method of " + family.function().name() + " would be faster with vector code",
                        "remove vector; it suits short batches of plain arithmetic, and unchecked results whose entries are alike in fours");
            }
        }
    }

    /**
     * The body of a method for one result, given its scalar code. If there is vector code too, the method only chooses
     * between the two. It is then small enough to be inlined, and either path costs one call.
     */
    public CodeBlock eitherPath(Overload overload, CodeBlock scalarCode, SupportMethods support) {
        Caller caller = new Caller(
                overload, overload.member().fast(overload.type().isFloat()).precision());
        KernelSignature callee = callees.get(caller);
        if (callee == null) {
            return scalarCode;
        }
        String scalar = support.method(overload.name() + "Scalar", overload.erasure(), method -> {
            overload.slots().forEach(slot -> method.addParameter(slot.type(), slot.name()));
            method.returns(overload.returnType()).addCode(scalarCode);
        });
        List<JavaExpr> arguments = JavaExpr.atoms(
                overload.slots().stream().map(Overload.Slot::name).toList());
        String size = String.valueOf(overload.member().shape().size());
        Storage dest = overload.destination();
        Optional<Storage> stepped = callee.kernel().stepped().flatMap(overload::storageOf);
        CodeBlock.Builder code = stepped.filter(array -> !dest.start().equals("0"))
                .map(array -> path.isTaken().and(doesNotOvertake(dest, array)))
                .orElse(path.isTaken())
                .beginIf(CodeBlock.builder());
        // A loop stores before it has read all, so the array that it steps along is checked first too.
        Stream.concat(Stream.of(dest), stepped.stream())
                .forEach(array -> code.addStatement(support.storage().checkCapacity(array, size)));
        return code.addStatement(call(caller, List.of()).code())
                .addStatement(
                        "return $L",
                        overload.returnsStatus()
                                ? "true"
                                : overload.destination().name())
                .endControlFlow()
                .addStatement("return $L", JavaExpr.call(scalar, arguments).code())
                .build();
    }

    /**
     * If a batch has vector code, an expression that runs it and gives the number of parts that are done.
     *
     * @param count the number of parts
     */
    public Optional<JavaExpr> headStart(Overload overload, Kernel.Batch batch, List<JavaExpr> hoisted, JavaExpr count) {
        Caller caller = new Caller(overload, batch.precision());
        if (!callees.containsKey(caller)) {
            return Optional.empty();
        }
        List<JavaExpr> last = new ArrayList<>(hoisted);
        last.add(count);
        return Optional.of(path.isTaken().choose(call(caller, last), JavaExpr.atom("0")));
    }

    /** Adds what finds the vector code, if there is any, to the generated class. */
    public void addLoader(TypeSpec.Builder type) {
        if (!signatures.isEmpty()) {
            List<KernelSignature> all = List.copyOf(signatures.values());
            type.addMethod(path.query(all))
                    .addType(path.kernelInterface(all))
                    .addType(path.holder(vectorClass(), generatedMark));
        }
    }

    /** Whether {@link #addLoader} adds a method with this name and these parameter types. */
    public boolean declares(String erasure) {
        return !signatures.isEmpty() && erasure.equals(VectorPath.QUERY + "()");
    }

    /** The file of vector code, if there is any. */
    public Optional<JavaFile> file() {
        return signatures.isEmpty()
                ? Optional.empty()
                : Optional.of(new VectorClass(List.copyOf(signatures.values()))
                        .file(vectorClass(), path.kernels(), generatedMark));
    }

    /** The condition that a loop's stores stay behind what it has yet to read. */
    private static JavaExpr doesNotOvertake(Storage dest, Storage source) {
        return JavaExpr.atom(dest.name())
                .binary("!=", Level.COMPARISON, JavaExpr.atom(source.name()))
                .or(JavaExpr.atom(dest.start()).binary("<=", Level.COMPARISON, JavaExpr.atom(source.start())));
    }

    private ClassName vectorClass() {
        return owner.peerClass(owner.simpleName() + SUFFIX);
    }

    private void addKernels(Overload overload) {
        boolean inFloat = overload.type().isFloat();
        VectorKernel.Choices choices = overload.member().vector(inFloat);
        if (overload.isBatch()) {
            Kernel.Batch batch = overload.member().batch(inFloat);
            addLoop(overload, batch, choices, "");
            batch.fallback()
                    .ifPresent(fallback -> choices.fallback()
                            .ifPresent(slower -> addLoop(overload, fallback.batch(), slower, "InDouble")));
        } else if (overload.addressing() != Addressing.BUFFER) {
            choices.single().ifPresent(kernel -> add(overload, overload.member().fast(inFloat), kernel, ""));
        }
    }

    private void addLoop(Overload overload, Kernel.Batch batch, VectorKernel.Choices choices, String suffix) {
        boolean separate = overload.layout() == Overload.Layout.SEPARATE;
        (separate ? choices.separate() : choices.interleaved())
                .ifPresent(kernel -> add(overload, batch, kernel, (separate ? "Separate" : "Interleaved") + suffix));
    }

    private void add(Overload overload, Kernel scalar, VectorKernel kernel, String suffix) {
        String name = names.computeIfAbsent(
                List.of(overload.family(), overload.name(), suffix),
                key -> Identifiers.allocate(allocator, overload.name() + suffix));
        KernelSignature signature = new KernelSignature(name, overload, scalar, kernel);
        if (signature.parameters().size() <= MAX_PARAMETERS) {
            callees.put(
                    new Caller(overload, signature.precision()),
                    signatures.computeIfAbsent(List.of(name, overload.type()), key -> signature));
        }
    }

    private JavaExpr call(Caller caller, List<JavaExpr> last) {
        List<JavaExpr> arguments = new ArrayList<>(KernelSignature.arguments(caller.overload()));
        arguments.addAll(last);
        return JavaExpr.call(
                path.instance() + "." + requireNonNull(callees.get(caller)).name(), arguments);
    }
}
