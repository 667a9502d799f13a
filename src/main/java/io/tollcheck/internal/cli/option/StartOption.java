package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.analysis.StartEquilibrium;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flag that chooses the start. */
public final class StartOption {
  @Option(
      names = "--start",
      paramLabel = "START",
      converter = Word.class,
      description =
          "worst-equilibrium or best-equilibrium: start from the profile that analyze finds, also"
              + " if the file gives a start.")
  private @Nullable StartEquilibrium start;

  public Optional<StartEquilibrium> start() {
    return Optional.ofNullable(start);
  }

  /** Picocli's own message would list the names of the constants too. */
  static final class Word implements ITypeConverter<StartEquilibrium> {
    @Override
    public StartEquilibrium convert(String text) {
      return Arrays.stream(StartEquilibrium.values())
          .filter(start -> start.toString().equalsIgnoreCase(text))
          .findAny()
          .orElseThrow(
              () -> new TypeConversionException("give worst-equilibrium or best-equilibrium."));
    }
  }
}
