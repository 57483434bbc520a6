package io.refmath.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class in this package from the {@link Bind} annotations beside this one.
 *
 * <pre>
 * &#64;Bindings(name = "Camera")
 * &#64;Bind(page = "gluLookAt")
 * &#64;Bind(page = "gluPerspective", inverse = true)
 * interface CameraBindings {}
 * </pre>
 */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface Bindings {
    /** The simple name of the class to generate. */
    String name();

    /** Whether methods refuse arguments that have no answer, and rescue those that overflow or cancel. */
    boolean checks() default true;

    /** How {@code float} results are computed. */
    Arithmetic arithmetic() default Arithmetic.FAST;

    /** The types to generate methods for, where a {@link Bind} does not say. The default is both. */
    NumberType[] numbers() default {};

    /** The forms to generate, where a {@link Bind} does not say. The default is all but {@link Form#ALL_OFFSETS}. */
    Form[] forms() default {};

    /** The first sentence of the class's Javadoc. */
    String summary() default "";
}
