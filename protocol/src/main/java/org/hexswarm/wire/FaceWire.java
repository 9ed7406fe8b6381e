package org.hexswarm.wire;

import static org.hexswarm.lattice.DrawStream.mix;

/** The numbers that the face protocol fixes, and the keys of its links. {@code docs/faces.md} explains them. */
public final class FaceWire {
    public static final long TICK_NANOS = 100_000;
    public static final int TICKS_PER_MILLI = 10;
    public static final int FACES = 12;

    /** Before COBS. */
    public static final int MAX_FRAME_BYTES = 160;

    /** A post's epoch is its link's key XOR this. */
    public static final int POST_EPOCH = 2;

    public static final int STATE_PATCH_BYTES = 40;
    public static final int COMMAND_BYTES = 120;
    public static final int ASSIGNMENTS_BYTES = 116;
    public static final int BATCH_BYTES = 128;
    public static final int OFFER_BYTES = 256;
    public static final int SWARM_REQUEST_BYTES = 144;
    public static final int MIN_LOG_BYTES = 1024;

    /** A page of the log with more than this has no room for every entry. */
    public static final int FULL_PAGE_BYTES = 82;

    /** Of each link in a {@code Wiring}. */
    public static final int WIRING_LINK_BYTES = 10;

    private FaceWire() {}

    /** Names one end of a link. */
    public static int end(long module, int face, int contact) {
        return mix(mix((int) module ^ (int) (module >>> Integer.SIZE)) + contact) + face;
    }

    /** The epoch of the notices that go one way over a link. It is odd, so never that of a greeting. */
    public static int key(int session, int senderEnd, int addresseeEnd) {
        return mix(mix(session + senderEnd) + addresseeEnd) | 1;
    }

    /** The epoch of the replies to the greetings from one end. */
    public static int replyKey(int session, int greeterEnd) {
        return key(session, 0, greeterEnd);
    }
}
