package io.refmath.runtime;

import static io.refmath.runtime.fixture.DepthRange.REVERSED;
import static io.refmath.runtime.fixture.DepthRange.STANDARD;
import static io.refmath.runtime.fixture.DepthRange.ZERO_TO_ONE;

import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.DepthRange;
import io.refmath.runtime.fixture.Precision;
import java.util.List;

/**
 * The projections of Transforms, with the geometry that Views must find in them. Each is twice as wide as it is high,
 * and has its near plane at 0.5. Those in perspective have a right angle from bottom to top.
 */
enum Lens {
    PERSPECTIVE(STANDARD, "perspective", 90, 2, 0.5, 64),
    ZERO_TO_ONE_PERSPECTIVE(ZERO_TO_ONE, "perspectiveZeroToOne", 90, 2, 0.5, 64),
    VULKAN(ZERO_TO_ONE, "perspectiveVulkan", 90, 2, 0.5, 64),
    REVERSED_PERSPECTIVE(REVERSED, "perspectiveReversed", 90, 2, 0.5, 64),
    INFINITE(STANDARD, "perspectiveInfinite", 90, 2, 0.5),
    INFINITE_ZERO_TO_ONE(ZERO_TO_ONE, "perspectiveZeroToOne", 90, 2, 0.5, Double.POSITIVE_INFINITY),
    REVERSED_INFINITE(REVERSED, "perspectiveReversedInfinite", 90, 2, 0.5),
    LEFT_HANDED(STANDARD, "perspectiveLeftHanded", 90, 2, 0.5, 64),
    ORTHO(STANDARD, "ortho", -8, 8, -4, 4, 0.5, 64),
    ORTHO_ZERO_TO_ONE(ZERO_TO_ONE, "orthoZeroToOne", -8, 8, -4, 4, 0.5, 64),
    REVERSED_ORTHO(REVERSED, "orthoZeroToOne", -8, 8, -4, 4, 64, 0.5);

    static final double NEAR = 0.5;

    final DepthRange range;
    private final Call projection;

    Lens(DepthRange range, String method, double... arguments) {
        this.range = range;
        projection = Call.to(method, arguments);
    }

    double[] matrix(Precision precision) {
        return projection.result(precision);
    }

    /** A call of the method of Views that serves this lens, by the name of the standard one. */
    Call call(String method, double... scalars) {
        return new Call(Views.class, range.method(method), List.of()).and(scalars);
    }

    boolean isParallel() {
        return projection.name().startsWith("ortho");
    }

    double far() {
        return name().contains("INFINITE") ? Double.POSITIVE_INFINITY : 64;
    }

    /** The point in eye coordinates at a distance ahead, and at x and y from −1 to 1 across the window. */
    double[] point(double x, double y, double distance) {
        double halfHeight = isParallel() ? 4 : distance;
        return new double[] {
            2 * halfHeight * x, halfHeight * (this == VULKAN ? -y : y), this == LEFT_HANDED ? distance : -distance
        };
    }

    /** What the depth buffer holds at a distance ahead. In perspective it is linear in the reciprocal. */
    double depth(double distance) {
        double share =
                isParallel() ? (distance - NEAR) / (far() - NEAR) : (1 / NEAR - 1 / distance) / (1 / NEAR - 1 / far());
        return range == REVERSED ? 1 - share : share;
    }
}
