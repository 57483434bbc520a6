package io.refmath.generator.model.typing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.Term.Kind;
import io.refmath.generator.model.Unit;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.model.prose.AngleUnits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the terms of one formula, and refuses operands whose shapes do not fit. */
public final class TermBuilder {
    private static final int LARGEST_EXPANDED_POWER = 64;

    private final Expr origin;

    public TermBuilder(Expr origin) {
        this.origin = origin;
    }

    Term constant(BigDecimal value) {
        return Term.Factory.constant(value, origin);
    }

    Term constant(int value) {
        return constant(BigDecimal.valueOf(value));
    }

    Term pi() {
        return term(Kind.PI, Shape.SCALAR, Unit.PI);
    }

    Term infinity() {
        return term(Kind.INFINITY, Shape.SCALAR, Unit.NONE);
    }

    public static Term input(Parameter parameter, Position at) {
        Unit unit = parameter.degrees() ? Unit.DEGREES : AngleUnits.stated(parameter.description());
        Term input = Term.Factory.input(new Expr.Name(parameter.name(), at), parameter.shape(), unit);
        return parameter.affine() ? new TermBuilder(input.origin()).affine(input, parameter) : input;
    }

    /** A matrix parameter with (0 … 0 1) in place of its last row. */
    private Term affine(Term input, Parameter parameter) {
        int size = parameter.shape().size();
        return matrix(
                parameter.shape(),
                IntStream.range(0, size)
                        .mapToObj(i -> parameter.isRead(i) ? element(input, i) : constant(i == size - 1 ? 1 : 0))
                        .toList());
    }

    static Term named(String name, Term value, Unit unit, Position at) {
        return Term.Factory.named(new Expr.Name(name, at), value, unit);
    }

    /** A matrix of scalar entries, given column by column. */
    Term matrix(Shape shape, List<Term> entries) {
        if (shape.isScalar()) {
            return entries.get(0);
        }
        List<Unit> units = entries.stream().map(Term::unit).distinct().toList();
        Unit unit = units.size() == 1
                ? units.get(0)
                : units.stream().reduce(Unit.NONE, Unit::plus).nonlinear();
        return Term.Factory.operation(Kind.MATRIX, shape, unit, entries, origin);
    }

    /** A column of all the entries of {@code parts}: with a 3-vector v, (v, 1) is a 4-vector. */
    public Term column(List<Term> parts) {
        List<Term> entries =
                parts.stream().flatMap(part -> entries(part).stream()).toList();
        if (entries.size() > Limits.MATRIX_SIDE * Limits.MATRIX_SIDE) {
            throw refuse(Code.LIMIT_EXCEEDED, "a vector of " + entries.size() + " entries is too long", "split it");
        }
        return matrix(Shape.vector(entries.size()), entries);
    }

    List<Term> entries(Term value) {
        return IntStream.range(0, value.shape().size())
                .mapToObj(index -> element(value, index))
                .toList();
    }

    Term element(Term value, int index) {
        if (value.shape().isScalar()) {
            return value;
        }
        Term written = value.kind() == Kind.NAMED ? value.operand(0) : value;
        Unit unit = written.kind() == Kind.MATRIX && value.unit() == Unit.MIXED
                ? written.operand(index).unit()
                : value.unit();
        return Term.Factory.element(value, index, unit, origin);
    }

    Term negate(Term value) {
        return term(Kind.NEGATE, value.shape(), value.unit(), value);
    }

    Term add(Term left, Term right) {
        return sum(Kind.ADD, common("add", left, right), left, right);
    }

    Term subtract(Term left, Term right) {
        return sum(Kind.SUBTRACT, common("subtract", left, right), left, right);
    }

    private Term sum(Kind kind, Shape shape, Term first, Term second) {
        Term left = DegreeSigns.alignedWith(first, second, true, this);
        Term right = DegreeSigns.alignedWith(second, first, true, this);
        return term(kind, shape, left.unit().plus(right.unit()), left, right);
    }

    /** The same number, in degrees. */
    Term withDegreeSign(Term value) {
        if (value.unit() != Unit.NONE && value.unit() != Unit.DEGREES && value.kind() != Kind.CONSTANT) {
            throw refuse(Code.MIXED_UNITS, "a degree sign stands on a value in radians", "convert it with degrees(…)");
        }
        return value.unit() == Unit.DEGREES ? value : term(Kind.SCALE, value.shape(), Unit.DEGREES, constant(1), value);
    }

    /** A product of scalars or of matrices, by shape. */
    public Term multiply(Term left, Term right) {
        Unit unit = left.unit().times(right.unit());
        if (left.shape().isScalar()) {
            return term(Kind.SCALE, right.shape(), unit, left, right);
        }
        if (right.shape().isScalar()) {
            return term(Kind.SCALE, left.shape(), unit, right, left);
        }
        if (left.shape().columns() != right.shape().rows()) {
            throw mismatch(
                    "cannot multiply " + describe(left) + " by " + describe(right),
                    left.shape().isVector() && right.shape().isVector()
                            ? "write · for a dot product, or × for the cross product of 3-vectors"
                            : "the left factor needs as many columns as the right one has rows");
        }
        return term(Kind.PRODUCT, new Shape(left.shape().rows(), right.shape().columns()), unit, left, right);
    }

    Term divide(Term dividend, Term written) {
        Term divisor =
                dividend.unit() == Unit.RADIANS ? DegreeSigns.alignedWith(written, dividend, false, this) : written;
        if (!divisor.shape().isScalar()) {
            throw mismatch("cannot divide by " + describe(divisor), "divide by a scalar, such as its norm");
        }
        return term(
                Kind.DIVIDE,
                dividend.shape(),
                DegreeSigns.isHalfTurn(dividend, divisor)
                        ? dividend.unit()
                        : dividend.unit().over(divisor.unit()),
                dividend,
                divisor);
    }

    Term dot(Term left, Term right) {
        if (!left.shape().isVector() || !left.shape().equals(right.shape())) {
            throw mismatch(
                    "cannot take the dot product of " + describe(left) + " and " + describe(right),
                    "it needs two vectors of one length");
        }
        return term(Kind.DOT, Shape.SCALAR, left.unit().times(right.unit()), left, right);
    }

    Term cross(Term left, Term right) {
        if (!left.shape().equals(Shape.vector(3)) || !right.shape().equals(Shape.vector(3))) {
            throw mismatch(
                    "cannot take the cross product of " + describe(left) + " and " + describe(right),
                    "it needs two 3-vectors");
        }
        return term(Kind.CROSS, left.shape(), left.unit().times(right.unit()), left, right);
    }

    Term norm(Term value) {
        if (value.shape().isMatrix()) {
            throw mismatch("cannot tell which norm of " + describe(value) + " is meant", "write it out");
        }
        return value.shape().isScalar()
                ? call(Primitive.ABS, value)
                : term(Kind.NORM, Shape.SCALAR, value.unit(), value);
    }

    Term normalize(Term value) {
        Expr length = new Expr.Unary(Expr.Operation.NORM, value.origin(), origin.at());
        return divide(value, new TermBuilder(length).norm(value));
    }

    Term transpose(Term value) {
        Shape shape = value.shape();
        return term(Kind.TRANSPOSE, new Shape(shape.columns(), shape.rows()), value.unit(), value);
    }

    Term inverse(Term value) {
        return value.shape().isScalar()
                ? divide(constant(1), value)
                : term(Kind.INVERSE, square("an inverse", value), value.unit().nonlinear(), value);
    }

    Term determinant(Term value) {
        square("a determinant", value);
        return term(Kind.DETERMINANT, Shape.SCALAR, value.unit().nonlinear(), value);
    }

    /** Small whole powers become products, so that they apply to matrices and to negative numbers. */
    Term power(Term base, Term exponent) {
        scalar("an exponent", exponent);
        Optional<Integer> whole = Interpreter.wholeNumber(exponent).filter(n -> Math.abs(n) <= LARGEST_EXPANDED_POWER);
        if (!base.shape().isScalar()) {
            square("a power", base);
            return wholePower(
                    base, whole.orElseThrow(() -> mismatch("a matrix needs a small whole exponent", "write it out")));
        }
        return whole.map(n -> wholePower(base, n)).orElseGet(() -> call(Primitive.POW, base, exponent));
    }

    private Term wholePower(Term base, int exponent) {
        if (exponent < 0) {
            return inverse(wholePower(base, -exponent));
        }
        if (exponent <= 1) {
            return exponent == 1 ? base : identity(base.shape());
        }
        Term half = wholePower(base, exponent / 2);
        Term even = multiply(half, half);
        return exponent % 2 == 0 ? even : multiply(even, base);
    }

    Term identity(Shape shape) {
        return matrix(
                shape,
                IntStream.range(0, shape.size())
                        .mapToObj(i -> constant(i % (shape.rows() + 1) == 0 ? 1 : 0))
                        .toList());
    }

    /** A function of scalars. It applies to each entry of a vector, and a scalar argument serves every entry. */
    Term call(Primitive function, Term... written) {
        Term[] arguments = written.length == 2 && function != Primitive.POW ? aligned(written[0], written[1]) : written;
        Term widest = arguments[0];
        Unit unit = Unit.NONE;
        for (Term argument : arguments) {
            unit = unit.plus(argument.unit());
            if (widest.shape().isScalar()) {
                widest = argument;
            } else if (!argument.shape().isScalar()) {
                common("combine", widest, argument);
            }
        }
        if (widest.shape().isScalar()) {
            return Term.Factory.call(function, List.of(arguments), unit, origin);
        }
        List<Term> entries = IntStream.range(0, widest.shape().size())
                .mapToObj(i -> call(
                        function, Stream.of(arguments).map(a -> element(a, i)).toArray(Term[]::new)))
                .toList();
        return matrix(widest.shape(), entries);
    }

    /** Two values that are compared or chosen between, in one unit if either has a degree sign. */
    private Term[] aligned(Term left, Term right) {
        return new Term[] {
            DegreeSigns.alignedWith(left, right, false, this), DegreeSigns.alignedWith(right, left, false, this)
        };
    }

    Term choice(Term condition, Term first, @Nullable Term second) {
        if (second == null) {
            return term(Kind.CHOICE, first.shape(), first.unit(), condition, first);
        }
        Term[] values = aligned(first, second);
        Term value = values[0];
        Term otherwise = values[1];
        Shape shape = common("choose between", value, otherwise);
        return term(Kind.CHOICE, shape, value.unit().plus(otherwise.unit()), condition, value, otherwise);
    }

    Term compare(Expr.Comparison comparison, Term first, Term second) {
        Term[] sides = aligned(first, second);
        Term left = scalar("a side of a comparison", sides[0]);
        Term right = scalar("a side of a comparison", sides[1]);
        return switch (comparison) {
            case EQUAL -> logic(Kind.EQUAL, left, right);
            case UNEQUAL -> logic(Kind.NOT, logic(Kind.EQUAL, left, right));
            case LESS -> logic(Kind.LESS, left, right);
            case GREATER -> logic(Kind.LESS, right, left);
            case LESS_OR_EQUAL -> logic(Kind.NOT, logic(Kind.LESS, right, left));
            case GREATER_OR_EQUAL -> logic(Kind.NOT, logic(Kind.LESS, left, right));
        };
    }

    public Term logic(Kind kind, Term... operands) {
        return term(kind, Shape.SCALAR, Unit.NONE, operands);
    }

    Term scalar(String role, Term value) {
        if (!value.shape().isScalar()) {
            throw mismatch(role + " must be a scalar, not " + describe(value), "pick an entry, as in v[0]");
        }
        return value;
    }

    Shape square(String role, Term value) {
        if (!value.shape().isSquare()) {
            throw mismatch(
                    describe(value) + " does not have " + role,
                    "only a square matrix has one; an array is a matrix if its description says \"3×3 matrix\"");
        }
        return value.shape();
    }

    Shape common(String verb, Term left, Term right) {
        if (!left.shape().equals(right.shape())) {
            throw mismatch("cannot " + verb + " " + describe(left) + " and " + describe(right), "give them one shape");
        }
        return left.shape();
    }

    static String describe(Term value) {
        return "the " + value.shape() + (value.origin() instanceof Expr.Name name ? " " + name.text() : "");
    }

    private Term term(Kind kind, Shape shape, Unit unit, Term... operands) {
        return Term.Factory.operation(kind, shape, unit, List.of(operands), origin);
    }

    Refusal mismatch(String message, String remedy) {
        return refuse(Code.SHAPE_MISMATCH, message, remedy);
    }

    public Refusal refuse(Code code, String message, String remedy) {
        return new Refusal(origin.at(), code, message, remedy);
    }
}
