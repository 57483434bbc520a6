package io.refmath.generator.emit.javadoc;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.TypeName;
import io.refmath.annotation.NoAnswer;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.signature.Overload.Addressing;
import io.refmath.generator.emit.signature.Overload.Layout;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.emit.template.Escapes;
import io.refmath.generator.emit.template.Templates;
import io.refmath.generator.ir.Counts;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.TypedFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the comment of a public method from its pages. */
public final class MethodJavadoc {
    private static final int WIDTH = 92;

    /** Stands for a space at which a line must not break. */
    private static final char UNBROKEN = '\u0001';

    /**
     * The variables of {@code method.vm}. Text is escaped already.
     *
     * @param equations the pages' own; none in an overload, which links to the simplest form for them
     * @param simplified the matrix of a derived method
     */
    public record Variables(
            String purpose,
            String action,
            List<String> description,
            List<String> equations,
            List<String> simplified,
            List<String> notes,
            List<Tag> tags) {}

    /** A block tag, such as {@code @param}, less its at sign. */
    public record Tag(String name, String text) {}

    private final Overload overload;
    private final OptimisedFunction result;
    private final TypedFunction function;

    private MethodJavadoc(Overload overload) {
        this.overload = overload;
        this.result = overload.result();
        this.function = overload.function();
    }

    public static String of(Overload overload) {
        return wrapped(Templates.fill("method.vm", new MethodJavadoc(overload).variables()));
    }

    private Variables variables() {
        boolean full = overload.equals(simplest());
        boolean inverse = result.kind() == OptimisedFunction.Kind.INVERSE;
        List<String> notes = new ArrayList<>();
        if (full) {
            notes.addAll(escaped(Wording.assumptions(function)));
            notes.addAll(escaped(Wording.corrections(function)));
            notes.add(Escapes.javadoc("It takes "
                    + Counts.of(result.fast(overload.type().isFloat()).outputs())
                    + (result.slow().isPresent() ? ", besides the checks." : ".")));
            notes.addAll(escaped(Wording.credits(function)));
        }
        if (function.options().noAnswer() == NoAnswer.UNCHECKED) {
            notes.add(0, "It checks no value: NaN and infinity pass through.");
        }
        if (overload.givesNaN() && result.slow().isPresent()) {
            notes.add(
                    0, Escapes.javadoc("The result is NaN if " + String.join(", or ", Wording.failures(result)) + "."));
        }
        List<String> simplified = full ? Wording.simplified(result) : List.of();
        if (result.kind().hasJacobian()) {
            return new Variables(
                    JacobianWording.purpose(result, link(original()), Escapes::javadoc),
                    full ? "" : "See " + link(simplest()) + " for its rows and columns.",
                    full ? escaped(JacobianWording.description(function)) : List.of(),
                    List.of(),
                    escaped(simplified),
                    notes,
                    tags());
        }

        return new Variables(
                summary(),
                (action() + (full || overload.multiplies() ? "" : " See " + link(simplest()) + " for the equations."))
                        .strip(),
                full && !inverse ? escaped(Wording.description(function)) : List.of(),
                full && (!inverse || simplified.isEmpty()) ? escaped(Wording.equations(function)) : List.of(),
                escaped(simplified),
                notes,
                tags());
    }

    /** The first sentence, which is all that a list of methods shows. */
    private String summary() {
        if (result.kind() == OptimisedFunction.Kind.INVERSE) {
            return "The inverse of " + link(original()) + ", in closed form.";
        }
        if (overload.multiplies()) {
            return "Multiply {@code " + overload.destination().name() + "} on the right by the matrix of "
                    + link(simplest()) + ".";
        }
        String purpose = Escapes.javadoc(Wording.purpose(function));
        return overload.isBatch() ? purpose.replaceFirst("\\.$", "") + ", for many elements at once." : purpose;
    }

    private String action() {
        String what = "the " + Escapes.javadoc(result.shape().toString())
                + (function.resultNames().isEmpty()
                        ? ""
                        : Escapes.javadoc(" (" + String.join(", ", function.resultNames()) + ")"));
        if (overload.returnsResult()) {
            return "";
        }
        if (overload.isBatch()) {
            return result.checks()
                    ? "One that has no answer, or overflows on the way to it, gets NaN or infinity, and does not stop the others."
                    : "";
        }
        return overload.multiplies()
                ? ""
                : "Stores " + what + " in {@code " + overload.destination().name() + "}.";
    }

    private List<Tag> tags() {
        List<Tag> tags = new ArrayList<>();
        overload.slots().forEach(slot -> tags.add(new Tag("param", slot.name() + " " + describe(slot))));
        String failures = Escapes.javadoc(String.join(", or ", Wording.failures(result)));
        String shared = "the arguments that all elements share have no answer";
        String cause = overload.isBatch() && !failures.isEmpty() ? shared : failures;
        String untouched = overload.returnsResult() ? "" : "; nothing is written then";
        if (overload.returnsStatus()) {
            tags.add(new Tag(
                    "return",
                    cause.isEmpty() ? "{@code true}" : "{@code true}, or {@code false} if " + cause + untouched));
        } else if (!overload.returnType().equals(TypeName.VOID)) {
            tags.add(new Tag(
                    "return",
                    overload.returnsResult()
                            ? "the result"
                            : "{@code " + overload.destination().name() + "}"));
        }
        if (!overload.returnsStatus() && !overload.givesNaN() && !cause.isEmpty()) {
            tags.add(new Tag("throws", "IllegalArgumentException if " + cause + untouched));
        }
        if (overload.layout() == Layout.INTERLEAVED
                || (overload.isBatch() && overload.addressing() == Addressing.ALL_OFFSETS)) {
            tags.add(new Tag("throws", "IllegalArgumentException if results would overwrite elements not yet read"));
        }
        if (!overload.returnsResult()) {
            tags.add(new Tag(
                    "throws",
                    "IndexOutOfBoundsException if "
                            + (overload.addressing() == Addressing.BUFFER ? "the buffer or " : "")
                            + "an array is too short" + untouched));
        }
        siblings().forEach(sibling -> tags.add(new Tag("see", "#" + sibling.erasure())));
        overload.deprecation()
                .ifPresent(reason -> tags.add(new Tag("deprecated", Escapes.javadoc(Wording.sentence(reason)))));
        return tags;
    }

    private String describe(Overload.Slot slot) {
        if (slot.role() == Overload.Role.DESTINATION && result.kind().hasJacobian()) {
            return describeJacobianDestination(slot.storage().orElseThrow());
        }
        return switch (slot.role()) {
            case DESTINATION ->
                switch (overload.layout()) {
                    case SEPARATE -> "Receives this result for each element. It may be one of the arguments.";
                    case INTERLEAVED -> "Receives " + count(result.shape()) + " for each element.";
                    default ->
                        (overload.multiplies() ? "The matrix to change: " : "Receives ") + values(result.shape());
                };
            case OFFSET ->
                "The index of the first value in {@code "
                        + slot.storage().orElseThrow().name() + "}.";
            case SOURCE ->
                slot.parameter().isPresent()
                        ? Escapes.javadoc(Wording.parameter(slot.parameter().get()))
                                + " One after another, for each element."
                        : "Holds "
                                + Escapes.javadoc(function.parameters().stream()
                                        .filter(overload::varies)
                                        .map(Parameter::name)
                                        .collect(joining(", ")))
                                + " for each element.";
            case COUNT -> "The number of elements.";
            case ARGUMENT ->
                Escapes.javadoc(Wording.parameter(slot.parameter().orElseThrow()))
                        + (overload.varies(slot.parameter().orElseThrow()) ? " One for each element." : "");
        };
    }

    private String describeJacobianDestination(Storage destination) {
        boolean value = overload.receivesValue(destination);
        Shape shape = value ? function.result().shape() : function.jacobianShape();
        return "Receives the " + (value ? "result: " : "Jacobian: ") + values(shape)
                + (value ? " It must not overlap the Jacobian." : "");
    }

    /** The end of a sentence on what a destination holds. */
    private String values(Shape shape) {
        return count(shape)
                + (overload.addressing() == Addressing.BUFFER ? ", at its position, which does not move." : ".");
    }

    private static String count(Shape shape) {
        return shape.size()
                + (shape.isScalar() ? " value" : " values")
                + (shape.isMatrix() ? " in column-major order" : "");
    }

    /** The methods of other names in the same family, each in the form most like this one. */
    private Stream<Overload> siblings() {
        Stream<Overload> singles = sameType()
                .filter(other -> !overload.isBatch() && !other.isBatch())
                .filter(other -> other.addressing() == overload.addressing()
                        && !other.name().equals(overload.name()));
        Stream<Overload> batch = sameType()
                .filter(other -> result.hasBatch() && overload.layout() != Layout.INTERLEAVED)
                .filter(other -> other.layout() == Layout.INTERLEAVED)
                .limit(1);
        return Stream.concat(singles, batch).filter(other -> other.deprecation().isEmpty());
    }

    /** The first method of the same result and type, which is the simplest and has the full comment. */
    private Overload simplest() {
        return sameType()
                .filter(other -> other.result().kind() == result.kind())
                .findFirst()
                .orElseThrow();
    }

    /** For a method of a derived function, the like method of the bound one, if it has one. */
    private Overload original() {
        return sameType()
                .filter(other -> other.member().kind() == OptimisedFunction.Kind.VALUE
                        && other.addressing() == overload.addressing())
                .findFirst()
                .orElseGet(() -> overload.family().widest(overload.family().value()));
    }

    private Stream<Overload> sameType() {
        return overload.family().overloads().stream().filter(other -> other.type() == overload.type());
    }

    private static String link(Overload target) {
        return "{@link #" + target.erasure() + " " + target.name() + "}";
    }

    private static List<String> escaped(List<String> texts) {
        return texts.stream().map(Escapes::javadoc).toList();
    }

    /** Breaks long lines at spaces, except in the equations. The lines of a block tag hang. */
    static String wrapped(String comment) {
        StringBuilder out = new StringBuilder();
        boolean verbatim = false;
        for (String line : comment.lines().toList()) {
            verbatim = line.equals("<pre>") || (verbatim && !line.equals("</pre>"));
            String hang = line.startsWith("@") ? "    " : "";
            String rest = line.stripTrailing()
                    .replace("{@code ", "{@code" + UNBROKEN)
                    .replace("{@link ", "{@link" + UNBROKEN);
            while (!verbatim && rest.length() > WIDTH && rest.indexOf(' ', hang.length() + 1) > 0) {
                int space = Math.max(rest.lastIndexOf(' ', WIDTH), rest.indexOf(' ', hang.length() + 1));
                out.append(rest, 0, space).append('\n');
                rest = hang + rest.substring(space + 1);
            }
            out.append(rest).append('\n');
        }
        return out.toString().replace(UNBROKEN, ' ');
    }
}
