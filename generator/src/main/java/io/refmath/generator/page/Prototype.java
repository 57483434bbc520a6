package io.refmath.generator.page;

import io.refmath.generator.diagnostic.Position;
import java.util.List;

/** A C or GLSL function declaration. {@code f(void)} has no parameters. */
public record Prototype(String returnType, String name, List<Parameter> parameters) {
    /**
     * One parameter.
     *
     * @param type the declaration without the name: {@code GLdouble}, {@code const GLint *}, {@code float [16]}
     */
    public record Parameter(String type, String name, Position at) {}
}
