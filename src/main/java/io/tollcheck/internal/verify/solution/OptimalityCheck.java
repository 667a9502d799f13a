package io.tollcheck.internal.verify.solution;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.util.Optional;

/**
 * Whether a valid answer is the least, as solving its instance shows.
 *
 * @param value the total toll or the weight of the answer
 * @param run the solver's own result, for which the answer was no hint
 */
public record OptimalityCheck(Rational value, Run run) {
  /** Throws {@link IllegalStateException} if the answer refutes the solver. */
  public OptimalityCheck {
    if (run.result().status() == Status.INFEASIBLE
        || run.result().lowerBound().filter(bound -> bound.compareTo(value) > 0).isPresent()) {
      throw new IllegalStateException(
          "%s claims %s, but there is a valid answer of %s"
              .formatted(run.method(), run.result(), value));
    }
  }

  public static OptimalityCheck of(Instance instance, Rational value, Limits limits) {
    return new OptimalityCheck(
        value,
        SolverRunner.solve(instance.problem(), instance.model(), SolverRegistry.AUTO, limits));
  }

  /** Returns nothing if there is neither a cheaper answer nor an exact proof that none exists. */
  public Optional<Boolean> isOptimal() {
    if (run.result().value().filter(own -> own.compareTo(value) < 0).isPresent()) {
      return Optional.of(false);
    }
    return run.result().lowerBound().filter(value::equals).map(reached -> true);
  }

  /** Returns the optimum, if the bound reaches either answer. */
  public Optional<Rational> optimum() {
    return run.result()
        .value()
        .map(value::min)
        .filter(run.result().lowerBound().orElse(value)::equals);
  }
}
