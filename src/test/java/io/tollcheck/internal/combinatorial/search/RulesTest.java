package io.tollcheck.internal.combinatorial.search;

import static io.tollcheck.internal.combinatorial.search.Workbench.ANY;
import static io.tollcheck.internal.combinatorial.search.Workbench.NO_THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.branch.ArcDisjunction;
import io.tollcheck.internal.combinatorial.search.branch.IterativeDualRefinement;
import io.tollcheck.internal.combinatorial.search.branch.ShorRAlgorithm;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.pairwise.ArcBranching;
import io.tollcheck.internal.combinatorial.search.pairwise.CyclePacking;
import io.tollcheck.internal.combinatorial.search.pairwise.CycleSearch;
import io.tollcheck.internal.combinatorial.search.pairwise.LinearOrderingModel;
import io.tollcheck.internal.combinatorial.search.presolve.BoundTightening;
import io.tollcheck.internal.combinatorial.search.presolve.Decomposition;
import io.tollcheck.internal.combinatorial.search.proof.ExactPath;
import io.tollcheck.internal.combinatorial.search.proof.InterchangeDominance;
import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.CountDisjunction;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.LagrangianRelaxation;
import io.tollcheck.internal.combinatorial.search.relaxation.RestrictedStateSpace;
import io.tollcheck.internal.combinatorial.search.relaxation.StateAggregation;
import io.tollcheck.internal.combinatorial.search.relaxation.StateSpaceRegion;
import io.tollcheck.internal.combinatorial.search.relaxation.StateSpaceRelaxation;
import io.tollcheck.internal.combinatorial.search.relaxation.TurnCostBound;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

/** Each rule alone against {@code subset-dp}, with a count that shows that the rule did act. */
class RulesTest {
  private static final int COUNT = 160 * TiedProblems.EFFORT;
  private static final SearchParameters NO_HELP =
      new SearchParameters(false, 0, Long.MAX_VALUE, ANY, 0, Double.POSITIVE_INFINITY);

  private static List<Workbench> benches(long seed, int terminals) {
    return Workbench.of(TiedProblems.sample(seed, COUNT, terminals), NO_HELP);
  }

  @Test
  void tighteningKeepsTheOptimum() {
    for (Workbench bench : benches(1, 8)) {
      DecisionDiagram all = bench.orders(LagrangianRelaxation.none(bench.costs()), false);
      assertThat(bench.cheapest(all)).as("%s", bench.problem()).isEqualTo(bench.optimum());
    }
  }

  @Test
  void roundingStaysWithinItsError() {
    Random random = new Random(2);
    int rounded = 0;
    for (Workbench bench : benches(2, 10)) {
      FixedPointCosts costs = bench.costs();
      int[] order = shuffled(costs, random);
      long cost = new Loads(costs).cost(order);
      assertThat(bench.cost(order))
          .isBetween(costs.unscaled(cost - costs.error), costs.unscaled(cost + costs.error));
      assertThat(cost).isLessThanOrEqualTo(costs.ceiling + costs.error);
      rounded += costs.error > 0 ? 1 : 0;
    }
    assertThat(rounded).isGreaterThan(COUNT / 4);
  }

  @Test
  void partsAddUpToTheOptimum() {
    int cut = 0;
    for (TollProblem problem : TiedProblems.sample(3, 2 * COUNT, 8)) {
      Decomposition parts =
          Decomposition.of(Subproblem.of(problem, Deadline.NEVER), Deadline.NEVER);
      List<Rational> optima = new ArrayList<>(List.of(parts.base()));
      for (Subproblem part : parts.parts().stream().filter(part -> !part.isSettled()).toList()) {
        FixedPointCosts costs = new FixedPointCosts(part);
        ProofContext proof =
            new ProofContext(costs, new Incumbent(costs), NO_HELP, new LongAdder(), Deadline.NEVER);
        Workbench bench = new Workbench(problem, proof, Rational.ZERO);
        optima.add(bench.cheapest(bench.orders(LagrangianRelaxation.none(costs), false)));
      }
      assertThat(Rational.sum(optima)).as("%s", problem).isEqualTo(TiedProblems.optimum(problem));
      cut += parts.parts().size() > 1 ? 1 : 0;
    }
    assertThat(cut).isGreaterThan(COUNT / 2);
  }

  @Test
  void freeTurnsSpareAnOptimalOrder() {
    int fewer = 0;
    for (Workbench bench : benches(4, 9)) {
      DecisionDiagram orders = bench.orders(LagrangianRelaxation.none(bench.costs()), true);
      assertThat(bench.cheapest(orders)).as("%s", bench.problem()).isEqualTo(bench.optimum());
      fewer += orders.nodes < 1 << bench.costs().size ? 1 : 0;
    }
    assertThat(fewer).isGreaterThan(COUNT / 4);
  }

  @Test
  void tradesSpareAnOptimalOrderThatFreeTurnsSpareToo() {
    int fewer = 0;
    for (Workbench bench : benches(5, 10)) {
      DecisionDiagram graph = bench.counts();
      int arcs = graph.arcs();
      for (int before = ANY; graph.arcs() < before; ) {
        before = graph.arcs();
        graph.prune(
            InterchangeDominance.dominated(graph, bench.proof(), 1 + arcs % 2, Long.MAX_VALUE),
            NO_THRESHOLD);
      }
      assertThat(graph.isEmpty()).as("%s", bench.problem()).isFalse();
      assertThat(bench.cheapest(bench.orders(graph, true)))
          .as("%s", bench.problem())
          .isEqualTo(bench.optimum());
      fewer += graph.arcs() < arcs ? 1 : 0;
    }
    assertThat(fewer).isGreaterThan(COUNT / 4);
  }

  @Test
  void noTurnCostsLessThanItsBestCase() {
    Random random = new Random(6);
    int below = 0;
    for (Workbench bench : benches(6, 12)) {
      FixedPointCosts costs = bench.costs();
      int[] order = shuffled(costs, random);
      for (int nodes : new int[] {1, 4, 12, 40, 150, 1 << 12}) {
        StateAggregation aggregation =
            StateAggregation.within(nodes, costs, shuffled(costs, random));
        assertThat(aggregation.nodes()).isLessThanOrEqualTo(nodes);
        TurnCostBound best = new TurnCostBound(costs, aggregation);
        Loads loads = new Loads(costs);
        boolean finest = aggregation.nodes() == StateAggregation.finest(costs).nodes();
        for (int player : order) {
          long cost = loads.cost(player);
          assertThat(best.cost(player)).isBetween(finest ? cost : 0, cost);
          below += best.cost(player) < cost ? 1 : 0;
          int team = aggregation.teamOf()[player];
          best.setCount(team, Math.min(aggregation.caps[team], best.count(team) + 1));
          loads.play(player);
        }
      }
    }
    assertThat(below).isGreaterThan(COUNT);
  }

  @Test
  void everyLatticeBoundsTheOptimumAtTunedMultipliers() {
    int positiveThoughCapped = 0;
    for (Workbench bench : benches(7, 10)) {
      ProofContext proof = bench.proof();
      for (int nodes : new int[] {3, 12, 60, 1 << 10}) {
        StateAggregation aggregation =
            StateAggregation.within(nodes, bench.costs(), proof.incumbent.order());
        StateSpaceRelaxation lattice = new StateSpaceRelaxation(bench.costs(), aggregation);
        lattice.fill(
            new long[bench.costs().size], StateSpaceRegion.ALL, 1, proof.states, Deadline.NEVER);
        RestrictedStateSpace core = new RestrictedStateSpace(lattice);
        core.widen(ANY, Deadline.NEVER);
        ShorRAlgorithm ascent =
            new ShorRAlgorithm(
                proof,
                core.zoom(StateSpaceRegion.ALL, lattice.multipliers(), Deadline.NEVER),
                proof.incumbent.cost());
        ascent.climb(30);
        lattice.fill(
            aggregation.levelled(ascent.best()),
            StateSpaceRegion.ALL,
            1,
            proof.states,
            Deadline.NEVER);
        Rational bound = bench.rigorous(lattice.toGo(0));
        assertThat(bound).as("%s", bench.problem()).isLessThanOrEqualTo(bench.optimum());
        positiveThoughCapped += !aggregation.isComplete() && bound.signum() > 0 ? 1 : 0;
      }
    }
    assertThat(positiveThoughCapped).isGreaterThan(COUNT / 8);
  }

  @Test
  void threadsFillALatticeAsOneDoes() {
    TollProblem problem = TiedProblems.of(new Random(8), 19, 19, 200, 0.4);
    Subproblem whole = Subproblem.of(problem, Deadline.NEVER);
    FixedPointCosts costs =
        new FixedPointCosts(
            BoundTightening.of(whole.players(), whole.facilities()::get, Deadline.NEVER));
    long[] multipliers = new Random(8).longs(costs.size, 0, costs.ceiling >> 8).toArray();
    StateSpaceRelaxation alone = new StateSpaceRelaxation(costs, StateAggregation.finest(costs));
    StateSpaceRelaxation together = new StateSpaceRelaxation(costs, StateAggregation.finest(costs));
    alone.fill(multipliers, StateSpaceRegion.ALL, 1, new LongAdder(), Deadline.NEVER);
    together.fill(multipliers, StateSpaceRegion.ALL, 3, new LongAdder(), Deadline.NEVER);
    assertThat(alone.nodes()).isGreaterThan(1 << 16);
    assertThat(IntStream.range(0, alone.nodes()).filter(n -> alone.toGo(n) != together.toGo(n)))
        .isEmpty();
  }

  @Test
  void theMagnifierSettlesOnlyWhatHoldsNoCheaperOrder() {
    int settled = 0;
    for (Workbench bench : benches(9, 8)) {
      ProofContext proof = bench.proof();
      // The best order in fixed point, which near-ties make the wrong one.
      DecisionDiagram orders = bench.orders(LagrangianRelaxation.none(bench.costs()), false);
      proof.challenge(orders.shortestPath());
      if (IterativeDualRefinement.settles(proof, bench.counts())) {
        proof.conclude();
        assertThat(bench.cost(proof.incumbent.order()))
            .as("%s", bench.problem())
            .isEqualTo(bench.optimum());
        settled += bench.costs().error > 0 ? 1 : 0;
      }
    }
    assertThat(settled).isGreaterThan(COUNT / 8);
  }

  @Test
  void aSplitLosesNoOrder() {
    Random random = new Random(10);
    for (Workbench bench : benches(10, 8)) {
      List<int[]> paths = List.of(shuffled(bench.costs(), random), shuffled(bench.costs(), random));
      for (List<int[]> seen : List.of(paths, paths.subList(0, 1))) {
        DecisionDiagram whole = bench.counts();
        ArcDisjunction split = ArcDisjunction.of(whole, seen).orElseThrow();
        List<Rational> optima = new ArrayList<>();
        for (BitSet without : List.of(split.notInOne(), split.notInOther())) {
          DecisionDiagram half = new DecisionDiagram(whole);
          half.prune(without, NO_THRESHOLD);
          DecisionDiagram orders = half.isEmpty() ? half : bench.orders(half, false);
          if (!orders.isEmpty()) {
            optima.add(bench.cheapest(orders));
          }
        }
        assertThat(optima).as("%s", bench.problem()).contains(bench.optimum());
      }
    }
  }

  @Test
  void eachOrderStaysInExactlyOneHalfOfARegion() {
    Random random = new Random(13);
    for (Workbench bench : benches(13, 10)) {
      FixedPointCosts costs = bench.costs();
      int[] order = shuffled(costs, random);
      StateSpaceRegion region = StateSpaceRegion.ALL;
      for (int depth = 0; depth < 3; depth++) {
        int layer = random.nextInt(costs.size);
        CountDisjunction cut =
            new CountDisjunction(
                layer,
                random.ints(2, 0, costs.groups.length).distinct().boxed().toList(),
                random.nextInt(layer / 2 + 1));
        List<StateSpaceRegion> holding =
            region.halves(cut).stream().filter(half -> holds(half, order, costs)).toList();
        assertThat(holding).hasSize(1);
        region = holding.get(0);
      }
    }
  }

  private static boolean holds(StateSpaceRegion region, int[] order, FixedPointCosts costs) {
    TurnCostBound view = new TurnCostBound(costs, StateAggregation.finest(costs));
    boolean admitted = region.admits(view);
    for (int player : order) {
      view.setCount(costs.groupOf[player], view.count(costs.groupOf[player]) + 1);
      admitted &= region.admits(view);
    }
    return admitted;
  }

  @Test
  void aPackingOfCyclesKeepsAnOptimalOrderAtItsCost() {
    int raised = 0;
    for (Workbench bench : Workbench.of(TiedProblems.pairwise(11, COUNT / 2, 9), NO_HELP)) {
      FixedPointCosts costs = bench.costs();
      LinearOrderingModel preferences = LinearOrderingModel.of(costs).orElseThrow();
      CyclePacking packing = new CycleSearch(bench.proof(), preferences).best(3);
      assertThat(bench.rigorous(packing.toGo(0))).isLessThanOrEqualTo(bench.optimum());
      raised += packing.toGo(0) > preferences.constant ? 1 : 0;
      DecisionDiagram all = bench.orders(LagrangianRelaxation.none(costs), false);
      DecisionDiagram kept = bench.orders(packing, false);
      assertThat(kept.arcs()).isLessThan(all.arcs());
      assertThat(bench.cheapest(kept)).isEqualTo(bench.optimum());
      int[] order = ExactPath.cheapest(all, bench.proof().exact, Deadline.NEVER);
      Loads loads = new Loads(costs);
      long[] total = {0};
      int[] node = {0};
      for (int next : order) {
        packing.turns(
            node[0],
            loads,
            (player, cost, head) -> {
              assertThat(cost).isNotNegative();
              total[0] += player == next ? cost : 0;
              node[0] = head;
            });
        loads.play(next);
      }
      assertThat(total[0]).isEqualTo(new Loads(costs).cost(order));
    }
    assertThat(raised).isGreaterThan(COUNT / 4);
  }

  @Test
  void branchingOnArcsFindsTheOptimum() {
    int exact = 0;
    for (Workbench bench : Workbench.of(TiedProblems.pairwise(12, COUNT, 14), NO_HELP)) {
      if (bench.costs().error == 0) {
        LinearOrderingModel preferences = LinearOrderingModel.of(bench.costs()).orElseThrow();
        ProofContext proof = bench.proof();
        new ArcBranching(proof, preferences, new CycleSearch(proof, preferences)).run();
        assertThat(bench.cost(proof.incumbent.order())).isEqualTo(bench.optimum());
        exact++;
      }
    }
    assertThat(exact).isGreaterThan(COUNT / 4);
  }

  private static int[] shuffled(FixedPointCosts costs, Random random) {
    int[] order = IntStream.range(0, costs.size).toArray();
    ArrayUtils.shuffle(order, random);
    return order;
  }
}
