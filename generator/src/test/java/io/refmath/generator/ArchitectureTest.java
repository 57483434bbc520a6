package io.refmath.generator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final String ROOT = "io.refmath.generator";

    /** Each may use only those before it. The empty name is the facade. */
    private static final List<String> ORDER =
            List.of(".diagnostic", ".page", ".math", ".model", ".ir", ".emit", "", ".processor", ".build", ".cli");

    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void stagesUseOnlyThoseBeforeThem() {
        assertThat(CLASSES).extracting(ArchitectureTest::stageOf).isSubsetOf(ORDER);
        List<Dependency> backwards = CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filter(use ->
                        ORDER.indexOf(stageOf(use.getTargetClass())) > ORDER.indexOf(stageOf(use.getOriginClass())))
                .toList();
        assertThat(backwards).isEmpty();
    }

    /**
     * A stage's own package holds the types that its sub-packages use, and the entry points that use the sub-packages.
     * So each entry point counts as a package of its own.
     */
    @Test
    void packagesFormNoCycle() {
        Set<JavaClass> entryPoints = CLASSES.stream()
                .filter(type -> type.getPackageName().equals(ROOT + stageOf(type)))
                .filter(type -> type.getDirectDependenciesFromSelf().stream()
                        .anyMatch(use -> use.getTargetClass().getPackageName().startsWith(type.getPackageName() + ".")))
                .map(ArchitectureTest::outermost)
                .collect(Collectors.toSet());
        SliceAssignment packages = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                JavaClass outer = outermost(type);
                boolean alone = entryPoints.contains(outer) && !stageOf(outer).isEmpty();
                return type.getPackageName().startsWith(ROOT)
                        ? SliceIdentifier.of(alone ? outer.getName() : type.getPackageName())
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "packages and entry points";
            }
        };
        slices().assignedFrom(packages).should().beFreeOfCycles().check(CLASSES);
    }

    /** A simple name then means one thing, in a stack trace, a search or the manual. */
    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }

    private static String stageOf(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).replaceFirst("(\\.\\w+)\\..*", "$1");
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
    }

    private static String withSubPackages(String stage) {
        return stage.isEmpty() ? ROOT : ROOT + stage + "..";
    }

    @ParameterizedTest
    @CsvSource({
        "org.jsoup.., .page",
        "com.palantir.javapoet.., .emit",
        "org.apache.velocity.., .emit",
        "org.commonmark.., .page",
        "picocli.., .cli",
        "org.apache.maven.., .none"
    })
    void aLibraryServesOneStage(String library, String stage) {
        noClasses()
                .that()
                .resideOutsideOfPackage(withSubPackages(stage))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void theGeneratorNamesNoBundledPage() throws IOException {
        List<String> refnames;
        try (Stream<Path> pages = Files.list(Path.of("../specs/src/main/resources/io/refmath/specs"))) {
            refnames = pages.map(page -> page.getFileName().toString())
                    .filter(name -> !name.endsWith(".errata"))
                    .map(name -> name.substring(0, name.indexOf('.')))
                    .toList();
        }
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file)).as(file.toString()).doesNotContain(refnames);
            }
        }
    }
}
