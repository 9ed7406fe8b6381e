package org.hexswarm.compiler;

import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Reduces what javac writes for {@code assert}, and for the missing default of an exhaustive switch, to {@code throw
 * null}. Assertions are always on, and their messages are dropped.
 */
final class Assertions {
    private static final Set<String> FAILURES =
            Set.of("java/lang/AssertionError", "java/lang/IncompatibleClassChangeError", "java/lang/MatchException");

    private Assertions() {}

    static void simplify(MethodNode method) {
        InsnList code = method.instructions;
        boolean inFailure = false;
        for (AbstractInsnNode instruction : code.toArray()) {
            if (instruction.getOpcode() == Opcodes.ATHROW) {
                inFailure = false;
            } else if (inFailure) {
                if (instruction.getOpcode() >= 0) {
                    code.remove(instruction);
                }
            } else if (startsFailure(instruction)) {
                code.set(instruction, new InsnNode(Opcodes.ACONST_NULL));
                inFailure = true;
            } else if (asksWhetherDisabled(instruction)) {
                code.remove(instruction.getNext());
                code.remove(instruction);
            }
        }
    }

    private static boolean startsFailure(AbstractInsnNode instruction) {
        return instruction.getOpcode() == Opcodes.NEW && FAILURES.contains(((TypeInsnNode) instruction).desc);
    }

    private static boolean asksWhetherDisabled(AbstractInsnNode instruction) {
        return instruction.getOpcode() == Opcodes.GETSTATIC
                && ((FieldInsnNode) instruction).name.equals("$assertionsDisabled");
    }
}
