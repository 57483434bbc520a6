package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Operation;
import io.refmath.generator.math.Expr.Unary;
import io.refmath.generator.math.NameResolver;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.page.Markup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what a formula that does not parse was meant to define, so that its error is reported only if it is needed. */
public final class ErrorRecovery {
    private static final Set<String> INVISIBLE_FENCES = Set.of(Token.GROUP, Token.MATRIX, Token.EQUATIONS);

    private static final Pattern EQUALS = Pattern.compile("(?<![<>!])=|[≔≜≝]");
    private static final Pattern FIRST_WORD = Pattern.compile("\\s*+(\\w++)\\s*+(?:=|$)");

    private final Optional<NameResolver> resolver;
    private final Set<String> names = new LinkedHashSet<>();

    private ErrorRecovery(Optional<NameResolver> resolver) {
        this.resolver = resolver;
    }

    /** The names that stand on the left of an equals sign. */
    public static List<String> definedNames(List<Token> tokens, Optional<NameResolver> resolver) {
        ErrorRecovery recovery = new ErrorRecovery(resolver);
        recovery.scan(tokens);
        return List.copyOf(recovery.names);
    }

    /** Whether markup, or the source text in it, has an equals sign. */
    public static boolean hasEquals(Markup math) {
        Deque<Markup> rest = new ArrayDeque<>(List.of(math));
        while (!rest.isEmpty()) {
            Markup element = rest.pop();
            if (element.name().equals("eq") || EQUALS.matcher(element.text()).find()) {
                return true;
            }
            element.children().stream()
                    .filter(child -> !child.name().equals("preamble"))
                    .forEach(rest::push);
        }
        return false;
    }

    /** The first symbol of an equation that cannot even be split into tokens, if it is a plain name. */
    public static List<String> firstName(Markup math) {
        Markup first = math;
        while (!first.children().isEmpty()) {
            List<Markup> children = first.children();
            first = children.get(children.get(0).name().equals("preamble") ? Math.min(1, children.size() - 1) : 0);
        }
        Matcher word = FIRST_WORD.matcher(first.text());
        return first.name().matches("mi|#text") && word.lookingAt() && hasEquals(math)
                ? List.of(word.group(1))
                : List.of();
    }

    /** Collects the names before the first equals sign of each statement. */
    private void scan(List<Token> tokens) {
        List<Token> left = new ArrayList<>();
        boolean defined = false;
        int depth = 0;
        for (Token token : tokens) {
            if (token.kind() == Kind.TABLE && !defined) {
                token.table().forEach(row -> scan(joined(row)));
            }
            if (depth <= 0 && (token.is(",") || token.is(";") || token.is("where"))) {
                left.clear();
                defined = false;
            } else if (!defined && token.is("=")) {
                addNames(left);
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

    private void addNames(List<Token> left) {
        int start = 0;
        for (int open = left.stream().mapToInt(Token::nesting).sum();
                open > 0 && isInvisibleFence(left.get(start));
                open--) {
            start++;
        }
        try {
            List<Token> side = left.subList(start, left.size());
            addNames(FormulaParser.parse(side, resolver, Position.of("")));
        } catch (Refusal broken) {
            NameFolder.fold(left).stream()
                    .filter(token -> token.kind() == Kind.NAME)
                    .forEach(token -> names.add(token.text()));
        }
    }

    private static boolean isInvisibleFence(Token token) {
        return token.kind() == Kind.OPEN && INVISIBLE_FENCES.contains(token.text());
    }

    private void addNames(Expr left) {
        if (left instanceof Name name) {
            names.add(name.text());
        } else if (left instanceof Brackets || left instanceof Matrix) {
            left.children().forEach(this::addNames);
        } else if (left instanceof Juxtaposition
                || (left instanceof Unary unary && unary.operator() == Operation.TRANSPOSE)) {
            left.children().stream()
                    .filter(part -> part instanceof Name || left instanceof Unary)
                    .forEach(this::addNames);
        }
    }
}
