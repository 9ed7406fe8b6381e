package org.hexswarm.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FrameRoundTripTest {
    private static final int HEADER_AND_CHECK_BYTES = 8;

    /** Bodies with no zero at all make the longest runs that COBS has. */
    @Provide
    Arbitrary<Frame> frames() {
        Arbitrary<ByteString> bodies = Arbitraries.of(
                        Arbitraries.bytes(),
                        Arbitraries.bytes().between((byte) 0, (byte) 1),
                        Arbitraries.bytes().filter(value -> value != 0))
                .flatMap(bytes -> bytes.array(byte[].class)
                        .ofMaxSize(Wire.MAX_REPLY_BYTES - HEADER_AND_CHECK_BYTES)
                        .withSizeDistribution(RandomDistribution.uniform()))
                .map(ByteString::copyFrom);
        return Combinators.combine(
                        Arbitraries.of(false, true),
                        Arbitraries.integers().between(0, Wire.MAX_ADDRESS),
                        Arbitraries.integers(),
                        Arbitraries.integers().between(0, 0xFFFF),
                        bodies)
                .as(Frame::new);
    }

    @Property(seed = "1", tries = 300)
    void framesComeBackHoweverTheStreamIsCut(
            @ForAll @Size(min = 1, max = 4) List<@From("frames") Frame> frames,
            @ForAll @IntRange(min = 1, max = 500) int pieceBytes) {
        ByteString stream = ByteString.copyFrom(
                frames.stream().map(Frame::encode).map(ByteString::copyFrom).toList());
        List<Frame> decoded = new ArrayList<>();
        FrameDecoder decoder = new FrameDecoder(Wire.MAX_REPLY_BYTES, decoded::add);

        for (int at = 0; at < stream.size(); at += pieceBytes) {
            decoder.accept(stream.substring(at, Math.min(stream.size(), at + pieceBytes))
                    .toByteArray());
        }

        assertThat(decoded).isEqualTo(frames);
    }

    @Property(seed = "1", tries = 300)
    void aRepeatComesBackAfterAnyNoise(@ForAll @Size(max = 1000) byte[] noise, @ForAll("frames") Frame frame) {
        List<Frame> decoded = new ArrayList<>();
        FrameDecoder decoder = new FrameDecoder(Wire.MAX_REPLY_BYTES, decoded::add);

        decoder.accept(noise);
        decoder.accept(frame.encodeAgain());

        assertThat(decoded).endsWith(frame);
    }

    /** Such damage would turn a request into its neighbour's, or into the one before, if the key were the header itself. */
    @Test
    void noFlippedBitMakesAShortFrameAnothers() {
        Frame sent = new Frame(false, 2, 7, 10, ByteString.copyFromUtf8("go"), true);
        byte[] encoded = sent.encode();
        assertThat(sent.readShort(Packet.decode(encoded, encoded.length - 1, 160)))
                .isEqualTo(sent);
        for (int bit = 0; bit < Byte.SIZE * (encoded.length - 1); bit++) {
            byte[] damaged = encoded.clone();
            damaged[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
            FrameDecoder.ofPackets(160, packet -> {
                        for (int header = 0; header < 1 << 12; header++) {
                            assertThat(new Frame(
                                                    header % 2 == 1,
                                                    header >> 1 & 7,
                                                    header >> 4 & 15,
                                                    header >> 8,
                                                    ByteString.EMPTY)
                                            .readShort(packet))
                                    .isNull();
                        }
                    })
                    .accept(damaged);
        }
    }
}
