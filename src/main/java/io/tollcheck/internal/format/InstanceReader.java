package io.tollcheck.internal.format;

import io.tollcheck.internal.format.instance.InstanceFile;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.json.JsonInstanceReader;
import io.tollcheck.internal.format.orlib.FacilityLocationReader;
import io.tollcheck.internal.format.orlib.OptReader;
import io.tollcheck.internal.format.sheet.Workbook;
import io.tollcheck.internal.format.table.TableReader;
import io.tollcheck.internal.format.text.Compression;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.InputFormat;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads an instance in any format, which it recognises from the content. Whatever the input, the
 * outcome is an instance or an {@link InputException}, in time and memory linear in its length.
 */
public final class InstanceReader {
  private static final String OPT = ".opt";
  private static final int HEAD = 1 << 16;
  private static final Pattern OPENING_COSTS = Pattern.compile("(?i)(opening|fixed)[ _]costs?\\b");
  private static final Pattern GRAPH = Pattern.compile("^(%%MatrixMarket|p \\w+ \\d+ \\d+)");
  private static final Set<InputFormat> TABLES =
      Set.of(InputFormat.TABLE, InputFormat.FACILITY_ROWS);

  private InstanceReader() {}

  /**
   * Reads a text. A game from a file that has no target gets the one in {@code FILE.opt}, if any.
   */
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
    Optional<InputFormat> format = source.format();
    if (format.filter(InputFormat::isGraph).isPresent()) {
      throw source.error(
          "--from %s is for graphs, which reduce feedback-arc-set reads. An instance is one of %s."
              .formatted(format.get(), InputFormat.choices(false)));
    }
    boolean table = format.map(TABLES::contains).orElse(true);
    if (table && source.workbook().isPresent()) {
      return TableReader.readWorkbook(source);
    }
    String first = source.tokens().peek();
    if (first.isEmpty()) {
      throw source.error("the file is empty. Give a file with an instance in it.");
    }
    source.sheet().ifPresent(sheet -> source.note(Workbook.NO_SHEETS));
    if (format.isPresent() && !table) {
      return format.get() == InputFormat.JSON
          ? JsonInstanceReader.read(source)
          : FacilityLocationReader.read(source);
    }
    Optional<GameFile> game =
        first.startsWith("{") && format.isEmpty() ? Optional.empty() : TableReader.readText(source);
    if (game.isPresent()) {
      return game.get();
    }
    if (format.isPresent()) {
      throw source.error(TableReader.NO_HEADER);
    }
    if (first.startsWith("{") || first.startsWith("[")) {
      return JsonInstanceReader.read(source);
    }
    if (FacilityLocationReader.recognises(source)) {
      if (Compression.withoutSuffix(source.name()).endsWith(OPT)) {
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
      return source.error(TableReader.NO_HEADER);
    }
    if (head.lines().anyMatch(line -> line.startsWith("p cnf"))) {
      return source.error(
          "this is a formula, not an instance. Make one of it with: reduce sat FILE");
    }
    if (head.lines().anyMatch(GRAPH.asPredicate())) {
      return source.error(
          "this is a graph, not an instance. Make one of it with: reduce feedback-arc-set FILE");
    }
    return source.error(
        "no known format starts with %s. An instance is JSON (mtp/1 or pmc/1), a table with a \"terminal\" column and opening costs, or an OR-Library, Holmberg or UflLib file."
            .formatted(Messages.quote(StringUtils.substringBefore(head.strip(), '\n'))));
  }

  /** Either file may be compressed, so {@code a.txt.gz} also finds {@code a.txt.opt.gz}. */
  private static Optional<Path> optFile(Path instance) {
    String name = String.valueOf(instance.getFileName());
    return Stream.of(name, Compression.withoutSuffix(name))
        .flatMap(
            base ->
                Stream.concat(Stream.of(""), Compression.SUFFIXES.stream())
                    .map(suffix -> instance.resolveSibling(base + OPT + suffix)))
        .filter(opt -> Files.exists(opt, LinkOption.NOFOLLOW_LINKS))
        .findFirst();
  }

  private static GameFile withOptFile(GameFile file, SourceText source) {
    return source
        .path()
        .flatMap(InstanceReader::optFile)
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
