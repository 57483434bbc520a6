package io.refmath.generator.page.lookup;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.page.source.Decoder;
import io.refmath.generator.page.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file in a folder, in an archive or on the class path.
 *
 * @param file the name that diagnostics give it
 */
public record SpecFile(String file, Content content) {
    /** Reads the file, up to one byte past the size limit. */
    public interface Content {
        byte[] read() throws IOException;
    }

    public static SpecFile of(Path path) {
        return new SpecFile(path.toString(), () -> readBounded(Files.newInputStream(path)));
    }

    /** Reads up to one byte past the size limit, and closes the stream. */
    static byte[] readBounded(InputStream stream) throws IOException {
        try (stream) {
            return stream.readNBytes(Limits.FILE_BYTES + 1);
        }
    }

    static Refusal unreadable(String file, Exception cause) {
        String reason = cause instanceof NoSuchFileException
                ? "it does not exist"
                : cause instanceof AccessDeniedException ? "access is denied" : String.valueOf(cause.getMessage());
        return new Refusal(
                Position.of(file),
                Code.UNREADABLE_FILE,
                "the file cannot be read: " + reason,
                "check its path and permissions");
    }

    byte[] bytes() {
        try {
            return content.read();
        } catch (IOException cause) {
            throw unreadable(file, cause);
        }
    }

    public SourceText source() {
        return new SourceText(file, bytes());
    }

    public String text() {
        return Decoder.decode(file, bytes()).text();
    }

    /** The file's name without the folder and the last extension. */
    String stem() {
        return SourceText.stem(file);
    }

    public boolean isErrata() {
        return file.endsWith(".errata");
    }
}
