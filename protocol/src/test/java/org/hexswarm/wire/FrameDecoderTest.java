package org.hexswarm.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class FrameDecoderTest {
    private static final Frame FIRST = new Frame(false, 3, 0x11223344, 258, ByteString.fromHex("0A020905"));
    private static final Frame SECOND = FIRST.reply(ByteString.copyFromUtf8("x".repeat(300)));

    private static List<Frame> decode(byte[]... pieces) {
        List<Frame> frames = new ArrayList<>();
        FrameDecoder decoder = new FrameDecoder(Wire.MAX_REPLY_BYTES, frames::add);
        Arrays.stream(pieces).forEach(decoder::accept);
        return frames;
    }

    @Test
    void theProtocolPagesExampleIsWhatGoesOnTheWire() throws IOException {
        assertThat(Files.readString(Path.of("../docs/protocol.md")))
                .contains(
                        "on wire  " + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(FIRST.encode()));
    }

    /** java-native/jssc#124. */
    @Test
    void framesMayBeMergedAndSplitAtEveryOffset() {
        byte[] both = ByteString.copyFrom(FIRST.encode())
                .concat(ByteString.copyFrom(SECOND.encode()))
                .toByteArray();
        for (int at = 0; at <= both.length; at++) {
            assertThat(decode(Arrays.copyOf(both, at), Arrays.copyOfRange(both, at, both.length)))
                    .containsExactly(FIRST, SECOND);
        }
    }

    @Test
    void noChangeOfOneByteYieldsAnotherFrameOfTheConnectionOrSpoilsARepeat() {
        for (int at = 0; at < FIRST.encode().length; at++) {
            for (int flip = 1; flip <= 0xFF; flip++) {
                byte[] damaged = FIRST.encode();
                damaged[at] ^= (byte) flip;

                assertThat(decode(damaged, SECOND.encodeAgain()))
                        .filteredOn(frame -> frame.isPublic() || frame.belongsTo(FIRST.address(), FIRST.epoch()))
                        .endsWith(SECOND)
                        .isSubsetOf(FIRST, SECOND);
            }
        }
    }
}
