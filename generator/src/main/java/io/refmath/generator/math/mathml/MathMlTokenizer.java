package io.refmath.generator.math.mathml;

import static io.refmath.generator.math.mathml.MarkupNormalizer.attribute;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.Letters;
import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.Token.Spacing;
import io.refmath.generator.math.token.TokenSpellings;
import io.refmath.generator.page.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns MathML into the tokens that typed text would give. Layout becomes operators and invisible fences:
 *
 * <pre>mfrac[a, mrow[b + c]]   becomes   {{a} over {b + c}}</pre>
 *
 * It continues after an error, so that error recovery can find what a broken formula defines.
 */
public final class MathMlTokenizer {
    private final Consumer<Diagnostic> faults;
    private final ScriptTokenizer scripts = new ScriptTokenizer(this);
    private Token.@Nullable Row row;
    private int count;

    /** The rows that fill a cell. They group nothing, since the next line may go on with them. */
    private final Set<Markup> lines = Collections.newSetFromMap(new IdentityHashMap<>());

    private MathMlTokenizer(Consumer<Diagnostic> faults) {
        this.faults = faults;
    }

    public static List<Token> tokens(Markup math, Consumer<Diagnostic> faults) {
        return new MathMlTokenizer(faults).flatten(MarkupNormalizer.normalize(math));
    }

    List<Token> flatten(Markup element) {
        return SpacedTokens.trimmed(withSpace(element));
    }

    /** The tokens of an element, followed by any space at its end. */
    private List<Token> withSpace(Markup element) {
        return switch (element.name()) {
            case "mi", "mn", "mo", "mtext", "#text" -> leaf(element);
            case "math", "mrow", "mstyle", "mpadded", "mtd" -> row(element);
            case "semantics" -> element.children().isEmpty() ? List.of() : flatten(child(element, 0));
            case "mspace" -> SpacedTokens.space(attribute(element, "width"), element.at());
            case "mphantom", "maligngroup", "malignmark", "mgroupalign" -> List.of();
            case "annotation", "annotation-xml" -> List.of();
            case "infinity", "pi" -> List.of(token(Kind.NAME, element.name(), element));
            case "mfenced" -> fenced(element);
            case "msqrt" -> layout(element, row(element), Token.ROOT, List.of(token(Kind.NUMBER, "2", element)));
            case "mfrac", "mroot", "msub", "msup", "mover" -> hasChildren(element, 2) ? pair(element) : row(element);
            case "msubsup", "munderover" -> hasChildren(element, 3) ? scripts.triple(element) : row(element);
            case "munder" -> underset(element);
            case "mtable" -> table(element);
            default -> unknown(element);
        };
    }

    private List<Token> unknown(Markup element) {
        fault(
                element,
                Code.UNKNOWN_ELEMENT,
                "<" + element.name() + "> is not an element that can be read here",
                "write the formula with mi, mn, mo, mrow, mfenced, mfrac, msqrt, mroot, scripts and mtable");
        return row(element);
    }

    private List<Token> underset(Markup element) {
        fault(
                element,
                Code.UNSUPPORTED_NOTATION,
                "what stands under this symbol cannot be computed",
                "give a sum or a product both its bounds, and write anything else out");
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
        return operator ? withOwnSpace(element, words(element)) : words(element);
    }

    /** LaTeXML writes a space as an attribute of the operator beside it, which is often an invisible one. */
    private static List<Token> withOwnSpace(Markup operator, List<Token> tokens) {
        boolean invisible = tokens.stream().allMatch(token -> token.kind() == Kind.INVISIBLE);
        List<List<Token>> sides = Stream.of("lspace", "rspace")
                .map(side -> attribute(operator, side))
                .map(length -> invisible || SpacedTokens.isWide(length) ? length : "")
                .map(length -> SpacedTokens.space(length, operator.at()))
                .toList();
        return join(sides.get(0), tokens, sides.get(1));
    }

    private List<Token> words(Markup element) {
        Typeface face = Letters.face(attribute(element, "mathvariant"));
        List<Token> tokens = lex(element.text(), element).stream()
                .map(token -> face == Typeface.PLAIN ? token : token.withFace(face))
                .toList();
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
        row = lines.contains(element) || groupsNothing(element) ? outer : new Token.Row(outer);
        SpacedTokens spaced = new SpacedTokens();
        List<Token> tokens = spaced.tokens();
        List<Integer> bars = new ArrayList<>();
        for (Markup child : element.children()) {
            List<Token> more = withSpace(child);
            if (child.children().isEmpty() && more.stream().anyMatch(Token::isBar)) {
                bars.add(tokens.size());
            }
            spaced.addAll(more);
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
        return spaced.withTrailingSpace(element.at());
    }

    /** Whether a row holds one thing, or is LaTeXML's product of a word such as "and" with its neighbours. */
    private static boolean groupsNothing(Markup row) {
        List<Markup> visible = row.children().stream()
                .filter(child -> !child.name().equals("mspace"))
                .toList();
        boolean braces = attribute(row, "data-mjx-texclass").equals("ORD")
                && visible.size() == 1
                && visible.get(0).name().equals("mi");
        return (visible.size() == 1 && !braces)
                || visible.stream()
                        .anyMatch(child ->
                                child.name().equals("mtext") && child.text().matches("and|or"));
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
            case "msub" -> scripts.scripted(element, first, "_");
            case "msup" -> scripts.scripted(element, first, "^");
            default -> scripts.accented(element, first);
        };
    }

    private List<Token> fraction(Markup element, List<Token> numerator) {
        if (element.attributes().getOrDefault("linethickness", "").matches("[0.]+[a-z%]*")) {
            return join(
                    List.of(token(Kind.OPEN, Token.STACK, element)),
                    group(element, numerator),
                    List.of(token(Kind.OPERATOR, ",", element)),
                    group(element, flatten(child(element, 1))),
                    List.of(token(Kind.CLOSE, Token.STACK, element)));
        }
        return layout(element, numerator, Token.OVER, flatten(child(element, 1)));
    }

    private List<Token> layout(Markup element, List<Token> first, String operator, List<Token> second) {
        List<Token> between = List.of(token(Kind.OPERATOR, operator, element));
        return group(element, join(group(element, first), between, group(element, second)));
    }

    private List<Token> table(Markup element) {
        List<Token.TableRow> rows = new ArrayList<>();
        for (Markup line : element.children()) {
            expect(line.name().equals("mtr"), line, "<mtr>");
            List<List<Token>> cells = new ArrayList<>();
            for (Markup cell : line.children()) {
                expect(cell.name().equals("mtd"), cell, "<mtd>");
                expect(isSingle(cell, "columnspan") && isSingle(cell, "rowspan"), cell, "a cell with no span");
                lines.add(MarkupNormalizer.sole(cell.children().size() == 1 ? child(cell, 0) : cell));
                lines.add(cell);
                cells.add(ungrouped(flatten(cell)));
            }
            rows.add(new Token.TableRow(cells, line.at()));
        }
        expect(!rows.isEmpty(), element, "a table with rows");
        String text = attribute(element, "intent").equals(":lines") ? Token.LINES : "table";
        return rows.isEmpty()
                ? List.of()
                : List.of(new Token(Kind.TABLE, text, element.at(), row, rows, Spacing.NONE, Typeface.PLAIN));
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

    List<Token> group(Markup element, List<Token> content) {
        return join(
                List.of(token(Kind.OPEN, Token.GROUP, element)),
                content,
                List.of(token(Kind.CLOSE, Token.GROUP, element)));
    }

    Token token(Kind kind, String text, Markup element) {
        return new Token(kind, text, element.at()).in(row);
    }

    Token.@Nullable Row currentRow() {
        return row;
    }

    void report(Diagnostic fault) {
        faults.accept(fault);
    }

    void fault(Markup element, Code code, String message, String remedy) {
        faults.accept(Diagnostic.error(element.at(), code, message, remedy));
    }

    static Markup child(Markup element, int index) {
        return element.children().get(index);
    }

    @SafeVarargs
    static List<Token> join(List<Token>... parts) {
        List<Token> all = new ArrayList<>();
        for (List<Token> part : parts) {
            all.addAll(part);
        }
        return all;
    }
}
