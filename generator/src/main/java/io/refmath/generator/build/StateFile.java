package io.refmath.generator.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.emit.Summary;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Keeps a {@link BuildState} between builds: a line with the format and a checksum, then one URL-encoded value a line.
 *
 * @param base output paths are stored relative to this, so that a copy of a project never touches the original's files
 */
record StateFile(Path path, Path base) {
    private static final String FORMAT = "refmath-state-1";

    /** The stored state, or none if the file is missing, damaged or in another format. */
    BuildState load() {
        try {
            String[] parts = Files.readString(path).split("\n", 2);
            return parts.length == 2 && parts[0].equals(heading(parts[1]))
                    ? new Reader(parts[1].lines().iterator()).state()
                    : BuildState.NONE;
        } catch (IOException | IllegalArgumentException unusable) {
            return BuildState.NONE;
        }
    }

    void store(BuildState state) {
        String body = new Writer().state(state);
        new AtomicFile(path).write((heading(body) + "\n" + body).getBytes(UTF_8));
    }

    private static String heading(String body) {
        return FORMAT + " " + Fingerprint.of(body);
    }

    private final class Writer {
        private final StringBuilder lines = new StringBuilder();

        String state(BuildState state) {
            value(state.fingerprint());
            value(state.selfContained());
            list(state.outputs(), this::output);
            list(new TreeSet<>(state.declared()), this::value);
            list(state.warnings(), this::warning);
            return lines.toString();
        }

        private void output(BuildState.Output output) {
            value(output.file().startsWith(base) ? base.relativize(output.file()) : output.file());
            value(output.fingerprint());
            list(output.summaries(), this::summary);
        }

        private void summary(Summary summary) {
            value(summary.name());
            List.of(summary.pages(), summary.signatures(), summary.equations(), summary.prose(), summary.errata())
                    .forEach(texts -> list(texts, this::value));
        }

        private void warning(Diagnostic warning) {
            Position at = warning.at();
            List.of(at.file(), at.line(), at.column(), warning.code(), warning.message(), warning.remedy())
                    .forEach(this::value);
        }

        private <T> void list(Collection<T> items, Consumer<T> item) {
            value(items.size());
            items.forEach(item);
        }

        private void value(Object value) {
            lines.append(URLEncoder.encode(value.toString(), UTF_8)).append('\n');
        }
    }

    private final class Reader {
        private final Iterator<String> lines;

        Reader(Iterator<String> lines) {
            this.lines = lines;
        }

        BuildState state() {
            return new BuildState(
                    text(), Boolean.parseBoolean(text()), list(this::output), Set.copyOf(texts()), list(this::warning));
        }

        private BuildState.Output output() {
            return new BuildState.Output(base.resolve(text()), text(), list(this::summary));
        }

        private Summary summary() {
            return new Summary(text(), texts(), texts(), texts(), texts(), texts());
        }

        private Diagnostic warning() {
            return Diagnostic.warning(new Position(text(), number(), number()), Code.valueOf(text()), text(), text());
        }

        private <T> List<T> list(Supplier<T> item) {
            List<T> items = new ArrayList<>();
            for (int left = number(); left > 0; left--) {
                items.add(item.get());
            }
            return items;
        }

        private List<String> texts() {
            return list(this::text);
        }

        private int number() {
            return Integer.parseInt(text());
        }

        private String text() {
            return URLDecoder.decode(lines.next(), UTF_8);
        }
    }
}
