package org.hexswarm.program;

import java.util.List;

/**
 * A decoded function.
 *
 * @param locals includes the parameters
 * @param stackWords what a call needs, callees included
 */
public record Function(int address, int parameters, int locals, int results, int stackWords, List<Instruction> body) {
    public static final int HEADER_BYTES = 6;

    /** The words that a call spends on the return address and the caller's frame. */
    public static final int LINK_WORDS = 2;

    /** The address of the first instruction. */
    public int start() {
        return address + HEADER_BYTES;
    }

    /** The address just past the last instruction. */
    public int end() {
        return body.get(body.size() - 1).next();
    }

    /** The address at which one of this function's jumps lands. */
    public int target(Instruction jump) {
        return start() + jump.first();
    }
}
