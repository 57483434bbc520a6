package io.refmath.generator.processor;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.Bind;
import io.refmath.annotation.Property;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BindingScannerTest {
    private static final Path FILE = Path.of("Holder.java").toAbsolutePath();

    @Test
    void everyMemberArrivesWithItsPlace() throws Exception {
        BindingClass read = scan("""
                package a.b; import io.refmath.annotation.*;
                @Bindings(name = "N", checks = false, arithmetic = Arithmetic.PRECISE)
                \t@Bind(page = {"p", "q"},
                name = "<error>",
                let = Holder.LET,
                amend = @Amend(because = "why", value = "a"),
                result = "r",
                inputs = "i",
                degrees = "d",
                batch = "b",
                errata = false, inverse = true, expect = {Property.RIGID, Property.AFFINE})
                interface Holder { String LET = "x = " + 1; }
                """);

        Binding binding = new Binding(
                List.of(at("p", 3, 16), at("q", 3, 21)),
                Optional.of(at("<error>", 4, 8)),
                List.of(at("x = 1", 5, 7)),
                List.of(new Binding.Amendment(at("a", 6, 41), "why")),
                false,
                List.of(at("r", 7, 10)),
                List.of(at("i", 8, 10)),
                List.of(at("d", 9, 11)),
                true,
                List.of(at("b", 10, 9)),
                List.of(Property.RIGID, Property.AFFINE),
                new Position(FILE.toString(), 3, 2));
        assertThat(read)
                .isEqualTo(new BindingClass("a.b", at("N", 2, 18), false, Arithmetic.PRECISE, List.of(binding)));
    }

    @Test
    void membersThatAreLeftOutMeanTheSameAsTheirDefaults() throws Exception {
        String source = """
                @io.refmath.annotation.Bindings(name = "N"%s)
                @io.refmath.annotation.Bind(page = "p"%s)
                class Holder {}
                """;

        assertThat(scan(source.formatted("", "")))
                .isEqualTo(scan(source.formatted(
                        ", checks = true, arithmetic = io.refmath.annotation.Arithmetic.FAST",
                        ", name = \"\", let = {}, amend = {}, errata = true, inverse = false, expect = {}")));
    }

    private static Setting at(String text, int line, int column) {
        return new Setting(text, new Position(FILE.toString(), line, column));
    }

    private static BindingClass scan(String source) throws Exception {
        Path annotations = Path.of(
                Bind.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        ScanResult scan = BindingScanner.scan(
                new ScanRequest(List.of(new SourceFile(FILE, source)), List.of(), List.of(annotations), 17));
        assertThat(scan.faults()).isEmpty();
        return scan.classes().get(0);
    }
}
