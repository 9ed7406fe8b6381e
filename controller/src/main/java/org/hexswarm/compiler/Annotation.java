package org.hexswarm.compiler;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;

/** One of the particle API's annotations, as a class file holds it. */
record Annotation(AnnotationNode node) {
    static Optional<Annotation> find(@Nullable List<AnnotationNode> among, Class<?> type) {
        return (among == null ? List.<AnnotationNode>of() : among)
                .stream()
                        .filter(node -> node.desc.equals(Type.getDescriptor(type)))
                        .findFirst()
                        .map(Annotation::new);
    }

    /** An int element; 0 where it is left out. */
    int number(String element) {
        int at = node.values.indexOf(element);
        return at < 0 ? 0 : (Integer) node.values.get(at + 1);
    }

    /** The only element, an enum constant. */
    <E extends Enum<E>> E constant(Class<E> type) {
        return constantOf(node.values.get(1), type);
    }

    /** The only element, an array of enum constants. */
    <E extends Enum<E>> List<E> constants(Class<E> type) {
        return ((List<?>) node.values.get(1))
                .stream().map(value -> constantOf(value, type)).toList();
    }

    private static <E extends Enum<E>> E constantOf(Object value, Class<E> type) {
        return Enum.valueOf(type, ((String[]) value)[1]);
    }
}
