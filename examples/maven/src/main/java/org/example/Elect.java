package org.example;

import org.hexswarm.api.Hexswarm;
import org.hexswarm.api.Result;

/** Elects a leader on simulated modules. */
public final class Elect {
    private Elect() {}

    public static void main(String[] arguments) {
        Result result = Hexswarm.on("ring:5").scheduler("uniform").seed(7).dryRun();
        int leader = result.leader().orElseThrow();
        System.out.println("Particle " + leader + " leads, at " + result.cell(leader) + ": " + result.stageEnds());
    }
}
