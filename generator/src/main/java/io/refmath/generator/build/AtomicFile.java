package io.refmath.generator.build;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file through a temporary one and a rename, so that a killed build leaves the old content or the new. */
record AtomicFile(Path path) {
    void write(byte[] content) {
        try {
            Files.createDirectories(path.resolve("..").normalize());
            try {
                Files.write(temporary(), content);
                Files.move(temporary(), path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary());
            }
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    void delete() {
        deleteTemporary();
        delete(path);
    }

    /** Deletes the temporary file that a killed build may have left. */
    void deleteTemporary() {
        delete(temporary());
    }

    private void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    private Path temporary() {
        return path.resolveSibling("." + path.getFileName() + ".refmath-draft");
    }

    private Refusal unwritable(IOException failure) {
        return new Refusal(
                Position.of(path.toString()),
                Code.UNWRITABLE_FILE,
                "writing failed (" + failure + ")",
                "check that its folder is one that the build may write to, and that the disk has room");
    }
}
