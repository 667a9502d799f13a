package io.tollcheck.internal.combinatorial;

import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Theorem 1 as a method: the cheapest tolls for one order, which proves nothing about others. */
public final class FixedOrderSolver implements Solver<TollProblem> {
  public static final String NAME = "fixed-order";

  private final List<Integer> order;

  public FixedOrderSolver(List<Integer> order) {
    this.order = List.copyOf(order);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<String> refusal(TollProblem problem, Limits limits) {
    List<Integer> everyone = IntStream.range(0, problem.size()).boxed().toList();
    return order.stream().sorted().toList().equals(everyone)
        ? Optional.empty()
        : Optional.of("the order must hold each of the " + problem.size() + " terminals once");
  }

  @Override
  public Result solve(TollProblem problem, Budget budget) {
    Pricing pricing = new Pricing(problem);
    TollScheme scheme = pricing.scheme(order);
    return Result.of(Status.PRICED, scheme, scheme.total(), pricing.floorTotal());
  }
}
