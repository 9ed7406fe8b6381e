package org.hexswarm.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A function's instructions while they are being written. Any object can serve as a label. */
public final class Body {
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Integer, Object> jumps = new HashMap<>();
    private final Map<Object, Integer> labels = new HashMap<>();
    private int length;
    private int locals;

    public Body op(Opcode opcode) {
        return op(opcode, 0, 0);
    }

    public Body op(Opcode opcode, int operand) {
        return op(opcode, operand, 0);
    }

    public Body op(Opcode opcode, int first, int second) {
        instructions.add(new Instruction(length, opcode, first, second));
        length += opcode.length();
        if (opcode == Opcode.GET || opcode == Opcode.SET) {
            locals = Math.max(locals, first + 1);
        }
        return this;
    }

    public Body constant(int value) {
        return op(Operand.S8.holds(value) ? Opcode.CONST : Opcode.WIDE, value);
    }

    public Body call(Function callee) {
        return op(Opcode.CALL, callee.address());
    }

    public Body jump(Opcode opcode, Object label) {
        jumps.put(length, label);
        return op(opcode);
    }

    public Body label(Object label) {
        labels.put(label, length);
        return this;
    }

    /** In bytes, so far. */
    public int length() {
        return length;
    }

    int locals() {
        return locals;
    }

    /** The finished instructions, for a body that starts at the given address. */
    List<Instruction> at(int start) {
        List<Instruction> placed = new ArrayList<>();
        for (Instruction instruction : instructions) {
            Object label = jumps.get(instruction.address());
            Integer first = label == null ? Integer.valueOf(instruction.first()) : labels.get(label);
            if (first == null) {
                throw new IllegalStateException("the label " + label + " was never placed");
            }
            placed.add(
                    new Instruction(start + instruction.address(), instruction.opcode(), first, instruction.second()));
        }
        return List.copyOf(placed);
    }
}
