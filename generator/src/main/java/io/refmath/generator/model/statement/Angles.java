package io.refmath.generator.model.statement;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Unit;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.prose.ParagraphText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads from a page's words which parameters are angles in degrees, and which in radians. */
public final class Angles {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(not |than |to )?(?:in )?(\\bdegrees\\b(?! (?:of|celsius|fahrenheit|kelvin))|\\d ?°(?![CF])|\\bradians\\b)");
    private static final Pattern ALL_IN_DEGREES = Pattern.compile("(?i)\\bangles are (?:\\w+ ){0,2}in degrees\\b");
    private static final Pattern TRIGONOMETRIC =
            Pattern.compile("(?:co)?(?:sine?|tan(?:gent)?|sec(?:ant)?)|cos|cot|csc");

    private Angles() {}

    /** The unit that a description states first, leaving out any that it denies. */
    public static Unit stated(String words) {
        return UNIT.matcher(words)
                .results()
                .filter(found -> found.group(1) == null || found.group(2).contains("°"))
                .findFirst()
                .map(found -> found.group(2).equalsIgnoreCase("radians") ? Unit.RADIANS : Unit.DEGREES)
                .orElse(Unit.NONE);
    }

    /** By its own description, by "turn degrees" in a sentence, or by "angles are in degrees". */
    static boolean isInDegrees(String name, String words, ParsedPage parsed) {
        if (stated(words) != Unit.NONE) {
            return stated(words) == Unit.DEGREES;
        }
        Pattern own =
                Pattern.compile("\\b" + Pattern.quote(name) + ",? (?:is )?(?:given |measured )?(?:in )?degrees\\b");
        return parsed.description.values().stream()
                .map(ParagraphText::text)
                .filter(text -> text.contains("degrees"))
                .anyMatch(text -> own.matcher(text).find()
                        || (ALL_IN_DEGREES.matcher(text).find()
                                && angles(parsed).contains(Parser.name(name))));
    }

    /** The symbols that the arguments of trigonometric functions are computed from. */
    private static Set<String> angles(ParsedPage parsed) {
        Deque<String> pending = new ArrayDeque<>();
        for (Statement statement : parsed.statements) {
            for (Expr expr : statement.fault().isEmpty() ? SyntaxTrees.walk(statement.value()) : List.<Expr>of()) {
                List<Expr> factors = expr instanceof Expr.Juxtaposition row ? row.factors() : List.of();
                for (int i = 1; i < factors.size(); i++) {
                    if (SyntaxTrees.base(factors.get(i - 1)) instanceof Expr.Name function
                            && TRIGONOMETRIC.matcher(function.text()).matches()) {
                        boolean coefficient = factors.get(i) instanceof Expr.Literal && i + 1 < factors.size();
                        pending.addAll(SyntaxTrees.names(factors.get(coefficient ? i + 1 : i)));
                    }
                }
            }
        }
        Set<String> angles = new HashSet<>();
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (angles.add(name)) {
                parsed.definitionsOf(name).forEach(definition -> pending.addAll(definition.mentions()));
            }
        }
        return angles;
    }
}
