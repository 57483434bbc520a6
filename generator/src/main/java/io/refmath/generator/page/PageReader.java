package io.refmath.generator.page;

import io.refmath.generator.page.format.Format;
import io.refmath.generator.page.lookup.SpecFile;
import io.refmath.generator.page.source.SourceText;
import java.nio.file.Path;

/** Reads a reference page or a document. Its content decides the format, except that Markdown is known by its extension. Nothing that it refers to is ever opened. */
public final class PageReader {
    private PageReader() {}

    /** Reads a file, whose path as given becomes the file name in its positions. */
    public static Page read(Path file) {
        return Format.read(SpecFile.of(file).source());
    }

    /** Reads the content of a file that diagnostics will call {@code file}. */
    public static Page read(String file, byte[] bytes) {
        return Format.read(new SourceText(file, bytes));
    }
}
