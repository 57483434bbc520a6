package io.refmath.generator.model.prose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A sentence that gives a piece of notation another meaning than the one it is compiled with. */
public record Convention(Sentence sentence, Kind kind) {
    /** The notation concerned. */
    public enum Kind {
        /** All angles are in degrees. */
        DEGREES,
        /** {@code log} has a base other than e. */
        LOGARITHM,
        /** {@code e} is not Euler's number. */
        E,
        PI,
        /** Division, {@code mod} or square brackets truncate. */
        TRUNCATION
    }

    private static final String IS_SOMETHING_ELSE =
            " (?:is|be|denotes) (?:the|an?) (?![^,;]{0,40}(?:natural|Euler|Napier|exponential"
                    + "|circumference|circle|usual|mathematical|constant\\b|2\\.7|3\\.14))";

    private static final Map<Kind, Pattern> PATTERNS = Map.of(
            Kind.DEGREES, CommonWords.anyCase("\\bangles?\\b[^.;]{0,40} (?:is|are) (?:(?!not )\\w+ ){0,2}in degrees"),
            Kind.LOGARITHM,
                    CommonWords.anyCase(
                            "\\blog(?:arithm)?s?\\b[^.;]{0,40}\\b(?:base[- ](?:\\d|two|ten)|binary|decimal|common)"
                                    + "|\\b(?:base[- ](?:\\d+|two|ten)|binary|decimal|common) log"),
            Kind.E, Pattern.compile("(?<![\\w.])e" + IS_SOMETHING_ELSE),
            Kind.PI, Pattern.compile("\\bpi" + IS_SOMETHING_ELSE),
            Kind.TRUNCATION,
                    CommonWords.anyCase(
                            "\\b(?:integer|truncating|floor) division|\\bdivisions? (?:\\w+ ){0,2}(?:truncate|round)"
                                    + "|\\bsign of the dividend|\\bbrackets (?:denote|mean|stand for)"));

    public static List<Convention> in(PageProse prose) {
        List<Convention> conventions = new ArrayList<>();
        for (Sentence sentence : prose.sentences()) {
            for (Kind kind : Kind.values()) {
                if (sentence.zone().isNormative() && sentence.words().has(requireNonNull(PATTERNS.get(kind)))) {
                    conventions.add(new Convention(sentence, kind));
                }
            }
        }
        return conventions;
    }
}
