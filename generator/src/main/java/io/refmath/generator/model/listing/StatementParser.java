package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Prototype;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the statements of a listing and how they nest. A fault within one statement is left for later. A fault in the
 * structure is thrown, since nothing then says which statements run.
 */
final class StatementParser {
    private static final Set<String> LOOPS = Set.of("for", "while", "do");
    private static final Set<String> JUMPS = Set.of("throw", "discard", "break", "continue");
    private static final Set<String> KEYWORDS = Set.of("return", "if", "else", "for", "while", "do", "switch");

    private final List<CodeToken> tokens;
    private int next;
    private int depth;

    private StatementParser(List<CodeToken> tokens) {
        this.tokens = tokens;
    }

    static List<CodeStatement> parse(List<CodeToken> tokens) {
        checkStructure(tokens);
        return new StatementParser(tokens).statements();
    }

    /** Whether a statement that starts with this word may leave its function. */
    static boolean mayExit(CodeToken token) {
        return token.is("return") || token.is("throw") || token.is("discard");
    }

    private static void checkStructure(List<CodeToken> tokens) {
        Deque<CodeToken> open = new ArrayDeque<>();
        for (CodeToken token : tokens) {
            if (token.text().startsWith("/*")) {
                throw token.syntaxError("the comment is never closed", "end it with */");
            } else if (token.text().startsWith("#")) {
                throw token.unsupported(
                        "the preprocessor (" + token.text().split("(?<=\\w)\\W", 2)[0] + ") is not read",
                        "remove the line, and write a constant as a declaration");
            } else if (token.is("goto")) {
                throw token.unsupported("goto is not read", "write it with if and else");
            } else if (token.nesting() > 0) {
                open.push(token);
                if (open.size() > Limits.NESTING) {
                    throw Trees.tooDeep(token.at());
                }
            } else if (token.nesting() < 0 && open.poll() == null) {
                throw token.syntaxError("'" + token.text() + "' closes nothing", "remove it or open it");
            }
        }
        if (!open.isEmpty()) {
            throw open.element().syntaxError("'" + open.element().text() + "' is never closed", "close it");
        }
    }

    private List<CodeStatement> statements() {
        List<CodeStatement> statements = new ArrayList<>();
        while (next < tokens.size() && tokens.get(next).nesting() >= 0) {
            statements.addAll(statement());
        }
        return statements;
    }

    /** One statement, or several where commas join them, or none for a lone semicolon. */
    private List<CodeStatement> statement() {
        if (next == tokens.size() || tokens.get(next).nesting() < 0) {
            throw tokens.get(next - 1).syntaxError("a statement is missing after this", "complete the listing");
        }
        if (++depth > Limits.NESTING) {
            throw Trees.tooDeep(tokens.get(next).at());
        }
        List<CodeStatement> statements =
                take(";") ? List.of() : compound().map(List::of).orElseGet(this::simple);
        depth--;
        return statements;
    }

    private Optional<CodeStatement> compound() {
        int start = next;
        CodeToken first = tokens.get(next);
        if (first.is("else")) {
            throw first.syntaxError("this else has no if", "put braces round the statements of the if");
        } else if (first.is("{")) {
            List<CodeStatement> body = block();
            return Optional.of(new CodeStatement.Block(since(start), body));
        } else if (take("if")) {
            return Optional.of(branch(start));
        } else if (LOOPS.contains(first.text()) || first.is("switch")) {
            return Optional.of(loopOrSwitch(start));
        }
        int open = Declarations.parameterList(tokens.subList(start, tokens.size()));
        if (open < 0) {
            return Optional.empty();
        }
        next = CodeToken.closing(tokens, start + open) + 1;
        Prototype head = Declarations.head(since(start), open, next - start - 1);
        if (!at("{") && head.parameters().isEmpty() && next - start - open > 3) {
            // C++ writes vec3 v(1, 2, 3);
            next = start;
            return Optional.empty();
        }
        Optional<List<CodeStatement>> body = at("{") ? Optional.of(block()) : Optional.empty();
        return Optional.of(new CodeStatement.Function(since(start), head, body));
    }

    private List<CodeStatement> block() {
        next++;
        List<CodeStatement> body = statements();
        if (!take("}")) {
            throw tokens.get(next).syntaxError("'}' is expected here", "make the brackets match");
        }
        return body;
    }

    private CodeStatement branch(int start) {
        List<CodeToken> condition = bracketed();
        List<CodeStatement> then = body(start);
        List<CodeStatement> otherwise = take("else") ? body(next - 1) : List.of();
        return new CodeStatement.If(since(start), condition, then, otherwise);
    }

    /** With neither braces nor semicolons, a second indented line may be meant as part of the body. */
    private List<CodeStatement> body(int keyword) {
        int start = next;
        List<CodeStatement> body = statement();
        if (next < tokens.size()
                && !tokens.get(next - 1).is(";")
                && !tokens.get(next - 1).is("}")) {
            int column = tokens.get(start).at().column();
            CodeToken after = tokens.get(next);
            if (tokens.get(start).startsLine()
                    && after.at().column() == column
                    && column > tokens.get(keyword).at().column()) {
                throw after.ambiguous("this line is indented as if it belonged to the if", "add braces");
            }
        }
        return body;
    }

    private CodeStatement loopOrSwitch(int start) {
        CodeToken keyword = tokens.get(next++);
        Refusal fault = keyword.is("switch")
                ? keyword.unsupported("a switch is not read", "write it with if and else")
                : keyword.unsupported(
                        "a " + keyword.text() + " loop is not read", "write its steps out, or write it as a sum");
        if (keyword.is("do")) {
            skipBody();
            take("while");
        }
        if (!at("(")) {
            throw fault;
        }
        bracketed();
        if (!keyword.is("do")) {
            skipBody();
        }
        return new CodeStatement.Refused(since(start), fault.diagnostic());
    }

    private void skipBody() {
        if (at("{")) {
            next = CodeToken.closing(tokens, next) + 1;
        } else {
            body(next - 1);
        }
    }

    private List<CodeToken> bracketed() {
        CodeToken keyword = tokens.get(next - 1);
        int open = next;
        if (at("(")) {
            next = CodeToken.closing(tokens, open) + 1;
        }
        if (next <= open + 2 || !startsStatement()) {
            throw keyword.syntaxError(
                    keyword.text() + " needs its whole condition in brackets", "write it as in C: if (x > 0) { … }");
        }
        return tokens.subList(open + 1, next - 1);
    }

    private boolean startsStatement() {
        return next == tokens.size()
                || (tokens.get(next).isWord() && !at("then") && !at("and") && !at("or"))
                || tokens.get(next).nesting() != 0
                || tokens.get(next).isIncrement()
                || tokens.get(next).startsLine()
                || at("*")
                || at(";");
    }

    private List<CodeStatement> simple() {
        int start = next;
        do {
            next = tokens.get(next).nesting() > 0 ? CodeToken.closing(tokens, next) + 1 : next + 1;
        } while (!atEndOfStatement(start));
        List<CodeToken> own = since(start);
        take(";");
        CodeToken first = own.get(0);
        if (first.is("return")) {
            return List.of(new CodeStatement.Return(own));
        } else if (JUMPS.contains(first.text())) {
            Refusal fault = first.unsupported(first.text() + " is not read", "state the condition under Errors");
            return List.of(new CodeStatement.Refused(own, fault.diagnostic()));
        }
        List<CodeStatement> statements = new ArrayList<>(Declarations.variables(own));
        if (statements.isEmpty()) {
            CodeToken.split(own, token -> token.is(",") || token.is("where"))
                    .forEach(part -> statements.add(new CodeStatement.Simple(part)));
        }
        return statements;
    }

    private boolean atEndOfStatement(int start) {
        if (next == tokens.size() || at(";") || at("else") || tokens.get(next).nesting() < 0) {
            return true;
        }
        CodeToken last = tokens.get(next - 1);
        boolean complete = last.kind() != CodeToken.Kind.SYMBOL
                || last.nesting() < 0
                || last.isIncrement()
                || "'′²³|‖".contains(last.text());
        return tokens.get(next).startsLine()
                && complete
                && !since(start).stream().allMatch(token -> Type.isTypeWord(token.text()))
                && lineIsStatement();
    }

    /** Whether the line ahead starts a statement, and cannot be the rest of the line above. */
    private boolean lineIsStatement() {
        int end = next + 1;
        while (end < tokens.size()
                && !tokens.get(end).startsLine()
                && !tokens.get(end).is(";")) {
            end++;
        }
        List<CodeToken> line = tokens.subList(next, end);
        CodeToken first = line.get(0);
        boolean call = first.isWord() && line.size() > 1 && line.get(1).is("(");
        boolean assigns = CodeToken.find(line, token -> token.isAssignment() || token.isIncrement()) > 0;
        return KEYWORDS.contains(first.text())
                || first.isIncrement()
                || (Type.isTypeWord(first.text()) && !call)
                || (call
                        && CodeToken.closing(line, 1) >= line.size() - 1
                        && !tokens.get(next - 1).is("return"))
                || (assigns && (first.isWord() || first.is("(") || first.is("*")));
    }

    private List<CodeToken> since(int start) {
        return tokens.subList(start, next);
    }

    private boolean at(String spelling) {
        return next < tokens.size() && tokens.get(next).is(spelling);
    }

    private boolean take(String spelling) {
        boolean found = at(spelling);
        next += found ? 1 : 0;
        return found;
    }
}
