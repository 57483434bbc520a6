package io.refmath.generator.emit.template;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Makes a page's text safe to stand in Javadoc or HTML as text, and as nothing else. */
public final class Escapes {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private Escapes() {}

    public static String html(String text) {
        return CONTROL.matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** As for HTML, and also keeps the text from ending the comment, starting a tag, or spelling a Unicode escape that would do either. */
    public static String javadoc(String text) {
        StringBuilder safe = new StringBuilder();
        String markup =
                html(text).replace("&quot;", "\"").replace("*/", "*&#47;").replace("/*", "&#47;*");
        markup.chars().forEach(c -> {
            if (c == '×' || c == '·') {
                safe.append(c == '×' ? "&times;" : "&middot;");
            } else if (c == '@' || c == '\\' || isEntityOnEveryJdk(c)) {
                safe.append("&#").append(c).append(';');
            } else {
                safe.append((char) c);
            }
        });
        return safe.toString();
    }

    /** Text for after {@code //}. It has no line break, and no backslash that could spell one. */
    public static String lineComment(String text) {
        return CONTROL.matcher(text).replaceAll(" ").replace('\n', ' ').replace("\\", "");
    }

    /** Java source with Unicode escapes for all that is not ASCII, so that it compiles under any encoding. */
    public static String ascii(String source) {
        StringBuilder out = new StringBuilder(source.length());
        int copied = 0;
        for (int i = 0; i < source.length(); i++) {
            if (source.charAt(i) >= 0x7f) {
                out.append(source, copied, i)
                        .append("\\u")
                        .append(HexFormat.of().toHexDigits(source.charAt(i)));
                copied = i + 1;
            }
        }
        return out.append(source.substring(copied)).toString();
    }

    /** doclint rejects an entity that its JDK's Unicode lacks. Other characters become Unicode escapes. */
    private static boolean isEntityOnEveryJdk(int c) {
        return (c >= 0xa0 && c <= 0x377)
                || (c >= 0x3a3 && c <= 0x4ff)
                || (c >= 0x2010 && c <= 0x2064)
                || (c >= 0x2190 && c <= 0x23ff);
    }
}
