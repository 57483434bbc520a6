package io.refmath.generator.model.prose;

import io.refmath.generator.page.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins an expression that a page marks up word by word into one piece of inline code. In "This is computed as
 * <i>x</i> - <b>floor</b>(<i>x</i>)." the markup holds only the names, and the operators are plain text.
 */
final class InlineCode {
    private static final Pattern LEAD =
            Pattern.compile("(?is)(.*\\b(?:calculated|computed|evaluated) as:?\\s+)([-(\\d\\s.*/+]*+)");
    private static final Pattern OPERATORS = Pattern.compile("[-+*/(),\\[\\]\\d\\s.]*+");

    /** The last operators, and the full stop that ends their sentence. */
    private static final Pattern ENDING = Pattern.compile("(?s)([-+*/(),\\[\\]\\d\\s.]*?)(\\.(?:\\s+\\p{Lu}.*|\\s*))");

    private InlineCode() {}

    static List<Inline> join(List<Inline> content) {
        List<Inline> joined = new ArrayList<>(content);
        for (int i = 0; i < joined.size() - 1; i++) {
            if (joined.get(i) instanceof Inline.Text text && joined.get(i + 1) instanceof Inline.Marked) {
                Matcher lead = LEAD.matcher(text.text());
                if (lead.matches()) {
                    join(joined, i, lead);
                }
            }
        }
        return joined;
    }

    /** Joins the pieces after the lead, if they are names and operators up to the end of the sentence. */
    private static void join(List<Inline> content, int first, Matcher lead) {
        StringBuilder code = new StringBuilder(lead.group(2));
        for (int i = first + 1; i < content.size(); i++) {
            Inline piece = content.get(i);
            if (piece instanceof Inline.Marked name) {
                code.append(name.text());
                continue;
            }
            if (!(piece instanceof Inline.Text text)) {
                return;
            }
            Matcher ending = ENDING.matcher(text.text());
            if (ending.matches()) {
                List<Inline> pieces = List.of(
                        new Inline.Text(lead.group(1), content.get(first).at()),
                        new Inline.Marked(
                                Inline.Role.CODE,
                                code + ending.group(1),
                                content.get(first + 1).at()),
                        new Inline.Text(ending.group(2), text.at()));
                content.subList(first, i + 1).clear();
                content.addAll(first, pieces);
                return;
            } else if (!OPERATORS.matcher(text.text()).matches()) {
                return;
            }
            code.append(text.text());
        }
    }
}
