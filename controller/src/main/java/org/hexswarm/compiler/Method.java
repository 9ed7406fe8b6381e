package org.hexswarm.compiler;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** A method with the class that declares it. */
record Method(ClassNode owner, MethodNode node) {
    boolean is(int access) {
        return (node.access & access) != 0;
    }

    boolean isStatic() {
        return is(Opcodes.ACC_STATIC);
    }

    Place place() {
        for (AbstractInsnNode instruction : node.instructions) {
            if (instruction instanceof LineNumberNode) {
                return placeOf(instruction);
            }
        }
        return new Place(fileOf(owner), 1);
    }

    Place placeOf(AbstractInsnNode instruction) {
        for (AbstractInsnNode each = instruction; each != null; each = each.getPrevious()) {
            if (each instanceof LineNumberNode number) {
                return new Place(fileOf(owner), number.line);
            }
        }
        return place();
    }

    static String fileOf(ClassNode type) {
        return type.sourceFile != null ? type.sourceFile : Classes.simpleName(type.name) + ".class";
    }

    @Override
    public String toString() {
        return Classes.simpleName(owner.name) + "." + node.name;
    }
}
