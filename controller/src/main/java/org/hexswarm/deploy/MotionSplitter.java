package org.hexswarm.deploy;

import java.util.List;
import java.util.Optional;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Move;
import org.hexswarm.run.Start;
import org.hexswarm.world.Step;
import org.hexswarm.world.World;
import org.jspecify.annotations.Nullable;

/** Follows steps through a world, and splits each move into the motions of single modules. */
final class MotionSplitter {
    private final World world;
    private final @Nullable Motion[] lastMotions;

    MotionSplitter(Start start) {
        this.world = start.world();
        this.lastMotions = new Motion[world.size()];
    }

    World world() {
        return world;
    }

    Optional<Motion> lastMotion(int particle) {
        return Optional.ofNullable(lastMotions[particle]);
    }

    int motionsOf(int particle) {
        return lastMotion(particle).map(motion -> motion.earlier() + 1).orElse(0);
    }

    /** In a handover the module that makes room comes first, so that the other never runs into one that stays. */
    List<Motion> enter(Step step) {
        List<Motion> motions = split(step.particle(), step.move());
        world.apply(step);
        motions.forEach(motion -> lastMotions[motion.particle()] = motion);
        return motions;
    }

    private List<Motion> split(int particle, Move move) {
        Cell head = world.head(particle);
        Cell tail = world.tail(particle);
        int direction = Direction.turn(world.orientation(particle), move.port());
        return switch (move.kind()) {
            case NONE -> List.of();
            case EXPAND -> List.of(taking(particle, move, false, head.neighbor(direction)));
            case CONTRACT_TO_HEAD -> List.of(leaving(particle, move, false, tail));
            case CONTRACT_TO_TAIL -> List.of(leaving(particle, move, false, head));
            case PUSH ->
                List.of(pushedFrom(head.neighbor(direction)), taking(particle, move, false, head.neighbor(direction)));
            case PULL -> List.of(leaving(particle, move, false, tail), pulledInto(tail, direction));
        };
    }

    private Motion pushedFrom(Cell cell) {
        int pushed = world.particleAt(cell);
        Move.Kind kind = cell.equals(world.head(pushed)) ? Move.Kind.CONTRACT_TO_TAIL : Move.Kind.CONTRACT_TO_HEAD;
        return leaving(pushed, Move.of(kind, 0), true, cell);
    }

    private Motion pulledInto(Cell cell, int from) {
        int pulled = world.particleAt(cell.neighbor(from));
        int port = Direction.turnBack(Direction.opposite(from), world.orientation(pulled));
        return taking(pulled, Move.of(Move.Kind.EXPAND, port), true, cell);
    }

    private Motion taking(int particle, Move move, boolean partner, Cell cell) {
        return new Motion(particle, motionsOf(particle), move, partner, cell, cell, world.head(particle));
    }

    private Motion leaving(int particle, Move move, boolean partner, Cell cell) {
        Cell kept = cell.equals(world.head(particle)) ? world.tail(particle) : world.head(particle);
        return new Motion(particle, motionsOf(particle), move, partner, cell, kept, kept);
    }
}
