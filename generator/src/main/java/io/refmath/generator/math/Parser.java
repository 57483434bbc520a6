package io.refmath.generator.math;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.grammar.ErrorRecovery;
import io.refmath.generator.math.grammar.Grammar;
import io.refmath.generator.math.grammar.StatementSplitter;
import io.refmath.generator.math.grammar.TableExpander;
import io.refmath.generator.math.mathml.MathMlTokenizer;
import io.refmath.generator.math.token.Excerpt;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Punctuation;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Inline;
import java.util.List;

/**
 * Reads formulas, typed text and listings. All three are turned into tokens for one precedence parser.
 *
 * <pre>Parser.parse("r = sqrt(x^2 + y^2)", at)   // Relation[r, ROOT(ADD(POWER(x, 2), POWER(y, 2)), 2)]</pre>
 */
public final class Parser {
    private Parser() {}

    /** Parses MathML. If the page reader found the formula damaged, that error is thrown. */
    public static Expr parse(Inline.Formula formula) {
        formula.damage().ifPresent(Parser::refuse);
        List<Token> tokens =
                Punctuation.trim(TableExpander.expand(MathMlTokenizer.tokens(formula.math(), Parser::refuse)));
        return Grammar.parse(
                tokens,
                tokens.isEmpty() ? formula.at() : tokens.get(tokens.size() - 1).at());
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
        return ErrorRecovery.definedNames(formula.math());
    }

    /** Whether a formula has an equals sign, whether or not it parses. */
    public static boolean hasEquals(Inline.Formula formula) {
        return ErrorRecovery.hasEquals(formula.math());
    }

    /** The spelling that a typed name has in a tree ({@code θ″} is {@code theta''}), or the text if it is no name. */
    public static String name(String text) {
        boolean bare = text.chars().noneMatch(character -> "([+.,;:".indexOf(character) >= 0);
        try {
            return bare && parse(text, Position.of("")) instanceof Name name ? name.text() : text;
        } catch (Refusal notAName) {
            return text;
        }
    }

    private static void refuse(Diagnostic fault) {
        throw new Refusal(fault);
    }
}
