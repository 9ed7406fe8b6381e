package org.hexswarm.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.hexswarm.catalog.Programs;
import org.hexswarm.engine.Engine;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.engine.TrapException;
import org.hexswarm.lattice.Shape;
import org.hexswarm.program.State;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.program.VerifiedProgram;
import org.hexswarm.run.Activator;
import org.hexswarm.run.Start;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.testing.RandomPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An activation that is replayed cannot be told from one that is run. */
class TransitionsTest {
    private static final String HOSTILE = "src/test/java/org/hexswarm/autonomous/Hostile.java";

    private boolean keepsLayouts;

    /** Of the program, by the activator that may replay. */
    private int runs;

    @Test
    void onBuiltInPrograms() {
        for (String name : Programs.BUILT_IN) {
            for (String shape : List.of("line:12", "ring:2", "blob:20")) {
                assertSameActivations(new Start(Programs.load(name), Shapes.load(shape, 1), 1), 4000);
                assertThat(runs).as(name + " on " + shape).isLessThan(4000);
            }
        }
    }

    @Test
    void onRandomProgramsThatMoveDrawAndTrap() {
        int replayed = 0;
        for (int seed = 0; seed < 300; seed++) {
            Shape shape = Shapes.load(seed % 2 == 0 ? "line:9" : "ring:2", seed);
            assertSameActivations(new Start(RandomPrograms.generate(seed, seed % 3 == 0 ? 2 : 1), shape, seed), 150);
            replayed += 150 - runs;
        }
        assertThat(replayed).isGreaterThan(5000);
    }

    @Test
    void anObjectIsNotTakenForAnEmptyCell() {
        Shape line = Shapes.load("line:30", 1);
        Shape beside = line.withObjects(List.of(line.cell(20).neighbor(1)));
        for (int seed = 0; seed < 100; seed++) {
            assertSameActivations(new Start(RandomPrograms.generate(seed, 2), beside, seed), 120);
        }
    }

    /** Between them they push, pull, draw, and write to several neighbours. Their layouts are kept on every other run. */
    @ParameterizedTest
    @ValueSource(
            strings = {"election", "election-still", "../examples/Compression.java", "../examples/Hexagon.java", HOSTILE
            })
    void onLongRunsOfProgramsThatDoMuch(String name) {
        VerifiedProgram program = Programs.load(name);
        for (int seed = 0; seed < 2; seed++) {
            keepsLayouts = seed == 1;
            assertSameActivations(new Start(program, Shapes.load("hexagon:3", seed), seed), 12_000);
            assertThat(runs).isLessThan(11_000);
        }
    }

    @Test
    void aStateThatWasIdleBesideAnEmptyCellIsNotIdleEverywhere(@TempDir Path directory) throws IOException {
        Path source = Files.writeString(directory.resolve("Cycle.java"), """
                import org.hexswarm.particle.*;
                public final class Cycle extends Algorithm<Cycle> {
                    @Range(max = 2) int count;
                    @Override public void activate() { count = hasNeighbor(0) ? (count + 1) % 3 : count; }
                    @Override public boolean isFinal() { return false; }
                }
                """);

        assertSameActivations(new Start(Programs.load(source.toString()), Shapes.load("line:40", 1), 1), 400);
    }

    @Test
    void oneExpandedNeighborIsNotTakenForTwo(@TempDir Path directory) throws IOException {
        Path source = Files.writeString(directory.resolve("Pairs.java"), """
                import org.hexswarm.particle.*;
                public final class Pairs extends Algorithm<Pairs> {
                    boolean isOne;
                    @Override public void activate() {
                        isOne = hasNeighbor(0) && hasNeighbor(1) && neighbor(0) == neighbor(1);
                        int port = Chance.random(PORTS);
                        if (!isExpanded() && !hasNeighbor(port)) { expand(port); }
                        if (isExpanded() && port == 0) { contractToTail(); }
                    }
                    @Override public boolean isFinal() { return false; }
                }
                """);

        assertSameActivations(new Start(Programs.load(source.toString()), Shapes.load("comb:30", 1), 1), 20_000);
    }

    @Test
    void withMoreStatesThanNumbers(@TempDir Path directory) throws IOException {
        Path source = Files.writeString(directory.resolve("Counter.java"), """
                import org.hexswarm.particle.*;

                public final class Counter extends Algorithm<Counter> {
                    @Range(max = 65535) int count;

                    @Override public void activate() { count = count + 1; }

                    @Override public boolean isFinal() { return false; }
                }
                """);
        // Alone, it numbers its states in order, so an entry kept from before the numbers ran out would be found.
        assertSameActivations(new Start(Programs.load(source.toString()), Shapes.load("line:1", 1), 1), 40_000);
    }

    /** Also, those that {@link Watchers} let sleep must do nothing. */
    private void assertSameActivations(Start start, int turns) {
        VerifiedImage image = start.program().image();
        Engine engine = EngineKind.INTERPRETER.create(image);
        Engine counting = (function, argument, activation) -> {
            runs++;
            return engine.run(function, argument, activation);
        };
        Activator running = new Activator(image, engine, start.world());
        World world = start.world();
        if (keepsLayouts) {
            world.layouts();
        }
        Activator replaying = new Activator(image, counting, world, 0);
        BitSet asleep = new BitSet();
        Watchers watchers = new Watchers(world, asleep::clear);
        Random turnsOrder = new Random(1);
        runs = 0;
        for (int turn = 0; turn < turns; turn++) {
            int particle = turnsOrder.nextInt(world.size());
            List<Object> told = activate(replaying, particle);
            assertThat(told).isEqualTo(activate(running, particle));
            boolean isIdle = told.get(0).equals(false) && replaying.draws() == 0;
            assertThat(isIdle || !asleep.get(particle))
                    .as("particle %d sleeps on turn %d, so it is idle", particle, turn)
                    .isTrue();
            if (isIdle) {
                asleep.set(particle);
                watchers.watch(replaying.before());
            } else if (told.get(0).equals(true)) {
                wakeAfterChange(replaying, watchers, asleep);
            }
        }
    }

    /** Whoever has changed falls asleep, unless it is woken. */
    private static void wakeAfterChange(Activator activator, Watchers watchers, BitSet asleep) {
        for (int write = 0; write < activator.writes(); write++) {
            asleep.set(activator.written(write));
            watchers.changed(activator.written(write));
        }
        if (!activator.move().isNone()) {
            watchers.moved(activator.before(), activator.partner());
        }
    }

    /** Returns all that the activator tells. */
    private static List<Object> activate(Activator activator, int particle) {
        try {
            boolean changed = activator.activate(particle);
            List<Object> told = new ArrayList<>(List.of(
                    changed,
                    activator.toStep(1),
                    activator.partner(),
                    activator.before().edgesSeen()));
            for (int word = 0; word < activator.writes() * State.WORDS; word++) {
                told.add(activator.flipped(word / State.WORDS, word % State.WORDS));
            }
            return told;
        } catch (TrapException trap) {
            return List.of(trap.trap(), trap.site());
        }
    }
}
