package io.tollcheck.internal.store;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.json.OutputFormatDetector;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a command set out to do in a {@link ResultFolder}: its {@code batch.json}. It is written
 * before the first result, so a run that was stopped can be told from one that ended.
 *
 * @param planned the number of instances, those with errors included
 * @param errors one message for each path that gave no result
 */
public record BatchManifest(Command command, long planned, List<String> errors) {
  private static final String FORMAT = "run-batch/1";

  /** The commands that work on given instances. */
  public enum Command {
    SOLVE,
    VERIFY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public BatchManifest {
    errors = List.copyOf(errors);
  }

  /** Returns where a folder keeps it. */
  public static Path file(ResultFolder folder) {
    return folder.root().resolve("batch.json");
  }

  /** Reads a folder's batch, unless there is none or the file is someone else's. */
  public static Optional<BatchManifest> of(ResultFolder folder) {
    if (!OutputFormatDetector.formatOf(file(folder)).equals(Optional.of(FORMAT))) {
      return Optional.empty();
    }
    JsonValue json = Json.read(SourceText.of(file(folder)));
    return Optional.of(
        new BatchManifest(
            json.get("command").word(Command.class),
            json.get("planned").longValue(),
            json.get("errors").map(JsonValue::text)));
  }

  /** Tells whether a folder has a file of this name that Tollcheck did not write. */
  public static boolean isForeign(ResultFolder folder) {
    return Files.exists(file(folder)) && of(folder).isEmpty();
  }

  /** Writes it into a folder. */
  public void write(ResultFolder folder) {
    ObjectNode json = Json.object().put("format", FORMAT).put("command", command.toString());
    errors.forEach(json.put("planned", Long.toString(planned)).putArray("errors")::add);
    AtomicFiles.write(file(folder), Json.pretty(json));
  }
}
