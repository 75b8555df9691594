package dev.dotpanel.compiler;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One child JVM that runs {@link CompilerMain}. It is of no more use once {@link #compile} has thrown. */
final class ChildCompiler implements AutoCloseable {
    /** The status with which HotSpot ends under ExitOnOutOfMemoryError. */
    private static final int OUT_OF_MEMORY = 3;

    private final Process process;
    private final DataOutputStream sources;
    private final DataInputStream answers;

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
    }

    Answer compile(String source, Duration deadline) throws IOException, TimeoutException, InterruptedException {
        var answered = new CompletableFuture<Boolean>();
        var watch = answered.completeOnTimeout(false, deadline.toMillis(), TimeUnit.MILLISECONDS)
                .thenAccept(inTime -> {
                    if (!inTime) {
                        process.destroyForcibly();
                    }
                });
        try {
            Answer.writeText(sources, source);
            sources.flush();
            return Answer.read(answers);
        } catch (IOException e) {
            if (!answered.complete(true)) {
                throw new TimeoutException();
            }
            if (process.waitFor(2, TimeUnit.SECONDS) && process.exitValue() == OUT_OF_MEMORY) {
                throw new HeapException();
            }
            throw e;
        } finally {
            answered.complete(true);
            watch.join();
        }
    }

    ProcessHandle process() {
        return process.toHandle();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
