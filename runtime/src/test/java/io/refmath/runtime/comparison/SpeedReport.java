package io.refmath.runtime.comparison;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs races and prints a Markdown table.
 *
 * <pre>
 * SpeedReport "float (ortho|invert)," --short --add-modules=jdk.incubator.vector
 * </pre>
 *
 * The first argument is a pattern to find in the races' labels. The options are {@code --short}, {@code --forks=N},
 * {@code --millis=N}, {@code --java=PATH} and {@code --jmh}. Any other goes to the JVMs that run the races.
 */
public final class SpeedReport {
    private int forks = 3;
    private int millis = 1000;
    private boolean jmh;
    private String java =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private final List<String> jvmOptions = new ArrayList<>();

    private SpeedReport(List<String> options) {
        for (String option : options) {
            String[] parts = option.split("=", 2);
            switch (parts[0]) {
                case "--short" -> {
                    forks = 1;
                    millis = 250;
                }
                case "--forks" -> forks = Integer.parseInt(parts[1]);
                case "--millis" -> millis = Integer.parseInt(parts[1]);
                case "--java" -> java = parts[1];
                case "--jmh" -> jmh = true;
                default -> jvmOptions.add(option);
            }
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Pattern filter = Pattern.compile(args.length > 0 ? args[0] : "");
        List<Race> races = Race.all().stream()
                .filter(race -> filter.matcher(race.toString()).find())
                .toList();
        if (races.isEmpty()) {
            System.err.println("No race matches " + filter + ". The races are:");
            Race.all().forEach(race -> System.err.println("  " + race));
            System.exit(2);
        }
        new SpeedReport(Arrays.stream(args).skip(1).toList()).print(races);
    }

    private void print(List<Race> races) throws IOException, InterruptedException, RunnerException {
        System.out.print(new MarkdownTable("race", Standings.HEADINGS));
        for (Race race : races) {
            List<List<Timing>> timings = new ArrayList<>();
            for (int fork = 0; fork < forks; fork++) {
                timings.add(jmh ? JmhRace.run(race, java, jvmOptions) : inTurns(race));
            }
            System.out.print(MarkdownTable.row(race.toString(), new Standings(timings).figures()));
        }
    }

    private List<Timing> inTurns(Race race) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        // Otherwise the passes could be compiled again, inside the timing loop, part of the way through.
        command.add("-XX:CompileCommand=quiet");
        command.add("-XX:CompileCommand=dontinline," + Loops.class.getName() + "*::run");
        command.addAll(jvmOptions);
        command.addAll(List.of(Turns.class.getName(), race.toString(), String.valueOf(millis)));
        Process fork = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<Timing> timings = new ArrayList<>();
        try (BufferedReader output = fork.inputReader()) {
            output.lines().forEach(line -> {
                if (line.startsWith(Turns.MARK)) {
                    timings.add(Timing.parse(line.substring(Turns.MARK.length())));
                } else if (!line.startsWith("WARNING: Using incubator")) {
                    System.err.println(line);
                }
            });
        }
        if (fork.waitFor() != 0) {
            throw new IOException("the JVM for " + race + " failed");
        }
        return timings;
    }
}
