package org.hexswarm.module.face;

import org.jspecify.annotations.Nullable;

/** Asks for the neighbours' locks, and lends the module's own to the oldest ask. */
final class Locks {
    private final Self self;
    private long greatestTicket;

    /** 0 if the module holds none. */
    private long ticket;

    private boolean asking;

    Locks(Self self) {
        this.self = self;
    }

    void see(long peersTicket) {
        greatestTicket = Math.max(greatestTicket, peersTicket);
    }

    long greatestTicket() {
        return greatestTicket;
    }

    void ask() {
        if (ticket == 0) {
            ticket = ++greatestTicket;
        }
        asking = true;
        for (Link link : self.links()) {
            link.ours.ask(ticket);
        }
    }

    /** The module keeps its ticket, and so its place in the line. */
    void withdraw() {
        asking = false;
        for (Link link : self.links()) {
            link.ours.ask(0);
            link.granted = false;
        }
    }

    void giveUpTicket() {
        withdraw();
        ticket = 0;
    }

    boolean holdsTicket() {
        return ticket != 0;
    }

    boolean holdsAll() {
        for (Link link : self.links()) {
            if (link.isLent() || (link.isPeer() && !link.granted)) {
                return false;
            }
        }
        return true;
    }

    void lend() {
        if (self.isStopped()) {
            withdraw();
        }
        Link winner = self.isStopped() || self.phase != Self.Phase.AT_REST ? null : oldestAsker();
        boolean lentToAnother = false;
        for (Link link : self.links()) {
            if (link.isLent() && !leadsTo(link, winner)) {
                lentToAnother = true;
                if (link.ours.grants()) {
                    link.ours.recall();
                }
            }
        }
        for (Link link : self.links()) {
            if (!lentToAnother && leadsTo(link, winner) && link.theirs.ask() != 0 && !link.isLent()) {
                link.lentFor = link.theirs.ask();
                link.ours.grant();
            }
        }
    }

    /** A neighbour may touch several faces, and the lock is on the whole module. */
    private static boolean leadsTo(Link link, @Nullable Link winner) {
        return winner != null && link.module() == winner.module();
    }

    /** Null if nobody asks, or if the module's own ask is the oldest. */
    private @Nullable Link oldestAsker() {
        Link oldest = null;
        long oldestTicket = asking ? ticket : Long.MAX_VALUE;
        long oldestId = self.host.id();
        for (Link link : self.links()) {
            long ask = link.theirs.ask();
            boolean older =
                    ask == oldestTicket ? Long.compareUnsigned(link.module(), oldestId) < 0 : ask < oldestTicket;
            if (ask != 0 && older) {
                oldest = link;
                oldestTicket = ask;
                oldestId = link.module();
            }
        }
        return oldest;
    }
}
