package org.hexswarm.benchmark;

import java.util.concurrent.TimeUnit;
import org.hexswarm.catalog.Programs;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.run.RunListener;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Simulation;
import org.hexswarm.run.Start;
import org.hexswarm.schedule.Policy;
import org.hexswarm.shape.file.Shapes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Both engines, with the world around them, on one election. JMH needs it public and open. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 3, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 7, time = 1)
@Measurement(iterations = 4, time = 1)
public class Engines {
    static final String SHAPE = "hexagon:40";

    @Param
    public EngineKind engine = EngineKind.COMPILED;

    private final Start start = new Start(Programs.load(Programs.DEFAULT), Shapes.load(SHAPE, 1), 1);

    /** Returns how many activations were evaluated. */
    @Benchmark
    public long election() {
        Settings settings = new Settings(Policy.PERMUTATION, 1, engine, true, Settings.AUTOMATIC);
        return new Simulation(start, settings, RunListener.NONE).run().evaluated();
    }
}
