package io.tollcheck.bench;

import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.TollProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;

/** Reading, at the size of OR-Library's largest files (1,000 by 100) and at ten times that. */
final class ReadingSuite {
  private static final int FACILITIES = 100;

  private ReadingSuite() {}

  static void run() throws IOException {
    Cells.header(List.of("Format", "Terminals", "File, MB", "Seconds", "Heap kept, MB"));
    measure("OR-Library", ReadingSuite::orLibrary);
    measure("JSON", n -> InstanceWriter.json(scramble(n)));
    measure("CSV", n -> InstanceWriter.csv(scramble(n)));
  }

  private static void measure(String format, IntFunction<String> text) throws IOException {
    Path file = Files.createTempFile("reading", ".txt");
    try {
      // The large file comes first, so that the small one is timed on compiled code.
      for (int terminals : new int[] {10_000, 1000}) {
        Files.writeString(file, text.apply(terminals));
        String seconds =
            Cells.seconds(Cells.bestOfThree(() -> InstanceReader.read(SourceText.of(file))));
        long before = heap();
        GameFile read = (GameFile) InstanceReader.read(SourceText.of(file));
        long kept = (heap() - before) / 1_000_000;
        String size = "%.1f".formatted((double) Files.size(file) / 1e6);
        Cells.row(
            List.of(format, "%,d".formatted(read.game().terminalCount()), size, seconds, kept));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static long heap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static TollProblem scramble(int terminals) {
    return (TollProblem) Family.SCRAMBLE.generate(terminals, FACILITIES, 1, 0);
  }

  private static String orLibrary(int terminals) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(FACILITIES + " " + terminals + "\n");
    text.append("capacity 2000000.\n".repeat(FACILITIES));
    for (int terminal = 0; terminal < terminals; terminal++) {
      text.append("1\n");
      random.doubles(FACILITIES, 0, 1e5).forEach(cost -> text.append("%.5f ".formatted(cost)));
      text.append('\n');
    }
    return text.toString();
  }
}
