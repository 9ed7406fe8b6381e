package org.hexswarm.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hexswarm.lattice.Seeds;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;
import org.hexswarm.wire.Wire;
import org.junit.jupiter.api.Test;

/** Fuzzes the frame code of Java and C, each as the other's oracle. */
class RandomLinesAgreeTest {
    @Test
    void bothFindTheSameFramesInADamagedLine() throws Exception {
        List<String> rows = Campaign.seeds(3000)
                .mapToObj(seed -> received(seed, damagedLine(new Random(Seeds.draw(seed, 0)))))
                .toList();
        assertThat(rows).anyMatch(row -> row.contains("request")).anyMatch(row -> !row.matches(".*(request|reply).*"));
        Campaign.assertThatCAgrees(rows);
    }

    @Test
    void bothEncodeAlike() throws Exception {
        Campaign.assertThatCAgrees(Campaign.seeds(2000)
                .mapToObj(seed -> sent(seed, frame(new Random(Seeds.draw(seed, 0)), Wire.MAX_REPLY_BYTES - 8)))
                .toList());
    }

    private static String sent(long seed, Frame frame) {
        return "seed " + seed + " | line " + Row.hex(frame.encode()) + clause(frame) + " => sent";
    }

    private static String received(long seed, byte[] line) {
        List<String> frames = new ArrayList<>();
        new FrameDecoder(Wire.MAX_REQUEST_BYTES, frame -> frames.add(clause(frame))).accept(line);
        return "seed " + seed + " | line " + Row.hex(line) + String.join("", frames) + " => received";
    }

    private static String clause(Frame frame) {
        return " | %s %d %d %08x %s"
                .formatted(
                        frame.isReply() ? "reply" : "request",
                        frame.address(),
                        frame.sequence(),
                        frame.epoch(),
                        Row.hex(frame.body().toByteArray()));
    }

    private static byte[] damagedLine(Random random) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int frames = random.nextInt(4); frames >= 0; frames--) {
            for (byte value : frame(random, Wire.MAX_REQUEST_BYTES).encode()) {
                switch (random.nextInt(400)) {
                    case 0 -> line.write(value ^ 1 << random.nextInt(Byte.SIZE));
                    case 1 -> line.write(0);
                    case 2 -> line.writeBytes(new byte[] {value, (byte) random.nextInt()});
                    case 3 -> {}
                    default -> line.write(value);
                }
            }
        }
        return line.toByteArray();
    }

    /** Bodies range from all zeros to none, and are often near the longest. */
    private static Frame frame(Random random, int mostBodyBytes) {
        byte[] body = new byte[mostBodyBytes - random.nextInt(random.nextBoolean() ? 16 : mostBodyBytes + 1)];
        int zeroOneIn = 1 << random.nextInt(12);
        for (int i = 0; i < body.length; i++) {
            body[i] = (byte) (random.nextInt(zeroOneIn) == 0 ? 0 : 1 + random.nextInt(255));
        }
        return new Frame(
                random.nextBoolean(),
                1 + random.nextInt(Wire.MAX_ADDRESS),
                random.nextInt(),
                random.nextInt(1 << Short.SIZE),
                ByteString.copyFrom(body));
    }
}
