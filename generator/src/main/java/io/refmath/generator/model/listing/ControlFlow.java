package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Expr.Operator;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.model.listing.ListingStatement.Kind;
import io.refmath.generator.model.listing.Variable.Content;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Executes the body of one function symbolically. It takes both branches of each {@code if}, and merges what they assign and
 * what they return.
 *
 * <pre>
 * if (x &lt; 0) return 0;       result#1 = 0
 * return sqrt(x);            result#2 = sqrt(x),  {result#1 if x &lt; 0; result#2 otherwise}
 * </pre>
 */
final class ControlFlow {
    /** Each branch and each return copies the contents of all variables. */
    private static final int MAX_BRANCHES = 1_000;

    /** A {@code return}, and the conditions of the branches that lead to it. */
    private record Exit(List<Expr> path, Optional<Value> value, Map<Variable, Content> contents, Position at) {
        Expr condition() {
            return path.stream()
                    .reduce((a, b) -> new Expr.Binary(Operator.AND, a, b, at))
                    .orElseThrow();
        }
    }

    private final ListingContext context;
    private final Variables variables;
    private final SsaFormulas formulas;
    private final Assignments assignments;
    private final Type returnType;
    private final List<Expr> path = new ArrayList<>();
    private final List<Exit> exits = new ArrayList<>();

    /** The variables that a call may have changed, with the name of its function. */
    private final Map<Variable, CodeToken> changedByCall = new HashMap<>();

    private boolean returned;
    private int branches;

    /** The fault of an unreadable statement that may leave the function, after which no value is certain. */
    private @Nullable Diagnostic unreadableExit;

    ControlFlow(ListingContext context, SsaFormulas formulas, Type returnType) {
        this.context = context;
        this.variables = context.variables();
        this.formulas = formulas;
        this.assignments = new Assignments(context, formulas);
        this.returnType = returnType;
    }

    void run(List<CodeStatement> statements) {
        for (CodeStatement statement : statements) {
            try {
                run(statement);
            } catch (Refusal refusal) {
                refuse(statement, refusal.diagnostic());
            }
        }
    }

    /** The position of the last {@code return}, if any has a value. */
    Optional<Position> returnsAt() {
        return exits.stream()
                .filter(exit -> exit.value().isPresent())
                .map(Exit::at)
                .reduce((first, last) -> last);
    }

    /** Gives the outermost variables the values that they have wherever the function ends. */
    void mergeExits() {
        int early = returned ? exits.size() - 1 : exits.size();
        if (returned) {
            variables.restore(exits.get(early).contents());
        }
        boolean returnsValue = returnsAt().isPresent();
        for (int i = early - 1; i >= 0; i--) {
            Exit exit = exits.get(i);
            for (Variable variable : variables.outermost()) {
                Content content = exit.contents().getOrDefault(variable, Content.NONE);
                // Where a value is returned before a variable is assigned, nothing can use the variable.
                if (!returnsValue || variable.role == Variable.Role.WRITABLE || !content.equals(Content.NONE)) {
                    variables.merge(exit.condition(), variable, content, exit.at());
                }
            }
        }
        if (unreadableExit != null) {
            List<Variable> assigned = variables.outermost().stream()
                    .filter(variable -> !variables.content(variable).equals(Content.NONE))
                    .toList();
            if (!assigned.isEmpty()) {
                variables.invalidate(assigned, unreadableExit.at(), unreadableExit);
            }
        }
    }

    /** The returned value, with all paths merged. */
    Optional<Expr> result() {
        if (unreadableExit != null) {
            throw new Refusal(unreadableExit);
        }
        Position at = returnsAt().orElse(null);
        if (at == null) {
            return Optional.empty();
        } else if (!returned || exits.stream().anyMatch(exit -> exit.value().isEmpty())) {
            throw new Refusal(at, Code.NO_RESULT, "not every path returns a value", "end each with return");
        } else if (exits.size() == 1) {
            return exits.get(0).value().map(Value::expr);
        }
        List<Expr.Case> cases = new ArrayList<>();
        for (Exit exit : exits) {
            Value value = formulas.define("result", exit.value().orElseThrow(), exit.at());
            boolean last = cases.size() == exits.size() - 1;
            cases.add(new Expr.Case(value.expr(), last ? Optional.empty() : Optional.of(exit.condition())));
        }
        return Optional.of(new Expr.Cases(cases, at));
    }

    private void run(CodeStatement statement) {
        CodeToken first = statement.first();
        if (returned) {
            throw first.unsupported("this statement is never reached", "remove it, or the return before it");
        } else if (statement instanceof CodeStatement.Block block) {
            variables.inBlock(() -> run(block.body()));
        } else if (statement instanceof CodeStatement.If branch) {
            branch(branch);
        } else if (statement instanceof CodeStatement.Refused refused) {
            throw new Refusal(refused.fault());
        } else if (statement instanceof CodeStatement.Function function) {
            if (function.body().isPresent()) {
                throw first.unsupported("a function inside another is not read", "move it out");
            }
            formulas.addDeclaration(first.at());
        } else if (statement instanceof CodeStatement.Simple && isCall(statement.tokens())) {
            call(statement.tokens());
        } else {
            checkNotChangedByCall(statement.tokens());
            simple(statement);
        }
    }

    private void simple(CodeStatement statement) {
        List<CodeToken> tokens = statement.tokens();
        if (statement instanceof CodeStatement.Declarator declarator) {
            assignments.declare(declarator);
        } else if (statement instanceof CodeStatement.Return) {
            runReturn(tokens);
        } else if (!assignments.assign(tokens)) {
            checkUnconditional(statement.first());
            formulas.add(
                    Kind.EXPRESSION,
                    statement.first().at(),
                    context.read(tokens).expr());
        }
    }

    private void refuse(CodeStatement statement, Diagnostic fault) {
        Set<Variable> changed = assignments.mayChange(statement.tokens());
        if (statement instanceof CodeStatement.Declarator declarator) {
            changed.add(variables.named(declarator.name().name()));
        }
        if (statement.tokens().stream().anyMatch(StatementParser::mayExit)) {
            unreadableExit = unreadableExit == null ? fault : unreadableExit;
        }
        variables.invalidate(changed, statement.first().at(), fault);
    }

    private void branch(CodeStatement.If branch) {
        CodeToken keyword = branch.first();
        countBranch(keyword);
        Expr condition = condition(branch.condition());
        Map<Variable, Content> before = variables.save();
        boolean thenReturns = runUnder(condition, branch.then());
        Map<Variable, Content> then = variables.save();
        variables.restore(before);
        boolean otherwiseReturns = runUnder(Value.not(condition), branch.otherwise());
        returned = thenReturns && otherwiseReturns;
        if (otherwiseReturns) {
            variables.restore(then);
        } else if (!thenReturns) {
            variables.merge(condition, then, keyword.at());
        }
    }

    /** A condition that cannot be read gets a name with its fault, so that all that depends on it fails. */
    private Expr condition(List<CodeToken> tokens) {
        Position at = tokens.get(0).at();
        try {
            checkNotChangedByCall(tokens);
            return Substitution.checkSize(context.read(tokens).condition());
        } catch (Refusal refusal) {
            Variable truth = new Variable("condition", Variable.Role.LOCAL, Type.BOOLEAN);
            Set<Variable> changed = assignments.mayChange(tokens);
            changed.add(truth);
            variables.invalidate(changed, at, refusal.diagnostic());
            return variables.read(truth, at).condition();
        }
    }

    /** Runs a branch, and says whether all its paths return. */
    private boolean runUnder(Expr condition, List<CodeStatement> statements) {
        path.add(condition);
        returned = false;
        variables.inBlock(() -> run(statements));
        path.remove(path.size() - 1);
        return returned;
    }

    private void runReturn(List<CodeToken> tokens) {
        CodeToken keyword = tokens.get(0);
        countBranch(keyword);
        Optional<Value> value = Optional.of(tokens.subList(1, tokens.size()))
                .filter(rest -> !rest.isEmpty())
                .map(rest -> Operators.convert(keyword, context.read(rest), returnType));
        if (value.isEmpty()) {
            formulas.addDeclaration(keyword.at());
        }
        exits.add(new Exit(List.copyOf(path), value, variables.save(), keyword.at()));
        returned = true;
    }

    private boolean isCall(List<CodeToken> tokens) {
        return tokens.size() > 2
                && tokens.get(0).isWord()
                && tokens.get(1).is("(")
                && CodeToken.closing(tokens, 1) == tokens.size() - 1
                && context.typeNamed(tokens.get(0)).isEmpty();
    }

    private void call(List<CodeToken> tokens) {
        CodeToken function = tokens.get(0);
        checkUnconditional(function);
        if (context.functions().containsKey(function.name())) {
            throw function.unsupported("the value of this call is not used", "assign it, or return it");
        }
        List<List<CodeToken>> arguments = CodeToken.split(tokens.subList(2, tokens.size() - 1), token -> token.is(","));
        List<Expr> values = arguments.stream()
                .map(argument -> context.read(argument).expr())
                .toList();
        if (!returnType.isUnknown() && StandardLibrary.builtin(function.text()).isPresent()) {
            // In a function with a value, "length(a - b);" states that value, and calls no page.
            formulas.add(Kind.EXPRESSION, function.at(), context.read(tokens).expr());
        } else {
            formulas.add(Kind.CALL, function.at(), Trees.call(function.name(), values, function.at()));
        }
        arguments.stream()
                .filter(argument -> argument.size() == 1 && context.isCode())
                .flatMap(argument -> variables.find(argument.get(0).name()).stream())
                .filter(assignments::isMutable)
                .forEach(variable -> changedByCall.put(variable, function));
    }

    private void checkNotChangedByCall(List<CodeToken> tokens) {
        for (CodeToken token : changedByCall.isEmpty() ? List.<CodeToken>of() : tokens) {
            CodeToken function =
                    variables.find(token.name()).map(changedByCall::get).orElse(null);
            if (function != null) {
                throw function.unsupported(
                        "this call may change " + token.text() + ", which is used on line "
                                + token.at().line(),
                        "assign the new value");
            }
        }
    }

    private void checkUnconditional(CodeToken first) {
        if (!path.isEmpty() || !exits.isEmpty()) {
            throw first.unsupported(
                    "a call or bare expression that depends on a condition is not read", "assign it, or return it");
        }
    }

    private void countBranch(CodeToken keyword) {
        if (++branches > MAX_BRANCHES) {
            throw new Refusal(
                    keyword.at(),
                    Code.LIMIT_EXCEEDED,
                    "the listing has more than " + MAX_BRANCHES + " ifs and returns",
                    "split it");
        }
    }
}
