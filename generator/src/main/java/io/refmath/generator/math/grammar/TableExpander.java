package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.token.Punctuation;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.Token.Spacing;
import io.refmath.generator.math.tree.Precedence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Decides whether a table is a matrix, cases or a list of equations, and rewrites it as the tokens of its typed form. */
public final class TableExpander {
    private final List<Token> out = new ArrayList<>();

    private TableExpander() {}

    /** The same tokens with no {@link Kind#TABLE} among them. */
    public static List<Token> expand(List<Token> tokens) {
        TableExpander tables = new TableExpander();
        tables.copy(tokens);
        return tables.out;
    }

    private void copy(List<Token> tokens) {
        int next = 0;
        while (next < tokens.size()) {
            Token token = tokens.get(next);
            if (token.is(Kind.OPEN, "{") && isTable(tokens, next + 1)) {
                next = braced(tokens, next + 1);
                continue;
            }
            if (token.kind() != Kind.TABLE) {
                out.add(token);
            } else if (holdsEquations(token)
                    || holdsLines(token, next > 0 && tokens.get(next - 1).kind() == Kind.OPEN)) {
                equations(token);
            } else {
                matrix(token);
            }
            next++;
        }
    }

    /** Writes what follows a brace, which need not be closed, and returns the index after it. */
    private int braced(List<Token> tokens, int index) {
        Token table = tokens.get(index);
        int second = index + 1;
        while (second < tokens.size()
                && (endsBrace(tokens.get(second)) || tokens.get(second).is(","))) {
            second++;
        }
        boolean column = table.table().stream().allMatch(row -> row.cells().size() == 1);
        boolean pair = column && isTable(tokens, second);
        if (pair) {
            cases(table, zipRows(table, tokens.get(second)));
        } else if (holdsEquations(table)
                && table.table().stream()
                        .allMatch(row ->
                                startsEquation(row, 0) && row.cells().stream().noneMatch(TableExpander::hasWord))) {
            equations(table);
        } else {
            cases(table, table.table());
        }
        int end = (pair ? second : index) + 1;
        boolean closed = end < tokens.size()
                && endsBrace(tokens.get(end))
                && Objects.equals(tokens.get(end).row(), tokens.get(index - 1).row());
        return closed ? end + 1 : end;
    }

    private static boolean endsBrace(Token token) {
        return token.is(Kind.CLOSE, "}") || token.kind() == Kind.INVISIBLE;
    }

    private static List<Token.TableRow> zipRows(Token values, Token conditions) {
        int count = values.table().size();
        if (conditions.table().size() != count) {
            throw conditions.refusal(
                    Code.RAGGED_MATRIX,
                    "the cases have " + count + " values and "
                            + conditions.table().size() + " conditions",
                    "give each value one condition");
        }
        List<Token.TableRow> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<List<Token>> cells = new ArrayList<>(values.table().get(i).cells());
            cells.addAll(conditions.table().get(i).cells());
            rows.add(new Token.TableRow(cells, values.table().get(i).at()));
        }
        return rows;
    }

    private void cases(Token table, List<Token.TableRow> rows) {
        out.add(table.as(Kind.OPEN, "{"));
        for (Token.TableRow row : rows) {
            List<List<Token>> cells = row.cells().stream()
                    .map(Punctuation::trim)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            boolean oneCell = cells.size() == 1 && hasWord(cells.get(0));
            boolean worded = cells.size() > 1 && cells.get(1).get(0).kind() == Kind.WORD;
            if (!oneCell && !worded && cells.size() != 2) {
                throw new Refusal(
                        row.at(),
                        Code.SYNTAX_ERROR,
                        "this case is not a value and a condition",
                        "give it two cells, with 'otherwise' for no condition");
            }
            copy(cells.get(0));
            if (!oneCell && !worded) {
                out.add(new Token(Kind.WORD, "if", row.at()));
            }
            cells.subList(1, cells.size())
                    .forEach(cell -> copy(cell.get(0).is(":") ? cell.subList(1, cell.size()) : cell));
            out.add(new Token(Kind.OPERATOR, ";", row.at()));
        }
        out.set(out.size() - 1, table.as(Kind.CLOSE, "}"));
    }

    private void matrix(Token table) {
        out.add(table.as(Kind.OPEN, Token.MATRIX));
        for (Token.TableRow row : table.table()) {
            for (int i = 0; i < row.cells().size(); i++) {
                if (i > 0) {
                    out.add(new Token(Kind.OPERATOR, ",", row.at()));
                }
                out.add(new Token(Kind.OPEN, Token.GROUP, row.at()));
                copy(row.cells().get(i));
                out.add(new Token(Kind.CLOSE, Token.GROUP, row.at()));
            }
            out.add(new Token(Kind.OPERATOR, ";", row.at()));
        }
        out.add(table.as(Kind.CLOSE, Token.MATRIX));
    }

    /** A cell is a statement of its own, unless an operator at its edge ties it to its neighbour. */
    private void equations(Token table) {
        out.add(table.as(Kind.OPEN, Token.EQUATIONS));
        for (Token.TableRow row : table.table()) {
            boolean first = true;
            for (int i = 0; i < row.cells().size(); i++) {
                List<Token> cell = Punctuation.trim(row.cells().get(i));
                Token before = out.get(out.size() - 1);
                boolean tied =
                        before.kind() == Kind.OPEN || before.kind() == Kind.OPERATOR || before.kind() == Kind.WORD;
                if (cell.isEmpty() || (!first && !tied && GapResolver.isLabel(cell))) {
                    continue;
                }
                Token head = cell.get(0);
                if (!tied && !continues(row, i, first)) {
                    if (!startsEquation(row, i) && !hasRelation(cell)) {
                        throw head.refusal(
                                Code.AMBIGUOUS_NOTATION,
                                "this cell could go on with the equation before it or stand alone",
                                "put each side of an equation in one cell, or start the line with its operator");
                    }
                    out.add(new Token(Kind.OPERATOR, ";", row.at()));
                } else if (head.isSign()) {
                    // The cell's row must not make this the sign of a factor, nor its indent start a statement.
                    out.add(head.in(null).after(Spacing.NONE));
                    cell = cell.subList(1, cell.size());
                }
                copy(cell);
                first = false;
            }
        }
        out.add(table.as(Kind.CLOSE, Token.EQUATIONS));
    }

    /** Whether a cell starts with an operator that joins it to what came before. {@code -x = 1} is a new equation. */
    private static boolean continues(Token.TableRow row, int index, boolean firstOfRow) {
        Token head = row.cells().get(index).get(0);
        if (!head.isSign()) {
            return head.kind() == Kind.OPERATOR || head.kind() == Kind.WORD;
        }
        return firstOfRow
                && (index > 0
                        || !(startsEquation(row, index)
                                || hasRelation(row.cells().get(index))));
    }

    /** Whether a table with no equals sign is one expression on several lines, and so no matrix. */
    private static boolean holdsLines(Token table, boolean fenced) {
        return table.text().equals(Token.LINES)
                || (!fenced
                        && table.table().stream()
                                .skip(1)
                                .anyMatch(row -> row.cells().stream()
                                        .flatMap(List::stream)
                                        .limit(1)
                                        .anyMatch(head -> head.is("+")
                                                || (head.isSign()
                                                        && row.cells().get(0).isEmpty()))));
    }

    private static boolean startsEquation(Token.TableRow row, int index) {
        List<List<Token>> cells = row.cells();
        return (index < cells.size() && hasEquals(cells.get(index)))
                || (index + 1 < cells.size()
                        && cells.get(index + 1).stream().limit(1).anyMatch(token -> token.is("=")));
    }

    private static boolean holdsEquations(Token table) {
        return table.table().stream().anyMatch(TableExpander::hasEquals);
    }

    private static boolean hasEquals(Token.TableRow row) {
        return row.cells().stream().anyMatch(TableExpander::hasEquals);
    }

    /** Whether there is an equals sign outside all brackets: one in the bound of a sum does not count. */
    private static boolean hasEquals(List<Token> cell) {
        int depth = 0;
        for (Token token : cell) {
            if (depth <= 0 && token.is("=")) {
                return true;
            }
            depth += token.nesting();
        }
        return false;
    }

    private static boolean hasWord(List<Token> cell) {
        return cell.stream().anyMatch(token -> token.kind() == Kind.WORD);
    }

    private static boolean hasRelation(List<Token> cell) {
        return cell.stream()
                .anyMatch(token -> InfixOperators.precedence(token).equals(Optional.of(Precedence.RELATION)));
    }

    private static boolean isTable(List<Token> tokens, int index) {
        return index < tokens.size() && tokens.get(index).kind() == Kind.TABLE;
    }
}
