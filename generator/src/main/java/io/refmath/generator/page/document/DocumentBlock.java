package io.refmath.generator.page.document;

import io.refmath.generator.page.Inline;
import io.refmath.generator.page.Page.Heading;
import io.refmath.generator.page.Prototype;
import java.util.List;

/** A piece of the structure of a document. The reader of each document format produces a list of them. */
public sealed interface DocumentBlock {
    /** A paragraph. */
    record Text(List<Inline> content) implements DocumentBlock {}

    /** A heading. Inside a group, an item or a row, it applies only up to the end of that. */
    record Title(int level, Heading heading) implements DocumentBlock {
        /** The level of a title that names the document, as in front matter or HTML's {@code title}. */
        public static final int METADATA = 0;

        /** The level of the title of a single block. */
        public static final int DEEPEST = Integer.MAX_VALUE;
    }

    /** A list, a table, a code block, a quotation or an admonition. */
    record Group(List<DocumentBlock> blocks) implements DocumentBlock {}

    /** An item of a list. It has a term only in a definition list. */
    record Item(List<DocumentBlock> term, List<DocumentBlock> body) implements DocumentBlock {}

    /** A row of a table. */
    record Row(List<List<DocumentBlock>> cells, boolean header) implements DocumentBlock {}

    /** Prototypes that are declared without a body. */
    record Declarations(List<Prototype> prototypes) implements DocumentBlock {}

    /** The prototypes of the functions that the next listing defines. */
    record Definitions(List<Prototype> prototypes) implements DocumentBlock {}
}
