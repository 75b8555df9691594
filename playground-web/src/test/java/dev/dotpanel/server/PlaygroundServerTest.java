package dev.dotpanel.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.dotpanel.compiler.CompileService;
import dev.dotpanel.compiler.Sketches;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaygroundServerTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static HttpResponse<String> get(String path) {
        return HTTP.sendAsync(
                        HttpRequest.newBuilder(SharedServer.uri().resolve(path)).build(), BodyHandlers.ofString())
                .join();
    }

    private static CompletableFuture<HttpResponse<String>> compile(byte[] source) {
        return HTTP.sendAsync(
                HttpRequest.newBuilder(SharedServer.uri().resolve("api/compile"))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(BodyPublishers.ofByteArray(source))
                        .build(),
                BodyHandlers.ofString());
    }

    private static HttpResponse<String> compile(String source) {
        return compile(source.getBytes(UTF_8)).join();
    }

    private static List<JsonObject> list(String path) {
        return JsonParser.parseString(get(path).body()).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void everyExampleHasATitleASourceAndAScript() {
        assertThat(list("api/examples")).isNotEmpty().allSatisfy(example -> {
            String name = example.get("name").getAsString();
            assertThat(example.get("title").getAsString()).isNotBlank();
            assertThat(example.get("source").getAsString()).contains("class " + name);
            assertThat(get("examples/" + name + ".js").body()).contains(name + ".java");
        });
    }

    @Test
    void completionsDescribeTheExportedApiOnly() {
        List<JsonObject> types = list("api/completions");

        assertThat(types)
                .map(type -> type.get("name").getAsString())
                .contains("Canvas", "GraphicModule.Strip")
                .doesNotContain("Hosts", "TextInput");
        assertThat(types.toString())
                .contains("{\"name\":\"hd44780\",\"kind\":\"method\",\"static\":true,\"type\":\"CharacterModule\","
                        + "\"params\":[\"int columns\",\"int rows\"],\"doc\":\"A generic character module.\"}");
    }

    @Test
    void anErrorIs422WithItsPlace() {
        var response = compile("class A {\r\n  int x = 1\r\n}");

        assertThat(response.statusCode()).isEqualTo(422);
        assertThat(JsonParser.parseString(response.body()))
                .isEqualTo(JsonParser.parseString("{errors: [{line: 2, column: 12, message: \"';' expected\"}]}"));
    }

    @Test
    void aFileReadsTheSameHoweverItWasSaved() {
        String source = Sketches.saying("Größe");
        String script = compile(source).body();

        assertThat(script).contains("Größe");
        assertThat(compile("\uFEFF" + source.replace("\n", "\r\n")).body()).isEqualTo(script);
        assertThat(compile(source.getBytes(UTF_16)).join().body()).isEqualTo(script);
    }

    @Test
    void theLimitIs256Kilobytes() {
        String source = Sketches.saying("large");
        String largest = source + " ".repeat(CompileService.SOURCE_LIMIT - source.length());

        assertThat(compile(largest).statusCode()).isEqualTo(200);
        assertThat(compile(largest + " ").statusCode()).isEqualTo(413);
        assertThat(compile(largest.repeat(30)).body()).contains("256 KB");
    }

    @Test
    void twentyAtOnceEachGetTheirOwnAnswerOrAreTurnedAwayWhilePagesLoad() {
        var pending = IntStream.range(0, 20)
                .mapToObj(i -> compile(Sketches.saying("visitor<" + i + ">").getBytes(UTF_8)))
                .toList();
        assertThat(get("docs/index.html").statusCode()).isEqualTo(200);

        for (int i = 0; i < pending.size(); i++) {
            var response = pending.get(i).join();
            if (response.statusCode() == 503) {
                assertThat(response.headers().firstValue("Retry-After")).isPresent();
            } else {
                assertThat(response.statusCode()).isEqualTo(200);
                assertThat(response.body()).containsOnlyOnce("visitor<").contains("visitor<" + i + ">");
            }
        }
        assertThat(pending)
                .filteredOn(answer -> answer.join().statusCode() == 200)
                .hasSizeGreaterThanOrEqualTo(16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing.html", "docs/README.md", "dev/dotpanel/site/Site.class", "api/compile"})
    void onlyTheSitesFilesAreServed(String path) {
        assertThat(get(path).statusCode()).isEqualTo(404);
    }

    @Test
    void aFileIsCompressedForThoseWhoAskAndNotSentAgain() throws Exception {
        var request =
                HttpRequest.newBuilder(SharedServer.uri().resolve("worker.js")).header("Accept-Encoding", "gzip");

        var first = HTTP.send(request.build(), BodyHandlers.ofInputStream());
        request.header("If-None-Match", first.headers().firstValue("ETag").orElseThrow());

        assertThat(new GZIPInputStream(first.body()))
                .hasContent(get("worker.js").body());
        assertThat(HTTP.send(request.build(), BodyHandlers.discarding()).statusCode())
                .isEqualTo(304);
    }

    @Test
    void aFolderGetsItsSlashAndThenItsIndex() {
        assertThat(get("docs").headers().firstValue("Location")).contains("docs/");
        assertThat(get("docs/").body()).isEqualTo(get("docs/index.html").body());
        assertThat(get("javadoc/").body()).contains("dev.dotpanel.canvas").doesNotContain("dev.dotpanel.host");
    }

    @Test
    void aPortInUseIsNamed() {
        int port = SharedServer.uri().getPort();

        assertThatThrownBy(() -> PlaygroundServer.start("127.0.0.1", port))
                .isInstanceOf(IOException.class)
                .hasMessage(
                        "cannot listen on port " + port + " of 127.0.0.1: it is in use; choose another with --port");
    }

    @Test
    void aJavaWithNoCompilerIsNamed() throws Exception {
        Process serve = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.se,jdk.zipfs,jdk.unsupported",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "dev.dotpanel.cli.Main",
                        "serve",
                        "--port=0")
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(serve.inputReader().readLine()).startsWith("dotpanel: ").contains("has no compiler", "JDK");
            assertThat(serve.waitFor()).isEqualTo(2);
        } finally {
            serve.destroyForcibly();
        }
    }
}
