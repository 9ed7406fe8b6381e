package org.hexswarm.module.face;

import java.util.Objects;
import org.hexswarm.proto.face.Post;
import org.hexswarm.wire.FaceWire;
import org.hexswarm.wire.Frame;
import org.hexswarm.wire.Wire;

/** Spreads stops and commands, fetches chunks of the image, and carries batches of reports. */
final class Posts {
    private final Self self;
    private final Commands commands;
    private final Arming arming;
    private final ReportQueue queue;
    private final Courier courier;

    Posts(Self self, Commands commands, Arming arming, ReportQueue queue, Courier courier) {
        this.self = self;
        this.commands = commands;
        this.arming = arming;
        this.queue = queue;
        this.courier = courier;
    }

    static boolean fits(Post post) {
        return post.getCommand().size() <= FaceWire.COMMAND_BYTES
                && post.getReports().size() <= FaceWire.BATCH_BYTES
                && post.getChunk().size() <= Wire.CHUNK_BYTES;
    }

    void receive(Link link, Frame frame, Post post) {
        PostLine line = link.posts;
        self.adopt(post.getStop());
        line.peerStopped |= post.getStopped();
        if (commands.isNew(post.getCommandNumber(), post.getCommand())) {
            self.clock.hear(post.getClock(), frame);
            courier.forgetOffer();
            commands.adopt(
                    post.getCommandNumber(), post.getCommand(), Integer.toUnsignedLong(post.getHops()) + 1, link);
        }
        boolean crosses = crossesOwnCommand(line, post);
        commands.notePeer(link, post.getCommandNumber(), post.getHops());
        if (frame.isReply()) {
            arming.receiveChunk(link, post.getWant(), post.getChunk());
        } else if (!crosses) {
            line.owesReply = true;
            line.peerWants = post.getWant();
            line.answersReports = !post.getReports().isEmpty();
            long number = Link.nearest(line.lastBatchAccepted, frame.sequence());
            if (!post.getReports().isEmpty() && number > line.lastBatchAccepted && queue.accept(post.getReports())) {
                line.lastBatchAccepted = number;
            }
        }
        courier.acknowledge(link, frame.address());
    }

    /** Two that send each other the same command need no replies. If ours was lost, theirs comes again, and is no news. */
    private static boolean crossesOwnCommand(PostLine line, Post post) {
        long number = Integer.toUnsignedLong(post.getCommandNumber());
        return !post.getCommand().isEmpty()
                && line.peerCommandNumber < number
                && line.repeater.hasSent()
                && line.need.equals(new PostLine.Need(PostLine.Errand.COMMAND, number));
    }

    /** What the link's request is now for. A new need starts its repeater afresh. */
    PostLine.Errand errand(Link link) {
        PostLine.Need need = need(link);
        if (!need.equals(link.posts.need)) {
            link.posts.need = need;
            link.posts.repeater.restart();
        }
        return need.errand();
    }

    private PostLine.Need need(Link link) {
        if (self.isStopped() && !link.posts.peerStopped) {
            return new PostLine.Need(PostLine.Errand.STOP, 0);
        }
        if (link.posts.peerCommandNumber < commands.number() && commands.mayPassOn()) {
            return new PostLine.Need(PostLine.Errand.COMMAND, commands.number());
        }
        if (arming.wantFrom(link) != 0) {
            return new PostLine.Need(PostLine.Errand.WANT, arming.wantFrom(link));
        }
        Courier.Batch batch = courier.batchOn(link);
        return batch == null ? PostLine.Need.NONE : new PostLine.Need(PostLine.Errand.REPORTS, batch.number());
    }

    Frame composeRequest(Link link) {
        Post.Builder post = Post.newBuilder();
        PostLine.Need need = link.posts.need;
        switch (need.errand()) {
            case NONE -> {}
            case STOP -> self.stop().ifPresent(post::setStop);
            case COMMAND -> post.setCommand(commands.bytes()).setClock((int) self.clock.read());
            case WANT -> post.setWant((int) need.number());
            case REPORTS ->
                post.setReports(Objects.requireNonNull(courier.batchOn(link)).reports());
        }
        return need.errand() == PostLine.Errand.REPORTS
                ? frame(link, false, need.number(), post)
                : frame(link, false, 0, withNumbers(post));
    }

    Frame composeReply(Link link) {
        Post.Builder post = Post.newBuilder();
        int want = link.posts.peerWants;
        arming.chunk(want).ifPresent(chunk -> post.setWant(want).setChunk(chunk));
        link.posts.owesReply = false;
        return frame(link, true, 0, link.posts.answersReports ? post : withNumbers(post));
    }

    /** A batch and its reply, which are most posts, go without: a batch is sent only once the numbers are known. */
    private Post.Builder withNumbers(Post.Builder post) {
        return post.setCommandNumber((int) commands.number()).setHops((int) commands.hops());
    }

    private Frame frame(Link link, boolean isReply, long batchNumber, Post.Builder post) {
        post.setStopped(self.isStopped());
        return new Frame(
                isReply,
                Link.lowBits(link.posts.lastBatchAccepted),
                link.keyOut ^ FaceWire.POST_EPOCH,
                Link.lowBits(batchNumber),
                post.build().toByteString());
    }
}
