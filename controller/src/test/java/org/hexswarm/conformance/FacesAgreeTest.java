package org.hexswarm.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.UnknownFieldSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hexswarm.catalog.Programs;
import org.hexswarm.conformance.FaceBench.Sent;
import org.hexswarm.lattice.Seeds;
import org.hexswarm.module.Firmware;
import org.hexswarm.module.SimulatedFirmware;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Attach;
import org.hexswarm.proto.Halt;
import org.hexswarm.proto.Refusal;
import org.hexswarm.proto.Request;
import org.hexswarm.proto.face.Assignment;
import org.hexswarm.proto.face.Command;
import org.hexswarm.proto.face.Greeting;
import org.hexswarm.proto.face.Notice;
import org.hexswarm.proto.face.Post;
import org.hexswarm.proto.face.Stop;
import org.hexswarm.proto.face.SwarmReply;
import org.hexswarm.proto.face.SwarmRequest;
import org.hexswarm.testing.NativeFirmware;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The simulated module and the C core, each as module 2 of the example in {@code docs/faces.md}. The test is module 1. The
 * other faces stay unknown, so the module lends and obeys but makes no step.
 */
class FacesAgreeTest {
    private static final int SESSION = 7;
    private static final int FACE = 3;
    private static final int KEY_IN = 0x27287DFD;
    private static final int KEY_OUT = FaceWire.key(SESSION, 0x614FE980, 0x4E908B30);
    private static final int REPLY_KEY_IN = FaceWire.replyKey(SESSION, 0x614FE980);
    private static final int REPLY_KEY_OUT = FaceWire.replyKey(SESSION, 0x4E908B30);
    private static final VerifiedImage IMAGE = Programs.load("election").image();
    private static final Greeting GREETING = Greeting.newBuilder()
            .setModule(1)
            .setSession(SESSION)
            .setContact(10)
            .setAge(15)
            .build();
    private static final List<Command> ARMING = List.of(
            Command.newBuilder()
                    .setKind(Command.Kind.KIND_LOAD)
                    .setHash(IMAGE.hash())
                    .setSize(IMAGE.bytes().size())
                    .setState(IMAGE.message().getInitialState())
                    .build(),
            Command.newBuilder()
                    .setKind(Command.Kind.KIND_ASSIGN)
                    .setAssignments(Lists.of(List.of(
                            Assignment.newBuilder().setModule(2).setAddress(1).build())))
                    .build(),
            Command.newBuilder().setKind(Command.Kind.KIND_START).build());

    static Stream<Firmware.Factory> cores() {
        return Stream.of(SimulatedFirmware.factory(), NativeFirmware.factory());
    }

    @ParameterizedTest
    @MethodSource("cores")
    void theAskOnThePageIsGranted(Firmware.Factory core) {
        FaceBench bench = started(core);
        bench.pass(100);

        assertThat(bench.hear(FACE, Row.bytes("02 01 02 02 07 08 07 DB D8 02 A1 00")))
                .containsExactly(new Sent(
                        FACE,
                        new Frame(
                                false,
                                2,
                                KEY_OUT,
                                2,
                                Notice.newBuilder().setGrant(101).build().toByteString())));
    }

    @ParameterizedTest
    @MethodSource("cores")
    void aTetheredRunIsRefusedUntilAHaltStopsTheModule(Firmware.Factory core) throws InvalidProtocolBufferException {
        Request.Builder attach = Request.newBuilder()
                .setModule(2)
                .setAttach(Attach.newBuilder().setAddress(1).setEpoch(9));
        Request.Builder halt = Request.newBuilder().setModule(2).setHalt(Halt.getDefaultInstance());
        Request.Builder relay = Request.newBuilder().setRelay(ByteString.EMPTY);
        Request.Builder inquiry = Request.newBuilder()
                .setSwarm(SwarmRequest.newBuilder().setSession(1).build().toByteString());
        FaceBench bench = started(core);
        bench.ask(Frame.publicRequest(0, attach.build().toByteString()));

        assertThat(bench.ask(inPrivate(1, relay)).getRefusal()).isEqualTo(Refusal.REFUSAL_AUTONOMOUS);
        bench.ask(Frame.publicRequest(0, halt.build().toByteString()));

        assertThat(bench.ask(inPrivate(2, relay)).getRefusal()).isEqualTo(Refusal.REFUSAL_NONE);
        assertThat(SwarmReply.parseFrom(bench.ask(inPrivate(3, inquiry)).getSwarm()))
                .isEqualTo(SwarmReply.newBuilder()
                        .setSession(SESSION)
                        .setCommandNumber(ARMING.size())
                        .setStarted(true)
                        .setStop(Stop.newBuilder()
                                .setCause(Stop.Cause.CAUSE_ORDERED)
                                .setWitness(2))
                        .build());
    }

    @ParameterizedTest
    @MethodSource("cores")
    void aStopIsPassedOnWithoutItsUnknownFields(Firmware.Factory core) throws InvalidProtocolBufferException {
        Stop plain = Stop.newBuilder()
                .setCause(Stop.Cause.CAUSE_JAMMED)
                .setCulprit(5)
                .setWitness(5)
                .build();
        UnknownFieldSet.Field padding = UnknownFieldSet.Field.newBuilder()
                .addLengthDelimited(ByteString.copyFrom(new byte[120]))
                .build();
        Post post = Post.newBuilder()
                .setStop(plain.toBuilder()
                        .setUnknownFields(UnknownFieldSet.newBuilder()
                                .addField(15, padding)
                                .build()))
                .build();
        FaceBench bench = started(core);
        bench.hear(FACE, new Frame(false, 0, KEY_IN ^ FaceWire.POST_EPOCH, 0, post.toByteString()).encode());

        List<Frame> answers = onTheLink(
                bench.hear(FACE, Frame.publicRequest(0, GREETING.toByteString()).encode()));

        assertThat(answers.get(0).epoch()).isEqualTo(REPLY_KEY_OUT);
        assertThat(Greeting.parseFrom(answers.get(0).body()).getStop()).isEqualTo(plain);
    }

    @ParameterizedTest
    @MethodSource("cores")
    void aNeighborWhoseNoticesAreAllUnsoundCountsAsSilent(Firmware.Factory core) throws InvalidProtocolBufferException {
        Command survey = Command.newBuilder().setKind(Command.Kind.KIND_SURVEY).build();
        FaceBench bench =
                started(core, Stream.concat(Stream.of(survey), ARMING.stream()).toList());
        Frame unsound = new Frame(
                false, 0, KEY_IN, 1, Notice.newBuilder().setPoseValue(9).build().toByteString());
        for (int repeat = 0; repeat < 100; repeat++) {
            bench.hear(FACE, unsound.encode());
            bench.pass(2500);
        }

        Frame reply = bench.hear(
                        FACE, Frame.publicRequest(0, GREETING.toByteString()).encode())
                .get(0)
                .frame();

        assertThat(Greeting.parseFrom(reply.body()).getStop())
                .isEqualTo(Stop.newBuilder()
                        .setCause(Stop.Cause.CAUSE_SILENT)
                        .setCulprit(1)
                        .setWitness(2)
                        .build());
    }

    private static Frame inPrivate(int sequence, Request.Builder request) {
        return new Frame(false, 1, 9, sequence, request.build().toByteString());
    }

    @Test
    void bothAnswerANeighbourWhoTalksNonsenseAlike() {
        Set<String> seen = new HashSet<>();
        // Two rare cases: a notice held back after it served as an acknowledgement, and one acknowledged before it is
        // sent.
        LongStream.concat(Campaign.seeds(100), LongStream.of(249, 708)).forEach(seed -> {
            ErraticNeighbor neighbor =
                    new ErraticNeighbor(new Random(Seeds.draw(seed, 0)), GREETING, KEY_IN, REPLY_KEY_IN, ARMING);
            List<FaceBench> benches = cores().map(FacesAgreeTest::started).toList();
            for (int event = 0; event < 100; event++) {
                byte[] frame = neighbor.next();
                List<List<Frame>> answers = benches.stream()
                        .map(bench -> onTheLink(bench.hear(FACE, frame)))
                        .toList();
                assertThat(answers.get(1))
                        .as("seed %s, event %s: %s", seed, event, Row.hex(frame))
                        .isEqualTo(answers.get(0));
                for (Frame answer : answers.get(0)) {
                    seen.addAll(fieldsOf(answer));
                    if (answer.epoch() == KEY_OUT) {
                        neighbor.hearNotice(answer.sequence());
                    }
                }
            }
        });
        assertThat(seen).contains("grant", "state", "stop", "command", "reports", "chunk", "contact", "notice");
    }

    private static List<Frame> onTheLink(List<Sent> sent) {
        return sent.stream()
                .filter(each -> each.face() == FACE)
                .map(Sent::frame)
                .toList();
    }

    private static List<String> fieldsOf(Frame frame) {
        boolean isGreeting = frame.isPublic() || frame.epoch() == REPLY_KEY_OUT;
        Message type = isGreeting
                ? Greeting.getDefaultInstance()
                : (frame.epoch() == KEY_OUT ? Notice.getDefaultInstance() : Post.getDefaultInstance());
        if (!isGreeting && (frame.epoch() | FaceWire.POST_EPOCH) != (KEY_OUT | FaceWire.POST_EPOCH)) {
            return List.of();
        }
        try {
            return type.getParserForType().parseFrom(frame.body()).getAllFields().keySet().stream()
                    .map(FieldDescriptor::getName)
                    .toList();
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError(e);
        }
    }

    private static FaceBench started(Firmware.Factory core) {
        return started(core, ARMING);
    }

    private static FaceBench started(Firmware.Factory core, List<Command> commands) {
        FaceBench bench = new FaceBench(core, 2, IMAGE);
        bench.hear(FACE, Frame.publicRequest(0, GREETING.toByteString()).encode());
        for (int i = 0; i < commands.size(); i++) {
            Post post = Post.newBuilder()
                    .setCommandNumber(i + 1)
                    .setCommand(commands.get(i).toByteString())
                    .build();
            bench.hear(FACE, new Frame(false, 0, KEY_IN ^ FaceWire.POST_EPOCH, 0, post.toByteString()).encode());
        }
        return bench;
    }
}
