package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.mathml.MathMlTokenizer;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.page.Markup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds what a formula that does not parse was meant to define, so that its error is reported only if it is needed. */
public final class ErrorRecovery {
    private static final Set<String> INVISIBLE_FENCES = Set.of(Token.GROUP, Token.MATRIX, Token.EQUATIONS);

    private static final Pattern EQUALS = Pattern.compile("(?<![<>!])=|≔");

    private ErrorRecovery() {}

    public static boolean hasEquals(Markup math) {
        Deque<Markup> rest = new ArrayDeque<>(List.of(math));

        while (!rest.isEmpty()) {
            Markup element = rest.pop();
            if (element.name().equals("eq") || EQUALS.matcher(element.text()).find()) {
                return true;
            }
            element.children().forEach(rest::push);
        }
        return false;
    }

    public static List<String> definedNames(Markup math) {
        Set<String> names = new LinkedHashSet<>();
        try {
            scan(MathMlTokenizer.tokens(math, fault -> {}), names);
        } catch (Refusal tooLarge) {
            // The formula is over a limit, so fall back on its first symbol.
            Markup first = math;
            while (!first.children().isEmpty()) {
                first = first.children().get(0);
            }
            return first.name().equals("mi") && hasEquals(math) ? firstName(first) : List.of();
        }
        return List.copyOf(names);
    }

    private static List<String> firstName(Markup identifier) {
        return Lexer.tokens(identifier.text(), Lexer.Mode.MARKUP, identifier.at(), fault -> {}).stream()
                .filter(token -> token.kind() == Kind.NAME)
                .map(Token::text)
                .limit(1)
                .toList();
    }

    /** Collects the names before the first equals sign of each statement. */
    private static void scan(List<Token> tokens, Set<String> names) {
        List<Token> left = new ArrayList<>();
        boolean defined = false;
        int depth = 0;
        for (Token token : tokens) {
            if (token.kind() == Kind.TABLE && !defined) {
                token.table().forEach(row -> scan(joined(row), names));
            }
            if (depth <= 0 && (token.is(",") || token.is(";") || token.is("where"))) {
                left.clear();
                defined = false;
            } else if (!defined && token.is("=")) {
                addNames(left, names);
                defined = true;
            } else if (!defined) {
                left.add(token);
            }
            depth += token.nesting();
        }
    }

    private static List<Token> joined(Token.TableRow row) {
        List<Token> tokens = new ArrayList<>();
        boolean defined = false;
        for (List<Token> cell : row.cells()) {
            boolean equation = cell.stream().anyMatch(token -> token.is("="));
            if (defined && equation) {
                tokens.add(new Token(Kind.OPERATOR, ";", row.at()));
            }
            defined |= equation;
            tokens.addAll(cell);
        }
        return tokens;
    }

    private static void addNames(List<Token> left, Set<String> names) {
        int start = 0;
        for (int open = left.stream().mapToInt(Token::nesting).sum();
                open > 0 && isInvisibleFence(left.get(start));
                open--) {
            start++;
        }
        try {
            List<Token> side = left.subList(start, left.size());
            addNames(Grammar.parse(TableExpander.expand(side), Position.of("")), names);
        } catch (Refusal broken) {
            left.stream().filter(token -> token.kind() == Kind.NAME).forEach(token -> names.add(token.text()));
        }
    }

    private static boolean isInvisibleFence(Token token) {
        return token.kind() == Kind.OPEN && INVISIBLE_FENCES.contains(token.text());
    }

    private static void addNames(Expr left, Set<String> names) {
        if (left instanceof Name name) {
            names.add(name.text());
        } else if (left instanceof Brackets || left instanceof Matrix) {
            left.children().forEach(item -> addNames(item, names));
        } else if (left instanceof Juxtaposition) {
            left.children().stream().filter(Name.class::isInstance).forEach(factor -> addNames(factor, names));
        }
    }
}
