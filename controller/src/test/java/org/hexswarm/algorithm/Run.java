package org.hexswarm.algorithm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hexswarm.catalog.Programs;
import org.hexswarm.explore.Polyhexes;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.run.RunListener;
import org.hexswarm.run.RunResult;
import org.hexswarm.run.Settings;
import org.hexswarm.run.Simulation;
import org.hexswarm.run.Start;
import org.hexswarm.schedule.Policy;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.world.World;

/** A run of a built-in program that a test can look into. */
final class Run {
    private static final Map<String, VerifiedProgram> PROGRAMS = new ConcurrentHashMap<>();

    final Shape shape;
    final Simulation simulation;
    final World world;
    private final VerifiedProgram program;
    private final String name;

    Run(String program, Shape shape, String shapeName, Policy policy, long seed) {
        this.program = PROGRAMS.computeIfAbsent(program, Programs::load);
        this.shape = shape;
        this.name = program + " on " + shapeName + " under " + policy + ", seed " + seed;
        this.simulation = new Simulation(
                new Start(this.program, shape, seed), Settings.DEFAULT.with(policy, seed), RunListener.NONE);
        this.world = simulation.world();
    }

    /** Every polyhex up to a size, under every scheduler. */
    static void onPolyhexes(String program, int maxCells, Consumer<Run> test) {
        List<List<Cell>> shapes = new ArrayList<>();
        for (int size = 1; size <= maxCells; size++) {
            Polyhexes.forEach(size, shapes::add);
        }
        IntStream.range(0, shapes.size()).parallel().forEach(i -> {
            for (Policy policy : Policy.values()) {
                check(new Run(program, Shape.of(shapes.get(i)), shapes.get(i).toString(), policy, i), test);
            }
        });
    }

    /** Generated shapes, under every scheduler. */
    static void onShapes(String program, List<String> shapes, int seeds, Consumer<Run> test) {
        shapes.parallelStream().forEach(shape -> {
            for (int seed = 1; seed <= seeds; seed++) {
                for (Policy policy : Policy.values()) {
                    check(new Run(program, Shapes.load(shape, seed), shape, policy, seed), test);
                }
            }
        });
    }

    private static void check(Run run, Consumer<Run> test) {
        try {
            test.accept(run);
        } catch (AssertionError e) {
            throw new AssertionError(run.name + ": " + e.getMessage(), e);
        }
    }

    /** Runs to the end, and calls back with the activated particle after each change. */
    RunResult finish(IntConsumer afterChange) {
        for (int particle = simulation.next(); particle != Simulation.ENDED; particle = simulation.next()) {
            if (simulation.activate(particle)) {
                afterChange.accept(particle);
            }
        }
        return simulation.result();
    }

    Object get(int particle, String field) {
        return program.field(field).value(world.state(particle));
    }

    boolean is(int particle, String field, Object value) {
        return get(particle, field).equals(value);
    }

    List<Integer> where(String field, Object value) {
        return IntStream.range(0, world.size())
                .filter(particle -> is(particle, field, value))
                .boxed()
                .toList();
    }

    /** The cell at a port of a particle that has its head at the given cell. */
    Cell beyond(Cell head, int particle, int port) {
        return head.neighbor((port + world.orientation(particle)) % 6);
    }
}
