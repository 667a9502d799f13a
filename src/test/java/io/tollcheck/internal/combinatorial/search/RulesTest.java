package io.tollcheck.internal.combinatorial.search;

import static io.tollcheck.internal.combinatorial.search.Workbench.NO_THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.dual.IterativeDualRefinement;
import io.tollcheck.internal.combinatorial.search.dual.LagrangianDualSolver;
import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.pairwise.ArcBranching;
import io.tollcheck.internal.combinatorial.search.pairwise.CyclePacking;
import io.tollcheck.internal.combinatorial.search.pairwise.CycleSearch;
import io.tollcheck.internal.combinatorial.search.pairwise.LinearOrderingModel;
import io.tollcheck.internal.combinatorial.search.pairwise.SubsetSearch;
import io.tollcheck.internal.combinatorial.search.presolve.Decomposition;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Precedence;
import io.tollcheck.internal.combinatorial.search.proof.ProofTree;
import io.tollcheck.internal.combinatorial.search.relaxation.CountRefinement;
import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.InterchangeDominance;
import io.tollcheck.internal.combinatorial.search.relaxation.TurnCostBound;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

/** Each rule alone against {@code subset-dp}, with a count that shows that the rule did act. */
class RulesTest {
  private static final int COUNT = 160 * TiedProblems.EFFORT;
  private static final SearchParameters NO_HELP =
      new SearchParameters(false, true, true, true, 0, 150, 1e9, 1000);

  private static List<Workbench> benches(long seed, int terminals) {
    return Workbench.of(TiedProblems.sample(seed, COUNT, terminals), NO_HELP);
  }

  @Test
  void tighteningKeepsTheOptimum() {
    for (Workbench bench : benches(1, 8)) {
      assertThat(bench.cheapest(bench.coarsest()))
          .as("%s", bench.problem())
          .contains(bench.optimum());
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
        optima.add(bench.cheapest(bench.coarsest()).orElseThrow());
      }
      assertThat(Rational.sum(optima)).as("%s", problem).isEqualTo(TiedProblems.optimum(problem));
      cut += parts.parts().size() > 1 ? 1 : 0;
    }
    assertThat(cut).isGreaterThan(COUNT / 2);
  }

  @Test
  void everyOrderIsAWalkAfterAnyCountsAndNoTurnCostsLessThanItsBox() {
    Random random = new Random(6);
    int below = 0;
    for (Workbench bench : benches(6, 12)) {
      for (boolean finest : List.of(false, false, false, true)) {
        DecisionDiagram diagram = finest ? bench.finest() : bench.anyDiagram(random);
        TurnCostBound box = new TurnCostBound(diagram.counters);
        Loads loads = new Loads(bench.costs());
        int node = 0;
        for (int player : shuffled(bench.costs(), random)) {
          long cost = loads.cost(player);
          box.moveTo(diagram.boxes, node * diagram.width);
          assertThat(box.cost(player)).isBetween(finest ? cost : 0, cost);
          below += box.cost(player) < cost ? 1 : 0;
          node = diagram.next(node, player);
          assertThat(node).as("%s", bench.problem()).isNotNegative();
          loads.play(player);
        }
        assertThat(diagram.isEnd(node)).isTrue();
      }
    }
    assertThat(below).isGreaterThan(COUNT / 2);
  }

  @Test
  void reducedCostsNeverRaiseTheCostOfAnOrder() {
    Random random = new Random(12);
    int raised = 0;
    for (Workbench bench : benches(12, 12)) {
      DecisionDiagram coarsest =
          DecisionDiagram.of(bench.coarsest().counters.reduced(1, Deadline.NEVER));
      long base = coarsest.bound();
      DecisionDiagram diagram = Workbench.counted(coarsest, random);
      TurnCostBound box = new TurnCostBound(diagram.counters);
      for (int trial = 0; trial < 5; trial++) {
        int[] order = shuffled(bench.costs(), random);
        long length = base;
        int node = 0;
        for (int player : order) {
          box.moveTo(diagram.boxes, node * diagram.width);
          assertThat(box.cost(player)).isNotNegative();
          length += box.cost(player);
          node = diagram.next(node, player);
        }
        assertThat(length)
            .as("%s", bench.problem())
            .isLessThanOrEqualTo(new Loads(bench.costs()).cost(order));
      }
      LagrangianDualSolver.tune(bench.proof(), diagram, List.of(), 1);
      assertThat(bench.rigorous(Math.max(base, diagram.bound())))
          .as("%s", bench.problem())
          .isLessThanOrEqualTo(bench.optimum());
      raised += base > 0 ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(COUNT / 4);
  }

  @Test
  void tunedMultipliersBoundTheOptimumAndPruneNoOrderWithinTheThreshold() {
    Random random = new Random(7);
    int raised = 0;
    int fewer = 0;
    for (Workbench bench : benches(7, 9)) {
      DecisionDiagram diagram = bench.anyDiagram(random);
      long untuned = diagram.bound();
      long arcs = diagram.arcs();
      LagrangianDualSolver.tune(bench.proof(), diagram, List.of(), 1);
      // Above the threshold, the diagram says only that the first order is optimal.
      long bound = Math.min(diagram.bound(), bench.proof().incumbent.cost());
      assertThat(bench.rigorous(bound))
          .as("%s", bench.problem())
          .isLessThanOrEqualTo(bench.optimum());
      raised += diagram.bound() > untuned ? 1 : 0;
      long scaled = bench.optimum().times(bench.costs().scale).floor().longValueExact();
      diagram.prune(scaled + bench.costs().error, 1, Deadline.NEVER);
      assertThat(bench.cheapest(diagram)).as("%s", bench.problem()).contains(bench.optimum());
      fewer += diagram.arcs() < arcs ? 1 : 0;
    }
    assertThat(raised).isGreaterThan(COUNT / 8);
    assertThat(fewer).isGreaterThan(COUNT / 4);
  }

  @Test
  void tradesSpareAnOptimalOrder() {
    Random random = new Random(5);
    int fewer = 0;
    for (Workbench bench : benches(5, 10)) {
      for (DecisionDiagram diagram : List.of(bench.finest(), bench.anyDiagram(random))) {
        long arcs = diagram.arcs();
        for (long before = Long.MAX_VALUE; diagram.arcs() < before && !diagram.isEmpty(); ) {
          before = diagram.arcs();
          InterchangeDominance.apply(diagram, NO_THRESHOLD, 1 + (int) arcs % 2, Deadline.NEVER);
        }
        assertThat(bench.cheapest(diagram)).as("%s", bench.problem()).contains(bench.optimum());
        fewer += diagram.arcs() < arcs ? 1 : 0;
      }
    }
    assertThat(fewer).isGreaterThan(COUNT / 2);
  }

  @Test
  void aBranchLosesNoOrder() {
    Random random = new Random(10);
    int parted = 0;
    for (Workbench bench : benches(10, 8)) {
      Counters counters = bench.coarsest().counters;
      ProofTree tree = new ProofTree(bench.proof(), counters);
      int[] asked = random.ints(2, 0, counters.size()).toArray();
      int[] values =
          Arrays.stream(asked).map(c -> 1 + random.nextInt(counters.members[c].length)).toArray();
      for (int i = 0; i < 2 && !tree.diagram(1).isEmpty(); i++) {
        tree.count(new CountRefinement(asked[i], values[i]), Long.MAX_VALUE);
      }
      Optional<Rational> whole = bench.cheapest(tree.diagram(1));
      if (whole.isPresent()) {
        List<Optional<Rational>> optima = new ArrayList<>();
        for (ProofTree half :
            tree.branch(new Precedence(asked[0], values[0], asked[1], values[1]))) {
          optima.add(bench.cheapest(half.diagram(1)));
          half.forgetDiagram();
          assertThat(bench.cheapest(half.diagram(1))).isEqualTo(optima.get(optima.size() - 1));
        }
        assertThat(optima).as("%s", bench.problem()).contains(whole);
        parted += optima.get(0).equals(optima.get(1)) ? 0 : 1;
      }
    }
    assertThat(parted).isGreaterThan(COUNT / 10);
  }

  @Test
  void threadsMeasureADiagramAsOneDoes() {
    Workbench bench =
        Workbench.of(List.of(TiedProblems.of(new Random(8), 15, 15, 200, 0.4)), NO_HELP).get(0);
    DecisionDiagram alone = bench.finest();
    DecisionDiagram together = alone.copy();
    long[] multipliers =
        new Random(8).longs(bench.costs().size, 0, bench.costs().ceiling >> 8).toArray();
    alone.measure(multipliers, 1, Deadline.NEVER);
    together.measure(multipliers, 3, Deadline.NEVER);
    assertThat(alone.edges()).isGreaterThan(1 << 15);
    assertThat(IntStream.range(0, alone.nodes).filter(n -> alone.toGo(n) != together.toGo(n)))
        .isEmpty();
  }

  @Test
  void exactMultipliersSettleOnlyWhatHoldsNoCheaperOrder() {
    Random random = new Random(9);
    int settled = 0;
    for (Workbench bench : benches(9, 8)) {
      ProofContext proof = bench.proof();
      // The best order in fixed point, which near-ties make the wrong one.
      proof.challenge(bench.cheapestInFixedPoint());
      DecisionDiagram diagram = random.nextInt(4) == 0 ? bench.anyDiagram(random) : bench.finest();
      if (new IterativeDualRefinement(proof, diagram).settles(path -> {})) {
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
  void anOrderIsProvedAtOnceIfAndOnlyIfItPaysNothing() {
    Random random = new Random(10);
    int free = 0;
    int nearlyFree = 0;
    for (Workbench bench : benches(10, 6)) {
      Incumbent incumbent = bench.proof().incumbent;
      for (int round = 0; round < 20; round++) {
        int[] order = shuffled(bench.costs(), random);
        incumbent.offer(order, new Loads(bench.costs()).cost(order));
        assertThat(incumbent.isProved())
            .as("%s", bench.problem())
            .isEqualTo(incumbent.paysNothing())
            .isEqualTo(bench.cost(incumbent.order()).signum() == 0);
      }
      free += incumbent.isProved() && bench.costs().error > 0 ? 1 : 0;
      nearlyFree += !incumbent.isProved() && incumbent.cost() <= bench.costs().error ? 1 : 0;
    }
    assertThat(free).isPositive();
    assertThat(nearlyFree).isPositive();
  }

  @Test
  void aPackingOfCyclesKeepsAnOptimalOrderAtItsCost() {
    int raised = 0;
    for (Workbench bench : Workbench.of(TiedProblems.pairwise(11, COUNT / 2, 9), NO_HELP)) {
      FixedPointCosts costs = bench.costs();
      LinearOrderingModel preferences = LinearOrderingModel.of(costs).orElseThrow();
      CyclePacking packing = new CycleSearch(bench.proof(), preferences).best(3);
      assertThat(bench.rigorous(packing.bound())).isLessThanOrEqualTo(bench.optimum());
      raised += packing.bound() > preferences.constant ? 1 : 0;
      assertThat(new SubsetSearch(bench.proof(), packing).settles(Integer.MAX_VALUE)).isTrue();
      int[] order = bench.proof().incumbent.order();
      assertThat(bench.cost(order)).isEqualTo(bench.optimum());
      Loads loads = new Loads(costs);
      long[] total = {packing.bound()};
      for (int next : order) {
        packing.turns(
            loads,
            (player, cost) -> {
              assertThat(cost).isNotNegative();
              total[0] += player == next ? cost : 0;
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
