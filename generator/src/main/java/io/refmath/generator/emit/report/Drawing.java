package io.refmath.generator.emit.report;

import io.refmath.generator.emit.template.Escapes;
import io.refmath.generator.model.TypedFunction;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/**
 * A {@link Cube} before and after, seen obliquely and fitted to a frame. These are variables of {@code report.vm}.
 *
 * @param caption plain text, escaped
 */
public record Drawing(int width, int height, List<Stroke> strokes, List<Mark> marks, String caption) {
    private static final int WIDTH = 420;
    private static final int HEIGHT = 300;
    private static final int MARGIN = 18;
    private static final List<String> AXES = List.of("x", "y", "z");

    /** A line, in the frame's pixels, with its CSS classes. */
    public record Stroke(String style, long x1, long y1, long x2, long y2) {}

    /** A dot on a corner if there is no text, and otherwise the name of an axis. */
    public record Mark(String style, long x, long y, String text) {}

    static Drawing of(Cube cube, TypedFunction function) {
        double reach = 2.5;
        List<List<Double>> ends = List.of(List.of(reach, 0.0, 0.0), List.of(0.0, reach, 0.0), List.of(0.0, 0.0, reach));
        List<Double> origin = List.of(0.0, 0.0, 0.0);
        Frame frame = new Frame(Stream.of(cube.before(), cube.after(), ends, List.of(origin))
                .flatMap(List::stream)
                .toList());
        List<Stroke> strokes = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            strokes.add(frame.stroke("axis", origin, ends.get(axis)));
            marks.add(frame.mark("axis", ends.get(axis), AXES.get(axis)));
        }
        for (String state : List.of("before", "after")) {
            List<List<Double>> corners = state.equals("before") ? cube.before() : cube.after();
            for (int corner = 0; corner < 8; corner++) {
                for (int axis = 0; axis < 3; axis++) {
                    if ((corner >> axis & 1) == 0) {
                        strokes.add(frame.stroke(
                                state + " " + AXES.get(axis), corners.get(corner), corners.get(corner | 1 << axis)));
                    }
                }
            }
            marks.add(frame.mark(state, corners.get(7), ""));
        }
        String caption = "A cube of side 2 about (0, 0, " + cube.depth() + "), dashed, and its image"
                + (function.arity() == 0 ? "" : " for " + function.describe(cube.arguments()))
                + ". Edges along x are red, y green and z blue, and a dot marks the same corner of both.";
        return new Drawing(WIDTH, HEIGHT, strokes, marks, Escapes.html(caption));
    }

    /** Looks from above and to the right, with z coming out of the page, and scales all the points to fit. */
    private static final class Frame {
        private final double scale;
        private final double centreX;
        private final double centreY;

        Frame(List<List<Double>> points) {
            DoubleSummaryStatistics xs =
                    points.stream().mapToDouble(Frame::across).summaryStatistics();
            DoubleSummaryStatistics ys =
                    points.stream().mapToDouble(Frame::down).summaryStatistics();
            scale = Math.min(
                    (WIDTH - 2 * MARGIN) / (xs.getMax() - xs.getMin()),
                    (HEIGHT - 2 * MARGIN) / (ys.getMax() - ys.getMin()));
            centreX = (xs.getMax() + xs.getMin()) / 2;
            centreY = (ys.getMax() + ys.getMin()) / 2;
        }

        Stroke stroke(String style, List<Double> from, List<Double> to) {
            return new Stroke(style, x(from), y(from), x(to), y(to));
        }

        Mark mark(String style, List<Double> point, String text) {
            return new Mark(style, x(point), y(point), text);
        }

        private long x(List<Double> point) {
            return Math.round(WIDTH / 2.0 + scale * (across(point) - centreX));
        }

        private long y(List<Double> point) {
            return Math.round(HEIGHT / 2.0 + scale * (down(point) - centreY));
        }

        private static double across(List<Double> p) {
            return 0.87 * p.get(0) - 0.5 * p.get(2);
        }

        private static double down(List<Double> p) {
            return 0.17 * p.get(0) - 0.94 * p.get(1) + 0.3 * p.get(2);
        }
    }
}
