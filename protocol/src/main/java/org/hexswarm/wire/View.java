package org.hexswarm.wire;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.hexswarm.lattice.Direction;
import org.hexswarm.program.State;
import org.hexswarm.program.VerifiedImage;

/**
 * All that a module's program can see, as the string of bytes that the module caches. Neighbours sit in seats 1 to 8, and
 * the module itself in seat 0.
 */
public final class View {
    public static final int EDGES = 2 * Direction.COUNT;

    /** An expanded particle has eight cells around it. */
    public static final int SEATS = 9;

    public static final int OWN_SEAT = 0;

    private static final int EDGES_AT = 1;
    private static final int EXPANDED_AT = EDGES_AT + EDGES;
    private static final int HEADER_BYTES = EXPANDED_AT + 1;

    /** From machine version 2 on, the key and the position of the module's stream of draws come before the states. */
    private static final int KEY_AT = HEADER_BYTES;

    private static final int POSITION_AT = KEY_AT + Integer.BYTES;

    private static final int SEAT_MASK = 0x0F;
    private static final int PORT_SHIFT = 4;
    private static final int HEAD_BIT = 0x80;

    /** An edge's byte, from machine version 2 on. */
    private static final byte OBJECT = (byte) 0x80;

    private final int stateBytes;
    private final int statesAt;
    private final byte[] bytes;

    /** All zeros. */
    public View(VerifiedImage image) {
        this.stateBytes = image.stateBytes();
        this.statesAt = image.machineVersion() >= 2 ? POSITION_AT + Integer.BYTES : HEADER_BYTES;
        this.bytes = new byte[statesAt + SEATS * stateBytes];
    }

    private View(View original) {
        this.stateBytes = original.stateBytes;
        this.statesAt = original.statesAt;
        this.bytes = original.bytes.clone();
    }

    public View copy() {
        return new View(this);
    }

    /** If not, it has no place for a stream of draws, and an object looks like an empty cell. */
    public boolean isForVersion2() {
        return statesAt > HEADER_BYTES;
    }

    /** From tail to head; -1 when contracted. */
    public int expansionPort() {
        return (bytes[0] & 0xFF) - 1;
    }

    /** The seat of the neighbour beyond an edge, or {@link #OWN_SEAT} if there is none. */
    public int seatAt(int edge) {
        return bytes[EDGES_AT + edge] & SEAT_MASK;
    }

    public int backPort(int edge) {
        return bytes[EDGES_AT + edge] >> PORT_SHIFT & 7;
    }

    public boolean touchesHead(int edge) {
        return (bytes[EDGES_AT + edge] & HEAD_BIT) != 0;
    }

    public boolean hasObject(int edge) {
        return isForVersion2() && bytes[EDGES_AT + edge] == OBJECT;
    }

    public int drawKey() {
        return intAt(KEY_AT);
    }

    public int drawPosition() {
        return intAt(POSITION_AT);
    }

    private int intAt(int at) {
        return isForVersion2() ? littleEndian().getInt(at) : 0;
    }

    private ByteBuffer littleEndian() {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A bit for each edge that has a neighbour. */
    public int occupiedEdges() {
        int occupied = 0;
        for (int edge = 0; edge < EDGES; edge++) {
            occupied |= bytes[EDGES_AT + edge] == 0 || hasObject(edge) ? 0 : 1 << edge;
        }
        return occupied;
    }

    public boolean isExpanded(int seat) {
        return seat == OWN_SEAT ? bytes[0] != 0 : (bytes[EXPANDED_AT] >> (seat - 1) & 1) != 0;
    }

    public State state(int seat) {
        return State.fromBytes(bytes, statesAt + seat * stateBytes, stateBytes);
    }

    /** Starts a new layout with no neighbours. The stream and the states stay. */
    public void standAlone(int expansionPort) {
        Arrays.fill(bytes, 0, HEADER_BYTES, (byte) 0);
        bytes[0] = (byte) (expansionPort + 1);
    }

    public void setNeighbor(int edge, int seat, int backPort, boolean touchesHead, boolean expanded) {
        bytes[EDGES_AT + edge] = (byte) (seat | backPort << PORT_SHIFT | (touchesHead ? HEAD_BIT : 0));
        bytes[EXPANDED_AT] |= (byte) (expanded ? 1 << (seat - 1) : 0);
    }

    /** For {@linkplain #isForVersion2 version 2}. */
    public void setObject(int edge) {
        bytes[EDGES_AT + edge] = OBJECT;
    }

    /** For {@linkplain #isForVersion2 version 2}. */
    public void setStream(int key, int position) {
        littleEndian().putInt(KEY_AT, key).putInt(POSITION_AT, position);
    }

    public void setState(int seat, State state) {
        state.copyTo(bytes, statesAt + seat * stateBytes, stateBytes);
    }

    public boolean isValid() {
        boolean valid = expansionPort() < Direction.COUNT;
        for (int edge = 0; edge < EDGES; edge++) {
            valid &= bytes[EDGES_AT + edge] == 0
                    || hasObject(edge)
                    || (seatAt(edge) != OWN_SEAT && seatAt(edge) < SEATS && backPort(edge) < Direction.COUNT);
        }
        return valid;
    }

    /** A patch that turns this view into another; or, if that would pass the limit, as much of it as fits. */
    public ByteString patchTo(View other, int limit) {
        return Patch.between(bytes, other.bytes, limit);
    }

    /** Returns false, with the work partly done, if the patch is cut short or leaves the view. */
    public boolean apply(ByteString patch) {
        return Patch.apply(patch, bytes).isEmpty();
    }

    /** Why {@link #apply} would return false, worded to follow "the patch". */
    public Optional<String> flawIn(ByteString patch) {
        return Patch.apply(patch, bytes.clone());
    }

    /** Whether all but the states is the same. */
    public boolean hasLayoutOf(View other) {
        return Arrays.equals(bytes, 0, statesAt, other.bytes, 0, statesAt);
    }

    public boolean matches(View other) {
        return Arrays.equals(bytes, other.bytes);
    }
}
