package io.refmath.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Turns a page, or a product of pages, into methods of the class that {@link Bindings} names. */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE, ElementType.PACKAGE})
@Repeatable(Bind.List.class)
public @interface Bind {
    /**
     * The page's refname. Several give their matrix product, left to right. Parameters follow in order, and names that
     * clash get their page's name in front: {@code translateX}, {@code scaleX}.
     */
    String[] page();

    /** The method's name. The default is the refname less a {@code glu} or {@code gl} prefix. */
    String name() default "";

    /** Fixes parameters, which leave the signature: {@code "nearVal = -1"}, or {@code "zFar = infinity"} for a limit. */
    String[] let() default {};

    /** Replaces definitions of the page. */
    Amend[] amend() default {};

    /** Whether errata apply. False gives the page to the letter. */
    boolean errata() default true;

    /** The one section of the document to bind, with its subsections, by the text of its heading or by its anchor. */
    String section() default "";

    /**
     * What GLSL's generic types stand for, as {@code "genType = vec3"}; without it they are scalars. A parameter's type,
     * as {@code "a = float"}, chooses among overloads.
     */
    String[] types() default {};

    /** Sentences that change no value, each by a run of its words. This answers a warning about a sentence. */
    String[] remarks() default {};

    /**
     * The symbols that are the result, where the page does not show it. {@code "f#2"} is the second {@code f}, and
     * {@code "#2"} the second displayed formula.
     */
    String[] result() default {};

    /** Symbols that become parameters, after the page's own, with any shape: {@code "v[3]"}, {@code "M[4][4]"}. */
    String[] inputs() default {};

    /** Parameters that are angles in degrees, where the page does not say so. */
    String[] degrees() default {};

    /** Whether to generate the closed-form inverse as well, named with the suffix {@code Inverse}. */
    boolean inverse() default false;

    /** The numbers or arrays that vary per element in batch methods, which are named with the suffix {@code All}. */
    String[] batch() default {};

    /**
     * The parameters to differentiate by, in the order of the Jacobian's columns. The methods that store it are named
     * with the suffixes {@code Jacobian} and {@code WithJacobian}.
     */
    String[] jacobian() default {};

    /**
     * Whether to generate code for {@code jdk.incubator.vector} as well, in a second class with the suffix {@code
     * Vectors}. It gives the same bits, and is used where the JVM suits it.
     */
    boolean vector() default false;

    /** Properties that the matrix must have. The build fails with a counter-example if it lacks one. */
    Property[] expect() default {};

    /** Square matrix parameters whose last row is known to be (0 ... 0 1). That row is never read. */
    String[] affine() default {};

    /** What the methods do with arguments that have no answer. */
    NoAnswer noAnswer() default NoAnswer.REFUSE;

    /** The types to generate methods for. The default is {@link Bindings#numbers}. */
    NumberType[] numbers() default {};

    /** The forms to generate. The default is {@link Bindings#forms}. */
    Form[] forms() default {};

    /** The first sentence of the methods' Javadoc. The default is the page's statement of its purpose. */
    String summary() default "";

    /** Marks some or all of the methods as deprecated. */
    Deprecate[] deprecate() default {};

    /** Holds repeated {@link Bind} annotations. The compiler writes it for you. */
    @Retention(RetentionPolicy.SOURCE)
    @Target({ElementType.TYPE, ElementType.PACKAGE})
    @interface List {
        /** The bindings, in order. */
        Bind[] value();
    }
}
