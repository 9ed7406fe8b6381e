package org.hexswarm.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.hexswarm.catalog.Schedulers;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.error.BadInputException;
import org.hexswarm.lattice.Shape;
import org.hexswarm.run.Judge;
import org.hexswarm.run.RunResult;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Start;
import org.hexswarm.shape.file.SwarmJson;
import org.hexswarm.text.OutputFile;
import org.hexswarm.world.World;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The mixin that {@code simulate} and {@code deploy} share: what to run, in which order, and what to keep. */
final class RunOptions {

    @Mixin
    private ProgramOption program;

    @Option(
            names = "--scheduler",
            paramLabel = "SCHEDULER",
            completionCandidates = SchedulerNames.class,
            description = "permutation (default), uniform, fixed, reverse or adversary. deploy also has free:"
                    + " first come, first served.")
    private String scheduler = Settings.DEFAULT.policy().toString();

    @Option(
            names = "--max-rounds",
            paramLabel = "N",
            description = "Give up after so many rounds. Default: 10,000, and 1,000 more for each particle.")
    private @Nullable Long maxRounds;

    @Option(names = "--final", paramLabel = "FILE", description = "Write the final configuration as a shape file.")
    private @Nullable Path finalFile;

    /** Loads the program, and refuses a disconnected shape. */
    Start start(Shape shape, long seed) {
        return new Start(program.load(), shape, seed);
    }

    /** Takes the scheduler of a run that is resumed, in place of the option's. */
    void adopt(String recorded) {
        scheduler = recorded;
    }

    String scheduler() {
        return scheduler;
    }

    /** Checks these options, so that none is found wanting after the run. */
    Settings settings(long seed, EngineKind engine) {
        if (maxRounds != null && maxRounds < 1) {
            throw new BadInputException("--max-rounds must be at least 1");
        }
        if (finalFile != null) {
            OutputFile.requireWritable(finalFile);
        }
        return new Settings(
                Schedulers.policy(scheduler), seed, engine, true, maxRounds == null ? Settings.AUTOMATIC : maxRounds);
    }

    /**
     * Writes {@code --final} and gives the summary, to which a command may add.
     *
     * @param real the particles that the picture marks as real modules
     */
    Report finish(Start start, long seed, World world, Judge judge, RunResult result, IntPredicate real) {
        if (finalFile != null) {
            OutputFile.write(finalFile, out -> SwarmJson.write(world, judge::status, out));
        }
        return new RunSummary(start, world, result).report(scheduler.toLowerCase(Locale.ROOT), seed, real);
    }

    /** For shell completion. */
    static final class SchedulerNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Schedulers.names().iterator();
        }
    }
}
