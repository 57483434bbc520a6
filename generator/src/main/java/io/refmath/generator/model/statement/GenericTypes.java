package io.refmath.generator.model.statement;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Shape;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Prototype;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a binding's {@code types} say: the size of GLSL's generic types, and which overload is meant.
 *
 * <pre>
 * genType mix(genType x, genType y, genType a)
 * genType mix(genType x, genType y, float a)
 * with "genType = vec3" and "a = float"   →   vec3 mix(vec3 x, vec3 y, float a)
 * </pre>
 *
 * @param aliases the type that each generic type stands for
 * @param choices the settings that give a parameter's type, by the parameter's name
 */
public record GenericTypes(Map<String, String> aliases, Map<String, Setting> choices) {
    public static final GenericTypes NONE = new GenericTypes(Map.of(), Map.of());

    private static final Pattern SETTING = Pattern.compile("\\s*([\\p{L}\\w]+)\\s*=\\s*(\\w+)\\s*");
    private static final Pattern WORD = Pattern.compile("\\w+");

    /** The generic types of one size are one family: refmath generates both precisions from either. */
    private static final List<Family> FAMILIES = List.of(
            new Family(
                    List.of("genType", "genFType", "genDType"), "float|double|d?vec[2-4]", "float, vec2, vec3 or vec4"),
            new Family(List.of("vec", "dvec"), "d?vec[2-4]", "vec2, vec3 or vec4"),
            new Family(List.of("mat", "dmat"), "d?mat[2-4](?:x[2-4])?", "a matrix such as mat3 or mat4x3"));

    private record Family(List<String> names, String values, String remedy) {}

    /** Reads settings, each of which must name a generic type or a parameter of one of the pages. */
    public static GenericTypes of(List<Setting> settings, List<Page> pages) {
        Set<String> known = new LinkedHashSet<>();
        pages.stream().flatMap(page -> page.prototypes().stream()).forEach(prototype -> {
            FAMILIES.stream()
                    .filter(family -> uses(prototype, family.names()))
                    .forEach(family -> known.addAll(family.names()));
            prototype.parameters().forEach(parameter -> known.add(parameter.name()));
        });
        Map<String, String> aliases = new HashMap<>();
        Map<String, Setting> choices = new LinkedHashMap<>();
        for (Setting setting : settings) {
            Matcher sides = sides(setting);
            String name = sides.group(1);
            Optional<Family> family = FAMILIES.stream()
                    .filter(each -> each.names().contains(name))
                    .filter(each -> known.containsAll(each.names()))
                    .findFirst();
            if (!known.contains(name)) {
                throw bad(
                        setting,
                        name + " is neither a generic type nor a parameter of the page's prototypes",
                        Spelling.suggest(name, known, "remove it"));
            } else if (aliases.containsKey(name) || choices.containsKey(name)) {
                throw bad(setting, name + " is given a type twice", "remove one");
            } else if (family.isEmpty()) {
                choices.put(name, setting);
            } else if (sides.group(2).matches(family.get().values())) {
                family.get().names().forEach(member -> aliases.put(member, sides.group(2)));
            } else {
                throw bad(
                        setting,
                        name + " cannot stand for " + sides.group(2),
                        "write " + family.get().remedy());
            }
        }
        return new GenericTypes(aliases, choices);
    }

    /** The page with only the first overload that fits the settings, and with its generic types replaced. */
    Page specialise(Page page) {
        Optional<Prototype> chosen = overload(page);
        if (chosen.isEmpty()) {
            return page;
        }
        Prototype prototype = chosen.get();
        List<Prototype.Parameter> parameters = prototype.parameters().stream()
                .map(parameter -> new Prototype.Parameter(replaced(parameter.type()), parameter.name(), parameter.at()))
                .toList();
        return new Page(
                page.name(),
                page.refnames(),
                page.at(),
                page.purpose(),
                List.of(new Prototype(replaced(prototype.returnType()), prototype.name(), parameters)),
                page.parameterDescriptions(),
                page.sections(),
                page.copyright(),
                page.outline());
    }

    /** The shape that the page's function returns, if its return type is {@code genType} and that is a vector. */
    Optional<Shape> genericResult(Page page) {
        return overload(page)
                .filter(prototype ->
                        words(prototype.returnType()).anyMatch(FAMILIES.get(0).names()::contains))
                .map(prototype -> replaced(prototype.returnType()).strip())
                .filter(type -> type.matches(".*vec\\d"))
                .map(type -> Shape.vector(type.charAt(type.length() - 1) - '0'));
    }

    /** Empty if the settings are about other pages. */
    private Optional<Prototype> overload(Page page) {
        List<Prototype> own = Declaration.ownPrototypes(page);
        List<Prototype> fitting = own.stream()
                .filter(prototype -> uses(prototype, aliases.keySet()))
                .toList();
        for (Map.Entry<String, Setting> choice : choices.entrySet()) {
            String name = choice.getKey();
            if (own.stream().allMatch(prototype -> typeOf(name, prototype).isEmpty())) {
                continue;
            }
            List<Prototype> before = fitting.isEmpty() ? own : fitting;
            String wanted = replaced(sides(choice.getValue()).group(2));
            fitting = before.stream()
                    .filter(prototype -> typeOf(name, prototype).stream()
                            .flatMap(GenericTypes::words)
                            .anyMatch(wanted::equals))
                    .toList();
            if (fitting.isEmpty()) {
                String offered = before.stream()
                        .flatMap(prototype -> typeOf(name, prototype).stream())
                        .distinct()
                        .collect(Collectors.joining(", "));
                throw bad(
                        choice.getValue(),
                        "no overload of " + page.name() + " fits "
                                + choice.getValue().text(),
                        offered.isEmpty() ? "remove it" : "choose from " + offered);
            }
        }
        return fitting.stream().findFirst();
    }

    private Optional<String> typeOf(String parameter, Prototype prototype) {
        return prototype.parameters().stream()
                .filter(declared -> declared.name().equals(parameter))
                .map(declared -> replaced(declared.type()))
                .findFirst();
    }

    private String replaced(String type) {
        return WORD.matcher(type).replaceAll(word -> aliases.getOrDefault(word.group(), word.group()));
    }

    private static boolean uses(Prototype prototype, Collection<String> types) {
        return Stream.concat(
                        Stream.of(prototype.returnType()),
                        prototype.parameters().stream().map(Prototype.Parameter::type))
                .flatMap(GenericTypes::words)
                .anyMatch(types::contains);
    }

    private static Stream<String> words(String type) {
        return WORD.matcher(type).results().map(MatchResult::group);
    }

    private static Matcher sides(Setting setting) {
        Matcher sides = SETTING.matcher(setting.text());
        if (!sides.matches()) {
            throw bad(setting, '"' + setting.text() + "\" does not give a type", "write it like genType = vec3");
        }
        return sides;
    }

    private static Refusal bad(Setting setting, String message, String remedy) {
        return new Refusal(setting.at(), Code.BAD_BINDING, message, remedy);
    }
}
