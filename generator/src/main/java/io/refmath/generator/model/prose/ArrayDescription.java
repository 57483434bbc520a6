package io.refmath.generator.model.prose;

import io.refmath.generator.model.Shape;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What the description of an array parameter says about it.
 *
 * @param matrix its size as a matrix, as in "a 4×4 matrix"
 * @param length the number of its entries, as in "3 values"
 * @param calledMatrix whether it is called a matrix, so that nine values are 3×3
 * @param output whether the function writes it: "Returns …", "Receives …"
 */
public record ArrayDescription(
        Optional<Shape> matrix, OptionalInt length, boolean calledMatrix, boolean rowMajor, boolean output) {
    private static final Pattern OUTPUT = CommonWords.anyCase("^(returns?|receives?)\\b");
    private static final Pattern ROWS_BY_COLUMNS = Pattern.compile("\\b(\\d{1,4}) ?(?:[×x]|-?by-?) ?(\\d{1,4})\\b");
    private static final List<String> NUMBERS = List.of(
            "two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen".split(" "));
    private static final Pattern LENGTH = CommonWords.anyCase(
            "\\b(?<![×x] )(\\d{1,4}|" + String.join("|", NUMBERS) + ")(?:-vector|"
                    + "[ -](?:consecutive )?(?:values|elements?|components?|numbers|entries|floats|doubles|integers|coordinates))\\b");
    private static final Pattern MATRIX = CommonWords.anyCase("\\bmatrix\\b");
    private static final Pattern ROW_MAJOR =
            CommonWords.anyCase("(?<!not )(?<!not in )(?:row[- ]major|row by row|by rows)");

    /** After these words, a size or the word "matrix" belongs to something other than the parameter. */
    private static final Pattern OTHER_SUBJECT = CommonWords.anyCase(
            "\\b(?:vector|point(?!er|s to)|direction|row|column(?![- ]major)|diagonal"
                    + "|(?:multipl|appl|transform|us)\\w* (?:by|to|with)|(?:that|which|whom) (?:the|an?)|not|rather than|of each|for each)\\b");

    public static ArrayDescription of(String words) {
        OptionalInt length = firstAboutParameter(LENGTH, words).stream()
                .mapToInt(found -> number(found.group(1)))
                .findFirst();
        Optional<Shape> anyMatrix =
                ROWS_BY_COLUMNS.matcher(words).results().findFirst().map(ArrayDescription::shape);
        // "16 values that are used as a 4×4 matrix" agrees with itself, whatever stands between the two sizes.
        Optional<Shape> matrix = length.isPresent()
                ? anyMatrix.filter(shape -> shape.size() == length.getAsInt() && !words.contains(" applied to"))
                : firstAboutParameter(ROWS_BY_COLUMNS, words).map(ArrayDescription::shape);
        return new ArrayDescription(
                matrix,
                length,
                firstAboutParameter(MATRIX, words).isPresent() && !words.contains("vector"),
                ROW_MAJOR.matcher(words).find(),
                OUTPUT.matcher(words).find());
    }

    /** Whether a description already gives this number of values, or says that they are in column-major order. */
    public static boolean statesLayout(String words, int size) {
        return words.matches(".*(column-major|" + size + " values).*");
    }

    /** The first match that is about the parameter itself. "The point's 3 coordinates" is; "a row of a 3×3" is not. */
    private static Optional<MatchResult> firstAboutParameter(Pattern size, String words) {
        return size.matcher(words)
                .results()
                .filter(found -> {
                    String lead = words.substring(words.lastIndexOf(". ", found.start()) + 1, found.start());
                    String relevant = size.equals(LENGTH)
                            ? lead.replaceAll("(?i)vector|point|direction|row|column|diagonal", "")
                            : lead;
                    return !OTHER_SUBJECT.matcher(relevant).find();
                })
                .findFirst();
    }

    private static Shape shape(MatchResult size) {
        return new Shape(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
    }

    private static int number(String word) {
        int index = NUMBERS.indexOf(word.toLowerCase(Locale.ROOT));
        return index >= 0 ? index + 2 : Integer.parseInt(word);
    }
}
