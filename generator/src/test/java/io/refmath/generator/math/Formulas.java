package io.refmath.generator.math;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Expr.Binary;
import io.refmath.generator.math.Expr.Brackets;
import io.refmath.generator.math.Expr.Comparison;
import io.refmath.generator.math.Expr.Juxtaposition;
import io.refmath.generator.math.Expr.Literal;
import io.refmath.generator.math.Expr.Matrix;
import io.refmath.generator.math.Expr.Name;
import io.refmath.generator.math.Expr.Relation;
import io.refmath.generator.math.Expr.Unary;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Markup;
import io.refmath.generator.page.PageReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes formulas for tests, and shows trees in a prefix form that owes nothing to the printers. */
final class Formulas {
    static final Position AT = new Position("Bindings.java", 4, 2);

    private static final Pattern PIECE = Pattern.compile("<[a-z/][^>]*>|(?:[^<\\s]|<(?![a-z/]))+");

    private Formulas() {}

    /** The content of a {@code math} element, starting at line 2, column 1. */
    static Inline.Formula formula(String content) {
        String page =
                "<refentry><refnamediv><refname>f</refname></refnamediv><math>\n" + content + "</math></refentry>";
        return (Inline.Formula) PageReader.read("page", page.getBytes(UTF_8))
                .sections()
                .get(0)
                .paragraphs()
                .get(0)
                .content()
                .get(0);
    }

    /** The same from a short form, in which a bare word is a token and stands on a line of its own, as each tag does. */
    static Inline.Formula sketch(String sketch) {
        StringBuilder markup = new StringBuilder();
        boolean inToken = false;
        for (String piece :
                PIECE.matcher(sketch).results().map(MatchResult::group).toList()) {
            boolean tag = piece.matches("<[a-z/].*");
            String name = piece.matches("[0-9].*") ? "mn" : piece.matches("\\p{L}.*") ? "mi" : "mo";
            markup.append(tag || inToken ? piece : "<" + name + ">" + piece + "</" + name + ">")
                    .append('\n');
            inToken = tag ? piece.matches("<(mi|mn|mo|mtext|annotation)>") : inToken;
        }
        return formula(markup.toString());
    }

    /** A formula in {@code latex} or {@code typed} notation that starts at line 2, column 1, after some earlier ones. */
    static Inline.Formula source(String notation, String text, String... earlier) {
        Position at = new Position("page", 2, 1);
        List<Markup> children = new ArrayList<>();
        if (earlier.length > 0) {
            List<Markup> formulas =
                    Stream.of(earlier).map(tex -> source(notation, tex).math()).toList();
            children.add(new Markup("preamble", Map.of(), "", formulas, at));
        }
        children.add(new Markup("#text", Map.of(), text, List.of(), at));
        return new Inline.Formula(new Markup(notation, Map.of(), "", children, at), true, Optional.empty());
    }

    /** A table from rows that semicolons part and cells that exclamation marks part. */
    static String table(String rows) {
        return "<mtable><mtr><mtd>" + rows.replace("!", "</mtd><mtd>").replace(" ; ", "</mtd></mtr><mtr><mtd>")
                + "</mtd></mtr></mtable>";
    }

    static Expr typed(String text) {
        return Parser.parse(text, AT);
    }

    static String refusal(Runnable action) {
        Refusal refusal = catchThrowableOfType(Refusal.class, action::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.diagnostic().toString();
    }

    static String tree(Expr expr) {
        if (expr instanceof Name name) {
            return name.text();
        } else if (expr instanceof Literal literal) {
            return literal.value().toPlainString();
        }
        return expr.children().stream().map(Formulas::tree).collect(joining(" ", label(expr) + "(", ")"));
    }

    private static String label(Expr expr) {
        if (expr instanceof Unary unary) {
            return unary.operator().name();
        } else if (expr instanceof Binary binary) {
            return binary.operator().name();
        } else if (expr instanceof Brackets brackets) {
            return brackets.square() ? "Square" : "Round";
        } else if (expr instanceof Matrix matrix) {
            return "Matrix" + matrix.rows().size() + "x" + matrix.rows().get(0).size();
        } else if (expr instanceof Relation relation) {
            return relation.comparisons().stream().map(Comparison::name).collect(joining(","));
        }
        return expr instanceof Juxtaposition ? "Jux" : expr.getClass().getSimpleName();
    }
}
