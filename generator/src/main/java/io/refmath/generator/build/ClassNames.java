package io.refmath.generator.build;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.model.BindingClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Says which classes a project's bindings generate, and checks that their names are free. */
record ClassNames(CompilerSettings compiler, JavaSources sources) {
    /** The qualified names of the classes that a {@code @Bindings} generates. */
    List<String> of(BindingClass bindings) {
        String name = bindings.qualifiedName();
        return asksForVectors(bindings) && compiler.hasVectorApi()
                ? List.of(name, name + GeneratedClass.VECTOR_SUFFIX)
                : List.of(name);
    }

    private static boolean asksForVectors(BindingClass bindings) {
        return bindings.bindings().stream()
                .anyMatch(binding -> binding.options().vector());
    }

    /** Refuses vector code whose name is taken. Returns a warning if it is left out because it would not compile. */
    List<Diagnostic> checkVectorCode(BindingClass bindings, List<BindingClass> all) {
        if (!asksForVectors(bindings)) {
            return List.of();
        }
        String name = bindings.qualifiedName() + GeneratedClass.VECTOR_SUFFIX;
        for (BindingClass other : all) {
            if (other.qualifiedName().equalsIgnoreCase(name)) {
                throw new Refusal(
                        bindings.name().at(),
                        Code.NAME_CLASH,
                        "its vector code is " + name + ", which the @Bindings at "
                                + other.name().at() + " also generates",
                        "give one of them another name");
            }
        }
        if (!compiler.hasVectorApi()) {
            return List.of(
                    Diagnostic.warning(
                            bindings.name().at(),
                            Code.NO_VECTOR_MODULE,
                            "the vector code of " + bindings.qualifiedName()
                                    + " is left out, since the compiler does not have the Vector API",
                            "add --add-modules=jdk.incubator.vector to the compiler plugin's compilerArgs, or remove vector = true"));
        }
        return List.of();
    }

    /** Refuses to generate a class that has a hand-written source. {@link Regeneration} checks the output folder. */
    void requireNotHandWritten(List<BindingClass> classes, Path outputDirectory) {
        List<Diagnostic> clashes = new ArrayList<>();
        for (BindingClass bindings : classes) {
            for (String name : of(bindings)) {
                for (Path root : compiler.sourceRoots()) {
                    Path file = root.resolve(OutputKind.CODE.file(name));
                    if (!root.equals(outputDirectory) && sources.isCompiled(file)) {
                        clashes.add(Diagnostic.error(
                                bindings.name().at(),
                                Code.OUTPUT_CONFLICT,
                                name + " is already declared by " + file,
                                "give one of the two another name"));
                    }
                }
            }
        }
        if (!clashes.isEmpty()) {
            throw new Refusal(clashes);
        }
    }
}
