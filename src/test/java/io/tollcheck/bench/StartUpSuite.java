package io.tollcheck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Whole commands on one small file, through the launcher and from the jar alone. */
final class StartUpSuite {
  private static final int RUNS = 11;
  private static final String FILE = "instances/examples/towns.json";

  private StartUpSuite() {}

  static void run() throws IOException {
    Cells.header(List.of("Command", "`./tollcheck`", "`java -jar`"));
    for (String arguments : List.of("--version", "solve " + FILE, "verify " + FILE)) {
      Cells.row(
          List.of(
              "`" + arguments + "`",
              median("./tollcheck " + arguments),
              median("java -jar target/tollcheck.jar " + arguments)));
    }
  }

  private static String median(String command) throws IOException {
    Path log = Path.of("target/bench/start-up.log");
    List<Duration> times = new ArrayList<>();
    while (times.size() < RUNS) {
      TimedCommand run = TimedCommand.run(List.of(command.split(" ")), log, Duration.ofMinutes(1));
      if (run.exit() != 0) {
        throw new AssertionError(command + " has failed: " + Files.readString(log));
      }
      times.add(run.time());
    }
    Collections.sort(times);
    return Cells.seconds(times.get(RUNS / 2));
  }
}
