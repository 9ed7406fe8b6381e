package org.hexswarm.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StateTest {
    @Test
    void fieldsAtEveryOffsetAndWidthAgreeWithBigInteger() {
        Random random = new Random(1);
        State state = State.ZERO;
        BigInteger model = BigInteger.ZERO;
        for (int width = 1; width <= Limits.FIELD_BITS; width++) {
            for (int offset = 0; offset + width <= Limits.STATE_BITS; offset++) {
                int value = random.nextInt(1 << width);
                BigInteger mask = BigInteger.valueOf((1 << width) - 1).shiftLeft(offset);
                model = model.andNot(mask).or(BigInteger.valueOf(value).shiftLeft(offset));
                state = state.with(offset, width, value);
                assertThat(state.get(offset, width)).isEqualTo(value);
                for (int word = 0; word < State.WORDS; word++) {
                    assertThat(state.word(word))
                            .isEqualTo(model.shiftRight(64 * word).longValue());
                }
            }
        }
        assertThat(State.fromBytes(state.toBytes(32))).isEqualTo(state);
        assertThat(state.toBytes(1).byteAt(0)).isEqualTo(model.byteValue());
    }
}
