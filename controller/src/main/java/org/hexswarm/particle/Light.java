package org.hexswarm.particle;

/** What a module's light can show. */
public enum Light {
    OFF,
    UNDECIDED,
    FOLLOWER,
    LEADER
}
