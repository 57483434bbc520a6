package io.refmath.generator.page.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes bytes to text. The bytes themselves take precedence over a declared encoding, because editors often re-encode
 * a file and leave its declaration unchanged.
 */
public final class Decoder {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARATION = Pattern.compile(
            "(?i)(?:<\\?xml[^>]{0,100}encoding|<meta[^>]{0,100}charset)\\s*=\\s*[\"']?([a-z0-9][\\w.:-]*)");
    private static final Pattern UNICODE_OR_ASCII = Pattern.compile("(?i)utf-?(8|16|32).*|(us-)?ascii");
    private static final Pattern LATIN_1 = Pattern.compile("(?i)iso.8859.1|latin-?1");
    private static final int HEAD_BYTES = 4096;

    /** The only non-ASCII characters that a formula may hold when Windows-1252 is a guess. */
    private static final String WINDOWS_1252_MATHS = "×·÷±¹²³°µ¯ˆ˜–’•…\u00a0";

    /** A text, with the offsets of the characters whose bytes could not be decoded with confidence. */
    public record Decoded(String text, BitSet undecodable) {}

    private Decoder() {}

    public static Decoded decode(String file, byte[] bytes) {
        if (bytes.length > Limits.FILE_BYTES) {
            throw new Refusal(
                    Position.of(file),
                    Code.LIMIT_EXCEEDED,
                    "the file is larger than " + (Limits.FILE_BYTES >> 20) + " MiB",
                    "keep one page in a file, without embedded data");
        }
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return decode(bytes, 3, UTF_8);
        } else if (head.startsWith("\u00ff\u00fe")) {
            return decode(bytes, 2, UTF_16LE);
        } else if (head.startsWith("\u00fe\u00ff")) {
            return decode(bytes, 2, UTF_16BE);
        } else if (isMostlyZero(head, 1)) {
            return decode(bytes, 0, UTF_16LE);
        } else if (isMostlyZero(head, 0)) {
            return decode(bytes, 0, UTF_16BE);
        }
        String text = new String(bytes, UTF_8);
        Decoded utf8 = text.indexOf('\ufffd') < 0 ? new Decoded(text, new BitSet()) : decode(bytes, 0, UTF_8);
        return utf8.undecodable().isEmpty() ? utf8 : decodeInvalidUtf8(file, bytes, head, utf8);
    }

    private static Decoded decodeInvalidUtf8(String file, byte[] bytes, String head, Decoded utf8) {
        Matcher declared = DECLARATION.matcher(head);
        if (declared.find() && !UNICODE_OR_ASCII.matcher(declared.group(1)).matches()) {
            return decode(bytes, 0, charset(file, declared.group(1)));
        }
        long beyondAscii =
                utf8.text().chars().filter(character -> character > 0x7f).count();
        if (beyondAscii >= 2L * utf8.undecodable().cardinality()) {
            return utf8;
        }
        Decoded guess = decode(bytes, 0, WINDOWS_1252);
        for (int i = 0; i < guess.text().length(); i++) {
            char character = guess.text().charAt(i);
            if (character > 0x7f && WINDOWS_1252_MATHS.indexOf(character) < 0) {
                guess.undecodable().set(i);
            }
        }
        return guess;
    }

    private static Charset charset(String file, String name) {
        if (!Charset.isSupported(name)) {
            throw new Refusal(
                    Position.of(file),
                    Code.BAD_ENCODING,
                    "the encoding " + name + " is unknown",
                    "save the file as UTF-8");
        }
        return LATIN_1.matcher(name).matches() ? WINDOWS_1252 : Charset.forName(name);
    }

    /** Whether most even or odd bytes are zero, as they are in UTF-16 with no byte order mark. */
    private static boolean isMostlyZero(String head, int parity) {
        if (head.indexOf(0) < 0) {
            return false;
        }
        int zeros = 0;
        for (int i = parity; i < head.length(); i += 2) {
            zeros += head.charAt(i) == 0 ? 1 : 0;
        }
        return zeros > head.length() / 4;
    }

    private static Decoded decode(byte[] bytes, int start, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()));
        BitSet undecodable = new BitSet();
        for (CoderResult result = decoder.decode(in, out, true);
                result.isError();
                result = decoder.decode(in, out, true)) {
            undecodable.set(out.position());
            out.put('\ufffd');
            in.position(in.position() + result.length());
        }
        return new Decoded(out.flip().toString(), undecodable);
    }
}
