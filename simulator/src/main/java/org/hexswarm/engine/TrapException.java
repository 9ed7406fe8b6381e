package org.hexswarm.engine;

import org.hexswarm.proto.Trap;

/** A program did something that the machine forbids. It carries no Java stack: the address is what matters. */
public final class TrapException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Trap trap;
    private final int address;

    TrapException(Trap trap) {
        this(trap, -1);
    }

    public TrapException(Trap trap, int address) {
        super(describe(trap), null, false, false);
        this.trap = trap;
        this.address = address;
    }

    /** The same trap, placed by the engine that was running the instruction. */
    TrapException at(int instruction) {
        return new TrapException(trap, instruction);
    }

    public Trap trap() {
        return trap;
    }

    public int address() {
        return address;
    }

    public static String describe(Trap trap) {
        return switch (trap) {
            case TRAP_VALUE_OUT_OF_RANGE -> "a value is outside its field's range";
            case TRAP_INDEX_OUT_OF_RANGE -> "an index is outside its array";
            case TRAP_MISSING_NEIGHBOR -> "a neighbour is missing, or a reference is null";
            case TRAP_NOT_LOCAL -> "a particle used a neighbour's ports or moves";
            case TRAP_BAD_REFERENCE -> "a reference points outside the state";
            case TRAP_ILLEGAL_MOVE -> "the move is illegal";
            case TRAP_DIVISION_BY_ZERO -> "division by zero";
            case TRAP_ASSERTION_FAILED -> "an assertion failed";
            case TRAP_OUT_OF_STEPS -> "the step budget ran out";
            case TRAP_NONE, UNRECOGNIZED -> "an unknown trap";
        };
    }
}
