package org.hexswarm.link;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.hexswarm.loop.EventLoop;
import org.hexswarm.loop.Futures;
import org.hexswarm.program.VerifiedImage;
import org.hexswarm.proto.Halt;
import org.hexswarm.proto.Request;
import org.hexswarm.wire.Port;

/** All the lines of one controller. Its futures complete on the event loop. */
public final class Network implements AutoCloseable {
    /** A search waits at least this long, since some boards are deaf for three seconds after their port is opened. */
    private static final long LEAST_SEARCH_NANOS = 5 * EventLoop.SECOND;

    private static final int CALLS_ON_A_SILENT_BUS = 5;

    /** With 40% of frames lost each way, a module goes unheard about once in a million searches. */
    private static final int CALLS_ON_A_SILENT_CABLE = 30;

    private static final int HALT_BROADCASTS = 3;
    private static final int HALT_TRIES = 16;

    /** Confirming a halt may take this long, and a little more for each module. */
    private static final long HALT_NANOS = 2 * EventLoop.SECOND;

    private static final long HALT_NANOS_PER_MODULE = 100 * EventLoop.MILLISECOND;

    private final EventLoop loop;
    private final long reconnectNanos;
    private final RandomGenerator random;
    private final FaultListener faults;
    private final ReplyCheck replies;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Line, String> doubts = new HashMap<>();
    private int addressesUsed;
    private boolean stopped;

    /**
     * Starts with no ports.
     *
     * @param reconnectTimeout how long a module may be silent before it counts as lost, and how long a search goes
     *     on without finding a new one
     * @param random draws epochs, which must differ from those of earlier controllers
     */
    public Network(EventLoop loop, Duration reconnectTimeout, RandomGenerator random, FaultListener faults) {
        this.loop = loop;
        this.reconnectNanos = reconnectTimeout.toNanos();
        this.random = random;
        this.faults = faults;
        this.replies = new ReplyCheck(faults);
    }

    /**
     * Opens ports, and attaches every module that answers on them. They come in the order of the ports, then by id.
     * {@link #report} then tells whether there may be more.
     *
     * @param expected ids to wait for; if there are none, each port is searched until it has shown a module
     */
    public CompletableFuture<List<ModuleLink>> discover(List<? extends Port> ports, Set<Long> expected) {
        return discover(ports, expected, CALLS_ON_A_SILENT_BUS);
    }

    /** The same, for a port that should have just one module, so that there is nobody else to break a silence. */
    public CompletableFuture<List<ModuleLink>> discoverOnCable(Port port) {
        return discover(List.of(port), Set.of(), CALLS_ON_A_SILENT_CABLE);
    }

    private CompletableFuture<List<ModuleLink>> discover(
            List<? extends Port> ports, Set<Long> expected, int callsOnASilentLine) {
        List<Line> added = ports.stream()
                .map(port -> new Line(loop, port, faults, random.nextInt(1 << Short.SIZE)))
                .toList();
        lines.addAll(added);
        long patienceNanos = Math.max(reconnectNanos, LEAST_SEARCH_NANOS);
        return Futures.forAll(added, line -> line.port().beginOpening(line))
                .thenCompose(opened ->
                        new Discovery(this, expected, patienceNanos, callsOnASilentLine, doubts::put).search(added));
    }

    /** How a port that has been searched is doing. */
    public LineReport report(Port port) {
        Line line =
                lines.stream().filter(each -> each.port() == port).findFirst().orElseThrow();
        List<String> symptoms = line.symptomsSince(new Tally());
        return new LineReport(
                line.port().description(),
                line.tally(),
                Duration.ofNanos(line.roundTrip().peakNanos()),
                symptoms,
                Optional.ofNullable(doubts.get(line)));
    }

    /** Installs an image on those of the modules that lack it, with one broadcast for each line. */
    public CompletableFuture<Void> upload(VerifiedImage image, Collection<ModuleLink> modules) {
        return new Upload(this, image).to(modules);
    }

    /** Ends all other work for good, and tells every module to halt. Gives those that did not confirm. */
    public List<ModuleLink> halt(Collection<ModuleLink> modules) {
        return halt(modules, () -> false);
    }

    /** As {@link #halt(Collection)}, for a caller that may run out of time to wait. */
    public List<ModuleLink> halt(Collection<ModuleLink> modules, BooleanSupplier givesUp) {
        stopped = true;
        lines.forEach(Line::abandonAll);
        List<ModuleLink> silent = new ArrayList<>(modules);
        CompletableFuture<Void> confirmed = Futures.forAll(
                lines,
                line -> broadcastHalt(line, HALT_BROADCASTS)
                        .thenCompose(told -> Futures.forAll(
                                modules.stream()
                                        .filter(module -> module.line() == line)
                                        .toList(),
                                module ->
                                        module.halt(HALT_TRIES).thenApply(halted -> halted && silent.remove(module)))));
        CompletableFuture<Void> timeUp = loop.sleep(HALT_NANOS
                + modules.stream()
                        .mapToLong(module -> HALT_NANOS_PER_MODULE
                                + module.line().roundTrip().patienceNanos())
                        .sum());
        loop.runUntil(() -> confirmed.isDone() || timeUp.isDone() || givesUp.getAsBoolean());
        return List.copyOf(silent);
    }

    private static CompletableFuture<Void> broadcastHalt(Line line, int times) {
        return times == 0
                ? Futures.done()
                : line.broadcast(Request.newBuilder().setHalt(Halt.getDefaultInstance()), 0)
                        .thenCompose(sent -> broadcastHalt(line, times - 1));
    }

    /** In both directions, framing included. */
    public long bytes() {
        return lines.stream().mapToLong(Line::bytes).sum();
    }

    /** The time that the bytes of the busiest line took, in nanoseconds. */
    public long lineNanos() {
        return lines.stream()
                .mapToLong(line -> line.port().nanosFor(line.bytes()))
                .max()
                .orElse(0);
    }

    @Override
    public void close() {
        stopped = true;
        lines.forEach(Line::close);
    }

    public EventLoop loop() {
        return loop;
    }

    /** After a halt nothing more goes out this way, and the exchange is never over. */
    CompletableFuture<Exchange> submit(Line line, Exchange exchange) {
        return stopped ? exchange.over() : line.submit(exchange);
    }

    /** Whether it has been halted or closed. */
    public boolean isStopped() {
        return stopped;
    }

    List<Line> reopenedLines() {
        return lines.stream().filter(Line::wasReopened).toList();
    }

    /** Addresses are unique across lines, so that a module keeps its own if it turns up on another. */
    int newAddress() {
        return ++addressesUsed;
    }

    int newEpoch() {
        return random.nextInt() | 1;
    }

    public ReplyCheck replies() {
        return replies;
    }

    public FaultListener faults() {
        return faults;
    }

    long reconnectNanos() {
        return reconnectNanos;
    }

    public static String seconds(long nanos) {
        return BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString() + " s";
    }
}
