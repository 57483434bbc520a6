package io.refmath.generator.model.notation;

import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Sequence;
import io.refmath.generator.math.NameResolver;
import io.refmath.generator.math.NameResolver.Run;
import io.refmath.generator.math.NameResolver.Segment;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Parses the formulas of one page, whose names depend on each other. A {@link DefinitionScan} finds what the page defines.
 * Then {@link WordSplitter} divides runs of letters, {@link Typefaces} tells bold from plain, and {@link LeftSides}
 * makes definitions.
 *
 * <pre>\Delta t = t_{k+1} - t_k,  s = v\Delta t   becomes   Delta_t = t_kPlus1 - t_k,  s = v Delta_t</pre>
 */
public final class PageFormulas {
    private static final Pattern LABEL = Pattern.compile("[A-Za-z]{3,}");

    private final DefinitionScan scan;
    private final WordSplitter words;
    private final Typefaces typefaces;
    private final Map<Name, Typeface> merged = new HashMap<>();

    private final NameResolver resolver = new NameResolver() {
        @Override
        public List<Segment> split(Run run) {
            return names(run);
        }

        @Override
        public boolean isKnown(String name) {
            return words.isKnown(name);
        }
    };

    /**
     * Prepares for the formulas of a page, or of the section that is bound.
     *
     * @param declared names that have a value outside the formulas: parameters, and those that a binding introduces
     */
    public PageFormulas(Page page, Set<String> declared) {
        this.scan = new DefinitionScan(page);
        this.words = new WordSplitter(page, scan, declared);
        this.typefaces = new Typefaces(scan, words, declared);
    }

    /** The tree of one of the page's formulas, or a refusal at its fault. */
    public Expr parse(Inline.Formula formula) {
        Expr tree = rewrite(Parser.parse(formula, resolver));
        LookAlikes.check(tree);
        List<Expr> statements = new ArrayList<>();
        for (Expr item : tree instanceof Sequence ? tree.children() : List.of(tree)) {
            // On a line of its own, "a = 1 and b = 2" is two definitions. In a sentence it may be one condition.
            List<Relation> equations = LeftSides.equations(item);
            long relations = SyntaxTrees.walk(item).stream()
                    .filter(Relation.class::isInstance)
                    .count();
            if (item instanceof Relation
                    ? !equations.isEmpty()
                    : formula.display() && !equations.isEmpty() && equations.size() == relations) {
                equations.forEach(equation -> statements.add(LeftSides.normalize(equation)));
            } else {
                statements.add(item);
            }
        }
        return statements.size() == 1 ? statements.get(0) : new Sequence(List.copyOf(statements), tree.at());
    }

    /** The names that a formula which does not parse was meant to define. */
    public List<String> definedNames(Inline.Formula formula) {
        return Parser.definedNames(formula, resolver);
    }

    /**
     * The typeface of a symbol that the page writes both in bold and plain, and gives one value. It is empty for any
     * other symbol, and for the form that the page defines. The two are one symbol only if the shapes agree with that.
     */
    public Optional<Typeface> doubtfulFace(Name name) {
        return Optional.ofNullable(merged.get(name));
    }

    private List<Segment> names(Run run) {
        List<Segment> names = new ArrayList<>();
        int start = 0;
        for (Segment segment : words.split(run)) {
            Typeface face = Typefaces.face(run, start + segment.length());
            String name = typefaces.name(segment.text(), face);
            if (typefaces.isMerged(segment.text()) && !typefaces.isDefinedIn(segment.text(), face)) {
                merged.put(new Name(name, run.symbols().get(start).at()), face);
            }
            names.add(new Segment(name, segment.length()));
            start += segment.length();
        }
        return names;
    }

    /** Makes names of {@code v_(k + 1)}, and of a {@code [v]×} or a {@code p^world} that the page defines. */
    private Expr rewrite(Expr expr) {
        Optional<Name> name = Parser.indexedName(expr)
                .or(() -> labelled(expr)
                        .filter(label -> scan.labelled.contains(label.text()) || words.isKnown(label.text()))
                        .filter(label -> !words.isKnown(((Name) expr.children().get(1)).text())))
                .or(() -> crossMatrixOf(expr)
                        .filter(vector -> scan.crossMatrices.contains(vector.text()))
                        .map(vector -> new Name(vector.text() + "_cross", expr.at())));
        if (name.isPresent()) {
            return name.get();
        }
        List<Expr> children = new ArrayList<>();
        for (Expr child : expr.children()) {
            children.add(rewrite(child));
        }
        return children.isEmpty() ? expr : Trees.rebuild(expr, children, expr.at());
    }

    /** The name of a symbol with a word for a superscript, if that is a label and no power: {@code p_world}. */
    static Optional<Name> labelled(Expr expr) {
        return expr instanceof Binary power
                        && power.operator() == Operator.POWER
                        && power.left() instanceof Name base
                        && power.right() instanceof Name word
                        && LABEL.matcher(word.text()).matches()
                        && !base.text().matches("e|.*'")
                        && !Names.isLetter(word.text())
                ? Optional.of(new Name(base.text() + "_" + word.text(), base.at()))
                : Optional.empty();
    }

    /** The v of {@code [v]×}. */
    static Optional<Name> crossMatrixOf(Expr expr) {
        List<Expr> arguments = LeftSides.arguments(expr);
        return arguments.size() == 1
                        && ((Name) expr.children().get(0)).text().equals("crossMatrix")
                        && arguments.get(0) instanceof Name vector
                ? Optional.of(vector)
                : Optional.empty();
    }
}
