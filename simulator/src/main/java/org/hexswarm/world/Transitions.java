package org.hexswarm.world;

import org.hexswarm.engine.Activation;
import org.hexswarm.lattice.Move;
import org.hexswarm.program.VerifiedImage;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what activations did, so that the program need not run when a neighbourhood comes up again. Particles are
 * finite-state and anonymous, so the same ones come up all the time.
 *
 * <p>An activation depends only on the particle's state, what it looks at, and what it draws. So a {@link DecisionTree}
 * asks just that, and gives the {@link Effect}. It is learnt from the activations on which the program does run.
 */
public final class Transitions {
    /** What {@link #replay} gives if the program must run. */
    public static final int UNKNOWN = -1;

    /** More than the states that one activation can number, and the questions that it can add. */
    private static final int ROOM_NEEDED = 64;

    private final VerifiedImage image;
    private final World world;
    private final Surroundings around;
    private final Backoff backoff;
    private final Learner learner;
    private final int[] oldNumbers = new int[Effect.MAX_WRITES];

    /** Made when first needed, and again when it is full. */
    private @Nullable DecisionTree tree;

    private boolean isLearning;
    private long effect;

    /** It does nothing for the first so many activations, which spares a short run the tables. */
    public Transitions(VerifiedImage image, World world, Surroundings around, long delay) {
        this.image = image;
        this.world = world;
        this.around = around;
        this.backoff = new Backoff(delay);
        this.learner = new Learner(world, around);
    }

    /**
     * If it knows what the particle at the centre will do, it looks, draws and writes as the program would. The move is
     * left to the caller.
     *
     * @return how many particles it wrote to, which it lists; or {@link #UNKNOWN}
     */
    public int replay(int[] written) {
        if (backoff.skips() || around.hasSuppliedDraws()) {
            isLearning = false;
            return UNKNOWN;
        }
        DecisionTree known = tree == null ? startAfresh() : tree;
        long step = walk(known);
        // A state without a number leads nowhere.
        while (step == DecisionTree.UNKNOWN && hasNumbersLeft() && around.numberStatesSeen()) {
            around.center(around.self());
            step = walk(known);
        }
        if (step == DecisionTree.UNKNOWN) {
            prepareToLearn(known);
            return UNKNOWN;
        }
        effect = step;
        return write(written);
    }

    private boolean hasNumbersLeft() {
        return world.stateNumbers().room() >= ROOM_NEEDED;
    }

    private long walk(DecisionTree known) {
        long step = known.at(DecisionTree.rootOf(around));
        while (Question.is(step)) {
            step = known.after(step, Question.answer(step, around));
        }
        return step;
    }

    private int write(int[] written) {
        int count = 0;
        for (long writes = Effect.writes(effect); writes != 0; writes >>>= Effect.WRITE_BITS) {
            int cell = Effect.edge(writes) == Effect.OWN ? around.cellOf(0) : around.cellBeyond(Effect.edge(writes));
            written[count] = Occupant.particle(world.cells().get(cell));
            oldNumbers[count++] = world.replaceStateNumber(cell, Effect.number(writes));
        }
        return count;
    }

    /** Of the last replay. */
    public Move move() {
        return Effect.move(effect);
    }

    /** Of the last replay. */
    public long flipped(int write, int word) {
        int number = Effect.number(Effect.writes(effect) >>> (write * Effect.WRITE_BITS));
        return world.stateNumbers().word(number, word) ^ world.stateNumbers().word(oldNumbers[write], word);
    }

    /** Of the last replay. */
    public int draws() {
        return around.trail().draws();
    }

    /** Of the last replay. */
    public int outcome(int draw) {
        return around.trail().outcome(draw);
    }

    private void prepareToLearn(DecisionTree known) {
        backoff.failed();
        isLearning = true;
        if (!hasNumbersLeft()) {
            startAfresh();
        } else if (known.room() < ROOM_NEEDED) {
            tree = new DecisionTree();
        }
        around.center(around.self());
    }

    private DecisionTree startAfresh() {
        if (!image.moves()) {
            around.assumeStill();
        }
        world.renumberStates();
        tree = new DecisionTree();
        return tree;
    }

    /** Call it once the program has run in place of {@link #replay}, before anything is changed. */
    public void learn(Activation done) {
        if (isLearning && tree != null) {
            learner.learn(done, tree);
        }
    }
}
