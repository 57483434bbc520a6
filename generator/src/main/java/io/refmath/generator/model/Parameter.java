package io.refmath.generator.model;

/**
 * An input of a {@link TypedFunction}. Any shape but a scalar is passed as an array.
 *
 * @param integral whether it is an {@code int} in Java
 * @param degrees whether it is an angle in degrees
 * @param description the page's words for it, or empty
 * @param affine whether it is a square matrix whose last row is taken to be (0 … 0 1)
 * @param mayBeInfinite whether it is a real scalar that may be +∞, for which the result is the limit
 */
public record Parameter(
        String name,
        Shape shape,
        boolean integral,
        boolean degrees,
        String description,
        boolean affine,
        boolean mayBeInfinite) {
    /** A finite parameter that is not known to be affine. */
    public Parameter(String name, Shape shape, boolean integral, boolean degrees, String description) {
        this(name, shape, integral, degrees, description, false, false);
    }

    /** The same parameter under another name. */
    public Parameter named(String newName) {
        return new Parameter(newName, shape, integral, degrees, description, affine, mayBeInfinite);
    }

    /** The same parameter, as an angle in degrees. */
    public Parameter inDegrees() {
        return new Parameter(name, shape, integral, true, description, affine, mayBeInfinite);
    }

    /** The same matrix, known to be affine. */
    public Parameter asAffine() {
        return new Parameter(name, shape, integral, degrees, description, true, mayBeInfinite);
    }

    /** The same parameter, allowed to be +∞ if it is a real scalar. */
    public Parameter orInfinite() {
        return new Parameter(name, shape, integral, degrees, description, affine, shape.isScalar() && !integral);
    }

    /** Whether generated code may look at an entry. It never reads the last row of an affine matrix. */
    public boolean isRead(int index) {
        return !affine || index % shape.rows() != shape.rows() - 1;
    }
}
