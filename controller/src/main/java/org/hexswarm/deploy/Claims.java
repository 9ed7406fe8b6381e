package org.hexswarm.deploy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.lattice.Cell;
import org.hexswarm.loop.Futures;

/**
 * Which unfinished tasks look at each cell, and which change it. Two tasks can touch only if one changes a cell that the
 * other looks at or changes; all others may overlap, with the same result as in order.
 */
final class Claims {
    private final Map<Cell, Claim> claims = new HashMap<>();

    /** A module takes one request at a time. */
    private final Map<Integer, CompletableFuture<Void>> lastTasks = new HashMap<>();

    /** The ends of the last task that changes a cell, and of the later ones that look at it. */
    private static final class Claim {
        private CompletableFuture<Void> writer = Futures.done();
        private final List<CompletableFuture<Void>> readers = new ArrayList<>();
    }

    /** Enters the next task in the order. The result completes when all earlier ones that it can touch are finished. */
    @SuppressWarnings("CollectionUndefinedEquality") // Identity is meant.
    CompletableFuture<Void> enter(Task task, CompletableFuture<Void> finished) {
        Set<CompletableFuture<Void>> earlier = new LinkedHashSet<>();
        earlier.add(lastTasks.getOrDefault(task.particle(), finished));
        lastTasks.put(task.particle(), finished);
        for (Cell cell : task.sight().cells()) {
            Claim claim = claimOn(cell);
            earlier.add(claim.writer);
            claim.readers.removeIf(CompletableFuture::isDone);
            claim.readers.add(finished);
        }
        for (Cell cell : task.changed()) {
            Claim claim = claimOn(cell);
            earlier.add(claim.writer);
            earlier.addAll(claim.readers);
            claim.readers.clear();
            claim.writer = finished;
        }
        earlier.remove(finished);
        return CompletableFuture.allOf(earlier.toArray(CompletableFuture<?>[]::new));
    }

    /** The end of some task that keeps a particle from being activated now. */
    Optional<CompletableFuture<Void>> obstacleTo(Sight sight) {
        return sight.cells().stream()
                .map(cell -> claimOn(cell).writer)
                .filter(writer -> !writer.isDone())
                .findFirst()
                .or(() -> Optional.ofNullable(lastTasks.get(sight.particle())).filter(last -> !last.isDone()));
    }

    private Claim claimOn(Cell cell) {
        return claims.computeIfAbsent(cell, unclaimed -> new Claim());
    }
}
