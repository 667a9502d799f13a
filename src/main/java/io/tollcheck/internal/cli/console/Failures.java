package io.tollcheck.internal.cli.console;

import io.tollcheck.problem.InputException;
import java.nio.file.InvalidPathException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Turns whatever a command threw into one message and an exit code. */
public final class Failures {
  private Failures() {}

  public static ExitCode report(Throwable failure, Console console) {
    if (failure instanceof InputException) {
      console.error(String.valueOf(failure.getMessage()));
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof InvalidPathException path) {
      console.error(describe(path));
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof Console.OutputFailure) {
      // A reader such as head that has seen enough needs no message.
      if (!String.valueOf(failure.getMessage()).contains("Broken pipe")) {
        console.error(String.valueOf(failure.getMessage()));
      }
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      console.error("out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g or java -Xmx8g -jar.");
      return ExitCode.INTERNAL_ERROR;
    }
    console.error("Tollcheck itself has failed. Please report this with the input and the trace:");
    ExceptionUtils.getStackTrace(failure)
        .lines()
        .forEach(line -> console.remark(line.replace("\t", "    ")));
    return ExitCode.INTERNAL_ERROR;
  }

  public static String describe(InvalidPathException path) {
    return "Java cannot use the path \"%s\": %s. If it has accents, run with LC_ALL=C.UTF-8."
        .formatted(path.getInput(), path.getReason());
  }
}
