package org.hexswarm.emulation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hexswarm.error.BadInputException;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Seeds;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.module.Firmware;
import org.hexswarm.program.Limits;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.world.World;

/** Emulated boards that share a floor, and the buses that they are wired to. */
public final class Rig {
    /** A board with storage and a light, but no motors or sensors. */
    public static final Capabilities BARE = Capabilities.newBuilder()
            .setBoard("simulated")
            .setMachineVersion(VerifiedImage.MACHINE_VERSION)
            .setNewestMachineVersion(VerifiedImage.NEWEST_MACHINE_VERSION)
            .setMaxImageBytes(Limits.CODE_BYTES + 1024)
            .setMaxStateBits(Limits.STATE_BITS)
            .setKeepsProgram(true)
            .setKeepsCounter(true)
            .setLight(true)
            .setShortFrames(true)
            .build();

    /** Any seed will do, so long as it never changes: swarm files hold the ids that it gives. */
    private static final long ID_SEED = 0x6865_7873_7761_726DL;

    private final EventLoop loop;
    private final Firmware.Factory firmware;
    private final Faults faults;
    private final Map<Cell, Body> floor = new HashMap<>();
    private final List<EmulatedBoard> boards = new ArrayList<>();

    public Rig(EventLoop loop, Firmware.Factory firmware, Faults faults) {
        if (faults.settingOf(Fault.PULLOUT) > 0) {
            throw new BadInputException(
                    "the fault " + Fault.PULLOUT
                            + " is for modules that talk through their faces: use it with deploy --autonomous or emulate --faces");
        }
        this.loop = loop;
        this.firmware = firmware;
        this.faults = faults;
    }

    /** A board with everything. */
    public static Capabilities robot(int moveMillis) {
        return BARE.toBuilder()
                .setMotors(true)
                .setSensors(true)
                .setMoveMs(moveMillis)
                .build();
    }

    /** An id that looks as random as a chip's, and differs for each particle. */
    public static long idOf(int particle) {
        return Seeds.draw(ID_SEED, particle);
    }

    public Bus addBus(String name, int baud) {
        return addBus(name, baud, Duration.ZERO);
    }

    /** A bus whose boards take so long for an activation. It carries nothing else meanwhile. */
    public Bus addBus(String name, int baud, Duration computeTime) {
        return new Bus(loop, faults, name, baud, computeTime);
    }

    /** Puts a board where a particle is, among that world's objects, wires it to a bus, and powers it on. */
    public EmulatedBoard addBoard(Bus bus, long id, Capabilities capabilities, World world, int particle) {
        Body body = new Body(
                floor, world.objects(), world.head(particle), world.tail(particle), world.orientation(particle));
        EmulatedBoard board = new EmulatedBoard(loop, faults, id, capabilities, body, firmware);
        board.reset();
        bus.boards().add(board);
        boards.add(board);
        return board;
    }

    /** In the order in which they were added. */
    public List<EmulatedBoard> boards() {
        return Collections.unmodifiableList(boards);
    }
}
