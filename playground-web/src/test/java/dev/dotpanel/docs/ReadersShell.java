package dev.dotpanel.docs;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dotpanel.release.Archives;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;

/** A reader's terminal: an empty folder, with {@code dotpanel} and {@code mvn} at hand. It remembers {@code cd}. */
final class ReadersShell {
    private static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private final Path scratch;
    private final Path bin;
    private Path here;

    ReadersShell(Path scratch, Path readersFiles, Archives archives) throws IOException {
        this.scratch = scratch;
        bin = Files.createDirectories(scratch.resolve("bin"));
        here = Files.createDirectories(scratch.resolve("home"));
        try (var files = Files.list(readersFiles)) {
            for (Path file : files.toList()) {
                Files.copy(file, here.resolve(file.getFileName()));
            }
        }
        command(
                "dotpanel",
                "case $1 in serve | export) exec '%s' \"$@\" ;; *) exec '%s' \"$@\" ;; esac"
                        .formatted(archives.full(), archives.pi()));
        command("sudo", "echo not run: \"$@\"");
        command("mvn", "PATH=${PATH#*:} exec mvn -B -ntp -Dmaven.repo.local='" + mavenRepository() + "' \"$@\"");
    }

    /** Has what this machine has downloaded, so that little is fetched again, but no Dotpanel. */
    private Path mavenRepository() throws IOException {
        Path repository = Files.createDirectories(scratch.resolve("repository"));
        Path real = Path.of(System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository"));
        try (var groups = Files.list(real)) {
            for (Path group : groups.filter(group -> !group.endsWith("dev")).toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        return repository;
    }

    /** Puts a shell script on the reader's PATH. */
    private void command(String name, String script) throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n"),
                PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    Path save(String name, String text) throws IOException {
        Path file = here.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** A shell for these commands, which ends at the first that fails. A preview closes itself at once. */
    ProcessBuilder prepare(String commands) {
        var builder = new ProcessBuilder(
                        "bash", "-euo", "pipefail", "-c", commands + "\npwd >\"$0\"", "" + lastFolder())
                .directory(here.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(log().toFile());
        var environment = builder.environment();
        environment.merge("PATH", bin + ":" + System.getProperty("java.home") + "/bin:", (path, ours) -> ours + path);
        environment.putAll(Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "XDG_CACHE_HOME",
                scratch.resolveSibling("cache").toString(),
                "DOTPANEL_PREVIEW",
                "log",
                "DOTPANEL_SECONDS",
                "0.3",
                "LC_ALL",
                "C.UTF-8",
                "JAVA_OPTS",
                QUICK_JVM,
                "MAVEN_OPTS",
                QUICK_JVM));
        return builder;
    }

    /** Runs a shell that must succeed, and gives what it printed. */
    String run(String place, ProcessBuilder commands) throws IOException, InterruptedException {
        Process shell = commands.start();
        boolean ended = shell.waitFor(5, MINUTES);
        shell.descendants().forEach(ProcessHandle::destroyForcibly);
        shell.destroyForcibly();
        assertThat(ended && shell.exitValue() == 0)
                .as("%s succeeds:%n%s", place, printed())
                .isTrue();
        here = Path.of(Files.readString(lastFolder()).strip());
        return printed();
    }

    /** What the latest shell has printed. */
    String printed() throws IOException {
        return Files.readString(log());
    }

    private Path log() {
        return scratch.resolve("log");
    }

    private Path lastFolder() {
        return scratch.resolve("pwd");
    }
}
