package org.hexswarm.explore;

import org.hexswarm.lattice.Cell;
import org.hexswarm.run.Activator;
import org.hexswarm.world.World;

/**
 * Numbers the configurations of one world, and puts the world back into any of them. A particle's place and state recur
 * in many configurations, so each such pair is stored once, and a configuration is a tuple of their numbers.
 */
final class Configurations {
    // A particle's tuple: q, r, heading, then each word of its state as two ints.
    private static final int STATE = 3;

    private final World world;
    private final Tuples particles;
    private final Tuples configurations;
    private final int[] particle;

    /** The configuration that the world is in. */
    private final int[] current;

    private final int[] canonical;

    /** By id. Configurations count as one if they differ only in which particle of a kind is which. */
    private final int[] kinds;

    Configurations(World world, int[] kinds) {
        this.world = world;
        this.kinds = kinds;
        this.canonical = new int[world.size()];
        this.particle = new int[STATE + 2 * world.stateWords()];
        this.particles = new Tuples(particle.length);
        this.current = new int[world.size()];
        this.configurations = new Tuples(current.length);
        for (int id = 0; id < current.length; id++) {
            read(id);
        }
        number();
    }

    /** The start is number 0. */
    int size() {
        return configurations.size();
    }

    /** Roughly how many ints are held. */
    long footprint() {
        return (long) particles.size() * (particle.length + 2) + (long) size() * (current.length + 2);
    }

    /** The number of the configuration that the last activation led to. */
    int after(Activator activator) {
        read(activator.particle());
        if (activator.partner() != World.NONE) {
            read(activator.partner());
        }
        for (int write = 0; write < activator.writes(); write++) {
            read(activator.written(write));
        }
        return number();
    }

    private int number() {
        System.arraycopy(current, 0, canonical, 0, current.length);
        for (int id = 0; id < canonical.length; id++) {
            for (int later = id + 1; later < canonical.length; later++) {
                if (kinds[id] == kinds[later] && canonical[later] < canonical[id]) {
                    int swapped = canonical[id];
                    canonical[id] = canonical[later];
                    canonical[later] = swapped;
                }
            }
        }
        return configurations.numberOf(canonical);
    }

    void restore(int configuration) {
        for (int id = 0; id < current.length; id++) {
            if (current[id] != configurations.get(configuration, id)) {
                world.lift(id);
            }
        }
        for (int id = 0; id < current.length; id++) {
            if (current[id] != configurations.get(configuration, id)) {
                current[id] = configurations.get(configuration, id);
                write(id, current[id]);
            }
        }
    }

    private void read(int id) {
        Cell head = world.head(id);
        particle[0] = head.q();
        particle[1] = head.r();
        particle[2] = world.heading(id);
        for (int word = 0; word < world.stateWords(); word++) {
            particle[STATE + 2 * word] = (int) (world.stateWord(id, word) >>> 32);
            particle[STATE + 2 * word + 1] = (int) world.stateWord(id, word);
        }
        current[id] = particles.numberOf(particle);
    }

    private void write(int id, int number) {
        world.place(id, particles.get(number, 0), particles.get(number, 1), particles.get(number, 2));
        for (int word = 0; word < world.stateWords(); word++) {
            long high = particles.get(number, STATE + 2 * word);
            long low = Integer.toUnsignedLong(particles.get(number, STATE + 2 * word + 1));
            world.setStateWord(id, word, high << 32 | low);
        }
    }
}
