package io.refmath.generator.model;

import io.refmath.annotation.Form;
import io.refmath.annotation.NoAnswer;
import io.refmath.annotation.NumberType;
import java.util.List;
import java.util.Optional;

/**
 * The members of a {@link io.refmath.annotation.Bind} that shape its methods, and leave the page's equations alone.
 *
 * @param numbers the types to generate; empty for the default
 * @param forms the forms to generate; empty for the default
 * @param affine the names of the matrix parameters whose last row is taken for granted
 * @param summary the first sentence of the Javadoc, in place of the page's
 * @param jacobian the names of the parameters to differentiate by
 * @param vector whether to generate code for the Vector API as well
 */
public record MethodOptions(
        List<NumberType> numbers,
        List<Form> forms,
        NoAnswer noAnswer,
        List<Setting> affine,
        Optional<String> summary,
        List<Deprecation> deprecations,
        List<Setting> jacobian,
        boolean vector) {

    /** Every member at its default. */
    public static final MethodOptions DEFAULT = new MethodOptions(
            List.of(), List.of(), NoAnswer.REFUSE, List.of(), Optional.empty(), List.of(), List.of(), false);

    /** The same options, with a Jacobian by these parameters. */
    public MethodOptions withJacobian(List<Setting> names) {
        return new MethodOptions(numbers, forms, noAnswer, affine, summary, deprecations, names, vector);
    }

    public boolean includes(NumberType type) {
        return numbers.isEmpty() || numbers.contains(type);
    }

    public boolean includes(Form form) {
        return forms.isEmpty() ? form != Form.ALL_OFFSETS : forms.contains(form);
    }

    /** The values of one {@link io.refmath.annotation.Deprecate}. */
    public record Deprecation(List<Form> forms, String reason) {}
}
