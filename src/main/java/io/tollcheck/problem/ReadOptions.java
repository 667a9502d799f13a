package io.tollcheck.problem;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How to read a file whose content does not settle that, and who hears of it. Immutable.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withSheet("2025").withMessages(System.err::println);
 * }</pre>
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS =
      new ReadOptions(Optional.empty(), Optional.empty(), message -> {});

  private final Optional<String> format;
  private final Optional<String> sheet;
  private final Consumer<String> messages;

  private ReadOptions(Optional<String> format, Optional<String> sheet, Consumer<String> messages) {
    this.format = format;
    this.sheet = sheet;
    this.messages = messages;
  }

  /** Returns options under which the content decides, and messages are dropped. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Names the format as {@code --from} does, such as {@code holmberg}. Reading checks the name. */
  public ReadOptions withFormat(String name) {
    return new ReadOptions(Optional.of(name), sheet, messages);
  }

  /** Chooses a workbook's sheet by its name, or else by its number from 1. */
  public ReadOptions withSheet(String name) {
    return new ReadOptions(format, Optional.of(name), messages);
  }

  /** Sets who is told which layout was read, and each warning, such as of a row left out. */
  public ReadOptions withMessages(Consumer<String> listener) {
    return new ReadOptions(format, sheet, Objects.requireNonNull(listener));
  }

  public Optional<String> format() {
    return format;
  }

  public Optional<String> sheet() {
    return sheet;
  }

  public Consumer<String> messages() {
    return messages;
  }
}
