package org.hexswarm.deploy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.link.ModuleException;
import org.hexswarm.loop.Futures;
import org.hexswarm.proto.Reply;

/** Has one task carried out: granted, checked, written to the trace, and only then committed. */
final class Performer {
    private final Mission mission;
    private final List<Member> members;
    private final Logbook logbook;
    private final Set<Task> moving = Collections.newSetFromMap(new IdentityHashMap<>());
    private long grants;

    Performer(Mission mission, List<Member> members, Logbook logbook) {
        this.mission = mission;
        this.members = members;
        this.logbook = logbook;
    }

    long grants() {
        return grants;
    }

    /** The tasks whose moves may have begun and are not known to be done. */
    List<Task> moving() {
        return moving.stream().sorted(Comparator.comparingLong(Task::turn)).toList();
    }

    /** False for a step that an earlier controller saw through. */
    boolean isOutstanding(Task task) {
        return !task.logged() || !motionsLeft(task).isEmpty();
    }

    private List<Motion> motionsLeft(Task task) {
        return task.motions().stream()
                .filter(motion -> !members.get(motion.particle()).hasMade(motion))
                .toList();
    }

    CompletableFuture<Void> grant(Task task) {
        if (task.logged()) {
            return Futures.done();
        }
        Member member = members.get(task.particle());
        return member.activate(task).thenAccept(report -> {
            grants++;
            logbook.granted(member, task.step().round());
            Sensors.check(members, task.sight(), report.getDisputedEdges());
            requireWithinArena(task);
            if (!task.step().isIdle()) {
                logbook.committing(task, task.motions().stream().anyMatch(this::movesMetal));
            }
        });
    }

    /** Only a free run can get here: any other was tried out before it began. */
    private void requireWithinArena(Task task) {
        for (Motion motion : task.motions()) {
            if (mission.swarm()
                    .arena()
                    .filter(arena -> !arena.contains(motion.head()))
                    .isPresent()) {
                throw new ModuleException(
                        members.get(motion.particle()).id(),
                        "arena",
                        "would leave the arena for " + motion.head() + "; make room, and state a larger arena");
            }
        }
    }

    private boolean movesMetal(Motion motion) {
        Member member = members.get(motion.particle());
        return member.isReal() && member.capabilities().getMotors();
    }

    /** The second half of a handover is committed once the first is under way. */
    CompletableFuture<Void> move(Task task) {
        if (task.motions().isEmpty()) {
            return Futures.done();
        }
        moving.add(task);
        List<CompletableFuture<Void>> ends = new ArrayList<>();
        CompletableFuture<?> previous = Futures.done();
        for (Motion motion : motionsLeft(task)) {
            Member member = members.get(motion.particle());
            CompletableFuture<Reply> started = previous.thenCompose(begun -> member.commit(task, motion));
            ends.add(started.thenCompose(reply -> member.awaitEnd(motion, reply))
                    .thenRun(() -> logbook.moved(task, member)));
            previous = started;
        }
        return Futures.forAll(ends, end -> end).thenRun(() -> moving.remove(task));
    }
}
