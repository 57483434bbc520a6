package io.refmath.generator.emit.source;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.emit.javadoc.ClassJavadoc;
import io.refmath.generator.emit.javadoc.MethodJavadoc;
import io.refmath.generator.emit.method.BatchMethod;
import io.refmath.generator.emit.method.FastPathMethod;
import io.refmath.generator.emit.signature.Family;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.vector.VectorSource;
import io.refmath.generator.model.BindingClass;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The source of one class: the public methods of its families, and the private methods that they call. */
public final class ClassSource {
    /** A static method may not hide these. */
    private static final Set<String> METHODS_OF_OBJECT = Set.of(
            "clone()", "finalize()", "getClass()", "hashCode()", "notify()", "notifyAll()", "toString()", "wait()");

    private final BindingClass request;
    private final List<Family> families;
    private final Map<String, MethodSpec> methods = new LinkedHashMap<>();
    private final VectorSource vectors;
    private final String text;

    /**
     * Writes the class.
     *
     * @throws Refusal if two methods would have one signature
     */
    public ClassSource(BindingClass request, List<Family> families) {
        this.request = request;
        this.families = families;
        this.vectors = new VectorSource(
                ClassName.get(request.packageName(), request.name().text()), generatedMark(), families);
        this.text = write();
    }

    public BindingClass request() {
        return request;
    }

    /** One for each binding, in order. */
    public List<Family> families() {
        return families;
    }

    /** The file from its package declaration on. It may hold characters that are not ASCII. */
    public String text() {
        return text;
    }

    /** The same for the class of vector code, if a binding asks for that. */
    public Optional<String> vectorText() {
        return vectors.file().map(file -> withoutNeedlessImports(file.toString()));
    }

    /** One method, without its Javadoc. One for a single result has only its scalar code. */
    public String textOf(Overload overload) {
        return requireNonNull(methods.get(overload.erasure())).toString().replaceAll("\\bjava\\.(lang|nio)\\.", "");
    }

    private String write() {
        List<Overload> overloads =
                families.stream().flatMap(family -> family.overloads().stream()).toList();
        SupportMethods support = new SupportMethods(
                overloads.stream().map(Overload::name).collect(Collectors.toCollection(LinkedHashSet::new)));
        TypeSpec.Builder type = TypeSpec.classBuilder(request.name().text())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addJavadoc("$L", ClassJavadoc.of(request))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        markAsGenerated(type);
        type.addAnnotation(suppressions());
        for (Overload overload : overloads) {
            checkUnique(overload);
            CodeBlock body = overload.isBatch()
                    ? BatchMethod.body(overload, support, vectors)
                    : FastPathMethod.body(overload, support);
            methods.put(overload.erasure(), overload.declaration().addCode(body).build());
            type.addMethod(overload.declaration()
                    .addCode(overload.isBatch() ? body : vectors.eitherPath(overload, body, support))
                    .addJavadoc("$L", MethodJavadoc.of(overload))
                    .build());
        }
        vectors.addLoader(type);
        JavaFile file = JavaFile.builder(
                        request.packageName(),
                        type.addMethods(support.methods()).build())
                .indent("    ")
                .build();
        return withoutNeedlessImports(file.toString());
    }

    /**
     * JaCoCo leaves out a class whose file has an annotation with Generated in its name. The JDK's own has source
     * retention and is not in Java 8, so the class declares one.
     */
    private void markAsGenerated(TypeSpec.Builder type) {
        type.addAnnotation(generatedMark())
                .addType(TypeSpec.annotationBuilder(generatedMark())
                        .addJavadoc("Tells coverage tools and static analysers that this class is generated.\n")
                        .build());
    }

    private ClassName generatedMark() {
        String owner = request.name().text();
        return ClassName.get(request.packageName(), owner, owner.equals("Generated") ? "GeneratedCode" : "Generated");
    }

    /**
     * Two of Error Prone's checks do not apply. Java 8 has no patterns. And a literal has the fewest digits that give its
     * value, which the check mistakes for a loss wherever the JDK's own printing uses more.
     */
    private static AnnotationSpec suppressions() {
        return AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "FloatingPointLiteralPrecision")
                .addMember("value", "$S", "PatternMatchingInstanceof")
                .build();
    }

    private void checkUnique(Overload overload) {
        if (methods.containsKey(overload.erasure())
                || METHODS_OF_OBJECT.contains(overload.erasure())
                || vectors.declares(overload.erasure())) {
            throw new Refusal(
                    overload.function().at(),
                    Code.NAME_CLASH,
                    request.name().text() + " already has a method " + overload.erasure(),
                    "give this binding another name, or fewer forms");
        }
    }

    /** Graphics code often has a Math of its own, so that one import from {@code java.lang} stays. */
    private static String withoutNeedlessImports(String file) {
        int comment = file.indexOf("/**");
        return file.substring(0, comment).replaceAll("(?m)^import java\\.lang\\.(?!Math;).*\n", "")
                + file.substring(comment);
    }
}
