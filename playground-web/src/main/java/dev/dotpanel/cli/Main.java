package dev.dotpanel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dotpanel.bus.DeviceException;
import dev.dotpanel.release.Release;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code dotpanel} command. Subcommands print through their {@code CommandLine}'s writers and throw to fail. */
@Command(
        name = "dotpanel",
        description = "Draws on small LCD modules, real and emulated.",
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            ModulesCommand.class,
            ReplayCommand.class,
            NewCommand.class,
            RunCommand.class,
            ShowCommand.class,
            PlayCommand.class,
            DoctorCommand.class,
            ConvertCommand.class,
            ExportCommand.class,
            Help.class);

    private static final Pattern CHOICES = Pattern.compile("\\[([A-Z_, ]+)] \\(case-insensitive\\)");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean version;

    private Main() {}

    @Command(name = "help", description = "Lists the commands, or the options of one.")
    static final class Help implements Runnable {
        @Spec
        @SuppressWarnings("NullAway.Init")
        CommandSpec spec;

        @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
        String name = "";

        @Override
        public void run() {
            var top = spec.root().commandLine();
            var command = name.isEmpty() ? top : top.getSubcommands().get(name);
            if (command == null) {
                throw new UnmatchedArgumentException(top, List.of(name));
            }
            command.usage(top.getOut());
        }
    }

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            ShowCommand show = QuickShow.parse(args);
            if (show != null) {
                return runQuickly(show, out, err);
            }
            var command = commandLine(args.length == 0 ? "" : args[0]);
            return command.setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, ignored) -> fail(err, usageError(e), BAD_INPUT))
                    .setExecutionExceptionHandler((e, failed, parsed) -> failure(err, e))
                    .execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int runQuickly(ShowCommand show, PrintWriter out, PrintWriter err) {
        try {
            return show.run(out, err);
        } catch (IOException | InterruptedException | RuntimeException e) {
            return failure(err, e);
        }
    }

    /** Reading a command's options takes picocli some time, so it gets only the one that is named, if one is. */
    private static CommandLine commandLine(String name) {
        var top = new CommandLine(new Main());
        for (Class<?> command : COMMANDS) {
            if (command != Help.class
                    && command.getAnnotation(Command.class).name().equals(name)) {
                return top.addSubcommand(command);
            }
        }
        COMMANDS.forEach(top::addSubcommand);
        top.getCommandSpec().version("dotpanel " + Release.version());
        return top;
    }

    /** The archive for a Pi has no playground, which would make it six times as large. */
    static void requirePlayground(String command) {
        if (Main.class.getResource("/io/javalin/Javalin.class") == null) {
            throw new IllegalArgumentException("this is the small archive for a Pi, which has no playground. For "
                    + command + ", use dotpanel-" + Release.version() + ".zip or the checkout");
        }
    }

    private static String usageError(ParameterException e) {
        var command = e.getCommandLine();
        if (command.getParent() == null) {
            String what = e instanceof UnmatchedArgumentException unmatched
                    ? "there is no command '" + unmatched.getUnmatched().get(0) + "'"
                    : "name a command";
            return what + "; the commands are "
                    + String.join(", ", command.getSubcommands().keySet());
        }
        String message =
                e.getCause() instanceof IllegalArgumentException cause && !(cause instanceof NumberFormatException)
                        ? describe(cause)
                        : describe(e);
        // picocli lists an enum's constants in capitals, which is not how the manual spells them.
        message =
                CHOICES.matcher(message).replaceAll(choices -> choices.group(1).toLowerCase(Locale.ROOT));
        return message + " (see dotpanel " + command.getCommandName() + " --help)";
    }

    private static int failure(PrintWriter err, Exception thrown) {
        Exception e =
                thrown instanceof UncheckedIOException && thrown.getCause() instanceof IOException io ? io : thrown;
        if (e instanceof IllegalArgumentException || e instanceof IOException) {
            return fail(err, describe(e), BAD_INPUT);
        } else if (e instanceof DeviceException) {
            return fail(err, describe(e), FAULT);
        }
        e.printStackTrace(err);
        return FAULT;
    }

    private static String describe(Exception e) {
        String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
        if (e instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return message + ": permission denied";
        } else if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
            return message + ": a file is in the way";
        }
        return message;
    }

    private static int fail(PrintWriter err, String message, int status) {
        err.println("dotpanel: " + message);
        return status;
    }
}
