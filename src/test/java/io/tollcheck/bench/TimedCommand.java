package io.tollcheck.bench;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.time.StopWatch;

/** Another process, timed from its start to its end. */
record TimedCommand(int exit, Duration time) {
  /** Runs a command with its output in a file, and ends it at the limit. */
  static TimedCommand run(List<String> command, Path log, Duration limit) throws IOException {
    StopWatch watch = StopWatch.createStarted();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        process.destroyForcibly();
      }
      return new TimedCommand(process.waitFor(), watch.getDuration());
    } catch (InterruptedException e) {
      process.destroyForcibly();
      throw new InterruptedIOException(e.toString());
    }
  }
}
