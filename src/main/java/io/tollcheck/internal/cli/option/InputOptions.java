package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.format.text.InputFormat;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.ReadOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --from} and {@code --sheet}: how to read an instance or a graph. */
public final class InputOptions {
  /** The names of the formats, for the help and the shell. */
  static final class FormatNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(InputFormat.values()).map(String::valueOf).iterator();
    }
  }

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      completionCandidates = FormatNames.class,
      description =
          "The input's format, where its content leaves a doubt: ${COMPLETION-CANDIDATES}.")
  private @Nullable String format;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of an Excel workbook, by name or by number from 1.")
  private @Nullable String sheet;

  public boolean isGiven() {
    return format != null || sheet != null;
  }

  /** Opens a file to be read by these options. How it is read is told on stderr. */
  public SourceText source(Path path, Console console) {
    ReadOptions options =
        ReadOptions.defaults().withMessages(text -> console.remark("note: " + text));
    if (format != null) {
      options = options.withFormat(InputFormat.named(format).toString());
    }
    return Inputs.source(path, console).with(sheet == null ? options : options.withSheet(sheet));
  }
}
