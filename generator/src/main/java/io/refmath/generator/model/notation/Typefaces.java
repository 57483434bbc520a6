package io.refmath.generator.model.notation;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.NameResolver.Run;
import io.refmath.generator.math.NameResolver.Segment;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.math.token.Names;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides whether a letter in two typefaces, such as bold r and plain r, is one symbol or two. It is two if each has a
 * value of its own. The one that is declared then keeps the name, and the other is {@code r_plain}, {@code r_bold} or
 * {@code varphi}.
 */
final class Typefaces {
    private record Use(String name, Typeface face) {}

    private final WordSplitter words;
    private final Set<String> declared;
    private final Map<String, Set<Typeface>> used = new HashMap<>();
    private final Map<String, Set<Typeface>> defined = new HashMap<>();

    /** The names that are defined in one typeface by a formula that uses them in another. */
    private final Set<String> selfReferring = new HashSet<>();

    Typefaces(DefinitionScan scan, WordSplitter words, Set<String> declared) {
        this.words = words;
        this.declared = declared;
        scan.runs.forEach(run -> uses(run).forEach(use -> add(used, use)));
        for (DefinitionScan.Target target : scan.targets) {
            if (words.isDefined(target) && !target.remark()) {
                Use left =
                        new Use(target.name(), face(target.run(), target.run().size()));
                add(defined, left);
                if (used.getOrDefault(left.name(), Set.of()).size() > 1
                        && target.uses().stream()
                                .flatMap(run -> uses(run).stream())
                                .anyMatch(use -> use.name().equals(left.name()) && use.face() != left.face())) {
                    selfReferring.add(left.name());
                }
            }
        }
    }

    private static void add(Map<String, Set<Typeface>> faces, Use use) {
        faces.computeIfAbsent(use.name(), name -> EnumSet.noneOf(Typeface.class))
                .add(use.face());
    }

    private List<Use> uses(Run run) {
        List<Use> uses = new ArrayList<>();
        try {
            int end = 0;
            for (Segment segment : words.split(run)) {
                end += segment.length();
                uses.add(new Use(segment.text(), face(run, end)));
            }
        } catch (Refusal ambiguous) {
            // The formula is refused when it is parsed, so its symbols do not count.
            return List.of();
        }
        return uses;
    }

    /** The typeface of the name that ends before {@code end}. That of its last letter counts, as in Δ<b>p</b>. */
    static Typeface face(Run run, int end) {
        return run.symbols().get(end - 1).face();
    }

    /** The name that a symbol has in the tree. */
    String name(String name, Typeface face) {
        String own = qualified(name, face);
        if (declared.contains(own) || (isSplit(name) && face != unqualifiedFace(name) && has(used, name, face))) {
            return own;
        }
        if (face == Typeface.PLAIN && !words.isKnown(name) && declared.contains(qualified(name, Typeface.VARIANT))) {
            return qualified(name, Typeface.VARIANT);
        }
        // Whatever its typeface, v_x is an entry of the vector.
        String array = SyntaxTrees.arrayOf(name);
        return !array.equals(name) && !words.isKnown(name) && has(used, array, Typeface.BOLD)
                ? name(array, Typeface.BOLD) + name.substring(array.length())
                : name;
    }

    /** Whether bold and plain are taken for one symbol, which holds only if the shapes agree with that. */
    boolean isMerged(String name) {
        return has(used, name, Typeface.BOLD)
                && has(used, name, Typeface.PLAIN)
                && name(name, Typeface.BOLD).equals(name(name, Typeface.PLAIN));
    }

    boolean isDefinedIn(String name, Typeface face) {
        return has(defined, name, face);
    }

    private boolean isSplit(String name) {
        int definitions = defined.getOrDefault(name, Set.of()).size();
        return used.getOrDefault(name, Set.of()).size() > 1
                && (definitions > 1 || (definitions == 1 && (declared.contains(name) || selfReferring.contains(name))));
    }

    /** The typeface that keeps the bare name: the first that the page does not define, else the first. */
    private Typeface unqualifiedFace(String name) {
        Set<Typeface> faces = used.getOrDefault(name, Set.of(Typeface.PLAIN));
        return faces.stream()
                .filter(face -> !has(defined, name, face))
                .findFirst()
                .orElse(faces.iterator().next());
    }

    private static boolean has(Map<String, Set<Typeface>> faces, String name, Typeface face) {
        return faces.getOrDefault(name, Set.of()).contains(face);
    }

    private static String qualified(String name, Typeface face) {
        return switch (face) {
            case VARIANT -> name.matches("l(?:[_'].*)?") ? "el" + name : "var" + name;
            case PLAIN -> Names.withSubscript(name, "plain");
            case BOLD -> Names.withSubscript(name, "bold");
            case SCRIPT -> Names.withSubscript(name, "cal");
            case FRAKTUR -> Names.withSubscript(name, "frak");
            case DOUBLE_STRUCK -> Names.withSubscript(name, "bb");
        };
    }
}
