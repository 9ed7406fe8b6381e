package org.hexswarm.autonomous;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.hexswarm.autonomous.Mutant.Edit;
import org.hexswarm.emulation.Faults;
import org.hexswarm.emulation.mesh.MeshDesign;
import org.hexswarm.module.Firmware;
import org.hexswarm.module.SimulatedFirmware;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each safeguard of the face protocol is needed, and a {@link Trial} notices when it is gone. */
class SafeguardsTest {
    private static final String SHAPE = "blob:8";

    /** Any change of timing gives a seed another run, so the search goes on from there. The rarest take about 100. */
    private static final int MOST_SEEDS = 1_000;

    private static final String ILLEGAL_STEP = "illegal:";
    private static final String NO_PROGRESS = "stuck:";
    private static final String MISORDERED = "logged a step that its twin does not make";

    /** What goes wrong without it, a seed that is known to show that, and the edits that remove it. */
    @SuppressWarnings("ImmutableEnumChecker")
    enum Safeguard {
        CLAIM_BEFORE_COMMIT(
                ILLEGAL_STEP,
                2,
                new Edit("Stepper", "mover.claim(move.port());", "commit(run); mover.claim(move.port());"),
                new Edit("Mover", "if (made.handover())", "if (true)")),
        SECOND_RUN_AFTER_A_CLAIM(
                ILLEGAL_STEP,
                2,
                new Edit("Stepper", "|| self.viewChanged", "|| self.viewChanged && !self.body.hasClaim()")),
        HEARING_AND_LOCKING_NEW_NEIGHBORS(
                ILLEGAL_STEP,
                15,
                new Edit("Self", "face.isUnknown()", "face.isUnknown() && !" + isClaim("body", "face")),
                new Edit("Locks", "!link.granted", "!link.granted && !" + isClaim("self.body", "link.face"))),
        LOCKS_ON_WHOLE_MODULES(ILLEGAL_STEP, 3, new Edit("Locks", "&& link.module() == winner.module()", "")),
        /** Once the run has started, a neighbour that does not greet in time reads as an empty cell. */
        CONTACT_SENSING(
                ILLEGAL_STEP,
                2,
                new Edit("Sensors", "feel(face, (", "feel(face, (face.link != null || !self.hasStarted()) && (")),
        SETTLING(ILLEGAL_STEP, 2, new Edit("Sensors", "Ticks.ofMillis(self.hardware.settleMillis())", "0")),
        /** A neighbour that has not heard of the move stops the run. */
        FLUSH("was pulled out", 3, new Edit("Mover", "&& isFlushed()", "")),
        DROPPING_OVERTAKEN_NOTICES(ILLEGAL_STEP, 5, new Edit("Notices", "|| overtaken", "")),
        RECALLS(NO_PROGRESS, 2, new Edit("Locks", "link.ours.recall();", "")),
        /** A module pulls one that has a claim out, and so cannot follow. */
        GIVING_WAY("jammed", 232, new Edit("Stepper", "!claims && mustGiveWay(run)", "false")),
        RANDOM_WAIT(NO_PROGRESS, 87, new Edit("Mover", "+ randomWait()", "")),
        REAL_TIME_IN_THE_CLOCK(MISORDERED, 93, new Edit("SwarmClock", "return ticks.now();", "return 0;"));

        private final String symptom;
        private final long firstSeed;
        private final List<Edit> removal;

        Safeguard(String symptom, long firstSeed, Edit... removal) {
            this.symptom = symptom;
            this.firstSeed = firstSeed;
            this.removal = List.of(removal);
        }

        private static String isClaim(String body, String face) {
            return body + ".pose(" + face + ".number).name().equals(\"POSE_CLAIM\")";
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRunFailsWithoutItAndPassesWithIt(Safeguard safeguard, @TempDir Path directory) throws Exception {
        Firmware.Factory without = Mutant.compile(directory, safeguard.removal);

        OptionalLong seed = LongStream.range(safeguard.firstSeed, safeguard.firstSeed + MOST_SEEDS)
                .filter(each -> failure(safeguard, each, without).orElse("").contains(safeguard.symptom))
                .findFirst();

        assertThat(seed)
                .as("a seed that gives '%s' without it", safeguard.symptom)
                .isPresent();
        if (seed.getAsLong() != safeguard.firstSeed) {
            System.out.println("To save the search, give " + safeguard + " the seed " + seed.getAsLong());
        }
        assertThat(failure(safeguard, seed.getAsLong(), SimulatedFirmware.factory()))
                .as("seed %d with it", seed.getAsLong())
                .isEmpty();
    }

    /** Rough hardware would part two racers by itself, so the random wait is tried on hardware that keeps time. */
    private static Optional<String> failure(Safeguard safeguard, long seed, Firmware.Factory firmware) {
        MeshDesign even = MeshDesign.of(200, new Faults(Map.of(), seed));
        return Trial.failure(
                Trial.HOSTILE,
                SHAPE,
                seed,
                particle -> firmware,
                rough -> safeguard == Safeguard.RANDOM_WAIT ? even : rough);
    }
}
