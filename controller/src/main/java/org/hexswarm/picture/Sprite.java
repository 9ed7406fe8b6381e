package org.hexswarm.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hexswarm.lattice.Cell;
import org.hexswarm.world.World;

/** A particle as it is drawn at one moment. */
public record Sprite(Cell head, Cell tail, int orientation, Look look) {
    /** By id. */
    public static List<Sprite> allOf(World world, Palette palette) {
        Map<Look, Look> shared = new HashMap<>();
        List<Sprite> sprites = new ArrayList<>();
        for (int particle = 0; particle < world.size(); particle++) {
            Look look = shared.computeIfAbsent(palette.lookOf(world.state(particle)), first -> first);
            Cell head = world.head(particle);
            Cell tail = world.isExpanded(particle) ? world.tail(particle) : head;
            sprites.add(new Sprite(head, tail, world.orientation(particle), look));
        }
        return sprites;
    }
}
