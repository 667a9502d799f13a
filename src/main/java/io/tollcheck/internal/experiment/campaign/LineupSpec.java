package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.verify.Certifier;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.external.CommandCandidate;
import io.tollcheck.problem.TollModel;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A {@link Lineup} as a command line gives it, in plain values that can be stored and sent.
 *
 * @param methods those that were named; none for the standard lineup
 * @param candidate the command of a user's program; empty if there is none
 * @param maxRatio a heuristic's guarantee as an exact fraction; empty if there is none
 * @param modelSettings as {@link ModelFields#settings} gives them
 */
public record LineupSpec(
    List<String> methods,
    String candidate,
    BigDecimal tolerance,
    boolean heuristic,
    String maxRatio,
    Map<String, String> modelSettings,
    boolean certify)
    implements Serializable {
  /** The value of a setting whose flag takes none. */
  static final String ON = "true";

  public TollModel model() {
    return ModelFields.of(modelSettings);
  }

  public Lineup lineup() {
    Lineup lineup = Lineup.of(methods).withModel(model());
    if (!candidate.isEmpty()) {
      Rational relative = Rational.of(tolerance);
      lineup =
          lineup.withCandidate(
              new CommandCandidate(candidate, model(), relative, heuristic), relative);
    }
    if (heuristic) {
      lineup =
          lineup.withHeuristic(
              Optional.of(maxRatio).filter(text -> !text.isEmpty()).map(Rational::parse));
    }
    return (certify ? lineup.withCertifier(Certifier.SEARCH) : lineup).requireTwoSides();
  }

  /** Returns its fields of {@code campaign.json}. A setting that is not in use is empty. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>(modelSettings);
    settings.put("method", String.join(",", methods));
    settings.put("candidate", candidate);
    settings.put("tolerance", tolerance.signum() == 0 ? "" : tolerance.toString());
    settings.put("heuristic", heuristic ? ON : "");
    settings.put("maxRatio", maxRatio);
    settings.put("certify", certify ? ON : "");
    return settings;
  }
}
