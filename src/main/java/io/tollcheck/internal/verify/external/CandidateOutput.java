package io.tollcheck.internal.verify.external;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.models.ModelPricing;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.verify.external.CommandCandidate.Failure;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Completes what a candidate printed to a {@link Result}. Without a tolerance its own numbers are
 * passed on as they are, for the checker to judge. With one, they are held against the exact price
 * of its answer and then replaced by that.
 */
final class CandidateOutput {
  /** What sums of doubles may be off by, relative to the largest cost. */
  private static final Rational DOUBLE_NOISE = Rational.of(1, 100_000_000_000_000L);

  private final Problem problem;
  private final TollModel model;
  private final SolutionFile solution;
  private final Rational tolerance;
  private final Status status;
  private final Optional<Rational> claimedBound;

  CandidateOutput(
      Problem problem,
      TollModel model,
      SolutionFile solution,
      Rational tolerance,
      boolean heuristic) {
    this.model = model;
    this.problem = problem;
    this.solution = solution;
    this.tolerance = tolerance;
    Status claimed = solution.status().orElse(Status.OPTIMAL);
    status =
        heuristic && claimed != Status.UNKNOWN && claimed != Status.INFEASIBLE
            ? Status.FEASIBLE
            : claimed;
    claimedBound = solution.lowerBound().filter(bound -> !heuristic);
  }

  Result result() {
    if (status == Status.UNKNOWN || status == Status.INFEASIBLE) {
      if (solution.hasAnswer()) {
        throw new Failure("it says " + status + ", but also gives an answer");
      }
      return status == Status.INFEASIBLE
          ? Result.infeasible()
          : Result.unknown(solution.note().orElse("it says unknown"));
    }
    Answer answer =
        problem instanceof TollProblem tolls
            ? scheme(tolls)
            : solution.matching((MatchingProblem) problem).orElseThrow();
    // An invalid matching has no weight. The checker rejects it before it looks at any number.
    boolean adds = answer instanceof TollScheme || Checker.check(problem, answer).isEmpty();
    Rational value = adds ? Checker.value(problem, model, answer, Optional.empty()) : Rational.ZERO;
    if (tolerance.signum() > 0 && adds && isComplete(answer)) {
      return withinTolerance(answer, value).withBatchSizes(solution.batchSizes(model));
    }
    Rational claimed = solution.value().orElse(value);
    Rational bound = claimedBound.orElse(status.isProof() ? claimed : trivialBound());
    return Result.of(status, answer, claimed, bound).withBatchSizes(solution.batchSizes(model));
  }

  private TollScheme scheme(TollProblem tolls) {
    Optional<TollModel> other =
        solution.model(Optional.of(model)).filter(named -> !named.equals(model));
    if (other.isPresent()) {
      throw new Failure(
          "it solved the model %s, but was asked for %s".formatted(other.get(), model));
    }
    if (model.hasGoal() && solution.goal().filter(goal -> goal != tolls.goal()).isPresent()) {
      throw new Failure(
          "it solved the goal %s, but TOLLCHECK_GOAL is %s"
              .formatted(solution.goal().get(), tolls.goal()));
    }
    List<Integer> order = solution.order(tolls.game(), model);
    Optional<List<Toll>> own = solution.tolls(tolls.game());
    TollScheme given = new TollScheme(order, own.orElse(List.of()));
    boolean priceIt = own.isEmpty() || tolerance.signum() > 0;
    return priceIt && isComplete(given)
        ? ModelPricing.cheapest(tolls, model, order, solution.batchSizes(model))
        : given;
  }

  /** Names have been resolved, so an order of n different terminals is complete. */
  private boolean isComplete(Answer answer) {
    return !(answer instanceof TollScheme scheme)
        || (scheme.order().size() == problem.size()
            && scheme.order().stream().distinct().count() == problem.size());
  }

  private Rational trivialBound() {
    return CommandCandidate.trivialBound(problem);
  }

  private Result withinTolerance(Answer answer, Rational value) {
    Rational slack = value.abs().times(tolerance);
    Rational allowed = value.signum() == 0 ? allowedAroundZero() : slack;
    solution.value().ifPresent(own -> requireNear("its total", own, value, allowed));
    if (problem instanceof TollProblem tolls && answer instanceof TollScheme exact) {
      solution.tolls(tolls.game()).ifPresent(own -> compare(tolls.game(), own, exact, allowed));
    }
    Rational bound = claimedBound.orElse(status.isProof() ? value : trivialBound());
    if (status == Status.ROUNDED && isRoundedBound(bound, value)) {
      return Result.of(status, answer, value, bound.min(value.minus(slack)));
    }
    if (status.isProof() || bound.compareTo(value) > 0) {
      requireNear("its lower bound", bound, value, allowed);
    }
    return status.isProof()
        ? Result.of(Status.ROUNDED, answer, value, value.minus(slack))
        : Result.of(status, answer, value, bound.minus(allowed).max(trivialBound()));
  }

  /**
   * Relative to an exact 0, a total of 1e-17 is infinitely far off. So the noise of doubles passes
   * there, but never more than the tolerance itself, or huge costs would excuse any number.
   */
  private Rational allowedAroundZero() {
    return largestCost().times(DOUBLE_NOISE).min(tolerance);
  }

  /** Tells whether the status rounded allows a bound, which a finer tolerance cannot forbid. */
  private static boolean isRoundedBound(Rational bound, Rational value) {
    Rational gap = value.minus(bound);
    return gap.signum() >= 0 && gap.compareTo(value.abs().times(Checker.ROUNDED_WIDTH)) <= 0;
  }

  private void compare(Game game, List<Toll> own, TollScheme exact, Rational allowed) {
    Map<List<Integer>, Rational> given = byConnection(game, own);
    Map<List<Integer>, Rational> needed = byConnection(game, exact.tolls());
    needed.keySet().forEach(connection -> given.putIfAbsent(connection, Rational.ZERO));
    given.forEach(
        (connection, amount) ->
            requireNear(
                describe(game, connection),
                amount,
                needed.getOrDefault(connection, Rational.ZERO),
                allowed));
    requireNear("its sum of tolls", Rational.sum(given.values()), exact.total(), allowed);
  }

  private static Map<List<Integer>, Rational> byConnection(Game game, List<Toll> tolls) {
    Map<List<Integer>, Rational> amounts = new LinkedHashMap<>();
    for (Toll toll : tolls) {
      List<Integer> connection = List.of(toll.terminal(), toll.facility());
      if (!game.connects(toll.terminal(), toll.facility())) {
        throw new Failure(describe(game, connection) + " is on a connection that does not exist");
      }
      if (amounts.put(connection, toll.amount()) != null) {
        throw new Failure(describe(game, connection) + " is given twice");
      }
    }
    return amounts;
  }

  private static String describe(Game game, List<Integer> connection) {
    return "its toll for terminal \"%s\" at \"%s\""
        .formatted(game.terminalName(connection.get(0)), game.facilityName(connection.get(1)));
  }

  private static void requireNear(String what, Rational own, Rational exact, Rational allowed) {
    Rational error = own.minus(exact).abs();
    if (error.compareTo(allowed) > 0) {
      throw new Failure(
          Notation.line(
              "%s is %s, but its answer, priced exactly, gives %s: %s apart, beyond the tolerance",
              what, own, exact, error));
    }
  }

  /** Returns the largest number that the price of the answer is computed from. */
  private Rational largestCost() {
    List<Rational> costs = new ArrayList<>(List.of(Rational.ZERO));
    if (problem instanceof TollProblem tolls) {
      Game game = tolls.game();
      for (int t = 0; t < game.terminalCount(); t++) {
        // No toll exceeds the dearest price of the target, so dearer connections add no noise.
        costs.add(game.price(t, tolls.target().facilityOf(t), 1));
      }
    } else {
      MatchingProblem graph = (MatchingProblem) problem;
      List<Integer> positions = solution.matching(graph).orElseThrow().positions();
      List<MatchingProblem.Node> nodes = graph.nodes();
      IntStream.range(0, nodes.size())
          .mapToObj(a -> nodes.get(a).weights().getOrDefault(positions.get(a), Rational.ZERO))
          .forEach(weight -> costs.add(weight.abs()));
    }
    return Collections.max(costs);
  }
}
