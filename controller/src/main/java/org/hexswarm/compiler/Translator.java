package org.hexswarm.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hexswarm.compiler.Kind.Enumerated;
import org.hexswarm.compiler.Kind.Member;
import org.hexswarm.compiler.Kind.Part;
import org.hexswarm.compiler.Kind.Plain;
import org.hexswarm.compiler.Kind.Row;
import org.hexswarm.compiler.Kind.Table;
import org.hexswarm.program.Body;
import org.hexswarm.program.Function;
import org.hexswarm.program.Limits;
import org.hexswarm.program.Opcode;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Frame;

/** Translates one call's bytecode, instruction by instruction. The two machines' stacks and locals match. */
final class Translator {
    private final Linker linker;
    private final Inference inference;
    private final Call call;
    private final Body body = new Body();
    private final Idioms idioms;
    private final Map<Integer, Place> lines = new HashMap<>();
    private Place place;

    /** The kinds on the stack before the instruction in hand. */
    private final List<Kind> stack = new ArrayList<>();

    Translator(Linker linker, Inference inference, Call call) {
        this.linker = linker;
        this.inference = inference;
        this.call = call;
        this.idioms = new Idioms(body, call.method().node().maxLocals);
        this.place = call.method().place();
    }

    Function translate(Inference.Analysis analysis) {
        Method method = call.method();
        if (method.node().maxLocals > Limits.STACK_WORDS) {
            throw place.refuse(method + " has too many variables; split it");
        }
        lines.put(0, place);
        int index = 0;
        for (AbstractInsnNode instruction : method.node().instructions) {
            Frame<Kind> frame = analysis.frames().get(index++);
            if (frame != null) {
                stack.clear();
                for (int i = 0; i < frame.getStackSize(); i++) {
                    stack.add(frame.getStack(i));
                }
                translate(instruction);
            }
        }
        int results = method.node().desc.endsWith(")V") ? 0 : 1;
        return linker.add(method.toString(), call.arguments().size(), results, body, lines);
    }

    private void translate(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        Integer constant = Bytecode.intConstant(instruction);
        Opcode arithmetic = Bytecode.arithmetic(opcode);
        String shuffle = Bytecode.shuffle(opcode);
        Bytecode.Switch choice = Bytecode.asSwitch(instruction);
        if (instruction instanceof LabelNode) {
            body.label(instruction);
        } else if (instruction instanceof LineNumberNode) {
            place = call.method().placeOf(instruction);
            lines.put(body.length(), place);
        } else if (constant != null) {
            body.constant(constant);
        } else if (arithmetic != null) {
            body.op(arithmetic);
        } else if (shuffle != null) {
            idioms.shuffle(shuffle);
        } else if (choice != null) {
            idioms.choose(choice.cases(), choice.otherwise());
        } else if (instruction instanceof JumpInsnNode jump) {
            jump(jump);
        } else if (instruction instanceof MethodInsnNode invocation) {
            invoke(invocation);
        } else if (Bytecode.loadsElement(opcode)) {
            loadElement();
        } else if (Bytecode.storesElement(opcode)) {
            storeElement();
        } else {
            translateOther(instruction);
        }
    }

    private void translateOther(AbstractInsnNode instruction) {
        switch (instruction.getOpcode()) {
            case Opcodes.ACONST_NULL -> body.constant(Constants.NULL);
            case Opcodes.ILOAD, Opcodes.ALOAD -> body.op(Opcode.GET, ((VarInsnNode) instruction).var);
            case Opcodes.ISTORE, Opcodes.ASTORE -> body.op(Opcode.SET, ((VarInsnNode) instruction).var);
            case Opcodes.IINC -> {
                IincInsnNode increment = (IincInsnNode) instruction;
                body.op(Opcode.GET, increment.var).constant(increment.incr).op(Opcode.ADD);
                body.op(Opcode.SET, increment.var);
            }
            case Opcodes.INEG -> body.constant(-1).op(Opcode.MUL);
            case Opcodes.IRETURN, Opcodes.ARETURN, Opcodes.RETURN -> body.op(Opcode.RETURN);
            case Opcodes.ATHROW -> body.op(Opcode.FAIL);
            case Opcodes.CHECKCAST -> checkCast(((TypeInsnNode) instruction).desc);
            case Opcodes.GETSTATIC ->
                body.constant(inference
                        .constants()
                        .ofStatic((FieldInsnNode) instruction, place)
                        .value());
            case Opcodes.GETFIELD -> getField((FieldInsnNode) instruction);
            case Opcodes.PUTFIELD -> putField((FieldInsnNode) instruction);
            case Opcodes.ARRAYLENGTH -> length();
            default -> throw place.refuse("this is outside the subset; use ints, booleans and enums");
        }
    }

    private void jump(JumpInsnNode jump) {
        int opcode = jump.getOpcode();
        if (opcode == Opcodes.IFEQ || opcode == Opcodes.IFNE) {
            body.jump(opcode == Opcodes.IFEQ ? Opcode.IF_ZERO : Opcode.IF_NONZERO, jump.label);
            return;
        }
        if (Bytecode.comparesWithZero(opcode)) {
            body.constant(0);
        } else if (Bytecode.comparesWithNull(opcode)) {
            body.constant(Constants.NULL);
        } else if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
            // Values of different kinds may be equal as numbers: a part starts where its first field does.
            Kind common = Kind.merge(operand(0), operand(1));
            if (common == Plain.MIXED || common instanceof Table) {
                throw place.refuse("only enums or state objects of one class can be compared; compare their fields");
            }
        }
        body.jump(Bytecode.comparison(opcode), jump.label);
    }

    private void checkCast(String type) {
        if (operand(0) instanceof Part part && !inference.classes().isSubtype(part.type(), type)) {
            throw place.refuse(Classes.simpleName(part.type().name) + " is not a " + Classes.simpleName(type)
                    + "; a class that extends Algorithm, Stage or Particle must name itself between the < >");
        }
    }

    private void invoke(MethodInsnNode invocation) {
        int count = Type.getArgumentCount(invocation.desc) + (invocation.getOpcode() == Opcodes.INVOKESTATIC ? 0 : 1);
        List<Kind> arguments = List.copyOf(stack.subList(stack.size() - count, stack.size()));
        if (inference.valuesOf(invocation) != null) {
            body.constant(0);
        } else if (Inference.isOnNull(invocation, arguments)) {
            idioms.trapOnNull(count, !invocation.desc.endsWith(")V"));
        } else if (!Inference.isOrdinal(invocation, arguments)) {
            Method target = inference.target(invocation, arguments, place);
            if (Intrinsics.declares(target)) {
                Intrinsics.emit(target, body, place);
            } else {
                body.call(linker.function(new Call(target, arguments), place));
            }
        }
    }

    private void getField(FieldInsnNode field) {
        Kind owner = operand(0);
        if (owner instanceof Part part) {
            Member member = member(part, field);
            idioms.read(member.storage(), member.offset());
        } else if (owner instanceof Enumerated enumerated) {
            idioms.lookUp(inference.constants().column(enumerated.type(), field, place));
        } else {
            idioms.trapOnNull(1, true);
        }
    }

    private void putField(FieldInsnNode field) {
        Kind owner = operand(1);
        if (owner instanceof Part part) {
            Member member = member(part, field);
            idioms.write(assignable(member.storage()), member.offset());
        } else if (owner == Plain.NULL) {
            idioms.trapOnNull(2, false);
        } else {
            throw place.refuse("an enum's fields are shared by all particles; keep what changes in the state");
        }
    }

    private Member member(Part part, FieldInsnNode field) {
        ClassNode declarer = inference.classes().declarer(field.owner, field.name, place);
        return part.member(declarer, field.name);
    }

    private void loadElement() {
        Kind array = operand(1);
        if (array instanceof Row row) {
            body.op(Opcode.ELEMENT, row.length(), row.element().bits());
            idioms.read(row.element(), 0);
        } else if (array instanceof Table table) {
            idioms.shuffle("ab b");
            idioms.lookUp(table);
        } else {
            idioms.trapOnNull(2, true);
        }
    }

    private void storeElement() {
        Kind array = operand(2);
        if (array instanceof Row row) {
            idioms.writeElement(row, assignable(row.element()));
        } else if (array == Plain.NULL) {
            idioms.trapOnNull(3, false);
        } else {
            throw place.refuse("a static array is shared by all particles; only read it, or make it an instance field");
        }
    }

    private Kind.Scalar assignable(Kind.Storage storage) {
        if (storage instanceof Kind.Scalar scalar && Kind.merge(scalar.kind(), operand(0)) != Plain.MIXED) {
            return scalar;
        }
        throw place.refuse("objects and arrays in the state cannot be replaced; assign their fields or elements");
    }

    private void length() {
        Kind array = operand(0);
        if (array == Plain.NULL) {
            idioms.trapOnNull(1, true);
        } else {
            body.op(Opcode.DROP);
            body.constant(
                    array instanceof Row row
                            ? row.length()
                            : ((Table) array).values().size());
        }
    }

    /** The kind so far below the top of the stack. */
    private Kind operand(int depth) {
        Kind kind = stack.get(stack.size() - 1 - depth);
        if (kind == Plain.MIXED) {
            throw Inference.mixed(place);
        }
        return kind;
    }
}
