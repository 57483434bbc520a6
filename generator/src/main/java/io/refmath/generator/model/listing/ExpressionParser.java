package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.token.Excerpt;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Prototype;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parses one expression with C's precedence, and gives each part its type as it goes. What is not C is refused with
 * {@link Code#SYNTAX_ERROR}, and {@link ListingContext#read} then tries the typed notation.
 */
final class ExpressionParser {
    /** The binary operators, from the loosest to the tightest. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();

    /** Calls that belong to the typed notation, and that C does not have. */
    private static final Set<String> TYPED_ONLY = Set.of("nthroot", "sum", "product");

    private final ListingContext context;
    private final Variables variables;
    private final List<CodeToken> tokens;
    private int next;
    private int depth;

    /** A variable, or some of its entries, on the left of an assignment. */
    record Target(Variable variable, Optional<SelectedEntries> selection) {}

    ExpressionParser(ListingContext context, List<CodeToken> tokens) {
        this.context = context;
        this.variables = context.variables();
        this.tokens = tokens;
    }

    /** Parses all the tokens as one expression. */
    Value parse() {
        Value value = conditional();
        expectEnd();
        return value;
    }

    /** Parses all the tokens as the left side of an assignment. */
    Target target() {
        boolean pointer = take("*");
        CodeToken name = take();
        if (!name.isWord() || (pointer && !isPointer(name))) {
            throw name.syntaxError("this cannot be assigned to", "put a variable on the left");
        }
        Variable variable = variables.named(name.name());
        SelectedEntries selection = SelectedEntries.all(variables.typeOf(variable));
        if (pointer) {
            selection = selection.index(name, Value.integer(0, name.at()));
        }
        boolean partial = pointer || atSelector();
        selection = select(selection);
        expectEnd();
        return new Target(variable, Optional.of(selection).filter(picked -> partial));
    }

    private Value conditional() {
        enter();
        Value value = binary(0);
        if (take("?")) {
            CodeToken mark = tokens.get(next - 1);
            Value then = conditional();
            expect(":");
            value = Operators.choose(mark, value, then, conditional());
        }
        depth--;
        return value;
    }

    private Value binary(int loosest) {
        Value left = unary();
        int previous = -1;
        for (int count = 0, level = level(); level >= loosest; count++, level = level()) {
            CodeToken operator = take();
            if (count > Trees.HEIGHT) {
                throw Trees.tooLong(operator.at());
            }
            Value right = binary(level + 1);
            checkAmbiguity(operator, left, right, level == previous);
            left = Operators.apply(operator.text(), operator, left, right);
            previous = level;
        }
        return left;
    }

    private int level() {
        return IntStream.range(0, LEVELS.size())
                .filter(level -> LEVELS.get(level).stream().anyMatch(this::at))
                .findFirst()
                .orElse(-1);
    }

    /** Refuses what C and mathematics read differently, unless the types show which is meant. */
    private void checkAmbiguity(CodeToken operator, Value left, Value right, boolean chained) {
        boolean integers = left.type().isIntegral() && right.type().isIntegral();
        if ((operator.is("^") && !integers) || (operator.is("|") && !context.isCode())) {
            throw operator.syntaxError(operator.text() + " needs integers in C", "write pow(x, y) or abs(x)");
        } else if (chained && left.expr() instanceof Expr.Relation) {
            throw operator.ambiguous(
                    "in C, a < b < c compares the truth of a < b with c", "write a < b && b < c, or add brackets");
        } else if (operator.is("/") && integers && isLiteral(left) && isLiteral(right)) {
            int divisor = right.constant().orElse(0);
            if (divisor == 0 || left.constant().filter(n -> n % divisor == 0).isEmpty()) {
                throw operator.ambiguous(
                        "C divides these integers without a fraction, so that 1/2 is 0",
                        "write 1.0/2.0 for a fraction, or write the whole number");
            }
        }
    }

    private static boolean isLiteral(Value value) {
        return (value.expr() instanceof Expr.Unary sign ? sign.operand() : value.expr()) instanceof Expr.Literal;
    }

    private Value unary() {
        enter();
        CodeToken token = take();
        Optional<Type> cast = token.is("(") && at(1, ")") ? context.typeNamed(tokens.get(next)) : Optional.empty();
        Value value;
        if (cast.isPresent()) {
            next += 2;
            value = Operators.convert(token, unary(), cast.get());
        } else if (token.is("-")) {
            value = Operators.negate(token, unary());
        } else if (token.is("+")) {
            value = unary();
        } else if (token.is("!")) {
            value = new Value(Value.not(Substitution.checkSize(unary().condition())), Type.BOOLEAN);
        } else if (token.is("*") && next < tokens.size() && isPointer(tokens.get(next))) {
            value = variables.readEntry(variables.named(take().name()), 0, token.at());
        } else if (token.isWord()
                && !at("(")
                && !Literals.isConstant(token, context)
                && !StandardLibrary.isNamespace(token.text())) {
            value = variable(token);
        } else {
            Value primary = primary(token);
            value = atSelector() ? selected(primary.type(), i -> primary.entry(i, token.at()), () -> primary) : primary;
        }
        depth--;
        return value;
    }

    private Value primary(CodeToken token) {
        if (token.kind() == CodeToken.Kind.NUMBER) {
            return Literals.number(token, context);
        } else if (token.is("(")) {
            Value inner = conditional();
            if (at(",") && context.isCode()) {
                throw take().ambiguous("in C, (a, b) is b", "write vec2(a, b) or [a; b] for a vector");
            }
            expect(")");
            return inner;
        } else if (!token.isWord()) {
            next--;
            throw unexpected("a number, a name or a bracket");
        } else if (StandardLibrary.isNamespace(token.text()) && (take(".") || take("::"))) {
            return member(token, take());
        } else if (at("(")) {
            return call(token);
        }
        return Literals.isConstant(token, context) ? Literals.constant(token) : variable(token);
    }

    /** {@code Math.PI}, {@code Math.sin(x)} or {@code std::sin(x)}. */
    private Value member(CodeToken namespace, CodeToken name) {
        if (name.is("PI")) {
            return new Value(new Expr.Name("M_PI", namespace.at()), Type.REAL);
        } else if (name.is("E")) {
            return Literals.constant(name);
        } else if (!at("(") || StandardLibrary.builtin(name.text()).isEmpty()) {
            throw name.unsupported(
                    name.text() + " of " + namespace.text() + " is not known", "write it with other functions");
        }
        List<Value> arguments = arguments();
        return name.is("round") && !namespace.is("std") && arguments.size() == 1
                ? StandardLibrary.javaRound(name, arguments.get(0))
                : builtin(name, arguments);
    }

    private Value call(CodeToken name) {
        if (TYPED_ONLY.contains(name.text()) && !context.functions().containsKey(name.text())) {
            throw name.syntaxError(name.text() + " is not a function of C", "write it out");
        }
        if (tokens.get(next).startsLine() && !context.isCode()) {
            throw name.syntaxError("the statement has no end", "put ';' after it");
        }
        List<Value> arguments = arguments();
        Optional<Type> type = context.typeNamed(name);
        Prototype head = context.functions().get(name.name());
        if (type.isPresent()) {
            return StandardLibrary.construct(name, type.get(), arguments);
        } else if (head != null) {
            return helper(name, head, arguments);
        }
        boolean factor = variables.hasValue(name.name()) && arguments.size() == 1 && !context.isCode();
        if (!factor && StandardLibrary.builtin(name.text()).isPresent()) {
            return builtin(name, arguments);
        }
        // A function of the page, or a product such as a(1 - c). The type checker can tell.
        Expr callee = arguments.size() > 1 && !variables.hasValue(name.name())
                ? new Expr.Name(name.name(), name.at())
                : context.current(new Expr.Name(name.name(), name.at()));
        Expr brackets =
                new Expr.Brackets(false, arguments.stream().map(Value::number).toList(), name.at());
        return new Value(new Expr.Juxtaposition(List.of(callee, brackets), name.at()), Type.UNKNOWN);
    }

    private Value builtin(CodeToken name, List<Value> arguments) {
        String function = StandardLibrary.builtin(name.text()).orElseThrow();
        if (arguments.size() == 1
                && variables.find(function).filter(Variable::isParameter).isPresent()) {
            throw name.ambiguous(function + " is both a parameter and a function", "rename the parameter");
        }
        return StandardLibrary.call(name, arguments);
    }

    /** A call of another function that the listing defines. */
    private Value helper(CodeToken name, Prototype head, List<Value> arguments) {
        List<Expr> passed = new ArrayList<>();
        for (Value argument : arguments) {
            Type type = passed.size() < head.parameters().size()
                    ? context.declaredType(head.parameters().get(passed.size()).type(), name)
                    : Type.UNKNOWN;
            passed.add(Operators.convert(name, argument, type).expr());
        }
        return new Value(Trees.call(head.name(), passed, name.at()), context.declaredType(head.returnType(), name));
    }

    private List<Value> arguments() {
        expect("(");
        List<Value> arguments = new ArrayList<>();
        while (!take(")")) {
            if (!arguments.isEmpty()) {
                expect(",");
            }
            arguments.add(conditional());
        }
        return arguments;
    }

    private Value variable(CodeToken name) {
        Position at = name.at();
        if (name.name().chars().anyMatch(character -> character >= 0x80)
                || name.name().length() > Names.LONGEST) {
            throw name.syntaxError("this is not a name in C", "rename it");
        }
        Variable variable = variables.named(name.name());
        Type type = variables.typeOf(variable);
        if (!atSelector()) {
            return variables.hasValue(name.name()) || !type.isUnknown()
                    ? variables.read(variable, at)
                    : new Value(context.current(new Expr.Name(name.name(), at)), type);
        }
        IntFunction<Value> entry = type.isUnknown() && at(".")
                ? axis -> variables.readAxis(variable, axis, at)
                : index -> variables.readEntry(variable, index, at);
        return selected(type, entry, () -> variables.read(variable, at));
    }

    /** Applies the indices and swizzles ahead to a value. */
    private Value selected(Type type, IntFunction<Value> entry, Supplier<Value> whole) {
        CodeToken first = tokens.get(next);
        SelectedEntries selection = SelectedEntries.all(type);
        if (type.columns() == 1 && take("[")) {
            Value index = conditional();
            expect("]");
            checkOneIndex(type, first);
            if (index.constant().isEmpty() && !(type.isScalar() && context.isCode())) {
                // A binding may yet fix the index.
                Expr brackets = new Expr.Brackets(true, List.of(index.number()), first.at());
                Type result = type.isUnknown() || type.isScalar() ? Type.UNKNOWN : Type.scalar(type.element());
                return new Value(new Expr.Juxtaposition(List.of(whole.get().expr(), brackets), first.at()), result);
            }
            selection = selection.index(first, index);
        }
        selection = select(selection);
        return Value.of(
                selection.type(), selection.entries().stream().map(entry::apply).toList(), first.at());
    }

    private SelectedEntries select(SelectedEntries from) {
        SelectedEntries selection = from;
        while (atSelector()) {
            CodeToken token = take();
            if (token.is(".")) {
                selection = selection.swizzle(take());
            } else {
                Value index = conditional();
                expect("]");
                checkOneIndex(selection.type(), token);
                selection = selection.index(token, index);
            }
        }
        return selection;
    }

    private void checkOneIndex(Type type, CodeToken bracket) {
        if (type.isUnknown() && at("[")) {
            throw bracket.ambiguous(
                    "M[i][j] could take the row or the column first", "write M[row, column], or declare M as a mat");
        }
    }

    private boolean isPointer(CodeToken name) {
        return variables
                .find(name.name())
                .filter(variable -> variable.type.form() == Type.Form.ARRAY)
                .isPresent();
    }

    private boolean atSelector() {
        return at("[")
                || (at(".") && next + 1 < tokens.size() && tokens.get(next + 1).isWord());
    }

    private void enter() {
        // A pair of brackets is entered twice: as an expression, and as an operand.
        if (++depth > 2 * Limits.NESTING) {
            throw Trees.tooDeep(tokens.get(next - 1).at());
        }
    }

    private boolean at(String spelling) {
        return at(0, spelling);
    }

    private boolean at(int ahead, String spelling) {
        return next + ahead < tokens.size() && tokens.get(next + ahead).is(spelling);
    }

    private CodeToken take() {
        if (next == tokens.size()) {
            throw unexpected("a number, a name or a bracket");
        }
        return tokens.get(next++);
    }

    private boolean take(String spelling) {
        boolean found = at(spelling);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String spelling) {
        if (!take(spelling)) {
            throw unexpected("'" + spelling + "'");
        }
    }

    private void expectEnd() {
        if (next < tokens.size()) {
            throw unexpected("an operator or the end");
        }
    }

    private Refusal unexpected(String wanted) {
        if (next == tokens.size()) {
            return tokens.get(next - 1).syntaxError(wanted + " is expected after this", "complete the statement");
        }
        CodeToken token = tokens.get(next);
        if (token.isIncrement() || (token.isAssignment() && context.isCode())) {
            return token.syntaxError(
                    "'" + token.text() + "' assigns within an expression",
                    token.is("=") ? "write == to compare" : "make it a statement of its own");
        }
        return token.syntaxError(wanted + " is expected, not " + Excerpt.of(token.text()), "correct the statement");
    }
}
