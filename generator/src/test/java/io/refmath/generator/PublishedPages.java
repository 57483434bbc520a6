package io.refmath.generator;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The folders of published pages and data, which are other people's work and so not in the repository. */
public final class PublishedPages {
    private PublishedPages() {}

    /** A file or folder among the pages. Without them the calling test is skipped, or fails if pages are required. */
    public static Path resolve(String relative) {
        return folder("published pages", "refmath.pages", "../../shared/pages").resolve(relative);
    }

    /** The folder of NIST's nonlinear regression problems, which is skipped or required as the pages are. */
    public static Path nist() {
        return folder("NIST data", "refmath.nist", "../../shared/numbers/nist");
    }

    private static Path folder(String contents, String property, String fallback) {
        Path root =
                Path.of(System.getProperty(property, fallback)).toAbsolutePath().normalize();
        if (!Files.isDirectory(root)) {
            String reason = "no " + contents + " in " + root + "; name their folder with -D" + property + "=DIR";
            if (Boolean.getBoolean("refmath.pages.required")) {
                throw new AssertionError(reason);
            }
            System.err.println("Skipped: " + reason);
            Assumptions.abort(reason);
        }
        return root;
    }
}
