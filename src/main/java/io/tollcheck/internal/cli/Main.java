package io.tollcheck.internal.cli;

import io.tollcheck.internal.cli.command.AnalyzeCommand;
import io.tollcheck.internal.cli.command.CampaignCommand;
import io.tollcheck.internal.cli.command.CheckCommand;
import io.tollcheck.internal.cli.command.CompletionCommand;
import io.tollcheck.internal.cli.command.ExportCommand;
import io.tollcheck.internal.cli.command.GenerateCommand;
import io.tollcheck.internal.cli.command.HelpCommand;
import io.tollcheck.internal.cli.command.ProbeCommand;
import io.tollcheck.internal.cli.command.ReduceCommand;
import io.tollcheck.internal.cli.command.ReportCommand;
import io.tollcheck.internal.cli.command.SolveCommand;
import io.tollcheck.internal.cli.command.VerifyCommand;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.console.Failures;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
    name = "tollcheck",
    description = "Solves and cross-checks minimum tolls in fair cost facility location games.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    sortSynopsis = false,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:proved, valid, or all agree",
      "1:a disagreement, or an invalid solution",
      "2:bad input or usage",
      "3:no contradiction, but a limit came before the proof",
      "4:an internal error",
      "130:interrupted; what was finished is kept"
    },
    footer = "%nSee tollcheck help COMMAND for its flags and examples.")
public final class Main {
  /** How long a command may take after Ctrl-C to check and print what it has. */
  private static final int SHUTDOWN_SECONDS = 30;

  private Main() {}

  private static List<Object> commands(Console console) {
    return List.of(
        new VerifyCommand(console),
        new SolveCommand(console),
        new ReduceCommand(console),
        new ProbeCommand(console),
        new CheckCommand(console),
        new AnalyzeCommand(console),
        new ExportCommand(console),
        new GenerateCommand(console),
        new CampaignCommand(console),
        new ReportCommand(console),
        new CompletionCommand(console),
        new HelpCommand());
  }

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    AtomicBoolean interrupted = new AtomicBoolean();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> windDown(interrupted, finished)));
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    int code;
    try {
      code = run(args, new Console(System.in, out, System.err, interrupted::get, isTerminal()));
    } finally {
      finished.countDown();
    }
    // After a signal the JVM is already exiting, with that signal's code.
    if (!interrupted.get()) {
      System.exit(code);
    }
  }

  /** Runs one command line and returns its exit code. */
  public static int run(
      String[] args,
      InputStream in,
      OutputStream out,
      OutputStream err,
      BooleanSupplier cancellation) {
    return run(args, new Console(in, out, err, cancellation, false));
  }

  private static int run(String[] args, Console console) {
    CommandLine line = new CommandLine(new Main());
    needed(commands(console), args).forEach(line::addSubcommand);
    line.registerConverter(Path.class, Main::path)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(console.out(), true))
        .setErr(console.err())
        .setParameterExceptionHandler((mistake, unused) -> usageError(mistake, console))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              // Errors reach here wrapped.
              boolean wrapped = failure instanceof CommandLine.ExecutionException;
              Throwable cause = wrapped ? failure.getCause() : null;
              return Failures.report(Objects.requireNonNullElse(cause, failure), console).code();
            });
    if (args.length == 0) {
      line.usage(console.err());
      return ExitCode.BAD_INPUT.code();
    }
    int code;
    try {
      code = line.execute(args);
    } catch (VirtualMachineError | LinkageError | AssertionError failure) {
      code = Failures.report(failure, console).code();
    }
    console.clearStatus();
    return console.cancelled() ? ExitCode.INTERRUPTED.code() : code;
  }

  /** Describing every command to picocli takes longer than solving a small instance. */
  private static List<Object> needed(List<Object> commands, String[] args) {
    for (Object command : commands) {
      String name = command.getClass().getAnnotation(Command.class).name();
      if (args.length > 0
          && name.equals(args[0])
          && !(command instanceof CompletionCommand || command instanceof HelpCommand)) {
        return List.of(command);
      }
    }
    return commands;
  }

  private static Path path(String text) {
    // An unset shell variable would otherwise stand for the current folder.
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty. Write . for the current folder.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(Failures.describe(e));
    }
  }

  private static int usageError(ParameterException mistake, Console console) {
    String message = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += ". Did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    console.error(message);
    console.remark("See " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return ExitCode.BAD_INPUT.code();
  }

  private static void windDown(AtomicBoolean interrupted, CountDownLatch finished) {
    interrupted.set(true);
    try {
      if (!finished.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("interrupted");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Java knows only whether stdin and stdout are terminals; Linux also tells about stderr. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null && System.getenv("TERM") != null;
    }
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"tollcheck " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
