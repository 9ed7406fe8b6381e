package org.hexswarm.loop;

import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs timers in order, on the thread that calls {@link #runUntil}. Times are in nanoseconds since the loop was made.
 *
 * <p>A virtual loop jumps from one timer to the next. A real one waits, and polls its sources meanwhile: a blocking read
 * of a serial port can neither be interrupted nor see that the port has gone.
 */
public final class EventLoop {
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1000 * MILLISECOND;

    private static final long LONGEST_NAP_NANOS = 5 * MILLISECOND;

    /** A nap lasts this part of the quiet before it, which bounds the delay that it adds. */
    private static final int NAPS_PER_QUIET = 4;

    /** Fewer cancelled timers are not worth a pass over the queue. */
    private static final int LEAST_SWEEP = 256;

    /** Something to poll. */
    @FunctionalInterface
    public interface Source {
        /** Handles whatever has arrived, without waiting, and returns whether anything had. */
        boolean poll();
    }

    /** An action that is to come. */
    public final class Timer implements Comparable<Timer> {
        private final long dueNanos;
        private final long serial = timersMade++;

        /** Null once it is cancelled. It stays in the queue, where finding it would cost more than passing over it. */
        private @Nullable Runnable action;

        private Timer(long dueNanos, Runnable action) {
            this.dueNanos = dueNanos;
            this.action = action;
        }

        public void cancel() {
            action = null;
            // While virtual time stands still, none of them comes due.
            if (++cancellations > timers.size() / 2 + LEAST_SWEEP) {
                timers.removeIf(timer -> timer.action == null);
                cancellations = 0;
            }
        }

        @Override
        public int compareTo(Timer other) {
            return dueNanos != other.dueNanos
                    ? Long.compare(dueNanos, other.dueNanos)
                    : Long.compare(serial, other.serial);
        }
    }

    private final boolean virtual;
    private final long origin = System.nanoTime();
    private final Queue<Timer> timers = new PriorityQueue<>();
    private final List<Source> sources = new CopyOnWriteArrayList<>();
    private final Queue<Runnable> finishedJobs = new ConcurrentLinkedQueue<>();
    private long timersMade;
    private int cancellations;
    private long virtualNow;
    private long lastBusy;

    private EventLoop(boolean virtual) {
        this.virtual = virtual;
    }

    /** Cancelled ones may still count. */
    int timersHeld() {
        return timers.size();
    }

    public static EventLoop real() {
        return new EventLoop(false);
    }

    public static EventLoop virtual() {
        return new EventLoop(true);
    }

    public long now() {
        return virtual ? virtualNow : System.nanoTime() - origin;
    }

    public Timer after(long delayNanos, Runnable action) {
        Timer timer = new Timer(now() + delayNanos, action);
        timers.add(timer);
        return timer;
    }

    /** A future that completes after a delay. */
    public CompletableFuture<Void> sleep(long delayNanos) {
        CompletableFuture<Void> woken = new CompletableFuture<>();
        after(delayNanos, () -> woken.complete(null));
        return woken;
    }

    /** On a real loop it has a thread, which keeps no process alive. On a virtual one its jobs run at once. */
    public Worker worker(String name) {
        if (virtual) {
            return EventLoop::runNow;
        }
        Executor executor = new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), jobs -> {
            Thread thread = new Thread(jobs, name);
            thread.setDaemon(true);
            return thread;
        });
        return job -> {
            Thread turning = Thread.currentThread();
            CompletableFuture<Void> result = new CompletableFuture<>();
            executor.execute(() -> {
                CompletableFuture<Void> ended = runNow(job);
                finishedJobs.add(() -> {
                    Futures.onSuccess(ended, () -> result.complete(null));
                    Futures.onFailure(ended, result::completeExceptionally);
                });
                LockSupport.unpark(turning);
            });
            return result;
        };
    }

    private static CompletableFuture<Void> runNow(Runnable job) {
        return CompletableFuture.runAsync(job, Runnable::run);
    }

    public void watch(Source source) {
        sources.add(source);
    }

    public void unwatch(Source source) {
        sources.remove(source);
    }

    /** The condition may be made true by another thread. */
    public void runUntil(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            if (virtual) {
                jump();
            } else {
                turn();
            }
        }
    }

    /** Runs until a future is complete, and gives its value or throws its failure. */
    public <T> T await(CompletableFuture<T> future) {
        runUntil(future::isDone);
        return Futures.valueOf(future);
    }

    private void jump() {
        Timer timer = timers.poll();
        if (timer == null) {
            throw new IllegalStateException("waiting for something that nothing will bring about");
        }
        if (timer.action != null) {
            virtualNow = timer.dueNanos;
            timer.action.run();
        }
    }

    private void turn() {
        // Input comes before timers, so that a stalled process does not time out on a reply that is waiting.
        long began = now();
        boolean busy = false;
        for (Source source : sources) {
            busy |= source.poll();
        }
        for (int left = finishedJobs.size(); left > 0; left--) {
            finishedJobs.remove().run();
            busy = true;
        }
        while (!timers.isEmpty() && timers.element().dueNanos <= began) {
            Runnable action = timers.remove().action;
            if (action != null) {
                action.run();
                busy = true;
            }
        }
        if (busy) {
            lastBusy = now();
        } else {
            long napNanos = Math.min(LONGEST_NAP_NANOS, (began - lastBusy) / NAPS_PER_QUIET);
            LockSupport.parkNanos(timers.isEmpty() ? napNanos : Math.min(napNanos, timers.element().dueNanos - began));
        }
    }
}
