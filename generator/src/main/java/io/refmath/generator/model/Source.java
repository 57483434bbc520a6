package io.refmath.generator.model;

import io.refmath.generator.math.Expr;
import io.refmath.generator.page.Page;
import java.util.List;
import java.util.Optional;

/**
 * What a function takes from one page.
 *
 * @param called whether another page calls it, and the binding does not list it
 * @param introduction the paragraphs before the first equation in use
 * @param equations those in use, in the page's order, with each correction in its place
 * @param assumptions a clause for each place where prose changed a value, such as a normalisation
 */
public record Source(
        Page page,
        boolean called,
        List<String> introduction,
        List<Expr> equations,
        List<Correction> corrections,
        List<String> assumptions) {
    /** A source with no assumptions. */
    public Source(
            Page page, boolean called, List<String> introduction, List<Expr> equations, List<Correction> corrections) {
        this(page, called, introduction, equations, corrections, List.of());
    }

    /**
     * An erratum or an amendment that took effect.
     *
     * @param before the page's own equation, if it has one
     * @param refines whether that equation is still used, and the correction is a further step after it
     */
    public record Correction(boolean erratum, Optional<Expr> before, Expr after, boolean refines, String reason) {}
}
