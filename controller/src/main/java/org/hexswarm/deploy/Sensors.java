package org.hexswarm.deploy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.link.IncidentKind;
import org.hexswarm.link.ModuleException;
import org.hexswarm.loop.Futures;
import org.hexswarm.wire.View;
import org.hexswarm.world.World;

/** Holds what modules sense against where the twin has their neighbours. */
final class Sensors {
    private static final int ALL_PORTS = (1 << Direction.COUNT) - 1;

    /** A module that senses otherwise than it should: on the disputed edges, of those that count. */
    record Dispute(ModuleDriver driver, NeighborhoodSnapshot snapshot, int edges, int counted) {
        ModuleException toFailure() {
            return new ModuleException(driver.id(), IncidentKind.SENSORS, describe());
        }

        String describe() {
            int expected = snapshot.edgesWith(contact -> true);
            List<String> parts = new ArrayList<>();
            if ((edges & ~expected) != 0) {
                parts.add("a neighbour at " + cellsAt(edges & ~expected) + ", where there should be none");
            }
            if ((edges & expected) != 0) {
                parts.add("none at " + cellsAt(edges & expected) + ", where there should be one");
            }
            return "senses " + String.join(", and ", parts)
                    + fittingOrientation(expected)
                            .map(turned -> "; it seems to have orientation " + turned + ", not "
                                    + snapshot.orientation() + ", unless it is on the wrong cell; turn or move it")
                            .orElse("; put it and its neighbours on their cells");
        }

        private String cellsAt(int which) {
            return IntStream.range(0, View.EDGES)
                    .filter(edge -> (which >> edge & 1) != 0)
                    .mapToObj(edge -> snapshot.beyond(edge).toString())
                    .distinct()
                    .collect(Collectors.joining(" and "));
        }

        private Optional<Integer> fittingOrientation(int expected) {
            int present = expected & counted;
            for (int turns = 1; turns < Direction.COUNT && snapshot.head().equals(snapshot.tail()); turns++) {
                int sensedIfTurned = (present >> turns | present << (Direction.COUNT - turns)) & ALL_PORTS;
                if (((sensedIfTurned ^ expected) & counted) == edges) {
                    return Optional.of(Direction.turn(snapshot.orientation(), turns));
                }
            }
            return Optional.empty();
        }
    }

    private Sensors() {}

    /** Throws a {@link ModuleException} if the dispute counts. */
    static void check(List<ModuleDriver> drivers, NeighborhoodSnapshot snapshot, int disputedEdges) {
        disputeOf(drivers, snapshot, disputedEdges, 0).ifPresent(dispute -> {
            throw dispute.toFailure();
        });
    }

    /**
     * Shows every module a world. Gives those that disagree, the worst first.
     *
     * @param unsettled cells that a move has yet to take or give up, and that are left out with their modules
     */
    static CompletableFuture<List<Dispute>> survey(List<ModuleDriver> drivers, World world, Set<Cell> unsettled) {
        List<Dispute> disputes = new ArrayList<>();
        return Futures.forAll(drivers, driver -> {
                    NeighborhoodSnapshot snapshot = NeighborhoodSnapshot.of(world, driver.particle());
                    int ignored = unsettled.contains(snapshot.head()) ? -1 : snapshot.edgesFacing(unsettled::contains);
                    return driver.relay(snapshot)
                            .thenAccept(edges ->
                                    disputeOf(drivers, snapshot, edges, ignored).ifPresent(disputes::add));
                })
                .thenApply(shown -> disputes.stream()
                        .sorted(Comparator.<Dispute>comparingInt(dispute -> -Integer.bitCount(dispute.edges()))
                                .thenComparingInt(dispute -> dispute.snapshot().particle()))
                        .toList());
    }

    /** A real module cannot sense a simulated one. Some kinds of sensor feel an object, and others only modules. */
    private static Optional<Dispute> disputeOf(
            List<ModuleDriver> drivers, NeighborhoodSnapshot snapshot, int edges, int ignored) {
        if (edges == 0) {
            return Optional.empty();
        }
        ModuleDriver driver = drivers.get(snapshot.particle());
        int counted = ((1 << View.EDGES) - 1)
                & ~ignored
                & ~snapshot.objects()
                & ~snapshot.edgesWith(contact -> drivers.get(contact.particle()).isReal() != driver.isReal());
        return (edges & counted) == 0
                ? Optional.empty()
                : Optional.of(new Dispute(driver, snapshot, edges & counted, counted));
    }
}
