package io.refmath.generator.page.docbook;

import io.refmath.generator.page.Page;
import io.refmath.generator.page.document.DocumentAssembler;
import io.refmath.generator.page.markup.BlockReader;
import io.refmath.generator.page.source.SourceText;

/** Reads a DocBook article, chapter or book, or a fragment made of sections and paragraphs. */
public final class ArticleReader {
    private ArticleReader() {}

    /** Reads the document whose first element starts at this offset. */
    public static Page read(SourceText source, int start) {
        return DocumentAssembler.assemble(source, BlockReader.docBook(source, start));
    }
}
