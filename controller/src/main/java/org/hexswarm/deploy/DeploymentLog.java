package org.hexswarm.deploy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.loop.Worker;
import org.hexswarm.proto.trace.Connection;
import org.hexswarm.proto.trace.Grant;
import org.hexswarm.proto.trace.MoveDone;
import org.hexswarm.trace.Journal;
import org.hexswarm.trace.TraceTarget;

/** The log of a tethered run, which also holds grants and moves. */
final class DeploymentLog extends RunLog {
    private final DeploymentPlan plan;
    private final Optional<TraceTarget> trace;
    private final boolean goesOnInPlace;
    private final Map<Long, Long> retriesLogged = new HashMap<>();

    DeploymentLog(
            DeploymentPlan plan,
            Optional<TraceTarget> trace,
            EventLoop loop,
            Worker disk,
            Deployment.Listener listener) {
        super(loop, disk, listener);
        this.plan = plan;
        this.trace = trace;
        this.goesOnInPlace = plan.resumeState()
                .trace()
                .filter(old -> trace.orElseThrow().is(old))
                .isPresent();
    }

    /** The trace, if it will outlive the process. */
    Optional<Path> lastingTrace() {
        return trace.filter(target -> !target.isTemporary()).map(TraceTarget::file);
    }

    /** Takes up a trace that goes on in its own file, so that no module is touched if that fails. */
    CompletableFuture<Void> prepare() {
        plan.resumeState().trace().ifPresent(Journal::requireIdle);
        return goesOnInPlace ? open(trace.orElseThrow()) : Futures.done();
    }

    private CompletableFuture<Void> open(TraceTarget target) {
        return open(clock -> plan.resumeState()
                .trace()
                .map(old -> target.resume(old, clock))
                .orElseGet(() -> Journal.create(target.makeWay(), plan.origin(), clock)));
    }

    /** A new trace or a copy is made only now, so that a run that fails its checks leaves and replaces none. */
    CompletableFuture<Void> begin(List<ModuleDriver> present) {
        return (trace.isEmpty() || goesOnInPlace ? Futures.done() : open(trace.get()))
                .thenCompose(opened -> connected(present));
    }

    private CompletableFuture<Void> connected(List<ModuleDriver> present) {
        Connection.Builder connection = Connection.newBuilder();
        for (ModuleDriver driver : present) {
            connection
                    .addModulesBuilder()
                    .setParticle(driver.particle())
                    .setId(driver.id())
                    .setPort(driver.link().port().name())
                    .setBaud(driver.link().port().baud())
                    .setBoard(driver.capabilities().getBoard())
                    .setSimulated(!driver.isReal())
                    .setMoveCount(driver.counter())
                    .setFirstMoveCount(driver.firstCounter());
        }
        plan.swarm().arena().map(ArenaMessages::of).ifPresent(connection::setArena);
        return connected(connection.build());
    }

    void granted(ModuleDriver driver, long inRound) {
        if (trace.isEmpty()) {
            return;
        }
        long retries = driver.link().retries();
        Long before = retriesLogged.put(driver.id(), retries);
        Grant grant = Grant.newBuilder()
                .setParticle(driver.particle())
                .setRound(inRound)
                .setReplyMicros(driver.link().replyNanos() / 1000)
                .setRetries((int) (retries - (before == null ? 0 : before)))
                .build();
        write(open -> open.granted(grant));
    }

    /** Completes once the step is in the file; and on the disk, if real motors are about to run. */
    CompletableFuture<Void> committing(Task task, boolean runsRealMotors) {
        return trace.isEmpty()
                ? Futures.done()
                : writeAhead(open -> open.committing(task.turn(), task.step()), runsRealMotors);
    }

    void moved(Task task, ModuleDriver driver) {
        if (trace.isEmpty()) {
            return;
        }
        MoveDone move = MoveDone.newBuilder()
                .setTurn(task.turn())
                .setParticle(driver.particle())
                .setMoveCount(driver.counter())
                .build();
        write(open -> open.moved(move));
    }
}
