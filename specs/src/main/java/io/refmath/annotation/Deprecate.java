package io.refmath.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks generated methods as deprecated: {@code @Deprecate(forms = Form.MUL, because = "...")}. */
@Retention(RetentionPolicy.SOURCE)
@Target({})
public @interface Deprecate {
    /** The forms to deprecate. The default is all the methods of the binding. */
    Form[] forms() default {};

    /** The reason, and what to use instead. It goes into the Javadoc. */
    String because();
}
