package io.refmath.generator.math.latex;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.token.FormulaSource;
import io.refmath.generator.page.Markup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Removes macro definitions from a formula and expands their uses. A macro's body takes the position of the use.
 *
 * <pre>\newcommand{\sq}[1]{#1^2} \sq{x}   becomes   x^2</pre>
 */
final class MacroExpander {
    /** The most tokens that the macros of one formula may produce. Each expansion counts as one more. */
    private static final int MAX_EXPANSION = 100_000;

    private static final Set<String> DEFINERS =
            Set.of("\\newcommand", "\\renewcommand", "\\providecommand", "\\def", "\\gdef", "\\DeclareMathOperator");

    /** A definition. If it has a {@code firstDefault}, its first argument is optional. */
    private record Macro(int parameters, Optional<List<TexToken>> firstDefault, List<TexToken> body) {}

    private final Map<String, Macro> macros = new HashMap<>();

    /** Why an earlier formula's definitions could not be read. They may have redefined anything that it names. */
    private final Map<String, Refusal> broken = new HashMap<>();

    private int produced;

    private MacroExpander() {}

    /** The tokens of a formula, with its own macros and those of its {@code preamble} child expanded. */
    static TexStream expand(Markup formula) {
        MacroExpander expander = new MacroExpander();
        for (Markup child : formula.children()) {
            if (child.name().equals("preamble")) {
                child.children().forEach(expander::learn);
            }
        }
        TexStream in = stream(formula);
        List<TexToken> out = new ArrayList<>();
        while (!in.peek(0).isEnd()) {
            TexToken token = in.take();
            Refusal fault = expander.broken.get(token.text());
            Macro macro = expander.macros.get(token.text());
            if (DEFINERS.contains(token.text())) {
                expander.define(token, name(token, in), in);
            } else if (fault != null) {
                throw fault;
            } else if (macro != null) {
                in.push(expander.substitute(macro, token, in));
            } else if (!token.is("\\global")) {
                out.add(token);
            }
        }
        return new TexStream(out, in.peek(0).at());
    }

    private static TexStream stream(Markup formula) {
        FormulaSource source = new FormulaSource(formula);
        return new TexStream(
                TexToken.split(source), source.position(source.text().length()));
    }

    /** Takes the definitions of an earlier formula. A faulty one is reported where its macro is used. */
    private void learn(Markup earlier) {
        TexStream in = stream(earlier);
        while (!in.peek().isEnd()) {
            TexToken token = in.take();
            if (DEFINERS.contains(token.text())) {
                String name = token.text();
                try {
                    name = name(token, in);
                    define(token, name, in);
                } catch (Refusal fault) {
                    broken.put(name, fault);
                }
            }
        }
    }

    private static String name(TexToken definer, TexStream in) {
        in.take("*");
        List<TexToken> name =
                in.argument(definer).stream().filter(token -> !token.is(" ")).toList();
        if (name.size() != 1 || !name.get(0).isCommand()) {
            throw malformed(definer, "does not name a command");
        }
        return name.get(0).text();
    }

    private void define(TexToken definer, String name, TexStream in) {
        Macro macro = switch (definer.text()) {
            case "\\def", "\\gdef" -> new Macro(parameterList(definer, in), Optional.empty(), in.argument(definer));
            case "\\DeclareMathOperator" -> new Macro(0, Optional.empty(), operatorName(definer, in));
            default -> new Macro(parameterCount(definer, in), in.optionalArgument(), in.argument(definer));
        };
        if (!definer.is("\\providecommand")
                || !(macros.containsKey(name) || LatexCommands.names().contains(name))) {
            macros.put(name, macro);
            broken.remove(name);
        }
    }

    private static int parameterCount(TexToken definer, TexStream in) {
        String count = in.optionalArgument().map(TexStream::text).orElse("0");
        if (!count.matches("[0-9]")) {
            throw malformed(definer, "needs a number of arguments from 0 to 9");
        }
        return Integer.parseInt(count);
    }

    private static int parameterList(TexToken definer, TexStream in) {
        int count = 0;
        while (in.peek().is("#") && in.peek(1).is(String.valueOf(count + 1))) {
            in.take();
            in.take();
            count++;
        }
        if (!in.peek().is("{")) {
            throw malformed(definer, "can have only the parameters #1, #2 and so on before its body");
        }
        return count;
    }

    private static List<TexToken> operatorName(TexToken definer, TexStream in) {
        Position at = definer.at();
        List<TexToken> body = new ArrayList<>(List.of(new TexToken("\\operatorname", at), new TexToken("{", at)));
        body.addAll(in.argument(definer));
        body.add(new TexToken("}", at));
        return body;
    }

    private List<TexToken> substitute(Macro macro, TexToken use, TexStream in) {
        List<List<TexToken>> arguments = new ArrayList<>();
        macro.firstDefault()
                .ifPresent(fallback -> arguments.add(in.optionalArgument().orElse(fallback)));
        while (arguments.size() < macro.parameters()) {
            arguments.add(in.argument(use));
        }
        List<TexToken> result = new ArrayList<>();
        List<TexToken> body = macro.body();
        charge(1, use);
        for (int i = 0; i < body.size(); i++) {
            boolean parameter = body.get(i).is("#")
                    && i + 1 < body.size()
                    && body.get(i + 1).isDigit();
            int number = parameter ? Integer.parseInt(body.get(++i).text()) : 0;
            if (parameter && (number < 1 || number > arguments.size())) {
                throw malformed(use, "has no argument #" + number);
            }
            List<TexToken> part = parameter
                    ? arguments.get(number - 1)
                    : List.of(new TexToken(body.get(i).text(), use.at()));
            charge(Math.max(1, part.size()), use);
            result.addAll(part);
        }
        return result;
    }

    private void charge(int tokens, TexToken use) {
        produced += tokens;
        if (produced > MAX_EXPANSION) {
            throw new Refusal(
                    use.at(),
                    Code.LIMIT_EXCEEDED,
                    "the formula's macros expand to more than " + MAX_EXPANSION + " tokens, at " + use.text(),
                    "check that no macro uses itself");
        }
    }

    private static Refusal malformed(TexToken command, String fault) {
        return new Refusal(
                command.at(),
                Code.SYNTAX_ERROR,
                command.text() + " " + fault,
                "define macros like \\newcommand{\\name}[1]{… #1 …}");
    }
}
