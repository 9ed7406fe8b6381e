package org.hexswarm.compiler;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/**
 * An object made while evaluating initialisers. There, ints and booleans are {@code Integer}s, arrays are {@code
 * Object[]}s, and null is {@link #NULL}.
 */
final class Instance {
    static final Object NULL = new Object();

    private final ClassNode type;
    private final Map<String, Object> fields = new HashMap<>();
    private int ordinal = -1;

    Instance(ClassNode type) {
        this.type = type;
    }

    ClassNode type() {
        return type;
    }

    Object get(ClassNode declarer, String field, String descriptor) {
        return orDefault(fields.get(declarer.name + "." + field), descriptor);
    }

    void set(ClassNode declarer, String field, Object value) {
        fields.put(declarer.name + "." + field, value);
    }

    boolean isEnumConstant() {
        return ordinal >= 0;
    }

    int ordinal() {
        return ordinal;
    }

    void setOrdinal(int ordinal) {
        this.ordinal = ordinal;
    }

    static Object orDefault(@Nullable Object value, String descriptor) {
        if (value != null) {
            return value;
        }
        return descriptor.length() == 1 ? Integer.valueOf(0) : NULL;
    }
}
