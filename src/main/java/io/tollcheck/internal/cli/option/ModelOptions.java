package io.tollcheck.internal.cli.option;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the model. */
public final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = {
        "tolls (default): the Minimum Toll Problem.",
        "subsidy: tolls may be negative.",
        "rounds: the terminals move in batches.",
        "robust: the tolls work in every order.",
        "dominant: one order works from every start.",
        "unique: the target is the only equilibrium."
      })
  private @Nullable Kind kind;

  @Option(
      names = "--rate",
      paramLabel = "R",
      description = "For subsidy: what a subsidy of 1 costs, such as 2 or 3/2 (default: 1).")
  private @Nullable String rate;

  @Option(names = "--rounds", paramLabel = "K", description = "For rounds: the most batches.")
  private @Nullable Integer rounds;

  public TollModel model() {
    return given().orElse(TollModel.TOLLS);
  }

  /** Returns the model, if the command line names one. */
  public Optional<TollModel> given() {
    if (rate != null && kind != Kind.SUBSIDY) {
      throw new InputException("--rate applies to subsidies only. Use it with --model subsidy.");
    }
    if (rounds != null && kind != Kind.ROUNDS) {
      throw new InputException("--rounds applies to batches only. Use it with --model rounds.");
    }
    return Optional.ofNullable(kind)
        .map(
            chosen ->
                switch (chosen) {
                  case TOLLS -> TollModel.TOLLS;
                  case SUBSIDY -> TollModel.subsidy(rate == null ? Rational.ONE : rate(rate));
                  case ROUNDS -> TollModel.rounds(rounds());
                  case ROBUST -> TollModel.ROBUST;
                  case DOMINANT -> TollModel.DOMINANT;
                  case UNIQUE -> TollModel.UNIQUE;
                });
  }

  private static Rational rate(String text) {
    SourceLocation flag =
        why ->
            new InputException(
                "--rate is %s. Give a number above 0, such as 2, 0.5 or 3/2."
                    .formatted(Messages.quote(text)));
    Rational rate = NumberParser.parse(text, flag);
    if (rate.signum() <= 0) {
      throw flag.error("");
    }
    return rate;
  }

  private int rounds() {
    if (rounds == null || rounds < 1) {
      throw new InputException(
          "--model rounds needs the most batches, from 1 up. Give, say, --rounds 2.");
    }
    return rounds;
  }
}
