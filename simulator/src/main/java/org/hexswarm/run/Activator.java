package org.hexswarm.run;

import java.util.ArrayList;
import java.util.List;
import org.hexswarm.engine.Activation;
import org.hexswarm.engine.Engine;
import org.hexswarm.engine.TrapException;
import org.hexswarm.lattice.Move;
import org.hexswarm.program.State;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.world.Step;
import org.hexswarm.world.Surroundings;
import org.hexswarm.world.World;

/** Activates particles in a world, and says what the last activation did. It allocates nothing. */
public final class Activator {
    private final World world;
    private final Engine engine;
    private final int activate;
    private final Surroundings surroundings;
    private final Activation activation;

    private final int[] written = new int[Activation.SLOTS];
    private final long[] flips = new long[Activation.SLOTS * State.WORDS];
    private int writes;
    private int partner;

    public Activator(VerifiedImage image, Engine engine, World world) {
        this.world = world;
        this.engine = engine;
        this.activate = image.message().getActivate();
        this.surroundings = new Surroundings(world);
        this.activation = new Activation(image, surroundings);
    }

    /**
     * Returns whether anything changed.
     *
     * @throws TrapException if the program traps, which changes nothing
     */
    public boolean activate(int particle) {
        ask(activate, particle);
        writes = 0;
        for (int slots = activation.slotsWritten(); slots != 0; slots &= slots - 1) {
            commit(Integer.numberOfTrailingZeros(slots));
        }
        partner = move().isNone() ? World.NONE : world.move(particle, move());
        return writes > 0 || !move().isNone();
    }

    /** Runs a function where a particle stands, and leaves the world as it is. */
    int ask(int function, int particle) {
        surroundings.center(particle);
        activation.begin();
        return engine.run(function, 0, activation);
    }

    private void commit(int slot) {
        int particle = activation.particle(slot);
        long any = 0;
        for (int word = 0; word < world.stateWords(); word++) {
            long bits = activation.word(slot, word);
            long flipped = bits ^ world.stateWord(particle, word);
            world.setStateWord(particle, word, bits);
            flips[writes * State.WORDS + word] = flipped;
            any |= flipped;
        }
        if (any != 0) {
            written[writes++] = particle;
        }
    }

    public int particle() {
        return surroundings.self();
    }

    public Move move() {
        return activation.move();
    }

    /** The other particle of a handover, or {@link World#NONE}. */
    public int partner() {
        return partner;
    }

    /** How many states changed. */
    public int writes() {
        return writes;
    }

    /** Whose state one of them was. */
    public int written(int write) {
        return written[write];
    }

    /** The bits that a write flipped in one word of the state. */
    public long flipped(int write, int word) {
        return flips[write * State.WORDS + word];
    }

    /** Where the particle stood, and what it looked at. */
    public Surroundings before() {
        return surroundings;
    }

    /** The last activation as a value that outlasts the next. */
    public Step toStep(long round) {
        List<Step.Write> states = new ArrayList<>();
        for (int write = 0; write < writes; write++) {
            states.add(new Step.Write(written[write], world.state(written[write])));
        }
        return new Step(round, particle(), states, move());
    }
}
