package org.hexswarm.program;

import org.jspecify.annotations.Nullable;

/** The instruction set, as {@code docs/machine.md} defines it. */
public enum Opcode {
    CONST(0x01, 0, 1, Operand.S8),
    WIDE(0x02, 0, 1, Operand.S32),
    GET(0x03, 0, 1, Operand.U8),
    SET(0x04, 1, 0, Operand.U8),
    DUP(0x05, 1, 2),
    DROP(0x06, 1, 0),

    ADD(0x10, 2, 1),
    SUB(0x11, 2, 1),
    MUL(0x12, 2, 1),
    DIV(0x13, 2, 1),
    REM(0x14, 2, 1),
    AND(0x15, 2, 1),
    OR(0x16, 2, 1),
    XOR(0x17, 2, 1),
    SHL(0x18, 2, 1),
    SHR(0x19, 2, 1),
    USHR(0x1A, 2, 1),
    PORT(0x1B, 1, 1),

    JUMP(0x20, 0, 0, Operand.U16),
    IF_ZERO(0x21, 1, 0, Operand.U16),
    IF_NONZERO(0x22, 1, 0, Operand.U16),
    IF_EQ(0x23, 2, 0, Operand.U16),
    IF_NE(0x24, 2, 0, Operand.U16),
    IF_LT(0x25, 2, 0, Operand.U16),
    IF_GE(0x26, 2, 0, Operand.U16),
    IF_GT(0x27, 2, 0, Operand.U16),
    IF_LE(0x28, 2, 0, Operand.U16),
    /** Its effect on the stack is the callee's. */
    CALL(0x29, 0, 0, Operand.U16),
    /** Takes the function's results. */
    RETURN(0x2A, 0, 0),
    FAIL(0x2B, 0, 0),

    LOAD(0x30, 1, 1, Operand.U8, Operand.U8),
    STORE(0x31, 2, 0, Operand.U8, Operand.U16),
    PART(0x32, 1, 1, Operand.U8),
    ELEMENT(0x33, 2, 1, Operand.U8, Operand.U8),

    OCCUPIED(0x40, 2, 1, Operand.U8),
    NEIGHBOR(0x41, 2, 1, Operand.U8),
    TOUCHES_HEAD(0x42, 2, 1, Operand.U8),
    BACK_PORT(0x43, 2, 1, Operand.U8),
    EXPANDED(0x44, 1, 1),
    EXPANSION_PORT(0x45, 1, 1),
    MOVE(0x46, 2, 0, Operand.U8),
    OBJECT(0x47, 2, 1, Operand.U8),
    RANDOM(0x48, 1, 1);

    private static final @Nullable Opcode[] BY_CODE = new Opcode[256];

    static {
        for (Opcode opcode : values()) {
            BY_CODE[opcode.code] = opcode;
        }
    }

    private final int code;
    private final int pops;
    private final int pushes;
    private final Operand first;
    private final Operand second;
    private final int length;

    Opcode(int code, int pops, int pushes, Operand... operands) {
        this.code = code;
        this.pops = pops;
        this.pushes = pushes;
        this.first = operands.length > 0 ? operands[0] : Operand.NONE;
        this.second = operands.length > 1 ? operands[1] : Operand.NONE;
        this.length = 1 + first.bytes() + second.bytes();
    }

    static @Nullable Opcode fromCode(byte code) {
        return BY_CODE[code & 0xFF];
    }

    public int code() {
        return code;
    }

    /** The first version of the machine that has this instruction. */
    public int machineVersion() {
        return this == OBJECT || this == RANDOM ? 2 : 1;
    }

    public int pops() {
        return pops;
    }

    public int pushes() {
        return pushes;
    }

    public Operand first() {
        return first;
    }

    public Operand second() {
        return second;
    }

    /** In bytes, with the operands. */
    public int length() {
        return length;
    }

    public boolean isJump() {
        return code >= JUMP.code && code <= IF_LE.code;
    }

    public boolean divides() {
        return this == DIV || this == REM;
    }

    /** The result of an arithmetic instruction. The caller rules out a zero divisor. */
    public int apply(int a, int b) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
            case SHL -> a << b;
            case SHR -> a >> b;
            case USHR -> a >>> b;
            default -> throw new IllegalStateException(this + " is not arithmetic");
        };
    }

    /** Whether a jump is taken. An operand that it does not take is 0. */
    public boolean holds(int a, int b) {
        return switch (this) {
            case JUMP, IF_ZERO, IF_EQ -> a == b;
            case IF_NONZERO, IF_NE -> a != b;
            case IF_LT -> a < b;
            case IF_GE -> a >= b;
            case IF_GT -> a > b;
            case IF_LE -> a <= b;
            default -> throw new IllegalStateException(this + " is not a jump");
        };
    }

    public boolean fallsThrough() {
        return this != JUMP && this != RETURN && this != FAIL;
    }
}
