package org.hexswarm.engine;

import java.util.List;
import org.hexswarm.program.Function;
import org.hexswarm.program.Instruction;
import org.hexswarm.program.Limits;
import org.hexswarm.program.Opcode;
import org.hexswarm.program.VerifiedImage;

/**
 * Bounds a run's steps from above with no counting but at backward jumps. A run pays at its start for the longest way
 * forward, and each backward jump pays for how much longer the way has become.
 */
final class StepBound {
    /** More than any budget; it keeps nested calls from overflowing the sums. */
    private static final int TOO_MANY = Limits.STEP_BUDGET + 1;

    /** By address: the most steps from there to the function's end, if no jump goes backward. */
    private final int[] longest;

    StepBound(VerifiedImage image) {
        longest = new int[image.codeBytes() + 1];
        for (Function function : image.functions()) {
            List<Instruction> body = function.body();
            for (int i = body.size() - 1; i >= 0; i--) {
                longest[body.get(i).address()] = Math.min(TOO_MANY, longestFrom(function, body.get(i)));
            }
        }
    }

    private int longestFrom(Function function, Instruction instruction) {
        Opcode opcode = instruction.opcode();
        // A loop's exit tends to follow its backward jump. Counting it in here keeps it out of each turn's price.
        boolean backward = isBackward(function, instruction);
        int rest = opcode.fallsThrough() || backward ? longest[instruction.next()] : 0;
        if (opcode.isJump() && !backward) {
            rest = Math.max(rest, longest[function.target(instruction)]);
        }
        return 1 + rest + (opcode == Opcode.CALL ? longest[instruction.first() + Function.HEADER_BYTES] : 0);
    }

    static boolean isBackward(Function function, Instruction instruction) {
        return instruction.opcode().isJump() && function.target(instruction) <= instruction.address();
    }

    int priceOfStart(Function entry) {
        return longest[entry.start()];
    }

    int priceOfJump(Function function, Instruction backward) {
        return Math.max(1, 1 + longest[function.target(backward)] - longest[backward.address()]);
    }
}
