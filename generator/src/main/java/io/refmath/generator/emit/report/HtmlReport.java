package io.refmath.generator.emit.report;

import com.palantir.javapoet.NameAllocator;
import io.refmath.generator.emit.javadoc.JacobianWording;
import io.refmath.generator.emit.javadoc.SimplifiedMatrix;
import io.refmath.generator.emit.javadoc.Wording;
import io.refmath.generator.emit.signature.Family;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.source.ClassSource;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.template.Escapes;
import io.refmath.generator.emit.template.Templates;
import io.refmath.generator.ir.Counts;
import io.refmath.generator.ir.OptimisedFunction;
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
public final class HtmlReport {
    /** The page. All text in these records is escaped already. */
    public record Variables(String title, int samples, List<Chapter> chapters) {}

    /** A generated class, with its methods in alphabetical order. */
    public record Chapter(String name, List<Entry> entries) {}

    /**
     * One function, or one that is derived from it.
     *
     * @param simplified the matrix of a derived method, as MathML
     * @param drawings one for a 4×4 transform, and otherwise none
     */
    public record Entry(
            String id,
            String name,
            String purpose,
            List<String> description,
            List<Argument> arguments,
            List<String> simplified,
            List<Equations> pages,
            List<String> assumptions,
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

    private HtmlReport() {}

    public static String of(String title, List<ClassSource> classes) {
        HtmlReport report = new HtmlReport();
        List<Chapter> chapters = classes.stream().map(report::chapter).toList();
        return Templates.fill("report.vm", new Variables(Escapes.html(title), Measurement.SAMPLES, chapters));
    }

    private Chapter chapter(ClassSource generated) {
        Measurement measurement = new Measurement(generated);
        List<Entry> entries = generated.families().stream()
                .flatMap(family ->
                        family.results().stream().map(result -> entry(family, result, generated, measurement)))
                .sorted(Comparator.comparing(Entry::name))
                .toList();
        return new Chapter(Escapes.html(generated.request().qualifiedName()), entries);
    }

    private Entry entry(Family family, OptimisedFunction result, ClassSource generated, Measurement measurement) {
        TypedFunction function = result.function();
        List<Overload> overloads = family.overloads(result);
        // The plain form may do no more than call the one with an offset.
        Overload shown = family.withOffset(overloads.get(0)).orElse(overloads.get(0));
        Optional<Cube> cube = result.isTransform() && result.shape().equals(new Shape(4, 4))
                ? Cube.transformedBy(family.widest(result), measurement)
                : Optional.empty();
        return new Entry(
                Identifiers.allocate(ids, result.name()),
                result.name(),
                Escapes.html(purpose(result)),
                escaped(description(result)),
                function.parameters().stream()
                        .map(p -> new Argument(
                                Escapes.html(Identifiers.of(p.name())), Escapes.html(Wording.parameter(p))))
                        .toList(),
                SimplifiedMatrix.of(result).stream().map(MathMlPrinter::print).toList(),
                function.sources().stream()
                        .filter(source -> !source.equations().isEmpty())
                        .map(source -> new Equations(
                                Escapes.html(source.page().name()),
                                source.equations().stream()
                                        .map(MathMlPrinter::print)
                                        .toList()))
                        .toList(),
                escaped(Wording.assumptions(function)),
                function.sources().stream().flatMap(HtmlReport::changes).toList(),
                escaped(Wording.failures(result)),
                List.of(
                        new Cost(
                                result.kind().hasJacobian() ? "the value alone, as written" : "as written",
                                Counts.asWritten(result)),
                        new Cost("optimised", Counts.of(result.fast(true).outputs()))),
                errors(family, result, measurement),
                cube.map(found -> Drawing.of(found, function)).stream().toList(),
                escaped(overloads.stream().map(Overload::signature).toList()),
                Escapes.html(generated.textOf(shown)),
                escaped(Wording.credits(function)));
    }

    private static String purpose(OptimisedFunction result) {
        return switch (result.kind()) {
            case VALUE, PRODUCT -> Wording.purpose(result.function());
            case INVERSE -> "The inverse of " + result.function().name() + ", in closed form.";
            case JACOBIAN, WITH_JACOBIAN -> JacobianWording.purpose(result);
        };
    }

    private static List<String> description(OptimisedFunction result) {
        return switch (result.kind()) {
            case VALUE, PRODUCT -> Wording.description(result.function());
            case INVERSE -> List.of();
            case JACOBIAN, WITH_JACOBIAN -> JacobianWording.description(result.function());
        };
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

    private static List<Accuracy> errors(Family family, OptimisedFunction result, Measurement measurement) {
        List<Samples.Sample> samples = Samples.inside(result.function(), Measurement.SAMPLES);
        return family.overloads(result).stream()
                .map(Overload::type)
                .distinct()
                .map(type -> family.simplest(result, type))
                .map(overload -> new Accuracy(
                        overload.type().toString(),
                        measurement
                                .worstError(overload, samples)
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
