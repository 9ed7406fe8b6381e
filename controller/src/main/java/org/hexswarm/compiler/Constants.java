package org.hexswarm.compiler;

import java.util.ArrayList;
import java.util.List;
import org.hexswarm.compiler.Kind.Enumerated;
import org.hexswarm.compiler.Kind.Plain;
import org.hexswarm.compiler.Kind.Table;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** What static final fields and enums hold, in the terms of the machine. */
final class Constants {
    static final int NULL = -1;

    private final Initializers initializers;

    /** The value is a dummy where the kind is a table. */
    record Constant(Kind kind, int value) {}

    Constants(Initializers initializers) {
        this.initializers = initializers;
    }

    Constant ofStatic(FieldInsnNode field, Place place) {
        Object value = initializers.getStatic(field, place);
        return value instanceof Object[] array ? new Constant(table(List.of(array), place), 0) : scalar(value, place);
    }

    Table valuesOf(ClassNode enumType, Place place) {
        return table(initializers.constants(enumType), place);
    }

    /** A field of an enum, by ordinal. */
    Table column(ClassNode enumType, FieldInsnNode field, Place place) {
        return table(
                initializers.constants(enumType).stream()
                        .map(constant -> constant.get(enumType, field.name, field.desc))
                        .toList(),
                place);
    }

    /** Whether one body serves all of an enum's constants. */
    boolean isUniform(ClassNode enumType) {
        return initializers.constants(enumType).stream()
                .allMatch(constant -> constant.type().equals(enumType));
    }

    private Table table(List<?> elements, Place place) {
        Kind kind = Plain.NULL;
        List<Integer> values = new ArrayList<>();
        for (Object element : elements) {
            Constant constant = scalar(element, place);
            kind = Kind.merge(kind, constant.kind());
            values.add(constant.value());
        }
        return new Table(kind, List.copyOf(values));
    }

    private Constant scalar(Object value, Place place) {
        if (value instanceof Integer number) {
            return new Constant(Plain.NUMBER, number);
        }
        if (value instanceof Instance constant && constant.isEnumConstant()) {
            ClassNode type = initializers.classes().lineage(constant.type()).get(0);
            return new Constant(new Enumerated(type), constant.ordinal());
        }
        if (value.equals(Instance.NULL)) {
            return new Constant(Plain.NULL, NULL);
        }
        throw place.refuse("this constant is an object; use an int, a boolean, an enum or a flat array of them");
    }
}
