package org.hexswarm.lattice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbers the cells of the endless lattice, in tiles of 8 by 8 as they are entered. So an array with a value for each
 * follows the cells in use, and not their bounding box.
 *
 * <p>A cell goes by its <em>index</em>, from which a neighbour's is two loads away. Indexes are dense, so they also serve
 * for arrays and bit sets of one's own.
 */
public abstract class Tiles {
    private static final int SIDE_BITS = 3;
    private static final int SIDE_MASK = (1 << SIDE_BITS) - 1;
    private static final int TILE_BITS = 2 * SIDE_BITS;
    private static final int TILE_CELLS = 1 << TILE_BITS;

    // Each tile has a row of links: the first index of the tile in each direction, then its own.
    private static final int LINK_BITS = 3;
    private static final int OWN_LINK = Direction.COUNT;

    /** By place in a tile and direction: the link to follow, and the place in that tile. */
    private static final short[] STEPS = steps();

    /** Until the first {@link #growTo}, all indexes are below this. */
    protected static final int FIRST_INDEXES = TILE_CELLS;

    private final Map<Cell, Integer> tilesByOrigin = new HashMap<>();

    // Tile 0 is never written, and stands for every tile that has not been entered.
    private int tiles = 1;

    private int[] links = new int[8 << LINK_BITS];
    private Cell[] origins = {new Cell(Integer.MIN_VALUE, Integer.MIN_VALUE)};
    private int lastTile;

    private static short[] steps() {
        short[] steps = new short[TILE_CELLS << LINK_BITS];
        for (int place = 0; place < TILE_CELLS; place++) {
            for (int direction = 0; direction < Direction.COUNT; direction++) {
                int q = (place & SIDE_MASK) + Direction.dq(direction);
                int r = (place >> SIDE_BITS) + Direction.dr(direction);
                int link = 0;
                while (link < OWN_LINK
                        && (Direction.dq(link) != q >> SIDE_BITS || Direction.dr(link) != r >> SIDE_BITS)) {
                    link++;
                }
                steps[place << LINK_BITS | direction] = (short) (link << TILE_BITS | placeOf(q, r));
            }
        }
        return steps;
    }

    private static int placeOf(int q, int r) {
        return (r & SIDE_MASK) << SIDE_BITS | (q & SIDE_MASK);
    }

    protected Tiles() {}

    /** Indexes below this may be given out from now on. */
    protected abstract void growTo(int indexes);

    /** All indexes so far are below this. */
    public final int indexes() {
        return tiles << TILE_BITS;
    }

    /** An index good for reading only: where nothing was entered, it holds 0 and leads nowhere. */
    public final int find(int q, int r) {
        Cell last = origins[lastTile];
        if (last.q() != (q & ~SIDE_MASK) || last.r() != (r & ~SIDE_MASK)) {
            return tilesByOrigin.getOrDefault(originOf(q, r), 0) << TILE_BITS | placeOf(q, r);
        }
        return lastTile << TILE_BITS | placeOf(q, r);
    }

    public final int enter(int q, int r) {
        int index = find(q, r);
        lastTile = index < TILE_CELLS ? addTile(originOf(q, r)) : index >> TILE_BITS;
        return lastTile << TILE_BITS | placeOf(q, r);
    }

    /** As {@link #find}, for a neighbour. */
    public final int findNeighbor(int index, int direction) {
        int step = STEPS[(index << LINK_BITS | direction) & (STEPS.length - 1)];
        return links[index >> TILE_BITS << LINK_BITS | step >> TILE_BITS] | (step & (TILE_CELLS - 1));
    }

    public final int enterNeighbor(int index, int direction) {
        int neighbor = findNeighbor(index, direction);
        return neighbor >= TILE_CELLS
                ? neighbor
                : enter(q(index) + Direction.dq(direction), r(index) + Direction.dr(direction));
    }

    public final int q(int index) {
        return origins[index >> TILE_BITS].q() | (index & SIDE_MASK);
    }

    public final int r(int index) {
        return origins[index >> TILE_BITS].r() | (index >> SIDE_BITS & SIDE_MASK);
    }

    public final Cell cell(int index) {
        return new Cell(q(index), r(index));
    }

    private static Cell originOf(int q, int r) {
        return new Cell(q & ~SIDE_MASK, r & ~SIDE_MASK);
    }

    private int addTile(Cell origin) {
        int tile = tiles++;
        if (tile >= origins.length) {
            int capacity = Math.max(8, tile + tile / 2);
            origins = Arrays.copyOf(origins, capacity);
            growTo(capacity << TILE_BITS);
            links = Arrays.copyOf(links, capacity << LINK_BITS);
        }
        origins[tile] = origin;
        tilesByOrigin.put(origin, tile);
        links[tile << LINK_BITS | OWN_LINK] = tile << TILE_BITS;
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            Integer other = tilesByOrigin.get(new Cell(
                    origin.q() + (Direction.dq(direction) << SIDE_BITS),
                    origin.r() + (Direction.dr(direction) << SIDE_BITS)));
            if (other != null) {
                links[tile << LINK_BITS | direction] = other << TILE_BITS;
                links[other << LINK_BITS | Direction.opposite(direction)] = tile << TILE_BITS;
            }
        }
        return tile;
    }
}
