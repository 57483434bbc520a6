package io.refmath.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Seeded pages over the parameters a, b, c and d, built to give every pass something to do. */
public final class RandomEquations {
    public static final String PARAMETERS = "a, b, c, d";

    private static final List<String> LEAVES =
            List.of("a", "b", "c", "d", "a", "b", "c", "d", "0", "1", "2", "3", "0.5");

    /** Powers of two, their neighbours (some of them prime), and very large and small numbers. */
    private static final List<String> AWKWARD = List.of(
            "255",
            "65536",
            "16777217",
            "2147483647",
            "2147483648",
            "4294967294",
            "4294967295",
            "(1/4294967295)",
            "9007199254740993",
            "2305843009213693951",
            "18446744073709551616",
            "1e30",
            "1e-30",
            "1e-9");

    private static final List<String> FORMS = List.of(
            "(# + #)",
            "(# - #)",
            "(# * #)",
            "(# / (# + 5 * c))",
            "(-#)",
            "(#)^2",
            "(1/2 - (@ + $)/(2 * (@ - $ + 9)))",
            "(@ * # + @ * #)",
            "(#/(a - b) - #/(a - b))",
            "((@ + $) * (@ - $) + ($)^2)",
            "(@ * (d + 7)/(d + 7))",
            "||(#, a, #)||",
            "normalize((a, #, b))[1]",
            "normalize(normalize((a, b, #)) × normalize((c, #, d)))[2]",
            "((#, #, #) · (a, b, c))",
            "sqrt((#)^2 + 1)",
            "abs(#)",
            "min(#, #)",
            "clamp(#, -1, 2)",
            "sin(#)",
            "e^(-(#)^2)",
            "{# if a < b; # otherwise}",
            "([a, #; 0, c]^(-1))[0, 1]",
            "det([a, b, 0; #, c, 1; d, 0, #])");

    private final Random random;
    private final List<String> defined = new ArrayList<>();
    private boolean awkward;

    public RandomEquations(long seed) {
        this.random = new Random(seed);
    }

    /** From now on a third of the leaves are constants that are awkward for machine arithmetic. */
    public RandomEquations withAwkwardConstants() {
        awkward = true;
        return this;
    }

    /** A page whose result is a 3-vector. */
    public Sketch vector(String name) {
        Sketch page = definitions(name);
        return page.equations("[" + scalar(2) + "; " + scalar(2) + "; " + scalar(1) + "]");
    }

    /** A page whose result is a 3×3 matrix with some zeros and ones, and is seldom singular. */
    public Sketch matrix(String name) {
        Sketch page = definitions(name);
        return page.equations(fill("[# + 11 * a, #, 0; 0, b, #; #, 0, 1 + (#)^2]", 1));
    }

    /** A page whose result is a ratio of polynomials in d, of which the divisor has the higher degree or the same. */
    public Sketch rationalInD(String name) {
        String text = fill("[(# * d + #)/(d + #); 1/2 - (d + #)/(2 * (d - #)); ||(a, d, #)||/(3 * d + #)]", -1);
        return new Sketch("void", name, PARAMETERS).equations(text);
    }

    private Sketch definitions(String name) {
        Sketch page = new Sketch("void", name, PARAMETERS);
        defined.clear();
        for (String symbol : List.of("p", "q")) {
            page.equations(symbol + " = " + scalar(1));
            defined.add(symbol);
        }
        return page;
    }

    /** Below depth 0 there is no d. */
    private String scalar(int depth) {
        if (depth <= 0 && awkward && random.nextInt(3) == 0) {
            return AWKWARD.get(random.nextInt(AWKWARD.size()));
        }
        if (depth < 0) {
            return List.of("a", "b", "c", "2").get(random.nextInt(4));
        }
        if (depth == 0) {
            return !defined.isEmpty() && random.nextInt(4) == 0
                    ? defined.get(random.nextInt(defined.size()))
                    : LEAVES.get(random.nextInt(LEAVES.size()));
        }
        String form = FORMS.get(random.nextInt(FORMS.size()));
        return "(" + fill(form.replace("@", scalar(0)).replace("$", scalar(0)), depth - 1) + ")";
    }

    private String fill(String form, int depth) {
        return Pattern.compile("#").matcher(form).replaceAll(hole -> scalar(depth));
    }
}
