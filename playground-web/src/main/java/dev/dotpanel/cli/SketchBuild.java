package dev.dotpanel.cli;

import dev.dotpanel.compiler.Bytecode;
import dev.dotpanel.compiler.CompileError;
import dev.dotpanel.compiler.CompileException;
import dev.dotpanel.compiler.Javac;
import dev.dotpanel.compiler.SketchLoader;
import dev.dotpanel.textfile.TextInput;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Compiles and loads source files as the playground would, but with all the command's libraries in reach. */
final class SketchBuild {
    private static final int MOST_MEGABYTES = 32;

    private final Javac javac;
    private final ClassLoader libraries;
    private final String mainClass;

    /** With "" for the main class, the program must have one in its first file, or only one. */
    SketchBuild(ClassPath classPath, String mainClass) throws IOException {
        if (ToolProvider.getSystemJavaCompiler() == null) {
            throw new IOException("running a sketch needs a JDK, and this Java has no compiler");
        }
        javac = new Javac(classPath.files());
        libraries = classPath.loader();
        this.mainClass = mainClass;
    }

    /** The main method of these files, in a class loader of its own. They are what {@code named} is or holds. */
    Method compile(Path named, List<Path> files, Consumer<String> warnings) throws IOException {
        Map<String, String> sources = read(files, warnings);
        try {
            return SketchLoader.mainMethod(withOneMain(javac.compile(sources), named), libraries);
        } catch (CompileException e) {
            List<String> lines = sources.getOrDefault(e.fileName(), "").lines().toList();
            throw new IOException(
                    e.errors().stream()
                            .map(error -> describe(e.fileName(), error, lines))
                            .collect(Collectors.joining("\n")),
                    e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IOException(named + " cannot be loaded: " + e, e);
        }
    }

    private static Map<String, String> read(List<Path> files, Consumer<String> warnings) throws IOException {
        var sources = new LinkedHashMap<String, String>();
        long bytes = 0;
        for (Path file : files) {
            bytes += Files.size(file);
            if (bytes > MOST_MEGABYTES << 20) {
                throw new IOException(file + " makes the program larger than the limit of " + MOST_MEGABYTES + " MB");
            }
            String source = TextInput.decode(Files.readAllBytes(file), what -> warnings.accept(file + ": " + what));
            if (source.indexOf('\0') >= 0) {
                throw new IOException(file + " is not a text file; name a Java source file");
            }
            sources.put(file.toString(), source);
        }
        return sources;
    }

    private Bytecode withOneMain(Bytecode program, Path named) throws IOException {
        if (program.mains().isEmpty()) {
            throw new IOException(named + " has no public static void main(String[] args)");
        }
        var mains = new LinkedHashMap<>(program.mains());
        if (!mainClass.isEmpty()) {
            mains.values().removeIf(name -> !name.equals(mainClass) && !name.endsWith("." + mainClass));
        } else if (mains.containsKey(named.toString())) {
            mains.keySet().retainAll(List.of(named.toString()));
        }
        if (mains.size() != 1) {
            throw new IOException("choose the class to start with --main; these have a main method: "
                    + String.join(", ", program.mains().values()));
        }
        return new Bytecode(mains, program.classes());
    }

    /** In the form that editors and terminals make a link of, with the line and a caret. */
    private static String describe(String file, CompileError error, List<String> lines) {
        if (error.line() < 1 || error.line() > lines.size()) {
            return file + ": " + error.message();
        }
        String line = lines.get(error.line() - 1);
        String before = line.substring(0, Math.min(line.length(), error.column() - 1));
        String quoted = line.length() > 240 ? "" : "\n" + line + "\n" + before.replaceAll("[^\t]", " ") + "^";
        return file + ":" + error + quoted;
    }
}
