package dev.dotpanel.client.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.client.dom.Background;
import dev.dotpanel.client.dom.Json;
import dev.dotpanel.project.MavenProject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.teavm.jso.ajax.XMLHttpRequest;

/** Zips a sketch as a Maven project. It is sent {source, version, jars} and answers {name, zip} or {error}. */
public final class ProjectJob {
    private ProjectJob() {}

    public static void main(String[] args) {
        Background.serve(request -> {
            try {
                var project = new MavenProject("", request.text("source"), request.text("version"));
                byte[] zip = zip(project, request.text("jars"));
                Background.answer(Json.object().with("name", project.name()).with("zip", zip));
            } catch (IOException | IllegalArgumentException e) {
                Background.answer(Json.object().with("error", String.valueOf(e.getMessage())));
            }
        });
    }

    private static byte[] zip(MavenProject project, String jars) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : project.files().entrySet()) {
                add(zip, project.name() + "/" + file.getKey(), file.getValue().getBytes(UTF_8));
            }
            for (String artifact : MavenProject.ARTIFACTS) {
                add(zip, project.name() + "/" + project.jarPath(artifact), fetch(jars + artifact + ".jar"));
            }
        }
        return bytes.toByteArray();
    }

    /** Stored as it is, since nearly all of the bytes are jars, which are packed already. */
    private static void add(ZipOutputStream zip, String path, byte[] content) throws IOException {
        var sum = new CRC32();
        sum.update(content, 0, content.length);
        var entry = new ZipEntry(path);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(sum.getValue());
        zip.putNextEntry(entry);
        zip.write(content);
        zip.closeEntry();
    }

    private static byte[] fetch(String url) throws IOException {
        var request = new XMLHttpRequest();
        request.open("GET", url, false);
        request.setResponseType("arraybuffer");
        try {
            request.send();
        } catch (RuntimeException e) {
            throw new IOException("the server does not answer", e);
        }
        if (request.getStatus() != 200) {
            throw new IOException("the server answered " + url + " with status " + request.getStatus());
        }
        return new Json(request).bytes("response");
    }
}
