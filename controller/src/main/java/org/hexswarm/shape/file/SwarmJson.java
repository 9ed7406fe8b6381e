package org.hexswarm.shape.file;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntFunction;
import org.hexswarm.lattice.Cell;
import org.hexswarm.lattice.Shape;
import org.hexswarm.program.Status;
import org.hexswarm.shape.Arena;
import org.hexswarm.shape.Swarm;
import org.hexswarm.text.OutputFile;
import org.hexswarm.world.World;

/** Writes our own shape and swarm files, a line to a particle, so that people can edit and compare them. */
public final class SwarmJson {
    static final int VERSION = 1;

    private SwarmJson() {}

    /** Others see the file whole or not at all. */
    public static void write(Swarm swarm, Path file) {
        OutputFile.write(file, out -> write(swarm, out));
    }

    public static void write(Swarm swarm, Writer out) throws IOException {
        begin(out);
        if (!swarm.links().isEmpty()) {
            list(out, "links", swarm.links().size(), index -> link(swarm.links().get(index)));
        }
        if (swarm.arena().isPresent()) {
            arena(out, swarm.arena().get());
        }
        list(out, "particles", swarm.shape().size(), particle -> particle(swarm, particle));
        end(out);
    }

    /** The end of a run: a shape file with each particle's id and status, and its tail if it is expanded. */
    public static void write(World world, IntFunction<Status> status, Writer out) throws IOException {
        begin(out);
        list(out, "particles", world.size(), particle -> particle(world, particle, status.apply(particle)));
        end(out);
    }

    private static void begin(Writer out) throws IOException {
        out.write("{\n  \"version\": " + VERSION);
    }

    private static void end(Writer out) throws IOException {
        out.write("\n}\n");
    }

    private static void list(Writer out, String key, int size, IntFunction<String> fields) throws IOException {
        out.write(",\n  \"" + key + "\": [");
        for (int index = 0; index < size; index++) {
            out.write((index == 0 ? "\n    {" : ",\n    {") + fields.apply(index) + "}");
        }
        out.write("\n  ]");
    }

    private static void arena(Writer out, Arena arena) throws IOException {
        out.write(",\n  \"arena\": {");
        if (arena instanceof Arena.Hexagon hexagon) {
            out.write(cell(hexagon.center()) + ", \"radius\": " + hexagon.radius());
        } else if (arena instanceof Arena.Cells cells) {
            out.write("\"cells\": [");
            for (int index = 0; index < cells.floor().size(); index++) {
                out.write((index == 0 ? "" : ", ") + pair(cells.floor().cell(index)));
            }
            out.write("]");
        }
        out.write("}");
    }

    private static String pair(Cell cell) {
        return "[" + cell.q() + ", " + cell.r() + "]";
    }

    private static String link(Swarm.Link link) {
        String port = new String(JsonStringEncoder.getInstance().quoteAsString(link.port()));
        return "\"port\": \"" + port + "\", \"baud\": " + link.baud();
    }

    private static String particle(Swarm swarm, int particle) {
        Long module = swarm.modules().get(particle);
        return cell(swarm.shape().cell(particle))
                + orientation(swarm.shape().orientation(particle))
                + (module == null ? "" : ", \"module\": \"" + HexFormat.of().toHexDigits(module) + "\"");
    }

    private static String particle(World world, int particle, Status status) {

        return "\"id\": " + particle + ", " + cell(world.head(particle))
                + (world.isExpanded(particle) ? ", \"tail\": " + pair(world.tail(particle)) : "")
                + orientation(world.orientation(particle))
                + ", \"status\": \"" + status.name().toLowerCase(Locale.ROOT) + "\"";
    }

    private static String cell(Cell cell) {
        return "\"q\": " + cell.q() + ", \"r\": " + cell.r();
    }

    private static String orientation(int orientation) {
        return orientation == Shape.UNORIENTED ? "" : ", \"orientation\": " + orientation;
    }
}
