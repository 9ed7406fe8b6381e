package org.hexswarm.compiler;

import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_SYNCHRONIZED;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Refuses the constructs that can be told from a single instruction. */
final class Subset {
    static final String MUTABLE_STATIC =
            "a static field that can change would be shared by all particles; make it final, or an instance field";

    private static final String WIDE = "long, float and double are not supported; use int";

    private Subset() {}

    /** For code that the compiler evaluates: constructors and initialisers. */
    static void checkInitializer(Method method) {
        if (method.is(ACC_NATIVE | ACC_SYNCHRONIZED)) {
            throw method.place().refuse(method + " is native or synchronized; make it a plain method");
        }
        for (AbstractInsnNode instruction : method.node().instructions) {
            refuseIf(neverAllowed(instruction), method, instruction);
        }
    }

    /** For code that particles run. */
    static void checkLogic(Method method) {
        checkInitializer(method);
        if (!method.node().tryCatchBlocks.isEmpty()) {
            throw method.placeOf(method.node().tryCatchBlocks.get(0).start.getNext())
                    .refuse("there are no exceptions to catch; test with if instead of try");
        }
        for (AbstractInsnNode instruction : method.node().instructions) {
            refuseIf(initializersOnly(instruction), method, instruction);
        }
    }

    static CompileException libraryCall(MethodInsnNode call, Place place) {
        String owner = call.owner.startsWith("[") ? "array" : Classes.simpleName(call.owner);
        return place.refuse(owner + "." + call.name + " is a library call; write it out as a method of your own");
    }

    private static void refuseIf(@Nullable String complaint, Method method, AbstractInsnNode instruction) {
        if (complaint != null) {
            throw method.placeOf(instruction).refuse(complaint);
        }
    }

    private static @Nullable String neverAllowed(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return dynamic.name.startsWith("makeConcat")
                    ? "strings are not supported; use an enum"
                    : "lambdas and method references are not supported; call a method";
        }
        if (isWide(instruction)) {
            return WIDE;
        }
        return switch (instruction.getOpcode()) {
            case Opcodes.I2B, Opcodes.I2C, Opcodes.I2S -> "byte, short and char are not supported; use int";
            case MONITORENTER -> "an activation is atomic already; remove synchronized";
            case INSTANCEOF -> "instanceof is not supported; keep an enum field that tells the cases apart";
            default -> null;
        };
    }

    private static @Nullable String initializersOnly(AbstractInsnNode instruction) {
        return switch (instruction.getOpcode()) {
            case NEW ->
                ((TypeInsnNode) instruction).desc.matches(".*(Exception|Error)")
                        ? "there are no exceptions to throw; use assert"
                        : "particles cannot allocate; create the object in a field's initialiser";
            case NEWARRAY, ANEWARRAY, MULTIANEWARRAY ->
                "particles cannot allocate; make the array a field, or a static final table";
            case PUTSTATIC -> MUTABLE_STATIC;
            case ATHROW ->
                instruction.getPrevious().getOpcode() == Opcodes.ACONST_NULL
                                || instruction.getPrevious().getOpcode() < 0
                        ? null
                        : "there are no exceptions to throw; use assert";
            default ->
                instruction instanceof LdcInsnNode constant && !(constant.cst instanceof Integer)
                        ? "strings and class literals are not supported; use an enum"
                        : null;
        };
    }

    /** A wide value has to come from somewhere: a constant, a conversion, an array, a field or a call. */
    private static boolean isWide(AbstractInsnNode instruction) {
        if (instruction instanceof LdcInsnNode constant) {
            return constant.cst instanceof Number && !(constant.cst instanceof Integer);
        }
        if (instruction instanceof FieldInsnNode field) {
            return isWide(Type.getType(field.desc));
        }
        if (instruction instanceof MethodInsnNode call) {
            return isWide(Type.getReturnType(call.desc));
        }
        int opcode = instruction.getOpcode();
        return (opcode >= Opcodes.LCONST_0 && opcode <= Opcodes.DCONST_1)
                || (opcode >= Opcodes.LALOAD && opcode <= Opcodes.DALOAD)
                || (opcode >= Opcodes.I2L && opcode <= Opcodes.I2D);
    }

    private static boolean isWide(Type type) {
        return type.getSize() == 2 || type.getSort() == Type.FLOAT;
    }
}
