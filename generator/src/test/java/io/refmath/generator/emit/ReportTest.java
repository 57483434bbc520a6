package io.refmath.generator.emit;

import static io.refmath.generator.Request.bind;
import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.Refmath;
import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import io.refmath.generator.page.SpecPath;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void itShowsEachMethodAndNeedsNothingElse() {
        Sketch.of("a", "k = a / 3", "[k, 0, 0, 1; 0, 1, 0, 0; 0, 0, 1, 0; 0, 0, 0, 1]")
                .section("Errors")
                .prose("It is an error if a is negative.")
                .writeTo(folder);
        new Sketch("double", "area", "r").equations("A = pi r^2").writeTo(folder);
        GeneratedClass generated = Request.compile(
                        folder, bind("sample").amend("k = 2 k").inverse(), bind("area"))
                .generated()
                .orElseThrow();
        Document report = Jsoup.parse(new Refmath(SpecPath.of(List.of())).report("demo", List.of(generated)));

        assertThat(report.select("script, link, img, [src], mfenced")).isEmpty();
        assertThat(report.select("nav a").eachAttr("href")).containsExactly("#area", "#sample", "#sampleInverse");
        assertThat(report.select("article").eachAttr("id")).containsExactly("area", "sample", "sampleInverse");
        assertThat(report.select("#area svg")).isEmpty();

        Element sample = report.getElementById("sample");
        assertThat(report.select("#sampleInverse .simplified mtable")).hasSize(1);
        assertThat(sample.select("math mfrac")).isNotEmpty();
        assertThat(sample.select("aside").text())
                .contains("Amendment to sample", "Before", "After", "the test says so");
        assertThat(sample.select(".facts li").eachText()).contains("a < 0");
        assertThat(sample.select("tr").eachText()).contains("as written 0 1 1 0 0");
        assertThat(sample.select("svg line.after")).hasSize(12);
        assertThat(sample.select("figcaption").text()).contains("its image for a = ");
        assertThat(sample.select("pre").text()).contains("return store4x4(dest, offset,");
        // One division rounds, so the error is above nothing and at most half an ulp.
        assertThat(sample.select(".facts dd").eachText()).hasSize(2).allMatch(text -> text.matches("0\\.[1-5] ulps"));
    }

    @Test
    void theEndsOfARangeAreDrawnInOrderAndNothingElseIsNegative() {
        GeneratedClass generated = Request.compile(folder, bind("glFrustum"), bind("gluPerspective"))
                .generated()
                .orElseThrow();
        Document report = Jsoup.parse(new Refmath(SpecPath.of(List.of())).report("demo", List.of(generated)));

        double[] box = arguments(report.select("#frustum figcaption").text());
        assertThat(box[0]).isLessThan(box[1]);
        assertThat(box[2]).isLessThan(box[3]);
        assertThat(box[4]).isPositive().isLessThan(box[5]);
        double[] lens = arguments(report.select("#perspective figcaption").text());
        assertThat(lens[1]).isPositive();
        assertThat(lens[2]).isPositive().isLessThan(lens[3]);
    }

    private static double[] arguments(String caption) {
        return Pattern.compile("= (-?\\d+(\\.\\d+)?)")
                .matcher(caption)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .toArray();
    }
}
