package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.Term.Kind;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.notation.SyntaxTrees;
import io.refmath.generator.model.statement.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns one formula into a {@link Term}: it looks up names, and decides from the shapes what each operator means. */
public final class TypeChecker {
    private static final int LONGEST_SERIES = 1_000;

    private final SymbolResolver names;
    private final Budget budget;
    private final Map<String, Term> bound;

    /** The names that the series round this use in their first and last terms. They show where indices start. */
    private final List<String> siblings;

    /** The functions whose bodies this is inside. */
    private final List<Statement> applying;

    TypeChecker(SymbolResolver names, Budget budget) {
        this(names, budget, Map.of(), List.of(), List.of());
    }

    private TypeChecker(
            SymbolResolver names,
            Budget budget,
            Map<String, Term> bound,
            List<String> siblings,
            List<Statement> applying) {
        this.names = names;
        this.budget = budget;
        this.bound = bound;
        this.siblings = siblings;
        this.applying = applying;
    }

    public Term value(Expr expr) {
        return budget.spend(expr.at(), () -> check(expr, new TermBuilder(expr)));
    }

    /** The value of a definition or of a bare formula. */
    Term rightSide(Statement statement) {
        Term value = value(statement.value());
        TypefaceCheck.run(statement.value(), this, names::doubtfulFace);
        return value;
    }

    public List<Term> values(List<Expr> exprs) {
        return Refusal.collecting(exprs, this::value);
    }

    public Term condition(Expr expr) {
        TermBuilder terms = new TermBuilder(expr);
        if (expr instanceof Expr.Binary both
                && (both.operator() == Expr.Operator.AND || both.operator() == Expr.Operator.OR)) {
            Kind kind = both.operator() == Expr.Operator.AND ? Kind.AND : Kind.OR;
            return terms.logic(kind, condition(both.left()), condition(both.right()));
        }
        if (!(expr instanceof Expr.Relation chain)) {
            throw terms.mismatch("a condition is needed here", "write a comparison, such as x > 0");
        }
        List<Term> sides = values(chain.operands());
        return IntStream.range(0, chain.comparisons().size())
                .mapToObj(i -> terms.compare(chain.comparisons().get(i), sides.get(i), sides.get(i + 1)))
                .reduce((a, b) -> terms.logic(Kind.AND, a, b))
                .orElseThrow();
    }

    /** The body of a function that the page defines, for these arguments. */
    Term apply(Statement function, List<Term> arguments, TermBuilder call) {
        if (arguments.size() != function.formals.size()) {
            throw call.refuse(
                    Code.WRONG_ARGUMENTS,
                    function.names.get(0) + " is called with " + arguments.size() + " arguments",
                    "its definition takes " + String.join(", ", function.formals));
        }
        if (applying.contains(function)) {
            throw function.circular(applying);
        }
        Map<String, Term> formals = new HashMap<>();
        IntStream.range(0, arguments.size()).forEach(i -> formals.put(function.formals.get(i), arguments.get(i)));
        List<Statement> inside =
                Stream.concat(applying.stream(), Stream.of(function)).toList();
        return new TypeChecker(names, budget, formals, List.of(), inside).rightSide(function);
    }

    /** A checker in which one more name has a value. */
    TypeChecker with(String name, Term value) {
        Map<String, Term> inner = new HashMap<>(bound);
        inner.put(name, value);
        return new TypeChecker(names, budget, inner, siblings, applying);
    }

    /** A checker in which one occurrence of a name is a scalar, to try whether that fits. */
    TypeChecker withScalar(Expr.Name name) {
        return with(
                occurrence(name),
                TermBuilder.input(new Parameter(name.text(), Shape.SCALAR, false, false, ""), name.at()));
    }

    private static String occurrence(Expr.Name name) {
        return name.text() + " " + name.at().line() + ":" + name.at().column();
    }

    /** Whether an expression is a bare I that has not been given a size. */
    boolean isUnsizedIdentity(Expr expr) {
        return expr instanceof Expr.Name name
                && name.text().equals(IdentityMatrix.BARE)
                && !isVariable(name.text())
                && names.meansIdentity(name.text());
    }

    boolean isVariable(String name) {
        return bound.containsKey(name) || names.defines(name);
    }

    Optional<Statement> function(Expr.Name name) {
        return bound.containsKey(name.text()) ? Optional.empty() : names.function(name);
    }

    private Term check(Expr expr, TermBuilder terms) {
        if (expr instanceof Expr.Literal literal) {
            return terms.constant(literal.value());
        } else if (expr instanceof Expr.Name name) {
            return symbol(name);
        } else if (TransposedTuples.is(expr)) {
            return value(expr.children().get(0));
        } else if (expr instanceof Expr.Unary unary) {
            return unary(unary.operator(), value(unary.operand()), terms);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, terms);
        } else if (expr instanceof Expr.Juxtaposition row) {
            return new JuxtapositionChecker(this, row).product();
        } else if (expr instanceof Expr.Brackets brackets && !brackets.items().isEmpty()) {
            return tuple(values(brackets.items()), terms);
        } else if (expr instanceof Expr.Matrix matrix) {
            return BlockMatrix.of(matrix, this);
        } else if (expr instanceof Expr.Cases cases) {
            return CaseChecker.check(cases, this);
        } else if (expr instanceof Expr.Series series) {
            return series(series, terms);
        }
        throw unsupported(terms, TextPrinter.print(expr));
    }

    /** Inside a series over i, {@code a_i} is {@code a_0}, then {@code a_1}. */
    private Term symbol(Expr.Name name) {
        if (bound.isEmpty()) {
            return names.resolve(name, List.of());
        }
        Term local = bound.getOrDefault(occurrence(name), bound.get(name.text()));
        if (local != null) {
            return local;
        }
        String text = withIndices(name);
        Expr.Name actual = new Expr.Name(text, name.at());
        Term array = names.defines(text) ? null : bound.get(SyntaxTrees.arrayOf(text));
        if (array == null) {
            return names.resolve(actual, siblings);
        }
        // An entry of a function's argument. The function's body shows where the indices start.
        List<String> used = Stream.concat(
                        siblings.stream(), applying.stream().flatMap(function -> function.mentions().stream()))
                .filter(other -> SyntaxTrees.arrayOf(other).equals(SyntaxTrees.arrayOf(text)))
                .toList();
        return ArrayEntries.entry(actual, array, List.of(used))
                .orElseThrow(() -> new TermBuilder(name)
                        .mismatch(
                                TermBuilder.describe(array) + " has no entry " + text,
                                "pass the function a vector that has"));
    }

    static Term unary(Expr.Operation operation, Term operand, TermBuilder terms) {
        return switch (operation) {
            case NEGATE -> terms.negate(operand);
            case ABSOLUTE -> operand.shape().isMatrix() ? terms.determinant(operand) : terms.norm(operand);
            case NORM -> terms.norm(operand);
            case FLOOR -> terms.call(Primitive.FLOOR, operand);
            case CEILING -> terms.call(Primitive.CEIL, operand);
            case TRANSPOSE -> transpose(operand, terms);
            case DEGREES -> terms.withDegreeSign(operand);
            case COMPLEMENT -> throw unsupported(terms, "a bitwise complement");
        };
    }

    private static Term transpose(Term operand, TermBuilder terms) {
        if (operand.shape().isScalar()) {
            throw terms.refuse(
                    Code.AMBIGUOUS_NOTATION,
                    "a superscript T on a scalar could be a transpose or a power",
                    "drop it, or write pow(x, T)");
        }
        return terms.transpose(operand);
    }

    private Term binary(Expr.Binary binary, TermBuilder terms) {
        if (binary.operator() == Expr.Operator.SLASH && binary.right() instanceof Expr.Juxtaposition row) {
            return terms.divide(value(binary.left()), new JuxtapositionChecker(this, row).divisor());
        }
        if (binary.operator() == Expr.Operator.BIT_OR
                && value(binary.left()).shape().isMatrix()) {
            // An augmented matrix, [R | t].
            return BlockMatrix.of(new Expr.Matrix(List.of(binary.children()), binary.at()), this);
        }
        if (binary.operator() == Expr.Operator.SUBSCRIPT) {
            return subscripted(binary, terms);
        }
        if (binary.operator() == Expr.Operator.POWER
                && binary.left() instanceof Expr.Name base
                && base.text().equals("e")
                && !isVariable("e")) {
            return terms.call(Primitive.EXP, terms.scalar("an exponent", value(binary.right())));
        }
        // An exponent need not have a value of its own.
        List<Term> sides =
                values(binary.operator() == Expr.Operator.POWER ? List.of(binary.left()) : binary.children());
        Term left = sides.get(0);
        Term right = sides.get(sides.size() - 1);
        boolean vectors = left.shape().isVector() && right.shape().isVector();
        if (binary.operator() == Expr.Operator.CROSS
                && left.kind() == Kind.DOT
                && right.shape().equals(Shape.vector(3))) {
            throw terms.refuse(
                    Code.AMBIGUOUS_NOTATION,
                    "a · b × c could be a scalar or a vector",
                    "write a · (b × c) or (a · b) c");
        }
        return switch (binary.operator()) {
            case ADD -> terms.add(left, right);
            case SUBTRACT -> terms.subtract(left, right);
            case TIMES -> product(binary, left, right);
            case CROSS -> vectors ? terms.cross(left, right) : product(binary, left, right);
            case DOT -> vectors ? terms.dot(left, right) : product(binary, left, right);
            case DIVIDE, SLASH -> terms.divide(left, right);
            case POWER -> power(left, binary);
            case ROOT -> root(terms.scalar("a radicand", left), right, terms);
            case REMAINDER ->
                throw unsupported(terms, "% between operands, whose sign differs among languages (mod(x, y) has one),");
            case BIT_AND, BIT_OR, AND, OR, SUBSCRIPT -> throw unsupported(terms, "a logical operator");
        };
    }

    private static Term product(Expr.Binary binary, Term left, Term right) {
        return TransposedTuples.multiply(new TermBuilder(binary), binary.left(), left, binary.right(), right);
    }

    /** A compound subscript spells a name, as {@code v_(k + 1)} does, or else must be a constant, as {@code P_(n - i)} may be. */
    private Term subscripted(Expr.Binary binary, TermBuilder terms) {
        Optional<String> name = siblings.isEmpty() ? Parser.indexedName(binary).map(Expr.Name::text) : spelling(binary);
        return symbol(new Expr.Name(name.orElseThrow(() -> unsupported(terms, "a computed subscript")), binary.at()));
    }

    /** The name that a symbol has for the present values of the indices. */
    private Optional<String> spelling(Expr expr) {
        Optional<Expr.Name> name = expr instanceof Expr.Name whole ? Optional.of(whole) : Parser.indexedName(expr);
        if (name.isEmpty()
                && expr instanceof Expr.Binary binary
                && binary.operator() == Expr.Operator.SUBSCRIPT
                && binary.left() instanceof Expr.Name base
                && SyntaxTrees.names(binary.right()).stream().allMatch(this::isVariable)) {
            return Interpreter.wholeNumber(value(binary.right())).map(index -> base.text() + "_" + index);
        }
        return name.map(this::withIndices);
    }

    private String withIndices(Expr.Name name) {
        return SeriesIndices.substitute(
                name.text(), index -> Optional.ofNullable(bound.get(index)).flatMap(Interpreter::wholeNumber));
    }

    /** {@code base} to the exponent of {@code power}. An exponent of −T means the inverse's transpose. */
    Term power(Term base, Expr.Binary power) {
        TermBuilder terms = new TermBuilder(power);
        boolean inverseTranspose = power.right() instanceof Expr.Unary sign
                && sign.operator() == Expr.Operation.NEGATE
                && sign.operand() instanceof Expr.Name name
                && name.text().equals("T")
                && !isVariable("T");
        return inverseTranspose ? transpose(terms.inverse(base), terms) : terms.power(base, value(power.right()));
    }

    private static Term root(Term radicand, Term degree, TermBuilder terms) {
        int whole = Interpreter.wholeNumber(degree).orElse(0);
        if (whole == 2 || whole == 3) {
            return terms.call(whole == 2 ? Primitive.SQRT : Primitive.CBRT, radicand);
        }
        Term exponent = terms.inverse(terms.scalar("the degree of a root", degree));
        if (whole % 2 == 0) {
            return terms.call(Primitive.POW, radicand, exponent);
        }
        Term size = terms.call(Primitive.POW, terms.call(Primitive.ABS, radicand), exponent);
        return terms.multiply(terms.call(Primitive.SIGNUM, radicand), size);
    }

    static Term tuple(List<Term> items, TermBuilder terms) {
        if (items.size() == 1) {
            return items.get(0);
        }
        if (items.stream().anyMatch(item -> item.shape().columns() > 1)
                || items.stream().noneMatch(item -> item.shape().isScalar())) {
            throw terms.mismatch(
                    "a tuple of vectors or matrices could be their rows, their columns or one long vector",
                    "write the entries out in a table");
        }
        return terms.column(items);
    }

    private Term series(Expr.Series series, TermBuilder terms) {
        Optional<Integer> from = Interpreter.wholeNumber(value(series.from()));
        Optional<Integer> to = Interpreter.wholeNumber(value(series.to()));
        if (from.isEmpty() || to.isEmpty() || to.get() - from.get() >= LONGEST_SERIES) {
            throw terms.refuse(
                    Code.UNSUPPORTED_NOTATION,
                    "a series needs constant whole bounds and at most " + LONGEST_SERIES + " terms",
                    "fix its bounds with let");
        }
        List<String> reached = new ArrayList<>(siblings);
        for (int end : List.of(from.get(), to.get())) {
            TypeChecker atEnd = with(series.index().text(), terms.constant(end));
            SyntaxTrees.walk(series.body()).forEach(part -> atEnd.spelling(part).ifPresent(reached::add));
        }
        TypeChecker inside = new TypeChecker(names, budget, bound, reached, applying);
        return IntStream.rangeClosed(from.get(), to.get())
                .mapToObj(i ->
                        inside.with(series.index().text(), terms.constant(i)).value(series.body()))
                .reduce(series.product() ? terms::multiply : terms::add)
                .orElseGet(() -> terms.constant(series.product() ? 1 : 0));
    }

    private static Refusal unsupported(TermBuilder terms, String what) {
        return terms.refuse(
                Code.UNSUPPORTED_NOTATION,
                what + " cannot be compiled as a value",
                "replace the definition with amend");
    }
}
