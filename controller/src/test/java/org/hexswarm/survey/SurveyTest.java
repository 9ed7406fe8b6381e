package org.hexswarm.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Shape;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.proto.face.Wiring;
import org.hexswarm.run.Start;
import org.hexswarm.shape.Swarm;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.wire.Wire;
import org.junit.jupiter.api.Test;

/** From a true floor to what its modules would report, and back. */
class SurveyTest {
    private static final Capabilities FEELING =
            Capabilities.newBuilder().setFeelsObjects(true).build();

    /** A line with one bend, which has no loop and no symmetry by a turn. */
    private static final Shape HOOK = cells(0, 0, 1, 0, 2, 0, 3, 0, 3, 1, 3, 2);

    private static long id(int particle) {
        return 0xA0 + particle;
    }

    private static String name(int particle) {
        return Wire.name(id(particle));
    }

    private static Shape shape(String name) {
        return Start.oriented(Shapes.load(name, 1), 1);
    }

    private static Shape cells(int... coordinates) {
        return Start.oriented(
                Shape.of(IntStream.range(0, coordinates.length / 2)
                        .mapToObj(cell -> new Cell(coordinates[2 * cell], coordinates[2 * cell + 1]))
                        .toList()),
                1);
    }

    private static List<Sighting> sight(Shape floor) {
        return sight(floor, 0, SurveyTest::id, particle -> false);
    }

    private static List<Sighting> sight(Shape floor, int root, IntToLongFunction ids, IntPredicate flipped) {
        List<Sighting> sightings = new ArrayList<>();
        for (int particle = 0; particle < floor.size(); particle++) {
            List<Sighting.Link> links = new ArrayList<>();
            int objects = 0;
            for (int port = 0; port < Direction.COUNT; port++) {
                int direction = Direction.wrap(floor.orientation(particle) + (flipped.test(particle) ? -port : port));
                int peer = floor.neighbor(particle, direction);
                if (peer != Shape.EMPTY) {
                    int back = Direction.opposite(direction) - floor.orientation(peer);
                    links.add(new Sighting.Link(
                            port, Direction.wrap(flipped.test(peer) ? -back : back), ids.applyAsLong(peer)));
                }
                objects |= floor.objects().contains(floor.cell(particle).neighbor(direction)) ? 1 << port : 0;
            }
            Wiring.Builder wiring = Wiring.newBuilder()
                    .setLinks(encode(links))
                    .setObjects(objects)
                    .setRoot(particle == root);
            sightings.add(new Sighting(ids.applyAsLong(particle), wiring.build(), FEELING));
        }
        return sightings;
    }

    private static ByteString encode(List<Sighting.Link> links) {
        ByteBuffer bytes = ByteBuffer.allocate(10 * links.size()).order(ByteOrder.LITTLE_ENDIAN);
        links.forEach(link ->
                bytes.put((byte) link.port()).put((byte) link.peerPort()).putLong(link.peer()));
        return ByteString.copyFrom(bytes.array());
    }

    private static void change(List<Sighting> sightings, int particle, UnaryOperator<Wiring.Builder> change) {
        Sighting old = sightings.get(particle);
        sightings.set(
                particle,
                new Sighting(
                        old.module(), change.apply(old.wiring().toBuilder()).build(), FEELING));
    }

    private static void cut(List<Sighting> sightings, int particle, int peer) {
        List<Sighting.Link> rest = sightings.get(particle).links().stream()
                .filter(link -> link.peer() != id(peer))
                .toList();
        change(sightings, particle, wiring -> wiring.setLinks(encode(rest)));
    }

    private static Sighting wired(int particle, Sighting.Link... links) {
        Wiring.Builder wiring = Wiring.newBuilder().setLinks(encode(List.of(links)));
        return new Sighting(id(particle), wiring.setRoot(particle == 0).build(), FEELING);
    }

    private static WiringException refusal(List<Sighting> sightings) {
        return catchThrowableOfType(WiringException.class, () -> Survey.of(sightings));
    }

    private static Swarm naming(Shape shape, Map<Integer, Long> ids) {
        return new Swarm(shape, List.of(), ids, Optional.empty());
    }

    @Test
    void anyFloorIsFoundFromAnyRootAndInAnyOrder() {
        for (int seed = 1; seed <= 100; seed++) {
            Shape floor = Start.oriented(Shapes.load("blob:" + (1 + seed / 2), seed), seed);
            int root = seed % floor.size();
            List<Sighting> sightings = sight(floor, root, SurveyTest::id, particle -> false);
            Collections.shuffle(sightings, new Random(seed));

            Survey found = Survey.of(sightings);
            Survey held = found.heldAgainst(naming(floor, Map.of(0, id(0))));

            assertThat(found.modules().get(0).module()).isEqualTo(id(root));
            assertThat(found.shape().cell(0)).isEqualTo(new Cell(0, 0));
            assertThat(held.root()).isEqualTo(root);
            for (int particle = 0; particle < floor.size(); particle++) {
                assertThat(held.modules().get(particle).module()).isEqualTo(id(particle));
                assertThat(held.shape().orientation(particle)).isEqualTo(floor.orientation(particle));
            }
        }
    }

    @Test
    void trueOrientationsReplaceThoseOfTheFile() {
        Survey held = Survey.of(sight(HOOK)).heldAgainst(Swarm.of(HOOK.withOrientations(particle -> 0)));

        assertThat(IntStream.range(0, HOOK.size()))
                .allMatch(particle -> held.shape().orientation(particle) == HOOK.orientation(particle));
    }

    @Test
    void aFlippedModuleOnALoopIsNamedWhereverItLies() {
        Shape floor = shape("hexagon:2");
        for (int flipped = 0; flipped < floor.size(); flipped++) {
            int culprit = flipped;
            WiringException refusal = refusal(sight(floor, 0, SurveyTest::id, particle -> particle == culprit));

            assertThat(refusal).hasMessageStartingWith("module " + name(flipped) + " is flipped");
            assertThat(refusal.mayBeSlowness()).isFalse();
        }
    }

    @Test
    void aFlippedModuleOnNoLoopIsFoundByTheShape() {
        Survey found = Survey.of(sight(HOOK, 0, SurveyTest::id, particle -> particle == 3));

        assertThatThrownBy(() -> found.heldAgainst(Swarm.of(HOOK)))
                .hasMessageEndingWith("if module " + name(3) + " is flipped, so that its ports run anticlockwise");
    }

    @Test
    void aSwarmThatLiesUpsideDownIsAMirrorImage() {
        Shape floor = cells(0, 0, 1, 0, 0, 1, 1, 1, 2, 0, 3, 0, 4, 0);
        Survey found = Survey.of(sight(floor, 0, SurveyTest::id, particle -> true));

        assertThatThrownBy(() -> found.heldAgainst(Swarm.of(floor))).hasMessageContaining("mirror image");
    }

    @Test
    void aRepeatedIdIsNamedWithItsNeighbours() {
        assertThat(refusal(sight(HOOK, 0, particle -> id(particle == 5 ? 1 : particle), particle -> false)))
                .hasMessageStartingWith("the id of module " + name(1) + " is repeated")
                .hasMessageContainingAll(name(0), name(2), name(4));
        assertThat(refusal(sight(HOOK, 0, particle -> id(particle == 2 ? 1 : particle), particle -> false)))
                .hasMessageContainingAll("is repeated", "they touch each other");
    }

    @Test
    void wiringThatNoLatticeAllowsIsNamed() {
        // Three in a straight line, whose ends are joined.
        List<Sighting> loop = IntStream.range(0, 3)
                .mapToObj(particle -> wired(
                        particle,
                        new Sighting.Link(0, 3, id((particle + 1) % 3)),
                        new Sighting.Link(3, 0, id((particle + 2) % 3))))
                .toList();
        List<Sighting> crossed =
                List.of(wired(0, new Sighting.Link(0, 3, id(1))), wired(1, new Sighting.Link(3, 1, id(0))));

        assertThat(refusal(loop)).hasMessageContainingAll("no lattice allows", name(1), name(2));
        assertThat(refusal(crossed)).hasMessageContainingAll("no lattice allows", "port 1 of module " + name(0));
    }

    @Test
    void twoModulesCannotShareACell() {
        Shape ring = shape("ring:1");
        List<Sighting> spiral = sight(ring);
        Sighting.Link closing = spiral.get(0).links().get(0);
        int last = (int) (closing.peer() - id(0));
        // The ring's last module meets a seventh, where the first should be.
        List<Sighting.Link> onward = spiral.get(last).links().stream()
                .map(link -> link.peer() == id(0) ? new Sighting.Link(link.port(), 0, id(6)) : link)
                .toList();
        change(spiral, last, wiring -> wiring.setLinks(encode(onward)));
        cut(spiral, 0, last);
        spiral.add(wired(6, new Sighting.Link(0, closing.peerPort(), id(last))));

        assertThat(refusal(spiral)).hasMessageContainingAll(name(6), "module " + name(0) + " has that cell");
    }

    @Test
    void aMissingLinkMayBeSlowness() {
        List<Sighting> triangle = sight(cells(0, 0, 1, 0, 0, 1).withOrientations(particle -> 0));
        cut(triangle, 1, 2);
        WiringException oneWay = refusal(triangle);
        cut(triangle, 2, 1);
        WiringException bothWays = refusal(triangle);
        change(triangle, 0, wiring -> wiring.setSilentPorts(1 << 4));
        WiringException silent = refusal(triangle);

        assertThat(oneWay).hasMessageContaining("port 2 of module " + name(1) + ", which has no link there");
        assertThat(bothWays)
                .hasMessageStartingWith("port 2 of module " + name(1) + " must touch port 5 of module " + name(2));
        assertThat(silent).hasMessageStartingWith("port 4 of module " + name(0) + " has a neighbour that does not");
        assertThat(List.of(oneWay, bothWays, silent)).allMatch(WiringException::mayBeSlowness);
    }

    @Test
    void anExpandedModuleAndSenselessLinksAreNamed() {
        List<Sighting> sightings = sight(HOOK);
        change(sightings, 4, wiring -> wiring.clearLinks().setExpanded(true));
        assertThat(refusal(sightings)).hasMessageStartingWith("module " + name(4) + " is expanded");

        assertThat(refusal(List.of(wired(0, new Sighting.Link(6, 0, id(1))))))
                .hasMessageContainingAll(name(0), "does not allow");
    }

    @Test
    void aDifferenceIsNamedInTheCellsOfTheShape() {
        Survey found = Survey.of(sight(cells(0, 0, 1, 0, 2, 0, 3, 0, 3, 1), 2, SurveyTest::id, particle -> false));

        assertThatThrownBy(() -> found.heldAgainst(Swarm.of(HOOK)))
                .hasMessageContaining("it has 5 modules for 6 cells; no module is at (3, 2). ")
                .matches(refusal -> ((WiringException) refusal).mayBeSlowness());
        assertThatThrownBy(() -> Survey.of(sight(HOOK)).heldAgainst(naming(HOOK, Map.of(1, id(2)))))
                .hasMessageContaining("module " + name(1) + " is at (1, 0), in place of module " + name(2));
    }

    @Test
    void feltObjectsAreFoundAndHeldAgainstTheShape() {
        Shape floor = HOOK.withObjects(List.of(new Cell(2, 1), new Cell(9, 9)));
        Survey found = Survey.of(sight(floor));

        assertThat(found.shape().objects()).hasSize(1);
        assertThat(found.heldAgainst(Swarm.of(floor)).shape().objects()).isEqualTo(floor.objects());
        assertThatThrownBy(() -> found.heldAgainst(Swarm.of(HOOK))).hasMessageContaining("feels an object at (2, 1)");
        assertThatThrownBy(() -> Survey.of(sight(HOOK)).heldAgainst(Swarm.of(floor)))
                .hasMessageContaining("feels no object at (2, 1)");
    }

    @Test
    void anObjectThatManyFeelIsNotTakenForAModuleOutOfPlace() {
        Shape ring = shape("ring:1");
        Survey found = Survey.of(sight(ring.withObjects(List.of(new Cell(0, 0)))));

        assertThatThrownBy(() -> found.heldAgainst(naming(ring, Map.of(0, id(0)))))
                .hasMessageContaining("feels an object at (0, 0)")
                .hasMessageNotContaining("in place of");
    }

    @Test
    void aDistantObjectIsNotPlacedByGuessing() {
        Shape ring = Shapes.load("ring:1", 1).withObjects(List.of(new Cell(5, 0)));
        Survey found = Survey.of(sight(Start.oriented(ring, 1)));

        assertThatThrownBy(() -> found.heldAgainst(Swarm.of(ring))).hasMessageContaining("in several ways");
        assertThat(found.heldAgainst(naming(ring, Map.of(0, id(0), 1, id(1)))).ids())
                .containsEntry(4, id(4));
    }
}
