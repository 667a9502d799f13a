package io.tollcheck.internal.experiment.probe;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.result.Limits;
import java.util.Locale;
import java.util.function.Consumer;

/** The experiments. What one finds depends on its seed alone, unless a limit is reached. */
public enum Probe {
  CLAIMS(
      "The paper's claims, as printed and as corrected",
      "Each statement is tried on the cases named beside it. \"Holds\" means that none of them"
          + " contradicts it, which is no proof. The errata are expected to fail, and so is Lemma 2"
          + " without either of its assumptions."),
  HARDNESS(
      "The hardness reductions, against brute force",
      "Each source problem is solved twice: by trying every order or assignment, and through its"
          + " reduction and a solver. This checks the constructions on small cases. The proofs are"
          + " in docs/hardness.md, and have not been peer reviewed."),
  MODELS(
      "The theorems about the other models",
      "Subsidies, batches, robust tolls, dominant orders and unique equilibria are defined in docs/models.md, which has not been peer reviewed. Its theorems have to hold on every case. The last five statements are tempting but false, and each comes with its counterexample."),
  SCALING(
      "The effort of the search, and the structure of three facilities",
      "Three facilities are NP-hard (docs/hardness.md). This probe shows how much of that"
          + " random instances meet, and why the sorting that solves two facilities fails for three."
          + " A counterexample rules out one kind of algorithm, and growing effort describes one"
          + " solver on one family. A group is the movers that share a start and a target; Δ is"
          + " a mover's connection cost to its target less that to its start, and Δ3 less that to"
          + " the third facility.");

  private final String title;
  private final String summary;

  Probe(String title, String summary) {
    this.title = title;
    this.summary = summary;
  }

  /**
   * Runs the experiment, or as much of it as comes before a cancellation.
   *
   * @param effort the factor on the usual numbers of random trials
   * @param progress hears the name of each step as it begins
   */
  public ProbeRecord run(long seed, Rational effort, Limits limits, Consumer<String> progress) {
    TrialRunner trials = new TrialRunner(seed, effort, limits, progress);
    switch (this) {
      case CLAIMS -> {
        new GameClaims(trials).run();
        new PricingClaims(trials).run();
        new OrderClaims(trials).run();
        new MatchingClaims(trials).run();
      }
      case HARDNESS -> new HardnessProbe(trials).run();
      case MODELS -> new ModelProbe(trials).run();
      case SCALING -> {
        new EffortProbe(trials, EffortProbe.SIZES).run();
        new StructureProbe(trials).run();
      }
    }
    return trials.close(toString(), title, summary);
  }

  /** Returns the word that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
