package io.refmath.generator.page.document;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.Page.Paragraph;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.content.Inlines;
import io.refmath.generator.page.content.MacroPreambles;
import io.refmath.generator.page.source.SourceText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects what lies between one heading of a document and the next. */
final class PartBuilder {
    final Heading heading;
    final int depth;
    final List<Prototype> prototypes = new ArrayList<>();
    final List<Paragraph> paragraphs = new ArrayList<>();
    private final List<Prototype.Parameter> listed = new ArrayList<>();
    private final Map<String, List<Inline>> descriptions = new LinkedHashMap<>();

    PartBuilder(Heading heading, int depth) {
        this.heading = heading;
        this.depth = depth;
    }

    void add(ParameterEntry entry, SourceText source) {
        for (Prototype.Parameter parameter : entry.parameters()) {
            // Each copy counts towards the limit, so many names with one long description cannot exhaust memory.
            source.countNode(parameter.at());
            entry.description().forEach(piece -> source.countNode(piece.at()));
            listed.add(parameter);
            Inlines.append(
                    descriptions.computeIfAbsent(parameter.name(), name -> new ArrayList<>()), entry.description());
        }
    }

    Stream<Inline> pieces() {
        return Stream.concat(descriptions.values().stream(), paragraphs.stream().map(Paragraph::content))
                .flatMap(List::stream);
    }

    Page.Part build(MacroPreambles macros) {
        return new Page.Part(
                heading,
                depth,
                List.copyOf(prototypes),
                List.copyOf(listed),
                macros.addTo(descriptions),
                macros.addTo(paragraphs));
    }
}
