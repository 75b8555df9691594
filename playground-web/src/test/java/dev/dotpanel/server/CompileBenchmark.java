package dev.dotpanel.server;

import dev.dotpanel.site.Example;
import dev.dotpanel.site.Site;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Compiles edited examples over HTTP, 500 unless an argument gives another count, and prints for each fifth of them the
 * time that one takes and the heap that is live in the server and in its compiler. Every edit renames the class and adds
 * a method and a string never seen before.
 */
public final class CompileBenchmark {
    private CompileBenchmark() {}

    public static void main(String[] args) throws Exception {
        int round = (args.length > 0 ? Integer.parseInt(args[0]) : 500) / 5;
        var http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        try (var site = Site.served();
                var server = PlaygroundServer.start("127.0.0.1", 0)) {
            List<Example> examples = site.examples();
            System.out.println("compiles  median ms  90% ms  worst ms  server MB  compiler MB");
            for (int done = 0; done < 5 * round; ) {
                long[] millis = new long[round];
                for (int i = 0; i < round; i++, done++) {
                    var request = HttpRequest.newBuilder(server.uri().resolve("api/compile"))
                            .POST(BodyPublishers.ofString(edited(examples.get(done % examples.size()), done)))
                            .build();
                    long start = System.nanoTime();
                    var response = http.send(request, BodyHandlers.ofString());
                    millis[i] = (System.nanoTime() - start) / 1_000_000;
                    if (response.statusCode() != 200) {
                        throw new IllegalStateException(response.body());
                    }
                }
                Arrays.sort(millis);
                System.out.printf(
                        "%8d %10d %7d %9d %10.1f %12.1f%n",
                        done,
                        millis[round / 2],
                        millis[round * 9 / 10],
                        millis[round - 1],
                        liveMegabytes(ProcessHandle.current()),
                        liveMegabytes(server.compiler().process().orElseThrow()));
            }
        }
    }

    private static String edited(Example example, int edit) {
        return example.source()
                .replaceAll("\\b" + example.name() + "\\b", "Edit" + edit)
                .replaceFirst(
                        "public static void main\\(.*\\{",
                        "static void say" + edit + "() { System.out.println(\"edit " + edit + "\"); }\n$0 say" + edit
                                + "();");
    }

    /** The histogram counts what a full collection leaves, and ends with the total. */
    private static double liveMegabytes(ProcessHandle process) throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        var histogram = new ProcessBuilder(jcmd, String.valueOf(process.pid()), "GC.class_histogram").start();
        try (var lines = histogram.inputReader()) {
            String total = lines.lines()
                    .filter(line -> line.startsWith("Total"))
                    .findFirst()
                    .orElseThrow();
            return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / 1e6;
        }
    }
}
