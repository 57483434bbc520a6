package io.refmath.generator.derivatives;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * A nonlinear regression problem of NIST's Statistical Reference Datasets.
 *
 * @param starts the two starting points
 * @param certifiedSquares the residual sum of squares at the certified coefficients
 * @param predictors the one or two values of x for each observation
 */
record NistProblem(
        String name,
        List<double[]> starts,
        double[] certified,
        double certifiedSquares,
        List<double[]> predictors,
        double[] responses) {
    private static final int FIRST_DATA_LINE = 61;
    private static final int MAX_EVALUATIONS = 10_000;
    private static final double TOLERANCE = 1e-15;

    /** A model with its derivatives. */
    interface Model {
        /** Returns the value, and stores the derivatives by the coefficients b. */
        double evaluate(double[] x, double[] b, double[] gradient);
    }

    static NistProblem read(Path file) {
        List<String> lines;
        try {
            lines = Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<double[]> coefficients = lines.stream()
                .filter(line -> line.matches("\\s*b\\d+\\s*=.*"))
                .map(line -> numbers(line.substring(line.indexOf('=') + 1)))
                .toList();
        List<double[]> data = lines.stream()
                .skip(FIRST_DATA_LINE - 1)
                .filter(line -> !line.isBlank())
                .map(NistProblem::numbers)
                .toList();
        boolean logarithmic = lines.stream().anyMatch(line -> line.contains("log[y] ="));
        String squares = lines.stream()
                .filter(line -> line.startsWith("Residual Sum of Squares:"))
                .findFirst()
                .orElseThrow();
        String name = file.getFileName().toString().replace(".dat", "");
        double[] certified = column(coefficients, 2);
        if (name.equals("Roszman1") && certified[0] > 1) {
            // Some copies add 1 to b1, to suit atan2. With the file's own arctan, that misses its sum of squares.
            certified[0] -= 1;
        }
        return new NistProblem(
                name,
                List.of(column(coefficients, 0), column(coefficients, 1)),
                certified,
                numbers(squares.substring(squares.indexOf(':') + 1))[0],
                data.stream().map(row -> Arrays.copyOfRange(row, 1, row.length)).toList(),
                Arrays.stream(column(data, 0))
                        .map(y -> logarithmic ? Math.log(y) : y)
                        .toArray());
    }

    /** Fits by Levenberg–Marquardt, and gives the correct digits of the worst coefficient; 0 if the solver gives up. */
    double digitsReached(Model model, double[] start) {
        LeastSquaresBuilder problem = new LeastSquaresBuilder()
                .start(start)
                .target(responses)
                .maxEvaluations(MAX_EVALUATIONS)
                .maxIterations(MAX_EVALUATIONS)
                .model(b -> {
                    double[][] jacobian = new double[responses.length][start.length];
                    double[] values = IntStream.range(0, responses.length)
                            .mapToDouble(i -> model.evaluate(predictors.get(i), b.toArray(), jacobian[i]))
                            // The solver backs well away from an infinite cost, but not from NaN.
                            .map(y -> Double.isNaN(y) ? Double.POSITIVE_INFINITY : y)
                            .toArray();
                    return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
                });
        double[] fitted;
        try {
            fitted = new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(TOLERANCE)
                    .withParameterRelativeTolerance(TOLERANCE)
                    .withOrthoTolerance(TOLERANCE)
                    .optimize(problem.build())
                    .getPoint()
                    .toArray();
        } catch (MathRuntimeException gaveUp) {
            return 0;
        }
        double error = IntStream.range(0, fitted.length)
                .mapToDouble(i -> Math.abs(fitted[i] / certified[i] - 1))
                .max()
                .orElseThrow();
        return error < 1 ? -Math.log10(error) : 0;
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    private static double[] numbers(String line) {
        return Stream.of(line.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
