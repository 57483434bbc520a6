package io.refmath.generator.page.lookup;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.diagnostic.Spelling;
import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.Prototype;
import io.refmath.generator.page.format.PageHeader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages of one directory, of one jar, or bundled with refmath, by name. Two of one name are an error. */
public final class PageIndex {
    /** The suffix by which C libraries name the variant of a function for an argument type, such as {@code 3fv}. */
    private static final Pattern TYPE_SUFFIX = Pattern.compile("[0-9]?(?:u?[bsi]|[fdx])v?");

    private static final int MAX_TYPE_SUFFIX = 4;

    private final Supplier<List<SpecFile>> listing;
    private @Nullable List<SpecFile> files;
    private final List<IndexedFile> indexed = new ArrayList<>();
    private final Map<String, List<IndexedFile>> byWord = new HashMap<>();
    private final Map<String, List<IndexedFile>> byStem = new HashMap<>();

    public PageIndex(Supplier<List<SpecFile>> listing) {
        this.listing = listing;
    }

    public List<SpecFile> files() {
        if (files == null) {
            files = listing.get();
        }
        return files;
    }

    /**
     * The page with this name. Reference pages take precedence over documents, and among each a page's main name takes
     * precedence over another page's other names.
     */
    public Optional<Page> find(String name) {
        List<IndexedFile> mentioning = mentioning(name);
        List<IndexedFile> namedAlike = byStem.getOrDefault(name, List.of());
        Optional<Page> reference = named(name, pages(mentioning.stream().filter(file -> !file.isDocument())));
        if (reference.isPresent()) {
            checkReadable(namedAlike.stream().filter(file -> !file.isDocument()).toList(), true);
            return reference;
        }
        Optional<Page> found = named(name, pages(namedAlike.stream().filter(IndexedFile::isDocument)));
        checkReadable(namedAlike, found.isPresent());
        found = found.or(() -> named(name, documentsWithMaths(mentioning)));
        if (found.isEmpty()) {
            checkReadable(
                    mentioning.stream()
                            .filter(file -> file.header().declaredNames().contains(name))
                            .toList(),
                    true);
        }
        return found;
    }

    /** The page with this name, or else the one with a prototype of this name. */
    public Optional<Page> findFunction(String function) {
        Predicate<Prototype> wanted = prototype -> prototype.name().equals(function);
        Optional<Page> found = find(function)
                .or(() -> pages(mentioning(function).stream().filter(file -> !file.isDocument())).stream()
                        .filter(page -> page.prototypes().stream().anyMatch(wanted))
                        .findFirst())
                // A document about several functions is not the page of any one of them.
                .or(() -> documentsWithMaths(mentioning(function)).stream()
                        .filter(page -> page.prototypes().stream().anyMatch(wanted))
                        .filter(page -> function.startsWith(page.name())
                                || page.prototypes().stream().allMatch(wanted))
                        .findFirst());
        // A file that cannot be read may be the page: foo.xml, say, for the function foo3fv.
        for (int end = Math.max(1, function.length() - MAX_TYPE_SUFFIX);
                found.isEmpty() && end < function.length();
                end++) {
            if (TYPE_SUFFIX.matcher(function.substring(end)).matches()) {
                checkReadable(byStem.getOrDefault(function.substring(0, end), List.of()), false);
            }
        }
        return found;
    }

    /** The names of the pages whose declared name or file name is close to a misspelt name. */
    public List<String> namesNear(String wrong) {
        index();
        Predicate<String> near =
                name -> !Spelling.suggest(wrong, List.of(name), "").isEmpty();
        return indexed.stream()
                .filter(file -> near.test(file.stem())
                        || file.header().declaredNames().stream().anyMatch(near))
                .flatMap(file -> file.page().stream())
                .flatMap(page -> page.refnames().stream())
                .toList();
    }

    private static Optional<Page> named(String name, List<Page> pages) {
        return unique(name, pages, page -> page.name().equals(name))
                .or(() -> unique(name, pages, page -> page.refnames().contains(name)));
    }

    private static List<Page> pages(Stream<IndexedFile> files) {
        return files.flatMap(file -> file.page().stream()).toList();
    }

    /** Notes that have a page's name as their title, and no formula or listing, do not hide that page. */
    private static List<Page> documentsWithMaths(List<IndexedFile> files) {
        return pages(files.stream().filter(IndexedFile::isDocument)).stream()
                .filter(page -> page.sections().stream()
                        .flatMap(section -> section.paragraphs().stream())
                        .flatMap(paragraph -> paragraph.content().stream())
                        .anyMatch(piece -> piece instanceof Inline.Formula || piece instanceof Inline.Listing))
                .toList();
    }

    /** The files whose headers have the first word of a name. Only these need to be parsed. */
    private List<IndexedFile> mentioning(String name) {
        index();
        Set<String> words = PageHeader.words(name);
        return words.isEmpty()
                ? List.of()
                : byWord.getOrDefault(words.iterator().next(), List.of());
    }

    private void index() {
        if (!indexed.isEmpty()) {
            return;
        }
        files().stream().filter(file -> !file.isErrata()).map(IndexedFile::new).forEach(indexed::add);
        for (IndexedFile file : indexed) {
            byStem.computeIfAbsent(file.stem(), stem -> new ArrayList<>()).add(file);
            for (String word :
                    file.isReadme() ? Set.<String>of() : file.header().words()) {
                byWord.computeIfAbsent(word, key -> new ArrayList<>()).add(file);
            }
        }
    }

    private static Optional<Page> unique(String refname, List<Page> pages, Predicate<Page> test) {
        List<Page> matches = pages.stream().filter(test).toList();
        if (matches.size() > 1) {
            throw new Refusal(
                    matches.get(1).at(),
                    Code.DUPLICATE_PAGE,
                    "both " + matches.get(0).at().file() + " and "
                            + matches.get(1).at().file() + " are the page " + refname,
                    "remove or exclude one of them");
        }
        return matches.stream().findFirst();
    }

    /**
     * Throws the error of the first file that cannot be read.
     *
     * @param skipOtherKinds whether to ignore files that are no pages at all, such as a picture or a troff copy
     */
    private static void checkReadable(List<IndexedFile> files, boolean skipOtherKinds) {
        for (IndexedFile file : files) {
            Optional<Refusal> refusal = file.refusal().filter(cause -> !(skipOtherKinds && isOtherKindOfFile(cause)));
            if (refusal.isPresent()) {
                throw refusal.get();
            }
        }
    }

    private static boolean isOtherKindOfFile(Refusal refusal) {
        return refusal.diagnostic().code() == Code.NOT_A_PAGE
                || refusal.diagnostic().code() == Code.UNSUPPORTED_FORMAT;
    }
}
