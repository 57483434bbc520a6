package io.refmath.generator.page.lookup;

import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.Page;
import io.refmath.generator.page.format.Format;
import io.refmath.generator.page.format.PageHeader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file that may be a page. Its header is read at once, and the rest is parsed only on demand. */
final class IndexedFile {
    private final SpecFile file;
    private PageHeader header = PageHeader.NONE;
    private @Nullable Page page;
    private @Nullable Refusal refusal;

    IndexedFile(SpecFile file) {
        this.file = file;
        try {
            header = PageHeader.of(file.source());
        } catch (Refusal unreadable) {
            refusal = unreadable;
        }
    }

    String stem() {
        return file.stem();
    }

    PageHeader header() {
        return header;
    }

    boolean isDocument() {
        return header.document();
    }

    /** Whether the file describes its folder, as a README does. It is a page only under its file's name. */
    boolean isReadme() {
        return isDocument() && stem().matches("(?i)(?:readme|changelog|changes|contributing|licen[cs]e|notice)\\b.*");
    }

    Optional<Page> page() {
        if (page == null && refusal == null) {
            try {
                page = Format.read(file.source());
            } catch (Refusal unreadable) {
                refusal = unreadable;
            }
        }
        return Optional.ofNullable(page);
    }

    /** Why the file cannot be read as a page. */
    Optional<Refusal> refusal() {
        return page().isPresent() ? Optional.empty() : Optional.ofNullable(refusal);
    }
}
