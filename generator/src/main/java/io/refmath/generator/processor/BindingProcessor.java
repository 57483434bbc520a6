package io.refmath.generator.processor;

import io.refmath.generator.Compilation;
import io.refmath.generator.Refmath;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.GeneratedClass;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.page.SpecPath;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Generates the class that each {@code @Bindings} names, as part of a compilation.
 *
 * <pre>javac -cp refmath.jar -processorpath refmath.jar -Arefmath.specs=pages CameraBindings.java</pre>
 */
public final class BindingProcessor extends AbstractProcessor {
    private static final String SPECS = "refmath.specs";
    private static final String VERBOSE = "refmath.verbose";

    /** Elements to look up and read in the next round, when another processor may have written their constants. */
    private final List<Supplier<Element>> deferred = new ArrayList<>();

    private @Nullable BindingReader reader;
    private @Nullable Refmath refmath;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return BindingReader.ANNOTATIONS;
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(SPECS, VERBOSE);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Under -Xlint:all, javac warns of annotations that no processor claims.
    public boolean process(Set<? extends TypeElement> present, RoundEnvironment round) {
        List<Element> elements = new ArrayList<>();
        deferred.forEach(lookUp -> elements.add(lookUp.get()));
        deferred.clear();
        elements.addAll(BindingReader.annotated(present, round));
        for (Element element : elements) {
            try {
                generate(reader().read(element), element);
            } catch (Refusal refusal) {
                if (round.processingOver()) {
                    refusal.diagnostics().forEach(fault -> report(fault, fault.at()));
                } else {
                    defer(element);
                }
            }
        }
        return true;
    }

    private void defer(Element element) {
        Elements elements = processingEnv.getElementUtils();
        String name = ((QualifiedNameable) element).getQualifiedName().toString();
        deferred.add(
                element instanceof PackageElement
                        ? () -> elements.getPackageElement(name)
                        : () -> elements.getTypeElement(name));
    }

    private void generate(BindingClass bindings, Element origin) {
        Position name = bindings.name().at();
        Compilation compilation = refmath().compile(bindings);
        compilation.diagnostics().forEach(diagnostic -> report(diagnostic, name));
        compilation.generated().ifPresent(generated -> {
            write(generated.qualifiedName(), generated.source(), origin, name).ifPresent(fault -> report(fault, name));
            generated
                    .vectorSource()
                    .flatMap(source -> writeVectorCode(generated.qualifiedName(), source, origin, name))
                    .ifPresent(fault -> report(fault, name));
        });
    }

    /** Without the incubating module the file would not compile, and the class runs well without it. */
    private Optional<Diagnostic> writeVectorCode(String owner, String source, Element origin, Position at) {
        if (processingEnv.getElementUtils().getTypeElement("jdk.incubator.vector.Vector") == null) {
            return Optional.of(Diagnostic.warning(
                    at,
                    Code.NO_VECTOR_MODULE,
                    "the vector code of " + owner + " is left out, since the compiler does not have the Vector API",
                    "compile for Java 17 or later with --add-modules jdk.incubator.vector, or remove vector = true"));
        }
        return write(owner + GeneratedClass.VECTOR_SUFFIX, source, origin, at);
    }

    private Optional<Diagnostic> write(String name, String source, Element origin, Position at) {
        try (Writer file =
                processingEnv.getFiler().createSourceFile(name, origin).openWriter()) {
            file.write(source);
            return Optional.empty();
        } catch (FilerException exists) {
            return Optional.of(Diagnostic.error(
                    at,
                    Code.OUTPUT_CONFLICT,
                    name + " is already among the sources",
                    "choose another name, or leave that file out if it is an earlier build's output"));
        } catch (IOException failure) {
            return Optional.of(Diagnostic.error(
                    at,
                    Code.UNWRITABLE_FILE,
                    "cannot write " + name + " (" + failure.getMessage() + ")",
                    "give the compiler a writable folder for generated sources"));
        }
    }

    /** Reports on the annotation at fault. A page's fault goes on {@code otherwise}, with its position in the text. */
    private void report(Diagnostic diagnostic, Position otherwise) {
        Kind kind = switch (diagnostic.severity()) {
            case ERROR -> Kind.ERROR;
            case WARNING -> Kind.WARNING;
            case NOTE -> Kind.NOTE;
        };
        if (kind == Kind.NOTE && !processingEnv.getOptions().containsKey(VERBOSE)) {
            return;
        }
        Optional<AnnotationSite> own = reader().site(diagnostic.at());
        String message = own.isPresent() ? diagnostic.text() : diagnostic.toString();
        own.or(() -> kind == Kind.NOTE ? Optional.empty() : reader().site(otherwise))
                .ifPresentOrElse(
                        site -> site.print(processingEnv.getMessager(), kind, message),
                        () -> processingEnv.getMessager().printMessage(kind, message));
    }

    private BindingReader reader() {
        if (reader == null) {
            reader = new BindingReader(processingEnv);
        }
        return reader;
    }

    private Refmath refmath() {
        if (refmath == null) {
            refmath = new Refmath(new SpecPath(directories(), List.of(), List.of(), processorPath()));
        }
        return refmath;
    }

    private List<Path> directories() {
        String option = processingEnv.getOptions().get(SPECS);
        if (option == null) {
            return List.of(Path.of("src", "main", "refmath"));
        }
        List<Path> directories = Arrays.stream(option.split(","))
                .filter(name -> !name.isBlank())
                .map(name -> Path.of(name.strip()))
                .toList();
        for (Path directory : directories) {
            if (!Files.isDirectory(directory)) {
                Position at = Position.of(directory.toString());
                report(
                        Diagnostic.warning(
                                at,
                                Code.UNREADABLE_FILE,
                                "this is not a directory, so no pages come from it",
                                "correct -A" + SPECS),
                        at);
            }
        }
        return directories;
    }

    /** A processor cannot list the compiler's class path, so spec jars must be on the processor path. */
    private static List<Path> processorPath() {
        if (!(BindingProcessor.class.getClassLoader() instanceof URLClassLoader loader)) {
            return List.of();
        }
        return Arrays.stream(loader.getURLs())
                .filter(url -> url.getProtocol().equals("file"))
                .map(url -> Path.of(URI.create(url.toString().replace(" ", "%20"))))
                .filter(Files::exists)
                .toList();
    }
}
