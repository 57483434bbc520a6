package io.refmath.generator.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Parser;
import io.refmath.generator.math.TextPrinter;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.Page.Section;
import io.refmath.generator.page.content.Formulas;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** One page about a cone in every format, and ways to look at a page without its positions. */
final class Fixtures {
    static final List<String> FILES =
            List.of("docbook4.xml", "docbook5.xml", "fragment.xhtml", "loose.html", "pyopengl.html", "sphinx.rst");
    static final List<String> DOCUMENTS =
            List.of("documents/cone.md", "documents/cone.adoc", "documents/cone.html", "documents/cone.xml");

    private Fixtures() {}

    static String text(String file) {
        try (InputStream stream = Fixtures.class.getResourceAsStream(file)) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    /** A DocBook page whose description starts on line 2. */
    static String page(String name, String description) {
        return "<refentry><refnamediv><refname>" + name
                + "</refname></refnamediv><refsect1><title>Description</title>\n" + description
                + "</refsect1></refentry>";
    }

    static Page read(String text) {
        return PageReader.read("page", text.getBytes(UTF_8));
    }

    static Page read(String file, String text) {
        return PageReader.read(file, text.getBytes(UTF_8));
    }

    /** Each paragraph of a page after the titles of its headings, with formulas as they are written. */
    static List<String> paragraphs(Page page) {
        return page.sections().stream()
                .flatMap(section -> section.paragraphs().stream())
                .map(paragraph -> paragraph.headings().stream()
                                .map(heading -> heading.title() + "/")
                                .collect(joining())
                        + written(paragraph.content()))
                .toList();
    }

    /** Like {@link #outline(List)}, but without parsing the formulas. */
    static String written(List<Inline> content) {
        return content.stream()
                .map(piece -> piece instanceof Inline.Formula formula
                        ? (formula.display()
                                        ? formula.math().name().toUpperCase(Locale.ROOT)
                                        : formula.math().name())
                                + "<" + Formulas.sourceOf(formula.math()).strip() + ">"
                                + formula.damage()
                                        .map(damage -> damage.code().tag())
                                        .orElse("")
                        : outline(piece))
                .collect(joining());
    }

    /** A text after up to three random deletions, copies and insertions of splinters. */
    static String damaged(String original, List<String> splinters, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(text.length());
            int end = Math.min(start + random.nextInt(30), text.length());
            switch (random.nextInt(3)) {
                case 0 -> text.delete(start, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(start, end));
                default -> text.insert(start, splinters.get(random.nextInt(splinters.size())));
            }
        }
        return text.toString();
    }

    /** The rest of the line from a position on. */
    static String from(String text, Position at) {
        return text.lines().toList().get(at.line() - 1).substring(at.column() - 1);
    }

    static String refusal(String text) {
        return refusal(() -> read(text));
    }

    static String refusal(Runnable action) {
        Refusal refusal = catchThrowableOfType(Refusal.class, action::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.diagnostic().toString();
    }

    static Stream<Inline> pieces(Page page) {
        return Stream.concat(
                        page.parameterDescriptions().values().stream(),
                        page.sections().stream()
                                .flatMap(section -> section.paragraphs().stream())
                                .map(Paragraph::content))
                .flatMap(List::stream);
    }

    static List<Inline.Formula> formulas(Page page) {
        return pieces(page)
                .filter(Inline.Formula.class::isInstance)
                .map(Inline.Formula.class::cast)
                .distinct()
                .toList();
    }

    /** Each formula as text, or its diagnostic. */
    static List<String> readings(Page page) {
        return formulas(page).stream().map(Fixtures::reading).toList();
    }

    static String reading(Inline.Formula formula) {
        try {
            return TextPrinter.print(Parser.parse(formula));
        } catch (Refusal refusal) {
            return refusal.diagnostic().toString();
        }
    }

    static String outline(Page page) {
        List<String> lines = new ArrayList<>(List.of(page.refnames() + " " + page.purpose(), page.copyright()));
        page.prototypes().forEach(prototype -> lines.add(outline(prototype)));
        page.parameterDescriptions().forEach((name, content) -> lines.add(name + ": " + outline(content)));
        for (Section section : page.sections()) {
            lines.add("# " + section.title());
            section.paragraphs().forEach(paragraph -> lines.add(outline(paragraph.content())));
        }
        return String.join("\n", lines) + "\n";
    }

    static String outline(Prototype prototype) {
        return prototype.parameters().stream()
                .map(parameter -> parameter.name() + ": " + parameter.type())
                .collect(joining(", ", prototype.name() + "(", "): " + prototype.returnType()));
    }

    static String outline(List<Inline> content) {
        return content.stream().map(Fixtures::outline).collect(joining());
    }

    private static String outline(Inline piece) {
        if (piece instanceof Inline.Marked marked) {
            return marked.role() + "<" + marked.text() + ">";
        } else if (piece instanceof Inline.Formula formula) {
            return (formula.display() ? "DISPLAY<" : "MATH<") + reading(formula) + ">";
        } else if (piece instanceof Inline.Listing listing) {
            return "LISTING<" + listing.text().strip() + ">";
        }
        return ((Inline.Text) piece).text();
    }
}
