package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.experiment.campaign.LineupSpec;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.verify.Certifier;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollModel;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say who is compared. */
public final class LineupOptions {
  private static final int FINEST_TOLERANCE_PLACES = 1000;

  @Option(
      names = "--method",
      split = ",",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description =
          "Compare these methods, each as a side of its own: ${COMPLETION-CANDIDATES}"
              + " (default: the combinatorial methods against the integer programs).")
  private @Nullable List<String> methods;

  @Option(
      names = "--candidate",
      paramLabel = "CMD",
      description =
          "Add your own program as a side. It reads the instance as JSON on stdin, finds the goal"
              + " in TOLLCHECK_GOAL and the model in TOLLCHECK_MODEL, and prints a solution.")
  private @Nullable String candidate;

  @Option(
      names = "--tolerance",
      paramLabel = "R",
      description =
          "Let the candidate's numbers be off by R relative, such as 1e-9. The verdict is then at"
              + " best agree-rounded.")
  private @Nullable BigDecimal tolerance;

  @Option(
      names = "--heuristic",
      description =
          "The candidate claims no optimum, and is no side: give the ratio of its toll to the"
              + " proved optimum.")
  private boolean heuristic;

  @Option(
      names = "--max-ratio",
      paramLabel = "R",
      description =
          "Test a heuristic's guarantee, such as 2 or 3/2: an instance above R disagrees. Implies"
              + " --heuristic.")
  private @Nullable String maxRatio;

  @Option(
      names = "--certify",
      description =
          "Also prove each toll optimum by a checked certificate, which --out keeps. It settles an instance that lacks only a proof from one of our own sides.")
  private boolean certify;

  @Mixin private ModelOptions modelOptions;

  public LineupSpec spec() {
    TollModel model = modelOptions.model();
    if (certify) {
      Certifier.requireApplies(model);
    }
    if (tolerance().signum() > 0
        && (model.kind() == TollModel.Kind.SUBSIDY || model.kind() == TollModel.Kind.UNIQUE)) {
      throw new InputException(
          "--tolerance does not apply to the model %s, whose cheapest tolls do not follow from an order. Leave it out, and print exact fractions."
              .formatted(model.kind()));
    }
    boolean isHeuristic = heuristic || maxRatio != null;
    if (isHeuristic && candidate == null) {
      throw new InputException(
          (heuristic ? "--heuristic" : "--max-ratio")
              + " applies to a candidate only. Add --candidate CMD.");
    }
    return new LineupSpec(
        methods(),
        candidate(),
        tolerance(),
        isHeuristic,
        maxRatio(),
        ModelFields.settings(model),
        certify);
  }

  private List<String> methods() {
    if (methods != null && methods.isEmpty()) {
      throw new InputException("--method names no method. Write, say, --method search,cp-sat.");
    }
    return methods == null ? List.of() : methods.stream().map(String::strip).toList();
  }

  private String candidate() {
    if (candidate != null && candidate.isBlank()) {
      throw new InputException(
          "--candidate is empty. Give a command, such as \"python3 mine.py\".");
    }
    return candidate == null ? "" : candidate;
  }

  private BigDecimal tolerance() {
    if (tolerance == null) {
      return BigDecimal.ZERO;
    }
    if (candidate == null) {
      throw new InputException("--tolerance applies to a candidate only. Add --candidate CMD.");
    }
    if (tolerance.signum() < 0
        || tolerance.compareTo(BigDecimal.ONE) >= 0
        || tolerance.scale() > FINEST_TOLERANCE_PLACES) {
      throw new InputException(
          "--tolerance is " + tolerance + ". Give a number from 0 to below 1, such as 1e-9.");
    }
    return tolerance.stripTrailingZeros();
  }

  private String maxRatio() {
    if (maxRatio == null) {
      return "";
    }
    String given = maxRatio;
    SourceLocation flag =
        why ->
            new InputException(
                "--max-ratio is %s. Give a number from 1 up, such as 2, 1.5 or 3/2."
                    .formatted(Messages.quote(given)));
    return NumberParser.parse(given, flag).toString();
  }
}
