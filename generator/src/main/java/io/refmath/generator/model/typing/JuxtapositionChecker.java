package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.statement.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks factors that stand side by side. The type of the left one decides: {@code cos(x)} is a call, {@code v(2)} an index,
 * and {@code a(1 - c)} a product. A power after the brackets applies to the whole call or index, but only to the
 * brackets of a product.
 */
final class JuxtapositionChecker {
    private final TypeChecker checker;
    private final List<Expr> items;
    private final TermBuilder terms;
    private int next;

    JuxtapositionChecker(TypeChecker checker, Expr.Juxtaposition row) {
        this.checker = checker;
        this.items = new ArrayList<>(row.factors());
        this.terms = new TermBuilder(row);
    }

    Term product() {
        int previous = next;
        Term product = factor();
        while (next < items.size()) {
            TermBuilder here = new TermBuilder(items.get(next));
            int start = next;
            Term factor = factor();
            product = TransposedTuples.multiply(
                    next == items.size() ? terms : here, items.get(previous), product, items.get(start), factor);
            previous = start;
        }
        return product;
    }

    /** After a slash there may be one factor only, since readers disagree about {@code a/b c}. */
    Term divisor() {
        Term divisor = factor();
        if (next < items.size()) {
            throw terms.refuse(
                    Code.AMBIGUOUS_NOTATION,
                    "a/b c could mean (a/b) c or a/(b c)",
                    "add brackets, or write a fraction");
        }
        return divisor;
    }

    private Term factor() {
        int first = next;
        Expr head = items.get(next++);
        Term value = isFunction(head) ? call(head, first) : operand(head);
        while (!value.shape().isScalar() && next < items.size()) {
            Optional<Term> entry = brackets(items.get(next)).isEmpty() ? Optional.empty() : index(value, first);
            if (entry.isEmpty()) {
                break;
            }
            value = withScripts(items.get(next++), entry.get());
        }
        return value;
    }

    private Term operand(Expr head) {
        if (head instanceof Expr.Name name && !checker.isVariable(name.text()) && bracketsAhead()) {
            try {
                return checker.value(head);
            } catch (Refusal undefined) {
                String remedy = Spelling.suggest(name.text(), Builtins.names(), "");
                if (undefined.diagnostic().code() != Code.UNDEFINED_SYMBOL || remedy.isEmpty()) {
                    throw undefined;
                }
                throw new Refusal(name.at(), Code.UNDEFINED_SYMBOL, name.text() + " is not defined", remedy);
            }
        }
        return checker.value(head);
    }

    private boolean bracketsAhead() {
        return next < items.size() && brackets(items.get(next)).isPresent();
    }

    /** A variable may share a built-in's name. It is then the function only before several arguments. */
    private boolean isFunction(Expr head) {
        if (next == items.size() || !(SyntaxTrees.base(head) instanceof Expr.Name name)) {
            return false;
        }
        if (checker.function(name).isPresent()) {
            return bracketsAhead();
        }
        int arguments = brackets(items.get(next)).map(b -> b.items().size()).orElse(0);
        return (Builtins.isCall(name.text(), arguments) || logarithmBase(name).isPresent())
                && (!checker.isVariable(name.text()) || arguments > 1);
    }

    /** The b of {@code log_b}, if it is a variable. */
    private Optional<Expr.Name> logarithmBase(Expr.Name function) {
        return Optional.of(function.text())
                .filter(text -> text.startsWith("log_"))
                .map(text -> new Expr.Name(text.substring("log_".length()), function.at()))
                .filter(base -> checker.isVariable(base.text()));
    }

    private Term call(Expr head, int first) {
        Expr.Name name = (Expr.Name) SyntaxTrees.base(head);
        Optional<Expr.Brackets> brackets = brackets(items.get(next));
        Expr last = items.get(next);
        List<Term> arguments;
        if (brackets.isPresent()) {
            arguments = checker.values(brackets.get().items());
            next++;
        } else {
            arguments = List.of(bareArgument(name));
        }
        TermBuilder call = span(first, next);
        Optional<Statement> defined = checker.function(name);
        if (defined.isPresent()) {
            Term value = checker.apply(defined.get(), arguments, call);
            if (isInverse(head) && !value.shape().isSquare()) {
                throw call.refuse(
                        Code.AMBIGUOUS_NOTATION,
                        name.text() + "^-1 could be the inverse function or the reciprocal",
                        "define the inverse function, or write a fraction");
            }
            return withScripts(last, withScripts(head, value));
        }
        String function = name.text();
        Term value;
        if (isInverse(head)) {
            if (!Builtins.has("arc" + function)) {
                throw call.refuse(Code.AMBIGUOUS_NOTATION, function + "^-1 has no known inverse", "name the function");
            }
            value = Builtins.call(call, "arc" + function, arguments);
        } else if (logarithmBase(name).isPresent()) {
            Term base = Builtins.call(
                    call, "log", List.of(checker.value(logarithmBase(name).get())));
            value = withScripts(head, call.divide(Builtins.call(call, "log", arguments), base));
        } else {
            value = withScripts(head, Builtins.call(call, function, arguments));
        }
        return brackets.isPresent() ? withScripts(last, value) : value;
    }

    private boolean isInverse(Expr head) {
        return head instanceof Expr.Binary power
                && Interpreter.wholeNumber(checker.value(power.right())).equals(Optional.of(-1));
    }

    /** In {@code sin 2x cos y} the first argument is 2x. In {@code sin x y} it could be x or xy. */
    private Term bareArgument(Expr.Name function) {
        endArgumentAtVector(function);
        Expr first = items.get(next);
        Term argument = factor();
        // In log 2(x), the 2 may be the base.
        boolean base = function.text().matches("log|exp")
                && (SyntaxTrees.isNumber(first, 2) || SyntaxTrees.isNumber(first, 10))
                && bracketsAhead();
        if (first instanceof Expr.Literal && !base && !atEndOfArgument() && !isMatrixAhead()) {
            argument = terms.multiply(argument, factor());
        }
        if (!atEndOfArgument() && !(argument.shape().isScalar() && isMatrixAhead())) {
            throw new Refusal(
                    function.at(),
                    Code.AMBIGUOUS_NOTATION,
                    "cannot tell where the argument of " + function.text() + " ends",
                    "put it in brackets");
        }
        return argument;
    }

    /** The parser took all of θK in {@code sin θK} for the argument. If K is no scalar, it is a factor after the call. */
    private void endArgumentAtVector(Expr.Name function) {
        if (items.get(next) instanceof Expr.Juxtaposition row
                && !function.text().matches("det|tr")
                && row.factors().stream()
                        .map(SyntaxTrees::base)
                        .allMatch(part -> part instanceof Expr.Literal
                                || (part instanceof Expr.Name name && !Builtins.has(name.text())))) {
            List<Expr> parts = row.factors();
            int scalars = (int) parts.stream()
                    .takeWhile(part -> checker.value(part).shape().isScalar())
                    .count();
            if (scalars > 0 && scalars < parts.size()) {
                items.set(
                        next,
                        scalars == 1 ? parts.get(0) : new Expr.Juxtaposition(parts.subList(0, scalars), row.at()));
                items.addAll(next + 1, parts.subList(scalars, parts.size()));
            }
        }
    }

    /** A vector or a matrix is no part of an angle. */
    private boolean isMatrixAhead() {
        int here = next;
        boolean scalar = factor().shape().isScalar();
        next = here;
        return !scalar;
    }

    private boolean atEndOfArgument() {
        Expr ahead = next == items.size() ? null : items.get(next);
        return ahead == null
                || (SyntaxTrees.base(
                                        ahead instanceof Expr.Juxtaposition call
                                                ? call.factors().get(0)
                                                : ahead)
                                instanceof Expr.Name name
                        && Builtins.has(name.text())
                        && !checker.isVariable(name.text()));
    }

    /** The entry that the brackets ahead pick, or empty if they are a factor. */
    private Optional<Term> index(Term value, int first) {
        Expr.Brackets brackets = brackets(items.get(next)).orElseThrow();
        TermBuilder here = span(first, next + 1);
        Shape shape = value.shape();
        int count = brackets.items().size();
        if (count == 0 || count > (shape.isMatrix() ? 2 : 1)) {
            return Optional.empty();
        }
        List<Term> values = checker.values(brackets.items());
        List<Integer> indices = values.stream()
                .flatMap(t -> Interpreter.wholeNumber(t).stream())
                .toList();
        if (indices.size() < count) {
            boolean meantAsIndex = brackets.square() || brackets.items().get(0) instanceof Expr.Name;
            if (meantAsIndex && count == 1 && values.get(0).shape().isScalar()) {
                throw here.refuse(
                        Code.UNSUPPORTED_NOTATION,
                        "an index must be a constant whole number",
                        "fix it with let; for a product, put the scalar first");
            }
            return Optional.empty();
        }
        if (count == 2 && shape.columns() == 2 && !brackets.square()) {
            throw here.refuse(
                    Code.AMBIGUOUS_NOTATION,
                    "these brackets could be an index or a vector",
                    "write M[i, j] for an entry, or M × (x, y) for a product");
        }
        if (count == 1 && shape.isMatrix() && next + 1 < items.size() && isIndex(items.get(next + 1))) {
            throw here.refuse(
                    Code.AMBIGUOUS_NOTATION, "M[i][j] could take the row or the column first", "write M[row, column]");
        }
        int index = count == 1
                ? within(indices.get(0), shape.size(), value, here)
                : shape.index(
                        within(indices.get(0), shape.rows(), value, here),
                        within(indices.get(1), shape.columns(), value, here));
        return Optional.of(here.element(value, index));
    }

    private static boolean isIndex(Expr expr) {
        return brackets(expr)
                .filter(b -> b.square() || b.items().stream().allMatch(Expr.Literal.class::isInstance))
                .isPresent();
    }

    private static int within(int index, int bound, Term value, TermBuilder here) {
        if (index < 0 || index >= bound) {
            throw here.refuse(
                    Code.INDEX_OUT_OF_RANGE,
                    "index " + index + " is outside " + TermBuilder.describe(value),
                    "indices run from 0 to " + (bound - 1));
        }
        return index;
    }

    /** Applies the powers and transposes that stand on {@code scripted} to {@code value} instead. */
    private Term withScripts(Expr scripted, Term value) {
        if (scripted instanceof Expr.Binary power && power.operator() == Expr.Operator.POWER) {
            return checker.power(withScripts(power.left(), value), power);
        }
        if (scripted instanceof Expr.Unary unary && unary.operator() == Expr.Operation.TRANSPOSE) {
            return TypeChecker.unary(unary.operator(), withScripts(unary.operand(), value), new TermBuilder(unary));
        }
        return value;
    }

    private static Optional<Expr.Brackets> brackets(Expr expr) {
        return SyntaxTrees.base(expr) instanceof Expr.Brackets brackets ? Optional.of(brackets) : Optional.empty();
    }

    private TermBuilder span(int from, int to) {
        return new TermBuilder(new Expr.Juxtaposition(
                List.copyOf(items.subList(from, to)), items.get(from).at()));
    }
}
