package io.refmath.generator.model.prose;

import io.refmath.generator.model.Unit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads from a page's words which symbols are angles in degrees, and which in radians. */
public final class AngleUnits {
    private static final String DEGREES = "(?:degrees|deg)\\b(?! (?:of|celsius|fahrenheit|kelvin|[CF]\\b))";
    private static final String RADIANS = "(?:radians|rad)\\b";
    private static final String DENIAL =
            "(?<denial>(?:not|never|than|to|into|instead of|from) (?:(?:given|measured|specified) )?)?";

    /** The ways to state a unit, the most explicit first: "in radians" outranks "between 0° and 90°". */
    private static final List<Pattern> STATEMENTS = List.of(
            CommonWords.anyCase(DENIAL + "(?:\\bin |\\bunits?:? |[(\\[])(?:units of )?(?:(?<degrees>" + DEGREES + ")|"
                    + RADIANS + ")"),
            CommonWords.anyCase(DENIAL + "(?:in )?\\b(?:(?<degrees>" + DEGREES + ")|" + RADIANS + ")"),
            Pattern.compile("(?<denial>not )?(?<degrees>[\\d(\\[] ?°(?![CF]))"));

    private static final Pattern CONDITIONAL_PART = CommonWords.anyCase("\\b(?:if|when|unless)\\b[^.;,]*+");
    private static final Pattern RADIAN_VALUE = Pattern.compile("π|\\bpi\\b|\\b(?:1\\.57|3\\.14|6\\.28)");

    /** Suggests degrees, and does not state them. */
    private static final Pattern HINT = CommonWords.anyCase(
            "\\bdegrees of (?!freedom)|\\b(?:to|and) \\+?(?:90|180|360)\\b|, ?(?:90|180|360)[\\])]");

    private static final Pattern OTHER_UNIT = CommonWords.anyCase(
            "\\bin (?:turns|revolutions|gradians|grads|gons?|milliradians|arc ?(?:minutes|seconds))\\b|(?:degrees|radians) or (?:in )?(?:degrees|radians)");
    private static final Pattern ALL_IN_DEGREES = CommonWords.anyCase(
            "\\b(?:angles (?:here |in this \\w+ )?are|(?:every|each|the) angle is) (?:(?!not )\\w+ ){0,2}in degrees\\b");

    private final PageProse prose;

    /** The sentences outside examples and errors that speak of degrees. */
    private final List<Sentence> inDegrees;

    public AngleUnits(PageProse prose) {
        this.prose = prose;
        this.inDegrees = prose.sentences().stream()
                .filter(sentence -> sentence.zone() == Zone.DESCRIPTION || sentence.zone() == Zone.NOTES)
                .filter(sentence -> sentence.words().text().contains("degrees")
                        && !sentence.words().has(CommonWords.EXAMPLE))
                .toList();
    }

    /** The unit that a description states, leaving out any that it denies or converts to. */
    public static Unit stated(String words) {
        return statedUnits(words).stream().findFirst().orElse(Unit.NONE);
    }

    /** Whether a description gives two units with the same force, or one that is neither degrees nor radians. */
    public static boolean isUnclear(String words) {
        return statedUnits(words).size() > 1
                || OTHER_UNIT.matcher(words).find()
                || (statedUnits(words).isEmpty() && HINT.matcher(words).find());
    }

    /** Whether a description has the word "degrees", in any sense. */
    public static boolean hasWordDegrees(String words) {
        return words.contains("degrees");
    }

    private static Set<Unit> statedUnits(String words) {
        Set<Unit> units = new LinkedHashSet<>();
        String plain = CONDITIONAL_PART.matcher(words).replaceAll("");
        // In "90° is 1.57" the degree sign explains radians.
        int ranks = STATEMENTS.size() - (RADIAN_VALUE.matcher(plain).find() ? 1 : 0);
        for (int rank = 0; rank < ranks && units.isEmpty(); rank++) {
            Matcher unit = STATEMENTS.get(rank).matcher(plain);
            while (unit.find()) {
                if (unit.group("denial") == null) {
                    units.add(unit.group("degrees") == null ? Unit.RADIANS : Unit.DEGREES);
                }
            }
        }
        return units;
    }

    /**
     * Whether a symbol is in degrees: by its own description, by a sentence such as "let t be the tilt in degrees", or
     * by "angles are in degrees".
     *
     * @param isAngle whether a trigonometric function is applied to it
     */
    public boolean isInDegrees(String name, BooleanSupplier isAngle) {
        Unit own = stated(prose.descriptionOf(name));
        if (own != Unit.NONE || inDegrees.isEmpty()) {
            return own == Unit.DEGREES;
        }
        String symbol = "(?<![\\w'])" + Pattern.quote(name) + "(?![\\w'])";
        Pattern said = Pattern.compile(symbol
                + "(?:,? (?:is |(?:\\S+, )*(?:\\S+ )?(?:and \\S+ )?are (?:both |all )?)?(?:given |measured |expressed )?\\(?(?:in )?|(?:(?: and \\S+)? (?:is|are|be|denotes?)|:) (?:the|an?) "
                + "(?:(?!(?:and|not|to|or)\\b)[\\p{L}-]+ ){0,8}[\\p{L}-]+,? \\(?in )degrees\\b(?! of)");
        return inDegrees.stream()
                .map(Sentence::words)
                .anyMatch(words -> (words.has(said) && !words.has(CommonWords.ANY_CONDITION))
                        || (words.has(ALL_IN_DEGREES) && !words.text().contains("radians") && isAngle.getAsBoolean()));
    }

    /** The first sentence that says that something other than the result is in degrees. */
    public Optional<Sentence> mentionOfDegrees() {
        return inDegrees.stream()
                .filter(s -> s.words().text().contains("in degrees")
                        && stated(s.text()) == Unit.DEGREES
                        && !s.words().has(CommonWords.ANY_RESULT)
                        && !s.words().text().contains("takes radians"))
                .findFirst();
    }

    /** Whether any sentence says that something is in degrees. */
    public boolean speaksOfDegrees() {
        return inDegrees.stream()
                .anyMatch(s ->
                        stated(s.text()) == Unit.DEGREES && s.words().text().contains("in degrees"));
    }

    /** Whether the description speaks of radians. */
    public boolean mentionsRadians() {
        return prose.sentences().stream()
                .anyMatch(s -> s.zone() == Zone.DESCRIPTION && s.words().text().contains("radians"));
    }
}
