package org.hexswarm.program;

/** A particle's answer to the election. The order is that of the results of a program's status function. */
public enum Status {
    UNDECIDED,
    FOLLOWER,
    LEADER
}
