package io.refmath.generator.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;
import io.refmath.generator.Refmath;
import io.refmath.generator.cli.Main;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.page.PageReader;
import io.refmath.generator.processor.BindingProcessor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Holds the generator to what has been released; see {@code docs/compatibility.md}. */
class ReleaseTest {
    private static final double[] HOMOGRAPHY = {1, 2, 3, 4, 5, 6, 7, 8, 10};

    private static URLClassLoader generated;

    @BeforeAll
    static void generate(@TempDir Path output) throws IOException {
        generated = Frozen.compile(output);
    }

    @AfterAll
    static void close() throws IOException {
        generated.close();
    }

    @Test
    void theJavaApiIsKept() throws Exception {
        assertKept(
                "api.txt",
                JavaSignatures.reachableFrom(List.of(
                        Bind.class,
                        Bindings.class,
                        Refmath.class,
                        PageReader.class,
                        Main.class,
                        BindingProcessor.class)));
    }

    @Test
    void optionsAndCodesAreKept() throws IOException {
        List<String> lines = new ArrayList<>();
        CommandSpec main = new CommandLine(Main.class).getCommandSpec();
        main.usageMessage().exitCodeList().keySet().forEach(status -> lines.add("exit status " + status));
        describe(main, lines);
        new BindingProcessor().getSupportedOptions().forEach(option -> lines.add("processor option -A" + option));
        Stream.of(Code.values()).forEach(code -> lines.add("diagnostic " + code.tag()));
        assertKept("options.txt", lines);
    }

    private static void describe(CommandSpec command, List<String> lines) {
        String name = "command " + command.qualifiedName();
        lines.add(name);
        command.options()
                .forEach(option -> Stream.of(option.names())
                        .forEach(spelling -> lines.add(name + " " + spelling + ", arity " + option.arity()
                                + (option.isMultiValue() ? ", repeatable" : ""))));
        command.positionalParameters()
                .forEach(parameter ->
                        lines.add(name + " argument " + parameter.index() + ", arity " + parameter.arity()));
        command.subcommands().values().forEach(child -> describe(child.getCommandSpec(), lines));
    }

    /** Parameter names are listed because they show the order of parameters that have the same type. */
    @Test
    void anUnchangedBindingKeepsItsMethods() throws Exception {
        List<String> lines = new ArrayList<>();
        for (String name : List.of("frozen.Frozen", "frozen.FrozenUnchecked")) {
            for (Method method : generated.loadClass(name).getMethods()) {
                if (method.getDeclaringClass() != Object.class) {
                    lines.add(name + ": " + method.getReturnType().getTypeName() + " " + method.getName()
                            + Stream.of(method.getParameters())
                                    .map(Object::toString)
                                    .collect(joining(", ", "(", ")")));
                }
            }
        }
        assertKept("generated.txt", lines);
    }

    /** The values are worked out by hand from the pages' equations. A matrix is given row by row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coneVolume.html  | 3 2                                   | 18.849555921538759
            coneVolume.html  | --result B 2                          | 12.566370614359173
            turnPlane.rst    | 30                                    | 0.86602540378443865 -0.5 0.5 0.86602540378443865
            planarShadow.xml | 1 2 3 4 5 6 7                         | 35 -5 -6 -7 -8 29 -12 -14 -12 -15 21 -21 -4 -5 -6 32
            toScreen.xml     | 2 4 1 2 3 4 5 6 7 8 10                | 0.625 0.8
            toScreen.xml     | --no-errata 2 4 1 2 3 4 5 6 7 8 10    | 25 32
            """)
    void frozenPagesEvaluateAsTheyDid(String page, String arguments, String expected) {
        StringWriter out = new StringWriter();
        assertThat(eval(page, arguments, out)).isZero();
        assertThat(out.toString().strip().split("\\s+")).containsExactly(expected.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"coneVolume.html, 3 2, 0", "coneVolume.html, 3 -2, 1", "absent.xml, 3, 1", "coneVolume.html, 3, 2"})
    void exitStatusesKeepTheirMeaning(String page, String arguments, int status) {
        assertThat(eval(page, arguments, Writer.nullWriter())).isEqualTo(status);
    }

    @Test
    void frozenBindingsComputeAsTheyDid() throws Exception {
        assertThat((double) call("coneVolume", 3.0, 2.0)).isCloseTo(6 * Math.PI, within(1e-14));
        assertThat((double) call("cylinderVolume", 3.0, 2.0)).isCloseTo(18 * Math.PI, within(2e-14));
        assertThat((double[]) call("turnPlaneInverse", new double[4], 30.0))
                .containsExactly(new double[] {Math.sqrt(0.75), -0.5, 0.5, Math.sqrt(0.75)}, within(1e-15));
        assertThat((double[]) call("floorShadow", new double[16], 1.0, 2.0, 3.0))
                .containsExactly(new double[] {2, 0, 0, 0, -1, 0, -3, -1, 0, 0, 2, 0, 0, 0, 0, 2}, within(0.0));
        double[] point = new double[2];
        assertThat(call("toScreen", point, 2.0, 4.0, HOMOGRAPHY)).isEqualTo(true);
        assertThat(point).containsExactly(new double[] {0.625, 0.8}, within(1e-15));
        assertThat(call("toScreenLiterally", point, 2.0, 4.0, HOMOGRAPHY)).isEqualTo(true);
        assertThat(point).containsExactly(25, 32);
    }

    private static Object call(String method, Object... arguments) throws ReflectiveOperationException {
        Class<?>[] types = Stream.of(arguments)
                .map(argument -> argument instanceof Double ? double.class : argument.getClass())
                .toArray(Class<?>[]::new);
        return generated.loadClass("frozen.Frozen").getMethod(method, types).invoke(null, arguments);
    }

    private static int eval(String page, String arguments, Writer out) {
        String[] command = ("eval " + Frozen.PAGES.resolve(page) + " " + arguments).split(" ");
        return Main.run(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), command);
    }

    /** Fails if a recorded line is missing, and leaves today's lines where {@code released/record} finds them. */
    private static void assertKept(String list, Collection<String> current) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/released")).resolve(list), current);
        List<String> lost = new ArrayList<>(Files.readAllLines(Path.of("../released", list)));
        assertThat(lost).as(list).isNotEmpty();
        lost.removeAll(current);
        assertThat(lost)
                .as("Released, and now gone or changed. Restore it, and record any addition with released/record")
                .isEmpty();
    }
}
