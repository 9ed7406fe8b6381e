package org.hexswarm.emulation;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Follows the requests on a bus, to tell how long a board computes before it replies. */
final class ComputeTime {
    private final long activationNanos;
    private Eavesdropper.@Nullable Heard lastActivation;
    private long owedNanos;

    ComputeTime(Duration perActivation) {
        this.activationNanos = perActivation.toNanos();
    }

    /** A repeat costs nothing: the board has kept its reply. */
    void overhear(Eavesdropper.@Nullable Heard heard) {
        owedNanos = 0;
        if (activationNanos > 0 && heard != null && heard.request().hasActivate() && !heard.equals(lastActivation)) {
            lastActivation = heard;
            owedNanos = activationNanos;
        }
    }

    /** By how much the reply to the latest request is held up. */
    long nanos() {
        return owedNanos;
    }
}
