package org.hexswarm.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Move;
import org.hexswarm.lattice.Shape;
import org.junit.jupiter.api.Test;

/** Random moves, legal or not, against the model's rules written out with plain lists. */
class WorldTest {
    private final List<Cell> heads =
            new ArrayList<>(List.of(new Cell(0, 0), new Cell(1, 0), new Cell(0, 1), new Cell(-1, 1), new Cell(-1, 0)));
    private final List<Cell> tails = new ArrayList<>(heads);
    private final World world = new World(Shape.of(heads).withOrientations(id -> id), 1);

    @Test
    void makesEveryLegalMoveAndRefusesEveryOther() {
        Set<Move.Kind> made = EnumSet.noneOf(Move.Kind.class);
        Set<Move.Kind> refused = EnumSet.noneOf(Move.Kind.class);
        for (int seed = 0; seed < 60; seed++) {
            new WorldTest().walk(new Random(seed), made, refused);
        }
        assertThat(made).hasSize(5);
        assertThat(refused).hasSize(5);
    }

    private void walk(Random random, Set<Move.Kind> made, Set<Move.Kind> refused) {
        Surroundings before = new Surroundings(world);
        for (int i = 0; i < 100; i++) {
            int particle = random.nextInt(heads.size());
            Move move = Move.of(Move.Kind.of(1 + random.nextInt(5)), random.nextInt(6));
            boolean wasConnected = world.isConnected();
            before.center(particle);
            if (moveModel(particle, move)) {
                world.move(particle, move);
                made.add(move.kind());
                assertThat(wasConnected && Cuts.madeBy(move, before, world))
                        .isEqualTo(wasConnected && !world.isConnected());
            } else {
                assertThatThrownBy(() -> world.move(particle, move)).isInstanceOf(IllegalMoveException.class);
                refused.add(move.kind());
            }
            for (int id = 0; id < heads.size(); id++) {
                assertThat(List.of(world.head(id), world.tail(id))).containsExactly(heads.get(id), tails.get(id));
                for (int direction = 0; direction < 6; direction++) {
                    Cell beside = heads.get(id).neighbor(direction);
                    assertThat(world.particleAt(beside)).isEqualTo(at(beside));
                }
            }
        }
    }

    private boolean moveModel(int particle, Move move) {
        Cell head = heads.get(particle);
        Cell tail = tails.get(particle);
        Cell target = tail.neighbor((move.port() + particle) % 6);
        int other = at(target);
        boolean hasPartner = other >= 0 && other != particle && isExpanded(other) != isExpanded(particle);
        return switch (move.kind()) {
            case EXPAND -> !isExpanded(particle) && other < 0 && put(particle, target, tail);
            case CONTRACT_TO_HEAD -> isExpanded(particle) && put(particle, head, head);
            case CONTRACT_TO_TAIL -> isExpanded(particle) && put(particle, tail, tail);
            case PUSH -> !isExpanded(particle) && hasPartner && leave(other, target) && put(particle, target, tail);
            case PULL -> isExpanded(particle) && hasPartner && leave(particle, tail) && put(other, tail, target);
            case NONE -> true;
        };
    }

    private boolean leave(int particle, Cell cell) {
        Cell kept = heads.get(particle).equals(cell) ? tails.get(particle) : heads.get(particle);
        return put(particle, kept, kept);
    }

    private boolean put(int particle, Cell head, Cell tail) {
        heads.set(particle, head);
        tails.set(particle, tail);
        return true;
    }

    private boolean isExpanded(int particle) {
        return !heads.get(particle).equals(tails.get(particle));
    }

    private int at(Cell cell) {
        return Math.max(heads.indexOf(cell), tails.indexOf(cell));
    }
}
