package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.analysis.StartEquilibrium;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that chooses the start. */
public final class StartOption {
  @Option(
      names = "--start",
      paramLabel = "START",
      description =
          "worst-equilibrium or best-equilibrium: start from the profile that analyze finds, also"
              + " if the file gives a start.")
  private @Nullable StartEquilibrium start;

  public Optional<StartEquilibrium> start() {
    return Optional.ofNullable(start);
  }
}
