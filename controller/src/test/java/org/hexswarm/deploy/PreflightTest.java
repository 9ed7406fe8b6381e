package org.hexswarm.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.assertj.core.api.AbstractThrowableAssert;
import org.hexswarm.emulation.Body;
import org.hexswarm.emulation.Rig;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Shape;
import org.hexswarm.proto.Request.ActionCase;
import org.hexswarm.shape.Arena;
import org.hexswarm.text.Words;
import org.hexswarm.wire.Wire;
import org.junit.jupiter.api.Test;

class PreflightTest extends OnBothCores {
    /** Nothing has moved, and no trace is left. */
    private AbstractThrowableAssert<?, ? extends Throwable> assertRefused() {
        AbstractThrowableAssert<?, ? extends Throwable> refusal = assertThatThrownBy(lab::deploy);
        assertThat(lab.tap().count(ActionCase.ACTIVATE)).isZero();
        assertThat(lab.trace.orElseThrow()).doesNotExist();
        return refusal;
    }

    @Test
    void aMissingModuleIsNamedWithItsCellAndTheStrangerInItsPlace() {
        lab.ids = particle -> particle == 4 ? 0xABC : Rig.idOf(particle);
        lab.build();

        assertRefused()
                .isExactlyInstanceOf(LinkException.class)
                .hasMessageContaining("no answer from " + Lab.nameOf(4) + " for "
                        + lab.start().shape().cell(4))
                .hasMessageContaining(Wire.name(0xABC));
    }

    @Test
    void aProgramThatIsTooLongIsRefusedBeforeUploadWithBothNumbers() {
        lab.boards = particle -> Rig.robot(0).toBuilder()
                .setMaxImageBytes(particle == 2 ? 2048 : 16_384)
                .build();
        lab.build();

        assertRefused()
                .hasMessageContainingAll(
                        Lab.nameOf(2),
                        "2,048",
                        Words.count(lab.program.image().bytes().size(), "byte"));
        assertThat(lab.tap().count(ActionCase.LOAD)).isZero();
    }

    @Test
    void soIsOneWithTooMuchState() {
        lab.boards = particle -> Rig.robot(0).toBuilder().setMaxStateBits(64).build();
        lab.build();

        assertRefused().hasMessageContainingAll(lab.program.image().stateBits() + " bits of state", "at most 64");
    }

    @Test
    void aRotatedModuleIsNamedWithItsTrueOrientation() {
        Shape shape = lab.build().start().shape();
        int turned = Direction.turn(shape.orientation(3), 2);
        lab.board(3).body().place(shape.cell(3), shape.cell(3), turned);

        assertRefused()
                .hasMessageContainingAll(Lab.nameOf(3), "orientation " + turned + ", not " + shape.orientation(3))
                .hasMessageNotContaining(Lab.nameOf(2));
    }

    @Test
    void aMisplacedModuleIsNamedFirst() {
        Shape shape = lab.build().start().shape();
        Body body = lab.board(3).body();
        body.place(new Cell(9, 9), new Cell(9, 9), shape.orientation(3));

        assertRefused()
                .message()
                .satisfies(message -> assertThat(
                                message.lines().skip(1).findFirst().orElseThrow())
                        .startsWith(Lab.nameOf(3))
                        .contains("senses none at"));

        body.place(shape.cell(3), shape.cell(3), shape.orientation(3));
        lab.assertFaultFree(lab.deploy());
    }

    @Test
    void aRunThatWouldLeaveTheArenaIsRefusedAndOneThatJustFitsIsNot() {
        lab.trace = Optional.empty();
        Arena.Hexagon needed = lab.build().deploy().footprint().arena();

        lab = new Lab(core, directory);
        lab.arena = Optional.of(new Arena.Hexagon(needed.center(), needed.radius() - 1));
        lab.build();
        assertRefused().isInstanceOf(BadInputException.class).hasMessageContaining("radius of " + needed.radius());
        assertThat(lab.tap().sent).isEmpty();

        lab = new Lab(core, directory);
        lab.arena = Optional.of(needed);
        lab.assertFaultFree(lab.build().deploy());
    }
}
