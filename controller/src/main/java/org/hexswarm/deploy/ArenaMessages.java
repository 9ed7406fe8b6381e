package org.hexswarm.deploy;

import java.util.ArrayList;
import java.util.List;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.proto.trace.Connection;
import org.hexswarm.shape.Arena;

/** An arena as a trace holds it, so that a resumed run keeps to it. */
final class ArenaMessages {
    private ArenaMessages() {}

    static Connection.Arena of(Arena arena) {
        Connection.Arena.Builder message = Connection.Arena.newBuilder();
        if (arena instanceof Arena.Hexagon hexagon) {
            message.addQ(hexagon.center().q()).addR(hexagon.center().r()).setRadius(hexagon.radius());
        } else if (arena instanceof Arena.Cells cells) {
            for (int cell = 0; cell < cells.floor().size(); cell++) {
                message.addQ(cells.floor().q(cell)).addR(cells.floor().r(cell));
            }
        }
        return message.build();
    }

    static Arena toArena(Connection.Arena message) {
        List<Cell> cells = new ArrayList<>();
        for (int cell = 0; cell < Math.min(message.getQCount(), message.getRCount()); cell++) {
            cells.add(new Cell(message.getQ(cell), message.getR(cell)));
        }
        return cells.size() == 1
                ? new Arena.Hexagon(cells.get(0), message.getRadius())
                : new Arena.Cells(Shape.of(cells));
    }
}
