package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.model.errata.Errata;
import io.refmath.generator.model.statement.Declaration;
import io.refmath.generator.model.statement.GenericTypes;
import io.refmath.generator.model.statement.ParsedPage;
import io.refmath.generator.page.Library;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.SpecPath;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pages and errata on a spec path, each read and parsed once. */
public final class PageRepository {
    private record Key(Position page, Set<String> declared, GenericTypes types) {}

    private final Library library;
    private final Map<Key, ParsedPage> parsed = new HashMap<>();
    private @Nullable Errata errata;

    public PageRepository(SpecPath specs) {
        this.library = new Library(specs);
    }

    public Library library() {
        return library;
    }

    Errata errata() {
        if (errata == null) {
            errata = new Errata(library.errata());
        }
        return errata;
    }

    /** A page's statements, given the names that a binding declares besides the page's own. */
    ParsedPage parse(Page page, Set<String> declared) {
        return parse(page, declared, GenericTypes.NONE);
    }

    ParsedPage parse(Page page, Set<String> declared, GenericTypes types) {
        return parsed.computeIfAbsent(
                new Key(page.at(), declared, types), key -> new ParsedPage(page, declared, types));
    }

    Declaration declaration(ParsedPage page) {
        return Declaration.of(page, errata().factsOf(page.page).shapes());
    }
}
