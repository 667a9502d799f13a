package io.tollcheck.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.report.svg.Svg;
import io.tollcheck.internal.report.table.Csv;
import io.tollcheck.internal.report.table.Latex;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.problem.InputException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of a report in a folder. Their names are fixed, and each is known by how it begins, so
 * a file of someone else's with such a name is never replaced or removed.
 */
final class ReportFiles {
  static final String PAGE = "index.html";
  static final String RESULTS_CSV = "results.csv";
  static final String FINDINGS_CSV = "statements.csv";
  static final String SUMMARY_TEX = "summary.tex";
  static final String RESULTS_TEX = "results.tex";

  static final String SOLUTION_TEX = "solution.tex";
  static final String PICTURES = "pictures";

  /** The files that a report can do without, so that a user's file of such a name stops no run. */
  private static final Pattern EXTRA =
      Pattern.compile(
          "solution\\.tex|(round|matching|pictures/(round|matching)-\\d+)(-compared)?\\.svg"
              + "|(solved|time|ratio|difference|states)-against-(size|time)(-\\d+)?\\.svg");

  private static final int HEAD_BYTES = 512;
  private static final int TABLES_CHECKED_AHEAD = 32;

  private final Path folder;
  private final Map<String, String> marks = new LinkedHashMap<>();
  private final List<Path> written = new ArrayList<>();

  private final List<String> unwritten = new ArrayList<>();

  ReportFiles(Path folder) {
    this.folder = folder;
    marks.put(PAGE, ResultFolder.PAGE_MARK);
    marks.put(RESULTS_CSV, Csv.RESULTS_HEAD);
    marks.put(FINDINGS_CSV, Csv.FINDINGS_HEAD);
    marks.put(SUMMARY_TEX, Latex.HEAD);
    marks.put(RESULTS_TEX, Latex.HEAD);
    for (int n = 1; n <= TABLES_CHECKED_AHEAD || Files.exists(folder.resolve(table(n))); n++) {
      marks.put(table(n), Csv.TABLE_HEAD);
    }
  }

  /** Returns the name for a probe's table, counted from 1. */
  static String table(int number) {
    return "measurements-" + number + ".csv";
  }

  /** Makes the folder, and refuses it if a report could not be written there. */
  void requireWritable() {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": this is a file. Give --out a folder.");
    }
    marks.keySet().forEach(this::requireFree);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.delete(Files.createFile(folder.resolve("." + UUID.randomUUID() + ".tmp")));
    } catch (IOException e) {
      throw FileErrors.writing(folder, e);
    }
  }

  private void requireFree(String name) {
    if (Files.exists(folder.resolve(name)) && !isOurs(name)) {
      throw new InputException(
          folder.resolve(name)
              + ": Tollcheck did not write this file, and would replace it. Move it, or choose"
              + " another folder.");
    }
  }

  private boolean isOurs(String name) {
    Path file = folder.resolve(name);
    String mark = marks.get(name);
    if (EXTRA.matcher(name).matches()) {
      mark = name.equals(SOLUTION_TEX) ? Latex.HEAD : Svg.HEAD;
    }
    if (mark == null || !Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream input = Files.newInputStream(file)) {
      String head = new String(input.readNBytes(HEAD_BYTES), ISO_8859_1);
      return name.equals(PAGE) ? head.contains(mark) : head.startsWith(mark);
    } catch (IOException e) {
      throw FileErrors.reading(file.toString(), e);
    }
  }

  void write(String name, AtomicFiles.Content content) {
    requireFree(name);
    Path file = folder.resolve(name);
    try {
      AtomicFiles.write(file, content);
    } catch (UncheckedIOException e) {
      throw FileErrors.writing(file, Objects.requireNonNull(e.getCause()));
    }
    written.add(file);
  }

  /** Writes a file unless something of the user's is in its way. */
  void writeExtra(String name, String content) {
    Path file = folder.resolve(name);
    Path parent = Objects.requireNonNullElse(file.getParent(), folder);
    boolean blocked =
        name.startsWith(PICTURES)
            && Files.exists(parent, LinkOption.NOFOLLOW_LINKS)
            && !hasPictures();
    if (blocked || (Files.exists(file) && !isOurs(name))) {
      unwritten.add(name);
    } else {
      write(name, output -> output.write(content));
    }
  }

  private boolean hasPictures() {
    return Files.isDirectory(folder.resolve(PICTURES), LinkOption.NOFOLLOW_LINKS);
  }

  List<String> unwritten() {
    return List.copyOf(unwritten);
  }

  /** Returns the name by which the page links to a file. */
  String link(Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  List<Path> written() {
    return List.copyOf(written);
  }

  /** Removes the files of an earlier report that this one has not replaced. */
  void removeStale() {
    List<String> names = new ArrayList<>(marks.keySet());
    names.addAll(namesIn(folder));
    List<String> pictures = hasPictures() ? namesIn(folder.resolve(PICTURES)) : List.of();
    names.addAll(pictures);
    for (String name : names) {
      Path file = folder.resolve(name);
      try {
        if (!written.contains(file) && isOurs(name)) {
          Files.delete(file);
        }
      } catch (IOException e) {
        throw FileErrors.writing(file, e);
      }
    }
    if (!pictures.isEmpty() && namesIn(folder.resolve(PICTURES)).isEmpty()) {
      folder.resolve(PICTURES).toFile().delete();
    }
  }

  private List<String> namesIn(Path directory) {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(this::link).toList();
    } catch (IOException e) {
      throw FileErrors.reading(directory.toString(), e);
    }
  }
}
