package io.refmath.runtime.oracle;

import static io.refmath.runtime.oracle.Exact.DIGITS;
import static io.refmath.runtime.oracle.Exact.rows;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import ch.obermuhlner.math.big.BigDecimalMath;
import io.refmath.runtime.fixture.Call;
import io.refmath.runtime.fixture.Precision;
import java.math.BigDecimal;
import java.util.List;

/** What each method should give, worked out from its geometry with no use of the pages or the compiler. */
public final class Oracle {
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal FULL_TURN = BigDecimal.valueOf(360);
    private static final BigDecimal DEGREE = BigDecimalMath.pi(DIGITS).divide(BigDecimal.valueOf(180), DIGITS);

    private static final Exact ZERO_TO_ONE = translate(Exact.of(0, 0, 0.5)).times(scale(1, 1, 0.5));
    private static final Exact ONE_TO_ZERO = ZERO_TO_ONE.times(scale(1, 1, -1));

    private Oracle() {}

    /** The result for the arguments as they are after rounding to the given type. */
    public static Exact of(Call call, Precision precision) {
        return of(call.name(), Exact.of(call.numbers(precision)));
    }

    static Exact of(String name, Exact a) {
        if (name.endsWith("Inverse")) {
            return of(name.replace("Inverse", ""), a).inverse();
        }
        return switch (name) {
            case "identity" -> scale(1, 1, 1);
            case "translate" -> translate(a);
            case "scale" -> scale(a.get(0), a.get(1), a.get(2));
            case "rotate" -> rotate(a.get(0), a.part(1, 3).unit());
            case "model" -> translate(a).times(of("rotate", a.part(3, 4))).times(of("scale", a.part(7, 3)));
            case "lookAt" -> lookAt(a.part(0, 3), a.part(3, 3), a.part(6, 3));
            case "lookAtLeftHanded" -> scale(-1, 1, -1).times(of("lookAt", a));
            case "viewProjection" -> perspective(a.part(0, 4)).times(of("lookAt", a.part(4, 9)));
            case "worldToWindow" -> viewport(a).times(of("viewProjection", a.part(4, 13)));
            case "perspective", "perspectiveInfinite" -> perspective(a);
            case "frustum" -> frustum(a);
            case "ortho" -> ortho(a);
            case "ortho2D" -> ortho(Exact.of(6, i -> i < 4 ? a.get(i) : i == 4 ? ONE.negate() : ONE));
            case "perspectiveZeroToOne", "frustumZeroToOne", "orthoZeroToOne" ->
                ZERO_TO_ONE.times(of(name.replace("ZeroToOne", ""), a));
            case "perspectiveLeftHanded", "frustumLeftHanded", "orthoLeftHanded" ->
                of(name.replace("LeftHanded", ""), a).times(scale(1, 1, -1));
            case "perspectiveVulkan" -> scale(1, -1, 1).times(ZERO_TO_ONE).times(perspective(a));
            case "perspectiveReversed", "perspectiveReversedInfinite" -> ONE_TO_ZERO.times(perspective(a));
            case "viewport" -> viewport(a);
            case "pickMatrix" -> pick(a.part(0, 2), a.part(2, 2), a.part(4, 4));
            case "project" -> objectToWindow(a.part(3, 36)).map(a);
            case "unProject" -> objectToWindow(a.part(3, 36)).inverse().map(a);
            case "unProject4" -> unProject4(a.part(0, 4), a.part(4, 36), a.get(40), a.get(41));
            case "multiply" -> a.part(0, 16).times(a.part(16, 16));
            case "invert" -> a.inverse();
            case "transform" ->
                a.size() == 20
                        ? a.part(0, 16).times(a.part(16, 4))
                        : a.part(0, 16).map(a.part(16, 3));
            default -> throw new IllegalArgumentException("No oracle for " + name);
        };
    }

    private static Exact translate(Exact by) {
        return rows(1, 0, 0, by.get(0), 0, 1, 0, by.get(1), 0, 0, 1, by.get(2), 0, 0, 0, 1);
    }

    private static Exact scale(Number x, Number y, Number z) {
        return rows(x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1);
    }

    /** The linear map that takes the coordinate axes to three vectors. */
    static Exact axesTo(Exact... images) {
        return Exact.of(16, i -> i == 15 ? ONE : i > 11 || i % 4 == 3 ? ZERO : images[i / 4].get(i % 4));
    }

    /** Each coordinate axis keeps its part along the axis of rotation, and the rest turns. */
    private static Exact rotate(BigDecimal angle, Exact axis) {
        BigDecimal cos = BigDecimalMath.cos(radians(angle), DIGITS);
        BigDecimal sin = BigDecimalMath.sin(radians(angle), DIGITS);
        Exact[] images = {Exact.of(1, 0, 0), Exact.of(0, 1, 0), Exact.of(0, 0, 1)};
        for (int k = 0; k < 3; k++) {
            Exact v = images[k];
            Exact along = Exact.of(3, i -> axis.get(i).multiply(axis.dot(v)));
            Exact across = v.minus(along);
            Exact ahead = axis.cross(v);
            images[k] = Exact.of(
                    3,
                    i -> along.get(i)
                            .add(across.get(i).multiply(cos))
                            .add(ahead.get(i).multiply(sin), DIGITS));
        }
        return axesTo(images);
    }

    /** Undoes the camera's placing: back to the origin, then its frame onto the axes. */
    private static Exact lookAt(Exact eye, Exact center, Exact up) {
        Exact back = eye.minus(center).unit();
        Exact right = up.cross(eye.minus(center)).unit();
        Exact frame = axesTo(right, back.cross(right), back);
        return Exact.of(16, i -> frame.get(i % 4 * 4 + i / 4))
                .times(translate(Exact.of(3, i -> eye.get(i).negate())));
    }

    /** Centres the box, whose depths lie along negative z, and scales it to a side of 2. */
    private static Exact ortho(Exact box) {
        Exact factor = Exact.of(3, i -> TWO.divide(box.get(2 * i + 1).subtract(box.get(2 * i)), DIGITS));
        Exact centring = Exact.of(3, i -> box.get(2 * i).add(box.get(2 * i + 1)).divide(TWO.negate()));
        return of("scale", factor).times(translate(centring)).times(scale(1, 1, -1));
    }

    /** Squeezes the pyramid into the box that has the same near face and depths. */
    private static Exact frustum(Exact box) {
        BigDecimal near = box.get(4);
        BigDecimal far = box.get(5);
        return ortho(box)
                .times(rows(near, 0, 0, 0, 0, near, 0, 0, 0, 0, near.add(far), near.multiply(far), 0, 0, -1, 0));
    }

    /** The symmetric frustum. With no fourth argument, the far plane is at infinity. */
    private static Exact perspective(Exact lens) {
        BigDecimal near = lens.get(2);
        BigDecimal top = near.multiply(BigDecimalMath.tan(radians(lens.get(0).divide(TWO)), DIGITS));
        BigDecimal right = top.multiply(lens.get(1));
        if (lens.size() == 3) {
            return scale(near.divide(right, DIGITS), near.divide(top, DIGITS), 1)
                    .times(rows(
                            1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, near.multiply(TWO).negate(), 0, 0, -1, 0));
        }
        return frustum(new Exact(List.of(right.negate(), right, top.negate(), top, near, lens.get(3))));
    }

    private static Exact viewport(Exact view) {
        return translate(Exact.of(3, i -> i < 2 ? view.get(i) : ZERO))
                .times(scale(view.get(2), view.get(3), 1))
                .times(scale(0.5, 0.5, 0.5))
                .times(translate(Exact.of(1, 1, 1)));
    }

    /** Out to the window, and back in through a viewport that is the region. */
    private static Exact pick(Exact middle, Exact size, Exact view) {
        Exact region =
                Exact.of(4, i -> i < 2 ? middle.get(i).subtract(size.get(i).divide(TWO)) : size.get(i - 2));
        return viewport(region).inverse().times(viewport(view));
    }

    /** A scene is a model matrix, a projection matrix and a viewport. */
    private static Exact objectToWindow(Exact scene) {
        return viewport(scene.part(32, 4)).times(objectToClip(scene));
    }

    private static Exact objectToClip(Exact scene) {
        return scene.part(16, 16).times(scene.part(0, 16));
    }

    private static Exact unProject4(Exact point, Exact scene, BigDecimal near, BigDecimal far) {
        Exact depthRange = translate(Exact.of(3, i -> i < 2 ? ZERO : near)).times(scale(1, 1, far.subtract(near)));
        Exact device = depthRange.times(viewport(scene.part(32, 4))).inverse().map(point);
        return objectToClip(scene).inverse().times(Exact.of(4, i -> i < 3 ? device.get(i) : point.get(3)));
    }

    static BigDecimal radians(BigDecimal degrees) {
        return degrees.remainder(FULL_TURN).multiply(DEGREE, DIGITS);
    }
}
