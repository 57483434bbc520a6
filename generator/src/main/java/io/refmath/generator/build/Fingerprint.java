package io.refmath.generator.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A 64-bit checksum for detecting changes in content. It is not cryptographic.
 *
 * <p>It concatenates CRC-32 and CRC-32C, whose polynomials share no factor. Both are fast in a JVM that has just
 * started, whereas SHA-256 is slow until the JIT has compiled it.
 */
final class Fingerprint {
    private static final long UNREADABLE = -1;

    private final Checksum high = new CRC32();
    private final Checksum low = new CRC32C();
    private final byte[] buffer = new byte[1 << 14];

    static String of(String text) {
        return new Fingerprint().text(text).finish();
    }

    Fingerprint text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        add(bytes, bytes.length);
        return number(bytes.length);
    }

    /** Adds a file's bytes, or a marker if it is unreadable. That becomes an error only if a binding needs the file. */
    Fingerprint file(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            long length = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                add(buffer, count);
                length += count;
            }
            return number(length);
        } catch (IOException unreadable) {
            return number(UNREADABLE);
        }
    }

    /** Adds the files below {@code prefix} in a class folder or jar. A jar's index has their CRCs, so nothing is unzipped. */
    Fingerprint archive(Path archive, String prefix) throws IOException {
        if (Files.isRegularFile(archive)) {
            return jar(archive, prefix);
        }
        Path folder = archive.resolve(prefix);
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(Files::isRegularFile)
                        .sorted()
                        .forEach(file -> text(file.toString()).file(file));
            }
        }
        return this;
    }

    private Fingerprint jar(Path jar, String prefix) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            // A jar with no such entry must not affect the fingerprint, so its name is added only at the first one.
            boolean named = false;
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                ZipEntry entry = entries.nextElement();
                if (entry.getName().startsWith(prefix)) {
                    if (!named) {
                        text(jar.toString());
                        named = true;
                    }
                    text(entry.getName()).number(entry.getSize() << Integer.SIZE | entry.getCrc());
                }
            }
            return this;
        } catch (IOException notAJar) {
            return file(jar);
        }
    }

    private Fingerprint number(long number) {
        add(ByteBuffer.allocate(Long.BYTES).putLong(number).array(), Long.BYTES);
        return this;
    }

    private void add(byte[] bytes, int count) {
        high.update(bytes, 0, count);
        low.update(bytes, 0, count);
    }

    String finish() {
        return HexFormat.of().toHexDigits(high.getValue() << Integer.SIZE | low.getValue());
    }
}
