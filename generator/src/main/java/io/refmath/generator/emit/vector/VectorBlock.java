package io.refmath.generator.emit.vector;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.ir.VectorKernel;
import io.refmath.generator.ir.VectorKernel.Blend;
import io.refmath.generator.ir.VectorKernel.Broadcast;
import io.refmath.generator.ir.VectorKernel.Instruction;
import io.refmath.generator.ir.VectorKernel.Lanewise;
import io.refmath.generator.ir.VectorKernel.Load;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The statements that compute a vector kernel. A vector gets a variable if it is used twice, is a result or a batch's
 * input, or is made before the loop.
 *
 * <p>Operations are written {@code a.lanewise(ADD, b)}. With {@code a.add(b)}, HotSpot would take the class of {@code a}
 * from a profile that the whole program shares, and Java 17 puts vectors on the heap once that has seen two sizes.
 * For the same reason, a vector that gets a variable is cast to its exact class.
 */
final class VectorBlock {
    private final CodeBlock.Builder code;
    private final KernelSignature signature;
    private final VectorKernel kernel;
    private final Species species;
    private final NameAllocator names;
    private final Map<Integer, String> variables = new HashMap<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();
    private final List<Integer> uses;

    /** Writes the vector of an input that differs from one element to the next. */
    private final Function<Node.Input, CodeBlock> varying;

    VectorBlock(
            CodeBlock.Builder code,
            KernelSignature signature,
            Species species,
            NameAllocator names,
            Function<Node.Input, CodeBlock> varying) {
        this.code = code;
        this.signature = signature;
        this.kernel = signature.kernel();
        this.species = species;
        this.names = names;
        this.varying = varying;
        this.uses = Stream.concat(
                        kernel.instructions().stream().flatMap(each -> each.operands().stream()),
                        kernel.results().stream())
                .toList();
    }

    /** Declares the vectors that are the same for every element. */
    void hoist() {
        Set<Integer> perElement = kernel.dependingOn(signature::varies);
        Stream.concat(perElement.stream().flatMap(i -> instruction(i).operands().stream()), kernel.results().stream())
                .filter(i -> !perElement.contains(i))
                .sorted()
                .forEach(this::variable);
    }

    /** Declares the results, and gives for each the vector to store. */
    List<CodeBlock> results() {
        IntStream.range(0, kernel.instructions().size())
                .filter(i -> Collections.frequency(uses, i) > 1 || isElementsInput(i))
                .forEach(this::variable);
        return kernel.results().stream()
                .map(result -> CodeBlock.of("$L", variable(result)))
                .toList();
    }

    private boolean isElementsInput(int index) {
        return signature.overload().isBatch()
                && instruction(index) instanceof Broadcast broadcast
                && signature.varies(broadcast.value());
    }

    private String variable(int index) {
        String name = variables.get(index);
        if (name == null) {
            CodeBlock value = species.exactly(write(instruction(index)));
            name = Identifiers.allocate(names, Identifiers.of(nameOf(index)));
            code.addStatement("$T $L = $L", species.vectorClass(), name, value);
            variables.put(index, name);
        }
        return name;
    }

    private CodeBlock operand(int index) {
        return variables.containsKey(index) || Collections.frequency(uses, index) > 1
                ? CodeBlock.of("$L", variable(index))
                : write(instruction(index));
    }

    private CodeBlock write(Instruction instruction) {
        if (instruction instanceof Lanewise lanewise) {
            List<Integer> operands = lanewise.operands();
            CodeBlock.Builder call = CodeBlock.builder()
                    .add(operand(operands.get(0)))
                    .add("$Z.lanewise($T." + lanewise.operator(), Species.api("VectorOperators"));
            operands.stream().skip(1).forEach(second -> call.add(", $L", operand(second)));
            return call.add(")").build();
        }
        if (instruction instanceof Blend blend) {
            String mask = species.mask(blend.lanes(), kernel.width());
            return CodeBlock.of("$L$Z.blend($L, $L)", operand(blend.base()), operand(blend.other()), mask);
        }
        if (instruction instanceof Load load) {
            Storage array = signature.arrayOf(load.first().parameter());
            return species.load(
                    array.name(), array.position(String.valueOf(load.first().index())));
        }
        Node value = ((Broadcast) instruction).value();
        if (value.is(Op.CONSTANT)) {
            JavaExpr literal = JavaExpr.literal(value.value().doubleValue(), species.type());
            return species.broadcast(literal.widenedTo(species.type()).code());
        }
        return signature.varies(value)
                ? varying.apply(value.input())
                : species.broadcast(signature.scalar(value).code());
    }

    private String nameOf(int index) {
        Instruction instruction = instruction(index);
        if (kernel.results().contains(index)) {
            return kernel.results().size() == 1 ? "result" : numbered("result");
        }
        if (instruction instanceof Load load) {
            int first = load.first().index();
            return load.first().parameter().name() + first + "_to" + (first + VectorKernel.LANES - 1);
        }
        if (instruction instanceof Broadcast broadcast) {
            Node value = broadcast.value();
            if (value.is(Op.CONSTANT)) {
                return value.isZero() ? "zero" : value.isOne() ? "one" : numbered("constant");
            }
            return "all_" + signature.nameOf(value);
        }
        if (instruction instanceof Lanewise lanewise) {
            return lanewise.name().orElseGet(() -> numbered("v"));
        }
        return numbered("blended");
    }

    private String numbered(String stem) {
        return stem + timesNamed.merge(stem, 1, Integer::sum);
    }

    private Instruction instruction(int index) {
        return kernel.instructions().get(index);
    }
}
