package io.refmath.generator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    void dependenciesRunOneWay() {
        assertThat(CLASSES)
                .extracting(
                        type -> type.getPackageName().substring(ROOT.length()).replaceAll("(?<=\\w)\\..*", ""))
                .isSubsetOf(ORDER);
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            String[] later = ORDER.subList(i + 1, ORDER.size()).stream()
                    .map(ArchitectureTest::withSubPackages)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(withSubPackages(ORDER.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    private static String withSubPackages(String stage) {
        return stage.isEmpty() ? ROOT : ROOT + stage + "..";
    }

    @ParameterizedTest
    @CsvSource({
        "org.jsoup.., .page",
        "com.palantir.javapoet.., .emit",
        "org.apache.velocity.., .emit",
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
                    .filter(name -> name.endsWith(".xml"))
                    .map(name -> name.replace(".xml", ""))
                    .toList();
        }
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file)).as(file.toString()).doesNotContain(refnames);
            }
        }
    }
}
