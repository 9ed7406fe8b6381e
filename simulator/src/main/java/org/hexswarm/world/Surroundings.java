package org.hexswarm.world;

import java.util.function.IntUnaryOperator;
import org.hexswarm.engine.Neighborhood;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.DrawStream;
import org.jspecify.annotations.Nullable;

/** A particle's view of the world. It remembers what was looked at, for {@link Watchers} and {@link Transitions}. */
public final class Surroundings implements Neighborhood {
    /** A long thin swarm enters many cells, whose layouts would double its memory. */
    private static final int MOST_CELLS_WITH_LAYOUTS = 1 << 21;

    private final World world;
    private final Cells cells;
    private int particle;
    private int orientation;
    private int heading;
    private int head;
    private int tail;
    private int edgesSeen;

    /** Those seen edges at which nothing that mattered can change. */
    private int edgesFixed;

    /** The index of the cell beyond each edge that was found. */
    private final int[] beyond = new int[2 * Direction.COUNT];

    /** A program tends to ask several things about one edge. Before the first, this is NONE. */
    private int latestEdge;

    /** The occupant beyond it; at first the particle itself. */
    private long latest;

    private final Trail trail = new Trail();
    private final DrawStream stream = new DrawStream();
    private @Nullable IntUnaryOperator supplied;
    private boolean streamInUse;
    private boolean isStill;

    public Surroundings(World world) {
        this.world = world;
        this.cells = world.cells();
    }

    /** Turns to a particle. Call it again after anything moves. */
    public void center(int on) {
        particle = on;
        head = world.headIndex(on);
        latest = cells.get(head);
        orientation = Occupant.orientation(latest);
        heading = Occupant.heading(latest);
        tail = heading == World.NONE ? head : cells.findNeighbor(head, Direction.opposite(heading));
        latestEdge = NONE;
        edgesSeen = 0;
        edgesFixed = 0;
        trail.clear();
        streamInUse = false;
    }

    /** From now on a function gives each draw's outcome for its bound; with null, the particles' own streams do again. */
    public void supply(@Nullable IntUnaryOperator outcomes) {
        supplied = outcomes;
    }

    @Override
    public int draw(int bound) {
        if (supplied != null) {
            return supplied.applyAsInt(bound);
        }
        if (!streamInUse) {
            stream.seek(world.drawKey(particle), world.drawPosition(particle));
            streamInUse = true;
        }
        int outcome = stream.draw(bound);
        trail.drew(bound, outcome, edgesSeen);
        return outcome;
    }

    /** Moves the particle's stream past what it has drawn. Until then it would draw the same again. */
    public void keepDraws() {
        if (streamInUse) {
            world.setDrawPosition(particle, stream.position());
        }
    }

    @Override
    public boolean hasObject(int edge) {
        return Occupant.isObject(at(edge));
    }

    @Override
    public int self() {
        return particle;
    }

    @Override
    public int expansionPort() {
        return heading == World.NONE ? NONE : Direction.turnBack(heading, orientation);
    }

    @Override
    public int neighbor(int edge) {
        int neighbor = Occupant.particle(at(edge));
        return neighbor == particle ? NONE : neighbor;
    }

    private long at(int edge) {
        if (edge != latestEdge) {
            look(edge);
        }
        return latest;
    }

    private void look(int edge) {
        if ((edgesSeen & 1 << edge) == 0) {
            edgesSeen |= 1 << edge;
            trail.looked(edge);
        }
        latestEdge = edge;
        latest = find(edge);
    }

    /** Gives the occupant beyond an edge. */
    long find(int edge) {
        int cell = cells.findNeighbor(cellOf(edge), directionOf(edge));
        beyond[edge] = cell;
        return cells.get(cell);
    }

    /** The {@link Sight}'s codes across some edges of one end, as in a ring of {@link Layouts}. */
    int codes(int edges) {
        Layouts kept = world.layoutsIfKept();
        int ports = edges | edges >> Direction.COUNT;
        return kept != null ? kept.codes(ports == edges ? head : tail, orientation, ports) : lookForCodes(edges);
    }

    private int lookForCodes(int edges) {
        int codes = 0;
        for (int rest = edges; rest != 0; rest &= rest - 1) {
            int edge = Integer.numberOfTrailingZeros(rest);
            codes |= Sight.code(Sight.of(find(edge), directionOf(edge)))
                    << (Direction.ofEdge(0, edge) * Sight.CODE_BITS);
        }
        return codes;
    }

    /** The index of the cell beyond an edge that was found. */
    int cellBeyond(int edge) {
        return beyond[edge];
    }

    @Override
    public boolean touchesHead(int edge) {
        return !Occupant.isTail(at(edge));
    }

    @Override
    public int backPort(int edge) {
        trail.askedBackPort(edge);
        return Direction.turnBack(Direction.opposite(directionOf(edge)), Occupant.orientation(at(edge)));
    }

    @Override
    public boolean isExpanded(int other) {
        return Occupant.isExpanded(occupantOf(other));
    }

    @Override
    public void readState(int other, long[] into, int at) {
        world.readStateOf(occupantOf(other), into, at);
    }

    private long occupantOf(int other) {
        return other == Occupant.particle(latest) ? latest : world.occupantOf(other);
    }

    /** For a replayed activation, which has no {@link #trail} of looks. */
    void assumeSeen(int edges, int thoseWhoseStatesMatter) {
        edgesSeen |= edges;
        edgesFixed |= isStill ? edges & ~thoseWhoseStatesMatter : 0;
    }

    /** If nobody can move, only states need watching, and {@link Layouts} take no time to keep. */
    void assumeStill() {
        isStill = true;
        if (cells.indexes() <= MOST_CELLS_WITH_LAYOUTS) {
            world.layouts();
        }
    }

    /** A bit for each edge. */
    int edgesSeen() {
        return edgesSeen;
    }

    int edgesToWatch() {
        return edgesSeen & ~edgesFixed;
    }

    int edgesSeenTo(int neighbor) {
        int edges = 0;
        for (int rest = edgesSeen; rest != 0; rest &= rest - 1) {
            edges |= Occupant.particle(cells.get(beyond[Integer.numberOfTrailingZeros(rest)])) == neighbor
                    ? rest & -rest
                    : 0;
        }
        return edges;
    }

    /** Of the particle at the centre. */
    int stateNumber() {
        return Occupant.number(cells.get(head));
    }

    /** Numbers the states of the particle, and of the neighbours that it has seen. Returns whether any had no number. */
    boolean numberStatesSeen() {
        boolean any = world.numberState(cells.get(head));
        for (int edges = edgesSeen; edges != 0; edges &= edges - 1) {
            any |= world.numberState(find(Integer.numberOfTrailingZeros(edges)));
        }
        return any;
    }

    boolean hasSuppliedDraws() {
        return supplied != null;
    }

    Trail trail() {
        return trail;
    }

    /** The index of the cell that an edge starts from. */
    int cellOf(int edge) {
        return edge < Direction.COUNT ? head : tail;
    }

    int directionOf(int edge) {
        return Direction.ofEdge(orientation, edge);
    }
}
