package io.refmath.generator.model.prose;

import static java.util.Objects.requireNonNull;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.listing.ListingReader;
import io.refmath.generator.model.notation.PageFormulas;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The prose of a page, split into sentences. The other classes of this package read facts from it. */
public final class PageProse {
    /** The space after a full stop that ends no abbreviation, or after a formula, which may have kept the stop. */
    private static final Pattern BOUNDARY = Pattern.compile(
            "(?<=[.!?])(?<!\\b(?:e\\.g|i\\.e|[Ee]q|[Ff]ig|cf|vs|resp|approx)\\.) |(?<=" + ProseText.SLOT_END + ") ");

    private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}\\p{Ll}");

    private static final Pattern CONNECTIVE = Pattern.compile(
            "(?:[,;] ?|(?:where|with|if|when|otherwise|and|or|for|unless|which|then|provided|except|but|is|are|to|in|as|so|plus|minus|times|over|\\p{Ll}+ed)\\b)");
    private static final Pattern POINTS_AHEAD = Pattern.compile("\\b(?:as follows|following|below)\\b");

    /** A sentence takes in no more paragraphs once it is this long, so that reading stays linear in time. */
    private static final int LONGEST_SENTENCE = 2_000;

    private final List<Sentence> sentences = new ArrayList<>();
    private final PageFormulas formulas;
    private final List<FormulaSlot> slots;
    private final NavigableMap<Integer, ProseText> description = new TreeMap<>();
    private final Map<String, ProseText> parameters = new HashMap<>();
    private final Map<Sentence, Set<String>> described = new HashMap<>();

    /** Reads a page whose parameters, with any names that the binding adds, are {@code declared}. */
    public PageProse(Page page, Set<String> declared, ListingReader listings) {
        this.formulas = new PageFormulas(page, declared);
        ParagraphReader reader = new ParagraphReader(formulas, listings, declared);
        ConditionalResult cases = new ConditionalResult(page, formulas, declared);
        this.slots = reader.slots();
        readParameters(page, reader);
        int number = 0;
        for (Page.Section section : page.sections()) {
            List<Page.Heading> previous = null;
            for (Page.Paragraph paragraph : section.paragraphs()) {
                Zone zone = Zone.under(titles(page, section, paragraph));
                List<Inline> content =
                        zone == Zone.DESCRIPTION ? cases.rewrite(paragraph.content()) : paragraph.content();
                ParagraphReader.Paragraph read = reader.read(content, number);
                split(read, zone, number, paragraph.headings().equals(previous));
                if (zone == Zone.DESCRIPTION) {
                    description.put(number, read.words());
                }
                previous = paragraph.headings();
                number++;
            }
        }
    }

    /** The headings over a paragraph. A page that is one section starts at its heading, which is left out. */
    private static List<String> titles(Page page, Page.Section section, Page.Paragraph paragraph) {
        List<Page.Heading> headings = paragraph.headings();
        if (headings.isEmpty()) {
            return List.of(section.title());
        }
        int own = headings.stream().map(Page.Heading::at).toList().indexOf(page.at());
        return headings.stream().skip(own + 1L).map(Page.Heading::title).toList();
    }

    /** Parameters that are described together share their text, which is read once. */
    private void readParameters(Page page, ParagraphReader reader) {
        Map<List<Inline>, Set<String>> byText = new LinkedHashMap<>();
        page.parameterDescriptions()
                .forEach((name, text) -> byText.computeIfAbsent(text, first -> new LinkedHashSet<>())
                        .add(Parser.name(name)));
        byText.forEach((text, names) -> {
            int first = sentences.size();
            ParagraphReader.Paragraph read = reader.read(text, -1);
            split(read, Zone.PARAMETER, -1, false);
            names.forEach(name -> parameters.put(name, read.words()));
            sentences.subList(first, sentences.size()).forEach(sentence -> described.put(sentence, names));
        });
    }

    private void split(ParagraphReader.Paragraph paragraph, Zone zone, int number, boolean mayContinue) {
        String text = paragraph.words().text();
        Matcher boundary = BOUNDARY.matcher(text);
        for (int start = 0; start < text.length(); ) {
            int end = endOfSentence(paragraph.words(), boundary);
            String words = text.substring(start, end);
            int last = sentences.size() - 1;
            if (start == 0
                    && mayContinue
                    && last >= 0
                    && continues(sentences.get(last).words().text(), words)) {
                sentences.set(last, sentences.get(last).continuedBy(words));
            } else {
                // A run of plain text has one position, so a piece that starts inside the sentence is nearer.
                Map.Entry<Integer, Position> inside = paragraph.positions().ceilingEntry(start);
                Position at = inside != null && inside.getKey() < end
                        ? inside.getValue()
                        : requireNonNull(paragraph.positions().floorEntry(start))
                                .getValue();
                sentences.add(new Sentence(paragraph.words().with(words), at, zone, number, last + 1));
            }
            start = end + 1;
        }
    }

    /** After a displayed formula only a connective or another formula goes on; after an inline one, all but a capital. */
    private static int endOfSentence(ProseText words, Matcher boundary) {
        String text = words.text();
        while (boundary.find()) {
            int space = boundary.start();
            if (!text.startsWith(ProseText.SLOT_END, space - 1)) {
                return space;
            }
            FormulaSlot formula = words.slot(text.substring(text.lastIndexOf(ProseText.SLOT_START, space), space));
            boolean ends = formula.display()
                    ? Character.isLetter(text.charAt(space + 1))
                            && !CONNECTIVE
                                    .matcher(text)
                                    .region(space + 1, text.length())
                                    .lookingAt()
                    : CAPITALISED.matcher(text).region(space + 1, text.length()).lookingAt();
            if (ends) {
                return space;
            }
        }
        return text.length();
    }

    /** Whether the words that open a paragraph belong to the sentence that ended the one before. */
    private static boolean continues(String before, String opening) {
        char last = before.charAt(before.length() - 1);
        boolean afterFormula = before.endsWith(ProseText.SLOT_END);
        if (before.length() > LONGEST_SENTENCE) {
            return false;
        }
        if (opening.startsWith(ProseText.SLOT_START)) {
            return !afterFormula
                    && (".!?;".indexOf(last) < 0 || POINTS_AHEAD.matcher(before).find());
        }
        return (afterFormula || last == ',') && CONNECTIVE.matcher(opening).lookingAt();
    }

    /** The parser that read the page's formulas, which knows its names. */
    public PageFormulas formulas() {
        return formulas;
    }

    /** Every formula and listing, in order, starting with those that describe parameters. */
    public List<FormulaSlot> slots() {
        return slots;
    }

    /** Whether a sentence has these words, with its formulas written out. */
    public boolean has(String words) {
        return sentences.stream().anyMatch(sentence -> sentence.text().contains(words));
    }

    /** The words that describe a parameter, or empty. */
    public String descriptionOf(String parameter) {
        ProseText words = parameters.get(parameter);
        return words == null ? "" : words.plain();
    }

    /** Whether the description speaks of the identity, so that I may stand for it. */
    public boolean mentionsIdentity() {
        return description.values().stream().anyMatch(words -> words.text().contains("identity"));
    }

    /** The description up to a paragraph, and the whole sentences that open that one. Fragments are left out. */
    public List<String> introduction(int paragraph) {
        return description.headMap(paragraph, true).entrySet().stream()
                .map(entry -> entry.getKey() < paragraph ? entry.getValue().plain() : opening(entry.getValue()))
                .filter(text -> text.split(" ", -1).length > 2)
                .toList();
    }

    private static String opening(ProseText words) {
        String beforeFormulas = ProseText.SLOTS.split(words.text(), -1)[0] + " ";
        return beforeFormulas.substring(0, beforeFormulas.lastIndexOf(". ") + 1);
    }

    List<Sentence> sentences() {
        return sentences;
    }

    /** The parameters whose description a sentence is part of. */
    Set<String> describedBy(Sentence sentence) {
        return described.getOrDefault(sentence, Set.of());
    }
}
