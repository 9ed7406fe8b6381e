package org.hexswarm.viewer;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.IOException;
import java.util.BitSet;

/**
 * How one particle differs between two frames. Every part is a difference or an exclusive or, so the page can play a
 * change backwards. {@code reel.js} reads the encoding.
 *
 * @param pose over 8 times the orientation, plus the heading, plus 1
 * @param look over indexes of the film's looks
 * @param flips the bits of the state
 */
record Change(int particle, int dq, int dr, int pose, int look, BitSet flips) {
    private static final int MOVED = 1;
    private static final int REPAINTED = 2;
    private static final int FLAG_BITS = 2;

    boolean isNone() {
        return flags() == 0 && flips.isEmpty();
    }

    private int flags() {
        return ((dq | dr | pose) != 0 ? MOVED : 0) | (look != 0 ? REPAINTED : 0);
    }

    Change then(Change next) {
        BitSet both = (BitSet) flips.clone();
        both.xor(next.flips);
        return new Change(particle, dq + next.dq, dr + next.dr, pose ^ next.pose, look ^ next.look, both);
    }

    void write(int previousParticle, CodedOutputStream out) throws IOException {
        out.writeUInt32NoTag(particle - previousParticle);
        out.writeUInt32NoTag(flips.cardinality() << FLAG_BITS | flags());
        if ((flags() & MOVED) != 0) {
            out.writeSInt32NoTag(dq);
            out.writeSInt32NoTag(dr);
            out.writeUInt32NoTag(pose);
        }
        if (look != 0) {
            out.writeUInt32NoTag(look);
        }
        for (int bit = flips.nextSetBit(0); bit >= 0; bit = flips.nextSetBit(bit + 1)) {
            out.write((byte) bit);
        }
    }

    static Change read(int previousParticle, CodedInputStream in) throws IOException {
        int particle = previousParticle + in.readUInt32();
        int head = in.readUInt32();
        boolean moved = (head & MOVED) != 0;
        int dq = moved ? in.readSInt32() : 0;
        int dr = moved ? in.readSInt32() : 0;
        int pose = moved ? in.readUInt32() : 0;
        int look = (head & REPAINTED) != 0 ? in.readUInt32() : 0;
        BitSet flips = new BitSet();
        for (int left = head >>> FLAG_BITS; left > 0; left--) {
            flips.set(Byte.toUnsignedInt(in.readRawByte()));
        }
        return new Change(particle, dq, dr, pose, look, flips);
    }
}
