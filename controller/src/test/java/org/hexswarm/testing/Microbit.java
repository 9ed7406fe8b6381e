package org.hexswarm.testing;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.hexswarm.wire.Wire;

/** A micro:bit under QEMU, whose reset button, LEDs and memory are within reach through QEMU's monitor. */
public final class Microbit extends Device {
    private static final int GPIO_OUT = 0x5000_0504;
    private static final int STACK_BOTTOM = 0x2000_0000;
    private static final int STACK_WORDS = 1024;
    private static final int STACK_PAINT = 0x5AFE_5AFE;
    private static final Pattern WORD = Pattern.compile("0x(\\p{XDigit}{8})");

    /** Where the LEDs of each of the three rows of the circuit are, by column, as digits for x and y. */
    private static final String[] POSITIONS = {
        "00 20 40 43 33 23 13 03 12", "42 02 22 10 30 34 14", "24 44 04 01 11 21 31 41 32"
    };

    private Microbit(long id, List<String> command) throws IOException {
        super(id, command);
    }

    public static Microbit start(long id) throws IOException {
        Needs.command("qemu-system-arm");
        Needs.file("firmware-interface/target/firmware/microbit.elf");
        String script = Needs.ROOT.resolve("scripts/qemu-microbit").toString();
        Microbit board = new Microbit(id, List.of(script, Wire.name(id), "-qmp", "stdio"));
        board.execute("'qmp_capabilities'");
        return board;
    }

    public void reset() {
        type("{'execute': 'system_reset'}");
        awaitLine("\"RESET\"");
        type("{'execute': 'query-status'}");
        awaitLine("\"running\"");
    }

    /** What an eye would see, line by line: it watches the pins until each row has had its turn. */
    public List<String> leds() {
        char[] picture = ".".repeat(25).toCharArray();
        for (int row = 0; row < POSITIONS.length; row++) {
            int pins;
            do {
                pins = read(GPIO_OUT, 1)[0];
            } while ((pins >> 13 & 7) != 1 << row);
            String[] positions = POSITIONS[row].split(" ");
            for (int column = 0; column < positions.length; column++) {
                int position = Integer.parseInt(positions[column]);
                picture[position % 10 * 5 + position / 10] = (pins >> (4 + column) & 1) == 0 ? '#' : '.';
            }
        }
        return List.of(new String(picture).split("(?<=\\G.{5})"));
    }

    /** Since the last reset, by how much of the paint that {@code startup.c} applies is gone. */
    public int peakStackBytes() {
        int[] stack = read(STACK_BOTTOM, STACK_WORDS);
        int unused = 0;
        while (stack[unused] == STACK_PAINT) {
            unused++;
        }
        return (STACK_WORDS - unused) * Integer.BYTES;
    }

    private int[] read(int address, int words) {
        String dump = execute(
                "'human-monitor-command', 'arguments': {'command-line': 'xp /%dwx 0x%x'}".formatted(words, address));
        return WORD.matcher(dump)
                .results()
                .mapToInt(word -> Integer.parseUnsignedInt(word.group(1), 16))
                .toArray();
    }

    private String execute(String command) {
        type("{'execute': " + command + "}");
        return awaitLine("\"return\"");
    }
}
