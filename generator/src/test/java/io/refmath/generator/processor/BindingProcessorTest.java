package io.refmath.generator.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingProcessorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            page = "glScael"                                                     | "glScael" | did you mean glScale?
            page = {"glScale", "glRotat"}                                        | "glRotat" | did you mean glRotate?
            page = "glOrtho", let = {"left = 0", "rihgt = 1"}                    | "rihgt    | did you mean right?
            page = "glOrtho", let = "left = 1 +"                                 | "left     | [syntax-error]
            page = "glOrtho", degrees = "botom"                                  | "botom"   | did you mean bottom?
            page = "glOrtho", batch = "lefft"                                    | "lefft"   | did you mean left?
            page = "glOrtho", result = "nothing"                                 | "nothing" | nothing
            page = "glOrtho", name = "two words"                                 | "two      | two words
            page = "glOrtho", amend = @Amend(because = "Why not.", value = "q = 1") | "q = 1" | q
            """)
    void aMistakeIsReportedOnItsValue(String members, String value, String message) {
        JavaFileObject source = bindings("@Bind(page = \"glTranslate\")", "@Bind(" + members + ")");

        assertThat(compile(source))
                .hadErrorContaining(message)
                .inFile(source)
                .onLine(5)
                .atColumn("@Bind(".length() + members.indexOf(value) + 1);
    }

    @Test
    void anExplicitContainerAndAPackageHaveTheirPlacesToo() {
        JavaFileObject source = JavaFileObjects.forSourceLines(
                "a.package-info",
                "@Bindings(name = \"Camera\") @Bind.List({",
                "@Bind(page = \"glScale\"),",
                "@Bind(page = \"noSuchPage\")})",
                "package a;",
                "import io.refmath.annotation.*;");

        assertThat(compile(source))
                .hadErrorContaining("[missing-page]")
                .inFile(source)
                .onLine(3)
                .atColumn(14);
    }

    @Test
    void aFaultInAPageKeepsThePagesPosition(@TempDir Path pages) throws IOException {
        Path page = Files.writeString(pages.resolve("glScale.xml"), "<refentry>\n<refnamediv>");

        assertThat(compile(bindings("@Bind(page = \"glScale\")"), "-Arefmath.specs=" + pages))
                .hadErrorContaining(page + ":2:");
    }

    @Test
    void typesGiveAGenericTypeItsSize(@TempDir Path pages) throws IOException {
        Files.writeString(pages.resolve("square.md"), "```glsl\ngenType square(genType v) { return v * v; }\n```\n");

        assertThat(compile(
                        bindings("@Bind(page = \"square\", types = \"genType = vec2\")"), "-Arefmath.specs=" + pages))
                .generatedSourceFile("a.Camera")
                .contentsAsUtf8String()
                .contains("square(float[] dest, float[] v)");
    }

    @Test
    void aSpecDirectoryThatIsMissingIsAWarning() {
        assertThat(compile(bindings("@Bind(page = \"glScale\")"), "-Arefmath.specs=no-such-folder"))
                .hadWarningContaining("no-such-folder: [unreadable-file]");
    }

    @Test
    void whereEachPageCameFromIsToldOnRequest() {
        JavaFileObject source = bindings("@Bind(page = \"glScale\")");

        assertThat(compile(source)).hadNoteCount(0);
        assertThat(compile(source, "-Arefmath.verbose")).hadNoteContaining("[page-found]");
    }

    @Test
    void bindWithoutBindingsIsAnError() {
        JavaFileObject source = JavaFileObjects.forSourceLines(
                "a.Lone", "package a;", "@io.refmath.annotation.Bind(page = \"glScale\")", "class Lone {}");

        assertThat(compile(source))
                .hadErrorContaining("@Bind has no @Bindings beside it")
                .inFile(source)
                .onLine(2);
    }

    @Test
    void aClassThatExistsIsAnError() {
        JavaFileObject source = bindings("@Bind(page = \"glScale\")");

        assertThat(javac().withProcessors(new BindingProcessor())
                        .compile(source, JavaFileObjects.forSourceLines("a.Camera", "package a; class Camera {}")))
                .hadErrorContaining("[output-conflict]")
                .inFile(source)
                .onLine(3);
    }

    @Test
    void aConstantMayComeFromAnotherProcessor() {
        Compilation compilation = javac().withProcessors(new ConstantWriter(), new BindingProcessor())
                .compile(bindings("@Bind(page = Later.PAGE)"));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation)
                .generatedSourceFile("a.Camera")
                .contentsAsUtf8String()
                .contains(" scale(");
    }

    @Test
    void aConstantThatNeverComesIsAnError() {
        JavaFileObject source = bindings("@Bind(page = Never.PAGE)");

        assertThat(compile(source))
                .hadErrorContaining("not a constant that the compiler can resolve")
                .inFile(source)
                .onLine(4);
    }

    @Test
    void aCompilerThatHidesItsSyntaxTreesStillGetsTheErrorOnTheValue() {
        JavaFileObject source = bindings("@Bind(", "page = \"glScael\")");

        assertThat(javac().withProcessors(wrapped(new BindingProcessor())).compile(source))
                .hadErrorContaining("did you mean glScale?")
                .inFile(source)
                .onLine(5);
    }

    /** An interface with these annotations from line 4 on. */
    private static JavaFileObject bindings(String... binds) {
        return JavaFileObjects.forSourceLines(
                "a.CameraBindings",
                "package a;",
                "import io.refmath.annotation.*;",
                "@Bindings(name = \"Camera\")",
                String.join("\n", binds),
                "interface CameraBindings {}");
    }

    private static Compilation compile(JavaFileObject source, Object... options) {
        return javac().withProcessors(new BindingProcessor())
                .withOptions(options)
                .compile(source);
    }

    /** Hands the processor an environment that is not javac's own, as incremental build tools do. */
    private static Processor wrapped(Processor processor) {
        ClassLoader loader = BindingProcessorTest.class.getClassLoader();
        return (Processor) Proxy.newProxyInstance(loader, new Class<?>[] {Processor.class}, (self, method, given) -> {
            if (!method.getName().equals("init")) {
                return method.invoke(processor, given);
            }
            processor.init((ProcessingEnvironment) Proxy.newProxyInstance(
                    loader,
                    new Class<?>[] {ProcessingEnvironment.class},
                    (environment, call, arguments) -> call.invoke(given[0], arguments)));
            return null;
        });
    }

    @SupportedAnnotationTypes("io.refmath.annotation.Bindings")
    private static final class ConstantWriter extends AbstractProcessor {
        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> present, RoundEnvironment round) {
            if (!present.isEmpty()) {
                try (Writer file =
                        processingEnv.getFiler().createSourceFile("a.Later").openWriter()) {
                    file.write("package a; interface Later { String PAGE = \"glScale\"; }");
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
            return false;
        }
    }
}
