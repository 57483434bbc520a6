package io.refmath.generator.model.prose;

import static org.assertj.core.api.Assertions.assertThat;

import io.refmath.generator.Request;
import io.refmath.generator.Sketch;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that a sentence gives with no formula of their own. Here *x* is a marked-up name. */
class ResultInWordsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            This is calculated as *x* - 2.5 * *floor*(*y*/2).                               @ -0.5
            It is computed as -(*x* + *y*) / 2. That is all.                                @ -2.5
            It returns *y* if *y* is greater than *x*, otherwise it returns *x*.            @ 3
            It is simple. sample returns -1 if *x* is negative, 0 if *x* is zero, and +1 if *x* is positive. @ 1
            If `x > y`, the function returns `x - y`; otherwise `x y`.                      @ 6
            It returns 1 if *x* is positive and *y* is negative, and 7 otherwise.           @ 7
            """)
    void aSentenceThatIsReadWholeGivesTheResult(String sentence, double expected) {
        assertThat(page(sentence).evaluate(folder, 2, 3)).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "This is calculated as *x* - *y* rounded down.",
                "This is calculated as *x* + *y*, unless *x* is negative.",
                "It returns *y* if *y* is much greater than *x*, otherwise it returns *x*.",
                "It returns twice *y* if *y* is positive, otherwise it returns *x*.",
                "It never returns *y* if *y* is positive, otherwise it returns *x*.",
                "It returns *y* only if *y* is positive, otherwise it returns *x*.",
                "It returns *y* if *y* is positive, otherwise it returns *x* squared.",
                "It returns *y* if *y* is positive, otherwise it returns *x*. If *x* is 0, it returns 5.",
                "It returns *y* if *y* is positive."
            })
    void aSentenceWithOtherWordsGivesNone(String sentence) {
        assertThat(page(sentence).errors(folder)).isNotEmpty();
    }

    private Request page(String sentence) {
        new Sketch("double", "sample", "x, y")
                .prose(sentence.replaceAll("\\*(\\w+)\\*", "<parameter>$1</parameter>"))
                .writeTo(folder);
        return Request.bind("sample");
    }
}
