package io.refmath.generator.math.grammar;

import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token;
import io.refmath.generator.math.token.Token.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Folds a letter's subscript, primes and accent into its token, so that the letters before it can join it in one name.
 *
 * <pre>C _ {o u t} '   becomes   C_out'</pre>
 */
final class NameFolder {
    private final List<Token> out = new ArrayList<>();

    /** The index in {@link #out} of each fence that is open. */
    private final Deque<Integer> open = new ArrayDeque<>();

    private NameFolder() {}

    static List<Token> fold(List<Token> tokens) {
        NameFolder folder = new NameFolder();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            folder.add(token, i + 1 < tokens.size() ? tokens.get(i + 1) : token.as(Kind.END, ""));
        }
        return folder.out;
    }

    private void add(Token token, Token next) {
        int last = out.size() - 1;
        if (token.isNameMark() && isName(last)) {
            rename(last, Names.withMark(out.get(last).text(), token.text()));
            return;
        } else if (token.kind() == Kind.OPEN) {
            open.push(out.size());
        } else if (token.kind() == Kind.CLOSE && !open.isEmpty()) {
            int start = open.pop();
            boolean grouped =
                    token.is(Kind.CLOSE, Token.GROUP) && out.get(start).is(Kind.OPEN, Token.GROUP);
            if (grouped && (isScript(start - 1) ? foldSubscript(start) : ungroupBase(start, next))) {
                return;
            }
        }
        out.add(token);
    }

    private boolean foldSubscript(int start) {
        List<Token> content = content(start);
        boolean size = content.size() == 3 && content.get(1).is("×");
        if (!out.get(start - 1).is("_")
                || !isName(start - 2)
                || content.isEmpty()
                || !content.stream().allMatch(token -> isWordPart(token) || (size && token.is("×")))) {
            return false;
        }
        String word =
                content.stream().map(Token::text).collect(Collectors.joining()).replace('×', 'x');
        out.subList(start - 1, out.size()).clear();
        rename(start - 2, Names.withSubscript(out.get(start - 2).text(), word));
        return true;
    }

    /**
     * Removes the group round letters that are a script's base, since the script is drawn on the last one. A power of
     * plain letters keeps it, and an accent over several letters makes them a word.
     */
    private boolean ungroupBase(int start, Token next) {
        List<Token> content = content(start);
        boolean letters = !content.isEmpty()
                && content.get(0).kind() == Kind.NAME
                && content.stream().allMatch(NameFolder::isWordPart)
                && (content.size() == 1
                        || content.stream().allMatch(token -> token.text().length() == 1));
        boolean splits = content.size() == 1 || content.stream().allMatch(token -> token.face() == Typeface.BOLD);
        if (!letters || !(next.isNameMark() || next.is("_") || (next.is("^") && splits))) {
            return false;
        }
        Token first = content.get(0).after(out.get(start).spacing());
        out.subList(start, out.size()).clear();
        out.add(first);
        if (next.isNameMark() && Names.drawAccent(next.text()).isPresent()) {
            rename(start, content.stream().map(Token::text).collect(Collectors.joining()));
        } else {
            out.addAll(content.subList(1, content.size()));
        }
        return true;
    }

    /** The visible tokens after the fence at {@code start}, or none if there are too many for a name. */
    private List<Token> content(int start) {
        return out.size() - start > 2 * Names.LONGEST
                ? List.of()
                : out.subList(start + 1, out.size()).stream()
                        .filter(token -> token.kind() != Kind.INVISIBLE)
                        .toList();
    }

    private static boolean isWordPart(Token token) {
        return token.kind() == Kind.NAME || token.isInteger();
    }

    private boolean isName(int index) {
        return index >= 0 && out.get(index).kind() == Kind.NAME && !isScript(index - 1);
    }

    private boolean isScript(int index) {
        return index >= 0 && (out.get(index).is("_") || out.get(index).is("^"));
    }

    private void rename(int index, String name) {
        Token token = out.get(index);
        out.set(index, token.as(Kind.NAME, Names.checked(name, token.at())));
    }
}
