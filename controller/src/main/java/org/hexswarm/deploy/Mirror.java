package org.hexswarm.deploy;

import java.util.Arrays;
import org.hexswarm.program.State;
import org.hexswarm.wire.View;
import org.hexswarm.world.World;

/** The controller's copy of the view that a module has cached, and who sits in which of its seats. */
final class Mirror {
    private final View view;
    private final int[] seated = new int[View.SEATS];

    /** Of a module that has just been attached. */
    Mirror(int particle, int stateBytes) {
        this.view = new View(stateBytes);
        Arrays.fill(seated, World.NONE);
        seated[View.OWN_SEAT] = particle;
    }

    View view() {
        return view;
    }

    int particleIn(int seat) {
        return seated[seat];
    }

    /** -1 if it has none. */
    int seatOf(int particle) {
        for (int seat = 0; seat < View.SEATS; seat++) {
            if (seated[seat] == particle) {
                return seat;
            }
        }
        return -1;
    }

    /** Seats the neighbours, and gives the view that shows a sight while differing little from the present one. */
    View plan(Sight sight) {
        View planned = view.copy();
        planned.standAlone(sight.expansionPort());
        planned.setState(View.OWN_SEAT, sight.state());
        for (Sight.Contact contact : sight.contacts()) {
            int seat = seatOf(contact.particle());
            if (seat < 0) {
                seat = bestFreeSeat(sight, contact.state());
                seated[seat] = contact.particle();
            }
            planned.setNeighbor(contact.edge(), seat, contact.backPort(), contact.isHead(), contact.isExpanded());
            planned.setState(seat, contact.state());
        }
        return planned;
    }

    /** The one whose leftovers are most like the newcomer's state. */
    private int bestFreeSeat(Sight sight, State state) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int seat = View.OWN_SEAT + 1; seat < View.SEATS; seat++) {
            int sitter = seated[seat];
            if (sight.edgesWith(contact -> contact.particle() == sitter) == 0) {
                int difference = differingBits(view.state(seat), state);
                if (difference < least) {
                    least = difference;
                    best = seat;
                }
            }
        }
        return best;
    }

    private static int differingBits(State one, State other) {
        int bits = 0;
        for (int word = 0; word < State.WORDS; word++) {
            bits += Long.bitCount(one.word(word) ^ other.word(word));
        }
        return bits;
    }
}
