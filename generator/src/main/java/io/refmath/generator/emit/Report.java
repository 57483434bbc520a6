package io.refmath.generator.emit;

import com.palantir.javapoet.NameAllocator;
import io.refmath.generator.ir.Counts;
import io.refmath.generator.math.MathMlPrinter;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Source;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Samples;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes one self-contained HTML page about generated classes. The records are the variables of {@code report.vm}. */
public final class Report {
    /** The page. All text in these records is escaped already. */
    public record Variables(String title, int samples, List<Chapter> chapters) {}

    /** A generated class, with its methods in alphabetical order. */
    public record Chapter(String name, List<Entry> entries) {}

    /**
     * One function, or its inverse.
     *
     * @param drawings one for a 4×4 transform, and otherwise none
     */
    public record Entry(
            String id,
            String name,
            String purpose,
            List<String> description,
            List<Argument> arguments,
            List<Equations> pages,
            List<Change> changes,
            List<String> failures,
            List<Cost> costs,
            List<Accuracy> errors,
            List<Drawing> drawings,
            List<String> signatures,
            String code,
            List<String> credits) {}

    /** A parameter. */
    public record Argument(String name, String description) {}

    /** One page's equations, as MathML. */
    public record Equations(String page, List<String> formulas) {}

    /** An erratum or an amendment, with MathML for before, if there is any, and after. */
    public record Change(String heading, String before, String after, boolean refines, String reason) {}

    /** A row of operation counts. */
    public record Cost(String stage, Counts counts) {}

    /** The worst error of one type. */
    public record Accuracy(String type, String ulps) {}

    private final NameAllocator ids = new NameAllocator();

    private Report() {}

    public static String of(String title, List<GeneratedClass> classes) {
        Report report = new Report();
        List<Chapter> chapters = classes.stream().map(report::chapter).toList();
        return Templates.fill("report.vm", new Variables(Escapes.html(title), Measurement.SAMPLES, chapters));
    }

    private Chapter chapter(GeneratedClass generated) {
        Measurement measurement = new Measurement(generated);
        List<Entry> entries = generated.families().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Variant::name))
                .map(variant -> entry(variant, generated, measurement))
                .toList();
        return new Chapter(Escapes.html(generated.qualifiedName()), entries);
    }

    private Entry entry(Variant variant, GeneratedClass generated, Measurement measurement) {
        TypedFunction function = variant.function();
        List<Form> forms = variant.forms();
        Form shown = forms.stream()
                .filter(form -> form.layout != Form.Layout.ARRAY)
                .findFirst()
                .orElseThrow();
        Optional<Cube> cube =
                variant.shape().equals(new Shape(4, 4)) ? Cube.transformedBy(variant, measurement) : Optional.empty();
        return new Entry(
                Java.allocate(ids, variant.name()),
                variant.name(),
                Escapes.html(
                        variant.inverse()
                                ? "The inverse of " + function.name() + ", whose equations these are."
                                : Wording.purpose(function)),
                variant.inverse() ? List.of() : escaped(Wording.description(function)),
                function.parameters().stream()
                        .map(p -> new Argument(
                                Escapes.html(Java.identifier(p.name())), Escapes.html(Wording.parameter(p))))
                        .toList(),
                function.sources().stream()
                        .filter(source -> !source.equations().isEmpty())
                        .map(source -> new Equations(
                                Escapes.html(source.page().name()),
                                source.equations().stream()
                                        .map(MathMlPrinter::print)
                                        .toList()))
                        .toList(),
                function.sources().stream().flatMap(Report::changes).toList(),
                escaped(Wording.failures(variant)),
                List.of(
                        new Cost("as written", Counts.asWritten(variant.optimised())),
                        new Cost("optimised", Counts.of(variant.kernel(true).outputs()))),
                errors(variant, measurement),
                cube.map(found -> Drawing.of(found, function)).stream().toList(),
                escaped(forms.stream().map(Form::signature).toList()),
                Escapes.html(generated.sourceOf(shown)),
                escaped(Wording.credits(function)));
    }

    private static Stream<Change> changes(Source source) {
        return source.corrections().stream()
                .map(correction -> new Change(
                        Escapes.html(Wording.heading(source, correction)),
                        correction.before().map(MathMlPrinter::print).orElse(""),
                        MathMlPrinter.print(correction.after()),
                        correction.refines(),
                        Escapes.html(correction.reason())));
    }

    private static List<Accuracy> errors(Variant variant, Measurement measurement) {
        List<Samples.Sample> samples = Samples.inside(variant.function(), Measurement.SAMPLES);
        return variant.forms().stream()
                .filter(form -> form.isPlain() && !form.multiply)
                .map(form -> new Accuracy(
                        form.single ? "float" : "double",
                        measurement
                                .worstError(form, samples)
                                .map(ulps -> ulps.isInfinite()
                                        ? "a sample was refused"
                                        : String.format(Locale.ROOT, "%.1f ulps", ulps))
                                .orElse("no sample has an answer")))
                .toList();
    }

    private static List<String> escaped(List<String> texts) {
        return texts.stream().map(Escapes::html).toList();
    }
}
