package raworkbench.ui.model.task;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import raworkbench.app.fault.Failures;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.table.Problem;
import raworkbench.table.ProblemsException;

/** Runs slow work in order on one background thread, with progress and cancel. Results come back on the window's. */
public final class Tasks implements AutoCloseable {
    private static final long NANOS_BETWEEN_REPORTS = Duration.ofMillis(100).toNanos();

    /** What the status bar says. {@code share} is {@link Progress#UNKNOWN} where it cannot be told. */
    public record Status(String text, boolean busy, double share) {}

    /** Work that went wrong: what was being done, and why it stopped. Refused input also has the first of its {@code count} problems. */
    public record Failure(String doing, List<Notice> reasons, List<Problem> problems, long count) {
        public Failure(String doing, String why) {
            this(doing, List.of(NoticeKind.BAD_INPUT.of(why)), List.of(), 0);
        }

        static Failure of(String doing, Throwable failure) {
            return failure instanceof ProblemsException refused
                    ? new Failure(doing, Failures.reasons(failure), refused.problems(), refused.count())
                    : new Failure(doing, Failures.reasons(failure), List.of(), 0);
        }

        public String why() {
            return reasons.stream().map(Notice::textWithAdvice).collect(joining("\n"));
        }

        public boolean offers(Remedy remedy) {
            return reasons.stream().anyMatch(reason -> reason.remedies().contains(remedy));
        }
    }

    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "workbench-tasks");
        thread.setDaemon(true);
        return thread;
    });
    private final Executor window;
    private final Consumer<Failure> onFailure;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Set<AtomicBoolean> running = new HashSet<>();
    private Status status = new Status("", false, 0);
    private int asides;

    public Tasks(Executor window, Consumer<Failure> onFailure) {
        this.window = window;
        this.onFailure = onFailure;
    }

    public Status status() {
        return status;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public <T> void run(String doing, Function<Progress, T> work, Consumer<T> done) {
        run(doing, work, done, failure -> false);
    }

    /** {@code handled} sees a failure first, and says whether it has dealt with it. */
    public <T> void run(String doing, Function<Progress, T> work, Consumer<T> done, Predicate<Failure> handled) {
        attempt(doing, work, done, why -> {
            if (why.isEmpty()) {
                say("Cancelled.");
            } else if (!handled.test(why.get())) {
                onFailure.accept(why.get());
            }
        });
    }

    /** Runs work and returns what withdraws it, after which nothing more is heard of it. {@code stopped} hears why it failed, or nothing if it was cancelled. */
    public <T> Runnable attempt(
            String doing, Function<Progress, T> work, Consumer<T> done, Consumer<Optional<Failure>> stopped) {
        AtomicBoolean cancelled = new AtomicBoolean();
        AtomicBoolean withdrawn = new AtomicBoolean();
        running.add(cancelled);
        show(doing + "…", Progress.UNKNOWN);
        worker.execute(() -> {
            Runnable outcome;
            try {
                Progress progress = progress(cancelled);
                progress.report(doing, Progress.UNKNOWN);
                T result = work.apply(progress);
                outcome = () -> done.accept(result);
            } catch (CancellationException e) {
                outcome = () -> stopped.accept(Optional.empty());
            } catch (RuntimeException | Error e) {
                outcome = () -> stopped.accept(Optional.of(Failure.of(doing, e)));
            }
            Runnable finish = outcome;
            window.execute(() -> {
                running.remove(cancelled);
                status = new Status("", !running.isEmpty(), Progress.UNKNOWN);
                try {
                    if (!withdrawn.get()) {
                        finish.run();
                    }
                } finally {
                    listeners.forEach(Runnable::run);
                }
            });
        });
        return () -> {
            cancelled.set(true);
            withdrawn.set(true);
        };
    }

    /** Runs work whose only result is a line for the status bar. */
    public void run(String doing, Function<Progress, String> work) {
        run(doing, work, this::say);
    }

    /** Works out a small thing that a page adds when it is ready. It leaves the status bar alone, and does not keep the user from changing the case. */
    public <T> void aside(Supplier<T> work, Consumer<T> done) {
        asides++;
        CompletableFuture<?> unused = CompletableFuture.supplyAsync(work, worker)
                .whenComplete((result, failure) -> window.execute(() -> {
                    asides--;
                    if (failure == null) {
                        done.accept(result);
                    } else {
                        onFailure.accept(Failure.of("Completing the page", requireNonNull(failure.getCause())));
                    }
                }));
    }

    /** Whether the window has all that it has asked for. */
    public boolean isIdle() {
        return !status.busy() && asides == 0;
    }

    /** Saves something small in the background. The user is told only if it fails. */
    public void save(Runnable work) {
        worker.execute(() -> {
            try {
                work.run();
            } catch (RuntimeException | Error e) {
                window.execute(() -> onFailure.accept(Failure.of("Saving", e)));
            }
        });
    }

    /** Work stops at its next report. Its thread is never interrupted, which would close H2's file. */
    public void cancel() {
        running.forEach(cancelled -> cancelled.set(true));
    }

    public void say(String text) {
        show(text, Progress.UNKNOWN);
    }

    private void show(String text, double share) {
        status = new Status(text, !running.isEmpty(), share);
        listeners.forEach(Runnable::run);
    }

    private Progress progress(AtomicBoolean cancelled) {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return (doing, share) -> {
            if (cancelled.get()) {
                throw new CancellationException();
            }
            if (System.nanoTime() - last.get() > NANOS_BETWEEN_REPORTS) {
                last.set(System.nanoTime());
                window.execute(() -> show(doing, share));
            }
        };
    }

    /** Cancels what is running, and waits for the saves. */
    @Override
    public void close() {
        cancel();
        worker.shutdown();
        try {
            worker.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
