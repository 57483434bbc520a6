package io.refmath.runtime.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** The cross-check of {@link Turns}: JMH runs each entrant in a JVM of its own, and counts what it allocates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 10, time = 50, timeUnit = TimeUnit.MILLISECONDS)
public class JmhRace {
    @Param("float ortho, scene")
    public String label;

    /** The entrant's index in its race. */
    @Param("0")
    public int index;

    private Entrant entrant;

    @Setup
    public void choose() {
        entrant = Race.labelled(label).entrants().get(index);
    }

    @Setup(Level.Invocation)
    public void reset() {
        entrant.reset().run();
    }

    @Benchmark
    public void pass() {
        entrant.pass().run();
    }

    /** The quiet time is that of the best iteration. */
    static List<Timing> run(Race race, String java, List<String> jvmOptions) throws RunnerException {
        List<Timing> timings = new ArrayList<>();
        for (Entrant entrant : race.entrants()) {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(Pattern.quote(JmhRace.class.getName()))
                            .param("label", race.toString())
                            .param("index", String.valueOf(timings.size()))
                            .operationsPerInvocation(race.items())
                            .jvm(java)
                            .jvmArgsAppend(jvmOptions.toArray(String[]::new))
                            .addProfiler(GCProfiler.class)
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle();
            Statistics times = result.getPrimaryResult().getStatistics();
            double bytes =
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
            timings.add(new Timing(entrant.name(), entrant.library().isPeer(), times.getMin(), times.getMean(), bytes));
        }
        return timings;
    }
}
