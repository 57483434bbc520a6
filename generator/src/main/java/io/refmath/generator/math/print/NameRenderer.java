package io.refmath.generator.math.print;

import static io.refmath.generator.math.print.MathMlRenderer.element;

import io.refmath.generator.math.token.Lexer;
import io.refmath.generator.math.token.Names;
import io.refmath.generator.math.token.Token.Kind;
import io.refmath.generator.math.token.TokenSpellings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Draws a name in MathML: {@code theta_hat_0'} is a theta with a hat, a subscript and a prime. */
final class NameRenderer {
    private static final Pattern CONSTANT = Pattern.compile("[A-Z]{2,}_[A-Z0-9]{3,}");

    private NameRenderer() {}

    static String of(String name) {
        String body = body(Names.withoutPrimes(name));
        int primes = Names.primes(name).length();
        return primes == 0 ? body : element("msup", body + element("mo", primes == 2 ? "″" : "′".repeat(primes)));
    }

    private static String body(String name) {
        Deque<String> parts = new ArrayDeque<>(List.of(name.split("_", -1)));
        if (!parts.stream().allMatch(NameRenderer::standsAlone)
                || CONSTANT.matcher(name).matches()) {
            return element("mi", escape(name));
        }
        String markup = word(parts.remove());
        Optional<String> accent = Optional.ofNullable(parts.peek()).flatMap(Names::drawAccent);
        if (accent.isPresent()) {
            parts.remove();
            markup = "<mover accent=\"true\">" + markup + element("mo", accent.get()) + "</mover>";
        }
        return switch (parts.size()) {
            case 0 -> markup;
            case 1 -> element("msub", markup + word(parts.remove()));
            default -> element("mi", escape(name));
        };
    }

    /** Whether a part reads the same in an element of its own. */
    private static boolean standsAlone(String part) {
        return !part.isEmpty()
                && (Lexer.isInteger(part) || Character.isLetter(part.codePointAt(0)))
                && TokenSpellings.of(part)
                        .filter(meaning -> meaning.kind() != Kind.NAME)
                        .isEmpty();
    }

    private static String word(String word) {
        return Lexer.isInteger(word) ? element("mn", word) : element("mi", escape(Names.draw(word)));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
