package io.refmath.generator.emit.vector;

import static io.refmath.generator.ir.VectorKernel.LANES;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.emit.syntax.Strides;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Precision;
import io.refmath.generator.model.Parameter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Writes the body of a vector kernel's method. Each step of a loop reads before it writes, so it works in place wherever
 * the scalar loop does. Elements that do not fill a vector are left to that loop.
 *
 * <p>Where elements do not fill a whole number of vectors, a store spills into the next element. The next step, or the
 * scalar loop, writes over that. In place it would destroy the next element's arguments, so those are read one step
 * early, and put back at the end.
 */
final class KernelMethod {
    private final KernelSignature signature;

    /** The vectors that are computed with, and those that are loaded and stored. They differ where floats are widened. */
    private final Species species;

    private final Species stored;
    private final NameAllocator names;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Storage dest;

    /** For a method whose vectors hold four numbers. The constants that it needs are added to the map. */
    static KernelMethod narrow(KernelSignature signature, Map<String, FieldSpec> constants) {
        return new KernelMethod(
                signature,
                Species.narrow(ScalarType.computedIn(signature.precision()), constants),
                Species.narrow(signature.overload().type(), constants));
    }

    /** For a method whose vectors are as wide as the processor's. */
    static KernelMethod wide(KernelSignature signature, Map<String, FieldSpec> constants) {
        Species computed = Species.wide(ScalarType.computedIn(signature.precision()), constants);
        boolean widened = signature.precision() == Precision.WIDENED;
        return new KernelMethod(signature, computed, widened ? Species.halfWide(constants) : computed);
    }

    private KernelMethod(KernelSignature signature, Species species, Species stored) {
        this.stored = stored;
        this.signature = signature;
        this.species = species;
        this.names = signature.scope();
        this.dest = signature.destinations().get(0);
    }

    /** Code for the number of lanes in its vectors. */
    String lanes() {
        return species.length();
    }

    /** One call, whose arguments are all read before its results are stored. */
    CodeBlock single() {
        List<CodeBlock> results = block(input -> {
                    throw new IllegalStateException("nothing varies in a single call");
                })
                .results();
        for (int i = 0; i < results.size(); i++) {
            store(results.get(i), dest, String.valueOf(LANES * i));
        }
        return code.build();
    }

    /** One call, as a loop along one of its arrays. The destination may overlap that only from the same start or before. */
    CodeBlock singleInSteps(Parameter stepped) {
        Storage array = signature.arrayOf(stepped);
        Strides strides = new Strides(LANES, LANES, variable("i"));
        VectorBlock block = block(input ->
                species.broadcast(array.get(strides.read(input.index())).code()));
        block.hoist();
        code.beginControlFlow(
                "for (int $1L = 0; $1L < $2L; $1L += $3L)",
                strides.index(),
                stepped.shape().size(),
                LANES);
        store(block.results().get(0), dest, strides.write(0));
        return code.endControlFlow().build();
    }

    /** A batch over separate arrays, with an element in each lane. */
    CodeBlock elementInEachLane() {
        String index = variable("i");
        String end = variable("end");
        VectorBlock block = block(input -> widened(load(signature.sources().get(signature.positionOf(input)), index)));
        block.hoist();
        code.addStatement("int $1L = $2L - $2L % $3L", end, signature.count(), species.length())
                .beginControlFlow("for (int $1L = 0; $1L < $2L; $1L += $3L)", index, end, species.length());
        List<CodeBlock> results = block.results();
        for (int i = 0; i < results.size(); i++) {
            store(results.get(i), signature.destinations().get(i), index);
        }
        return code.endControlFlow().addStatement("return $L", end).build();
    }

    /** An interleaved batch that takes an element at a time, and broadcasts its numbers from memory. */
    CodeBlock elementAtATime() {
        Storage source = signature.sources().get(0);
        Strides strides = Strides.of(signature.batch(), variable("i"));
        boolean spills = signature.kernel().width() < LANES;
        String first = variable("first");
        String end = spills ? variable("end") : signature.count();
        VectorBlock block = block(input -> widened(stored.broadcast(
                spills && signature.positionOf(input) == 0
                        ? CodeBlock.of("$L", first)
                        : source.get(strides.read(signature.positionOf(input))).code())));
        if (spills) {
            code.addStatement("int $L = $L - 1", end, signature.count());
            doNothingIf(end + " < 1");
            code.addStatement("$L $L = $L", stored.type(), first, source.get(0).code());
        }
        block.hoist();
        code.beginControlFlow(strides.header("0", 1, end));
        List<CodeBlock> results = block.results();
        if (spills) {
            code.addStatement(
                    "$L = $L", first, source.get(strides.read(strides.reads())).code());
        }
        for (int i = 0; i < results.size(); i++) {
            store(results.get(i), dest, strides.write(LANES * i));
        }
        code.endControlFlow();
        if (spills) {
            ifInPlace(
                    CodeBlock.of("$L[$L] = $L", source.name(), source.position(strides.reads() + " * " + end), first));
        }
        return code.addStatement("return $L", end).build();
    }

    /** Whether {@link #elementsSideBySide} can do a batch: an element's results take the lanes of its arguments. */
    static boolean fitsSideBySide(KernelSignature signature) {
        return signature.kernel().results().size() == 1
                && signature.kernel().width() == signature.batch().loops().inputsOfPart();
    }

    /** An interleaved batch that loads as many elements as fit in a vector, and shuffles their numbers. */
    CodeBlock elementsSideBySide() {
        Storage source = signature.sources().get(0);
        int width = signature.kernel().width();
        boolean spills = width < LANES;
        String index = variable("i");
        String step = variable("step");
        String last = variable("last");
        String elements = variable("elements");
        VectorBlock block = block(input ->
                widened(CodeBlock.of("$L.rearrange($L)", elements, stored.spread(signature.positionOf(input), width))));
        code.addStatement("int $1L = $2L / $3L * $3L", step, species.length(), width)
                .addStatement(
                        "int $L = $L * $L - $L$L",
                        last,
                        width,
                        signature.count(),
                        species.length(),
                        spills ? " - " + step : "");
        doNothingIf(last + " < 0");
        block.hoist();
        if (spills) {
            code.addStatement("$T $L = $L", stored.vectorClass(), elements, stored.exactly(load(source, "0")));
        }
        code.addStatement("int $L = 0", index).beginControlFlow("for (; $1L <= $2L; $1L += $3L)", index, last, step);
        if (!spills) {
            code.addStatement("$T $L = $L", stored.vectorClass(), elements, stored.exactly(load(source, index)));
        }
        CodeBlock result = block.results().get(0);
        if (spills) {
            code.addStatement("$L = $L", elements, stored.exactly(load(source, index + " + " + step)));
        }
        store(result, dest, index);
        code.endControlFlow();
        if (spills) {
            ifInPlace(intoArray(stored.exactly(CodeBlock.of("$L", elements)), source, index));
        }
        return code.addStatement("return $L / $L", index, width).build();
    }

    private void doNothingIf(String condition) {
        code.beginControlFlow("if ($L)", condition).addStatement("return 0").endControlFlow();
    }

    private void ifInPlace(CodeBlock restore) {
        code.beginControlFlow(
                        "if ($L == $L)", dest.name(), signature.sources().get(0).name())
                .add("// The last store may have spilled over arguments that are yet to be used.\n")
                .addStatement(restore)
                .endControlFlow();
    }

    private CodeBlock widened(CodeBlock vector) {
        return species.converted(stored, vector);
    }

    private CodeBlock load(Storage array, String index) {
        return stored.load(array.name(), array.position(index));
    }

    private void store(CodeBlock vector, Storage array, String index) {
        code.addStatement(intoArray(
                species.type() == stored.type() ? vector : stored.exactly(stored.converted(species, vector)),
                array,
                index));
    }

    private static CodeBlock intoArray(CodeBlock vector, Storage array, String index) {
        return CodeBlock.of("$L.intoArray($L, $L)", vector, array.name(), array.position(index));
    }

    private VectorBlock block(Function<Node.Input, CodeBlock> varying) {
        return new VectorBlock(code, signature, species, names, varying);
    }

    private String variable(String suggestion) {
        return Identifiers.allocate(names, suggestion);
    }
}
