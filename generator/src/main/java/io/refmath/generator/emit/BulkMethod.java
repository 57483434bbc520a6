package io.refmath.generator.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Node;
import io.refmath.generator.model.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the body of a method for many elements: check and compute what they share, in {@code double}, then loop.
 *
 * <p>HotSpot vectorises only short loops that use one index for all their arrays. So over separate arrays there is a
 * loop for each output, and the factor that they share waits in the last output's array until that one's turn comes.
 */
final class BulkMethod {
    private final Form form;
    private final Kernel.Batch kernel;
    private final Support support;
    private final boolean inFloat;
    private final List<Parameter> varying;
    private final List<String> destinations;
    private final String count;
    private final String index;
    private final CodeBlock.Builder code = CodeBlock.builder();
    private final Map<Node, Phrase> hoisted = new HashMap<>();
    private final Body shared;

    private BulkMethod(Form form, Support support) {
        Variant variant = form.variant;
        this.form = form;
        this.kernel = variant.bulk(form.single);
        this.support = support;
        this.inFloat = kernel.precision().computesFloat();
        this.varying =
                variant.function().parameters().stream().filter(form::varies).toList();
        this.destinations = form.named(Form.Role.DESTINATION);
        this.count = form.only(Form.Role.COUNT);
        List<Node> roots =
                variant.checks() ? kernel.shared().roots() : kernel.shared().outputs();
        this.shared = new Body(code, kernel.labels(), roots, false, form.names, support);
        this.index = shared.reserve("i");
    }

    static CodeBlock body(Form form, Support support) {
        BulkMethod method = new BulkMethod(form, support);
        method.checkRoom();
        method.hoist();
        if (form.layout == Form.Layout.SEPARATE) {
            method.separate();
        } else {
            method.interleaved();
        }
        if (form.returnsStatus()) {
            method.code.addStatement("return true");
        }
        return method.code.build();
    }

    private void checkRoom() {
        String check = support.stores.checkRoom();
        if (form.layout == Form.Layout.SEPARATE) {
            Stream.concat(destinations.stream(), sources().stream())
                    .forEach(array -> code.addStatement("$L($L.length, 0, $L)", check, array, count));
            return;
        }
        String destination = destinations.get(0);
        String source = form.only(Form.Role.SOURCE);
        String offset = form.only(Form.Role.OFFSET);
        String from = form.only(Form.Role.SOURCE_OFFSET);
        int written = kernel.outputs().size();
        int read = varying.size();
        code.addStatement("$L($L.length, $L, $LL * $L)", check, destination, offset, written, count)
                .addStatement("$L($L.length, $L, $LL * $L)", check, source, from, read, count);
        // Writing gains on reading only where a result is longer than its arguments.
        String ahead = written > read ? offset + " + " + (written - read) + " * (" + count + " - 1)" : offset;
        String overlap = destination + " == " + source + " && " + count + " > 1 && " + ahead + " > " + from + Java.WRAP
                + "&& " + offset + " < " + from + " + " + read + " * " + count;
        code.add("$[if ($L) {\n$]", Java.code(overlap))
                .indent()
                .addStatement(
                        "throw new $T($S)",
                        IllegalArgumentException.class,
                        "the results would overwrite elements not yet read")
                .endControlFlow();
    }

    private void hoist() {
        form.bindArguments(shared, false);
        Checks checks = new Checks(code, form, String.valueOf(form.single), support);
        if (form.variant.checks()) {
            checks.write(kernel.shared(), shared);
        }
        List<Phrase> values = shared.values(kernel.shared().outputs());
        List<Phrase> inRange = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Node node = kernel.hoisted().get(i);
            String name = shared.reserve("k" + i);
            boolean condition = node.op().isCondition();
            Phrase value = inFloat && !condition ? values.get(i).narrowed() : values.get(i);
            code.addStatement(
                    Java.code((condition ? "boolean " : inFloat ? "float " : "double ") + name + " = " + value.text()));
            hoisted.put(node, Phrase.atom(name));
            if (!condition) {
                inRange.add(Phrase.atom("Double.isFinite(" + name + ")"));
            }
        }
        if (form.variant.checks()) {
            if (!kernel.shared().inRange().isOne()) {
                inRange.add(shared.condition(kernel.shared().inRange()));
            }
            inRange.stream()
                    .reduce((a, b) -> a.with("&&", Phrase.Binding.AND, b))
                    .ifPresent(checks::refuseUnless);
        }
    }

    private void separate() {
        List<String> targets = destinations.stream().map(this::element).toList();
        List<String> reads = sources().stream().map(this::element).toList();
        if (kernel.carrier().isEmpty() || inFloat != form.single) {
            loop(kernel.outputs(), targets, reads, Map.of());
            return;
        }
        String inPlace = destinations.stream()
                .flatMap(destination -> sources().stream().map(source -> destination + " == " + source))
                .collect(joining(Java.WRAP + "|| "));
        code.add("$[if ($L) {\n$]", Java.code(inPlace)).indent();
        loop(kernel.outputs(), targets, reads, Map.of());
        code.nextControlFlow("else").add("// Short loops, so that each one vectorises.\n");
        Node carrier = kernel.carrier().get();
        String waiting = targets.get(targets.size() - 1);
        loop(List.of(carrier), List.of(waiting), reads, Map.of());
        for (int i = 0; i < targets.size(); i++) {
            loop(
                    List.of(kernel.outputs().get(i)),
                    List.of(targets.get(i)),
                    reads,
                    Map.of(carrier, Phrase.atom(waiting)));
        }
        code.endControlFlow();
    }

    private void interleaved() {
        loop(
                kernel.outputs(),
                strided(
                        destinations.get(0),
                        form.only(Form.Role.OFFSET),
                        kernel.outputs().size()),
                strided(form.only(Form.Role.SOURCE), form.only(Form.Role.SOURCE_OFFSET), varying.size()),
                Map.of());
    }

    /** Every argument of an element is read before any of its results is written. */
    private void loop(List<Node> outputs, List<String> targets, List<String> reads, Map<Node, Phrase> known) {
        code.beginControlFlow("for (int $1L = 0; $1L < $2L; $1L++)", index, count);
        Body body = new Body(code, kernel.labels(), outputs, inFloat, shared.names(), support);
        for (Node node : body.inputs()) {
            int position = varying.indexOf(node.input().parameter());
            if (position >= 0 && outputs.size() == 1 && inFloat == form.single) {
                body.bind(node, Phrase.atom(reads.get(position)));
            } else if (position >= 0) {
                body.load(node, "this_" + node.input().parameter().name(), reads.get(position));
            }
        }
        hoisted.forEach(body::bind);
        known.forEach(body::bind);
        List<Phrase> values = body.values(outputs);
        for (int i = 0; i < values.size(); i++) {
            Phrase value = form.single && !inFloat ? values.get(i).narrowed() : values.get(i);
            code.addStatement(Java.code(targets.get(i) + " = " + value.text()));
        }
        code.endControlFlow();
    }

    private List<String> sources() {
        return varying.stream().map(form.names::get).toList();
    }

    private String element(String array) {
        return array + "[" + index + "]";
    }

    private List<String> strided(String array, String offset, int stride) {
        String first = offset + " + " + (stride == 1 ? "" : stride + " * ") + index;
        return IntStream.range(0, stride)
                .mapToObj(i -> array + "[" + Storage.at(first, i) + "]")
                .toList();
    }
}
