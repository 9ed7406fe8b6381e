package org.hexswarm.world;

import org.hexswarm.engine.Activation;
import org.hexswarm.program.State;

/** Adds to a {@link DecisionTree} what the program has just done. Nothing in the world may have changed since. */
final class Learner {
    /** Each has six values at random. With more, a neighbourhood seldom recurs, and only fills the tree. */
    private static final int MAX_BACK_PORTS = 2;

    private final World world;
    private final Surroundings around;
    private final Trail trail;
    private final long[] state = new long[State.WORDS];

    Learner(World world, Surroundings around) {
        this.world = world;
        this.around = around;
        this.trail = around.trail();
    }

    void learn(Activation done, DecisionTree tree) {
        if (trail.draws() <= Trail.MAX_DRAWS && Integer.bitCount(trail.backPorts()) <= MAX_BACK_PORTS) {
            around.numberStatesSeen();
            long effect = effectOf(done);
            if (effect != DecisionTree.UNKNOWN) {
                tree.setEffect(addQuestions(tree, edgesToStatesUsed(done)), effect);
            }
        }
    }

    /** Unknown if it has too many writes. */
    private long effectOf(Activation done) {
        long effect = Effect.of(done.move());
        int writes = 0;
        for (int slot = 0; slot < done.slots(); slot++) {
            int particle = done.particle(slot);
            int number = done.hasWritten(slot) ? numberOf(done, slot) : StateNumbers.NONE;
            if (number != StateNumbers.NONE && number != world.stateNumber(particle)) {
                if (writes == Effect.MAX_WRITES) {
                    return DecisionTree.UNKNOWN;
                }
                int edge = slot == 0 ? Effect.OWN : Integer.numberOfTrailingZeros(around.edgesSeenTo(particle));
                effect = Effect.withWrite(effect, writes++, edge, number);
            }
        }
        return effect;
    }

    private int numberOf(Activation done, int slot) {
        for (int word = 0; word < world.stateWords(); word++) {
            state[word] = done.word(slot * State.WORDS + word);
        }
        return world.stateNumbers().of(state);
    }

    private int edgesToStatesUsed(Activation done) {
        int edges = 0;
        for (int slot = 1; slot < done.slots(); slot++) {
            edges |= done.hasRead(slot) || done.hasWritten(slot) ? around.edgesSeenTo(done.particle(slot)) : 0;
        }
        return edges;
    }

    /**
     * Gives the place that the activation's answers lead to. A draw comes after all that was looked at before it, since
     * that decides whether there is a draw, and its bound.
     */
    private int addQuestions(DecisionTree tree, int states) {
        int place = DecisionTree.rootOf(around);
        int asked = 0;
        for (int draw = 0; draw <= trail.draws(); draw++) {
            int seen = draw < trail.draws() ? trail.edgesBefore(draw) : around.edgesSeen();
            while ((seen & ~asked) != 0) {
                long question = tree.setQuestion(place, questionFor(tree.at(place), seen & ~asked, states));
                place = tree.placeAfter(question, Question.answer(question, around));
                asked |= Question.edges(question);
            }
            if (draw < trail.draws()) {
                long question = tree.setQuestion(place, Question.ofDraw(trail.bound(draw)));
                place = tree.placeAfter(question, trail.outcome(draw));
            }
        }
        return place;
    }

    /** It asks only about edges that every activation so far has looked at, but for all that any of them used there. */
    private long questionFor(long old, int unasked, int states) {
        long kept = Question.is(old) && (Question.edges(old) & unasked) != 0 ? old : Question.of(unasked, 0, 0);
        for (int edges = Question.edges(kept) & unasked; ; edges = trail.withoutLatest(edges)) {
            long question =
                    Question.of(edges, Question.states(kept) | states, Question.backPorts(kept) | trail.backPorts());
            if (Question.canBeAnswered(question)) {
                return question;
            }
        }
    }
}
