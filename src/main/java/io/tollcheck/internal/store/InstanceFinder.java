package io.tollcheck.internal.store;

import io.tollcheck.internal.format.json.OutputFormatDetector;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.Compression;
import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the instance files that a path stands for. It passes over only what is known to be no
 * instance. All else is returned, so that a broken instance gets its error when it is read.
 */
public final class InstanceFinder {
  private static final Pattern NO_INSTANCE =
      Pattern.compile(
          "(?is)\\..*|~\\$.*|.*~|__MACOSX|__pycache__|thumbs\\.db|desktop\\.ini"
              + "|(?!.*\\.(csv|tsv|json)$)(readme|licen[cs]e|copying)([._-].*)?"
              + "|.*\\.(opt|md|rst|html?|css|js|svg|png|jpe?g|pdf|tex|jsonl|log|lp|mps|py|sh)");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int SORTED_DIGITS = 20;

  private final List<Path> found = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();

  private InstanceFinder() {}

  /**
   * Returns a file itself, or the instance files in and below a folder, with {@code a2} before
   * {@code a10}.
   *
   * @throws InputException if a folder holds no instance
   */
  public static List<Path> find(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    InstanceFinder finder = new InstanceFinder();
    finder.search(path);
    if (finder.found.isEmpty()) {
      throw new InputException(
          path
              + ": there is no instance in this folder or below it. READMEs, .opt files and earlier results do not count. Name a folder with instance files.");
    }
    return List.copyOf(finder.found);
  }

  private void search(Path folder) {
    List<Path> entries;
    try (Stream<Path> listing = Files.list(folder)) {
      if (!visited.add(folder.toRealPath())) {
        return; // A link leads back here.
      }
      entries = listing.toList();
    } catch (IOException | UncheckedIOException e) {
      found.add(
          folder); // Reading it reports the failure, and the other files still get their turn.
      return;
    }
    ResultFolder results = ResultFolder.at(folder);
    boolean holdsResults = results.holdsResults() || results.holdsReport();
    for (Path entry : inNaturalOrder(entries)) {
      if (NO_INSTANCE.matcher(Compression.withoutSuffix(name(entry))).matches()
          || (holdsResults && isResult(entry, results))) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        search(entry);
      } else if (Files.isRegularFile(entry)
          ? OutputFormatDetector.formatOf(entry).isEmpty()
          : !Files.exists(entry)) {
        found.add(entry); // A link to nothing counts as a broken instance; a pipe would block.
      }
    }
    if (holdsResults) {
      found.removeIf(file -> isStored(file, results));
    }
  }

  private static boolean isResult(Path entry, ResultFolder results) {
    return entry.equals(results.findingsFolder())
        || name(entry).matches("(results|statements|measurements-\\d+)\\.csv");
  }

  /** A user's own files may share the folder of the stored instances, so each is judged alone. */
  private static boolean isStored(Path file, ResultFolder results) {
    String id = StringUtils.substringBeforeLast(name(file), ".");
    return VerificationRecord.isId(id) && file.equals(results.instanceFile(id));
  }

  private static List<Path> inNaturalOrder(List<Path> paths) {
    record Keyed(String key, Path path) {}
    return paths.stream()
        .map(path -> new Keyed(padNumbers(name(path)), path))
        .sorted(
            Comparator.comparing(Keyed::key, String.CASE_INSENSITIVE_ORDER)
                .thenComparing(Keyed::path))
        .map(Keyed::path)
        .toList();
  }

  private static String padNumbers(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(digits -> StringUtils.leftPad(digits.group(), SORTED_DIGITS, '0'));
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
