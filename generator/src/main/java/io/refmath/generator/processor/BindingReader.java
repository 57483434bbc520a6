package io.refmath.generator.processor;

import com.sun.source.util.Trees;
import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;
import io.refmath.annotation.Form;
import io.refmath.annotation.NoAnswer;
import io.refmath.annotation.NumberType;
import io.refmath.annotation.Property;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.MethodOptions;
import io.refmath.generator.model.ReadingOptions;
import io.refmath.generator.model.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;

/** Turns the annotations on a class or package into a {@link BindingClass}, and remembers where each value stands. */
final class BindingReader {
    private static final String BINDINGS = Bindings.class.getCanonicalName();
    private static final String BIND = Bind.class.getCanonicalName();
    private static final String BIND_LIST = Bind.List.class.getCanonicalName();

    static final Set<String> ANNOTATIONS = Set.of(BINDINGS, BIND, BIND_LIST);

    private final Elements elements;
    private final Optional<Trees> trees;
    private final Map<Position, AnnotationSite> sites = new HashMap<>();
    private final Map<String, Position> classes = new HashMap<>();

    BindingReader(ProcessingEnvironment environment) {
        elements = environment.getElementUtils();
        trees = treesOf(environment);
    }

    /** Only javac shows its syntax trees, and not when a build tool has wrapped its environment. */
    private static Optional<Trees> treesOf(ProcessingEnvironment environment) {
        try {
            return Optional.of(Trees.instance(environment));
        } catch (IllegalArgumentException notJavac) {
            return Optional.empty();
        }
    }

    /** The classes and packages that carry any of our annotations in this round, by name. */
    static List<QualifiedNameable> annotated(Set<? extends TypeElement> present, RoundEnvironment round) {
        return present.stream()
                .filter(type -> ANNOTATIONS.contains(type.getQualifiedName().toString()))
                .flatMap(type -> round.getElementsAnnotatedWith(type).stream())
                .distinct()
                .filter(QualifiedNameable.class::isInstance)
                .map(QualifiedNameable.class::cast)
                .sorted(Comparator.comparing(
                        element -> element.getQualifiedName().toString()))
                .toList();
    }

    /** The annotation or value that this reader gave a position to. */
    Optional<AnnotationSite> site(Position at) {
        return Optional.ofNullable(sites.get(at));
    }

    /**
     * Reads an element that {@link #annotated} returned.
     *
     * @throws Refusal if a value is unresolved, {@code @Bindings} is missing, or an earlier one named the same class
     */
    BindingClass read(Element element) {
        List<AnnotationSite> binds = annotations(element, BIND);
        AnnotationSite bindings = annotations(element, BINDINGS).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        at(binds.isEmpty() ? annotations(element, BIND_LIST).get(0) : binds.get(0)),
                        Code.BAD_BINDING,
                        "@Bind has no @Bindings beside it",
                        "add @Bindings(name = \"...\") to " + element + " to name the class to generate"));
        BindingClass read = new BindingClass(
                elements.getPackageOf(element).getQualifiedName().toString(),
                setting(required(bindings, "name")),
                flag(bindings, "checks", true),
                choices(bindings, "arithmetic", Arithmetic.class).stream()
                        .findFirst()
                        .orElse(Arithmetic.FAST),
                Refusal.collecting(binds, bind -> binding(bind, bindings)),
                summary(bindings));
        // Names that differ only in case are one file on Windows and macOS.
        Position first = classes.putIfAbsent(
                read.qualifiedName().toLowerCase(Locale.ROOT), read.name().at());
        if (first != null) {
            throw new Refusal(
                    read.name().at(),
                    Code.NAME_CLASH,
                    read.qualifiedName() + " is also generated by the @Bindings at " + first,
                    "give one of them another name, or move its @Bind annotations to the other");
        }
        return read;
    }

    private Binding binding(AnnotationSite bind, AnnotationSite bindings) {
        return new Binding(
                settings(bind, "page"),
                settings(bind, "name").stream()
                        .filter(name -> !name.text().isEmpty())
                        .findFirst(),
                settings(bind, "let"),
                Refusal.collecting(bind.member("amend"), this::amendment),
                flag(bind, "errata", true),
                settings(bind, "result"),
                settings(bind, "inputs"),
                settings(bind, "degrees"),
                flag(bind, "inverse", false),
                settings(bind, "batch"),
                choices(bind, "expect", Property.class),
                at(bind),
                options(bind, bindings),
                new ReadingOptions(
                        settings(bind, "section").stream()
                                .filter(section -> !section.text().isEmpty())
                                .findFirst(),
                        settings(bind, "types"),
                        settings(bind, "remarks")));
    }

    private MethodOptions options(AnnotationSite bind, AnnotationSite bindings) {
        return new MethodOptions(
                choices(bind.member("numbers").isEmpty() ? bindings : bind, "numbers", NumberType.class),
                choices(bind.member("forms").isEmpty() ? bindings : bind, "forms", Form.class),
                choices(bind, "noAnswer", NoAnswer.class).stream().findFirst().orElse(NoAnswer.REFUSE),
                settings(bind, "affine"),
                summary(bind),
                Refusal.collecting(bind.member("deprecate"), this::deprecation),
                settings(bind, "jacobian"),
                flag(bind, "vector", false));
    }

    private Optional<String> summary(AnnotationSite annotation) {
        return settings(annotation, "summary").stream()
                .map(Setting::text)
                .filter(text -> !text.isBlank())
                .findFirst();
    }

    private MethodOptions.Deprecation deprecation(AnnotationSite deprecate) {
        return new MethodOptions.Deprecation(
                choices(deprecate, "forms", Form.class), constant(required(deprecate, "because"), String.class));
    }

    private Binding.Amendment amendment(AnnotationSite amend) {
        return new Binding.Amendment(
                setting(required(amend, "value")), constant(required(amend, "because"), String.class));
    }

    private List<Setting> settings(AnnotationSite annotation, String member) {
        return Refusal.collecting(annotation.member(member), this::setting);
    }

    private Setting setting(AnnotationSite value) {
        return new Setting(constant(value, String.class), at(value));
    }

    private boolean flag(AnnotationSite annotation, String member, boolean otherwise) {
        return annotation.member(member).stream()
                .findFirst()
                .map(value -> constant(value, Boolean.class))
                .orElse(otherwise);
    }

    private <E extends Enum<E>> List<E> choices(AnnotationSite annotation, String member, Class<E> type) {
        return Refusal.collecting(annotation.member(member), value -> {
            String name = constant(value, VariableElement.class).getSimpleName().toString();
            try {
                return Enum.valueOf(type, name);
            } catch (IllegalArgumentException unknown) {
                throw new Refusal(
                        at(value),
                        Code.BAD_BINDING,
                        "this version of refmath does not know " + name,
                        "use the same version of refmath-specs as of the generator");
            }
        });
    }

    private AnnotationSite required(AnnotationSite annotation, String member) {
        return annotation.member(member).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        at(annotation),
                        Code.BAD_BINDING,
                        "the annotation has no " + member,
                        "add " + member + " = \"...\""));
    }

    private <T> T constant(AnnotationSite value, Class<T> type) {
        return value.constant(type)
                .orElseThrow(() -> new Refusal(
                        at(value),
                        Code.BAD_BINDING,
                        "this value is not a constant that the compiler can resolve",
                        "write a literal, or name a constant of this project or of a dependency"));
    }

    private Position at(AnnotationSite site) {
        Position position = site.position();
        sites.put(position, site);
        return position;
    }

    private List<AnnotationSite> annotations(Element element, String type) {
        List<AnnotationMirror> mirrors = new ArrayList<>();
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            if (is(mirror, type)) {
                mirrors.add(mirror);
            } else if (is(mirror, BIND_LIST)) {
                for (AnnotationValue item : AnnotationSite.values(mirror, "value")) {
                    if (item.getValue() instanceof AnnotationMirror repeated && is(repeated, type)) {
                        mirrors.add(repeated);
                    }
                }
            }
        }
        List<SyntaxNode> written =
                trees.map(javac -> SyntaxNode.annotations(javac, element, type)).orElse(List.of());
        return IntStream.range(0, mirrors.size())
                .mapToObj(index -> new AnnotationSite(
                        element,
                        mirrors.get(index),
                        null,
                        "@" + type.substring(type.lastIndexOf('.') + 1) + "[" + index + "]",
                        index < written.size() ? Optional.of(written.get(index)) : Optional.empty()))
                .toList();
    }

    private static boolean is(AnnotationMirror mirror, String type) {
        return mirror.getAnnotationType().asElement() instanceof TypeElement declared
                && declared.getQualifiedName().contentEquals(type);
    }
}
