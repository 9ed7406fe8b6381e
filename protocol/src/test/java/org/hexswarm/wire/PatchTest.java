package org.hexswarm.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PatchTest {
    private static final int LARGEST_VIEW = 302;

    @Test
    void theProtocolPagesExamplesHold() {
        byte[] view = new byte[40];

        assertThat(Patch.apply(ByteString.fromHex("0905"), view)).isTrue();
        assertThat(Patch.apply(ByteString.fromHex("F80A0102"), view)).isTrue();
        assertThat(new byte[] {view[1], view[32], view[33]}).containsExactly(5, 1, 2);
    }

    @Test
    void aPatchThatIsCutShortOrLeavesItsTargetIsRefused() {
        assertThat(Patch.apply(ByteString.fromHex("0205"), new byte[8])).isFalse();
        assertThat(Patch.apply(ByteString.fromHex("4105"), new byte[8])).isFalse();
    }

    @Test
    void anyDifferenceFitsOneReplyOrThreeRequests() {
        SplittableRandom random = new SplittableRandom(1);
        for (int percent = 0; percent <= 100; percent++) {
            byte[] from = new byte[LARGEST_VIEW];
            random.nextBytes(from);
            byte[] to = from.clone();
            for (int at = 0; at < to.length; at++) {
                to[at] ^= (byte) (random.nextInt(100) < percent ? random.nextInt(1, 256) : 0);
            }
            assertThat(Patch.between(from, to, 2 * LARGEST_VIEW).size()).isLessThanOrEqualTo(352);

            for (int request = 0; request < 3; request++) {
                ByteString patch = Patch.between(from, to, Wire.PATCH_BYTES);
                assertThat(Patch.apply(patch, from)).isTrue();
            }
            assertThat(from).isEqualTo(to);
        }
    }
}
