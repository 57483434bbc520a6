package io.refmath.runtime.comparison;

import static io.refmath.runtime.fixture.Precision.DOUBLE;
import static io.refmath.runtime.fixture.Precision.FLOAT;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Precision;
import io.refmath.runtime.oracle.Exact;
import io.refmath.runtime.oracle.FrameMeasure;
import io.refmath.runtime.oracle.FrameOracle;
import io.refmath.runtime.oracle.Headline;
import io.refmath.runtime.oracle.Oracle;
import io.refmath.runtime.oracle.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prints Markdown tables of each library's worst errors. The argument is the number of fresh inputs a function. */
public final class AccuracyReport {
    private AccuracyReport() {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
        System.out.printf("%nWorst error in ulps on the table:%n%n");
        System.out.print(
                table(function -> Table.rowsOf(function.method).stream().map(Table.Row::call)));
        System.out.printf(Locale.ROOT, "%nWorst error in ulps on %,d fresh inputs a function:%n%n", count);
        System.out.print(table(function -> function.freshCalls(count)));
        System.out.printf(Locale.ROOT, "%nWorst error in ulps on %,d inputs a method for every frame:%n%n", count / 10);
        System.out.print(frameTable(count / 10));
    }

    /** Only our own errors, on fewer inputs, since there are many methods and their exact results take long. */
    private static MarkdownTable frameTable(int count) {
        MarkdownTable table = new MarkdownTable("method", List.of("float", "double"));
        for (FrameMethod method : FrameMethod.values()) {
            List<String> figures = Stream.of(Precision.values())
                    .map(precision -> String.format(Locale.ROOT, "%,.1f", worstError(method, precision, count)))
                    .toList();
            table.add(method.toString(), figures);
        }
        return table;
    }

    private static double worstError(FrameMethod method, Precision precision, int count) {
        return method.freshCalls(count)
                .mapToDouble(call -> FrameMeasure.error(
                        method, FrameMethod.result(call, precision), FrameOracle.of(call, precision), precision))
                .max()
                .orElseThrow();
    }

    static MarkdownTable table(Function<Headline, Stream<Call>> calls) {
        List<String> headings = new ArrayList<>();
        entrants(FLOAT).forEach(library -> headings.add(library.label));
        entrants(DOUBLE).forEach(library -> headings.add(library.label + ", double"));
        MarkdownTable table = new MarkdownTable("function", headings);
        for (Headline function : Headline.values()) {
            List<String> figures = Stream.of(Precision.values())
                    .flatMapToDouble(
                            precision -> Arrays.stream(worstErrors(function, precision, calls.apply(function))))
                    .mapToObj(ulps -> String.format(Locale.ROOT, "%,.1f", ulps))
                    .toList();
            table.add(function.method, figures);
        }
        return table;
    }

    private static double[] worstErrors(Headline function, Precision precision, Stream<Call> calls) {
        Task task = new Task(Operation.valueOf(function.name()), precision, false);
        List<? extends Kernel<?, ?>> kernels = entrants(precision).stream()
                .map(library -> library.kernel(task).orElseThrow())
                .toList();
        double[] worst = new double[kernels.size()];
        calls.forEach(call -> {
            Exact exact = Oracle.of(call, precision);
            double[] arguments = call.numbers(precision);
            for (int i = 0; i < worst.length; i++) {
                double[] result = kernels.get(i).apply(new double[16], arguments);
                worst[i] = Math.max(worst[i], function.measure.error(result, exact, precision));
            }
        });
        return worst;
    }

    private static List<Library> entrants(Precision precision) {
        return Library.entrants(new Task(Operation.LOOK_AT, precision, false)).toList();
    }
}
