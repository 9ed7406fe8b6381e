package org.hexswarm.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hexswarm.program.Function;
import org.hexswarm.program.Instruction;
import org.hexswarm.program.Opcode;
import org.jspecify.annotations.Nullable;

/** A function as called with certain facts about its arguments, and the facts that follow at each instruction. */
final class Variant {
    private final Specializer specializer;
    private final Function function;
    private final String name;

    /** By offset in the body: the locals, then the operands. Null where nothing leads. */
    private final Fact[] @Nullable [] frames;

    private final Map<Integer, Variant> callees = new HashMap<>();
    private Fact result = Fact.NOTHING;

    Variant(Specializer specializer, Function function, List<Fact> arguments, String name) {
        this.specializer = specializer;
        this.function = function;
        this.name = name;
        this.frames = new Fact[function.end() - function.start()][];
        Fact[] entry = new Fact[function.locals()];
        for (int local = 0; local < entry.length; local++) {
            entry[local] = local < arguments.size() ? arguments.get(local) : Fact.of(0);
        }
        frames[0] = entry;
        boolean loopsChanged = true;
        while (loopsChanged) {
            loopsChanged = propagate();
        }
    }

    /** One pass from the top. Returns whether a backward jump brought something new. */
    private boolean propagate() {
        boolean again = false;
        for (Instruction instruction : function.body()) {
            if (reaches(instruction)) {
                Fact[] after = after(instruction);
                if (instruction.opcode().isJump()) {
                    int target = function.target(instruction);
                    again |= flowInto(target, after) && target <= instruction.address();
                }
                if (instruction.opcode().fallsThrough()) {
                    flowInto(instruction.next(), after);
                }
            }
        }
        return again;
    }

    private boolean flowInto(int address, Fact[] incoming) {
        Fact[] known = frames[address - function.start()];
        Fact[] merged = incoming.clone();
        for (int i = 0; known != null && i < merged.length; i++) {
            merged[i] = merged[i].or(known[i]);
        }
        frames[address - function.start()] = merged;
        return !Arrays.equals(known, merged);
    }

    private Fact[] after(Instruction instruction) {
        Fact[] before = frame(instruction);
        Opcode opcode = instruction.opcode();
        if (opcode == Opcode.CALL) {
            return afterCall(instruction, before);
        }
        int base = before.length - opcode.pops();
        Fact[] after = Arrays.copyOf(before, base + opcode.pushes());
        int first = instruction.first();
        switch (opcode) {
            case CONST, WIDE -> after[base] = Fact.of(first);
            case GET -> after[base] = before[first];
            case SET -> after[first] = before[base];
            case DUP -> after[base + 1] = before[base];
            case PART -> after[base] = before[base].advanced(first, first);
            case ELEMENT -> after[base] = before[base].advanced(0, (first - 1) * instruction.second());
            case NEIGHBOR -> after[base] = before[base].inNeighbor();
            case RETURN -> result = function.results() == 0 ? result : result.or(before[base - 1]);
            default -> Arrays.fill(after, base, after.length, Fact.ANY);
        }
        return after;
    }

    private Fact[] afterCall(Instruction call, Fact[] before) {
        Function called = specializer.function(call.first());
        int base = before.length - called.parameters();
        Variant callee = specializer.variant(called, List.of(Arrays.copyOfRange(before, base, before.length)));
        callees.put(call.address(), callee);
        Fact[] after = Arrays.copyOf(before, base + called.results());
        Arrays.fill(after, base, after.length, callee.result);
        return after;
    }

    private Fact[] frame(Instruction instruction) {
        return Objects.requireNonNull(frames[instruction.address() - function.start()]);
    }

    Function function() {
        return function;
    }

    String name() {
        return name;
    }

    boolean reaches(Instruction instruction) {
        return frames[instruction.address() - function.start()] != null;
    }

    /** About the first operand that an instruction takes. */
    Fact operand(Instruction instruction) {
        Fact[] frame = frame(instruction);
        return frame[frame.length - instruction.opcode().pops()];
    }

    Fact local(Instruction get) {
        return frame(get)[get.first()];
    }

    Variant callee(Instruction call) {
        return Objects.requireNonNull(callees.get(call.address()));
    }
}
