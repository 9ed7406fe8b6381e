package org.hexswarm.loop;

import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;

/** What {@link CompletableFuture} lacks for work on an event loop. */
public final class Futures {
    private Futures() {}

    public static CompletableFuture<Void> done() {
        return CompletableFuture.completedFuture(null);
    }

    /** Starts a job for each item. Unlike {@code allOf}, the result fails as soon as one of them does. */
    public static <T> CompletableFuture<Void> forAll(Collection<T> items, Function<T, CompletableFuture<?>> job) {
        CompletableFuture<?>[] jobs = items.stream().map(job).toArray(CompletableFuture<?>[]::new);
        CompletableFuture<Void> all = CompletableFuture.allOf(jobs);
        for (CompletableFuture<?> one : jobs) {
            onFailure(one, all::completeExceptionally);
        }
        return all;
    }

    /** Ends a chain with an action that cannot fail, and that is left out if the future does. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void onSuccess(CompletableFuture<?> future, Runnable action) {
        future.thenRun(action);
    }

    /** Ends a chain: what went wrong in it comes here, unwrapped. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void onFailure(CompletableFuture<?> future, Consumer<Throwable> handler) {
        future.whenComplete((value, failure) -> {
            if (failure != null) {
                handler.accept(causeOf(failure));
            }
        });
    }

    public static Throwable causeOf(Throwable failure) {
        return failure instanceof CompletionException
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
    }

    /** The value of a complete future; or its failure, thrown as it was. */
    public static <T> T valueOf(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
    }
}
