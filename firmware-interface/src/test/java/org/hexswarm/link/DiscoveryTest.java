package org.hexswarm.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hexswarm.link.ScriptedPort.first;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.hexswarm.error.LinkException;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.proto.Request;
import org.hexswarm.wire.Wire;
import org.junit.jupiter.api.Test;

class DiscoveryTest {
    private final Bench bench = new Bench();

    @Test
    void modulesWhoseAnswersCollideAreAllFoundInTheOrderOfPortsAndIds() {
        // Two of the ids differ only in the bit that is asked about last.
        long highest = Long.MIN_VALUE + 5;
        ScriptedPort bus = bench.port("bus", 12, highest, 5, 4, 300);

        assertThat(bench.discover(bus, bench.port("other", 1)))
                .extracting(ModuleLink::id)
                .containsExactly(4L, 5L, 12L, 300L, highest, 1L);
        assertThat(bus.collisions).isPositive();
    }

    @Test
    void eachLinkReachesItsOwnModuleAlone() {
        ScriptedPort bus = bench.port("bus", 1, 2, 3);

        for (ModuleLink link : bench.discover(bus)) {
            bench.loop.await(link.request(Request.newBuilder().setActivate(nameOf(link.id()))));
        }

        assertThat(bus.modules)
                .allSatisfy(module -> assertThat(module.activations).containsExactly(nameOf(module.id)));
    }

    private static ByteString nameOf(long id) {
        return ByteString.copyFromUtf8(Wire.name(id));
    }

    @Test
    void lostAnswersHideNoModule() {
        ScriptedPort bus = bench.port("bus", 1, 2, 3);
        bus.losesReplyTo = first(3, Request::hasDiscover).or(first(2, Request::hasAttach));

        assertThat(bench.discover(bus)).extracting(ModuleLink::id).containsExactly(1L, 2L, 3L);
    }

    @Test
    void anExpectedModuleIsWaitedFor() {
        ScriptedPort bus = bench.port("bus", 1);
        bench.loop.after(Bench.RECONNECT_TIMEOUT.toNanos() / 2, () -> bus.modules.add(new FakeModule(2)));

        assertThat(bench.loop.await(bench.network.discover(List.of(bus), Set.of(1L, 2L))))
                .extracting(ModuleLink::id)
                .containsExactly(1L, 2L);
    }

    @Test
    void aBoardThatIsSlowToWakeIsFoundHoweverShortTheTimeout() {
        Network hasty =
                new Network(bench.loop, Duration.ofMillis(100), new SplittableRandom(1), (kind, id, text) -> {});
        ScriptedPort cable = bench.port("cable");
        bench.loop.after(3 * EventLoop.SECOND, () -> cable.modules.add(new FakeModule(1)));

        assertThat(bench.loop.await(hasty.discoverOnCable(cable))).hasSize(1);
    }

    @Test
    void theSearchOfAnEmptyLineEnds() {
        assertThat(bench.discover(bench.port("bus"))).isEmpty();
    }

    @Test
    void oneIdTwiceOnALineIsRefused() {
        assertThatThrownBy(() -> bench.discover(bench.port("bus", 9, 9)))
                .isInstanceOf(LinkException.class)
                .hasMessageContaining("two modules on bus at 115,200 baud have the id 0000000000000009");
    }

    @Test
    void oneIdOnTwoLinesIsRefused() {
        assertThatThrownBy(() -> bench.discover(bench.port("left", 9), bench.port("right", 9)))
                .isInstanceOf(LinkException.class)
                .hasMessageContainingAll("left", "right", "have the id 0000000000000009");
    }
}
