package dev.dotpanel.compiler;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The child JVM: reads sources on standard input and writes an {@link Answer} to each on standard output. */
final class CompilerMain {
    private CompilerMain() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        var answers = new DataOutputStream(new BufferedOutputStream(System.out));
        System.setOut(System.err);
        var sources = new LinkedBlockingQueue<String>();
        var reader = new Thread(() -> readUntilOrphaned(sources), "sources");
        reader.setDaemon(true);
        reader.start();

        var compiler = new SketchCompiler();
        while (true) {
            answer(compiler, sources.take()).write(answers);
        }
    }

    /** The pipe closes however the server ends, and this thread sees that even while a compile hangs. */
    private static void readUntilOrphaned(BlockingQueue<String> sources) {
        var in = new DataInputStream(new BufferedInputStream(System.in));
        try {
            while (true) {
                sources.add(Answer.readText(in));
            }
        } catch (IOException e) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static Answer answer(SketchCompiler compiler, String source) {
        try {
            return new Answer(List.of(), compiler.compile(source));
        } catch (CompileException e) {
            return new Answer(e.errors(), "");
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            return Answer.failure(
                    cause instanceof StackOverflowError
                            ? "The sketch is nested too deeply to compile."
                            : "The compiler failed on this sketch: " + cause);
        }
    }
}
