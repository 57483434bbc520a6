package io.refmath.generator.page.sphinx;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Inline.Role;
import io.refmath.generator.page.content.Formulas;
import io.refmath.generator.page.content.ParagraphBuilder;
import io.refmath.generator.page.markup.MathMlReader;
import io.refmath.generator.page.source.MappedText;
import io.refmath.generator.page.source.SourceText;
import io.refmath.generator.page.source.Whitespace;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the text of a paragraph in reStructuredText: roles, emphasis, literals and substitutions. */
final class RstInlineReader {
    private static final Pattern MARKUP = Pattern.compile(":(?<role>[\\w:-]{1,40}):`(?<content>[^`]*+)(?<closed>`)?"
            + "|``(?<literal>[^`]++)``"
            + "|(?<![\\w*])\\*{1,2}+(?![\\s*])(?<emphasis>[^*|:]{1,200}+)(?<!\\s)\\*{1,2}+"
            + "|`(?<interpreted>[^`]{1,200}+)`_{0,2}"
            + "|(?<![\\w|])\\|(?!\\s)(?<substitution>[\\w .-]{1,100}+)(?<!\\s)\\|(?![\\p{Alnum}|])");

    /** Sphinx defines these itself, and a short name between bars is more likely an absolute value. */
    private static final Pattern NEEDS_NO_DEFINITION = Pattern.compile("version|release|today|..?|.* .*");

    private final SourceText source;
    private final Map<String, Inline> substitutions = new HashMap<>();

    RstInlineReader(SourceText source) {
        this.source = source;
    }

    /** Defines a substitution by the text between two offsets. */
    void define(String name, int start, int end) {
        String text = source.text();
        int first = Math.min(Whitespace.skip(text, start), end);
        Matcher role = MARKUP.matcher(text).region(first, end);
        boolean isRole = role.lookingAt() && role.group("role") != null;
        if (!isRole && (first == end || text.charAt(first) == ':') && Whitespace.skip(text, end) == text.length()) {
            throw source.truncated("it ends inside the definition of |" + name + "|");
        }
        Inline piece = isRole
                ? role(role)
                : new Inline.Marked(
                        Role.EMPHASIS,
                        Whitespace.collapse(source.text().substring(start, end)),
                        source.position(start));
        if (substitutions.put(name, piece) != null) {
            throw new Refusal(
                    source.position(start),
                    Code.MALFORMED_MARKUP,
                    "|" + name + "| is defined twice",
                    "remove one definition");
        }
    }

    void define(String name, Inline.Formula formula) {
        substitutions.put(name, formula);
    }

    /** Adds the text between two offsets to the current paragraph. */
    void read(int start, int end, ParagraphBuilder paragraphs) {
        String text = source.text();
        Matcher markup = MARKUP.matcher(text).region(start, end);
        int first = Whitespace.skip(text, start);
        int from = start;
        while (markup.find()) {
            paragraphs.text(text.substring(from, markup.start()), from);
            source.countNode(markup.start());
            Inline piece = piece(markup);
            if (piece instanceof Inline.Formula formula && markup.start() == first && markup.end() == end) {
                paragraphs.add(new Inline.Formula(formula.math(), true, formula.damage()));
            } else if (piece instanceof Inline.Text words) {
                paragraphs.text(words.text(), markup.start());
            } else {
                paragraphs.add(piece);
            }
            from = markup.end();
        }
        paragraphs.text(text.substring(from, end), from);
    }

    private Inline piece(Matcher markup) {
        Position at = source.position(markup.start());
        String name = markup.group("substitution");
        if (markup.group("role") != null) {
            return role(markup);
        } else if (name == null) {
            Role role = markup.group("literal") != null ? Role.CODE : Role.EMPHASIS;
            return new Inline.Marked(
                    role, Whitespace.collapse(markup.group().replaceAll("^[*`]++|[*`]++_{0,2}$", "")), at);
        }
        Inline piece = substitutions.get(name);
        if (piece == null && !NEEDS_NO_DEFINITION.matcher(name).matches()) {
            throw new Refusal(
                    at,
                    Code.TRUNCATED_PAGE,
                    markup.group() + " is never defined, so the page is cut off or relies on another file",
                    "use the whole page, with the definitions at its end");
        }
        return piece == null ? new Inline.Text(markup.group(), at) : piece;
    }

    private Inline role(Matcher role) {
        String name = role.group("role");
        Position at = source.position(role.start());
        if (role.group("closed") == null
                && Whitespace.skip(source.text(), role.end()) == source.text().length()) {
            throw source.truncated("it ends inside the :" + name + ": role from line " + at.line());
        }
        if (name.equals("math")) {
            return Formulas.latex(
                    source, MappedText.of(role.group("content"), role.start("content")), false, role.start());
        } else if (name.equals("mml") || role.group("content").stripLeading().startsWith("<math")) {
            return MathMlReader.read(source, role.start("content"), role.end("content"));
        }
        return new Inline.Marked(
                name.endsWith("func") ? Role.FUNCTION : Role.CODE, Whitespace.collapse(role.group("content")), at);
    }
}
