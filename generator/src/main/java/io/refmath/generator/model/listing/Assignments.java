package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.model.listing.ExpressionParser.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries out the statements that change variables, and finds what an unreadable statement may have changed. */
final class Assignments {
    private final ListingContext context;
    private final Variables variables;
    private final SsaFormulas formulas;

    Assignments(ListingContext context, SsaFormulas formulas) {
        this.context = context;
        this.variables = context.variables();
        this.formulas = formulas;
    }

    void declare(CodeStatement.Declarator declarator) {
        CodeToken name = declarator.name();
        List<CodeToken> initialiser = declarator.initialiser();
        // If its type is refused, the variable must still hide one of the same name.
        Variable variable = variables.declare(name.name(), Type.UNKNOWN);
        Type type = context.declaredType(declarator.type(), name);
        variable.type = type;
        if (initialiser.isEmpty()) {
            formulas.addDeclaration(name.at());
            return;
        }
        Value value;
        if (type.form() == Type.Form.ARRAY) {
            value = array(type, initialiser);
        } else if (type.isVectorOrMatrix() && initialiser.get(0).is("{")) {
            value = StandardLibrary.construct(name, type, entries(type, initialiser));
        } else {
            value = context.read(initialiser);
        }
        if (type.size() == 0) {
            variable.type = value.type();
        }
        write(new Target(variable, Optional.empty()), value, name);
    }

    /** Carries out {@code a = b}, {@code a += b} or {@code a++}, and says whether the tokens were one of these. */
    boolean assign(List<CodeToken> tokens) {
        int split = CodeToken.find(tokens, Assignments::assigns);
        CodeToken first = tokens.get(0);
        CodeToken last = tokens.get(tokens.size() - 1);
        if (split < 0 && tokens.size() > 1 && (first.isIncrement() || last.isIncrement())) {
            CodeToken operator = first.isIncrement() ? first : last;
            List<CodeToken> operand =
                    first.isIncrement() ? tokens.subList(1, tokens.size()) : tokens.subList(0, tokens.size() - 1);
            update(operand, operator, Value.integer(1, operator.at()));
            return true;
        } else if (split < 0) {
            return false;
        }
        CodeToken operator = tokens.get(split);
        if (split == 0 || split == tokens.size() - 1) {
            throw operator.syntaxError("'" + operator.text() + "' lacks one of its sides", "complete the statement");
        } else if (operator.is("==") && context.isCode()) {
            throw operator.ambiguous("== compares, and assigns nothing", "write = to assign");
        }
        List<CodeToken> left = tokens.subList(0, split);
        List<CodeToken> right = tokens.subList(split + 1, tokens.size());
        if (isPlain(operator)) {
            assign(left, right);
        } else {
            update(left, operator, context.read(right));
        }
        return true;
    }

    /** The variables that may be changed by tokens that could not be read. */
    Set<Variable> mayChange(List<CodeToken> tokens) {
        Set<Variable> changed = new LinkedHashSet<>();
        boolean plainAssignment = tokens.size() > 1 && tokens.get(0).isWord() && isPlain(tokens.get(1));
        for (int i = 0; i < tokens.size(); i++) {
            CodeToken token = tokens.get(i);
            if (token.isAssignment() || token.isIncrement()) {
                targets(tokens, i).forEach(name -> changed.add(variables.named(name)));
            }
            if (token.isWord()) {
                boolean marked = i > 0
                        && (tokens.get(i - 1).isIncrement() || tokens.get(i - 1).is("&"));
                // A method or a function may change what it is given, unless that is a number.
                variables
                        .find(token.name())
                        .filter(variable -> marked || (!plainAssignment && context.isCode() && isMutable(variable)))
                        .ifPresent(changed::add);
            }
        }
        return changed;
    }

    /** Whether a function that is given this variable could change it. */
    boolean isMutable(Variable variable) {
        return !variables.typeOf(variable).isScalar()
                && (variable.isParameter() || !variables.content(variable).equals(Variable.Content.NONE));
    }

    /** The names left of an assignment operator: the v of {@code v[i].x}, or both names of {@code (a, b)}. */
    private List<String> targets(List<CodeToken> tokens, int operator) {
        List<String> names = new ArrayList<>();
        int depth = 0;
        boolean inIndex = false;
        for (int i = operator - 1; i >= 0; i--) {
            CodeToken token = tokens.get(i);
            inIndex = depth == 0 ? token.is("]") : inIndex;
            depth -= token.nesting();
            if (depth < 0 || (depth == 0 && (token.is(";") || token.is(",") || token.isAssignment()))) {
                break;
            } else if (token.isWord()
                    && !(inIndex && depth > 0)
                    && !(i > 0 && tokens.get(i - 1).is("."))) {
                String primes = i + 1 < operator && tokens.get(i + 1).is("'") ? "'" : "";
                if (depth == 0) {
                    return List.of(token.name() + primes);
                }
                names.add(0, token.name() + primes);
            }
        }
        return names;
    }

    /** The typed notation also defines with {@code ==}. */
    private static boolean assigns(CodeToken token) {
        return token.isAssignment() || token.is("==");
    }

    private static boolean isPlain(CodeToken operator) {
        return operator.is("=") || operator.is("==") || operator.is(":=") || operator.is("≔");
    }

    private void update(List<CodeToken> left, CodeToken operator, Value operand) {
        Target target = new ExpressionParser(context, left).target();
        String symbol = operator.text().substring(0, operator.text().length() - 1);
        write(target, Operators.apply(symbol, operator, context.read(left), operand), left.get(0));
    }

    /** In {@code a = b = c}, b is assigned first. If b is no variable, c only restates it. */
    private void assign(List<CodeToken> left, List<CodeToken> right) {
        List<List<CodeToken>> sides = new ArrayList<>(List.of(left));
        sides.addAll(CodeToken.split(right, token -> token.is("=")));
        if (sides.size() == 1
                || right.get(0).is("=")
                || right.get(right.size() - 1).is("=")) {
            throw right.get(0).syntaxError("'=' lacks one of its sides", "complete the statement");
        }
        boolean restated = !context.isCode()
                && (sides.get(1).size() > 1
                        || !sides.get(1).get(0).isWord()
                        || variables.hasValue(sides.get(1).get(0).name()));
        for (int i = restated ? 0 : sides.size() - 2; i >= 0; i--) {
            store(sides.get(i), sides.get(i + 1));
        }
    }

    private void store(List<CodeToken> left, List<CodeToken> right) {
        Target target;
        try {
            target = new ExpressionParser(context, left).target();
        } catch (Refusal notC) {
            if (notC.diagnostic().code() != Code.SYNTAX_ERROR) {
                throw notC;
            }
            storeTyped(context.typed(left), right, left.get(0));
            return;
        }
        write(target, context.read(right), left.get(0));
    }

    /** The left sides that only the typed notation has: {@code x'}, {@code (a, b)} and {@code g(t)}. */
    private void storeTyped(Expr left, List<CodeToken> right, CodeToken first) {
        boolean function = left instanceof Expr.Juxtaposition call
                && call.factors().size() == 2
                && call.factors().get(1) instanceof Expr.Brackets brackets
                && !brackets.square();
        boolean tuple = left instanceof Expr.Brackets
                || (left instanceof Expr.Matrix matrix && matrix.rows().get(0).size() == 1);
        List<Expr> defined = function ? left.children().subList(0, 1) : tuple ? left.children() : List.of(left);
        List<Expr> formals = function ? left.children().get(1).children() : List.of();
        if (!Stream.concat(defined.stream(), formals.stream()).allMatch(Expr.Name.class::isInstance)) {
            throw first.unsupported("this cannot be assigned to", "put a variable on the left");
        } else if (left instanceof Expr.Name name) {
            variables.write(variables.named(name.text()), context.read(right), first);
            return;
        }
        List<Expr> value = new ArrayList<>();
        variables.inBlock(() -> {
            for (Expr formal : formals) {
                variables.set(
                        variables.declare(((Expr.Name) formal).text(), Type.UNKNOWN), new Value(formal, Type.UNKNOWN));
            }
            value.add(context.read(right).number());
        });
        Map<String, Expr.Name> versions = new LinkedHashMap<>();
        for (Expr item : defined) {
            String name = ((Expr.Name) item).text();
            versions.put(name, formulas.version(name, item.at()));
        }
        formulas.define(
                Substitution.replace(left, name -> versions.getOrDefault(name.text(), name)),
                List.copyOf(versions.values()),
                value.get(0));
        versions.forEach((name, version) -> variables.set(variables.named(name), new Value(version, Type.UNKNOWN)));
    }

    private void write(Target target, Value value, CodeToken token) {
        Variable variable = target.variable();
        if (target.selection().isEmpty()) {
            if (context.isCode() && value.type().form() == Type.Form.ARRAY && value.expr() instanceof Expr.Name) {
                throw arrayAlias(token);
            }
            variables.write(variable, value, token);
            return;
        }
        SelectedEntries selection = target.selection().get();
        List<Integer> entries = selection.entries();
        if (variables.typeOf(variable).isScalar() || Set.copyOf(entries).size() < entries.size()) {
            throw token.mismatch("these entries of " + variable.name + " cannot be assigned", "name each entry once");
        }
        Value part = entries.size() == 1
                ? value
                : formulas.define(variable.name, Operators.convert(token, value, selection.type()), token.at());
        for (int i = 0; i < entries.size(); i++) {
            variables.writeEntry(
                    variable, entries.get(i), entries.size() == 1 ? part : part.entry(i, token.at()), token);
        }
    }

    /** Unlike a constructor, a list in braces does not spread one number over several entries. */
    private List<Value> entries(Type type, List<CodeToken> initialiser) {
        List<Value> values = flattened(initialiser);
        if (values.size() < 2) {
            throw initialiser.get(0).mismatch("the initialiser does not fit a " + type, "give every entry");
        }
        return values;
    }

    /** The values in nested braces. Those of a matrix are its columns. */
    private List<Value> flattened(List<CodeToken> initialiser) {
        return initialiser.get(0).is("{")
                ? items(initialiser).stream()
                        .flatMap(item -> flattened(item).stream())
                        .toList()
                : List.of(context.read(initialiser));
    }

    /** {@code {1, 2}}, {@code {{1, 2}, {3, 4}}}, {@code float[](1, 2)}, {@code new double[] {1, 2}} or {@code new double[2]}. */
    private Value array(Type type, List<CodeToken> initialiser) {
        CodeToken first = initialiser.get(0);
        boolean constructed = context.typeNamed(first).isPresent();
        int open = CodeToken.find(initialiser, token -> token.is(constructed ? "(" : "{"));
        boolean created = first.is("new") && initialiser.size() > 1;
        Type sized = created
                ? context.declaredType(
                        initialiser.subList(1, open < 0 ? initialiser.size() : open).stream()
                                .map(CodeToken::text)
                                .collect(Collectors.joining(" ")),
                        first)
                : type;
        if (constructed ? open < 2 : !created && open != 0) {
            throw arrayAlias(first);
        }
        List<List<CodeToken>> items = open < 0 ? List.of() : items(initialiser.subList(open, initialiser.size()));
        boolean zeroed = items.size() == 1
                && items.get(0).size() == 1
                && items.get(0).get(0).is("0");
        List<List<List<CodeToken>>> rows = items.stream()
                .map(item -> sized.columns() == 1 || zeroed ? List.of(item) : items(item))
                .toList();
        int height = sized.rows() > 0 ? sized.rows() : rows.size();
        int width = sized.columns() > 0 || rows.isEmpty()
                ? sized.columns()
                : rows.get(0).size();
        if (height * width == 0 || rows.size() > height || rows.stream().anyMatch(row -> row.size() > width)) {
            throw first.mismatch("the initialiser does not fit the array", "give the array its length as a number");
        } else if (width > 1 && Math.max(height, width) > Limits.MATRIX_SIDE) {
            throw first.unsupported("the array has more than " + Limits.MATRIX_SIDE + " rows or columns", "split it");
        }
        // As in C, entries that are left out are 0.
        List<Value> entries = new ArrayList<>();
        for (int i = 0; i < height * width; i++) {
            List<List<CodeToken>> row = i % height < rows.size() ? rows.get(i % height) : List.of();
            Value entry = i / height < row.size() ? context.read(row.get(i / height)) : Value.integer(0, first.at());
            entries.add(Operators.convert(first, entry, Type.scalar(type.element())));
        }
        Type actual = new Type(type.element(), Type.Form.ARRAY, height, width);
        return new Value(Value.of(actual, entries, first.at()).expr(), actual);
    }

    private static List<List<CodeToken>> items(List<CodeToken> braces) {
        if (braces.get(0).nesting() <= 0 || CodeToken.closing(braces, 0) != braces.size() - 1) {
            throw braces.get(0).syntaxError("a list in braces is expected here", "write it as {1, 2, 3}");
        }
        return CodeToken.split(braces.subList(1, braces.size() - 1), token -> token.is(","));
    }

    private static Refusal arrayAlias(CodeToken token) {
        return token.unsupported("a second name for an array is not read", "use the array itself, or copy its entries");
    }
}
