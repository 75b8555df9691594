package dev.dotpanel.cli;

import dev.dotpanel.compiler.Bytecode;
import dev.dotpanel.compiler.CompileError;
import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.Javac;
import dev.dotpanel.compiler.SketchLoader;
import dev.dotpanel.textfile.TextInput;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** A sketch on disk, compiled as the playground would compile it, but with all the command's libraries in reach. */
final class SketchFile {
    private static final int MOST_MEGABYTES = 32;

    private final Path file;
    private final Javac javac;
    private String compiled = "";
    private String lastSeen = "";

    SketchFile(Path file) throws IOException {
        if (Files.readAttributes(file, BasicFileAttributes.class).isDirectory()) {
            throw new IOException(file + " is a folder; name a Java file");
        }
        if (ToolProvider.getSystemJavaCompiler() == null) {
            throw new IOException("running a sketch needs a JDK, and this Java has no compiler");
        }
        this.file = file;
        String classPath = System.getProperty("java.class.path");
        javac = new Javac(Arrays.stream(classPath.split(File.pathSeparator))
                .map(File::new)
                .toList());
    }

    /**
     * Whether the file has changed since it was compiled, and not since the last call. Editors save in steps, some by
     * taking the file away first; and polling, unlike a WatchService, works on network drives.
     */
    boolean wasSaved() {
        String before = lastSeen;
        lastSeen = stamp();
        return lastSeen.equals(before) && !lastSeen.equals(compiled) && !lastSeen.isEmpty();
    }

    private String stamp() {
        try {
            var attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "";
        }
    }

    /** The main method of the file as it is now, in a class loader of its own. */
    Method compile() throws IOException {
        compiled = stamp();
        if (Files.size(file) > MOST_MEGABYTES << 20) {
            throw new IOException(file + " is larger than the limit of " + MOST_MEGABYTES + " MB");
        }
        String source = TextInput.decode(Files.readAllBytes(file));
        if (source.indexOf('\0') >= 0) {
            throw new IOException(file + " is not a text file; name a Java source file");
        }
        try {
            Bytecode bytecode = javac.compile(source, String.valueOf(file.getFileName()));
            if (bytecode.mainClass().isEmpty()) {
                throw new IOException(file + " has no public static void main(String[] args)");
            }
            return SketchLoader.mainMethod(bytecode);
        } catch (CompileException e) {
            List<String> lines = source.lines().toList();
            throw new IOException(
                    e.errors().stream().map(error -> describe(error, lines)).collect(Collectors.joining("\n")), e);
        } catch (ReflectiveOperationException e) {
            throw new IOException(file + " cannot be loaded: " + e, e);
        }
    }

    /** In the form that editors and terminals make a link of, with the line and a caret. */
    private String describe(CompileError error, List<String> lines) {
        if (error.line() < 1 || error.line() > lines.size()) {
            return file + ": " + error.message();
        }
        String line = lines.get(error.line() - 1);
        String before = line.substring(0, Math.min(line.length(), error.column() - 1));
        String quoted = line.length() > 240 ? "" : "\n" + line + "\n" + before.replaceAll("[^\t]", " ") + "^";
        return file + ":" + error + quoted;
    }
}
