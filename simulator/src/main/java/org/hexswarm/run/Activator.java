package org.hexswarm.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hexswarm.engine.Activation;
import org.hexswarm.engine.Engine;
import org.hexswarm.engine.TrapException;
import org.hexswarm.lattice.Move;
import org.hexswarm.program.State;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.world.Step;
import org.hexswarm.world.Surroundings;
import org.hexswarm.world.Transitions;
import org.hexswarm.world.World;

/** Activates particles in a world, and says what the last activation did. An activation allocates nothing. */
public final class Activator {
    private final World world;
    private final Engine engine;
    private final int activate;
    private final Surroundings surroundings;
    private final Activation activation;
    private final Transitions transitions;

    /** The particle of each write. */
    private final int[] written = new int[Activation.SLOTS];

    /** {@link State#WORDS} for each write; valid for those in {@link #wordsChanged}. */
    private final long[] flips = new long[Activation.SLOTS * State.WORDS];

    private long wordsChanged;
    private boolean wasReplayed;
    private Move move = Move.NONE;
    private int writes;
    private int partner;
    private int drawPosition;

    /** The program runs on every activation. */
    public Activator(VerifiedImage image, Engine engine, World world) {
        this(image, engine, world, Long.MAX_VALUE);
    }

    /** After so many activations, it replays {@link Transitions} where it can. */
    public Activator(VerifiedImage image, Engine engine, World world, long replayAfter) {
        this.world = world;
        this.engine = engine;
        this.activate = image.message().getActivate();
        this.surroundings = new Surroundings(world);
        this.activation = new Activation(image, surroundings);
        this.transitions = new Transitions(image, world, surroundings, replayAfter);
    }

    /**
     * Returns whether anything changed.
     *
     * @throws TrapException if the program traps, which changes nothing
     */
    public boolean activate(int particle) {
        drawPosition = world.drawPosition(particle);
        surroundings.center(particle);
        writes = transitions.replay(written);
        wasReplayed = writes != Transitions.UNKNOWN;
        if (wasReplayed) {
            move = transitions.move();
        } else {
            runProgram();
        }
        surroundings.keepDraws();
        partner = move.isNone() ? World.NONE : world.carryOut(move, surroundings);
        return writes > 0 || !move.isNone();
    }

    private void runProgram() {
        writes = 0;
        wordsChanged = 0;
        move = Move.NONE;
        activation.begin();
        engine.run(activate, 0, activation);
        transitions.learn(activation);
        for (long words = activation.wordsWritten(); words != 0; words &= words - 1) {
            commit(Long.numberOfTrailingZeros(words));
        }
        move = activation.move();
    }

    /** The same, with a function that gives each draw's outcome for its bound. The particle's stream stays as it is. */
    public boolean activate(int particle, IntUnaryOperator outcomes) {
        surroundings.supply(outcomes);
        try {
            return activate(particle);
        } finally {
            surroundings.supply(null);
            drawPosition = 0;
        }
    }

    /** Whether an activation with these outcomes would change anything. It may trap, and leaves the world as it is. */
    boolean wouldChange(int particle, IntUnaryOperator outcomes) {
        surroundings.supply(outcomes);
        try {
            ask(activate, particle);
        } finally {
            surroundings.supply(null);
        }
        boolean changes = !activation.move().isNone();
        for (long words = activation.wordsWritten(); words != 0; words &= words - 1) {
            changes |= flipsIn(Long.numberOfTrailingZeros(words)) != 0;
        }
        return changes;
    }

    /** Runs a function where a particle stands, and leaves the world as it is. */
    public int ask(int function, int particle) {
        surroundings.center(particle);
        activation.begin();
        return engine.run(function, 0, activation);
    }

    private void commit(int word) {
        long bits = flipsIn(word);
        if (bits != 0) {
            flip(activation.particle(word / State.WORDS), word % State.WORDS, bits);
        }
    }

    private void flip(int particle, int word, long bits) {
        if (writes == 0 || written[writes - 1] != particle) {
            written[writes++] = particle;
        }
        int at = (writes - 1) * State.WORDS + word;
        flips[at] = bits;
        wordsChanged |= 1L << at;
        world.setStateWord(particle, word, world.stateWord(particle, word) ^ bits);
    }

    private long flipsIn(int word) {
        return activation.word(word) ^ world.stateWord(activation.particle(word / State.WORDS), word % State.WORDS);
    }

    public int particle() {
        return surroundings.self();
    }

    public Move move() {
        return move;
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
        if (wasReplayed) {
            return transitions.flipped(write, word);
        }
        int at = write * State.WORDS + word;
        return (wordsChanged & 1L << at) == 0 ? 0 : flips[at];
    }

    /** How many draws it made, even if it then trapped. */
    public int draws() {
        return wasReplayed ? transitions.draws() : activation.draws();
    }

    public int outcome(int draw) {
        return wasReplayed ? transitions.outcome(draw) : activation.outcome(draw);
    }

    /** Where the particle's stream stood before. */
    public int drawPosition() {
        return drawPosition;
    }

    /** The draws as a value. */
    public Step.Draws drawn() {
        return draws() == 0
                ? Step.Draws.NONE
                : new Step.Draws(
                        drawPosition,
                        IntStream.range(0, draws()).mapToObj(this::outcome).toList());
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
        return new Step(round, particle(), states, move(), drawn());
    }
}
