package org.hexswarm.deploy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Tiles;
import org.jspecify.annotations.Nullable;

/**
 * Read and write locks by cell. Two tasks can touch only if one changes a cell that the other looks at or changes; all
 * others may overlap, with the same result as in order.
 */
final class CellLocks {
    private final Locks locks = new Locks();

    /** A module takes one request at a time. */
    private final @Nullable Claim[] lastClaims;

    CellLocks(int particles) {
        lastClaims = new Claim[particles];
    }

    /** One task's place in the order. It waits only for unfinished tasks, and a finished one holds on to nothing. */
    static final class Claim {
        private final List<Claim> followers = new ArrayList<>();
        private final CompletableFuture<Void> end = new CompletableFuture<>();
        private @Nullable Consumer<Claim> work;
        private int awaited;
        private boolean finished;

        /** The work must finish the claim that it is given. */
        Claim(Consumer<Claim> work) {
            this.work = work;
        }

        boolean isFinished() {
            return finished;
        }

        /** Starts the tasks that waited for this one alone. */
        void finish() {
            finished = true;
            end.complete(null);
            for (int i = followers.size() - 1; i >= 0; i--) {
                Claim follower = followers.remove(i);
                follower.awaited--;
                follower.startIfClear();
            }
        }

        private void follow(@Nullable Claim earlier) {
            if (earlier == null || earlier == this || earlier.isFinished()) {
                return;
            }
            List<Claim> others = earlier.followers;
            if (others.isEmpty() || others.get(others.size() - 1) != this) {
                others.add(this);
                awaited++;
            }
        }

        private void startIfClear() {
            Consumer<Claim> due = work;
            if (awaited == 0 && due != null) {
                work = null;
                due.accept(this);
            }
        }
    }

    /** The last task that changes a cell, and the later ones that look at it. */
    private static final class Lock {
        private @Nullable Claim writer;
        private final Queue<Claim> readers = new ArrayDeque<>(4);

        void read(Claim claim) {
            claim.follow(writer);
            while (!readers.isEmpty() && readers.element().isFinished()) {
                readers.remove();
            }
            readers.add(claim);
        }

        void write(Claim claim) {
            claim.follow(writer);
            while (!readers.isEmpty()) {
                claim.follow(readers.remove());
            }
            writer = claim;
        }
    }

    /** One for each cell. */
    private static final class Locks extends Tiles {
        private @Nullable Lock[] byIndex = new Lock[FIRST_INDEXES];

        Lock at(int index) {
            Lock lock = byIndex[index];
            if (lock == null) {
                lock = new Lock();
                byIndex[index] = lock;
            }
            return lock;
        }

        /** Of a particle's own cells, and those around it. */
        void forEachSeen(NeighborhoodSnapshot snapshot, Consumer<Lock> action) {
            int head = enter(snapshot.head().q(), snapshot.head().r());
            action.accept(at(head));
            forEachAround(head, action);
            if (!snapshot.tail().equals(snapshot.head())) {
                forEachAround(enter(snapshot.tail().q(), snapshot.tail().r()), action);
            }
        }

        private void forEachAround(int index, Consumer<Lock> action) {
            for (int direction = 0; direction < Direction.COUNT; direction++) {
                action.accept(at(enterNeighbor(index, direction)));
            }
        }

        @Override
        protected void growTo(int indexes) {
            byIndex = Arrays.copyOf(byIndex, indexes);
        }
    }

    /** Enters the next task in the order. Its work starts once all earlier ones that it can touch are finished. */
    void enter(Task task, Claim claim) {
        claim.follow(lastClaims[task.particle()]);
        lastClaims[task.particle()] = claim;
        locks.forEachSeen(task.snapshot(), lock -> lock.read(claim));
        for (Cell cell : task.changed()) {
            lockOn(cell).write(claim);
        }
        claim.startIfClear();
    }

    /** The end of some task that keeps a particle from being activated now. */
    Optional<CompletableFuture<Void>> obstacleTo(NeighborhoodSnapshot snapshot) {
        return Stream.concat(
                        snapshot.cells().stream().map(cell -> lockOn(cell).writer),
                        Stream.ofNullable(lastClaims[snapshot.particle()]))
                .filter(claim -> claim != null && !claim.isFinished())
                .findFirst()
                .map(claim -> claim.end);
    }

    private Lock lockOn(Cell cell) {
        return locks.at(locks.enter(cell.q(), cell.r()));
    }
}
