package io.refmath.generator.model.errata;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.Shape;
import io.refmath.generator.model.statement.Statement;
import io.refmath.generator.page.Library;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The errata files: corrections to pages, and facts that a page gives in prose which no rule can read.
 *
 * <pre>
 * refmath-errata 1
 *
 * page: circleArea
 * wrong: A = 2 pi r
 * right: A = pi r^2
 * because: That is the circumference.
 * </pre>
 */
public final class Errata {
    private static final String HEADER = "refmath-errata";
    private static final String VERSION = "1";
    private static final List<String> KEYS = List.of("page", "wrong", "right", "because", "given", "shape", "result");
    private static final Pattern SHAPE = Pattern.compile("(\\S+) ?= ?(\\d{1,4})(?: ?[×x] ?(\\d{1,4}))?");

    /**
     * What is known about a page. Facts hold even where errata are turned off.
     *
     * @param givens definitions for symbols that the page does not define
     */
    public record Facts(List<Statement> givens, Map<String, Shape> shapes, List<Setting> results) {
        Facts() {
            this(new ArrayList<>(), new HashMap<>(), new ArrayList<>());
        }
    }

    private record Field(String key, Setting value) {}

    private final List<Erratum> errata = new ArrayList<>();
    private final Map<String, Facts> facts = new HashMap<>();

    public Errata(List<Library.TextFile> files) {
        files.forEach(file -> entries(file).forEach(this::add));
    }

    public List<Erratum> errataOf(Page page) {
        return errata.stream().filter(e -> page.refnames().contains(e.page())).toList();
    }

    public List<Erratum> errataOfOthers(Page page) {
        return errata.stream().filter(e -> !page.refnames().contains(e.page())).toList();
    }

    public Facts factsOf(Page page) {
        return page.refnames().stream()
                .filter(facts::containsKey)
                .findFirst()
                .map(facts::get)
                .orElseGet(Facts::new);
    }

    /** Each {@code page:} starts an entry. An indented line continues the one above. */
    private static List<List<Field>> entries(Library.TextFile file) {
        List<List<Field>> entries = new ArrayList<>();
        List<Field> entry = new ArrayList<>();
        boolean opened = false;
        int number = 0;
        for (String line : file.text().lines().toList()) {
            Position at = new Position(file.file(), ++number, 1);
            String text = line.strip();
            if (text.isEmpty() || text.startsWith("#")) {
                continue;
            }
            if (!opened) {
                checkHeader(text, at);
                opened = true;
            } else if (Character.isWhitespace(line.charAt(0)) && !entry.isEmpty()) {
                Field above = entry.remove(entry.size() - 1);
                entry.add(new Field(
                        above.key(),
                        new Setting(
                                above.value().text() + " " + text, above.value().at())));
            } else {
                Field field = field(text, at);
                if (field.key().equals("page")) {
                    entry = new ArrayList<>();
                    entries.add(entry);
                } else if (entries.isEmpty()) {
                    throw bad(at, field.key() + " belongs to no page", "start the entry with page: and a refname");
                }
                entry.add(field);
            }
        }
        return entries;
    }

    private static void checkHeader(String line, Position at) {
        List<String> words = List.of(line.split("\\s+", -1));
        if (words.size() != 2 || !words.get(0).equals(HEADER)) {
            throw bad(at, "the file does not state its format", "start it with the line " + HEADER + " " + VERSION);
        }
        if (!words.get(1).equals(VERSION)) {
            throw bad(at, "this refmath reads errata format " + VERSION + ", not " + words.get(1), "upgrade refmath");
        }
    }

    private static Field field(String line, Position at) {
        int colon = line.indexOf(':');
        String key = colon < 0 ? line : line.substring(0, colon).strip();
        if (colon < 0 || !KEYS.contains(key)) {
            String keys = "start the line with one of " + String.join(": ", KEYS) + ":, or indent it";
            throw bad(at, '"' + key + "\" is not a key", colon < 0 ? keys : Spelling.suggest(key, KEYS, keys));
        }
        return new Field(key, new Setting(line.substring(colon + 1).strip(), at));
    }

    private void add(List<Field> entry) {
        Setting page = entry.get(0).value();
        Facts known = facts.computeIfAbsent(page.text(), name -> new Facts());
        values(entry, "given").forEach(given -> known.givens().add(definition(given)));
        values(entry, "shape").forEach(shape -> addShape(shape, known));
        if (known.results().isEmpty()) {
            known.results().addAll(values(entry, "result"));
        }
        List<Setting> wrong = values(entry, "wrong");
        List<Setting> right = values(entry, "right");
        List<Setting> because = values(entry, "because");
        if (wrong.isEmpty() && right.isEmpty()) {
            return;
        }
        if (wrong.isEmpty() || right.size() != 1 || because.size() != 1) {
            throw bad(page.at(), "this erratum is incomplete", "give it wrong:, and one each of right: and because:");
        }
        errata.add(new Erratum(
                page.text(),
                wrong.stream().map(Errata::definition).toList(),
                definition(right.get(0)),
                because.get(0).text()));
    }

    private static void addShape(Setting setting, Facts known) {
        Matcher shape = SHAPE.matcher(setting.text());
        if (!shape.matches()) {
            throw bad(setting.at(), '"' + setting.text() + "\" is not a shape", "write it as m = 4x4 or v = 3");
        }
        int columns = shape.group(3) == null ? 1 : Integer.parseInt(shape.group(3));
        known.shapes().putIfAbsent(shape.group(1), new Shape(Integer.parseInt(shape.group(2)), columns));
    }

    private static List<Setting> values(List<Field> entry, String key) {
        return entry.stream().filter(f -> f.key().equals(key)).map(Field::value).toList();
    }

    private static Statement definition(Setting setting) {
        return Statement.typed(setting.text(), setting.at(), Code.BAD_ERRATA);
    }

    private static Refusal bad(Position at, String message, String remedy) {
        return new Refusal(at, Code.BAD_ERRATA, message, remedy);
    }
}
