package io.refmath.generator.math.latex;

import static io.refmath.generator.math.latex.Elements.leaf;
import static io.refmath.generator.math.latex.Elements.parent;
import static io.refmath.generator.math.latex.Elements.row;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.latex.LatexCommands.Command;
import io.refmath.generator.math.latex.LatexCommands.Role;
import io.refmath.generator.math.token.FunctionNames;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.tree.Trees;
import io.refmath.generator.page.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Typesets LaTeX as presentation markup. Like TeX it decides only how a formula looks. Every element has the position
 * of its source.
 *
 * <pre>\frac{a}{2} x^2   becomes   mfrac[a, 2] msup[x, 2]</pre>
 *
 * It continues after an error, so that error recovery can find what a broken formula defines.
 */
public final class LatexParser {
    /** The tokens that end a list of atoms. */
    private static final Set<String> CLOSERS =
            Set.of("", "}", "&", "$", "\\\\", "\\cr", "\\newline", "\\end", "\\right");

    private final TexStream in;
    private final Consumer<Diagnostic> faults;
    private final EnvironmentParser environments;
    private final CommandParser commands;
    private int depth;

    private LatexParser(TexStream in, Consumer<Diagnostic> faults) {
        this.in = in;
        this.faults = faults;
        this.environments = new EnvironmentParser(in, this);
        this.commands = new CommandParser(in, this, environments);
    }

    /** The markup for a formula that the page reader handed on as {@code latex}. */
    public static Markup typeset(Markup formula, Consumer<Diagnostic> faults) {
        LatexParser parser = new LatexParser(MacroExpander.expand(formula), faults);
        List<Markup> rows = parser.environments.rows();
        while (!parser.in.peek().isEnd()) {
            TexToken stray = parser.in.take();
            parser.fault(stray, Code.SYNTAX_ERROR, "'" + stray.text() + "' closes nothing", "remove it or open it");
            rows.addAll(parser.environments.rows());
        }
        return EnvironmentParser.lines(rows, formula.at());
    }

    /** Parses atoms with their scripts, up to the end of the group or cell. */
    List<Markup> list() {
        descend();
        List<Markup> items = new ArrayList<>();
        while (!CLOSERS.contains(in.peek().text())) {
            TexToken token = in.peek();
            Command command = LatexCommands.of(token.text()).orElse(null);
            if (token.is("\\over") || token.is("\\choose")) {
                items = List.of(infixFraction(items));
            } else if (command != null && command.role() == Role.FONT_SWITCH) {
                in.take();
                items.add(Elements.font(command.value(), list(), token.at()));
            } else if (command != null && command.role() == Role.IGNORED) {
                commands.skipArguments(in.take(), command);
            } else if (command != null && command.role() == Role.SPACE) {
                items.add(atom());
            } else {
                boolean bracedArgument = token.is("{") && endsWithFunction(items);
                items.add(scripted(isScript(token) ? takeBase(items) : longAtom()));
                if (bracedArgument) {
                    // The braces in \cos{x} y end the argument, as a written space does.
                    items.add(Elements.space("0.17em", token.at()));
                }
            }
        }
        depth--;
        return items;
    }

    private void descend() {
        if (++depth > Limits.NESTING) {
            throw Trees.tooDeep(in.peek().at());
        }
    }

    private static boolean endsWithFunction(List<Markup> items) {
        Markup last = items.isEmpty() ? null : items.get(items.size() - 1);
        return last != null
                && FunctionNames.takesBareArgument(
                        (last.name().startsWith("msu") ? last.children().get(0) : last).text());
    }

    /** The base of a script that something invisible has separated from it, as {@code \limits} or {@code \!} does. */
    private Markup takeBase(List<Markup> items) {
        while (!items.isEmpty() && items.get(items.size() - 1).name().equals("mspace")) {
            items.remove(items.size() - 1);
        }
        return items.isEmpty() ? row(List.of(), in.peek().at()) : items.remove(items.size() - 1);
    }

    private Markup infixFraction(List<Markup> numerator) {
        TexToken bar = in.take();
        Markup above = row(numerator, bar.at());
        List<Markup> denominator = list();
        if (denominator.size() == 1 && denominator.get(0).attributes().containsKey("infix")) {
            fault(bar, Code.AMBIGUOUS_NOTATION, "one group has two fraction bars", "put braces round one fraction");
        }
        Markup below = row(denominator, bar.at());
        Markup fraction = bar.is("\\over")
                ? parent("mfrac", List.of(above, below), bar.at())
                : Elements.binomial(above, below, bar.at());
        return new Markup("mrow", Map.of("infix", "true"), "", List.of(fraction), bar.at());
    }

    private static boolean isScript(TexToken token) {
        return token.is("^") || token.is("_") || token.is("'");
    }

    private Markup scripted(Markup base) {
        Position at = base.at();
        List<Markup> above = new ArrayList<>();
        Markup below = null;
        boolean raised = false;
        while (isScript(in.peek())) {
            TexToken mark = in.take();
            if (mark.is("_") ? below != null : raised) {
                fault(
                        mark,
                        Code.SYNTAX_ERROR,
                        "this is a second script in one place",
                        "put braces round the first one and its base");
            }
            if (mark.is("_")) {
                below = script(mark);
            } else {
                above.add(mark.is("'") ? leaf("mo", "′", mark.at()) : script(mark));
                raised = mark.is("^");
            }
        }
        if (above.isEmpty()) {
            return below == null ? base : parent("msub", List.of(base, below), at);
        }
        Markup exponent =
                above.size() == 1 ? above.get(0) : row(above, above.get(0).at());
        return below == null
                ? parent("msup", List.of(base, exponent), at)
                : parent("msubsup", List.of(base, below, exponent), at);
    }

    private Markup script(TexToken mark) {
        TexToken first = in.peek();
        if (first.isDigit()
                && (in.peek(1).isDigit() || (in.peek(1).is(".") && in.peek(2).isDigit()))) {
            fault(
                    first,
                    Code.AMBIGUOUS_NOTATION,
                    "LaTeX takes only the first digit as the script",
                    "put the script in braces");
        } else if (first.is("(")
                || (first.is("-") && (in.peek(1).isDigit() || in.peek(1).isLetter()))) {
            fault(
                    first,
                    Code.AMBIGUOUS_NOTATION,
                    "LaTeX takes only '" + first.text() + "' as the script",
                    "put the script in braces");
        }
        return argument(mark);
    }

    /** One token or one group, as commands and scripts take it. */
    Markup argument(TexToken command) {
        TexToken first = in.peek();
        if (CLOSERS.contains(first.text()) || first.is("^") || first.is("_")) {
            fault(command, Code.SYNTAX_ERROR, command.text() + " lacks an argument", "add one in braces");
            return row(List.of(), command.at());
        }
        descend();
        Markup argument = atom();
        depth--;
        return argument;
    }

    /** An atom outside an argument. There all the digits of a number, or a name with {@code \_} in it, make one atom. */
    private Markup longAtom() {
        TexToken first = in.peek();
        int length = 0;
        if (first.isDigit() || (first.is(".") && in.peek(1).isDigit())) {
            boolean point = false;
            while (in.peek(length).isDigit()
                    || (!point && in.peek(length).is(".") && in.peek(length + 1).isDigit())) {
                point |= in.peek(length++).is(".");
            }
            return leaf("mn", in.takeText(length), first.at());
        }
        int lastUnderscore = 0;
        while (length <= Names.LONGEST
                && (in.peek(length).isLetter()
                        || in.peek(length).isDigit()
                        || in.peek(length).is("\\_"))) {
            lastUnderscore = in.peek(length).is("\\_") ? length : lastUnderscore;
            length++;
        }
        if (lastUnderscore > 0) {
            return leaf("mi", in.takeText(length).replace("\\", ""), first.at());
        }
        return first.is("!") && in.peek(1).is("=") ? leaf("mo", in.takeText(2), first.at()) : atom();
    }

    private Markup atom() {
        TexToken token = in.take();
        if (token.is("{")) {
            return group(token, "}");
        } else if (token.is("~")) {
            return Elements.space("0.33em", token.at());
        } else if (token.is("?")) {
            fault(
                    token,
                    Code.SYNTAX_ERROR,
                    "'?' has no meaning in a formula",
                    "write a choice with the cases environment");
            return row(List.of(), token.at());
        } else if (!token.isCommand()) {
            boolean letter = Character.isLetter(token.text().codePointAt(0));
            return leaf(token.isDigit() ? "mn" : letter ? "mi" : "mo", token.text(), token.at());
        }
        return commands.parse(token);
    }

    Markup group(TexToken open, String closer) {
        List<Markup> items = list();
        if (!in.take(closer)) {
            unclosed(open, "'" + open.text() + "'", "'" + closer + "'");
        }
        return row(items, open.at());
    }

    void unclosed(TexToken open, String opener, String closer) {
        fault(open, Code.SYNTAX_ERROR, opener + " is never closed", "add " + closer);
    }

    void fault(TexToken token, Code code, String message, String remedy) {
        faults.accept(Diagnostic.error(token.at(), code, message, remedy));
    }
}
