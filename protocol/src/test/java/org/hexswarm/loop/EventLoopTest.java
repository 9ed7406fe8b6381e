package org.hexswarm.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventLoopTest {
    @Test
    void timersRunByTimeAndThenInOrderAndACancelledOneLeavesTheClockAlone() {
        EventLoop loop = EventLoop.virtual();
        List<String> ran = new ArrayList<>();
        loop.after(2, () -> ran.add("second"));
        loop.after(1, () -> ran.add("first"));
        loop.after(2, () -> ran.add("third"));
        loop.after(3, () -> ran.add("never")).cancel();

        loop.runUntil(() -> loop.timersHeld() == 0);

        assertThat(ran).containsExactly("first", "second", "third");
        assertThat(loop.now()).isEqualTo(2);
    }

    @Test
    void cancelledTimersDoNotPileUpWhileTimeStandsStill() {
        EventLoop still = EventLoop.virtual();
        for (int timer = 0; timer < 10_000; timer++) {
            still.after(EventLoop.SECOND, () -> {}).cancel();
        }

        assertThat(still.timersHeld()).isLessThan(1000);
    }
}
