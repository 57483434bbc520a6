package io.refmath.generator.emit.javadoc;

import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.OptimisedFunction;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Source;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.prose.AngleUnits;
import io.refmath.generator.model.prose.ArrayDescription;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the Javadoc, the report and the summary say of a function, as plain text. */
public final class Wording {
    private static final int MOST_EQUATIONS = 200;
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PLAIN_WORD = Pattern.compile("(a|\\p{Ll}{2,})\\b");

    private static final Pattern CAPITALISED_WORD = Pattern.compile("(A|\\p{Lu}\\p{Ll}+)\\b");

    private Wording() {}

    /** The pages that the binding lists, without those that they call. */
    static List<Source> listed(TypedFunction function) {
        return function.sources().stream().filter(source -> !source.called()).toList();
    }

    public static String purpose(TypedFunction function) {
        if (function.options().summary().isPresent()) {
            return sentence(function.options().summary().get());
        }
        // The last factor of a product is the first to act on a vector.
        String purpose = listed(function).stream()
                .map(source -> purpose(source.page()))
                .reduce((later, earlier) -> earlier + "; then " + uncapitalised(later))
                .orElseThrow();
        String fixed = function.fixed().stream().map(TextPrinter::print).collect(joining(", "));
        return sentence(fixed.isEmpty() ? purpose : purpose + ", with " + fixed);
    }

    private static String purpose(Page page) {
        return page.purpose().isBlank()
                ? "compute " + page.name()
                : page.purpose().replaceFirst("\\.$", "");
    }

    private static String uncapitalised(String words) {
        return CAPITALISED_WORD.matcher(words).lookingAt()
                ? Character.toLowerCase(words.charAt(0)) + words.substring(1)
                : words;
    }

    /** For one page, its opening paragraphs; for a product, the first of each factor's. */
    public static List<String> description(TypedFunction function) {
        List<Source> listed = listed(function);
        if (listed.size() == 1) {
            // A document's purpose is its first paragraph, which need not be said twice.
            String purpose = sentence(purpose(listed.get(0).page()));
            return listed.get(0).introduction().stream()
                    .filter(paragraph -> !sentence(paragraph).equals(purpose))
                    .toList();
        }
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(
                listed.stream().map(source -> source.page().name()).collect(joining(" × ", "It is the product ", ".")));
        listed.forEach(source -> paragraphs.add(source.page().name() + ": "
                + source.introduction().stream()
                        .findFirst()
                        .orElse(sentence(source.page().purpose()))));
        return paragraphs;
    }

    public static String parameter(Parameter parameter) {
        String words = parameter.description().isBlank()
                ? "The page's " + parameter.name() + "."
                : sentence(parameter.description());
        if (parameter.degrees() && !AngleUnits.hasWordDegrees(words)) {
            words += " In degrees.";
        }
        Shape shape = parameter.shape();
        if (!shape.isScalar() && !ArrayDescription.statesLayout(words, shape.size())) {
            words += " " + shape.size() + " values" + (shape.isMatrix() ? ", in column-major order." : ".");
        }
        return parameter.affine()
                ? words + " Its last row is taken to be (" + "0, ".repeat(shape.columns() - 1) + "1), and is not read."
                : words;
    }

    /** The result's own matrix in lines; none if it is not derived from other matrices. */
    static List<String> simplified(OptimisedFunction result) {
        return SimplifiedMatrix.of(result).stream()
                .flatMap(equation -> TextPrinter.block(equation).stream())
                .map(String::stripTrailing)
                .toList();
    }

    /** The equations in lines, under the name of their page if there are several. */
    static List<String> equations(TypedFunction function) {
        List<String> lines = new ArrayList<>();
        for (Source source : function.sources()) {
            boolean titled = function.sources().size() > 1;
            if (titled && !source.equations().isEmpty()) {
                lines.addAll(
                        lines.isEmpty()
                                ? List.of(source.page().name() + ":")
                                : List.of("", source.page().name() + ":"));
            }
            source.equations().stream()
                    .limit(MOST_EQUATIONS)
                    .flatMap(equation -> TextPrinter.block(equation).stream())
                    .forEach(line -> lines.add((titled ? "  " : "") + line.stripTrailing()));
            if (source.equations().size() > MOST_EQUATIONS) {
                lines.add("... and " + (source.equations().size() - MOST_EQUATIONS) + " more");
            }
        }
        return lines;
    }

    /** A sentence for each place where a page's prose, and not a formula, decided a value. */
    public static List<String> assumptions(TypedFunction function) {
        return function.sources().stream()
                .flatMap(source -> source.assumptions().stream()
                        .map(clause -> sentence("On the page " + source.page().name() + ", " + clause)))
                .distinct()
                .toList();
    }

    public static List<String> corrections(TypedFunction function) {
        return function.sources().stream()
                .flatMap(source -> source.corrections().stream()
                        .map(correction -> heading(source, correction) + ": " + change(correction)))
                .toList();
    }

    public static String heading(Source source, Source.Correction correction) {
        return (correction.erratum() ? "Erratum for " : "Amendment to ")
                + source.page().name();
    }

    static String change(Source.Correction correction) {
        return TextPrinter.print(correction.after()) + ". " + sentence(correction.reason());
    }

    /** Each page's name and file, with its copyright line. */
    public static List<String> credits(TypedFunction function) {
        Map<String, List<String>> byCopyright = new LinkedHashMap<>();
        for (Source source : function.sources()) {
            List<String> pages = byCopyright.computeIfAbsent(source.page().copyright(), key -> new ArrayList<>());
            if (!pages.contains(source.page().name())) {
                pages.add(source.page().name());
            }
        }
        List<String> credits = new ArrayList<>();
        byCopyright.forEach((copyright, pages) -> credits.add(("From the page" + (pages.size() > 1 ? "s " : " ")
                        + String.join(", ", pages) + ". " + sentence(copyright))
                .strip()));
        return credits;
    }

    /** The reasons for which arguments can have no answer. */
    public static List<String> failures(OptimisedFunction result) {
        boolean real = result.function().parameters().stream().anyMatch(parameter -> !parameter.integral());
        return result.slow().stream()
                .flatMap(slow -> Stream.of(
                                real
                                        ? Stream.of("an argument is NaN or infinite" + allowedInfinities(slow))
                                        : Stream.<String>empty(),
                                failures(slow),
                                Stream.of("the result is out of range"))
                        .flatMap(Function.identity()))
                .distinct()
                .limit(Limits.FAULTS)
                .toList();
    }

    /** Leaves out "x is zero" where "x <= 0" is there too. */
    private static Stream<String> failures(Kernel.Slow slow) {
        List<String> all = slow.checks().stream().map(Kernel.Check::failure).toList();
        return all.stream()
                .filter(failure -> !failure.endsWith(" is zero")
                        || !all.contains(failure.substring(0, failure.indexOf(' ')) + " <= 0"));
    }

    private static String allowedInfinities(Kernel.Slow slow) {
        String names = String.join(
                " or ", slow.infinite().stream().map(Parameter::name).toList());
        return names.isEmpty() ? "" : " (but " + names + " may be positive infinity, which gives the limit)";
    }

    static String sentence(String words) {
        String text = SPACES.matcher(words.strip()).replaceAll(" ");
        // A sentence that opens with a symbol, such as "x axis" or "fooBar", keeps its case.
        String opened = PLAIN_WORD.matcher(text).lookingAt() ? Identifiers.capitalised(text) : text;
        return opened.isEmpty() || ".!?".indexOf(opened.charAt(opened.length() - 1)) >= 0 ? opened : opened + ".";
    }
}
