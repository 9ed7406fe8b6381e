package org.hexswarm.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.hexswarm.lattice.Cell;
import org.hexswarm.program.Status;
import org.hexswarm.run.RunResult;
import org.hexswarm.run.Simulation;
import org.jspecify.annotations.Nullable;

/** How a run ended, and where it left each particle. Ids count from 0, in the shape's order. Not thread-safe. */
public final class Result {
    private final Simulation simulation;
    private final RunResult result;
    private final @Nullable Path trace;

    Result(Simulation simulation, @Nullable Path trace) {
        this.simulation = simulation;
        this.result = simulation.result();
        this.trace = trace;
    }

    /** Whether every particle became final and the program's goal is met. */
    public boolean isDone() {
        return result.isDone();
    }

    /** A sentence on what went wrong, unless the run is done. */
    public Optional<String> problem() {
        return isDone() ? Optional.empty() : Optional.of(result.problem());
    }

    /** Present if there is exactly one. */
    public OptionalInt leader() {
        return result.leader();
    }

    public boolean isConnected() {
        return result.connected();
    }

    public long rounds() {
        return result.rounds();
    }

    /** The last round of each stage that ended, by its name, in their order. */
    public Map<String, Long> stageEnds() {
        Map<String, Long> ends = new LinkedHashMap<>();
        result.stages().forEach(stage -> ends.put(stage.name(), stage.endRound()));
        return Collections.unmodifiableMap(ends);
    }

    /** A handover counts once. */
    public long moves() {
        return result.moves();
    }

    public int particles() {
        return simulation.world().size();
    }

    /** Of its head, should it be expanded. */
    public Cell cell(int particle) {
        return simulation.world().head(Objects.checkIndex(particle, particles()));
    }

    public Status status(int particle) {
        return simulation.judge().status(Objects.checkIndex(particle, particles()));
    }

    /** Where the run was recorded. */
    public Optional<Path> trace() {
        return Optional.ofNullable(trace);
    }
}
