package io.refmath.generator.derivatives;

import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.util.FieldSinCos;

/** The same models as the pages of these tests, written for Hipparchus's automatic derivatives. */
final class GradientModels {
    private GradientModels() {}

    /** The model of one of NIST's problems. */
    static NistProblem.Model nist(String name) {
        return (x, b, gradient) -> {
            Gradient y = nist(name, x[0], x[x.length - 1], variables(b));
            System.arraycopy(y.getGradient(), 0, gradient, 0, b.length);
            return y.getValue();
        };
    }

    /** The two coordinates that {@code bundleCamera} gives for its twelve numbers. */
    static Gradient[] bundleCamera(double[] arguments) {
        Gradient[] a = variables(arguments);
        Gradient theta = a[0].square().add(a[1].square()).add(a[2].square()).sqrt();
        FieldSinCos<Gradient> turn = theta.sinCos();
        Gradient[] n = {a[0].divide(theta), a[1].divide(theta), a[2].divide(theta)};
        Gradient along = n[0].multiply(a[9])
                .add(n[1].multiply(a[10]))
                .add(n[2].multiply(a[11]))
                .multiply(turn.cos().subtract(1));
        Gradient[] moved = new Gradient[3];
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            Gradient cross = n[j].multiply(a[9 + k]).subtract(n[k].multiply(a[9 + j]));
            moved[i] = a[9 + i].multiply(turn.cos())
                    .add(cross.multiply(turn.sin()))
                    .subtract(n[i].multiply(along))
                    .add(a[3 + i]);
        }
        Gradient depth = moved[2].negate();
        Gradient x = moved[0].divide(depth);
        Gradient y = moved[1].divide(depth);
        Gradient s = x.square().add(y.square());
        Gradient scale = a[6].multiply(s.multiply(a[7].add(a[8].multiply(s))).add(1));
        return new Gradient[] {scale.multiply(x), scale.multiply(y)};
    }

    private static Gradient nist(String name, double x, double x2, Gradient[] b) {
        return switch (name) {
            case "Bennett5" -> b[0].multiply(b[1].add(x).pow(b[2].reciprocal().negate()));
            case "BoxBOD", "Misra1a" -> b[0].subtract(decay(b[0], b[1], x));
            case "Chwirut1", "Chwirut2" -> b[0].multiply(-x).exp().divide(polynomial(x, b[1], b[2]));
            case "DanWood" -> b[0].multiply(Gradient.pow(x, b[1]));
            case "ENSO" ->
                b[0].add(wave(b[0].newInstance(12), b[1], b[2], x))
                        .add(wave(b[3], b[4], b[5], x))
                        .add(wave(b[6], b[7], b[8], x));
            case "Eckerle4" ->
                b[0].divide(b[1])
                        .multiply(b[2].subtract(x)
                                .divide(b[1])
                                .square()
                                .multiply(-0.5)
                                .exp());
            case "Gauss1", "Gauss2", "Gauss3" ->
                decay(b[0], b[1], x).add(peak(b[2], b[3], b[4], x)).add(peak(b[5], b[6], b[7], x));
            case "Hahn1", "Thurber" ->
                polynomial(x, b[0], b[1], b[2], b[3]).divide(polynomial(x, b[0].newInstance(1), b[4], b[5], b[6]));
            case "Kirby2" -> polynomial(x, b[0], b[1], b[2]).divide(polynomial(x, b[0].newInstance(1), b[3], b[4]));
            case "Lanczos1", "Lanczos2", "Lanczos3" ->
                decay(b[0], b[1], x).add(decay(b[2], b[3], x)).add(decay(b[4], b[5], x));
            case "MGH09" ->
                b[0].multiply(b[1].multiply(x).add(x * x))
                        .divide(b[2].multiply(x).add(x * x).add(b[3]));
            case "MGH10" -> b[0].multiply(b[1].divide(b[2].add(x)).exp());
            case "MGH17" -> b[0].add(decay(b[1], b[3], x)).add(decay(b[2], b[4], x));
            case "Misra1b" ->
                b[0].subtract(b[0].multiply(b[1].multiply(x / 2).add(1).pow(-2)));
            case "Misra1c" ->
                b[0].subtract(b[0].multiply(b[1].multiply(2 * x).add(1).pow(-0.5)));
            case "Misra1d" ->
                b[0].multiply(b[1]).multiply(x).divide(b[1].multiply(x).add(1));
            case "Nelson" -> b[0].subtract(decay(b[1].multiply(x), b[2], x2));
            case "Rat42" -> b[0].divide(b[1].subtract(b[2].multiply(x)).exp().add(1));
            case "Rat43" ->
                b[0].divide(b[1].subtract(b[2].multiply(x)).exp().add(1).pow(b[3].reciprocal()));
            case "Roszman1" ->
                b[0].subtract(b[1].multiply(x))
                        .subtract(b[2].divide(b[3].negate().add(x)).atan().divide(Math.PI));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Gradient decay(Gradient height, Gradient rate, double x) {
        return height.multiply(rate.multiply(-x).exp());
    }

    private static Gradient peak(Gradient height, Gradient centre, Gradient width, double x) {
        return height.multiply(
                centre.subtract(x).square().divide(width.square()).negate().exp());
    }

    private static Gradient wave(Gradient period, Gradient cosine, Gradient sine, double x) {
        Gradient phase = period.reciprocal().multiply(2 * Math.PI * x);
        return cosine.multiply(phase.cos()).add(sine.multiply(phase.sin()));
    }

    private static Gradient polynomial(double x, Gradient... coefficients) {
        Gradient sum = coefficients[0];
        for (int power = 1; power < coefficients.length; power++) {
            sum = sum.add(coefficients[power].multiply(Math.pow(x, power)));
        }
        return sum;
    }

    private static Gradient[] variables(double[] values) {
        Gradient[] variables = new Gradient[values.length];
        for (int i = 0; i < values.length; i++) {
            variables[i] = Gradient.variable(values.length, i, values[i]);
        }
        return variables;
    }
}
