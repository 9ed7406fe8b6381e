package org.hexswarm.world;

import java.util.Map;
import java.util.Set;
import org.hexswarm.engine.Activation;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.DrawStream;
import org.hexswarm.lattice.Move;
import org.hexswarm.lattice.Shape;
import org.hexswarm.program.State;
import org.jspecify.annotations.Nullable;

/** The paper's configuration: where every particle is, and its state. It knows no program, and allows no illegal move. */
public final class World {
    public static final int NONE = -1;

    private static final int ORIENTATION_BITS = 3;

    private final Cells cells = new Cells();
    private final int size;
    private final int stateWords;

    /** For each particle the index of its head's cell, and below that its orientation, which it keeps when it is lifted. */
    private final int[] heads;

    private final States states;
    private final Surroundings mover = new Surroundings(this);

    private final Set<Cell> objects;
    private final long seed;

    // These are made when first needed.
    private int @Nullable [] drawPositions;
    private @Nullable Flood flood;
    private @Nullable Layouts layouts;

    /** For a world in which nobody draws. */
    public World(Shape shape, int stateWords) {
        this(shape, stateWords, 0);
    }

    /** Particles with all-zero states. The shape must give every orientation, and the seed fixes their draws. */
    public World(Shape shape, int stateWords, long seed) {
        this.objects = shape.objects();
        this.seed = seed;
        this.size = shape.size();
        this.stateWords = stateWords;
        this.heads = new int[size];
        this.states = new States(size, stateWords);
        for (int particle = 0; particle < size; particle++) {
            if (shape.orientation(particle) == Shape.UNORIENTED) {
                throw new IllegalArgumentException("particle " + particle + " has no orientation");
            }
            heads[particle] = shape.orientation(particle);
            place(particle, shape.q(particle), shape.r(particle), NONE);
        }
        for (Map.Entry<Integer, Cell> tail : shape.tails().entrySet()) {
            int particle = tail.getKey();
            place(particle, shape.q(particle), shape.r(particle), shape.heading(particle, tail.getValue()));
        }
        for (Cell object : objects) {
            occupy(cells.enter(object.q(), object.r()), Occupant.OBJECT);
        }
    }

    public int size() {
        return size;
    }

    public int stateWords() {
        return stateWords;
    }

    public Cell head(int particle) {
        return cells.cell(headIndex(particle));
    }

    /** The head, if the particle is contracted. */
    public Cell tail(int particle) {
        return cells.cell(tailIndex(particle));
    }

    public int orientation(int particle) {
        return heads[particle] & ((1 << ORIENTATION_BITS) - 1);
    }

    /** The direction of the lattice from tail to head; {@link #NONE} when contracted. */
    public int heading(int particle) {
        return Occupant.heading(occupantOf(particle));
    }

    public boolean isExpanded(int particle) {
        return Occupant.isExpanded(occupantOf(particle));
    }

    public int particleAt(Cell cell) {
        return Occupant.particle(cells.get(cells.find(cell.q(), cell.r())));
    }

    public Set<Cell> objects() {
        return objects;
    }

    /** The key of a particle's {@link DrawStream}. */
    public int drawKey(int particle) {
        return DrawStream.keyOf(seed, particle);
    }

    /** Where in its stream the particle's next draw starts. {@link #apply} leaves it alone. */
    public int drawPosition(int particle) {
        return drawPositions == null ? 0 : drawPositions[particle];
    }

    public void setDrawPosition(int particle, int position) {
        if (drawPositions == null) {
            drawPositions = new int[size];
        }
        drawPositions[particle] = position;
    }

    public State state(int particle) {
        long[] words = new long[State.WORDS];
        readState(particle, words, 0);
        return State.fromWords(words, 0, stateWords);
    }

    public void setState(int particle, State state) {
        states.set(particle, state);
        replaceStateNumber(headIndex(particle), StateNumbers.NONE);
    }

    void readState(int particle, long[] into, int at) {
        readStateOf(occupantOf(particle), into, at);
    }

    void readStateOf(long occupant, long[] into, int at) {
        states.read(Occupant.particle(occupant), Occupant.number(occupant), into, at);
    }

    public long stateWord(int particle, int word) {
        return states.word(particle, stateNumber(particle), word);
    }

    public void setStateWord(int particle, int word, long bits) {
        spellOut(particle);
        states.setWord(particle, word, bits);
    }

    private void spellOut(int particle) {
        if (stateNumber(particle) != StateNumbers.NONE) {
            states.spellOut(particle, replaceStateNumber(headIndex(particle), StateNumbers.NONE));
        }
    }

    /** Makes room for {@link #stateNumbers}. Any that were given before mean nothing afterwards. */
    void renumberStates() {
        for (int particle = 0; particle < size; particle++) {
            spellOut(particle);
        }
        states.startNumbers();
        // In order of id this is far quicker than one by one as they come up.
        for (int particle = 0; particle < size && stateNumbers().room() > StateNumbers.MAX / 2; particle++) {
            numberState(occupantOf(particle));
        }
    }

    int stateNumber(int particle) {
        return Occupant.number(occupantOf(particle));
    }

    StateNumbers stateNumbers() {
        return states.numbers();
    }

    /** Gives the state of a cell's particle a number, if there is one and it has none. Returns whether it did. */
    boolean numberState(long occupant) {
        int particle = Occupant.particle(occupant);
        boolean lacksOne = Occupant.number(occupant) == StateNumbers.NONE && particle != NONE;
        if (lacksOne) {
            replaceStateNumber(headIndex(particle), states.number(particle));
        }
        return lacksOne;
    }

    /** For the particle in a cell. Returns the old. */
    int replaceStateNumber(int cell, int number) {
        long occupant = cells.get(cell);
        cells.set(cell, Occupant.withNumber(occupant, number));
        if (Occupant.isExpanded(occupant)) {
            int other = otherCell(cell, occupant);
            cells.set(other, Occupant.withNumber(cells.get(other), number));
        }
        return Occupant.number(occupant);
    }

    /** Makes a step that was worked out earlier, as by a twin or in a trace. An illegal one changes nothing. */
    public void apply(Step step) {
        move(step.particle(), step.move());
        step.writes().forEach(write -> setState(write.particle(), write.state()));
    }

    /**
     * Moves a particle.
     *
     * @return its partner in a handover, or {@link #NONE}
     * @throws IllegalMoveException if the model forbids the move
     */
    public int move(int particle, Move move) {
        mover.center(particle);
        if (!Activation.isLegal(move, mover)) {
            throw new IllegalMoveException(particle, head(particle), move);
        }
        return carryOut(move, mover);
    }

    /** As {@link #move}, for a move that an {@link Activation} has found legal in these surroundings. */
    public int carryOut(Move move, Surroundings around) {
        int head = around.cellOf(0);
        int tail = around.cellOf(Direction.COUNT);
        int direction = around.directionOf(move.port());
        long particle = cells.get(head);
        long partner = Occupant.NOBODY;
        switch (move.kind()) {
            case NONE -> {}
            case EXPAND -> put(particle, cells.enterNeighbor(head, direction), head, direction);
            case CONTRACT_TO_HEAD -> {
                occupy(tail, Occupant.NOBODY);
                put(particle, head);
            }
            case CONTRACT_TO_TAIL -> {
                occupy(head, Occupant.NOBODY);
                put(particle, tail);
            }
            case PUSH -> {
                int cell = cells.findNeighbor(head, direction);
                partner = cells.get(cell);
                put(partner, otherCell(cell, partner));
                put(particle, cell, head, direction);
            }
            case PULL -> {
                int cell = cells.findNeighbor(tail, direction);
                partner = cells.get(cell);
                put(particle, head);
                put(partner, /* head= */ tail, /* tail= */ cell, Direction.opposite(direction));
            }
        }
        return Occupant.particle(partner);
    }

    /** Takes a particle off the lattice, until {@link #place} puts it back. Nothing can be asked of it meanwhile. */
    public void lift(int particle) {
        spellOut(particle);
        occupy(tailIndex(particle), Occupant.NOBODY);
        occupy(headIndex(particle), Occupant.NOBODY);
    }

    /** Puts a lifted particle down on cells that the caller knows to be empty. */
    public void place(int particle, int q, int r, int heading) {
        int head = cells.enter(q, r);
        long occupant = Occupant.of(particle, orientation(particle));
        if (heading == NONE) {
            put(occupant, head);
        } else {
            put(occupant, head, cells.enterNeighbor(head, Direction.opposite(heading)), heading);
        }
    }

    /** The occupied cells: every head in the order of ids, then the tails. It has no objects and no inputs. */
    public Shape shape() {
        Shape.Builder shape = new Shape.Builder();
        for (int particle = 0; particle < size; particle++) {
            shape.add(cells.q(headIndex(particle)), cells.r(headIndex(particle)), orientation(particle));
        }
        for (int particle = 0; particle < size; particle++) {
            if (isExpanded(particle)) {
                shape.add(cells.q(tailIndex(particle)), cells.r(tailIndex(particle)), orientation(particle));
            }
        }
        return shape.build();
    }

    /** Objects join nothing. */
    public boolean isConnected() {
        return flood().pieces(/* tailsOnly= */ false) == 1;
    }

    /** From the first call on, each move pays for keeping them. */
    public Layouts layouts() {
        if (layouts == null) {
            layouts = new Layouts(this);
        }
        return layouts;
    }

    @Nullable
    Layouts layoutsIfKept() {
        return layouts;
    }

    Flood flood() {
        if (flood == null) {
            flood = new Flood(this);
        }
        return flood;
    }

    Cells cells() {
        return cells;
    }

    /** Of its head. */
    long occupantOf(int particle) {
        return cells.get(headIndex(particle));
    }

    int headIndex(int particle) {
        return heads[particle] >>> ORIENTATION_BITS;
    }

    int tailIndex(int particle) {
        return isExpanded(particle) ? otherCell(headIndex(particle), occupantOf(particle)) : headIndex(particle);
    }

    /** Of the expanded particle in a cell. */
    int otherCell(int cell, long occupant) {
        int heading = Occupant.heading(occupant);
        return cells.findNeighbor(cell, Occupant.isTail(occupant) ? heading : Direction.opposite(heading));
    }

    /** The particle whose tail, or only cell, is next to a cell; or {@link #NONE}. */
    int tailBeside(int cell, int direction) {
        long occupant = cells.beside(cell, direction);
        int particle = Occupant.particle(occupant);
        return Occupant.isTail(occupant) || !Occupant.isExpanded(occupant) ? particle : NONE;
    }

    private void put(long particle, int cell) {
        putHead(Occupant.asHead(particle, NONE), cell);
    }

    private void put(long particle, int head, int tail, int heading) {
        long occupant = Occupant.asHead(particle, heading);
        putHead(occupant, head);
        occupy(tail, Occupant.asTail(occupant));
    }

    private void putHead(long occupant, int cell) {
        heads[Occupant.particle(occupant)] = cell << ORIENTATION_BITS | Occupant.orientation(occupant);
        occupy(cell, occupant);
    }

    private void occupy(int cell, long occupant) {
        cells.set(cell, Occupant.replace(cells.get(cell), occupant));
        if (layouts != null) {
            layouts.update(cell);
        }
    }
}
