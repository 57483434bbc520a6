package io.refmath.generator.math.token;

import io.refmath.generator.math.token.Token.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Maps each spelling of an operator, fence or keyword to its token kind and canonical text. */
public final class TokenSpellings {
    /** The most characters in a spelling that is not a word. */
    public static final int LONGEST_SYMBOL = 3;

    private static final Map<String, Meaning> MEANINGS = new HashMap<>();

    public record Meaning(Kind kind, String text) {}

    static {
        // The first spelling in each group is the canonical one.
        define(Kind.OPERATOR, "+", "- − – ‐", "* ∗", "× ⨯ ✕", "· ⋅ ∙ •", "/ ∕ ⁄ ÷", "%", "&", "~", "^", "_", "⊙");
        define(Kind.OPERATOR, "= == := ≔ ≡ ≜ ≝", "!= ≠ <>", "<", "<= ≤ ⩽ ≦", ">", ">= ≥ ⩾ ≧", "and && ∧", "or ∨", "∈");
        define(Kind.OPERATOR, ", \u2063", "where with", ";", ".", ":");
        define(Kind.OPEN, "(", "[", "{", "⌊", "⌈", "⟨ 〈 〈");
        define(Kind.CLOSE, ")", "]", "}", "⌋", "⌉", "⟩ 〉 〉");
        define(Kind.BAR, "| ∣", "‖ ∥");
        define(Kind.MARK, "' ′ ’", "'' ″", "''' ‴", "hat \u0302", "tilde \u0303", "bar \u0304 \u0305", "dot \u0307");
        define(Kind.MARK, "!", "°");
        define(Kind.WORD, "if for when If ∀", "otherwise else elsewhere Otherwise");
        define(Kind.ELLIPSIS, "... … ⋯ ⋮ ⋱");
        define(Kind.INVISIBLE, "\u2062", "\u2061");
        define(Kind.NAME, "T ⊤ ⊺");
        // The name of an accent is canonical, but written as a word it is an ordinary name.
        MEANINGS.keySet().removeAll(List.of("hat", "tilde", "bar", "dot"));
    }

    private TokenSpellings() {}

    public static Optional<Meaning> of(String written) {
        return Optional.ofNullable(MEANINGS.get(written));
    }

    private static void define(Kind kind, String... groups) {
        for (String group : groups) {
            List<String> spellings = List.of(group.split(" "));
            spellings.forEach(spelling -> MEANINGS.put(spelling, new Meaning(kind, spellings.get(0))));
        }
    }
}
