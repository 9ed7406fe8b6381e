package org.hexswarm.engine;

import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.hexswarm.program.Function;
import org.hexswarm.program.VerifiedImage;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes and loads a {@link Routine}. Each variant is a static method, small enough for HotSpot to compile. */
final class ClassGenerator {
    static final String ACTIVATION = Type.getDescriptor(Activation.class);

    private static final String ROUTINE = Type.getInternalName(Routine.class);
    private static final String CLASS_NAME = ROUTINE + "$Generated";

    private final VerifiedImage image;
    private final StepBound steps;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final Set<Variant> called = new HashSet<>();
    private final Deque<Variant> unwritten = new ArrayDeque<>();

    private ClassGenerator(VerifiedImage image) {
        this.image = image;
        this.steps = new StepBound(image);
    }

    static Routine generate(VerifiedImage image, Function entry) {
        byte[] bytes = new ClassGenerator(image).write(new Specializer(image).general(entry));
        try {
            Class<?> type =
                    MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
            return (Routine) type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load the generated code", e);
        }
    }

    private byte[] write(Variant entry) {
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, CLASS_NAME, null, ROUTINE, null);
        writeConstructor();
        writeRun(entry);
        while (!unwritten.isEmpty()) {
            Variant variant = unwritten.remove();
            MethodVisitor code =
                    writer.visitMethod(Opcodes.ACC_STATIC, variant.name(), descriptor(variant.function()), null, null);
            new MethodGenerator(this, variant, code).write();
            code.visitMaxs(0, 0);
        }
        return writer.toByteArray();
    }

    private void writeConstructor() {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, ROUTINE, "<init>", "()V", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void writeRun(Variant entry) {
        int argument = 1;
        int activation = 2;
        MethodVisitor code = writer.visitMethod(0, "run", "(I" + ACTIVATION + ")I", null, null);
        code.visitLdcInsn(image.stepBudget() - steps.priceOfStart(entry.function()));
        MethodGenerator.callSupport(code, "allow", "I", "V", activation);
        if (entry.function().parameters() > 0) {
            code.visitVarInsn(Opcodes.ILOAD, argument);
        }
        call(code, entry, activation);
        if (entry.function().results() == 0) {
            code.visitInsn(Opcodes.ICONST_0);
        }
        code.visitInsn(Opcodes.IRETURN);
        code.visitMaxs(0, 0);
    }

    /** The arguments are on the stack, and the activation is in the given local. */
    void call(MethodVisitor code, Variant callee, int activation) {
        if (called.add(callee)) {
            unwritten.add(callee);
        }
        code.visitVarInsn(Opcodes.ALOAD, activation);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, CLASS_NAME, callee.name(), descriptor(callee.function()), false);
    }

    private static String descriptor(Function function) {
        return "(" + "I".repeat(function.parameters()) + ACTIVATION + (function.results() == 0 ? ")V" : ")I");
    }

    StepBound steps() {
        return steps;
    }

    int stateBits() {
        return image.stateBits();
    }
}
