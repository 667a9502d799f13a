package io.tollcheck.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tollcheck.internal.format.json.JsonTreeReader;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Streams a {@code results.jsonl}, whose last line a stop may have cut off. */
final class RecordLines {
  private RecordLines() {}

  /** Visits the whole records, and returns the number of bytes that they take. */
  static long read(Path file, Consumer<VerificationRecord> action) {
    SourceText named = SourceText.of(file.toString(), "");
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    long whole = 0;
    int number = 1;
    try (InputStream input = Files.newInputStream(file)) {
      for (int length = input.read(block); length >= 0; length = input.read(block)) {
        int from = 0;
        for (int i = 0; i < length; i++) {
          if (block[i] == '\n') {
            line.write(block, from, i + 1 - from);
            from = i + 1;
            parse(named, line, number++).ifPresent(action);
            whole += line.size();
            line.reset();
          }
        }
        line.write(block, from, length - from);
      }
    } catch (IOException e) {
      throw FileErrors.reading(file.toString(), e);
    }
    Optional<VerificationRecord> last;
    try {
      last = parse(named, line, number);
    } catch (InputException cutOff) {
      return whole;
    }
    last.ifPresent(action);
    return whole + line.size();
  }

  private static Optional<VerificationRecord> parse(
      SourceText named, ByteArrayOutputStream line, int number) {
    String text = StringUtils.stripStart(line.toString(UTF_8), "\uFEFF").strip();
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(VerificationRecord.parse(JsonTreeReader.read(named, text, number)));
  }
}
