package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.result.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Opens the files that a command line names, where {@code -} is stdin. */
public final class Inputs {
  public static final String INSTANCE_HELP =
      "An instance: JSON, CSV, TSV, Excel, or an OR-Library, Holmberg or UflLib file. - reads stdin.";

  private static final long POLL_MILLIS = 100;

  private Inputs() {}

  public static boolean isStdin(Path path) {
    return path.toString().equals("-");
  }

  public static SourceText source(Path path, Console console) {
    if (isStdin(path)) {
      return await("stdin", () -> SourceText.of("stdin", console.in()), console);
    }
    return Files.isRegularFile(path)
        ? SourceText.of(path)
        : await(path.toString(), () -> SourceText.of(path), console);
  }

  /** A read from a keyboard or a pipe may never return, and must not hold up Ctrl-C. */
  private static SourceText await(String name, Callable<SourceText> reading, Console console) {
    FutureTask<SourceText> task = new FutureTask<>(reading);
    Thread reader = new Thread(task, "input");
    reader.setDaemon(true);
    reader.start();
    try {
      do {
        reader.join(POLL_MILLIS);
      } while (!task.isDone() && !console.cancelled());
      if (task.isDone()) {
        return task.get();
      }
    } catch (ExecutionException e) {
      throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new InputException(name + ": interrupted before the input ended.");
  }

  /** Reads and completes an instance, and prints its warnings. */
  public static Instance instance(
      SourceText source, Goal goal, StartOption start, Limits limits, Console console) {
    Instance instance =
        InstanceLoader.complete(
            source.name(), InstanceReader.read(source), goal, start.start(), limits);
    instance.warnings().forEach(console::warn);
    return instance;
  }
}
