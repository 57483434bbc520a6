package io.refmath.generator.page;

import static io.refmath.generator.page.Fixtures.page;
import static io.refmath.generator.page.Fixtures.refusal;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LibraryTest {
    private static final Position ASKED = new Position("Bindings.java", 7, 3);

    @TempDir
    Path root;

    @Test
    void findsByRefnameAndNotByFileName() throws IOException {
        Path file = write("a/notes.txt", page("geoBox", ""));
        write("a/geoBox.xml", page("geoBall", "<para><function>geoBox</function></para>"));
        assertThat(library("a").find("geoBox", ASKED).at().file()).isEqualTo(file.toString());
    }

    @ParameterizedTest
    @MethodSource("io.refmath.generator.page.FormatsTest#files")
    void findsEveryFormatByRefnameAndByPrototype(String fixture) throws IOException {
        write("a/saved", Fixtures.text(fixture));
        assertThat(library("a").find("geoCone", ASKED).purpose()).isEqualTo("measure a cone");
        assertThat(library("a").findFunction("geoConed")).map(Page::name).contains("geoCone");
        assertThat(library("a").findFunction("geoDisc")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.refmath.generator.page.DocumentsTest#files")
    void findsADocumentByFileNameAndByTitle(String fixture) throws IOException {
        String name = fixture.replace("documents/cone", "cone-volume");
        Path file = write("a/" + name, Fixtures.text(fixture));
        assertThat(library("a").find("cone-volume", ASKED).at().file()).isEqualTo(file.toString());
        assertThat(library("a").find("geoCone", ASKED).at().file()).isEqualTo(file.toString());
        assertThat(refusal(() -> library("a").find("geoCon", ASKED))).endsWith("did you mean geoCone?");
        Library inJar =
                new Library(new SpecPath(List.of(), List.of(), List.of(), List.of(jar(name, Fixtures.text(fixture)))));
        assertThat(inJar.findFunction("geoCone")).map(Page::name).contains("cone-volume");
    }

    @Test
    void aReadmeOrNotesBesideThePagesDisturbNothing() throws IOException {
        write("a/README.md", "# fixtureWedge\n```c\nvoid fixtureWedged(double a);\n```\n$$a = 1$$\n```\n");
        write("a/notes.md", "# fixtureWedge\nNothing to compute.");
        write("a/index.html", "<html><h1>Pages</h1><div>fixtureWedge, geoBox");
        write("a/geoBox.md", "$$");
        Path box = write("a/geoBox.xml", page("geoBox", ""));
        assertThat(library("a").find("fixtureWedge", ASKED).isBundled()).isTrue();
        assertThat(library("a").findFunction("fixtureWedged"))
                .map(Page::isBundled)
                .contains(true);
        assertThat(library("a").find("geoBox", ASKED).at().file()).isEqualTo(box.toString());
    }

    @Test
    void aBrokenOrRepeatedDocumentIsAnError() throws IOException {
        Path broken = write("a/saved.md", "# fixtureWedge\n$$\na = 1\n");
        assertThat(refusal(() -> library("a").find("fixtureWedge", ASKED)))
                .startsWith(broken + ":2:1: [malformed-markup]");
        write("a/geoBox.md", "$$a = 1$$");
        write("a/geoBox.adoc", "stem:[a = 2]");
        assertThat(refusal(() -> library("a").find("geoBox", ASKED))).contains("[duplicate-page]");
    }

    @Test
    void directoriesComeBeforeJarsAndJarsBeforeBundledPages() throws IOException {
        Path first = write("a/x.xml", page("fixtureWedge", ""));
        write("b/x.xml", page("fixtureWedge", ""));
        Path jar = jar("x.xml", page("fixtureWedge", ""));
        Path inFolder = write("classes/META-INF/refmath/x.xml", page("fixtureWedge", ""));
        assertThat(wedge(List.of(root.resolve("none"), root.resolve("a"), root.resolve("b")), jar))
                .isEqualTo(first.toString());
        assertThat(wedge(List.of(), jar)).isEqualTo(jar + "!/META-INF/refmath/x.xml");
        assertThat(wedge(List.of(), root.resolve("classes"))).isEqualTo(inFolder.toString());
        assertThat(wedge(List.of(), root.resolve("none.jar"))).isEqualTo("refmath-specs!/fixtureWedge.xml");
        assertThat(library().findFunction("fixtureWedged")).map(Page::name).contains("fixtureWedge");
    }

    @Test
    void twoPagesWithOneNameAreRefused() throws IOException {
        Path one = write("a/one.xml", page("geoBox", ""));
        Path two = write("a/two.xml", page("geoBox", ""));
        assertThat(refusal(() -> library("a").find("geoBox", ASKED)))
                .isEqualTo(two + ":1:23: [duplicate-page] both " + one + " and " + two
                        + " are the page geoBox; remove or exclude one of them");
    }

    @Test
    void aPagesOwnNameBeatsAFurtherName() throws IOException {
        write("a/one.xml", page("geoSolid, geoBox, geoCube", ""));
        write("a/two.xml", page("geoBox", ""));
        assertThat(library("a").find("geoBox", ASKED).name()).isEqualTo("geoBox");
        assertThat(library("a").find("geoCube", ASKED).name()).isEqualTo("geoSolid");
    }

    @Test
    void aBrokenFileNamedLikeThePageIsNoReasonToFallBack() throws IOException {
        Path file = write("a/fixtureWedge.3", ".TH WEDGE 3\n");
        String expected = file + ":1:1: [unsupported-format] this is a troff page";
        assertThat(refusal(() -> library("a").find("fixtureWedge", ASKED))).startsWith(expected);
        assertThat(refusal(() -> library("a").findFunction("fixtureWedged"))).startsWith(expected);
        Path source = write("a/fixtureWedge.xml", page("fixtureWedge", ""));
        assertThat(library("a").find("fixtureWedge", ASKED).at().file()).isEqualTo(source.toString());
    }

    @Test
    void norIsABrokenFileThatDeclaresTheName() throws IOException {
        Path file = write("a/saved.xml", page("fixtureWedge", "").replace("</refentry>", ""));
        assertThat(refusal(() -> library("a").find("fixtureWedge", ASKED)))
                .startsWith(file + ":2:12: [truncated-page]");
    }

    @Test
    void aBrokenFileThatNobodyAsksForStopsNothing() throws IOException {
        write("a/geoBox.xml", page("geoBox", "<para><function>fixtureWedge</function>"));
        write("a/huge.xml", " ".repeat(Limits.FILE_BYTES + 1));
        assertThat(library("a").find("fixtureWedge", ASKED).at().file()).startsWith("refmath-specs!/");
    }

    @Test
    void aMissingPageSaysWhereItWasSoughtAndWhatIsNear() throws IOException {
        write("a/one.xml", page("geoPrism", ""));
        assertThat(refusal(() -> library("a", "b").find("geoPrsim", ASKED)))
                .isEqualTo("Bindings.java:7:3: [missing-page] there is no page geoPrsim in " + root.resolve("a") + ", "
                        + root.resolve("b") + " (no such directory) or the bundled pages; did you mean geoPrism?");
        assertThat(refusal(() -> library().find("fixtureWege", ASKED)))
                .endsWith("in the bundled pages; did you mean fixtureWedge?");
    }

    @Test
    void subfoldersAreReadOnlyWhereIncludesSaySo() throws IOException {
        Path top = write("a/top.xml", "");
        Path errata = write("a/mine.errata", "");
        Path notes = write("a/notes.txt", "");
        Path deep = write("a/more/deep.xml", "");
        write("a/old/stale.xml", "");
        write("a/.top.xml.swp", "");
        write("a/top.xml~", "");
        List<Path> directories = List.of(root.resolve("a"));
        assertThat(Library.files(SpecPath.of(directories))).containsExactly(errata, notes, top);
        assertThat(Library.files(new SpecPath(directories, List.of("**/*.xml"), List.of("old/"), List.of())))
                .containsExactly(errata, deep, top);
    }

    @Test
    void errataComeInTheOrderOfLookupAndAreDecoded() throws IOException {
        Path own = write("a/mine.errata", "");
        Files.write(own, "\ufeffa × b".getBytes(UTF_16LE));
        Path jar = jar("team.errata", "c");
        List<Library.TextFile> errata =
                new Library(new SpecPath(List.of(root.resolve("a")), List.of(), List.of(), List.of(jar))).errata();
        assertThat(errata)
                .startsWith(
                        new Library.TextFile(own.toString(), "a × b"),
                        new Library.TextFile(jar + "!/META-INF/refmath/team.errata", "c"));
        assertThat(errata.subList(2, errata.size()))
                .allMatch(file -> file.file().equals("refmath-specs!/published.errata"));
    }

    @Test
    void aFileThatIsNotThereIsUnreadable() {
        Path file = root.resolve("none.xml");
        assertThat(refusal(() -> PageReader.read(file)))
                .startsWith(file + ": [unreadable-file] the file cannot be read: it does not exist");
    }

    private static String wedge(List<Path> directories, Path jar) {
        return new Library(new SpecPath(directories, List.of(), List.of(), List.of(jar)))
                .find("fixtureWedge", ASKED)
                .at()
                .file();
    }

    private Library library(String... directories) {
        return new Library(SpecPath.of(Stream.of(directories).map(root::resolve).toList()));
    }

    private Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Path jar(String name, String text) throws IOException {
        Path jar = root.resolve("specs.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("META-INF/refmath/" + name));
            zip.write(text.getBytes(UTF_8));
        }
        return jar;
    }
}
