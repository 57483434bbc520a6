package io.refmath.generator.math;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.grammar.ErrorRecovery;
import io.refmath.generator.math.grammar.FormulaParser;
import io.refmath.generator.math.grammar.Grammar;
import io.refmath.generator.math.grammar.StatementSplitter;
import io.refmath.generator.math.latex.LatexParser;
import io.refmath.generator.math.mathml.MathMlTokenizer;
import io.refmath.generator.math.token.Excerpt;
import io.refmath.generator.math.token.FormulaSource;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Punctuation;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.tree.IndexedNames;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Markup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads MathML, LaTeX, typed text and listings. All are turned into tokens for one precedence parser.
 *
 * <pre>Parser.parse("r = sqrt(x^2 + y^2)", at)   // Relation[r, ROOT(ADD(POWER(x, 2), POWER(y, 2)), 2)]</pre>
 */
public final class Parser {
    private static final String LATEX = "latex";
    private static final String TYPED = "typed";
    private static final Pattern PLAIN_NAME = Pattern.compile("\\w++");

    /** Brackets and signs can be part of a name only in its scripts. */
    private static final Pattern MAYBE_NAME = Pattern.compile("[^(\\[+.,;:_^]++(?:[_^][^.;:]*+)?");

    /** Takes every run of letters for one name. */
    private static final NameResolver WHOLE_RUNS =
            run -> List.of(new NameResolver.Segment(run.spell(0, run.size()), run.size()));

    private Parser() {}

    /** Parses a formula with no page to go by, so that each letter is a name. See {@link #parse(Inline.Formula, NameResolver)}. */
    public static Expr parse(Inline.Formula formula) {
        return parse(formula, Optional.empty());
    }

    /**
     * Parses a formula in MathML, LaTeX or the typed notation. One that only defines macros is an empty
     * {@link Expr.Sequence}. If the page reader found the formula damaged, that error is thrown.
     */
    public static Expr parse(Inline.Formula formula, NameResolver names) {
        return parse(formula, Optional.of(names));
    }

    private static Expr parse(Inline.Formula formula, Optional<NameResolver> names) {
        formula.damage().ifPresent(Parser::refuse);
        List<Token> tokens = tokens(formula.math(), Parser::refuse);
        return tokens.isEmpty() && formula.math().name().equals(LATEX) && !isBlank(formula.math())
                ? new Expr.Sequence(List.of(), formula.at())
                : FormulaParser.parse(tokens, names, formula.at());
    }

    /** A formula with no text at all may have lost it, which is a fault. */
    private static boolean isBlank(Markup formula) {
        return formula.children().stream().allMatch(run -> run.text().isBlank());
    }

    private static List<Token> tokens(Markup formula, Consumer<Diagnostic> faults) {
        return switch (formula.name()) {
            case LATEX -> MathMlTokenizer.tokens(LatexParser.typeset(formula, faults), faults);
            case TYPED -> Lexer.tokens(new FormulaSource(formula), faults);
            default -> MathMlTokenizer.tokens(formula, faults);
        };
    }

    /** Parses typed text. Every node, and any refusal, has the position {@code at}. */
    public static Expr parse(String text, Position at) {
        try {
            List<Token> tokens = Lexer.tokens(text, Lexer.Mode.TYPED, new Position(at.file(), 1, 1), Parser::refuse);
            int end = tokens.size() - 1;
            return Trees.moved(
                    Grammar.parse(
                            Punctuation.trim(tokens.subList(0, end)),
                            tokens.get(end).at()),
                    at);
        } catch (Refusal refusal) {
            Diagnostic fault = refusal.diagnostic();
            String place = " at character " + fault.at().column() + " of " + Excerpt.of(text);
            throw new Refusal(at, fault.code(), fault.message() + place, fault.remedy());
        }
    }

    /** Parses the statements of a listing, which semicolons end. C comments are skipped. */
    public static List<Expr> parse(Inline.Listing listing) {
        return StatementSplitter.parse(Lexer.tokens(listing.text(), Lexer.Mode.LISTING, listing.at(), Parser::refuse));
    }

    /** The names that a formula which does not parse was meant to define, as far as they can be recovered. */
    public static List<String> definedNames(Inline.Formula formula) {
        return definedNames(formula, WHOLE_RUNS);
    }

    /** The same, with its letters divided by {@code names}. */
    public static List<String> definedNames(Inline.Formula formula, NameResolver names) {
        try {
            return ErrorRecovery.definedNames(tokens(formula.math(), fault -> {}), Optional.of(names));
        } catch (Refusal noTokens) {
            return ErrorRecovery.firstName(formula.math());
        }
    }

    /** Whether a formula has an equals sign, whether or not it parses. */
    public static boolean hasEquals(Inline.Formula formula) {
        try {
            boolean latex = formula.math().name().equals(LATEX);
            return ErrorRecovery.hasEquals(latex ? LatexParser.typeset(formula.math(), fault -> {}) : formula.math());
        } catch (Refusal notTypeset) {
            return ErrorRecovery.hasEquals(formula.math());
        }
    }

    /**
     * The spelling that a name has in a tree, or the text if it is no name. It may be typed or in LaTeX: {@code θ″} is
     * {@code theta''}, and {@code \Delta t} and {@code Δt} are {@code Delta_t}.
     */
    public static String name(String text) {
        if (PLAIN_NAME.matcher(text).matches() || !MAYBE_NAME.matcher(text).matches()) {
            return text;
        }
        Position at = Position.of("");
        Markup run = new Markup("#text", Map.of(), text.replaceFirst("(?<=[^^{])\\*$", "^*"), List.of(), at);
        boolean latex = text.contains("\\") || text.matches(".*_\\{[^_]*");
        Markup markup = new Markup(latex ? LATEX : TYPED, Map.of(), "", List.of(run), at);
        try {
            Expr parsed = FormulaParser.parse(tokens(markup, Parser::refuse), Optional.of(WHOLE_RUNS), at);
            String name = parsed instanceof Name whole
                    ? whole.text()
                    : indexedName(parsed).map(Name::text).orElse(text);
            return text.startsWith("\\var") && Names.isLetter(Names.stem(name)) ? "var" + name : name;
        } catch (Refusal notAName) {
            return text;
        }
    }

    /** The one name of a symbol with a compound subscript: {@code v_kPlus1} for {@code v_(k + 1)}, {@code M_1_2} for {@code M_(1, 2)}. */
    public static Optional<Name> indexedName(Expr expr) {
        return IndexedNames.of(expr);
    }

    private static void refuse(Diagnostic fault) {
        throw new Refusal(fault);
    }
}
