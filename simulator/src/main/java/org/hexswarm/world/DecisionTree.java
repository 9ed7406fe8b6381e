package org.hexswarm.world;

import org.hexswarm.lattice.Direction;

/**
 * Holds <em>steps</em>, each a {@link Question} or an {@link Effect}. The first step follows from a particle's own state
 * and expansion port, and each later one from a question and its answer. A new branch may push out an old one.
 */
final class DecisionTree {
    static final long UNKNOWN = 0;

    private static final int BUCKET_BITS = 15;

    /** Two branches, each an answer and a step. */
    private static final int BUCKET_LONGS = 4;

    private static final int FIRST_ROOT = BUCKET_LONGS << BUCKET_BITS;

    /** The buckets, and then the roots. */
    private final long[] steps = new long[FIRST_ROOT + ((Direction.COUNT + 1) << StateNumbers.BITS)];

    private int questions;

    /** How many more questions can get an id. */
    int room() {
        return (1 << BUCKET_BITS) - questions;
    }

    /** The place of a first step. */
    static int rootOf(Surroundings around) {
        return FIRST_ROOT + ((around.expansionPort() + 1) << StateNumbers.BITS | around.stateNumber());
    }

    long at(int place) {
        return steps[place];
    }

    long after(long question, long answer) {
        int bucket = bucketOf(question, answer);
        if (steps[bucket] == answer) {
            return steps[bucket + 1];
        }
        return steps[bucket + 2] == answer ? steps[bucket + 3] : UNKNOWN;
    }

    /** The place of the step {@link #after} an answer, which is made if there is none. */
    int placeAfter(long question, long answer) {
        long step = after(question, answer);
        int bucket = bucketOf(question, answer);
        if (steps[bucket] != answer) {
            steps[bucket + 2] = steps[bucket];
            steps[bucket + 3] = steps[bucket + 1];
            steps[bucket] = answer;
            steps[bucket + 1] = step;
        }
        return bucket + 1;
    }

    void setEffect(int place, long effect) {
        steps[place] = effect;
    }

    /** Unless the place has that question already, it gets a new id, so that no older answer counts for it. */
    long setQuestion(int place, long question) {
        if (!Question.asksTheSame(steps[place], question)) {
            steps[place] = Question.withId(question, questions++);
        }
        return steps[place];
    }

    /** A branch need not name its question: for one answer, no two questions share a bucket. */
    private static int bucketOf(long question, long answer) {
        int hash = (int) ((answer * StateNumbers.SCATTER) >>> -BUCKET_BITS);
        return ((hash + Question.id(question)) & ((1 << BUCKET_BITS) - 1)) * BUCKET_LONGS;
    }
}
