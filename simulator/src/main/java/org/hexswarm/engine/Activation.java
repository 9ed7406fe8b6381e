package org.hexswarm.engine;

import java.util.Arrays;
import org.hexswarm.lattice.Direction;
import org.hexswarm.lattice.Move;
import org.hexswarm.program.Bits;
import org.hexswarm.program.Limits;
import org.hexswarm.program.State;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Trap;

/**
 * One activation's working copies of the states it has looked at, and the move it asks for. The neighbourhood is only
 * read, so a trap changes nothing. Both engines leave references, sensing and moves to this class.
 */
public final class Activation {
    /** The particle itself, and at most one neighbour per edge. */
    public static final int SLOTS = 1 + 2 * Direction.COUNT;

    private static final int OFFSET_MASK = Limits.STATE_BITS - 1;

    private final Neighborhood neighborhood;
    private final int stateBits;

    /** A reference is a bit offset into this. */
    final long[] memory = new long[SLOTS * State.WORDS];

    /** For generated code, which has no state of its own. */
    int stepsLeft;

    private final int[] particles = new int[SLOTS];
    private int expansionPort;
    private int slots;
    private int slotsRead;
    private long wordsWritten;
    private Move move = Move.NONE;

    private int[] outcomes = new int[4];
    private int draws;

    /** More than {@link #draws} while the interpreter goes over what generated code gave up on. */
    private int drawsMade;

    public Activation(VerifiedImage image, Neighborhood neighborhood) {
        this.neighborhood = neighborhood;
        this.stateBits = image.stateBits();
    }

    /** Starts afresh, for the particle that the neighbourhood now surrounds. */
    public void begin() {
        drawsMade = 0;
        restart();
    }

    /** Starts the same activation again, with the draws that it has made. */
    void restart() {
        draws = 0;
        slots = 0;
        slotsRead = 0;
        wordsWritten = 0;
        move = Move.NONE;
        expansionPort = neighborhood.expansionPort();
        openNew(neighborhood.self());
    }

    /** How many particles' states were opened. Slot 0 is the activated particle. */
    public int slots() {
        return slots;
    }

    public int particle(int slot) {
        return particles[slot];
    }

    /** The state in a slot, with this activation's writes. */
    public State state(int slot) {
        return State.fromWords(memory, slot * State.WORDS, State.WORDS);
    }

    /** Words count on through the slots, {@link State#WORDS} to each. */
    public long word(int word) {
        return memory[word];
    }

    /** A bit for each word that was stored to, be it with the value that it already had. */
    public long wordsWritten() {
        return wordsWritten;
    }

    public boolean hasWritten(int slot) {
        return (wordsWritten >>> (slot * State.WORDS) & ((1 << State.WORDS) - 1)) != 0;
    }

    public boolean hasRead(int slot) {
        return (slotsRead >>> slot & 1) != 0;
    }

    public Move move() {
        return move;
    }

    /** How many draws were made, up to the end or to a trap. */
    public int draws() {
        return draws;
    }

    public int outcome(int draw) {
        return outcomes[draw];
    }

    int random(int bound) {
        check(bound >= 1 && bound <= Limits.DRAW_OUTCOMES, Trap.TRAP_VALUE_OUT_OF_RANGE);
        if (draws == drawsMade) {
            if (draws == outcomes.length) {
                outcomes = Arrays.copyOf(outcomes, 2 * draws);
            }
            outcomes[drawsMade++] = neighborhood.draw(bound);
        }
        return outcomes[draws++];
    }

    boolean object(int own, int port, int end) {
        return neighborhood.hasObject(edge(own, port, end));
    }

    int load(int reference, int offset, int width) {
        int at = bitsAt(reference, offset, width);
        noteRead(reference);
        return Bits.get(memory, at, width);
    }

    void noteRead(int reference) {
        slotsRead |= 1 << (reference >>> 8);
    }

    void store(int reference, int value, int offset, int max) {
        int width = Bits.widthOf(max);
        int at = bitsAt(reference, offset, width);
        storeAt(at, width, value, max);
    }

    void storeAt(int at, int width, int value, int max) {
        check(value >= 0 && value <= max, Trap.TRAP_VALUE_OUT_OF_RANGE);
        if (width > 0) {
            wordsWritten |= 1L << (at >>> 6) | 1L << ((at + width - 1) >>> 6);
            Bits.set(memory, at, width, value);
        }
    }

    void storeInWord(int word, int shift, int mask, int value, int max) {
        check(value >= 0 && value <= max, Trap.TRAP_VALUE_OUT_OF_RANGE);
        wordsWritten |= 1L << word;
        memory[word] = (memory[word] & ~((long) mask << shift)) | (long) value << shift;
    }

    int part(int reference, int offset) {
        slotOf(reference);
        check((reference & OFFSET_MASK) + offset <= OFFSET_MASK, Trap.TRAP_BAD_REFERENCE);
        return reference + offset;
    }

    int element(int reference, int index, int length, int stride) {
        slotOf(reference);
        check(index >= 0 && index < length, Trap.TRAP_INDEX_OUT_OF_RANGE);
        return part(reference, index * stride);
    }

    boolean occupied(int own, int port, int end) {
        return neighborhood.neighbor(edge(own, port, end)) != Neighborhood.NONE;
    }

    int neighbor(int own, int port, int end) {
        int neighbor = neighborhood.neighbor(edge(own, port, end));
        check(neighbor != Neighborhood.NONE, Trap.TRAP_MISSING_NEIGHBOR);
        return open(neighbor) * Limits.STATE_BITS + own;
    }

    boolean touchesHead(int own, int port, int end) {
        return neighborhood.touchesHead(occupiedEdge(own, port, end));
    }

    int backPort(int own, int port, int end) {
        return neighborhood.backPort(occupiedEdge(own, port, end));
    }

    boolean expanded(int reference) {
        int slot = slotOf(reference);
        return slot == 0 ? expansionPort != Neighborhood.NONE : neighborhood.isExpanded(particles[slot]);
    }

    int expansionPort(int own) {
        requireOwn(own);
        return expansionPort;
    }

    void requestMove(int own, int port, int kind) {
        requireOwn(own);
        Move wanted = Move.of(Move.Kind.of(kind), port);
        check(move.isNone() && isLegal(wanted, neighborhood), Trap.TRAP_ILLEGAL_MOVE);
        move = wanted;
    }

    /** Why {@link #requestMove} refused. */
    String obstacleTo(Move wanted) {
        return Obstacles.of(wanted, move, neighborhood);
    }

    /** The model's rules of movement. */
    public static boolean isLegal(Move move, Neighborhood around) {
        boolean expanded = around.expansionPort() != Neighborhood.NONE;
        return switch (move.kind()) {
            case NONE -> true;
            case EXPAND ->
                !expanded && around.neighbor(move.port()) == Neighborhood.NONE && !around.hasObject(move.port());
            case CONTRACT_TO_HEAD, CONTRACT_TO_TAIL -> expanded;
            case PUSH -> !expanded && hasPartner(around, move.port(), true);
            case PULL -> expanded && hasPartner(around, Direction.COUNT + move.port(), false);
        };
    }

    private static boolean hasPartner(Neighborhood around, int edge, boolean expanded) {
        int partner = around.neighbor(edge);
        return partner != Neighborhood.NONE && around.isExpanded(partner) == expanded;
    }

    private int open(int particle) {
        // The newest first: a program tends to stay with one neighbour for a while.
        int newest = slots - 1;
        return particles[newest] == particle ? newest : openOlder(particle);
    }

    private int openOlder(int particle) {
        for (int slot = 1; slot < slots - 1; slot++) {
            if (particles[slot] == particle) {
                return slot;
            }
        }
        return openNew(particle);
    }

    private int openNew(int particle) {
        particles[slots] = particle;
        neighborhood.readState(particle, memory, slots * State.WORDS);
        return slots++;
    }

    private int bitsAt(int reference, int offset, int width) {
        slotOf(reference);
        check((reference & OFFSET_MASK) + offset + width <= stateBits, Trap.TRAP_BAD_REFERENCE);
        return reference + offset;
    }

    private int slotOf(int reference) {
        int slot = reference >>> 8;
        check(slot < slots, Trap.TRAP_MISSING_NEIGHBOR);
        return slot;
    }

    private void requireOwn(int reference) {
        if (reference >>> 8 != 0) {
            slotOf(reference);
            throw new TrapException(Trap.TRAP_NOT_LOCAL);
        }
    }

    private int edge(int own, int port, int end) {
        requireOwn(own);
        boolean atTail = end != 0 && expansionPort != Neighborhood.NONE;
        return Direction.wrap(port) + (atTail ? Direction.COUNT : 0);
    }

    private int occupiedEdge(int own, int port, int end) {
        int edge = edge(own, port, end);
        check(neighborhood.neighbor(edge) != Neighborhood.NONE, Trap.TRAP_MISSING_NEIGHBOR);
        return edge;
    }

    private static void check(boolean condition, Trap otherwise) {
        if (!condition) {
            throw new TrapException(otherwise);
        }
    }
}
