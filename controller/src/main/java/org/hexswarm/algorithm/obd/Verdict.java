package org.hexswarm.algorithm.obd;

/** How the challenger's label compares with the rival's, from the tails up to one v-node of the rival. */
enum Verdict {
    /** No count has settled here. */
    NONE,
    /** Clearing away an earlier comparison. */
    WIPE,
    LESS,
    EQUAL,
    GREATER;

    boolean isSettled() {
        return this != NONE && this != WIPE;
    }

    /** The verdict one v-node further on. The first difference decides. */
    Verdict then(int challengerCount, int rivalCount) {
        if (this != EQUAL || challengerCount == rivalCount) {
            return this;
        }
        return challengerCount < rivalCount ? LESS : GREATER;
    }
}
