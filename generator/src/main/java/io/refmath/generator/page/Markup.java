package io.refmath.generator.page;

import io.refmath.generator.diagnostic.Position;
import java.util.List;
import java.util.Map;

/**
 * An element of a formula, with entities resolved.
 *
 * @param name the local name, without a prefix; {@code #text} for text between elements
 * @param text the text of an element that has no child elements, trimmed, with single spaces
 */
public record Markup(String name, Map<String, String> attributes, String text, List<Markup> children, Position at) {}
