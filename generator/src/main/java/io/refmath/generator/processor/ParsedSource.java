package io.refmath.generator.processor;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.processor.Javac.JavacError;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** A source with its syntax tree, before any name is resolved. If it has syntax errors, the tree is partial. */
record ParsedSource(SourceFile source, CompilationUnitTree unit, SourcePositions positions, List<JavacError> errors) {
    private static final Pattern OUR_ANNOTATION = Pattern.compile("(.*\\.)?(Bindings|Bind|Bind\\.List)");

    /** Their values are names too, but nothing in the project can change what those mean and still compile. */
    private static final Set<String> ENUM_MEMBERS = Stream.of(Bindings.class, Bind.class)
            .flatMap(annotation -> Stream.of(annotation.getDeclaredMethods()))
            .filter(member -> member.getReturnType().isEnum() || Enum[].class.isAssignableFrom(member.getReturnType()))
            .map(Method::getName)
            .collect(toSet());

    boolean isInsideOurAnnotation(long offset) {
        return ourAnnotations()
                .anyMatch(annotation -> positions.getStartPosition(unit, annotation) <= offset
                        && offset < positions.getEndPosition(unit, annotation));
    }

    /** Whether a binding here names a constant. Any other source or dependency may decide what the name means. */
    boolean usesConstants() {
        TreeScanner<Boolean, @Nullable Void> findsName = new TreeScanner<>() {
            @Override
            public Boolean visitIdentifier(IdentifierTree name, @Nullable Void unused) {
                return true;
            }

            @Override
            public Boolean visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
                return scan(annotation.getArguments(), null);
            }

            @Override
            public Boolean visitAssignment(AssignmentTree member, @Nullable Void unused) {
                return !ENUM_MEMBERS.contains(member.getVariable().toString())
                        && Boolean.TRUE.equals(scan(member.getExpression(), null));
            }

            @Override
            public Boolean reduce(@Nullable Boolean first, @Nullable Boolean second) {
                return Boolean.TRUE.equals(first) || Boolean.TRUE.equals(second);
            }
        };
        return Boolean.TRUE.equals(findsName.scan(ourAnnotations().toList(), null));
    }

    /**
     * The source, or if it has syntax errors, empty classes with its classes' names. Leaving it out could make one of
     * those names resolve to another package's class.
     */
    SourceFile sourceOrStub() {
        if (errors.isEmpty()) {
            return source;
        }
        String packageName = String.valueOf(unit.getPackageName());
        String stub = classes(unit.getTypeDecls())
                .map(type -> type.getSimpleName().toString())
                .filter(ParsedSource::isTypeName)
                .map(name -> (source.path().endsWith(name + ".java") ? "public " : "") + "class " + name + " {}")
                .collect(joining(" "));
        return new SourceFile(
                source.path(), (SourceVersion.isName(packageName) ? "package " + packageName + "; " : "") + stub);
    }

    private static boolean isTypeName(String name) {
        return SourceVersion.isName(name)
                && !Set.of("var", "yield", "record", "sealed", "permits").contains(name);
    }

    Diagnostic toDiagnostic(JavacError error, Code code, String remedy) {
        return Diagnostic.error(SyntaxNode.position(unit, error.offset()), code, error.message(), remedy);
    }

    /** Matches by name, since an annotation whose import is missing has no type. */
    private Stream<AnnotationTree> ourAnnotations() {
        PackageTree declared = unit.getPackage();
        return Stream.concat(
                        declared == null ? Stream.empty() : declared.getAnnotations().stream(),
                        annotationsOnClasses(unit.getTypeDecls()))
                .filter(annotation -> OUR_ANNOTATION
                        .matcher(annotation.getAnnotationType().toString())
                        .matches());
    }

    private static Stream<AnnotationTree> annotationsOnClasses(List<? extends Tree> declarations) {
        return classes(declarations)
                .flatMap(type -> Stream.concat(
                        type.getModifiers().getAnnotations().stream(), annotationsOnClasses(type.getMembers())));
    }

    private static Stream<ClassTree> classes(List<? extends Tree> declarations) {
        return declarations.stream().filter(ClassTree.class::isInstance).map(ClassTree.class::cast);
    }
}
