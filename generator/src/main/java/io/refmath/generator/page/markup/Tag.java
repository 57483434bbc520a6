package io.refmath.generator.page.markup;

/**
 * A tag as it is written, before any parser has repaired it.
 *
 * @param name with its prefix, in lower case
 * @param end the offset after it
 */
record Tag(Type type, String name, int start, int end) {
    enum Type {
        START,
        END,
        EMPTY,
        /** A comment, a CDATA section, a declaration or a processing instruction. */
        OPAQUE,
        /** Something that starts like a tag or a comment and does not end like one. */
        BROKEN
    }

    String localName() {
        return name.substring(name.indexOf(':') + 1);
    }

    boolean isMath() {
        return type != Type.BROKEN && localName().equals("math");
    }

    boolean opens() {
        return type == Type.START || type == Type.EMPTY;
    }

    @Override
    public String toString() {
        return (type == Type.END ? "</" : "<") + name + ">";
    }
}
