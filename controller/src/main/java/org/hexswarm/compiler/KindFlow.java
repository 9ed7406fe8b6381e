package org.hexswarm.compiler;

import java.util.List;
import org.hexswarm.compiler.Kind.Enumerated;
import org.hexswarm.compiler.Kind.Part;
import org.hexswarm.compiler.Kind.Plain;
import org.hexswarm.compiler.Kind.Row;
import org.hexswarm.compiler.Kind.Table;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.Interpreter;

/** The kind that each instruction makes of the kinds it takes, for ASM's data-flow analysis. */
final class KindFlow extends Interpreter<Kind> {
    private final Inference inference;
    private final Call call;
    private Kind result = Plain.NULL;

    KindFlow(Inference inference, Call call) {
        super(Opcodes.ASM9);
        this.inference = inference;
        this.call = call;
    }

    Kind result() {
        return result;
    }

    @Override
    public @Nullable Kind newValue(@Nullable Type type) {
        return Type.VOID_TYPE.equals(type) ? null : Plain.MIXED;
    }

    @Override
    public Kind newParameterValue(boolean isInstanceMethod, int local, Type type) {
        return call.arguments().get(local);
    }

    @Override
    public Kind newOperation(AbstractInsnNode instruction) {
        if (instruction instanceof FieldInsnNode field) {
            return inference.constants().ofStatic(field, placeOf(field)).kind();
        }
        return instruction.getOpcode() == Opcodes.ACONST_NULL ? Plain.NULL : Plain.NUMBER;
    }

    @Override
    public Kind copyOperation(AbstractInsnNode instruction, Kind value) {
        return value;
    }

    @Override
    public Kind unaryOperation(AbstractInsnNode instruction, Kind value) {
        if (!(instruction instanceof FieldInsnNode field)) {
            return instruction.getOpcode() == Opcodes.CHECKCAST ? value : Plain.NUMBER;
        }
        Place place = placeOf(field);
        if (value instanceof Part part) {
            ClassNode declarer = inference.classes().declarer(field.owner, field.name, place);
            return Kind.of(part.member(declarer, field.name).storage());
        }
        if (value instanceof Enumerated enumerated) {
            return inference.constants().column(enumerated.type(), field, place).element();
        }
        return value;
    }

    @Override
    public Kind binaryOperation(AbstractInsnNode instruction, Kind first, Kind second) {
        if (instruction.getOpcode() != Opcodes.AALOAD) {
            return Plain.NUMBER;
        }
        if (first instanceof Row row) {
            return Kind.of(row.element());
        }
        return first instanceof Table table ? table.element() : first;
    }

    @Override
    public @Nullable Kind ternaryOperation(AbstractInsnNode instruction, Kind array, Kind index, Kind value) {
        return null;
    }

    @Override
    public Kind naryOperation(AbstractInsnNode instruction, List<? extends Kind> values) {
        MethodInsnNode invocation = (MethodInsnNode) instruction;
        List<Kind> arguments = List.copyOf(values);
        Place place = placeOf(instruction);
        ClassNode enumType = inference.valuesOf(invocation);
        if (enumType != null) {
            return inference.constants().valuesOf(enumType, place);
        }
        if (Inference.isOnNull(invocation, arguments)) {
            return Plain.NULL;
        }
        if (Inference.isOrdinal(invocation, arguments)) {
            return Plain.NUMBER;
        }
        Method target = inference.target(invocation, arguments, place);
        if (Intrinsics.declares(target)) {
            // Only a neighbour is an object, and it is of the receiver's kind.
            return invocation.desc.endsWith(";") ? arguments.get(0) : Plain.NUMBER;
        }
        return inference.analyze(new Call(target, arguments), place).result();
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Kind value, Kind expected) {
        result = Kind.merge(result, value);
    }

    @Override
    public Kind merge(Kind first, Kind second) {
        return Kind.merge(first, second);
    }

    private Place placeOf(AbstractInsnNode instruction) {
        return call.method().placeOf(instruction);
    }
}
