package org.hexswarm.explore;

import java.util.List;
import org.hexswarm.run.Outcome;

/**
 * A way for a program to go wrong from one start.
 *
 * @param activations the particles to activate, in order; if the outcome is a trap, the last one traps
 */
public record Failure(Outcome outcome, String problem, List<Integer> activations) {}
