package org.hexswarm.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hexswarm.emulation.Fault;
import org.hexswarm.emulation.Rig;
import org.hexswarm.engine.EngineKind;
import org.hexswarm.module.Firmware;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.run.Settings;
import org.hexswarm.schedule.Policy;

/**
 * Seeded elections over bad lines with rebooting modules, in virtual time. Every other one also meets a disaster, and
 * must halt and resume. Every ninth has a line that is slow, echoes or the like. Run it with {@code scripts/fault-campaign}.
 */
final class FaultCampaign {
    /** What stops a run. */
    enum Disaster {
        NONE,
        JAM,
        BROWNOUT,
        BLACKOUT,
        INTERRUPT,
        KILL
    }

    private static final int MOST_CELLS = 12;
    private static final double MOST_SPOILT_FRAMES = 0.2;
    private static final List<Integer> MOVE_MILLIS = List.of(0, 0, 0, 0, 40, 40, 40, 200, 200, 1200);

    private final Firmware.Factory firmware;
    private final Path trace;
    private final Map<Disaster, Integer> runs = new EnumMap<>(Disaster.class);
    private long retries;
    private long resets;
    private long motions;

    FaultCampaign(Core core, Path directory) {
        firmware = core.factory();
        trace = directory.resolve("campaign.mcap");
    }

    /** The arguments are the number of elections for each core, and the first seed. */
    public static void main(String[] arguments) throws IOException {
        long first = Long.parseLong(arguments[1]);
        Path directory = Scratch.create();
        for (Core core : Core.values()) {
            FaultCampaign campaign = new FaultCampaign(core, directory);
            campaign.run(first, Integer.parseInt(arguments[0]));
            System.out.println(core + ": no failure in " + campaign);
        }
        Files.delete(directory);
    }

    void run(long firstSeed, int elections) throws IOException {
        for (long seed = firstSeed; seed < firstSeed + elections; seed++) {
            try {
                elect(seed);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure.getMessage(), failure);
            }
            Files.deleteIfExists(trace);
        }
    }

    private void elect(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Disaster[] disasters = Disaster.values();
        Disaster disaster = seed % 2 == 0 ? Disaster.NONE : disasters[1 + (int) (seed / 2 % (disasters.length - 1))];
        // Boards that forget their counter must halt for a reset at the wrong moment, so theirs come as disasters only.
        boolean forgetful = disaster != Disaster.BLACKOUT && seed % 7 == 0;
        Lab lab = labFor(seed, forgetful, random);
        // The motion at which it strikes. How many a free run has is not known beforehand.
        int motion = 1 + random.nextInt(lab.free ? 2 : lab.reference().allMotions());
        Map<Fault, Number> faults = lineFaults(random);
        if (forgetful) {
            faults.remove(Fault.REBOOT);
        }
        if (disaster == Disaster.JAM || disaster == Disaster.BROWNOUT) {
            faults.put(Fault.valueOf(disaster.name()), motion);
        }
        // From a generator of their own, so that they leave a seed's other draws as they are.
        if (seed % 9 == 0) {
            faults.putAll(DiscoveryCampaign.lineTraits(new SplittableRandom(~seed)));
            // On a slow line most requests are heartbeats, and at the full chance these alone make a boot loop.
            faults.computeIfPresent(Fault.REBOOT, (fault, chance) -> chance.doubleValue() / 10);
        }
        lab.faults = faults;
        lab.trace = Optional.of(trace).filter(needed -> lab.free || disaster != Disaster.NONE);
        Deployment.Result result = meet(lab.build(), disaster, motion, random);
        lab.assertFaultFree(result);
        runs.merge(disaster, 1, Integer::sum);
        retries += result.traffic().retries();
        resets += lab.warnings.stream()
                .filter(warning -> warning.endsWith("was reset"))
                .count();
        motions += lab.movesStarted();
    }

    private Lab labFor(long seed, boolean forgetful, SplittableRandom random) {
        Lab lab = new Lab(firmware);
        lab.shape = List.of("blob:", "blob:", "spiral:", "comb:", "line:").get(random.nextInt(5)) + sizeFrom(random);
        lab.shape = random.nextInt(12) == 0 ? "ring:" + random.nextInt(1, 3) : lab.shape;
        Policy policy = Policy.values()[random.nextInt(Policy.values().length)];
        lab.settings = new Settings(policy, seed, EngineKind.INTERPRETER, true, Settings.AUTOMATIC);
        lab.free = random.nextInt(6) == 0;
        lab.buses = random.nextInt(1, 4);
        lab.epochs = random.split();
        Capabilities board = Rig.robot(MOVE_MILLIS.get(random.nextInt(MOVE_MILLIS.size()))).toBuilder()
                .setKeepsProgram(random.nextInt(4) > 0)
                .setKeepsCounter(!forgetful)
                .build();
        // Some take only long frames, as those with the firmware of release 0.1.0 do.
        lab.boards =
                particle -> board.toBuilder().setShortFrames(particle % 3 != 0).build();
        return lab;
    }

    /** Small shapes more often: they start, halt and end more often for the time that they take. */
    private static int sizeFrom(SplittableRandom random) {
        return random.nextInt(3, random.nextInt(3, MOST_CELLS + 1) + 1);
    }

    private static Map<Fault, Number> lineFaults(SplittableRandom random) {
        double spoilt = random.nextBoolean() ? MOST_SPOILT_FRAMES : random.nextDouble(MOST_SPOILT_FRAMES);
        double lost = random.nextDouble() * spoilt;
        return new EnumMap<>(Map.of(
                Fault.LOSS, lost,
                Fault.DAMAGE, spoilt - lost,
                Fault.DUPLICATE, random.nextDouble(0.05),
                Fault.DELAY, random.nextDouble(0.05),
                Fault.NOISE, random.nextDouble(0.05),
                Fault.REBOOT, random.nextDouble(0.01)));
    }

    private static Deployment.Result meet(Lab lab, Disaster disaster, int commit, SplittableRandom random) {
        switch (disaster) {
            case NONE -> {
                return lab.deploy();
            }
            case KILL -> {
                lab.deployUntilKilledBefore(commit, sent -> sent.request().hasCommit());
                return lab.repairAndResume("");
            }
            case INTERRUPT -> lab.before(commit, sent -> sent.request().hasCommit(), () -> lab.interrupted = true);
            case BLACKOUT -> {
                int victim = random.nextInt(lab.boards().size());
                lab.before(
                        commit,
                        sent -> sent.request().hasCommit(),
                        () -> lab.board(victim).powerOff());
            }
            default -> {}
        }
        String message = lab.deployUntilHalt().getMessage();
        lab.pass(2);
        assertThat(lab.boards()).noneMatch(board -> board.isMoving());
        lab.boards().stream().filter(board -> !board.isPowered()).forEach(board -> board.reset());
        return lab.repairAndResume(message);
    }

    Map<Disaster, Integer> runs() {
        return runs;
    }

    long retries() {
        return retries;
    }

    long resets() {
        return resets;
    }

    @Override
    public String toString() {
        return runs.values().stream().mapToInt(count -> count).sum() + " elections " + runs + ", with " + motions
                + " motor starts, " + resets + " resets survived and " + retries + " repeats after the last resumption";
    }
}
