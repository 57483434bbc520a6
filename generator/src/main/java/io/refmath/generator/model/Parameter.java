package io.refmath.generator.model;

/**
 * An input of a {@link TypedFunction}. Any shape but a scalar is passed as an array.
 *
 * @param integral whether it is an {@code int} in Java
 * @param degrees whether it is an angle in degrees
 * @param description the page's words for it, or empty
 */
public record Parameter(String name, Shape shape, boolean integral, boolean degrees, String description) {
    /** The same parameter under another name. */
    public Parameter named(String newName) {
        return new Parameter(newName, shape, integral, degrees, description);
    }

    /** The same parameter, as an angle in degrees. */
    public Parameter inDegrees() {
        return new Parameter(name, shape, integral, true, description);
    }
}
