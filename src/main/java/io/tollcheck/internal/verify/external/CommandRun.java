package io.tollcheck.internal.verify.external;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.tollcheck.result.Budget;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;

/**
 * One run of a shell command that may hang, flood its outputs, ignore its input or leave processes
 * behind. Each pipe has its own thread, so the caller never blocks on one.
 *
 * @param exitCode empty if the command had to be stopped
 * @param flood which output overflowed, and its limit
 * @param leftBehind how many of its processes had to be ended
 */
@SuppressWarnings("ArrayRecordComponent")
record CommandRun(
    OptionalInt exitCode, Optional<String> flood, byte[] stdout, String stderrEnd, int leftBehind) {
  private static final long MEBIBYTE = 1 << 20;
  private static final long STDERR_LIMIT = 64 * MEBIBYTE;
  private static final int STDERR_CHARACTERS = 600;
  private static final int STDERR_LINES = 6;
  private static final long POLL_MILLIS = 50;
  private static final long DRAIN_MILLIS = 1000;

  /**
   * In a session of its own, a command's orphans can be found, and Ctrl-C reaches only Tollcheck,
   * so that it cannot pass for a crash.
   */
  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(tool -> Files.isExecutable(Path.of(tool)))
          .findFirst();

  /** Runs a command until it ends, floods or runs out of budget. Nothing of it is left running. */
  static CommandRun of(String command, Map<String, String> variables, byte[] input, Budget budget)
      throws IOException, InterruptedException {
    String mark = UUID.randomUUID().toString();
    ProcessBuilder builder = new ProcessBuilder(shell(command));
    builder.environment().putAll(variables);
    builder.environment().put(ProcessTree.MARK, mark);
    // No solution is many times longer than its instance.
    long stdoutLimit = Math.min(1024, 16 + 8L * input.length / MEBIBYTE) * MEBIBYTE;
    Process process = builder.start();
    ProcessTree processes = new ProcessTree(process.toHandle(), mark);
    BoundedStreamReader out =
        new BoundedStreamReader(process.getInputStream(), stdoutLimit, stdoutLimit);
    BoundedStreamReader err =
        new BoundedStreamReader(process.getErrorStream(), STDERR_LIMIT, 4L * STDERR_CHARACTERS);
    List<Thread> readers;
    boolean exited;
    int leftBehind;
    try {
      readers = List.of(start(out), start(err));
      start(() -> feed(process, input));
      while (!process.waitFor(POLL_MILLIS, MILLISECONDS)
          && !budget.expired()
          && !out.overflowed()
          && !err.overflowed()) {
        processes.observe();
      }
      exited = !process.isAlive();
    } finally {
      leftBehind = processes.end();
    }
    for (Thread reader : readers) {
      reader.join(DRAIN_MILLIS);
    }
    return new CommandRun(
        exited ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(),
        flood("stdout", out).or(() -> flood("stderr", err)),
        out.bytes(),
        end(new String(err.bytes(), UTF_8)),
        leftBehind);
  }

  private static List<String> shell(String command) {
    if (SystemUtils.IS_OS_WINDOWS) {
      return List.of("cmd.exe", "/c", command);
    }
    List<String> words = new ArrayList<>(SETSID.stream().toList());
    words.addAll(List.of("/bin/sh", "-c", command));
    return words;
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(task, "candidate-pipe");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void feed(Process process, byte[] input) {
    try (OutputStream stdin = process.getOutputStream()) {
      stdin.write(input);
    } catch (IOException closed) {
      // A command need not read its input: it is judged by what it prints.
    }
  }

  private static Optional<String> flood(String name, BoundedStreamReader reader) {
    return reader.overflowed()
        ? Optional.of("more than " + reader.limit() / MEBIBYTE + " MB on " + name)
        : Optional.empty();
  }

  /** Returns the last lines of a text as one, because a reason is one line. */
  private static String end(String text) {
    List<String> lines = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    List<String> last = lines.subList(Math.max(0, lines.size() - STDERR_LINES), lines.size());
    String end = StringUtils.right(String.join(" | ", last), STDERR_CHARACTERS);
    return !end.isEmpty() && Character.isLowSurrogate(end.charAt(0)) ? end.substring(1) : end;
  }
}
