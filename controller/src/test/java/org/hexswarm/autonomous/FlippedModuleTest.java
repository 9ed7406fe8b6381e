package org.hexswarm.autonomous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hexswarm.deploy.Scratch;
import org.hexswarm.emulation.Rig;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Shape;
import org.hexswarm.module.Board;
import org.hexswarm.module.Firmware;
import org.hexswarm.module.SimulatedFirmware;
import org.hexswarm.module.face.Faces;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One module of a mesh lies upside down, and its firmware does not know. */
class FlippedModuleTest {
    @TempDir(factory = Scratch.class)
    Path directory;

    /** The face that lies where this one would, were the module the right way up; and the other way round. */
    private static int mirrored(int face) {
        int port = face % Direction.COUNT;
        return face - port + Direction.wrap(-port);
    }

    private record FlippedFaces(Faces upright) implements Faces {
        @Override
        public int ticks() {
            return upright.ticks();
        }

        @Override
        public int baud() {
            return upright.baud();
        }

        @Override
        public int settleMillis() {
            return upright.settleMillis();
        }

        @Override
        public int unfoldedHalves() {
            return upright.unfoldedHalves();
        }

        @Override
        public void send(int face, byte[] frame) {
            upright.send(mirrored(face), frame);
        }

        @Override
        public int contacts() {
            return eachMirrored(upright.contacts());
        }

        @Override
        public int objects() {
            return eachMirrored(upright.objects());
        }

        @Override
        public void startMove(int half, boolean out, int port, boolean handover) {
            throw new AssertionError("a flipped module was let move");
        }

        private static int eachMirrored(int faces) {
            return IntStream.range(0, FaceWire.FACES)
                    .map(face -> (faces >> face & 1) << mirrored(face))
                    .sum();
        }
    }

    private record FlippedFirmware(Firmware upright) implements Firmware {
        static Firmware on(Board board) {
            Faces faces = new FlippedFaces(board.faces().orElseThrow());
            return new FlippedFirmware(SimulatedFirmware.factory()
                    .flash(Proxies.replacing(Board.class, board, Map.of("faces", Optional.of(faces)))));
        }

        @Override
        public void boot() {
            upright.boot();
        }

        @Override
        public void receive(byte[] bytes) {
            upright.receive(bytes);
        }

        @Override
        public void receive(int face, byte[] bytes) {
            upright.receive(mirrored(face), bytes);
        }

        @Override
        public int pollFaces() {
            return upright.pollFaces();
        }

        @Override
        public void tick() {
            upright.tick();
        }
    }

    private Bench bench(Shape shape, int flipped) {
        return new Bench(
                directory,
                shape,
                Bench.boards(board -> board),
                board -> board.id() == Rig.idOf(flipped)
                        ? FlippedFirmware.on(board)
                        : SimulatedFirmware.factory().flash(board));
    }

    private static String isFlipped(int particle) {
        return "module " + Wire.name(Rig.idOf(particle)) + " is flipped";
    }

    @ParameterizedTest
    @ValueSource(strings = {"hexagon:1", "ring:1"})
    void oneOnALoopIsNamedWhereverItLies(String name) {
        Shape shape = Shapes.load(name, 1);
        for (int flipped = 0; flipped < shape.size(); flipped++) {
            assertThatThrownBy(bench(shape, flipped)::survey).hasMessageStartingWith(isFlipped(flipped));
        }
    }

    @Test
    void oneOnNoLoopIsNamedByTheShapeBeforeAnythingStarts() {
        Shape hook = Shape.of(List.of(new Cell(0, 0), new Cell(1, 0), new Cell(2, 0), new Cell(2, 1)));
        Bench bench = bench(hook, 2);

        assertThat(bench.survey().modules()).hasSize(hook.size());
        assertThatThrownBy(() -> bench.run(Bench.lockstep())).hasMessageContaining(isFlipped(2));
        assertThat(bench.steps()).isZero();
        assertThat(bench.trace).doesNotExist();
    }
}
