package io.refmath.generator.build;

import static io.refmath.generator.build.Workspace.BINDINGS;
import static io.refmath.generator.build.Workspace.errors;
import static io.refmath.generator.build.Workspace.wasUpToDate;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bindings are read as the project's own compiler would read them. */
class CompilerSettingsTest extends WorkspaceCase {
    private static final String NO_JAVA_KNOWS_THIS = "void f() { with (this) <=> 1; }";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class Other { void g() { glBindTexture(0); } %s }",
                "class Other { char c = '\\u0041'; %s }",
                "import org.jdbi.Bind; import io.refmath.runtime.Transforms; class Other { void g(@Bind(\"id\") int id) {} %s }",
                "import io.refmath.annotation.Property; /* @Bind */ class Other { // @Bindings\n %s }",
                "import io.refmath.annotation.*; class Other { char c = '\"'; String s = \"\\\" @Bind\"; %s }",
                "class Other { String s = \"\"\"\n \" @io.refmath.annotation.Bind \"\"\"; %s }",
                "class var { %s } class"
            })
    void aFileWithNoBindingNeverFailsTheBuild(String source) throws IOException {
        project.write("java/a/Other.java", "package a; " + source.formatted(NO_JAVA_KNOWS_THIS));
        assertThat(project.generate().changed()).containsExactly(plane);

        project.write("java/a/Names.java", "package a; interface Names { String PAGE = \"glScale\"; }");
        project.bind("PlaneBindings", "Plane", "@Bind(page = Names.PAGE)");
        project.generate();
        assertThat(plane).content().contains(" scale(");
    }

    @Test
    void aBindingBesideOldJavaIsReadAtTheProjectsRelease() throws IOException {
        project.replace(
                BINDINGS,
                "interface PlaneBindings {}",
                "class PlaneBindings extends Thread { void f(int _) { yield(); } }");
        assertThat(errors(project.attempt())).first().asString().contains("[syntax-error]");

        project.release = 8;
        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void aReleaseNewerThanThisJavaIsNamedInTheRemedy() throws IOException {
        project.replace(BINDINGS, "{}", "{ default " + NO_JAVA_KNOWS_THIS + " }");
        project.release = 99;

        assertThat(errors(project.attempt())).first().asString().contains("release 99", "toolchain");
    }

    @Test
    void aFileThatTheCompilerExcludesBindsNothingButItsConstantsCount() throws IOException {
        project.bind("Retired", "Plane", "@Bind(page = \"noSuchPage\")");
        project.replace("java/a/Retired.java", "{}", "{ String PAGE = \"glScale\"; }");
        project.write("java/a/Plane.java", "package a; class Plane { " + NO_JAVA_KNOWS_THIS + " }");
        project.bind("PlaneBindings", "Plane", "@Bind(page = Retired.PAGE)");
        project.compiled = new FilePatterns(List.of(), List.of("**/Retired.java", "a/Plane.java"));

        project.generate();
        assertThat(plane).content().contains(" scale(");
    }

    @Test
    void aClassInTheOwnPackageHidesAnImportedOneFromTheMomentItExists() throws IOException {
        importNamesFromAFileThatBinds();
        project.generate();
        assertThat(plane).content().contains(" scale(");

        project.write("java/a/Names.java", "package a; interface Names { String PAGE = \"stretch\"; }");
        project.generate();
        assertThat(plane).content().contains(" stretch(").doesNotContain(" scale(");
    }

    @Test
    void itHidesItEvenWhenItDoesNotParse() throws IOException {
        importNamesFromAFileThatBinds();
        project.write(
                "java/a/Names.java",
                "package a; class Names { static final String PAGE = \"stretch\"; " + NO_JAVA_KNOWS_THIS + " }");

        assertThat(errors(project.attempt())).anyMatch(error -> error.matches("Names.java:1:\\d+: \\[syntax-error].*"));
        assertThat(plane).doesNotExist();
    }

    private void importNamesFromAFileThatBinds() throws IOException {
        project.write("java/shared/Names.java", """
                package shared; import io.refmath.annotation.*;
                @Bindings(name = "Shared") @Bind(page = "stretch")
                public interface Names { String PAGE = "glScale"; }
                """);
        project.bind("PlaneBindings", "Plane", "@Bind(page = Names.PAGE)");
        project.replace(BINDINGS, "package a;", "package a; import shared.*;");
    }

    @Test
    void anAnnotationInTheOwnPackageHidesOurs() throws IOException {
        project.write("java/a/Bindings.java", "package a; @interface Bindings { String name(); }");
        project.replace(BINDINGS, "@Bind(page = \"stretch\")", "");

        assertThat(project.generate().changed()).isEmpty();
    }

    @Test
    void enumValuesLeaveABindingIndependentOfOtherSources() throws IOException {
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"stretch\", expect = Property.AFFINE)");
        project.generate();
        project.write("java/a/Other.java", "package a; class Other {}");

        assertThat(wasUpToDate(project.generate())).isTrue();
    }

    @Test
    void aConstantThatLombokMakesIsExplained() throws IOException {
        project.write(
                "java/a/Lens.java",
                "package a; import lombok.experimental.*; @FieldNameConstants class Lens { double k; }");
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"stretch\", batch = Lens.Fields.k)");

        assertThat(errors(project.attempt())).singleElement().asString().contains("before Lombok runs", "of Lens");
    }

    /** The invoker project {@code toolchain} does this with a JDK that really is newer. */
    @Test
    void anotherProcessReadsTheSameBindings() throws IOException {
        project.bind("PlaneBindings", "Plane", """
                @Bind(page = PlaneBindings.PAGE, name = "widen", inverse = true, expect = Property.AFFINE,
                    amend = @Amend(value = "s = 2 s", because = "twice"))""");
        project.replace(BINDINGS, "{}", "{ String PAGE = \"stretch\"; }");
        project.generate();
        project.newerJdk = Optional.of(Path.of(System.getProperty("java.home")));

        assertThat(project.generate().log()).containsExactly("Unchanged " + plane);
    }

    @Test
    void aDamagedJarIsReportedInTheSameWordsByEitherProcess() throws IOException {
        project.bind("PlaneBindings", "Plane", "@Bind(page = Names.PAGE)");
        project.classPath.add(project.write("damaged.jar", "not an archive"));
        List<String> here = errors(project.attempt());
        project.newerJdk = Optional.of(Path.of(System.getProperty("java.home")));

        assertThat(here).singleElement().asString().contains("damaged.jar", "so that bindings can be read");
        assertThat(errors(project.attempt())).isEqualTo(here);
    }
}
