package org.hexswarm.autonomous;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hexswarm.deploy.Deployment;
import org.hexswarm.deploy.ListenerQueue;
import org.hexswarm.deploy.RunLog;
import org.hexswarm.deploy.Supervisor;
import org.hexswarm.link.Network;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.loop.Worker;
import org.hexswarm.program.VerifiedImage;

/** One use of a cable, with the trace and the listener that go with it. */
final class Hookup implements AutoCloseable {
    private final Cable cable;
    private final AutonomousOptions options;
    private final ListenerQueue news;
    private final RunLog log;
    private final Supervisor supervisor;
    private final Network network;

    Hookup(Cable cable, AutonomousOptions options, Deployment.Listener listener) {
        this(cable, options, listener, cable.loop().worker("trace"));
    }

    Hookup(Cable cable, AutonomousOptions options, Deployment.Listener listener, Worker disk) {
        EventLoop loop = cable.loop();
        this.cable = cable;
        this.options = options;
        this.news = new ListenerQueue(listener, loop.worker("listener"));
        this.log = new RunLog(loop, disk, news);
        this.supervisor = new Supervisor(loop, listener, news, log);
        this.network = new Network(loop, options.reconnectTimeout(), cable.random(), log);
    }

    Root findRoot() {
        Root root = supervisor.await(Root.find(network, cable.port()));
        network.report(cable.port()).strayText().ifPresent(this::warn);
        return root;
    }

    void upload(VerifiedImage image, Root root) {
        supervisor.await(network.upload(image, List.of(root.link())));
    }

    /** Throws if the trace could not be written. */
    void awaitWritten() {
        CompletableFuture<Void> written = log.written();
        loop().runUntil(() -> written.isDone() || supervisor.wantsHalt());
        if (written.isDone()) {
            Futures.valueOf(written);
        }
    }

    void warn(String message) {
        news.warning(message);
    }

    void started() {
        news.started();
    }

    Cable cable() {
        return cable;
    }

    EventLoop loop() {
        return cable.loop();
    }

    AutonomousOptions options() {
        return options;
    }

    RunLog log() {
        return log;
    }

    Supervisor supervisor() {
        return supervisor;
    }

    @Override
    public void close() {
        try {
            network.close();
        } finally {
            supervisor.finish();
        }
    }
}
