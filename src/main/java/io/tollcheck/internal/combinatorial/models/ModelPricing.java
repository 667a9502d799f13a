package io.tollcheck.internal.combinatorial.models;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.Pricing;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Theorem 1 for each model: the cheapest tolls of a terminal, once it is known who has played.
 *
 * <p>The models differ in whom a terminal can count on at its target, and whom it has to reckon
 * with elsewhere. A connection <em>requires</em> the amount by which it undercuts the target at
 * those loads. {@code unique} is priced as {@code dominant}.
 */
public final class ModelPricing {
  private final TollProblem problem;
  private final TollModel model;
  private final Game game;
  private final int[] finalLoads;
  private final int[] certain;
  private final int[] possible;

  ModelPricing(TollProblem problem, TollModel model) {
    this.problem = problem;
    this.model = model;
    game = problem.game();
    finalLoads = game.loads(problem.target());
    certain = new int[game.facilityCount()];
    possible = new int[game.facilityCount()];
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      count(terminal, false, 1);
    }
  }

  /**
   * Returns the cheapest tolls for a full order, under a model that has one.
   *
   * @param batchSizes how {@code rounds} cuts the order; they add up to its length
   */
  public static Result fixedOrder(
      TollProblem problem, TollModel model, List<Integer> order, List<Integer> batchSizes) {
    List<List<Integer>> batches = new ArrayList<>();
    int played = 0;
    for (int size :
        model.kind() == Kind.ROUNDS ? batchSizes : Collections.nCopies(order.size(), 1)) {
      batches.add(order.subList(played, played + size));
      played += size;
    }
    ModelPricing pricing = new ModelPricing(problem, model);
    Result priced = pricing.priceBatches(batches, Optional.empty());
    return Result.of(
            Status.PRICED,
            priced.answer().orElseThrow(),
            priced.value().orElseThrow(),
            pricing.floorTotal())
        .withBatchSizes(priced.batchSizes());
  }

  /** Returns the tolls of a {@link #fixedOrder}, under plain tolls too. */
  public static TollScheme cheapest(
      TollProblem problem, TollModel model, List<Integer> order, List<Integer> batchSizes) {
    return model.isPlain()
        ? new Pricing(problem).scheme(order)
        : fixedOrder(problem, model, order, batchSizes).tollScheme().orElseThrow();
  }

  /** Returns the facilities at which the others have to reckon with a terminal. */
  int[] places(int terminal, boolean played) {
    int start = problem.start().facilityOf(terminal);
    int target = problem.target().facilityOf(terminal);
    return switch (model.kind()) {
      case TOLLS, SUBSIDY, ROUNDS -> new int[] {played ? target : start};
      case ROBUST -> start == target ? new int[] {start} : new int[] {start, target};
      case DOMINANT, UNIQUE -> played ? new int[] {target} : game.connections(terminal);
    };
  }

  private void count(int terminal, boolean played, int change) {
    int[] places = places(terminal, played);
    for (int facility : places) {
      possible[facility] += change;
      certain[facility] += places.length == 1 ? change : 0;
    }
  }

  /** Lets terminals play, or with a change of -1 takes that back. */
  private void play(List<Integer> terminals, int change) {
    for (int terminal : terminals) {
      count(terminal, false, -change);
      count(terminal, true, change);
    }
  }

  /** Returns the other users that a terminal meets before anyone has played, by connection. */
  int[] others(int terminal) {
    int target = problem.target().facilityOf(terminal);
    count(terminal, false, -1);
    int[] others =
        IntStream.of(game.connections(terminal))
            .map(facility -> facility == target ? certain[facility] : possible[facility])
            .toArray();
    count(terminal, false, 1);
    return others;
  }

  /** Returns by how much a facility undercuts a terminal's target; negative if it is dearer. */
  Rational requirement(int terminal, int facility, int othersAtTarget, int othersThere) {
    Rational need = undercut(terminal, facility, othersAtTarget, othersThere);
    return hasFloors() ? need.max(floor(terminal, facility)) : need;
  }

  private boolean hasFloors() {
    return problem.goal() == Goal.STABLE || !model.hasGoal();
  }

  private Rational floor(int terminal, int facility) {
    int atTarget = finalLoads[problem.target().facilityOf(terminal)] - 1;
    return undercut(terminal, facility, atTarget, finalLoads[facility]);
  }

  private Rational undercut(int terminal, int facility, int othersAtTarget, int othersThere) {
    return game.price(terminal, problem.target().facilityOf(terminal), othersAtTarget + 1)
        .minus(game.price(terminal, facility, othersThere + 1));
  }

  private List<Toll> requirements(int terminal) {
    int[] facilities = game.connections(terminal);
    int[] others = others(terminal);
    int own = Arrays.binarySearch(facilities, problem.target().facilityOf(terminal));
    return IntStream.range(0, facilities.length)
        .filter(i -> i != own)
        .mapToObj(
            i ->
                new Toll(
                    terminal,
                    facilities[i],
                    requirement(terminal, facilities[i], others[own], others[i])))
        .toList();
  }

  private List<Toll> floors(int terminal) {
    return IntStream.of(game.connections(terminal))
        .filter(facility -> hasFloors() && facility != problem.target().facilityOf(terminal))
        .mapToObj(facility -> new Toll(terminal, facility, floor(terminal, facility)))
        .toList();
  }

  /** Meets one terminal's requirements. The best subsidy is the ⌈rate⌉-th largest of them. */
  private List<Toll> meet(List<Toll> required) {
    List<Toll> positive = required.stream().filter(r -> r.amount().signum() > 0).toList();
    if (model.kind() != Kind.SUBSIDY || model.rate().compareTo(Rational.of(positive.size())) > 0) {
      return positive;
    }
    List<Rational> amounts =
        positive.stream().map(Toll::amount).sorted(Comparator.reverseOrder()).toList();
    Rational subsidy = amounts.get(model.rate().ceil().intValueExact() - 1);
    int terminal = positive.get(0).terminal();
    List<Toll> tolls = new ArrayList<>();
    tolls.add(new Toll(terminal, problem.target().facilityOf(terminal), subsidy.negate()));
    for (Toll toll : positive) {
      if (toll.amount().compareTo(subsidy) > 0) {
        tolls.add(new Toll(terminal, toll.facility(), toll.amount().minus(subsidy)));
      }
    }
    return tolls;
  }

  private Rational cost(List<Toll> tolls) {
    return Rational.sum(
        tolls.stream()
            .map(Toll::amount)
            .map(amount -> amount.signum() < 0 ? amount.negate().times(model.rate()) : amount)
            .toList());
  }

  /** Tells whether a terminal pays no more than its floors by going first. */
  boolean isCheapestFirst(int terminal) {
    return cost(meet(requirements(terminal))).equals(cost(meet(floors(terminal))));
  }

  /** Returns what every answer pays for the target to be an equilibrium. */
  Rational floorTotal() {
    return cost(
        IntStream.range(0, problem.size()).boxed().flatMap(t -> meet(floors(t)).stream()).toList());
  }

  /** Returns the cheapest answer with this order, one terminal at a time. */
  Result price(List<Integer> order, Optional<String> limit) {
    return priceBatches(order.stream().map(List::of).toList(), limit);
  }

  /**
   * Returns the cheapest answer with these batches.
   *
   * @param limit what kept the batches from being proved optimal, if anything
   */
  Result priceBatches(List<List<Integer>> batches, Optional<String> limit) {
    List<Integer> order = batches.stream().flatMap(List::stream).toList();
    List<List<Toll>> required = new ArrayList<>();
    for (List<Integer> batch : batches) {
      batch.forEach(terminal -> required.add(requirements(terminal)));
      play(batch, 1);
    }
    play(order, -1);
    List<Toll> tolls = required.stream().flatMap(own -> meet(own).stream()).toList();
    Rational value = cost(tolls);
    TollScheme scheme =
        new TollScheme(order, model.kind() == Kind.UNIQUE ? witness(required) : tolls);
    Result result =
        limit
            .map(reason -> Result.stopped(scheme, value, floorTotal(), reason))
            .orElseGet(() -> Result.optimal(scheme, value));
    return model.kind() == Kind.ROUNDS
        ? result.withBatchSizes(batches.stream().map(List::size).filter(size -> size > 0).toList())
        : result;
  }

  /** Breaks every tie in favour of the target. */
  private List<Toll> witness(List<List<Toll>> required) {
    Rational margin = RivalBranching.margin(game);
    return required.stream()
        .flatMap(List::stream)
        .filter(toll -> toll.amount().signum() >= 0)
        .map(toll -> new Toll(toll.terminal(), toll.facility(), toll.amount().plus(margin)))
        .toList();
  }
}
