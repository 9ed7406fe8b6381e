package org.hexswarm.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hexswarm.engine.Engine;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.engine.TrapException;
import org.hexswarm.run.Activator;
import org.hexswarm.run.Judge;
import org.hexswarm.run.Outcome;
import org.hexswarm.run.Start;
import org.hexswarm.world.Cuts;
import org.hexswarm.world.World;

/** One breadth-first search of the configurations that a start can reach, so that a failure has a shortest way. */
final class Search {
    /** Arrays double as they grow, and for a moment the old one is still there. */
    private static final int SLACK = 3;

    /** What the search for cycles adds, in ints per configuration. */
    private static final int CYCLE_SEARCH = 6;

    /** Keeps every array index within an int. */
    private static final long MAX_INTS = 1L << 30;

    private final World world;
    private final Activator activator;
    private final Judge judge;
    private final Configurations configurations;
    private final Transitions transitions;
    private final boolean mustStayConnected;
    private final long maxInts;
    private boolean changedInPlace;

    /** The kinds are as {@link Configurations} takes them. */
    Search(Start start, int[] kinds, long maxBytes) {
        Engine engine = EngineKind.COMPILED.create(start.program().image());
        this.world = start.world();
        this.activator = new Activator(start.program().image(), engine, world);
        this.judge = new Judge(start, engine, world);
        this.configurations = new Configurations(world, kinds);
        this.transitions = new Transitions(world.size());
        this.mustStayConnected = start.program().description().getGoal().getAlwaysConnected();
        this.maxInts = Math.min(MAX_INTS, maxBytes / Integer.BYTES / SLACK);
    }

    /**
     * Stops at the first trap, deadlock or wrong final configuration.
     *
     * @throws TooLargeException if memory runs out first
     */
    Optional<Failure> run() {
        for (int at = 0; at < configurations.size(); at++) {
            long ints = configurations.footprint() + (long) configurations.size() * (world.size() + CYCLE_SEARCH);
            if (ints > maxInts) {
                throw new TooLargeException(configurations.size());
            }
            Optional<Failure> failure = expand(at);
            if (failure.isPresent()) {
                return failure;
            }
        }
        return Optional.empty();
    }

    /** After a run without failure: whether anything that changes can come round again, fairly or not. */
    boolean hasCycle() {
        return changedInPlace || new FairCycles(transitions).findsAnyCycle();
    }

    /** After a run without failure in which no two particles were of a kind. */
    Optional<Failure> fairCycle() {
        return new FairCycles(transitions).find().map(Search::endless);
    }

    /** How many distinct ones were reached. */
    int configurations() {
        return configurations.size();
    }

    private Optional<Failure> expand(int at) {
        boolean canChange = false;
        configurations.restore(at);
        for (int particle = 0; particle < world.size(); particle++) {
            try {
                if (!activator.activate(particle)) {
                    transitions.add(at);
                    continue;
                }
            } catch (TrapException trap) {
                return failure(Outcome.TRAPPED, judge.describeTrap(particle, trap), at, List.of(particle));
            }
            if (mustStayConnected && Cuts.madeBy(activator.move(), activator.before(), world)) {
                return failure(Outcome.GOAL_MISSED, judge.describeCut(particle), at, List.of(particle));
            }
            canChange = true;
            int target = configurations.after(activator);
            changedInPlace |= target == at;
            transitions.add(target);
            configurations.restore(at);
        }
        return judge(at, canChange);
    }

    private Optional<Failure> judge(int at, boolean canChange) {
        try {
            if (IntStream.range(0, world.size()).allMatch(judge::isFinal)) {
                return judge.missedGoal(judge.leader(), world.isConnected())
                        .flatMap(problem -> failure(Outcome.GOAL_MISSED, problem, at, List.of()));
            }
            return canChange ? Optional.empty() : failure(Outcome.STUCK, judge.describeStuck(), at, List.of());
        } catch (TrapException trap) {
            return failure(Outcome.GOAL_MISSED, judge.describeTrap(World.NONE, trap), at, List.of());
        }
    }

    private Optional<Failure> failure(Outcome outcome, String problem, int at, List<Integer> then) {
        List<Integer> activations = new ArrayList<>(transitions.shortestPath(0, reached -> reached == at));
        activations.addAll(then);
        return Optional.of(new Failure(outcome, problem, activations));
    }

    private static Failure endless(FairCycles.Lasso lasso) {
        List<Integer> activations = new ArrayList<>(lasso.stem());
        activations.addAll(lasso.cycle());
        String problem = "a fair cycle: after " + lasso.stem().size() + " activations, activating particles "
                + lasso.cycle() + " leads back to the same configuration";
        return new Failure(Outcome.ENDLESS, problem, activations);
    }
}
