package org.hexswarm.compiler;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hexswarm.program.Opcode;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Sees through the JVM's several ways of saying one thing. */
final class Bytecode {
    private Bytecode() {}

    record Switch(Map<Integer, LabelNode> cases, LabelNode otherwise) {}

    static @Nullable Integer intConstant(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            return opcode - Opcodes.ICONST_0;
        }
        if (opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH) {
            return ((IntInsnNode) instruction).operand;
        }
        return instruction instanceof LdcInsnNode constant && constant.cst instanceof Integer value ? value : null;
    }

    static @Nullable Switch asSwitch(AbstractInsnNode instruction) {
        Map<Integer, LabelNode> cases = new LinkedHashMap<>();
        LabelNode otherwise;
        if (instruction instanceof TableSwitchInsnNode table) {
            for (int i = 0; i < table.labels.size(); i++) {
                cases.put(table.min + i, table.labels.get(i));
            }
            otherwise = table.dflt;
        } else if (instruction instanceof LookupSwitchInsnNode lookup) {
            for (int i = 0; i < lookup.labels.size(); i++) {
                cases.put(lookup.keys.get(i), lookup.labels.get(i));
            }
            otherwise = lookup.dflt;
        } else {
            return null;
        }
        cases.values().removeIf(otherwise::equals);
        return new Switch(cases, otherwise);
    }

    /** The machine's instruction for an operation on two ints. */
    static @Nullable Opcode arithmetic(int opcode) {
        return switch (opcode) {
            case Opcodes.IADD -> Opcode.ADD;
            case Opcodes.ISUB -> Opcode.SUB;
            case Opcodes.IMUL -> Opcode.MUL;
            case Opcodes.IDIV -> Opcode.DIV;
            case Opcodes.IREM -> Opcode.REM;
            case Opcodes.IAND -> Opcode.AND;
            case Opcodes.IOR -> Opcode.OR;
            case Opcodes.IXOR -> Opcode.XOR;
            case Opcodes.ISHL -> Opcode.SHL;
            case Opcodes.ISHR -> Opcode.SHR;
            case Opcodes.IUSHR -> Opcode.USHR;
            default -> null;
        };
    }

    /** The machine's jump for a JVM jump, once any implied zero or null is on the stack. */
    static Opcode comparison(int opcode) {
        return switch (opcode) {
            case Opcodes.IFEQ, Opcodes.IF_ICMPEQ, Opcodes.IF_ACMPEQ, Opcodes.IFNULL -> Opcode.IF_EQ;
            case Opcodes.IFNE, Opcodes.IF_ICMPNE, Opcodes.IF_ACMPNE, Opcodes.IFNONNULL -> Opcode.IF_NE;
            case Opcodes.IFLT, Opcodes.IF_ICMPLT -> Opcode.IF_LT;
            case Opcodes.IFGE, Opcodes.IF_ICMPGE -> Opcode.IF_GE;
            case Opcodes.IFGT, Opcodes.IF_ICMPGT -> Opcode.IF_GT;
            case Opcodes.IFLE, Opcodes.IF_ICMPLE -> Opcode.IF_LE;
            default -> Opcode.JUMP;
        };
    }

    static boolean comparesWithZero(int opcode) {
        return opcode >= Opcodes.IFEQ && opcode <= Opcodes.IFLE;
    }

    static boolean comparesWithNull(int opcode) {
        return opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL;
    }

    static boolean loadsElement(int opcode) {
        return opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD;
    }

    static boolean storesElement(int opcode) {
        return opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE;
    }

    /**
     * What a dup or pop does to the top of the stack: {@code "ab bab"} takes a and b and leaves b, a, b. Null for other
     * instructions.
     */
    static @Nullable String shuffle(int opcode) {
        return switch (opcode) {
            case Opcodes.POP -> "a ";
            case Opcodes.DUP -> "a aa";
            case Opcodes.DUP_X1 -> "ab bab";
            case Opcodes.DUP_X2 -> "abc cabc";
            case Opcodes.DUP2 -> "ab abab";
            default -> null;
        };
    }
}
