import static org.hexswarm.particle.Goal.Property.CONNECTED;
import static org.hexswarm.particle.Goal.Property.CONTRACTED;
import static org.hexswarm.particle.Goal.Property.ONE_LEADER;

import org.hexswarm.algorithm.Election;
import org.hexswarm.algorithm.collect.Collect;
import org.hexswarm.algorithm.tow.Towing;
import org.hexswarm.particle.Algorithm;
import org.hexswarm.particle.Draw;
import org.hexswarm.particle.Goal;
import org.hexswarm.program.Status;
import org.jspecify.annotations.Nullable;

/**
 * Forms any swarm into a straight line. The election leaves a stem that points from the leader's cell to open space. The
 * stem's tip walks on in that direction, and everybody else is towed out after it in single file.
 */
@Goal({ONE_LEADER, CONNECTED, CONTRACTED})
public final class Line extends Algorithm<Line> {
    private final Election election = new Election();
    private final March march = new March();

    @Override
    public void activate() {
        Collect collect = election.collect();
        if (!election.isFinal()) {
            election.activate();
        } else if (collect.isLeaf() && march.role == Role.WAITING) {
            march.lead(collect.dir);
        } else {
            march.activate();
        }
    }

    @Override
    public boolean isFinal() {
        return march.isOver();
    }

    @Override
    public Status status() {
        return election.status();
    }

    /** A connected swarm is a line if nobody has two neighbours that are not opposite. */
    @Override
    public boolean meetsGoal() {
        for (int port = 0; port < PORTS; port++) {
            if (hasNeighbor(port) && (hasNeighbor(port + 1) || hasNeighbor(port + 2))) {
                return false;
            }
        }
        return true;
    }

    enum Role {
        WAITING,
        /** In the tree that hangs from the tip, somewhere in the old shape. */
        TOWED,
        /** In the cell where the tip started, through which the whole tree must pass. */
        AT_GATE,
        IN_FILE,
        TIP,
        AT_REST
    }

    /** The stage that follows the election. */
    static final class March extends Towing<March> {
        private Role role = Role.WAITING;

        /** Everybody behind this particle is past the gate. */
        private boolean complete;

        void lead(int outward) {
            role = Role.TIP;
            dir = outward;
        }

        void activate() {
            if (role == Role.WAITING) {
                joinTree();
            } else if (role != Role.AT_REST && nobodyWouldBeLeftBehind()) {
                if (isExpanded()) {
                    towChild();
                } else if (isPastGate()) {
                    advance();
                }
            }
        }

        private void joinTree() {
            for (int port = 0; port < PORTS; port++) {
                if (hasNeighbor(port) && neighbor(port).role != Role.WAITING) {
                    role = Role.TOWED;
                    dir = port;
                    return;
                }
            }
        }

        private boolean nobodyWouldBeLeftBehind() {
            for (int port = 0; port < PORTS; port++) {
                if (hasTailNeighbor(port) && tailNeighbor(port).role == Role.WAITING) {
                    return false;
                }
            }
            return true;
        }

        private void towChild() {
            March child = contractTowing();
            if (!isPastGate()) {
                return;
            }
            if (child == null) {
                complete |= !hasChildren();
            } else {
                child.role = child.role == Role.TOWED ? Role.AT_GATE : Role.IN_FILE;
                complete |= child.complete;
            }
        }

        private boolean isPastGate() {
            return role == Role.TIP || role == Role.IN_FILE;
        }

        private void advance() {
            if (role == Role.TIP && !complete) {
                expand(dir);
            } else if (role == Role.TIP || neighbor(dir).role == Role.AT_REST) {
                role = Role.AT_REST;
            }
        }

        private boolean hasChildren() {
            for (int port = 0; port < PORTS; port++) {
                if (hasChild(port)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        protected boolean isTowed() {
            return role == Role.TOWED || role == Role.AT_GATE || role == Role.IN_FILE;
        }

        @Override
        public boolean isOver() {
            return role == Role.AT_REST;
        }

        @Draw(Draw.On.BODY)
        @Nullable
        Role look() {
            return role == Role.WAITING ? null : role;
        }
    }
}
