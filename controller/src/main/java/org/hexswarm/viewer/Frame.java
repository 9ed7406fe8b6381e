package org.hexswarm.viewer;

import com.google.protobuf.CodedOutputStream;
import java.io.IOException;
import java.util.List;
import org.hexswarm.lattice.Move;
import org.hexswarm.world.World;

/**
 * What leads from one picture to the next.
 *
 * @param round of its last step
 * @param steps of the whole run, up to its last step
 * @param actor the activated particle if the frame is one step; else {@link World#NONE}
 */
record Frame(long round, long steps, int actor, Move move, Changes changes) {
    /** More than the numbers before the changes usually take. */
    private static final int HEAD_BYTES = 10;

    static Frame sum(List<Frame> frames) {
        Frame last = frames.get(frames.size() - 1);
        Changes changes = Changes.sum(frames.stream().map(Frame::changes).toList());
        return new Frame(last.round, last.steps, World.NONE, Move.NONE, changes);
    }

    int bytes() {
        return HEAD_BYTES + changes.size();
    }

    void write(Frame previous, CodedOutputStream out) throws IOException {
        out.writeUInt64NoTag(round - previous.round);
        out.writeUInt64NoTag(steps - previous.steps);
        out.writeUInt32NoTag(actor + 1);
        out.writeUInt32NoTag(move.kind().ordinal());
        changes.write(out);
    }
}
