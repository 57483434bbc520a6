package io.refmath.generator.page;

import io.refmath.generator.diagnostic.Position;
import java.util.List;
import java.util.Map;

/**
 * An element of a formula, with entities resolved.
 *
 * <p>A formula in LaTeX is one element named {@code latex}, and one in the typed notation is named {@code typed}. Each has
 * a {@code #text} child for every verbatim run of its source, with white space and line breaks kept. If earlier formulas
 * define macros, a LaTeX formula's first child is named {@code preamble} and holds those formulas.
 *
 * @param name the local name, without a prefix; {@code #text} for text between elements
 * @param text the text of an element that has no child elements, trimmed, with single spaces
 */
public record Markup(String name, Map<String, String> attributes, String text, List<Markup> children, Position at) {}
