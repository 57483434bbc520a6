package io.refmath.generator.model.notation;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.model.notation.FormulaTable.Row;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No formula gives a wrong number, each "must read" gives its value, and each "must refuse" is refused. */
class TextbookFormulasTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"formulas.tsv", "more-formulas.tsv"})
    void latex(String table) {
        List<Row> rows = FormulaTable.rows(FormulaTable.FOLDER.resolve(table));
        assertThat(rows).hasSizeGreaterThan(100);
        assertThat(rows.stream().flatMap(row -> row.faultInLatex(folder).map(fault -> row.id() + " " + fault).stream()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pandoc", "katex", "temml", "mathjax", "latexml"})
    void mathMl(String converter) {
        Map<String, Row> rows = FormulaTable.rows(FormulaTable.FOLDER.resolve("formulas.tsv")).stream()
                .collect(Collectors.toMap(Row::id, row -> row));
        List<String[]> converted = FormulaTable.lines(FormulaTable.FOLDER.resolve("mathml.tsv")).stream()
                .filter(line -> line[1].equals(converter))
                .toList();
        assertThat(converted).hasSizeGreaterThan(100);
        assertThat(converted.stream()
                        .flatMap(
                                line -> rows
                                        .get(line[0])
                                        .faultInMathMl(folder, line[2])
                                        .map(fault -> line[0] + " " + fault)
                                        .stream()))
                .isEmpty();
    }
}
