package io.refmath.generator.math;

import io.refmath.generator.diagnostic.Position;
import java.util.List;

/** Decides which names the letters of a formula spell. That depends on the page: {@code far} may be f × a × r. */
public interface NameResolver {
    /** A letter with its subscript, accent and primes; a word that is marked up as one; or digits after a letter. */
    record Symbol(String text, Typeface face, Position at) {
        public boolean isNumber() {
            return Character.isDigit(text.charAt(0));
        }

        /** Whether it is one Latin letter, apart from its subscript, accent and primes. */
        public boolean isLatin() {
            return !isNumber() && (text.length() == 1 || !Character.isLetterOrDigit(text.charAt(1)));
        }
    }

    /**
     * Symbols that stand side by side with no space between them. A word is a run by itself.
     *
     * @param beforeBracket whether an opening bracket follows, perhaps after a power
     * @param marksProduct whether the markup has a multiplication in it: an invisible times, or a power of its last number
     */
    record Run(List<Symbol> symbols, boolean beforeBracket, boolean marksProduct) {
        /** The name that the symbols from one index up to another spell: {@code far}, {@code Delta_t}. */
        public String spell(int from, int to) {
            StringBuilder name = new StringBuilder();
            for (int i = from; i < to; i++) {
                boolean afterDelta = i == from + 1 && name.toString().equalsIgnoreCase("delta");
                name.append(afterDelta ? "_" : "").append(symbols.get(i).text());
            }
            return name.toString();
        }

        public int size() {
            return symbols.size();
        }
    }

    /** A name or a number that takes up {@code length} symbols of a run. */
    record Segment(String text, int length) {}

    /** Divides a run, from left to right. */
    List<Segment> split(Run run);

    /** Whether a name may be one that the page declares or defines. */
    default boolean isKnown(String name) {
        return true;
    }
}
