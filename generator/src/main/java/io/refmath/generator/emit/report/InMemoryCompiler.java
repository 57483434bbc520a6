package io.refmath.generator.emit.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles and loads generated source without touching the disk, so that the very code can be measured. */
public final class InMemoryCompiler {
    private InMemoryCompiler() {}

    /**
     * Compiles sources, given by their classes' qualified names, with these options of {@code javac}.
     *
     * @throws IllegalStateException with the compiler's output if they do not compile, or there is no compiler
     */
    public static ClassLoader compile(Map<String, String> sources, List<String> options) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new IllegalStateException("this Java has no compiler; run on a JDK");
        }
        Loader loader = new Loader();
        StringWriter output = new StringWriter();
        List<JavaFileObject> files = sources.entrySet().stream()
                .map(e -> source(e.getKey(), e.getValue()))
                .toList();
        List<String> all =
                Stream.concat(Stream.of("-proc:none"), options.stream()).toList();
        try (JavaFileManager manager = new Output(javac.getStandardFileManager(null, Locale.ROOT, null), loader)) {
            if (!javac.getTask(output, manager, null, all, null, files).call()) {
                throw new IllegalStateException(output.toString());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return loader;
    }

    private static JavaFileObject source(String name, String text) {
        return new SimpleJavaFileObject(uri(name, JavaFileObject.Kind.SOURCE), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static URI uri(String name, JavaFileObject.Kind kind) {
        return URI.create("memory:///" + name.replace('.', '/') + kind.extension);
    }

    private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
        private final Loader loader;

        Output(JavaFileManager standard, Loader loader) {
            super(standard);
            this.loader = loader;
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(uri(name, kind), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return loader.classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
    }

    private static final class Loader extends ClassLoader {
        private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

        Loader() {
            super(InMemoryCompiler.class.getClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            ByteArrayOutputStream compiled = classes.get(name);
            if (compiled == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, compiled.toByteArray(), 0, compiled.size());
        }
    }
}
