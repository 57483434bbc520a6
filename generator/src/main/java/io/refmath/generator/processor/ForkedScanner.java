package io.refmath.generator.processor;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.refmath.annotation.Bindings;
import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.diagnostic.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs {@link BindingScanner} on another JDK. The javac of the build's own JVM can read neither the syntax nor the class
 * files of a newer toolchain.
 */
public final class ForkedScanner {
    private ForkedScanner() {}

    /** The answer in place of a {@link ScanResult} when the scan was refused. */
    record Refused(List<Diagnostic> diagnostics) {}

    /** Scans in a new process of the JDK whose home is {@code jdk}, which must be Java 17 or later. */
    public static ScanResult scan(Path jdk, ScanRequest request) throws IOException {
        Path exchange = Files.createTempFile("refmath-scan", ".ser");
        try {
            RecordFile.write(exchange, request);
            run(jdk, exchange);
            Object answer = RecordFile.read(exchange);
            if (answer instanceof Refused refused) {
                throw new Refusal(refused.diagnostics());
            }
            return (ScanResult) answer;
        } finally {
            Files.delete(exchange);
        }
    }

    /** The other process: replaces the request in the file that it is given by the answer. */
    public static void main(String[] arguments) throws IOException {
        Path exchange = Path.of(arguments[0]);
        try {
            RecordFile.write(exchange, BindingScanner.scan((ScanRequest) RecordFile.read(exchange)));
        } catch (Refusal refusal) {
            RecordFile.write(exchange, new Refused(refusal.diagnostics()));
        }
    }

    /** The jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(requireNonNull(type.getProtectionDomain().getCodeSource())
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException malformed) {
            throw new IllegalStateException(malformed);
        }
    }

    private static void run(Path jdk, Path exchange) throws IOException {
        String classPath = Stream.of(ForkedScanner.class, Bindings.class)
                .map(type -> locationOf(type).toString())
                .collect(joining(File.pathSeparator));
        Process process = new ProcessBuilder(
                        jdk.resolve("bin").resolve("java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        ForkedScanner.class.getName(),
                        exchange.toString())
                .redirectErrorStream(true)
                .start();
        try {
            String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (process.waitFor() != 0) {
                throw new Refusal(
                        Position.of(jdk.toString()),
                        Code.BAD_BINDING,
                        "this JDK failed to read the bindings ("
                                + output.lines().limit(3).collect(joining(" ")) + ")",
                        "check that the toolchain is a whole JDK, or run the build on it");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while reading bindings");
        } finally {
            process.destroy();
        }
    }
}
