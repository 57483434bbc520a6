package io.refmath.generator.build;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How the build will compile the project's main sources. Bindings are read in the same way.
 *
 * @param otherRoots folders of sources in other languages, where a binding is a mistake
 * @param compiled the files below the source roots that the compiler is given
 * @param release the language level
 * @param newerJdk the home of the JDK that compiles them, if it is newer than the one that runs the build
 * @param hasVectorApi whether the compiler is given the incubating module that vector code needs
 */
public record CompilerSettings(
        List<Path> sourceRoots,
        List<Path> otherRoots,
        Charset encoding,
        FilePatterns compiled,
        int release,
        Optional<Path> newerJdk,
        boolean hasVectorApi) {}
