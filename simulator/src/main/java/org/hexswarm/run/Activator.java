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

    /** The activation's slot for each write. */
    private final int[] slots = new int[Activation.SLOTS];

    /** By the activation's words; valid for those in {@link #wordsChanged}. */
    private final long[] flips = new long[Activation.SLOTS * State.WORDS];

    private long wordsChanged;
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
        wordsChanged = 0;
        for (long words = activation.wordsWritten(); words != 0; words &= words - 1) {
            commit(Long.numberOfTrailingZeros(words));
        }
        partner = move().isNone() ? World.NONE : world.carryOut(move(), surroundings);
        return writes > 0 || !move().isNone();
    }

    /** Runs a function where a particle stands, and leaves the world as it is. */
    int ask(int function, int particle) {
        surroundings.center(particle);
        activation.begin();
        return engine.run(function, 0, activation);
    }

    private void commit(int word) {
        int slot = word / State.WORDS;
        int particle = activation.particle(slot);
        flips[word] = activation.word(word) ^ world.stateWord(particle, word % State.WORDS);
        if (flips[word] != 0) {
            world.setStateWord(particle, word % State.WORDS, activation.word(word));
            wordsChanged |= 1L << word;
            if (writes == 0 || slots[writes - 1] != slot) {
                slots[writes++] = slot;
            }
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
        return activation.particle(slots[write]);
    }

    /** The bits that a write flipped in one word of the state. */
    public long flipped(int write, int word) {
        int at = slots[write] * State.WORDS + word;
        return (wordsChanged & 1L << at) == 0 ? 0 : flips[at];
    }

    /** Where the particle stood, and what it looked at. */
    public Surroundings before() {
        return surroundings;
    }

    /** The last activation as a value that outlasts the next. */
    public Step toStep(long round) {
        List<Step.Write> states = new ArrayList<>();
        for (int write = 0; write < writes; write++) {
            states.add(new Step.Write(written(write), world.state(written(write))));
        }
        return new Step(round, particle(), states, move());
    }
}
