package io.refmath.generator.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler, set to look for nothing beyond a class path. */
final class Javac implements Closeable {
    /** The newest language level that it knows. */
    static final int LATEST = Runtime.version().feature();

    /** The oldest level that every javac from 17 on knows. */
    private static final int OLDEST = 8;

    private static final List<String> OPTIONS = List.of(
            "-Xmaxerrs",
            String.valueOf(Integer.MAX_VALUE),
            // By default, many kinds of error anywhere in the sources stop javac before processors run.
            "--should-stop=ifError=PROCESS");

    private final JavaCompiler compiler;
    private final StandardJavaFileManager files;

    /** A compiler error, with the message on one line. */
    record JavacError(String file, long offset, String key, String message) {}

    Javac(List<Path> classPath) throws IOException {
        compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new Refusal(
                    Position.of(System.getProperty("java.home")),
                    Code.BAD_BINDING,
                    "this Java has no compiler to read the annotations with",
                    "run the build on a JDK");
        }
        files = compiler.getStandardFileManager(unused -> {}, Locale.ROOT, UTF_8);
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of());
    }

    JavacTask task(List<SourceFile> sources, int level, String processing, Consumer<JavacError> errors) {
        DiagnosticListener<JavaFileObject> listener = entry -> {
            if (entry.getKind() == Diagnostic.Kind.ERROR) {
                errors.accept(new JavacError(
                        entry.getSource() == null ? "javac" : entry.getSource().getName(),
                        entry.getPosition(),
                        entry.getCode(),
                        entry.getMessage(Locale.ROOT)
                                .replaceAll("\\s*\\R\\s*", ", ")
                                .replaceAll(" +", " ")));
            }
        };
        List<String> options = new ArrayList<>(OPTIONS);
        options.addAll(List.of(processing, "-source", String.valueOf(Math.max(level, OLDEST))));
        if (level == LATEST) {
            options.add("--enable-preview");
        }
        return (JavacTask) compiler.getTask(
                Writer.nullWriter(),
                files,
                listener,
                options,
                null,
                sources.stream().map(SourceFile::forJavac).toList());
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
