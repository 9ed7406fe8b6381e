package org.hexswarm.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.testing.Cli;
import org.hexswarm.testing.Needs;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints the tables of {@code docs/performance.md}. Run it with {@code scripts/benchmark}. */
final class Benchmarks {
    private static final int PASSES = 9;
    private static final int PASSES_FOR_A_MILLION = 3;

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        measureProcesses();
        measureEngines();
    }

    private static void measureProcesses() throws IOException {
        Path trace = Files.createTempFile("benchmark", ".mcap");
        Job plain = new Job("hexagon:182", PASSES);
        Job traced = new Job("hexagon:182 --overwrite --trace " + trace, PASSES);
        List<Job> jobs = List.of(
                new Job("ring:3", PASSES),
                new Job("hexagon:182 --program dle --scheduler uniform", PASSES),
                plain,
                traced,
                new Job("hexagon:182 --seed 2", PASSES),
                new Job("hexagon:182 --seed 3", PASSES),
                new Job("hexagon:577", PASSES_FOR_A_MILLION));
        // In turns, so that a slow spell of the machine hits them all alike.
        for (int pass = 0; pass < PASSES; pass++) {
            jobs.forEach(Job::runIfDue);
        }
        System.out.println("| `simulate` | Median | Range | Evaluated | In the model |\n|---|--:|--:|--:|--:|");
        jobs.forEach(job -> System.out.println(job.row().replace("--overwrite --trace " + trace, "--trace FILE")));
        System.out.printf(
                "%nRecording takes %.2f times as long, and writes %,d MB.%n%n",
                traced.median() / plain.median(), Files.size(trace) / 1_000_000);
        Files.delete(trace);
    }

    private static void measureEngines() throws RunnerException {
        long evaluated = new Engines().election();
        Map<EngineKind, Double> times = new EnumMap<>(EngineKind.class);
        System.out.println("| Engine | ns per evaluated activation |\n|---|--:|");
        for (RunResult run : new Runner(new OptionsBuilder()
                        .include(Engines.class.getName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            EngineKind engine = EngineKind.valueOf(run.getParams().getParam("engine"));
            Result<?> time = run.getPrimaryResult();
            times.put(engine, time.getScore());
            System.out.printf(
                    "| %s | %,.0f +/- %.0f |%n", engine, time.getScore() / evaluated, time.getScoreError() / evaluated);
        }
        System.out.printf(
                "%nThe compiling engine is %.1f times faster.%n",
                times.get(EngineKind.INTERPRETER) / times.get(EngineKind.COMPILED));
    }

    /** One command, timed from the start of the launcher to the end of the process. */
    private static final class Job {
        private final String arguments;
        private final int passes;
        private final List<Double> seconds = new ArrayList<>();
        private Cli.Result last;

        Job(String arguments, int passes) {
            this.arguments = arguments;
            this.passes = passes;
        }

        void runIfDue() {
            if (seconds.size() == passes) {
                return;
            }
            ProcessBuilder process =
                    new ProcessBuilder(Needs.ROOT.resolve("hexswarm").toString(), "simulate", "--json");
            process.command().addAll(List.of(arguments.split(" ")));
            process.environment().put("JAVA_OPTS", "-Xmx512m");
            long start = System.nanoTime();
            last = Cli.finish(process).ok();
            seconds.add((System.nanoTime() - start) / 1e9);
            seconds.sort(null);
        }

        double median() {
            return seconds.get(passes / 2);
        }

        String row() {
            return String.format(
                    "| `%s` | %.2f s | %.2f to %.2f | %,d | %,d |",
                    arguments,
                    median(),
                    seconds.get(0),
                    seconds.get(passes - 1),
                    last.json().get("evaluated").asLong(),
                    last.json().get("activations").asLong());
        }
    }
}
