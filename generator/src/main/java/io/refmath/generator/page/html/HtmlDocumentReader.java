package io.refmath.generator.page.html;

import io.refmath.generator.page.Page;
import io.refmath.generator.page.document.DocumentAssembler;
import io.refmath.generator.page.markup.BlockReader;
import io.refmath.generator.page.source.SourceText;

/** Reads any HTML that is not a reference page, whole or as a fragment. */
public final class HtmlDocumentReader {
    private HtmlDocumentReader() {}

    /** Reads the document whose first element starts at this offset. */
    public static Page read(SourceText source, int start) {
        return DocumentAssembler.assemble(source, BlockReader.html(source, start));
    }
}
