package dev.dotpanel.compiler;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One child JVM that runs {@link CompilerMain}. It is of no more use once {@link #compile} has thrown. */
final class ChildCompiler implements AutoCloseable {
    /** The status with which HotSpot ends under ExitOnOutOfMemoryError. */
    private static final int OUT_OF_MEMORY = 3;

    /** Loads javac, TeaVM and what nearly every sketch needs, which is not held against any of them. */
    private static final String FIRST_SKETCH = """
            import dev.dotpanel.catalog.Modules;
            import dev.dotpanel.display.GraphicDisplay;
            class First {
                public static void main(String[] args) {
                    GraphicDisplay.open(Modules.G1216).draw(canvas -> canvas.text("" + args.length, 0, 0));
                }
            }""";

    /** For a child that neither answers nor works, or on a system that does not tell a process's time. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(3);

    private static final int POLL_MILLIS = 100;
    private static final int COLD_COMPILES = 3;

    private final Process process;
    private final DataOutputStream sources;
    private final DataInputStream answers;

    /** The processor time that it took to start, which tells how fast this machine is. */
    private Duration startUp = Duration.ZERO;

    private int compiles;

    /** Called again and again once a compile has used a third of its time. */
    interface SlowListener {
        void slow() throws IOException;
    }

    /** The child ran out of heap. */
    static final class HeapException extends IOException {
        private static final long serialVersionUID = 1;
    }

    ChildCompiler(int heapMegabytes) throws IOException {
        var command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms" + Math.min(heapMegabytes, 256) + "m",
                "-Xmx" + heapMegabytes + "m",
                "-Xss8m",
                "-XX:+UseSerialGC",
                // The optimising JIT takes most of a core for dozens of compiles, and then saves a tenth.
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=128m",
                "-XX:+ExitOnOutOfMemoryError",
                // Standard output carries the answers, so the JVM must keep its own words off it.
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                CompilerMain.class.getName());
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        // A class path this long would not fit on a Windows command line.
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        sources = new DataOutputStream(process.getOutputStream());
        answers = new DataInputStream(process.getInputStream());
        send(FIRST_SKETCH);
    }

    /** Comes before the first compile. */
    void awaitStart() throws IOException, TimeoutException, InterruptedException {
        awaitAnswer(LONGEST_WAIT, () -> {});
        startUp = worked();
    }

    /** A cold child gets more than {@code work}, and so does a slow machine: no usual sketch may run out of time. */
    Answer compile(String source, Duration work, SlowListener listener)
            throws IOException, TimeoutException, InterruptedException {
        send(source);
        Duration whenWarm =
                Collections.max(List.of(work, startUp.multipliedBy(3).dividedBy(4)));
        return awaitAnswer(compiles++ < COLD_COMPILES ? work.plus(startUp) : whenWarm, listener);
    }

    private void send(String source) throws IOException {
        Answer.writeText(sources, source);
        sources.flush();
    }

    private Answer awaitAnswer(Duration work, SlowListener listener)
            throws IOException, TimeoutException, InterruptedException {
        Duration before = worked();
        long givingUp = System.nanoTime() + LONGEST_WAIT.toNanos();
        var answer = new FutureTask<>(() -> Answer.read(answers));
        var reader = new Thread(answer, "compile-answer");
        reader.setDaemon(true);
        reader.start();
        while (true) {
            try {
                return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                boolean full = process.waitFor(2, TimeUnit.SECONDS) && process.exitValue() == OUT_OF_MEMORY;
                throw full ? new HeapException() : new IOException(e.getCause());
            } catch (TimeoutException e) {
                Duration used = worked().minus(before);
                if (used.compareTo(work) > 0 || System.nanoTime() - givingUp > 0) {
                    process.destroyForcibly();
                    throw e;
                } else if (used.compareTo(work.dividedBy(3)) > 0) {
                    listener.slow();
                }
            }
        }
    }

    private Duration worked() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    ProcessHandle process() {
        return process.toHandle();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
