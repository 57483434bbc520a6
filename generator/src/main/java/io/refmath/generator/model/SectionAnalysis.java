package io.refmath.generator.model;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.page.Page;
import java.util.List;
import java.util.Optional;

/**
 * One section of a long document, and how to bind it. Internal: it may change in any release.
 *
 * @param lines its own statements, without those of its subsections
 * @param proposals one for each formula that could be its result
 */
public record SectionAnalysis(Page.Heading heading, List<PageAnalysis.Line> lines, List<Proposal> proposals) {
    /**
     * A binding that makes parameters of the free symbols.
     *
     * @param annotation as it is written in Java
     * @param beforeBrackets the free symbols that may be functions, and that the binding takes for factors
     * @param fault why it does not compile yet
     */
    public record Proposal(
            String annotation, List<String> freeSymbols, List<String> beforeBrackets, Optional<Diagnostic> fault) {}
}
