package dev.dotpanel.compiler;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles visitors' sketches, one at a time, in a child JVM that is replaced when it dies or hangs. */
public final class CompileService implements AutoCloseable {
    /** The largest source, in bytes. */
    public static final int SOURCE_LIMIT = 256 * 1024;

    /** Warm-ups wait this long after a compile. They would slow the sketch's start, and hold up the next edit. */
    private static final long REST_MILLIS = 3000;

    /** The last warm-up: the large parts of the JDK, which the examples avoid and visitors do not. */
    private static final String JDK_SKETCH = """
            class WarmUp {
                public static void main(String[] args) {
                    var format = java.time.format.DateTimeFormatter.ofPattern("EEEE HH:mm");
                    System.out.printf("%.1f %tT", 21.5, java.time.ZonedDateTime.now().format(format));
                    System.out.println(java.util.stream.Stream.of(args[0].split(",")).map(String::strip).toList());
                    System.out.println(new java.text.DecimalFormat("0.0").format(21.5));
                }
            }""";

    /**
     * What one service may use.
     *
     * @param work the processor time for one compile, which a busy machine does not use up as it does a clock's
     */
    public record Limits(int heapMegabytes, Duration work, int queueLength, int cacheBytes) {
        /** What {@code dotpanel serve} uses. */
        public static final Limits USUAL = new Limits(512, Duration.ofSeconds(5), 16, 32 << 20);
    }

    /** The service cannot take a sketch now, through no fault of the sketch. */
    public static final class UnavailableException extends IOException {
        private static final long serialVersionUID = 1;

        UnavailableException(String message) {
            super(message);
        }
    }

    private record Job(String source, CompletableFuture<Optional<Answer>> answer) {}

    private final Limits limits;
    private final List<String> warmUps;
    private final AnswerCache cache;
    private final BlockingQueue<Job> jobs;
    private final Queue<String> warmUpsLeft = new ArrayDeque<>();
    private final Thread dispatcher = new Thread(this::dispatch, "compile-service");
    private volatile @Nullable ChildCompiler child;
    private @Nullable ChildCompiler spare;
    private volatile boolean closed;

    /**
     * Starts the child. It compiles the warm-up sketches whenever nobody is waiting, which fills its caches.
     *
     * @throws IOException if this Java has no compiler
     */
    public CompileService(Limits limits, List<String> warmUps) throws IOException {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new IOException("the Java in " + System.getProperty("java.home")
                    + " has no compiler (javac); install a JDK, version 17 or later, and point JAVA_HOME at it");
        }
        this.limits = limits;
        this.warmUps = warmUps.isEmpty()
                ? List.of()
                : Stream.concat(warmUps.stream(), Stream.of(JDK_SKETCH)).toList();
        cache = new AnswerCache(limits.cacheBytes);
        jobs = new ArrayBlockingQueue<>(limits.queueLength);
        warmUpsLeft.addAll(this.warmUps);
        dispatcher.setDaemon(true);
        dispatcher.start();
    }

    /** Waits for a sketch's script. The source's lines end in \n. */
    public String compile(String source) throws CompileException, UnavailableException {
        Answer known = cache.get(source);
        if (known != null) {
            return known.scriptOrThrow();
        }
        var job = new Job(source, new CompletableFuture<>());
        synchronized (jobs) {
            if (closed || !jobs.offer(job)) {
                throw new UnavailableException("The compiler is busy. Try again in a moment.");
            }
        }
        return job.answer
                .join()
                .orElseThrow(() -> new UnavailableException("The compiler is not running. Try again in a moment."))
                .scriptOrThrow();
    }

    /** The child, while there is one. */
    public Optional<ProcessHandle> process() {
        return Optional.ofNullable(child).map(ChildCompiler::process);
    }

    @Override
    public void close() {
        synchronized (jobs) {
            closed = true;
        }
        dispatcher.interrupt();
        process().ifPresent(ProcessHandle::destroyForcibly);
        try {
            dispatcher.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void dispatch() {
        try {
            long restMillis = 0;
            while (!closed) {
                Job job = warmUpsLeft.isEmpty() ? jobs.take() : jobs.poll(restMillis, TimeUnit.MILLISECONDS);
                if (job == null) {
                    warmUp(warmUpsLeft.remove());
                } else {
                    serve(job);
                }
                restMillis = job == null || child == null ? 0 : REST_MILLIS;
            }
        } catch (InterruptedException e) {
            // Only close interrupts this thread.
        } finally {
            synchronized (jobs) {
                closed = true;
            }
            jobs.forEach(job -> job.answer.complete(Optional.empty()));
            retire();
            dropSpare();
        }
    }

    private void warmUp(String source) throws InterruptedException {
        try {
            cache.put(source, running().compile(source, limits.work, () -> {}));
        } catch (IOException | TimeoutException e) {
            retire();
            warmUpsLeft.clear();
        }
    }

    /** A child may have died before the sketch reached it, so the sketch gets a second one. */
    private void serve(Job job) throws InterruptedException {
        Answer answer = cache.get(job.source);
        try {
            for (int attempt = 0; attempt < 2 && answer == null; attempt++) {
                answer = attempt(job.source);
            }
        } finally {
            job.answer.complete(Optional.ofNullable(answer));
        }
    }

    private @Nullable Answer attempt(String source) throws InterruptedException {
        Answer failure = null;
        try {
            Answer answer = running().compile(source, limits.work, this::startSpare);
            dropSpare();
            cache.put(source, answer);
            return answer;
        } catch (TimeoutException e) {
            failure = Answer.failure("The sketch took more than " + limits.work.toSeconds() + " seconds to compile.");
        } catch (ChildCompiler.HeapException e) {
            failure = Answer.failure("The sketch took more than " + limits.heapMegabytes + " MB to compile.");
        } catch (IOException e) {
            if (!closed) {
                System.err.println("dotpanel: the compiler stopped and will be started again: " + e);
            }
        }
        retire();
        warmUpsLeft.clear();
        warmUpsLeft.addAll(warmUps);
        return failure;
    }

    private ChildCompiler running() throws IOException, InterruptedException {
        ChildCompiler running = child;
        if (running == null) {
            running = spare != null ? spare : new ChildCompiler(limits.heapMegabytes);
            spare = null;
            child = running;
            if (closed) {
                throw new InterruptedException();
            }
            try {
                running.awaitStart();
            } catch (TimeoutException | ChildCompiler.HeapException e) {
                throw new IOException("it could not start", e);
            }
        }
        return running;
    }

    /** A slow compile may end with its child killed, and those who wait should not wait for a new one to start too. */
    private void startSpare() throws IOException {
        if (spare == null) {
            spare = new ChildCompiler(limits.heapMegabytes);
        }
    }

    private void dropSpare() {
        if (spare != null) {
            spare.close();
            spare = null;
        }
    }

    private void retire() {
        ChildCompiler old = child;
        child = null;
        if (old != null) {
            old.close();
        }
    }
}
