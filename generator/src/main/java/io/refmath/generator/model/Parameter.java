package io.refmath.generator.model;

/**
 * An input of a {@link TypedFunction}. Any shape but a scalar is passed as an array.
 *
 * @param integral whether it is an {@code int} in Java
 * @param degrees whether it is an angle in degrees
 * @param description the page's words for it, or empty
 * @param affine whether it is a square matrix whose last row is taken to be (0 … 0 1)
 */
public record Parameter(
        String name, Shape shape, boolean integral, boolean degrees, String description, boolean affine) {
    /** A parameter that is not known to be affine. */
    public Parameter(String name, Shape shape, boolean integral, boolean degrees, String description) {
        this(name, shape, integral, degrees, description, false);
    }

    /** The same parameter under another name. */
    public Parameter named(String newName) {
        return new Parameter(newName, shape, integral, degrees, description, affine);
    }

    /** The same parameter, as an angle in degrees. */
    public Parameter inDegrees() {
        return new Parameter(name, shape, integral, true, description, affine);
    }

    /** The same matrix, known to be affine. */
    public Parameter asAffine() {
        return new Parameter(name, shape, integral, degrees, description, true);
    }

    /** Whether generated code may look at an entry. It never reads the last row of an affine matrix. */
    public boolean isRead(int index) {
        return !affine || index % shape.rows() != shape.rows() - 1;
    }
}
