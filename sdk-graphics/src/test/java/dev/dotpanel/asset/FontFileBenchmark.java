package dev.dotpanel.asset;

import dev.dotpanel.font.Font;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * Opens Debian's Unifont in each of its forms, and a BDF of 43 MB. Each is timed in a new JVM with a small heap, as a
 * program on a Pi would start. The PCF is made by bdftopcf, which comes with xfonts-base.
 */
public final class FontFileBenchmark {
    private static final int RUNS = 3;

    private FontFileBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 1) {
            long start = System.nanoTime();
            Font font = FontFile.read(Path.of(args[0])).toFont();
            System.out.println(font.width("中あ한") == 48 ? (System.nanoTime() - start) / 1_000_000 : -1);
            return;
        }
        Path hex = Path.of(UnifontTest.DEBIANS);
        Path folder = Files.createTempDirectory("dotpanel");
        try {
            Path bdf = asBdf(hex, 57_086, folder.resolve("unifont.bdf"));
            Path pcf = folder.resolve("unifont.pcf");
            run("bdftopcf", "-o", pcf.toString(), bdf.toString());
            for (Path file : List.of(hex, zipped(hex, folder), zipped(pcf, folder), bdf)) {
                measure(file, 16);
            }
            measure(asBdf(hex, 272_000, folder.resolve("large.bdf")), 256);
        } finally {
            try (var files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    private static void measure(Path file, int heapMegabytes) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        var millis = new ArrayList<Integer>();
        for (int i = 0; i < RUNS; i++) {
            String heap = "-Xmx" + heapMegabytes + "m";
            millis.add(Integer.valueOf(
                    run(java, heap, "-cp", classPath, FontFileBenchmark.class.getName(), file.toString())));
        }
        millis.sort(null);
        System.out.printf(
                "%-15s %5.1f MB, heap of %3d MB: %4d ms, the median of %s%n",
                file.getFileName(), Files.size(file) / 1e6, heapMegabytes, millis.get(RUNS / 2), millis);
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = process.inputReader().readLine();
        if (process.waitFor() != 0 || "-1".equals(output)) {
            throw new IOException(command[0] + " failed");
        }
        return output;
    }

    private static Path zipped(Path file, Path folder) throws IOException {
        Path zipped = folder.resolve(file.getFileName() + ".gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            Files.copy(file, out);
        }
        return zipped;
    }

    /** When the glyphs run out, they are repeated in the next plane of Unicode. */
    private static Path asBdf(Path hex, int count, Path bdf) throws IOException {
        List<String> lines = Files.readAllLines(hex);
        try (Writer out = Files.newBufferedWriter(bdf)) {
            out.write("STARTFONT 2.1\nFONT unifont\nSIZE 16 75 75\nFONTBOUNDINGBOX 16 16 0 -2\nSTARTPROPERTIES 2\n"
                    + "FONT_ASCENT 14\nFONT_DESCENT 2\nENDPROPERTIES\nCHARS " + count + "\n");
            for (int i = 0; i < count; i++) {
                String line = lines.get(i % lines.size());
                int code = Integer.parseInt(line, 0, 4, 16) + i / lines.size() * 0x10000;
                int digits = (line.length() - 5) / 16;
                out.write("STARTCHAR u" + code + "\nENCODING " + code + "\nSWIDTH 500 0\nDWIDTH " + 4 * digits
                        + " 0\nBBX " + 4 * digits + " 16 0 -2\nBITMAP\n");
                for (int at = 5; at < line.length(); at += digits) {
                    out.write(line.substring(at, at + digits) + "\n");
                }
                out.write("ENDCHAR\n");
            }
            out.write("ENDFONT\n");
        }
        return bdf;
    }
}
