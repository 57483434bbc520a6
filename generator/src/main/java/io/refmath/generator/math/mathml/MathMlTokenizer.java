package io.refmath.generator.math.mathml;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.TokenSpellings;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns MathML into the tokens that typed text would give. Layout becomes operators and invisible fences:
 *
 * <pre>mfrac[a, mrow[b + c]]   becomes   {{a} over {b + c}}</pre>
 *
 * It continues after an error, so that error recovery can find what a broken formula defines.
 */
public final class MathMlTokenizer {
    private static final Set<String> ARROWS = Set.of("→", "⇀", "\u20d7", "\u20d1");

    private final Consumer<Diagnostic> faults;
    private Token.@Nullable Row row;
    private int depth;
    private int count;

    private MathMlTokenizer(Consumer<Diagnostic> faults) {
        this.faults = faults;
    }

    public static List<Token> tokens(Markup math, Consumer<Diagnostic> faults) {
        return new MathMlTokenizer(faults).flatten(math);
    }

    private List<Token> flatten(Markup element) {
        if (++depth > Limits.NESTING) {
            throw Trees.tooDeep(element.at());
        }
        List<Token> tokens = switch (element.name()) {
            case "mi", "mn", "mo", "mtext", "#text" -> leaf(element);
            case "math", "mrow", "mstyle", "mpadded", "mtd" -> row(element);
            case "semantics" -> element.children().isEmpty() ? List.of() : flatten(child(element, 0));
            case "mspace", "mphantom", "maligngroup", "malignmark", "mgroupalign" -> List.of();
            case "annotation", "annotation-xml" -> List.of();
            case "infinity", "pi" -> List.of(token(Kind.NAME, element.name(), element));
            case "mfenced" -> fenced(element);
            case "msqrt" -> layout(element, row(element), Token.ROOT, List.of(token(Kind.NUMBER, "2", element)));
            case "mfrac", "mroot", "msub", "msup", "mover" -> hasChildren(element, 2) ? pair(element) : row(element);
            case "msubsup", "munderover" -> hasChildren(element, 3) ? triple(element) : row(element);
            case "mtable" -> table(element);
            default -> unknown(element);
        };
        depth--;
        return tokens;
    }

    private List<Token> unknown(Markup element) {
        fault(
                element,
                Code.UNKNOWN_ELEMENT,
                "<" + element.name() + "> is not an element that can be read here",
                "write the formula with mi, mn, mo, mrow, mfenced, mfrac, msqrt, mroot, scripts and mtable");
        return row(element);
    }

    private List<Token> leaf(Markup element) {
        String text = element.text();
        boolean operator = element.name().equals("mo");
        if (!element.children().isEmpty()) {
            return row(element);
        } else if (operator && text.isEmpty()) {
            return List.of(token(Kind.INVISIBLE, "", element));
        } else if (operator && text.equals("x")) {
            return List.of(token(Kind.LETTER_X, text, element));
        } else if (text.equals("|") && "infix".equals(element.attributes().get("form"))) {
            return List.of(token(Kind.OPERATOR, text, element));
        } else if (text.isEmpty() && !element.name().equals("mtext")) {
            faults.accept(Lexer.lostOperator(element.at(), "<" + element.name() + "> is empty"));
        }
        return words(element);
    }

    private List<Token> words(Markup element) {
        List<Token> tokens = lex(element.text(), element);
        TokenTextCheck.fault(element, tokens).ifPresent(faults);
        if (tokens.size() < 2) {
            return tokens;
        }
        Token.Row own = new Token.Row(row);
        return tokens.stream().map(token -> token.in(own)).toList();
    }

    private List<Token> lex(String text, Markup element) {
        List<Token> tokens = Lexer.tokens(text, Lexer.Mode.MARKUP, element.at(), faults);
        count += tokens.size() - 1;
        Lexer.checkCount(count, element.at());
        return tokens.subList(0, tokens.size() - 1).stream()
                .map(token -> token.in(row))
                .toList();
    }

    private List<Token> row(Markup element) {
        if (element.children().isEmpty()) {
            return words(element);
        }
        Token.Row outer = row;
        row = new Token.Row(outer);
        List<Token> tokens = new ArrayList<>();
        List<Integer> bars = new ArrayList<>();
        for (Markup child : element.children()) {
            List<Token> more = flatten(child);
            if (child.children().isEmpty() && more.stream().anyMatch(Token::isBar)) {
                bars.add(tokens.size());
            }
            tokens.addAll(more);
        }
        row = outer;
        int last = tokens.size() - 1;
        if (bars.equals(List.of(0, last))
                && isOneBar(child(element, 0))
                && tokens.get(last).is(Kind.BAR, tokens.get(0).text())) {
            // If a row's only bars are at its two ends, they are a pair.
            tokens.set(0, tokens.get(0).as(Kind.OPEN, tokens.get(0).text()));
            tokens.set(last, tokens.get(last).as(Kind.CLOSE, tokens.get(last).text()));
        }
        return tokens;
    }

    private static boolean isOneBar(Markup element) {
        return TokenSpellings.of(element.text())
                .filter(bar -> bar.kind() == Kind.BAR)
                .isPresent();
    }

    private List<Token> fenced(Markup element) {
        String open = element.attributes().getOrDefault("open", "(").strip();
        String close = element.attributes().getOrDefault("close", ")").strip();
        String separators = element.attributes().getOrDefault("separators", ",").replaceAll("\\s", "");
        List<Token> content = new ArrayList<>(element.children().isEmpty() ? words(element) : List.of());
        for (int i = 0; i < element.children().size(); i++) {
            if (i > 0 && !separators.isEmpty()) {
                char separator = separators.charAt(Math.min(i, separators.length()) - 1);
                content.addAll(lex(String.valueOf(separator), child(element, i)));
            }
            content.addAll(flatten(child(element, i)));
        }
        if (open.isEmpty() && close.isEmpty()) {
            return content.size() == 1 ? content : group(element, content);
        }
        return join(
                fence(Kind.OPEN, open, element),
                content,
                fence(Kind.CLOSE, open.equals("{") && close.isEmpty() ? "}" : close, element));
    }

    private List<Token> fence(Kind side, String text, Markup element) {
        return lex(text.equals("||") ? "‖" : text, element).stream()
                .map(token -> token.isBar() ? token.as(side, token.text()) : token)
                .toList();
    }

    private List<Token> pair(Markup element) {
        List<Token> first = flatten(child(element, 0));
        return switch (element.name()) {
            case "mfrac" -> fraction(element, first);
            case "mroot" -> layout(element, first, Token.ROOT, flatten(child(element, 1)));
            case "msub" -> join(base(element, first), script("_", child(element, 1)));
            case "msup" -> join(base(element, first), script("^", child(element, 1)));
            default -> accented(element, first);
        };
    }

    private List<Token> fraction(Markup element, List<Token> numerator) {
        if (element.attributes().getOrDefault("linethickness", "").matches("[0.]+[a-z%]*")) {
            fault(
                    element,
                    Code.UNSUPPORTED_NOTATION,
                    "a fraction with no line is not a division",
                    "write out what it stands for");
        }
        return layout(element, numerator, Token.OVER, flatten(child(element, 1)));
    }

    private List<Token> layout(Markup element, List<Token> first, String operator, List<Token> second) {
        List<Token> between = List.of(token(Kind.OPERATOR, operator, element));
        return group(element, join(group(element, first), between, group(element, second)));
    }

    private List<Token> triple(Markup element) {
        Markup base = child(element, 0);
        List<Token> below = script("_", child(element, 1));
        List<Token> above = script("^", child(element, 2));
        boolean sum = Set.of("∑", "Σ").contains(base.text());
        if ((sum || Set.of("∏", "Π").contains(base.text())) && below.stream().anyMatch(token -> token.is("="))) {
            List<Token> sign = List.of(token(Kind.SERIES, sum ? "sum" : "product", element));
            return join(sign, below.subList(1, below.size()), above.subList(1, above.size()));
        }
        if (element.name().equals("munderover")) {
            fault(
                    element,
                    Code.UNSUPPORTED_NOTATION,
                    "only a sum or a product can have bounds below and above",
                    "write its lower bound as an equation, such as k = 1");
        }
        return join(base(element, flatten(base)), below, above);
    }

    /** Groups the base of a script, unless it closes a bracket that was opened outside it. */
    private List<Token> base(Markup element, List<Token> base) {
        if (base.size() > 1
                && base.get(0).isSign()
                && child(element, 0).children().isEmpty()) {
            fault(
                    element,
                    Code.AMBIGUOUS_NOTATION,
                    "it is not clear whether the script applies to the sign of "
                            + child(element, 0).text(),
                    "add brackets, or put the sign before the <" + element.name() + ">");
        }
        boolean closes = base.stream().mapToInt(Token::nesting).sum() < 0
                || (!base.isEmpty() && base.stream().allMatch(Token::isBar));
        return closes ? base : group(element, base);
    }

    private List<Token> script(String operator, Markup script) {
        List<Token> tokens = flatten(script);
        if (tokens.stream().allMatch(token -> token.kind() == Kind.INVISIBLE)) {
            String which = operator.equals("^") ? "superscript" : "subscript";
            faults.accept(Lexer.lostOperator(script.at(), "the " + which + " is empty"));
            return List.of();
        }
        if (operator.equals("^") && tokens.stream().allMatch(token -> token.kind() == Kind.MARK)) {
            return tokens;
        }
        return join(List.of(token(Kind.OPERATOR, operator, script)), group(script, tokens));
    }

    private List<Token> accented(Markup element, List<Token> base) {
        Markup above = child(element, 1);
        Optional<String> accent = Names.accent(above.text());
        if (accent.isPresent()) {
            return join(group(element, base), List.of(token(Kind.MARK, accent.get(), above)));
        }
        if (above.children().isEmpty() && above.text().matches("[?\ufffd]?")) {
            faults.accept(Lexer.lostOperator(above.at(), "the accent is missing"));
        } else if (!ARROWS.contains(above.text())) {
            fault(
                    above,
                    Code.UNSUPPORTED_NOTATION,
                    "this is not an accent that can be part of a name",
                    "use a hat, a bar, a tilde, a dot or an arrow");
        }
        return group(element, base);
    }

    private List<Token> table(Markup element) {
        List<Token.TableRow> rows = new ArrayList<>();
        for (Markup line : element.children()) {
            boolean labelled = line.name().equals("mlabeledtr");
            expect(labelled || line.name().equals("mtr"), line, "<mtr>");
            List<List<Token>> cells = new ArrayList<>();
            for (Markup cell : line.children().stream().skip(labelled ? 1 : 0).toList()) {
                expect(cell.name().equals("mtd"), cell, "<mtd>");
                expect(isSingle(cell, "columnspan") && isSingle(cell, "rowspan"), cell, "a cell with no span");
                cells.add(ungrouped(flatten(cell)));
            }
            rows.add(new Token.TableRow(cells, line.at()));
        }
        expect(!rows.isEmpty(), element, "a table with rows");
        return rows.isEmpty() ? List.of() : List.of(new Token(Kind.TABLE, "table", element.at(), row, rows));
    }

    /** Strips invisible fences around a whole cell, which would hide its keywords and relations. */
    private static List<Token> ungrouped(List<Token> cell) {
        if (cell.size() < 3 || !cell.get(0).is(Kind.OPEN, Token.GROUP)) {
            return cell;
        }
        int depth = 0;
        for (Token token : cell.subList(0, cell.size() - 1)) {
            depth += token.text().equals(Token.GROUP) ? token.nesting() : 0;
            if (depth == 0) {
                return cell;
            }
        }
        return ungrouped(cell.subList(1, cell.size() - 1));
    }

    private static boolean isSingle(Markup cell, String span) {
        return cell.attributes().getOrDefault(span, "1").strip().equals("1");
    }

    private void expect(boolean found, Markup element, String wanted) {
        if (!found) {
            fault(element, Code.SYNTAX_ERROR, "expected " + wanted + " here", "give the table rows of plain cells");
        }
    }

    private boolean hasChildren(Markup element, int wanted) {
        int found = element.children().size();
        if (found != wanted) {
            fault(
                    element,
                    Code.SYNTAX_ERROR,
                    "<" + element.name() + "> needs " + wanted + " children and has " + found,
                    "put each of its arguments in one element, such as an <mrow>");
        }
        return found == wanted;
    }

    private List<Token> group(Markup element, List<Token> content) {
        return join(
                List.of(token(Kind.OPEN, Token.GROUP, element)),
                content,
                List.of(token(Kind.CLOSE, Token.GROUP, element)));
    }

    private Token token(Kind kind, String text, Markup element) {
        return new Token(kind, text, element.at(), row, List.of());
    }

    private void fault(Markup element, Code code, String message, String remedy) {
        faults.accept(Diagnostic.error(element.at(), code, message, remedy));
    }

    private static Markup child(Markup element, int index) {
        return element.children().get(index);
    }

    @SafeVarargs
    private static List<Token> join(List<Token>... parts) {
        List<Token> all = new ArrayList<>();
        for (List<Token> part : parts) {
            all.addAll(part);
        }
        return all;
    }
}
