package io.refmath.generator.model.notation;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Series;
import io.refmath.generator.math.NameResolver;
import io.refmath.generator.math.NameResolver.Run;
import io.refmath.generator.math.NameResolver.Segment;
import io.refmath.generator.math.Parser;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A first pass over the formulas of a page, which takes each run of letters for one name. It notes where the runs
 * stand, so that the second pass knows what the page defines.
 */
final class DefinitionScan {
    /**
     * A run on the left of an equation.
     *
     * @param name what it would define
     * @param uses the runs on the right
     * @param remark whether the equation gives a mere number in a sentence, as a condition or an example does
     */
    record Target(String name, Run run, List<Run> uses, boolean remark) {}

    final List<Target> targets = new ArrayList<>();

    /** The runs of every formula that is more than one symbol. */
    final List<Run> runs = new ArrayList<>();

    /** The names that stand apart somewhere: a run of one symbol, or a run that is a whole formula. */
    final Set<String> standalone = new HashSet<>();

    /** The indices of sums, and the arguments of the page's own functions. */
    final Set<String> bound = new HashSet<>();

    /** The vectors v for which the page has an equation {@code [v]× = …}. */
    final Set<String> crossMatrices = new HashSet<>();

    /** The names of the left sides that have a word for a superscript. */
    final Set<String> labelled = new HashSet<>();

    private final Map<String, Integer> occurrences = new HashMap<>();

    DefinitionScan(Page page) {
        Stream<List<Inline>> paragraphs = page.sections().stream()
                .flatMap(section -> section.paragraphs().stream())
                .map(Page.Paragraph::content);
        Stream.concat(page.parameterDescriptions().values().stream(), paragraphs)
                .flatMap(List::stream)
                .filter(Inline.Formula.class::isInstance)
                .forEach(formula -> read((Inline.Formula) formula));
    }

    /** How many runs have a symbol in them. */
    int runsWith(String symbol) {
        return occurrences.getOrDefault(symbol, 0);
    }

    /** A run as the one name that it would be, at its place. */
    static Name whole(Run run) {
        return new Name(run.spell(0, run.size()), run.symbols().get(0).at());
    }

    private void read(Inline.Formula formula) {
        Map<Name, Run> found = new LinkedHashMap<>();
        NameResolver recorder = run -> {
            found.put(whole(run), run);
            return List.of(new Segment(whole(run).text(), run.size()));
        };
        try {
            Expr tree = Parser.parse(formula, recorder);
            if (tree instanceof Name mention) {
                standalone.add(mention.text());
                return;
            }
            LeftSides.equations(tree).forEach(equation -> addEquation(equation, formula.display(), found));
            SyntaxTrees.walk(tree).stream()
                    .filter(Series.class::isInstance)
                    .forEach(series -> bound.add(((Series) series).index().text()));
        } catch (Refusal unreadable) {
            List<String> defined = Parser.definedNames(formula, recorder);
            Set<String> seen = new HashSet<>();
            found.forEach((name, run) -> {
                if (defined.contains(name.text()) && seen.add(name.text())) {
                    targets.add(new Target(name.text(), run, List.of(), false));
                }
            });
        }
        runs.addAll(found.values());
        found.values().stream()
                .flatMap(run -> run.symbols().stream()
                        .map(symbol -> SyntaxTrees.arrayOf(symbol.text()))
                        .distinct())
                .forEach(symbol -> occurrences.merge(symbol, 1, Integer::sum));
        found.values().stream()
                .filter(run -> run.size() == 1)
                .forEach(run -> standalone.add(whole(run).text()));
    }

    private void addEquation(Relation equation, boolean display, Map<Name, Run> found) {
        Expr left = equation.operands().get(0);
        Expr right = equation.operands().get(1);
        Optional<Name> vector = PageFormulas.crossMatrixOf(left);
        vector.ifPresent(name -> crossMatrices.add(name.text()));
        PageFormulas.labelled(left).ifPresent(name -> labelled.add(name.text()));
        List<Run> uses = SyntaxTrees.walk(right).stream()
                .flatMap(expr -> Stream.ofNullable(expr instanceof Name name ? found.get(name) : null))
                .toList();
        LeftSides.names(LeftSides.arguments(left)).forEach(argument -> bound.add(argument.text()));
        Map<Position, Run> onLeft = new HashMap<>();
        SyntaxTrees.walk(left).stream()
                .flatMap(expr -> Stream.ofNullable(expr instanceof Name name ? found.get(name) : null))
                .forEach(run -> onLeft.putIfAbsent(whole(run).at(), run));
        for (Name name : LeftSides.targets(left)) {
            Run run = found.getOrDefault(name, onLeft.get(name.at()));
            if (run != null && vector.isEmpty()) {
                targets.add(new Target(name.text(), run, uses, !display && right instanceof Literal));
            }
        }
    }
}
