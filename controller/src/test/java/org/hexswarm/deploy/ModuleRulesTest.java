package org.hexswarm.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.hexswarm.compiler.ProgramCompiler;
import org.hexswarm.emulation.Rig;
import org.hexswarm.lattice.Move;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Attach;
import org.hexswarm.proto.Chunk;
import org.hexswarm.proto.Clear;
import org.hexswarm.proto.Commit;
import org.hexswarm.proto.Discover;
import org.hexswarm.proto.Halt;
import org.hexswarm.proto.HaltCause;
import org.hexswarm.proto.Hello;
import org.hexswarm.proto.Load;
import org.hexswarm.proto.Refusal;
import org.hexswarm.proto.Reply;
import org.hexswarm.proto.Request;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.FrameDecoder;
import org.hexswarm.wire.Port;
import org.hexswarm.wire.Wire;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of {@code docs/protocol.md} on which safety rests, held against one module with no controller. */
class ModuleRulesTest extends OnBothCores {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final int ADDRESS = 5;
    private static final int EPOCH = 77;
    private static final int EXPAND = Move.of(Move.Kind.EXPAND, 2).code();
    private static final int CONTRACT = Move.of(Move.Kind.CONTRACT_TO_HEAD, 0).code();

    private final List<Frame> heard = new ArrayList<>();
    private int sequence = 0xFFFE;

    @BeforeEach
    void attach() {
        lab.shape = "line:1";
        lab.baud = Port.INSTANT;
        lab.boards = particle -> Rig.robot(2000);
        FrameDecoder decoder = new FrameDecoder(Wire.MAX_REPLY_BYTES, heard::add);
        lab.build().tap().open(new Port.Listener() {
            @Override
            public void received(byte[] bytes) {
                decoder.accept(bytes);
            }

            @Override
            public void lost() {}
        });
        attach(EPOCH);
    }

    private Reply attach(int epoch) {
        return announce(Request.newBuilder()
                .setModule(Rig.idOf(0))
                .setAttach(
                        Attach.newBuilder().setAddress(ADDRESS).setEpoch(epoch).setWatchdogMs(1000)));
    }

    /** Null if there is no reply. */
    private Reply send(Frame frame) {
        heard.clear();
        lab.tap().write(frame.encode());
        passMillis(1);
        try {
            return heard.isEmpty() ? null : Reply.parseFrom(heard.get(0).body());
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError(e);
        }
    }

    private void passMillis(long millis) {
        lab.loop.await(lab.loop.sleep(millis * EventLoop.MILLISECOND));
    }

    private Reply announce(Request.Builder request) {
        return send(Frame.publicRequest(sequence, request.build().toByteString()));
    }

    private Frame next(Request.Builder request) {
        sequence = Wire.nextSequence(sequence);
        return new Frame(false, ADDRESS, EPOCH, sequence, request.build().toByteString());
    }

    private Reply ask(Request.Builder request) {
        return send(next(request));
    }

    private Hello hello() {
        return announce(Request.newBuilder().setDiscover(Discover.getDefaultInstance()))
                .getHello();
    }

    @Test
    void theShortFramesOnThePageAreAnsweredOnceAndThenFromMemory() {
        List<String> replies = new ArrayList<>();
        lab.tap().toController = bytes -> {
            replies.add(HEX.formatHex(bytes));
            return bytes;
        };

        for (int sending = 0; sending < 2; sending++) {
            lab.tap().write(HEX.parseHex("06 05 BF 98 30 42 00"));
            passMillis(1);
        }

        assertThat(replies).containsExactly("05 FF C4 7E 84 00", "00 05 FF C4 7E 84 00");
    }

    private static Request.Builder pulled(int move, int counter) {
        return Request.newBuilder()
                .setCommit(Commit.newBuilder().setMove(move).setCounter(counter).setPartner(true));
    }

    private static Request.Builder clear(int counter) {
        return Request.newBuilder().setClear(Clear.newBuilder().setCounter(counter));
    }

    private void finishMove() {
        for (int beat = 0; beat < 5; beat++) {
            passMillis(500);
            assertThat(announce(Request.newBuilder())).isNull();
        }
    }

    private Reply upload(ByteString image, long hash) {
        Request.Builder load =
                Request.newBuilder().setLoad(Load.newBuilder().setHash(hash).setSize(image.size()));
        assertThat(ask(load).getMissingChunks()).isNotEmpty();
        for (int index = Wire.chunksIn(image.size()) - 1; index >= 0; index--) {
            int end = Math.min(image.size(), (index + 1) * Wire.CHUNK_BYTES);
            ByteString data = image.substring(index * Wire.CHUNK_BYTES, end);
            announce(Request.newBuilder()
                    .setChunk(Chunk.newBuilder().setHash(hash).setIndex(index).setData(data)));
        }
        return ask(load);
    }

    @Test
    void aRepeatedRequestGetsItsOldReplyAndIsNotCarriedOutAgain() {
        Frame commit = next(pulled(EXPAND, 0));
        assertThat(send(commit).getMoving()).isTrue();
        finishMove();

        assertThat(send(commit).getMoving()).as("the old reply").isTrue();
        assertThat(ask(Request.newBuilder()).getMoving()).as("past the wrap").isFalse();
        assertThat(send(commit)).as("now stale").isNull();
        assertThat(lab.movesStarted()).isOne();
    }

    @Test
    void aCommitIsNeverMadeTwiceEvenAcrossAReset() {
        ask(pulled(EXPAND, 0));
        finishMove();
        lab.board(0).reset();
        assertThat(ask(pulled(CONTRACT, 2))).as("with no connection").isNull();
        attach(EPOCH);

        assertThat(ask(pulled(EXPAND, 0))).isEqualTo(Reply.getDefaultInstance());
        assertThat(ask(pulled(CONTRACT, 4)).getRefusal()).isEqualTo(Refusal.REFUSAL_WRONG_COUNTER);
        assertThat(lab.movesStarted()).isOne();
    }

    @Test
    void framesOfAnEarlierConnectionAreIgnored() {
        attach(EPOCH + 1);

        assertThat(ask(pulled(EXPAND, 0))).isNull();
        assertThat(lab.movesStarted()).isZero();
    }

    @Test
    void theControllerCannotMakeAModuleMoveOfItsOwnAccord() {
        Reply reply = ask(Request.newBuilder().setCommit(Commit.newBuilder().setMove(EXPAND)));

        assertThat(reply.getRefusal()).isEqualTo(Refusal.REFUSAL_NOT_PROPOSED);
        assertThat(lab.movesStarted()).isZero();
    }

    @Test
    void motorsStopByThemselvesWhenTheControllerGoesSilent() {
        ask(pulled(EXPAND, 0));
        passMillis(950);
        assertThat(lab.board(0).isMoving()).isTrue();
        passMillis(150);

        assertThat(lab.board(0).isMoving()).isFalse();
        assertThat(ask(Request.newBuilder()).getHalt()).isEqualTo(HaltCause.HALT_WATCHDOG);
        assertThat(hello().getMoveCounter()).isOne();
    }

    @Test
    void aHaltLatchesUntilItIsCleared() {
        announce(Request.newBuilder().setHalt(Halt.getDefaultInstance()));
        attach(EPOCH + 1);
        assertThat(attach(EPOCH).getHalt()).isEqualTo(HaltCause.HALT_ORDERED);
        assertThat(ask(pulled(EXPAND, 0)).getRefusal()).isEqualTo(Refusal.REFUSAL_HALTED);
        assertThat(lab.movesStarted()).isZero();

        assertThat(ask(clear(0)).getHalt()).isEqualTo(HaltCause.HALT_NONE);
        assertThat(ask(pulled(EXPAND, 0)).getMoving()).isTrue();
    }

    @Test
    void aResetInMidMoveHaltsAndTheCounterNeverGoesBack() {
        ask(pulled(EXPAND, 0));
        lab.board(0).reset();

        assertThat(attach(EPOCH).getHalt()).isEqualTo(HaltCause.HALT_RESET_IN_MOVE);
        assertThat(ask(clear(0)).getRefusal()).isEqualTo(Refusal.REFUSAL_WRONG_COUNTER);
        assertThat(ask(clear(2)).getHalt()).isEqualTo(HaltCause.HALT_NONE);
    }

    @Test
    void aBadUploadLeavesTheOldProgramInForce() {
        VerifiedImage good = lab.program.image();
        ByteString malformed = good.message().toBuilder().setActivate(1).build().toByteString();
        assertThat(upload(good.bytes(), good.hash())).isEqualTo(Reply.getDefaultInstance());

        assertThat(upload(malformed, 1234).getRefusal()).isEqualTo(Refusal.REFUSAL_WRONG_HASH);
        assertThat(upload(malformed, VerifiedImage.hashOf(malformed)).getRefusal())
                .isEqualTo(Refusal.REFUSAL_MALFORMED_IMAGE);
        lab.board(0).reset();
        assertThat(hello().getImageHash()).isEqualTo(good.hash());
    }

    @Test
    void anImageIsNamedByTheHashThatTheProtocolPageGives() {
        ByteString text = ByteString.copyFromUtf8("foobar");

        assertThat(upload(text, 0x85944171f73967e9L).getRefusal()).isEqualTo(Refusal.REFUSAL_WRONG_HASH);
        assertThat(upload(text, 0x85944171f73967e8L).getRefusal()).isEqualTo(Refusal.REFUSAL_MALFORMED_IMAGE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0205", "0109"}) // Cut short; and whole, but leaving a view that is not valid.
    void aRefusedActivateKeepsTheProposal(String patch) {
        Request.Builder commit = proposeAMove();

        assertThat(ask(Request.newBuilder().setActivate(ByteString.fromHex(patch)))
                        .getRefusal())
                .isEqualTo(Refusal.REFUSAL_BAD_REQUEST);

        assertThat(ask(commit).getRefusal()).isEqualTo(Refusal.REFUSAL_NONE);
        assertThat(lab.movesStarted()).isOne();
    }

    @Test
    void aRelayDropsTheProposal() {
        Request.Builder commit = proposeAMove();

        ask(Request.newBuilder().setRelay(ByteString.EMPTY));

        assertThat(ask(commit).getRefusal()).isEqualTo(Refusal.REFUSAL_NOT_PROPOSED);
    }

    /** Gives the commit that goes with it. */
    private Request.Builder proposeAMove() {
        VerifiedImage image =
                ProgramCompiler.compile(Expanding.class, "expanding").image();
        upload(image.bytes(), image.hash());
        assertThat(ask(Request.newBuilder().setActivate(ByteString.EMPTY)).getMove())
                .isEqualTo(EXPAND);
        return Request.newBuilder().setCommit(Commit.newBuilder().setMove(EXPAND));
    }

    /** Proposes the same move at every activation. */
    public static final class Expanding extends Algorithm<Expanding> {
        @Override
        public void activate() {
            expand(2);
        }

        @Override
        public boolean isFinal() {
            return false;
        }
    }
}
