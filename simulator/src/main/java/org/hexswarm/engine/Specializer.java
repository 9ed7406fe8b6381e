package org.hexswarm.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hexswarm.program.Function;
import org.hexswarm.program.VerifiedImage;

/**
 * Makes a {@link Variant} of a function for each way in which it is called. Most references then have a known offset, and
 * reading a field comes down to a shift and a mask.
 */
final class Specializer {
    /** Past this, further calls of a function share one variant that assumes nothing. */
    private static final int MAX_VARIANTS = 8;

    private final VerifiedImage image;
    private final Map<Integer, Map<List<Fact>, Variant>> variants = new HashMap<>();
    private int made;

    Specializer(VerifiedImage image) {
        this.image = image;
    }

    Function function(int address) {
        return image.function(address);
    }

    Variant general(Function function) {
        return variant(function, Collections.nCopies(function.parameters(), Fact.ANY));
    }

    Variant variant(Function function, List<Fact> arguments) {
        variants.putIfAbsent(function.address(), new HashMap<>());
        Map<List<Fact>, Variant> known = variants.getOrDefault(function.address(), Map.of());
        List<Fact> assumed = known.size() < MAX_VARIANTS || known.containsKey(arguments)
                ? arguments
                : Collections.nCopies(arguments.size(), Fact.ANY);
        Variant variant = known.get(assumed);
        if (variant == null) {
            variant = new Variant(this, function, assumed, "f" + function.address() + "_" + made++);
            known.put(assumed, variant);
        }
        return variant;
    }
}
