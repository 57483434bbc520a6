package io.refmath.generator.build;

import static io.refmath.generator.build.Workspace.BINDINGS;
import static io.refmath.generator.build.Workspace.PAGE;
import static io.refmath.generator.build.Workspace.errors;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding bindings in sources that do not compile yet. */
class DiscoveryTest extends WorkspaceCase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Holder | package a; import io.refmath.annotation.*; %s class Holder {}
            Holder | package a; import io.refmath.annotation.*; class Holder { static class In { %s enum Deep {} } }
            Holder | package a; import io.refmath.annotation.*; %s record Holder(Sheet generated, b.Missing other) {}
            Holder | package a; import static a.Sheet.*; import io.refmath.annotation.*; %s class Holder extends b.Gone {}
            package-info | %s package a; import io.refmath.annotation.*;
            """)
    void bindingsAreFoundOn(String file, String source) throws IOException {
        project.write(
                "java/a/" + file + ".java",
                source.formatted("@Bindings(name = \"Sheet\") @Bind(page = \"stretch\") @Bind(page = \"glScale\")"));
        project.generate();

        assertThat(project.generated("Sheet")).content().contains(" stretch(", " scale(");
    }

    @Test
    void escapedNamesCountAndCommentsAndStringsDoNot() throws IOException {
        project.replace(BINDINGS, "@Bind", "@\\u0042ind");
        project.write("java/a/Decoy.java", """
                package a;
                // @Bindings(name = "Comment")
                class Decoy { String text = "@Bindings(name = \\"Text\\")"; }
                """);

        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void anotherLibrarysAnnotationOfTheSameNameIsLeftAlone() throws IOException {
        project.write("java/b/Bindings.java", "package b; public @interface Bindings { String name(); }");
        project.write("java/a/Query.java", "package a; @b.Bindings(name = \"Sql\") class Query {}");

        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void aModuleDeclarationAndBadSyntaxElsewhereAreNoObstacle() throws IOException {
        project.write("java/module-info.java", "module a { requires no.such.Binder; }");
        project.write("java/a/Unfinished.java", "package a; class Unfinished { void (");
        project.write("java/a/Names.java", "package a; interface Names { String PAGE = \"str\" + \"etch\"; }");
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"glScale\") @Bind(page = Names.PAGE)");

        assertThat(project.generate().changed()).containsExactly(plane);
    }

    @Test
    void aMissingPageNamesTheSpecJarsAndNoOtherDependency() throws IOException {
        project.classPath.add(project.jar("library.jar", "b/Library.class", new byte[0], 0));
        project.classPath.add(project.jar("specs.jar", "META-INF/refmath/other.xml", new byte[0], 0));
        project.delete(PAGE);

        assertThat(errors(project.attempt()))
                .singleElement()
                .asString()
                .contains("specs.jar")
                .doesNotContain("library.jar");
    }

    @Test
    void sourcesAreReadInTheProjectsEncoding() throws IOException {
        project.encoding = ISO_8859_1;
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"größe\")");

        assertThat(errors(project.attempt())).singleElement().asString().contains("größe");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @Bindings(name = "Plane")       | ''                          | 4:1: [bad-binding] @Bind has no @Bindings
            "stretch"                       | Gone.PAGE                   | 4:14: [bad-binding] cannot find symbol
            "stretch"                       | "stretch".trim()            | 4:28: [bad-binding]
            "stretch"                       | 7                           | 4:14: [bad-binding] incompatible types
            "Plane"                         | NAME                        | 3:18: [bad-binding] cannot find symbol
            "stretch"                       | "stretch", invers = true    | 4:25: [bad-binding] cannot find symbol
            "stretch"                       | "stretch", expect = SQUARE  | 4:34: [bad-binding]
            (name = "Plane")                | ''                          | 3:1: [bad-binding]
            import io.refmath.annotation.*; | ''                          | 3:2: [bad-binding] cannot find symbol
            "stretch")                      | "stretch"                   | 4:23: [syntax-error]
            package a;                      | package a; /*               | 1:12: [syntax-error] unclosed comment
            """)
    void aMistakeIsAnErrorAndNoReasonToDeleteOutput(String old, String mistake, String error) throws IOException {
        project.generate();
        project.replace(BINDINGS, old, mistake);

        assertThat(errors(project.attempt())).first().asString().startsWith("PlaneBindings.java:" + error);
        assertThat(plane).exists();
    }

    @Test
    void aMistakeInOneOfSeveralBindsIsReportedOnThatOneAlone() throws IOException {
        project.bind("PlaneBindings", "Plane", "@Bind(page = \"glScale\")\n@Bind(page = Gone.PAGE)");

        assertThat(errors(project.attempt())).singleElement().asString().startsWith("PlaneBindings.java:5:14: ");
    }

    @Test
    void badSyntaxThatHidesAConstantIsShown() throws IOException {
        project.write("java/a/Names.java", "package a; interface Names { String PAGE = \"stretch\" }");
        project.bind("PlaneBindings", "Plane", "@Bind(page = Names.PAGE)");

        assertThat(errors(project.attempt())).anyMatch(error -> error.startsWith("Names.java:1:53: [syntax-error]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Plane", "PLANE"})
    void twoBindingsOfOneClassAreAnError(String name) throws IOException {
        project.bind("Second", name, "@Bind(page = \"glScale\")");

        assertThat(errors(project.attempt()))
                .singleElement()
                .asString()
                .startsWith("Second.java:3:18: [name-clash]")
                .contains("PlaneBindings.java:3:18");
    }

    @Test
    void aClassDeclaredTwiceDoesNotPassForAProjectWithoutBindings() throws IOException {
        project.generate();
        project.write("java/a/Copy.java", "package a; interface PlaneBindings {}");
        assertThat(project.generate().changed()).isEmpty();

        project.write("java/a/Copy.java", project.read(BINDINGS).replace("\"Plane\"", "\"Other\""));
        assertThat(errors(project.attempt())).first().asString().contains("duplicate class");
        assertThat(plane).exists();
    }
}
