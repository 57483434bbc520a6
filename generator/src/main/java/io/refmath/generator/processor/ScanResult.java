package io.refmath.generator.processor;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.model.BindingClass;
import java.util.List;

/**
 * The bindings in some sources.
 *
 * @param faults why a file's bindings, or constants, may be missing from {@code classes}
 */
public record ScanResult(List<BindingClass> classes, List<Diagnostic> faults) {}
