package org.hexswarm.emulation;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hexswarm.error.BadInputException;
import org.hexswarm.loop.EventLoop;

/** Decides, from a seed, when things go wrong. One serves one rig or mesh. */
public final class Faults {
    private static final long LONGEST_DELAY_NANOS = 300 * EventLoop.MILLISECOND;
    private static final int MOST_NOISE_BYTES = 24;
    private static final int MOST_MILLIS = 60_000;
    private static final int MOST_BYTES_OR_LINES = 1000;

    private final double[] settings = new double[Fault.values().length];
    private final long[] occasions = new long[settings.length];
    private final SplittableRandom random;

    /** Each fault has a chance from 0 to 1, the count at which it happens, or a size. */
    public Faults(Map<Fault, ? extends Number> faults, long seed) {
        this.random = new SplittableRandom(seed);
        faults.forEach((fault, setting) -> settings[fault.ordinal()] = checked(fault, setting.doubleValue()));
    }

    private Faults(SplittableRandom random) {
        this.random = random;
    }

    public static Faults none() {
        return new Faults(Map.of(), 0);
    }

    boolean isNone() {
        for (double setting : settings) {
            if (setting != 0) {
                return false;
            }
        }
        return true;
    }

    /** For a part of the hardware that some faults do not reach. It counts its own occasions. */
    Faults without(Fault... spared) {
        Faults rest = new Faults(random);
        System.arraycopy(settings, 0, rest.settings, 0, settings.length);
        Arrays.stream(spared).forEach(fault -> rest.settings[fault.ordinal()] = 0);
        return rest;
    }

    private static double checked(Fault fault, double setting) {
        if (fault.isLasting()) {
            return checkedSize(fault, setting);
        }
        if (fault.isByChance() && !(setting >= 0 && setting <= 1)) {
            throw new BadInputException("the fault " + fault + " takes a chance from 0 to 1, as in " + fault + "=0.1");
        }
        if (!fault.isByChance() && !(setting >= 1 && setting == Math.rint(setting))) {
            throw new BadInputException("the fault " + fault + " takes a count from 1, as in " + fault + "=20");
        }
        return setting;
    }

    private static double checkedSize(Fault fault, double setting) {
        String unit = switch (fault) {
            case PACKETS -> "bytes";
            case TEXT -> "lines a second";
            default -> "milliseconds";
        };
        int most = fault == Fault.PACKETS || fault == Fault.TEXT ? MOST_BYTES_OR_LINES : MOST_MILLIS;
        if (!(setting >= 1 && setting <= most && setting == Math.rint(setting))) {
            throw new BadInputException("the fault " + fault + " takes a whole number of " + unit + " from 1 to " + most
                    + ", as in " + fault + "=16");
        }
        return setting;
    }

    /** The size of a lasting fault, or 0 if there is none. */
    long settingOf(Fault fault) {
        return (long) settings[fault.ordinal()];
    }

    long nanosOf(Fault fault) {
        return settingOf(fault) * EventLoop.MILLISECOND;
    }

    /** Whether a fault takes this occasion. */
    public boolean strikes(Fault fault) {
        double setting = settings[fault.ordinal()];
        return setting > 0
                && (fault.isByChance() ? random.nextDouble() < setting : ++occasions[fault.ordinal()] == setting);
    }

    int pick(int bound) {
        return random.nextInt(bound);
    }

    /** Takes a frame over a bad line: it arrives any number of times, now or later, and in any state. */
    public void carry(byte[] frame, EventLoop loop, Consumer<byte[]> arrive) {
        if (strikes(Fault.NOISE)) {
            byte[] noise = new byte[1 + pick(MOST_NOISE_BYTES)];
            random.nextBytes(noise);
            arrive.accept(noise);
        }
        if (strikes(Fault.DUPLICATE)) {
            loop.after(random.nextLong(LONGEST_DELAY_NANOS), () -> arrive.accept(frame));
        }
        if (strikes(Fault.LOSS)) {
            return;
        }
        byte[] arriving = strikes(Fault.DAMAGE) ? damaged(frame) : frame;
        if (strikes(Fault.DELAY)) {
            loop.after(random.nextLong(LONGEST_DELAY_NANOS), () -> arrive.accept(arriving));
        } else {
            arrive.accept(arriving);
        }
    }

    /** A byte changed or dropped, once or more. */
    byte[] damaged(byte[] frame) {
        byte[] bytes = frame.clone();
        int length = bytes.length;
        do {
            int at = pick(length);
            if (random.nextBoolean()) {
                bytes[at] ^= (byte) (1 + pick(0xFF));
            } else {
                System.arraycopy(bytes, at + 1, bytes, at, --length - at);
            }
        } while (length > 1 && random.nextBoolean());
        return Arrays.copyOf(bytes, length);
    }
}
