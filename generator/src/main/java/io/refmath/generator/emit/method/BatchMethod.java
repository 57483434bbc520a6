package io.refmath.generator.emit.method;

import com.palantir.javapoet.CodeBlock;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.signature.Overload.Layout;
import io.refmath.generator.emit.signature.Overload.Role;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.emit.syntax.Strides;
import io.refmath.generator.emit.vector.VectorSource;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.model.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the body of a method for many elements: check and compute what they share, in {@code double}, then loop.
 *
 * <p>HotSpot vectorises only short loops that use one index for all their arrays. So over separate arrays there is a
 * loop for each output, and what they share is kept in the last output's array until that is computed. Where there is
 * vector code, it runs first, and the loops do the elements that it leaves.
 */
public final class BatchMethod {
    /** The place of one number of the current element. */
    private record Cell(Storage storage, String index) {
        JavaExpr get() {
            return storage.get(index);
        }
    }

    private final Overload overload;
    private final Kernel.Batch kernel;
    private final SupportMethods support;
    private final VectorSource vectors;
    private final ScalarType computed;
    private final boolean checks;
    private final List<Parameter> varying;
    private final String count;
    private final String index;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Map<Node, JavaExpr> hoisted = new HashMap<>();
    private final Block shared;

    /** The first element for the scalar loops. */
    private String start = "0";

    private BatchMethod(Overload overload, Kernel.Batch kernel, SupportMethods support, VectorSource vectors) {
        this.overload = overload;
        this.kernel = kernel;
        this.support = support;
        this.vectors = vectors;
        this.computed = ScalarType.computedIn(kernel.precision());
        this.checks = overload.member().checks();
        this.varying = overload.varyingParameters();
        this.count = overload.count();
        List<Node> roots = new ArrayList<>(
                checks ? kernel.shared().roots() : kernel.shared().outputs());
        kernel.fallback().ifPresent(fallback -> roots.add(fallback.unnecessary()));
        this.shared = new Block(code, kernel.labels(), roots, ScalarType.DOUBLE, overload.scope(), support);
        this.index = shared.reserve("i");
    }

    public static CodeBlock body(Overload overload, SupportMethods support, VectorSource vectors) {
        return body(overload, overload.member().batch(overload.type().isFloat()), support, vectors);
    }

    private static CodeBlock body(
            Overload overload, Kernel.Batch kernel, SupportMethods support, VectorSource vectors) {
        BatchMethod method = new BatchMethod(overload, kernel, support, vectors);
        if (overload.layout() == Layout.SEPARATE) {
            method.separate();
        } else {
            method.interleaved();
        }
        if (overload.returnsStatus()) {
            method.code.addStatement("return true");
        }
        return method.code.build();
    }

    private void separate() {
        List<Storage> destinations = overload.storages(Role.DESTINATION);
        List<Storage> sources = varying.stream()
                .map(parameter -> overload.storageOf(parameter).orElseThrow())
                .toList();
        Stream.concat(destinations.stream(), sources.stream())
                .forEach(array -> code.addStatement(support.storage().checkCapacity(array, count)));
        if (overload.addressing() == Overload.Addressing.ALL_OFFSETS) {
            refuseOverlaps(destinations, sources);
        }
        hoist();
        runVectorCode(count);
        String header = new Strides(1, 1, index).header(start, 1, count);
        List<Cell> targets =
                destinations.stream().map(array -> new Cell(array, index)).toList();
        List<Cell> reads = sources.stream().map(array -> new Cell(array, index)).toList();
        // With offsets, HotSpot cannot rule out overlap, and vectorises no loop.
        if (!kernel.loops().split()
                || computed != overload.type()
                || overload.addressing() == Overload.Addressing.ALL_OFFSETS) {
            loop(header, kernel.outputs(), targets, reads, Map.of());
            return;
        }
        destinations.stream()
                .flatMap(destination -> sources.stream().map(source -> sameArray(destination, source)))
                .reduce(JavaExpr::or)
                .orElseThrow()
                .beginIf(code);
        loop(header, kernel.outputs(), targets, reads, Map.of());
        code.nextControlFlow("else").add("// Short loops, so that each one vectorises.\n");
        Cell scratch = targets.get(targets.size() - 1);
        Map<Node, JavaExpr> carried = Map.of();
        for (Node carrier : kernel.loops().carriers()) {
            loop(header, List.of(carrier), List.of(scratch), reads, carried);
            carried = Map.of(carrier, scratch.get());
        }
        for (int i = 0; i < targets.size(); i++) {
            loop(header, List.of(kernel.outputs().get(i)), List.of(targets.get(i)), reads, carried);
        }
        code.endControlFlow();
    }

    private void interleaved() {
        Storage destination = overload.destination();
        Storage source = overload.storages(Role.SOURCE).get(0);
        int written = kernel.outputs().size();
        int read =
                varying.stream().mapToInt(parameter -> parameter.shape().size()).sum();
        code.addStatement(support.storage().checkCapacity(destination, written + "L * " + count))
                .addStatement(support.storage().checkCapacity(source, read + "L * " + count));
        code.addStatement(support.storage().checkOverlap(destination, written, source, read, count));
        hoist();
        int parts = kernel.loops().parts();
        runVectorCode(Strides.times(parts, count));
        Strides strides = Strides.of(kernel, index);
        loop(
                strides.header(start, parts, count),
                kernel.outputsOfPart(),
                cells(destination, strides.writes(), strides::write),
                cells(source, strides.reads(), strides::read),
                Map.of());
    }

    private void runVectorCode(String parts) {
        List<JavaExpr> values = kernel.hoisted().stream().map(hoisted::get).toList();
        vectors.headStart(overload, kernel, values, JavaExpr.atom(parts)).ifPresent(done -> {
            start = shared.reserve("done");
            code.addStatement("int $L = $L", start, done.code());
        });
    }

    /** Separate arrays that have offsets may be parts of one array. */
    private void refuseOverlaps(List<Storage> destinations, List<Storage> sources) {
        destinations.forEach(destination -> sources.forEach(
                source -> code.addStatement(support.storage().checkOverlap(destination, 1, source, 1, count))));
    }

    /** Checks the arguments that do not vary, and computes from them the constants of the loop. */
    private void hoist() {
        shared.bindArguments(overload);
        JavaExpr isFloat = JavaExpr.atom(String.valueOf(overload.type().isFloat()));
        ArgumentChecks argumentChecks = new ArgumentChecks(code, overload, isFloat, support);
        if (checks) {
            argumentChecks.write(kernel.shared(), shared);
        }
        kernel.fallback().ifPresent(this::handOver);
        List<JavaExpr> values = shared.values(kernel.shared().outputs());
        List<JavaExpr> inRange = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Node node = kernel.hoisted().get(i);
            String name = shared.reserve(node.is(Op.INPUT) ? entryName(node.input()) : "k" + i);
            hoisted.put(node, JavaExpr.atom(name));
            if (node.op().isCondition()) {
                code.addStatement("boolean $L = $L", name, values.get(i).code());
            } else {
                code.addStatement(
                        "$L $L = $L",
                        computed,
                        name,
                        values.get(i).converted(ScalarType.DOUBLE, computed).code());
                inRange.add(JavaExpr.member(Double.class, "isFinite").call(List.of(JavaExpr.atom(name))));
            }
        }
        if (checks) {
            if (!kernel.shared().inRange().isOne()) {
                inRange.add(shared.condition(kernel.shared().inRange()));
            }
            JavaExpr.all(inRange).ifPresent(argumentChecks::refuseUnless);
        }
    }

    /** Passes the call to a private method with the same parameters, if the shared values are ill-conditioned. */
    private void handOver(Kernel.Fallback fallback) {
        String name = support.method(overload.name() + "InDouble", overload.erasure(), method -> {
            overload.slots().forEach(slot -> method.addParameter(slot.type(), slot.name()));
            method.addJavadoc(
                            "The same batch in {@code double}, for coefficients whose terms would cancel in {@code float}.\n")
                    .returns(overload.returnType())
                    .addCode(body(overload, fallback.batch(), support, vectors));
        });
        JavaExpr call = JavaExpr.call(
                name,
                overload.slots().stream()
                        .map(slot -> JavaExpr.atom(slot.name()))
                        .toList());
        shared.condition(fallback.unnecessary()).not().beginIf(code);
        if (overload.returnsStatus()) {
            code.addStatement("return $L", call.code());
        } else {
            code.addStatement(call.code()).addStatement("return");
        }
        code.endControlFlow();
    }

    /**
     * Writes one loop. It reads all of an element's arguments before it writes any of its results.
     *
     * @param known values that an earlier loop has stored
     */
    private void loop(
            String header, List<Node> outputs, List<Cell> targets, List<Cell> reads, Map<Node, JavaExpr> known) {
        code.beginControlFlow(header);
        Block block = new Block(code, kernel.labels(), outputs, computed, shared.names(), support);
        block.matchVectorCode(overload);
        for (Node node : block.inputs()) {
            Parameter parameter = node.input().parameter();
            if (varying.contains(parameter)) {
                int entry = node.input().index();
                JavaExpr read = reads.get(node.input().positionAmong(varying)).get();
                if (outputs.size() == 1 && computed == overload.type()) {
                    block.bind(node, read);
                } else {
                    block.load(
                            node,
                            parameter.shape().isScalar()
                                    ? "this_" + parameter.name()
                                    : parameter.name() + parameter.shape().subscript(entry),
                            read);
                }
            }
        }
        hoisted.forEach(block::bind);
        known.forEach(block::bind);
        List<JavaExpr> values = block.values(outputs);
        for (int i = 0; i < values.size(); i++) {
            Cell target = targets.get(i);
            code.addStatement(target.storage().set(target.index(), values.get(i).converted(computed, overload.type())));
        }
        code.endControlFlow();
    }

    private static List<Cell> cells(Storage storage, int count, IntFunction<String> index) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Cell(storage, index.apply(i)))
                .toList();
    }

    private static JavaExpr sameArray(Storage a, Storage b) {
        return JavaExpr.atom(a.name()).binary("==", JavaExpr.Level.COMPARISON, JavaExpr.atom(b.name()));
    }

    private static String entryName(Node.Input input) {
        Parameter parameter = input.parameter();
        return parameter.shape().isScalar()
                ? "shared_" + parameter.name()
                : parameter.name() + parameter.shape().subscript(input.index());
    }
}
