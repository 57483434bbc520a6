package io.refmath.generator.processor;

import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** A snapshot of a source file. */
public record SourceFile(Path path, String text) {
    private static final Pattern USE = Pattern.compile("@\\s*[\\w.\\s]{0,80}?\\bBind(ings)?\\b");
    private static final Pattern OUR_PACKAGE =
            Pattern.compile("\\bio\\s*\\.\\s*refmath\\s*\\.\\s*(annotation|specs)\\b");
    private static final Pattern DECLARATION = Pattern.compile("@\\s*interface\\s+Bind(ings)?\\b");
    private static final Pattern IMPORT_FORGOTTEN =
            Pattern.compile("@Bindings\\s*\\(\\s*name\\b[^;]*@Bind\\s*\\(\\s*page\\b");

    /**
     * Whether the file may hold a binding. This is decided without parsing, so it holds at any language level.
     *
     * <p>A binding needs the annotation's name and its package's name in the code. Two other kinds of file count too:
     * one that has a binding's form but lacks the import, so that the mistake is reported, and one that declares an
     * annotation of the same name, which may hide ours.
     */
    public boolean mayHoldBindings() {
        if (!text.contains("Bind") && !text.contains("\\u")) {
            return false;
        }
        String unescaped = CodeMask.unescape(text);
        if (!unescaped.contains("refmath")
                && !unescaped.contains("@Bindings")
                && !unescaped.contains("interface Bind")) {
            return false;
        }
        String code = CodeMask.blankCommentsAndLiterals(unescaped);
        return (OUR_PACKAGE.matcher(code).find() && USE.matcher(code).find())
                || IMPORT_FORGOTTEN.matcher(code).find()
                || DECLARATION.matcher(code).find();
    }

    JavaFileObject forJavac() {
        return new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getName() {
                return path.toString();
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }
}
