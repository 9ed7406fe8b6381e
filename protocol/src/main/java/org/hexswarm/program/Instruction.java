package org.hexswarm.program;

/** A decoded instruction. An operand that the opcode lacks is 0. */
public record Instruction(int address, Opcode opcode, int first, int second) {
    /** The address just past this instruction. */
    public int next() {
        return address + opcode.length();
    }
}
