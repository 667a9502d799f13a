package io.tollcheck.internal.format;

import io.tollcheck.internal.format.csv.CsvInstanceReader;
import io.tollcheck.internal.format.csv.CsvTable;
import io.tollcheck.internal.format.instance.InstanceFile;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.json.JsonInstanceReader;
import io.tollcheck.internal.format.orlib.FacilityLocationReader;
import io.tollcheck.internal.format.orlib.OptReader;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads an instance in any format, which it recognises from the content. Whatever the input, the
 * outcome is an instance or an {@link InputException}, in time and memory linear in its length.
 */
public final class InstanceReader {
  private static final String OPT = ".opt";
  private static final int HEAD = 1 << 16;
  private static final Pattern OPENING_COSTS = Pattern.compile("(?i)opening[ _]costs?\\b");

  private InstanceReader() {}

  /** Reads a file. A game without a target gets the one in {@code FILE.opt}, if that is there. */
  public static InstanceFile read(Path file) {
    return read(SourceText.of(file));
  }

  /** Reads a text, and its {@code .opt} file if it came from a file. */
  public static InstanceFile read(SourceText source) {
    try {
      InstanceFile file = parse(source);
      return file instanceof GameFile game && game.target().isEmpty()
          ? withOptFile(game, source)
          : file;
    } catch (InputException e) {
      // A wrong guess at the code page may be the real cause.
      throw source.warnings().isEmpty()
          ? e
          : new InputException(e.getMessage() + " Also: " + String.join(" ", source.warnings()), e);
    } catch (OutOfMemoryError e) {
      // All that was allocated belongs to this call and is garbage by now.
      throw FileErrors.tooLarge(source.name());
    }
  }

  private static InstanceFile parse(SourceText source) {
    String first = source.tokens().peek();
    if (first.isEmpty()) {
      throw source.error("the file is empty. Give a file with an instance in it.");
    }
    Optional<CsvTable> table = first.startsWith("{") ? Optional.empty() : CsvTable.find(source);
    if (table.isPresent()) {
      return CsvInstanceReader.read(table.get());
    }
    if (first.startsWith("{") || first.startsWith("[")) {
      return JsonInstanceReader.read(source);
    }
    if (FacilityLocationReader.recognises(source)) {
      if (source.name().endsWith(OPT)) {
        throw source.error(
            "this is an assignment, not an instance. Give the file without .opt, which finds it.");
      }
      return FacilityLocationReader.read(source);
    }
    throw unknownFormat(source);
  }

  private static InputException unknownFormat(SourceText source) {
    String head = StringUtils.left(source.text(), HEAD);
    if (OPENING_COSTS.matcher(head).find()) {
      return source.error(
          "this table has no header with a \"terminal\" cell. Write that above the terminals' names, and separate cells with commas, semicolons or tabs.");
    }
    if (head.lines().anyMatch(line -> line.startsWith("p cnf"))) {
      return source.error(
          "this is a formula, not an instance. Make one of it with: reduce sat FILE");
    }
    return source.error(
        "no known format starts with %s. An instance is JSON (mtp/1 or pmc/1), a table with a \"terminal\" column, or an OR-Library or UflLib file."
            .formatted(Messages.quote(StringUtils.substringBefore(head.strip(), '\n'))));
  }

  private static GameFile withOptFile(GameFile file, SourceText source) {
    return source
        .path()
        .map(path -> path.resolveSibling(path.getFileName() + OPT))
        .filter(opt -> Files.exists(opt, LinkOption.NOFOLLOW_LINKS))
        .map(
            opt ->
                new GameFile(
                    file.name(),
                    file.game(),
                    file.start(),
                    Optional.of(OptReader.read(SourceText.of(opt), file.game())),
                    ProfileOrigin.OPT_FILE,
                    file.warnings()))
        .orElse(file);
  }
}
