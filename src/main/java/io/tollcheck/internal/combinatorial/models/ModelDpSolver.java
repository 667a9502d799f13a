package io.tollcheck.internal.combinatorial.models;

import io.tollcheck.internal.combinatorial.Orders;
import io.tollcheck.internal.combinatorial.exhaustive.SubsetTable;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * {@code subsidy}, {@code dominant} and {@code rounds} as shortest paths over sets of terminals. It
 * refuses nothing: where its table does not fit, it prices a plausible answer and says so.
 */
public final class ModelDpSolver implements Solver<TollProblem> {
  private static final int MOST_PLAYERS = 30;

  private final TollModel model;

  public ModelDpSolver(TollModel model) {
    this.model = model;
  }

  @Override
  public String name() {
    return "subset-dp";
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    ModelPricing pricing = new ModelPricing(problem, model);
    List<Integer> first = new ArrayList<>();
    List<Integer> players = new ArrayList<>();
    List<Integer> last = new ArrayList<>();
    for (int terminal : Orders.plausible(problem)) {
      // A terminal whose turn changes nothing for the others can take the turn that suits it best.
      boolean inert =
          Arrays.equals(pricing.places(terminal, false), pricing.places(terminal, true));
      if (inert && pricing.isCheapestFirst(terminal)) {
        first.add(terminal);
      } else if (inert && model.kind() == Kind.SUBSIDY && problem.goal() == Goal.STABLE) {
        last.add(terminal);
      } else {
        players.add(terminal);
      }
    }
    Optional<String> limit =
        Optional.of(
            "%s limit reached: it needs a table of all 2^%d sets of the terminals whose turn matters"
                .formatted(players.size() > MOST_PLAYERS ? "size" : "memory", players.size()));
    if (players.size() <= MOST_PLAYERS) {
      ModelTurnCosts costs = new ModelTurnCosts(problem, model, players);
      // Under some collectors one array has to fit the old generation, two thirds of the heap.
      long usable = budget.limits().memoryBytes() / 5 * 3;
      if (model.kind() == Kind.ROUNDS && BatchTable.bytes(costs, model.maxRounds()) <= usable) {
        BatchTable table = new BatchTable(costs, budget);
        List<List<Integer>> batches = new ArrayList<>();
        for (int set : table.cheapestBatches(model.maxRounds())) {
          List<Integer> batch = new ArrayList<>(batches.isEmpty() ? first : List.of());
          BitSet.valueOf(new long[] {set}).stream().mapToObj(players::get).forEach(batch::add);
          batches.add(batch.stream().sorted().toList());
        }
        return pricing.priceBatches(
            batches, table.hasExpired() ? Optional.of(budget.stopReason()) : Optional.empty());
      }
      if (model.kind() != Kind.ROUNDS && SubsetTable.bytes(costs) <= usable) {
        Optional<List<Integer>> best = new SubsetTable(costs, budget).cheapestOrder();
        best.ifPresent(
            order -> Collections.copy(players, order.stream().map(players::get).toList()));
        limit = best.isPresent() ? Optional.empty() : Optional.of(budget.stopReason());
      }
    }
    List<Integer> order = Stream.of(first, players, last).flatMap(List::stream).toList();
    return model.kind() == Kind.ROUNDS
        ? pricing.priceBatches(evenBatches(order), limit)
        : pricing.price(order, limit);
  }

  private List<List<Integer>> evenBatches(List<Integer> order) {
    int size = (order.size() - 1) / model.maxRounds() + 1;
    return IntStream.iterate(0, from -> from < order.size(), from -> from + size)
        .mapToObj(from -> order.subList(from, Math.min(order.size(), from + size)))
        .toList();
  }
}
