package io.refmath.generator.math.grammar;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.math.NameResolver;
import io.refmath.generator.math.NameResolver.Run;
import io.refmath.generator.math.NameResolver.Segment;
import io.refmath.generator.math.NameResolver.Symbol;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.Token.Spacing;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the runs of letters in a formula, and replaces each by the names that a {@link NameResolver} finds in it.
 *
 * <pre>2 f a r ^ {2}   becomes   2 far ^ {2}</pre>
 */
final class RunSplitter {
    private static final Pattern SEVERAL_LETTERS = Pattern.compile("[A-Za-z]{2,}");

    private final List<Token> tokens;
    private final NameResolver resolver;
    private final List<Token> out = new ArrayList<>();

    private RunSplitter(List<Token> tokens, NameResolver resolver) {
        this.tokens = tokens;
        this.resolver = resolver;
    }

    static List<Token> split(List<Token> tokens, NameResolver resolver) {
        RunSplitter splitter = new RunSplitter(
                tokens.stream().flatMap(RunSplitter::boldLetters).toList(), resolver);
        int next = 0;
        while (next < splitter.tokens.size()) {
            next = splitter.step(next);
        }
        return splitter.out;
    }

    /** Some converters make one element of {@code \mathbf{Mv}} and others two, so it has to be a run in both. */
    private static Stream<Token> boldLetters(Token token) {
        String stem = token.kind() == Kind.NAME && token.face() == Typeface.BOLD ? Names.stem(token.text()) : "";
        if (!SEVERAL_LETTERS.matcher(stem).matches() || Names.isLetter(stem)) {
            return Stream.of(token);
        }
        int last = stem.length() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> token.as(
                                Kind.NAME,
                                token.text()
                                        .substring(
                                                i,
                                                i < last ? i + 1 : token.text().length()))
                        .after(i == 0 ? token.spacing() : Spacing.NONE));
    }

    /** Copies the token or the run at {@code start}, and returns the index after it. */
    private int step(int start) {
        Token first = tokens.get(start);
        if (first.kind() != Kind.NAME || isTranspose(start)) {
            out.add(first);
            return start + 1;
        }
        checkScientificNotation(start);
        List<Token> run = new ArrayList<>(List.of(first));
        int end = start + 1;
        while (run.size() < Names.LONGEST && continues(run.get(run.size() - 1), at(visible(end)))) {
            end = visible(end);
            run.add(tokens.get(end++));
        }
        List<Symbol> symbols = run.stream()
                .map(token -> new Symbol(token.text(), token.face(), token.at()))
                .toList();
        boolean product = end - start > run.size() || (tokens.get(end - 1).isInteger() && at(end).is("^"));
        int index = 0;
        for (Segment segment : resolver.split(new Run(symbols, isBracketAt(end), product))) {
            out.add(run.get(index).as(run.get(index).kind(), segment.text()));
            index += segment.length();
        }
        return end;
    }

    private static boolean continues(Token last, Token next) {
        boolean bare = last.isInteger() || Names.isLetter(last.text());
        boolean letter = next.kind() == Kind.NAME && Names.isLetter(Names.stem(next.text()));
        return bare && next.spacing() == Spacing.NONE && (letter || (next.isInteger() && !last.isInteger()));
    }

    /** A T that is a whole superscript, or -T, is no symbol of the page. */
    private boolean isTranspose(int index) {
        int before = at(index - 1).is("-") ? index - 2 : index - 1;
        return tokens.get(index).text().equals("T")
                && (at(before).is("^")
                        || (at(before - 1).is("^") && at(index + 1).kind() == Kind.CLOSE));
    }

    /** Typeset, {@code 1e-5} is the product of 1 and e, less 5. */
    private void checkScientificNotation(int index) {
        Token letter = tokens.get(index);
        int before = at(index - 1).kind() == Kind.INVISIBLE ? index - 2 : index - 1;
        Token next = at(visible(index + 1));
        if (letter.text().equalsIgnoreCase("e")
                && letter.spacing() == Spacing.NONE
                && at(before).kind() == Kind.NUMBER
                && (next.isInteger() || (next.isSign() && at(index + 2).isInteger()))
                && !resolver.isKnown(letter.text())) {
            throw letter.refusal(
                    Code.AMBIGUOUS_NOTATION,
                    "this e could be Euler's number or the exponent of a number such as 1e-5",
                    "write 1 \\times 10^{-5}, or put \\cdot before the e");
        }
    }

    private boolean isBracketAt(int index) {
        int next = index;
        if (at(next).is("^")) {
            int depth = 0;
            do {
                depth += at(++next).nesting();
            } while (depth > 0 && depth <= Limits.NESTING && next < tokens.size());
            next++;
        }
        next = visible(next);
        while (at(next).is(Kind.OPEN, Token.GROUP)) {
            next++;
        }
        return at(next).is(Kind.OPEN, "(");
    }

    private int visible(int index) {
        return at(index).kind() == Kind.INVISIBLE ? index + 1 : index;
    }

    private Token at(int index) {
        return index >= 0 && index < tokens.size()
                ? tokens.get(index)
                : tokens.get(0).as(Kind.END, "");
    }
}
