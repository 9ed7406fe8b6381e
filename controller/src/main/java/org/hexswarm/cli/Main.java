package org.hexswarm.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.text.TextFile;
import org.hexswarm.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Runs one command, and turns whatever goes wrong into one line and an exit status. */
public final class Main {
    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        // No option is a date or a database, and loading their converters takes a while.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    /** Returns the exit status. */
    public static int run(Terminal terminal, String... arguments) {
        Main main = new Main(terminal);
        try {
            return main.execute(arguments);
        } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError e) {
            Throwable failure =
                    e instanceof CommandLine.ExecutionException ? Objects.requireNonNullElse(e.getCause(), e) : e;
            if (List.of(arguments).contains(Commands.DEBUG)) {
                failure.printStackTrace(terminal.err());
            }
            return main.explain(failure);
        }
    }

    private int execute(String[] arguments) {
        requireDecoded(arguments);
        CommandLine root = Commands.forArguments(terminal, arguments);
        StringWriter help = new StringWriter();
        root.setOut(new PrintWriter(help)).setErr(terminal.err());
        List<CommandLine> named = root.parseArgs(arguments).asCommandLineList();
        if (CommandLine.printHelpIfRequested(root.getParseResult())) {
            terminal.println(help.toString().stripTrailing());
            return ExitStatus.OK;
        }
        CommandLine command = named.get(named.size() - 1);
        if (!command.getSubcommands().isEmpty()) {
            command.usage(terminal.err(), CommandLine.Help.Ansi.OFF);
            return ExitStatus.BAD_INPUT;
        }
        FileClashes.requireNone(command.getParseResult());
        return new CommandLine.RunLast().execute(root.getParseResult());
    }

    /** In the C locale, Java has lost an argument's accents before we see it. */
    private static void requireDecoded(String[] arguments) {
        for (String argument : arguments) {
            if (argument.indexOf(TextFile.UNREADABLE) >= 0) {
                throw new BadInputException(
                        Words.quote(argument) + " is not text in this locale's encoding; try LC_ALL=C.UTF-8");
            }
        }
    }

    private int explain(Throwable failure) {
        if (failure instanceof StandardOutput.ClosedException) {
            return ExitStatus.OK;
        }
        if (failure instanceof ParameterException mistake) {
            return fail(ExitStatus.BAD_INPUT, Usage.describe(mistake));
        }
        if (failure instanceof BadInputException || failure instanceof InvalidPathException) {
            return fail(ExitStatus.BAD_INPUT, failure.getMessage());
        }
        if (failure instanceof LinkException) {
            return fail(ExitStatus.LINK_FAILURE, failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return fail(
                    ExitStatus.FAILED,
                    "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; allow more, as with JAVA_OPTS=-Xmx4g");
        }
        if (failure instanceof UncheckedIOException || failure instanceof IOException) {
            return fail(ExitStatus.FAILED, "input or output failed: " + failure.getMessage());
        }
        return fail(ExitStatus.FAILED, "internal error: " + failure + "; " + Commands.DEBUG + " shows where");
    }

    private int fail(int status, @Nullable String message) {
        terminal.error(String.valueOf(message));
        return status;
    }
}
