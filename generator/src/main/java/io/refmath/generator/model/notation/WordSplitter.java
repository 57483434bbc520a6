package io.refmath.generator.model.notation;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.NameResolver.Run;
import io.refmath.generator.math.NameResolver.Segment;
import io.refmath.generator.math.NameResolver.Symbol;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.Typeface;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Divides a run of letters into names. {@code far} is one name if the page declares or defines it, and otherwise the
 * product f a r. Where both fit, the run is refused.
 */
final class WordSplitter {
    /** The most letters that are tried as one name inside a longer run. */
    private static final int LONGEST_WORD = 32;

    private static final Pattern PRONOUNCEABLE = Pattern.compile("(?=.*[aeiou])[A-Za-z]{3,}[0-9]*(?:[_'].*)?");
    private static final Pattern ARRAY_TYPE = Pattern.compile("[\\[*]|vec|mat");

    private final DefinitionScan scan;
    private final Set<String> declared;
    private final Set<String> arrays = new HashSet<>();
    private final Set<String> defined = new HashSet<>();

    /** The runs on left sides, by whether each is one new name. */
    private final Map<Name, Boolean> leftSides = new HashMap<>();

    /** The words that stand on a left side, and could as well be a product there. */
    private final Set<String> maybeDefined = new HashSet<>();

    /** Each two letters that follow each other in some name. No word starts with any other two, which saves trying. */
    private final Set<String> letterPairs = new HashSet<>();

    WordSplitter(Page page, DefinitionScan scan, Set<String> declared) {
        this.scan = scan;
        this.declared = declared;
        page.prototypes().stream()
                .flatMap(prototype -> prototype.parameters().stream())
                .filter(parameter -> ARRAY_TYPE.matcher(parameter.type()).find())
                .forEach(parameter -> arrays.add(Parser.name(parameter.name())));
        for (DefinitionScan.Target target : scan.targets) {
            boolean definition = target.run().size() == 1 || isNewName(target.run());
            leftSides.put(DefinitionScan.whole(target.run()), definition);
            if (definition || !target.remark()) {
                (definition ? defined : maybeDefined).add(target.name());
            }
        }
        Stream.of(declared, defined, maybeDefined, scan.bound, scan.standalone, FunctionWords.ALL)
                .flatMap(Set::stream)
                .forEach(this::addLetterPairs);
    }

    private void addLetterPairs(String name) {
        String letters = name.replace("_", "").toLowerCase(Locale.ROOT);
        for (int i = 2; i <= letters.length(); i++) {
            letterPairs.add(letters.substring(i - 2, i));
        }
    }

    private boolean mayStartWord(Run run, int start) {
        return start + 1 < run.size()
                && letterPairs.contains(
                        run.spell(start, start + 2).substring(0, 2).toLowerCase(Locale.ROOT));
    }

    boolean isDefined(DefinitionScan.Target target) {
        return leftSides.getOrDefault(DefinitionScan.whole(target.run()), false);
    }

    boolean isKnown(String name) {
        return declared.contains(name) || defined.contains(name) || scan.bound.contains(name);
    }

    /** {@code Cb = …} defines Cb. {@code PV = …} does not, on a page that speaks of P and of V, nor does {@code Ax = b}. */
    private boolean isNewName(Run run) {
        List<Symbol> symbols = run.symbols();
        String first = symbols.get(0).text();
        if (declared.contains(DefinitionScan.whole(run).text())) {
            return true;
        } else if (first.equalsIgnoreCase("delta") || (first.equals("d") && run.size() == 2)) {
            return !isSymbol(first) || !isSymbol(symbols.get(1).text());
        }
        boolean fresh = symbols.stream().anyMatch(symbol -> symbol.isNumber() || !isSymbol(symbol.text()));
        boolean linearSystem = run.size() == 2
                && symbols.stream().noneMatch(Symbol::isNumber)
                && symbols.stream()
                        .anyMatch(symbol -> arrays.contains(symbol.text())
                                || (symbol.face() == Typeface.BOLD && isSymbol(symbol.text())));
        boolean greek = symbols.stream().anyMatch(symbol -> !symbol.isNumber() && !symbol.isLatin());
        boolean call = FunctionWords.has(run.spell(0, Math.max(1, run.size() - 1)))
                && isSymbol(symbols.get(run.size() - 1).text());
        // A parameter that no other formula uses can only be a factor here, as V is in PV = nRT.
        boolean onlyUse = symbols.stream()
                .anyMatch(symbol -> declared.contains(symbol.text()) && scan.runsWith(symbol.text()) == 1);
        return fresh
                && !onlyUse
                && !linearSystem
                && !call
                && (!greek || symbols.get(1).isNumber());
    }

    private boolean isSymbol(String name) {
        return declared.contains(name) || scan.standalone.contains(name);
    }

    List<Segment> split(Run run) {
        Boolean definition = run.size() == 1 ? Boolean.TRUE : leftSides.get(DefinitionScan.whole(run));
        if (Boolean.TRUE.equals(definition)) {
            return List.of(segment(run, 0, run.size()));
        }
        // A loose spelling of a parameter counts at once only if it is the whole run. Inside a run it is a last resort.
        String whole = DefinitionScan.whole(run).text();
        Predicate<String> exact = name -> hasValue(name) || (definition == null && maybeDefined.contains(name));
        List<List<Segment>> readings = readings(run, exact.or(name -> name.equals(whole) && isLoose(name)));
        if (readings.isEmpty()) {
            readings = readings(run, exact.or(this::isLoose));
        }
        if (readings.size() > 1) {
            readings = preferCalls(readings, run);
        }
        if (readings.size() > 1) {
            throw new Refusal(
                    run.symbols().get(0).at(),
                    Code.AMBIGUOUS_SYMBOL,
                    whole + " could be " + shown(readings.get(0)) + " or " + shown(readings.get(1)),
                    "write a name as \\mathrm{name}, and a product with \\cdot or \\,");
        }
        return readings.isEmpty() ? withFreeSymbols(run, definition == null) : readings.get(0);
    }

    /** Whether a name, or the array that it is an entry of, is declared, defined or built in. */
    private boolean hasValue(String name) {
        return isKnown(name) || isKnown(SyntaxTrees.arrayOf(name)) || name.equals("pi") || FunctionWords.has(name);
    }

    /** Whether a name spells a parameter loosely, as {@code near} does nearVal. */
    private boolean isLoose(String name) {
        try {
            return ParameterMatcher.parameter(new Name(name, Position.of("")), declared)
                    .isPresent();
        } catch (Refusal several) {
            return true;
        }
    }

    /** Some ways of dividing the whole run into names that pass {@code test}: all of them, if there are few. */
    private List<List<Segment>> readings(Run run, Predicate<String> test) {
        int size = run.size();
        List<List<List<Segment>>> upTo = new ArrayList<>(List.of(List.of(List.of())));
        BitSet starts = new BitSet();
        IntStream.range(0, size).filter(start -> mayStartWord(run, start)).forEach(starts::set);
        for (int end = 1; end <= size; end++) {
            List<List<Segment>> found = new ArrayList<>();
            for (int start = end == size ? 0 : Math.max(0, end - LONGEST_WORD);
                    start < end && found.size() < 4;
                    start++) {
                if (upTo.get(start).isEmpty() || (end > start + 1 && !starts.get(start))) {
                    continue;
                }
                Segment last = segment(run, start, end);
                boolean number = run.symbols().get(start).isNumber();
                // Only a function is followed by a number, and a function by something.
                for (List<Segment> before : upTo.get(start)) {
                    boolean afterFunction = start > 0 && isFunction(before.get(before.size() - 1));
                    if (number ? end == start + 1 && afterFunction : test.test(last.text())) {
                        found.add(
                                Stream.concat(before.stream(), Stream.of(last)).toList());
                    }
                }
            }
            upTo.add(found);
        }
        return upTo.get(size);
    }

    /** Before a bracket, {@code tan}, {@code sinh} and {@code log2} are calls, whatever else their letters could be. */
    private List<List<Segment>> preferCalls(List<List<Segment>> readings, Run run) {
        int longest = readings.stream().mapToInt(this::lengthOfCall).max().orElse(0);
        List<List<Segment>> calls = readings.stream()
                .filter(reading -> lengthOfCall(reading) == longest)
                .toList();
        // With a parameter a, asin(x) could also be a sin(x).
        boolean shorterCall =
                readings.stream().anyMatch(reading -> lengthOfCall(reading) > 0 && lengthOfCall(reading) < longest);
        return run.beforeBracket() && longest > 2 && !shorterCall ? calls : readings;
    }

    private int lengthOfCall(List<Segment> reading) {
        Segment last = reading.get(reading.size() - 1);
        return isFunction(last) ? last.length() : 0;
    }

    private boolean isFunction(Segment segment) {
        return FunctionWords.has(segment.text()) && !isKnown(segment.text());
    }

    /**
     * Divides a run that has a symbol with no value. The choice gives no number: it decides which names the error
     * reports, and {@code inputs} can then declare either the word or its letters.
     */
    private List<Segment> withFreeSymbols(Run run, boolean mayBeWord) {
        List<List<Segment>> mentioned = readings(run, name -> hasValue(name) || scan.standalone.contains(name));
        if (!mentioned.isEmpty()) {
            return mentioned.get(mentioned.size() - 1);
        }
        List<Segment> segments = new ArrayList<>();
        int unknown = 0;
        for (int start = 0;
                start < run.size();
                start += segments.get(segments.size() - 1).length()) {
            Segment next = longestAt(run, start);
            unknown += hasValue(next.text()) || scan.standalone.contains(next.text()) ? 0 : 1;
            segments.add(next);
        }
        boolean word = mayBeWord
                && PRONOUNCEABLE.matcher(DefinitionScan.whole(run).text()).matches()
                && run.symbols().stream().allMatch(symbol -> symbol.isNumber() || symbol.isLatin())
                && segments.stream().noneMatch(this::isFunction)
                && (unknown > 1 || run.size() > 3 || run.beforeBracket());
        return word ? List.of(segment(run, 0, run.size())) : segments;
    }

    /** The longest name with a value that starts at an index; else Δ with its letter, a letter with its digits, or one symbol. */
    private Segment longestAt(Run run, int start) {
        int longest = mayStartWord(run, start) ? LONGEST_WORD : 0;
        for (int end = Math.min(run.size(), start + longest); end > start + 1; end--) {
            if (hasValue(run.spell(start, end))) {
                return segment(run, start, end);
            }
        }
        String letter = run.symbols().get(start).text();
        Symbol next = start + 1 < run.size() ? run.symbols().get(start + 1) : null;
        boolean pair = next != null
                && (next.isNumber()
                        ? !letter.equals("pi")
                                && (!run.marksProduct() || next.text().matches("[01]"))
                        : letter.equals("Delta") && !isKnown(letter) && !scan.standalone.contains(letter));
        return segment(run, start, start + (pair ? 2 : 1));
    }

    /** The symbols between two indices as one name. A declaration may spell Δt with no underscore. */
    private Segment segment(Run run, int from, int to) {
        String name = run.spell(from, to);
        String closedUp = name.startsWith("elta_", 1) ? name.replaceFirst("_", "") : name;
        return new Segment(to - from > 1 && declared.contains(closedUp) ? closedUp : name, to - from);
    }

    private static String shown(List<Segment> reading) {
        return reading.size() == 1
                ? "one name"
                : reading.stream().map(Segment::text).collect(Collectors.joining(" ", "the product ", ""));
    }
}
