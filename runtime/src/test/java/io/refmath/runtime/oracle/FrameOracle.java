package io.refmath.runtime.oracle;

import static io.refmath.runtime.oracle.Exact.DIGITS;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.DepthRange;
import io.refmath.runtime.fixture.FrameMethod;
import io.refmath.runtime.fixture.Precision;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each {@link FrameMethod} should give, worked out from its geometry with no use of the pages or the compiler. */
public final class FrameOracle {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    private FrameOracle() {}

    /** The result for the arguments as they are after rounding. A quaternion stands for the rotation of its direction. */
    public static Exact of(Call call, Precision precision) {
        Exact a = Exact.of(call.numbers(precision));
        DepthRange range = DepthRange.of(call.name());
        return switch (FrameMethod.of(call)) {
            case MULTIPLY, MULTIPLY_AFFINE -> a.part(0, 16).times(a.part(16, 16));
            case TRANSPOSE -> Exact.of(16, i -> a.get(i % 4 * 4 + i / 4));
            case DETERMINANT -> new Exact(List.of(a.determinant()));
            case INVERT, INVERT_AFFINE -> a.inverse();
            case NORMAL_MATRIX -> normalMatrix(a.inverse());
            case TRANSFORM_POINT -> a.part(0, 16).map(a.part(16, 3));
            case TRANSFORM_DIRECTION -> a.part(0, 16).map(a.part(16, 3)).minus(a.part(12, 3));
            case COMPOSE ->
                Oracle.of("translate", a).times(toMatrix(a.part(3, 4))).times(Oracle.of("scale", a.part(7, 3)));
            case FROM_AXIS_ANGLE ->
                turn(Oracle.radians(a.get(0).divide(TWO)), a.part(1, 3).unit());
            case MULTIPLY_QUATERNIONS -> product(a.part(0, 4), a.part(4, 4));
            case ROTATE -> rotate(a.part(0, 4), a.part(4, 3));
            case SLERP -> slerp(a.part(0, 4).unit(), a.part(4, 4).unit(), a.get(8));
            case TO_MATRIX -> toMatrix(a);
            case FROM_MATRIX -> fromMatrix(a);
            case TO_WINDOW, TO_WINDOW_ZERO_TO_ONE ->
                objectToWindow(a.part(3, 36), range).map(a);
            case FROM_WINDOW, FROM_WINDOW_ZERO_TO_ONE ->
                objectToWindow(a.part(3, 36), range).inverse().map(a);
            case PICK_RAY, PICK_RAY_ZERO_TO_ONE, PICK_RAY_REVERSED -> ray(a, range);
            case FRUSTUM_PLANES, FRUSTUM_PLANES_ZERO_TO_ONE -> planes(a.inverse(), range);
            case SPHERE_DISTANCE -> sphereDistance(a.part(0, 24), join(a.part(24, 3), ONE), a.get(27));
        };
    }

    private static Exact normalMatrix(Exact inverse) {
        return Exact.of(9, i -> inverse.get(i % 3 * 4 + i / 3));
    }

    private static Exact turn(BigDecimal halfAngle, Exact axis) {
        return join(axis.scaled(BigDecimalMath.sin(halfAngle, DIGITS)), BigDecimalMath.cos(halfAngle, DIGITS));
    }

    /** Hamilton's product, in vector and scalar parts. */
    private static Exact product(Exact a, Exact b) {
        Exact u = a.part(0, 3);
        Exact v = b.part(0, 3);
        return join(
                v.scaled(a.get(3)).plus(u.scaled(b.get(3))).plus(u.cross(v)),
                a.get(3).multiply(b.get(3)).subtract(u.dot(v)));
    }

    private static Exact inverse(Exact q) {
        return join(q.part(0, 3).scaled(ONE.negate()), q.get(3)).over(q.dot(q));
    }

    /** q v q⁻¹ */
    private static Exact rotate(Exact q, Exact v) {
        return product(product(q, join(v, ZERO)), inverse(q)).part(0, 3);
    }

    private static Exact toMatrix(Exact q) {
        return Oracle.axesTo(rotate(q, Exact.of(1, 0, 0)), rotate(q, Exact.of(0, 1, 0)), rotate(q, Exact.of(0, 0, 1)));
    }

    /** Goes a share of the way through the lesser turn that takes a to b. */
    private static Exact slerp(Exact a, Exact b, BigDecimal t) {
        Exact whole = product(inverse(a), a.dot(b).signum() < 0 ? b.scaled(ONE.negate()) : b);
        Exact axis = whole.part(0, 3);
        BigDecimal sine = axis.dot(axis).sqrt(DIGITS);
        if (sine.signum() == 0) {
            return a;
        }
        BigDecimal halfAngle = BigDecimalMath.atan2(sine, whole.get(3), DIGITS);
        return product(a, turn(halfAngle.multiply(t, DIGITS), axis.unit()));
    }

    /**
     * If q takes each axis e to its column c, then −c q e = q. So adding those three terms to any quaternion leaves its
     * part along q, and repeating that finds the nearest rotation to a matrix that was rounded. The sign is arbitrary.
     */
    private static Exact fromMatrix(Exact m) {
        Exact q = IntStream.range(0, 4)
                .mapToObj(k -> towardsRotation(m, Exact.of(4, i -> i == k ? ONE : ZERO)))
                .max(Comparator.comparing(each -> each.dot(each)))
                .orElseThrow();
        return towardsRotation(m, towardsRotation(m, q)).unit();
    }

    private static Exact towardsRotation(Exact m, Exact q) {
        return IntStream.range(0, 3)
                .mapToObj(k -> product(product(join(m.part(4 * k, 3), ZERO), q), Exact.of(4, i -> i == k ? ONE : ZERO)))
                .reduce(q, Exact::minus);
    }

    /** A scene is a model matrix, a projection matrix and a viewport. */
    private static Exact objectToWindow(Exact scene, DepthRange range) {
        Exact toStandard = range == DepthRange.STANDARD
                ? Oracle.of("identity", scene)
                : Oracle.of("translate", Exact.of(0, 0, -1)).times(Oracle.of("scale", Exact.of(1, 1, 2)));
        return Oracle.of("viewport", scene.part(32, 4))
                .times(toStandard)
                .times(scene.part(16, 16))
                .times(scene.part(0, 16));
    }

    /** From the point on the near plane towards that at depth one half. */
    private static Exact ray(Exact arguments, DepthRange range) {
        Exact back = objectToWindow(arguments.part(2, 36), range).inverse();
        Exact near = back.map(join(arguments.part(0, 2), range == DepthRange.REVERSED ? ONE : ZERO));
        Exact further = back.map(join(arguments.part(0, 2), ONE.divide(TWO)));
        return join(Stream.of(near, further.minus(near).unit()));
    }

    /** Each plane passes through three corners of the volume, and faces its middle. */
    private static Exact planes(Exact clipToWorld, DepthRange range) {
        double[] least = {-1, -1, Math.min(range.near, range.far)};
        Exact middle = clipToWorld.map(Exact.of(0, 0, 0.5));
        return join(IntStream.range(0, 6).mapToObj(face -> {
            double[] corner = least.clone();
            corner[face / 2] = face % 2 == 0 ? least[face / 2] : 1;
            Exact first = clipToWorld.map(Exact.of(corner));
            corner[(face / 2 + 1) % 3] = 1;
            Exact second = clipToWorld.map(Exact.of(corner));
            corner[(face / 2 + 2) % 3] = 1;
            Exact third = clipToWorld.map(Exact.of(corner));
            Exact normal = second.minus(first).cross(third.minus(first)).unit();
            Exact inward = normal.scaled(
                    BigDecimal.valueOf(normal.dot(middle.minus(first)).signum()));
            return join(inward, inward.dot(first).negate());
        }));
    }

    private static Exact sphereDistance(Exact planes, Exact centre, BigDecimal radius) {
        BigDecimal least = IntStream.range(0, 6)
                .mapToObj(i -> planes.part(4 * i, 4).dot(centre))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new Exact(List.of(least.add(radius)));
    }

    private static Exact join(Exact first, BigDecimal last) {
        return join(Stream.of(first, new Exact(List.of(last))));
    }

    private static Exact join(Stream<Exact> parts) {
        return new Exact(parts.flatMap(part -> part.entries().stream()).toList());
    }
}
