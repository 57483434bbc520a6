package io.refmath.generator.model.binding;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.math.Expr;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.Term;
import io.refmath.generator.model.statement.Angles;
import io.refmath.generator.model.statement.Declaration;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.model.typing.Builtins;
import io.refmath.generator.model.typing.Scope;
import io.refmath.generator.model.typing.TermBuilder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out a binding's parameters from its pages' prototypes and from {@code let}, {@code inputs} and {@code degrees},
 * and what each page is passed.
 */
final class Signature {
    private static final Pattern SHAPED = Pattern.compile("(.+?) ?\\[ ?(\\d{1,4}) ?(?:(?:,|]\\[) ?(\\d{1,4}) ?)?]");

    /** A parameter of one page, with the name that it has in the method. */
    private record Slot(int page, String own, Parameter parameter) {}

    private final List<ParsedPage> parsedPages;
    private final List<Declaration> declarations;
    private final Map<String, Slot> slots = new LinkedHashMap<>();
    private final Map<String, Setting> inputs = new LinkedHashMap<>();
    private final Set<String> reshaped = new HashSet<>();
    private final Map<String, Statement> lets = new LinkedHashMap<>();
    private final Map<String, Term> inputTerms = new LinkedHashMap<>();

    Signature(Binding binding, List<ParsedPage> parsedPages, List<Declaration> declarations) {
        this.parsedPages = parsedPages;
        this.declarations = declarations;
        addPrototypes(binding);
        Refusal.collecting(binding.lets(), this::addLet);
        List<String> named = Refusal.collecting(binding.inputs(), this::addInput);
        // Where inputs repeats a whole Parameters list, it gives the order.
        if (!hasPrototype(0)
                && slots.keySet().stream().allMatch(name -> named.contains(name) || lets.containsKey(name))) {
            named.forEach(name -> slots.put(name, requireNonNull(slots.remove(name))));
        }
        Refusal.collecting(binding.degrees(), this::addDegrees);
        Refusal.collecting(binding.options().affine(), this::addAffine);
        slots.forEach((name, slot) -> {
            if (!lets.containsKey(name) && !isUnsized(slot)) {
                inputTerms.put(name, TermBuilder.input(slot.parameter(), binding.at()));
            }
        });
    }

    /** The names that a binding's {@code inputs} and {@code let} introduce or fix. */
    static Set<String> declaredNames(Binding binding) {
        return Stream.concat(binding.inputs().stream(), binding.lets().stream())
                .map(setting ->
                        Parser.name(setting.text().split("[\\[=]", -1)[0].strip()))
                .collect(Collectors.toSet());
    }

    /** The refname less a {@code glu} or {@code gl} prefix. Several words, as in a heading, are joined in camel case. */
    static String methodName(String refname) {
        List<String> words = Stream.of(refname.replaceAll("['’]", "").split("[^\\p{L}\\d_$]+", -1))
                .dropWhile(word -> word.isEmpty() || Character.isDigit(word.charAt(0)))
                .filter(word -> !word.isEmpty())
                .toList();
        if (words.size() > 1 || (words.size() == 1 && !words.get(0).equals(refname))) {
            return words.get(0).toLowerCase(Locale.ROOT)
                    + words.stream()
                            .skip(1)
                            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                            .collect(joining());
        }
        String rest = refname.replaceFirst("^glu?(?=\\p{Lu})", "");
        return rest.equals(refname) ? rest : lowerFirst(rest);
    }

    /** The default name of a section's method, from its heading or anchor. */
    static String methodNameOfSection(String heading) {
        return lowerFirst(methodName(heading));
    }

    private static String lowerFirst(String name) {
        return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** A page's declaration, with the units that the binding adds. */
    Declaration declaration(int page) {
        Declaration own = declarations.get(page);
        List<Parameter> parameters = slots.values().stream()
                .filter(slot -> slot.page() == page)
                .map(slot -> slot.parameter().named(slot.own()))
                .toList();
        return new Declaration(
                parameters,
                own.outputs(),
                own.returnsValue(),
                slots.values().stream()
                        .filter(slot -> slot.page() == page && isUnsized(slot))
                        .map(Slot::own)
                        .collect(Collectors.toSet()));
    }

    List<Expr> fixed() {
        return lets.values().stream().map(Statement::formula).toList();
    }

    Scope.Arguments arguments(int page) {
        Map<String, Term> values = new LinkedHashMap<>();
        Map<String, Statement> fixed = new LinkedHashMap<>();
        lets.forEach((name, let) -> {
            Slot slot = slots.get(name);
            if (slot == null ? isFree(name, page) : slot.page() == page) {
                fixed.put(slot == null ? name : slot.own(), let);
            }
        });
        inputTerms.forEach((name, term) -> {
            Slot slot = requireNonNull(slots.get(name));
            if (slot.page() == page || (inputs.containsKey(name) && isFree(name, page))) {
                values.put(slot.own(), term);
            }
        });
        return new Scope.Arguments(values, fixed, inputTerms);
    }

    /**
     * The method's parameters.
     *
     * @param needed those that the result depends on
     * @param trimmed whether the prototype's others are left out
     */
    List<Parameter> parameters(Set<String> needed, boolean trimmed) {
        List<Parameter> parameters = new ArrayList<>();
        slots.forEach((name, slot) -> {
            Setting input = inputs.get(name);
            if (input != null && !needed.contains(name)) {
                throw new Refusal(
                        input.at(), Code.BAD_BINDING, "the result does not use " + name, "remove it from inputs");
            }
            if (lets.containsKey(name) || (trimmed && !needed.contains(name))) {
                return;
            }
            if (isUnsized(slot)) {
                throw new Refusal(
                        parsedPages.get(slot.page()).page.at(),
                        Code.UNKNOWN_SHAPE,
                        "the page neither uses the array " + name + " nor gives its size",
                        "name the result with result, which leaves unused parameters out");
            }
            parameters.add(slot.parameter());
        });
        return parameters;
    }

    private void addPrototypes(Binding binding) {
        List<String> all =
                declarations.stream().flatMap(d -> d.names().stream()).toList();
        for (int page = 0; page < declarations.size(); page++) {
            Setting refname = binding.pages().get(page);
            for (Parameter parameter : declarations.get(page).inputs()) {
                String own = parameter.name();
                String name = all.indexOf(own) == all.lastIndexOf(own)
                        ? own
                        : methodName(refname.text()) + Character.toUpperCase(own.charAt(0)) + own.substring(1);
                String unique = name;
                for (int copy = 2; slots.containsKey(unique); copy++) {
                    unique = name + copy;
                }
                slots.put(unique, new Slot(page, own, parameter.named(unique)));
            }
        }
    }

    private Statement addLet(Setting setting) {
        Statement let = Statement.typed(setting.text(), setting.at(), Code.BAD_BINDING);
        String name = let.names.get(0);
        if (let.names.size() > 1 || !let.formals.isEmpty()) {
            throw bad(setting, "let fixes one parameter at a time", "write a string for each");
        }
        if (!slots.containsKey(name)) {
            if (parsedPages.stream()
                    .anyMatch(parsed -> !parsed.definitionsOf(name).isEmpty())) {
                throw bad(setting, name + " is defined by the page, and is no parameter", "replace it with amend");
            }
            if (!isFree(name)) {
                throw unknown(setting, name, "a parameter", slots.keySet());
            }
        }
        if (lets.containsKey(name)) {
            throw bad(setting, name + " is fixed twice", "remove one");
        }
        if (isLimit(let) && lets.values().stream().anyMatch(Signature::isLimit)) {
            throw bad(setting, "only one parameter can tend to infinity", "give this one a value");
        }
        lets.put(name, let);
        return let;
    }

    private static boolean isLimit(Statement let) {
        return let.mentions().contains("infinity");
    }

    private String addInput(Setting setting) {
        Matcher shaped = SHAPED.matcher(setting.text().strip());
        String name =
                Parser.name(shaped.matches() ? shaped.group(1) : setting.text().strip());
        if (inputs.containsKey(name) || lets.containsKey(name)) {
            throw bad(setting, name + " is already an input or fixed by let", "remove one");
        }
        Optional<Shape> shape = shaped.matches()
                ? Optional.of(Declaration.bounded(
                        new Shape(
                                Integer.parseInt(shaped.group(2)),
                                shaped.group(3) == null ? 1 : Integer.parseInt(shaped.group(3))),
                        setting.at()))
                : Optional.empty();
        Slot declared = slots.get(name);
        if (declared != null) {
            shape.ifPresent(size -> reshape(declared, size, setting));
            return name;
        }
        if (!isFree(name)
                && lets.values().stream().noneMatch(let -> let.mentions().contains(name))) {
            throw unknown(setting, name, "a symbol of the page", freeNames());
        }
        boolean degrees = parsedPages.stream().anyMatch(parsed -> Angles.isInDegrees(name, parsed));
        inputs.put(name, setting);
        slots.put(name, new Slot(-1, name, new Parameter(name, shape.orElse(Shape.SCALAR), false, degrees, "")));
        return name;
    }

    /** Gives a shape to a parameter that no prototype has sized. */
    private void reshape(Slot slot, Shape shape, Setting setting) {
        Parameter old = slot.parameter();
        if (!old.shape().equals(shape) && !isUnsized(slot) && hasPrototype(slot.page())) {
            throw bad(setting, "the prototype makes " + old.name() + " a " + old.shape(), "remove it from inputs");
        }
        reshaped.add(old.name());
        slots.put(
                old.name(),
                new Slot(
                        slot.page(),
                        slot.own(),
                        new Parameter(old.name(), shape, old.integral(), old.degrees(), old.description())));
    }

    private boolean hasPrototype(int page) {
        return parsedPages.get(page).page.prototypes().stream()
                .anyMatch(p -> !p.returnType().isEmpty());
    }

    private Slot addDegrees(Setting setting) {
        String name = Parser.name(setting.text().strip());
        Slot slot = slots.get(name);
        if (slot == null) {
            throw unknown(setting, name, "a parameter", slots.keySet());
        }
        Slot inDegrees = new Slot(slot.page(), slot.own(), slot.parameter().inDegrees());
        slots.put(name, inDegrees);
        return inDegrees;
    }

    private Slot addAffine(Setting setting) {
        String name = Parser.name(setting.text().strip());
        List<String> eligible = slots.keySet().stream()
                .filter(key -> !lets.containsKey(key)
                        && requireNonNull(slots.get(key)).parameter().shape().isSquare())
                .toList();
        if (!eligible.contains(name)) {
            throw unknown(setting, name, "a parameter that is a square matrix", eligible);
        }
        Slot slot = requireNonNull(slots.get(name));
        Slot affine = new Slot(slot.page(), slot.own(), slot.parameter().asAffine());
        slots.put(name, affine);
        return affine;
    }

    private boolean isUnsized(Slot slot) {
        return slot.page() >= 0
                && !reshaped.contains(slot.parameter().name())
                && declarations.get(slot.page()).unsized().contains(slot.own());
    }

    private boolean isFree(String name) {
        return IntStream.range(0, parsedPages.size()).anyMatch(page -> isFree(name, page));
    }

    /** Whether a page's formulas use the name or an entry of it, and its prototype does not have it. */
    private boolean isFree(String name, int page) {
        return !declarations.get(page).names().contains(name)
                && parsedPages.get(page).mentionedNames().stream()
                        .anyMatch(used -> used.equals(name) || used.startsWith(name + "_"));
    }

    private List<String> freeNames() {
        return parsedPages.stream()
                .flatMap(parsed -> parsed.mentionedNames().stream())
                .filter(name -> isFree(name) && !Builtins.has(name))
                .toList();
    }

    static Refusal unknown(Setting setting, String name, String what, Collection<String> valid) {
        String all = valid.isEmpty()
                ? "there are none"
                : valid.stream().distinct().limit(Limits.FAULTS).collect(joining(", ", "choose from ", ""));
        return bad(setting, name + " is not " + what, Spelling.suggest(name, valid, all));
    }

    private static Refusal bad(Setting setting, String message, String remedy) {
        return new Refusal(setting.at(), Code.BAD_BINDING, message, remedy);
    }
}
