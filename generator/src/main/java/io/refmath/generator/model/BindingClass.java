package io.refmath.generator.model;

import io.refmath.annotation.Arithmetic;
import java.util.List;
import java.util.Optional;

/**
 * The values of one {@link io.refmath.annotation.Bindings} and the bindings beside it: a class to generate.
 *
 * @param packageName empty for the unnamed package
 * @param summary the first sentence of its Javadoc
 */
public record BindingClass(
        String packageName,
        Setting name,
        boolean checks,
        Arithmetic arithmetic,
        List<Binding> bindings,
        Optional<String> summary) {
    /** A class with no summary of its own. */
    public BindingClass(
            String packageName, Setting name, boolean checks, Arithmetic arithmetic, List<Binding> bindings) {
        this(packageName, name, checks, arithmetic, bindings, Optional.empty());
    }

    public String qualifiedName() {
        return packageName.isEmpty() ? name.text() : packageName + "." + name.text();
    }
}
