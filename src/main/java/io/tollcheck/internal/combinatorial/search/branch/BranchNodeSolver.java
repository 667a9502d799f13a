package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.branch.RefinementRule.Choice;
import io.tollcheck.internal.combinatorial.search.dual.IterativeDualRefinement;
import io.tollcheck.internal.combinatorial.search.dual.LagrangianDualSolver;
import io.tollcheck.internal.combinatorial.search.heuristic.InsertionDescent;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.Loads;
import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Precedence;
import io.tollcheck.internal.combinatorial.search.proof.ProofTree;
import io.tollcheck.internal.combinatorial.search.relaxation.CountRefinement;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.InterchangeDominance;
import java.util.List;
import java.util.Optional;

/**
 * The work on one branch, a round at a time. A round tunes the multipliers and prunes. Then it
 * takes the first of these that applies: count more, while the diagram hides costs or its paths
 * miscount; drop what trades rule out; settle a tie in exact numbers; branch. The constants only
 * weigh speed.
 */
final class BranchNodeSolver {
  /** A diagram is too coarse while it hides this part of the gap. */
  private static final double HIDDEN = 0.1;

  /** A round of counts multiplies the edges by about this, and a small diagram's by its square. */
  private static final double GROWTH = 2;

  private static final double SMALL_DIAGRAM = 20_000;

  /** A round leaves out the counts that promise less than this part of its best. */
  private static final double LEAST_SCORE = 0.1;

  /** Counts that raise no cost are made only up to so many edges. */
  private static final double MOST_EDGES_MISCOUNTED = 2e7;

  private static final double MOST_EDGES_FOR_EXCHANGE = 1e6;
  private static final double MOST_EXCHANGE_WORK = 6e9;

  /** Wide boxes rule out few trades. */
  private static final double MOST_COARSE_EXCHANGE_WORK = 3e8;

  /** Multipliers are tuned again after an exchange that leaves no more than this part. */
  private static final double SHRINKAGE = 0.6;

  /** Ties among fewer arcs go to exact numbers without an exchange first. */
  private static final double FEW_ARCS = 30_000;

  final ProofTree tree;

  /** No order of interest in this branch costs less. */
  volatile long bound;

  private final ProofContext proof;
  private final Incumbent incumbent;
  private final long mostBytes;
  private List<int[]> paths = List.of();
  private int threads = 1;

  /** Takes the memory that one diagram may have. */
  BranchNodeSolver(ProofContext proof, ProofTree tree, long mostBytes) {
    this.proof = proof;
    this.tree = tree;
    this.mostBytes = mostBytes;
    incumbent = proof.incumbent;
  }

  /**
   * Does a round, and returns the branches that are left: none, this one or its halves. Returns
   * nothing if no step is left to take.
   */
  Optional<List<BranchNodeSolver>> advance(int ownThreads, Runnable boundRose) {
    threads = ownThreads;
    if (diagram().isEmpty()) {
      return Optional.of(List.of());
    }
    paths = LagrangianDualSolver.tune(proof, diagram(), paths, threads);
    bound = Math.max(bound, diagram().bound());
    boundRose.run();
    if (diagram().bound() > incumbent.threshold()) {
      tree.prune(threads);
      return Optional.of(List.of());
    }
    improveIncumbent();
    // The rules follow the paths, so they look before the pruning cuts some of them.
    RefinementRule refinement = new RefinementRule(tree, paths, incumbent.order(), proof.deadline);
    BranchingRule branching = new BranchingRule(diagram(), paths, proof.deadline);
    boolean ties = incumbent.ties(diagram().bound());
    double gap = (double) (incumbent.cost() - diagram().bound());
    int nodes = diagram().nodes;
    tree.prune(threads);
    boolean prunes = diagram().nodes < nodes - nodes / 20;
    if (diagram().isEmpty()
        || (!ties && refinement.hidden > HIDDEN * gap && count(refinement.byCost, prunes))
        || (!ties && isAffordable(refinement.miscounted) && count(refinement.miscounted, prunes))
        || ((!ties || diagram().arcs() > FEW_ARCS) && exchange(refinement.hidden < gap / 2))) {
      return Optional.of(List.of(this));
    }
    return ties ? close() : branch(branching).or(this::countAnything).or(this::close);
  }

  private DecisionDiagram diagram() {
    return tree.diagram(threads);
  }

  private void improveIncumbent() {
    // A descent takes about as long as a pass over this many arcs.
    long descent = 10L * proof.costs.size * proof.costs.size;
    if (proof.parameters.heuristics() && !paths.isEmpty() && diagram().arcs() > descent) {
      for (int[] path : List.of(paths.get(0), paths.get(paths.size() - 1))) {
        int[] order = PathRepair.order(path, incumbent.order(), proof.costs);
        incumbent.offer(order, new InsertionDescent(proof.costs).improve(order, proof.deadline));
      }
    }
    paths.forEach(this::offer);
  }

  private void offer(int[] path) {
    int[] order = PathRepair.order(path, incumbent.order(), proof.costs);
    if (new Loads(proof.costs).cost(order) <= incumbent.threshold()) {
      proof.challenge(order);
    }
  }

  private boolean isAffordable(List<Choice> choices) {
    return !choices.isEmpty()
        && choices.get(0).growth() * diagram().edges() < MOST_EDGES_MISCOUNTED;
  }

  /** Makes the best few counts, and tells whether there was one. Prunes between them if asked. */
  private boolean count(List<Choice> choices, boolean prunes) {
    int priced = diagram().edges();
    double goal =
        GROWTH * Math.max(priced, GROWTH * Math.min(priced, SMALL_DIAGRAM)) + proof.costs.size;
    int done = 0;
    for (Choice choice : choices) {
      int edges = diagram().edges();
      boolean enough =
          edges > goal
              || edges * Math.sqrt(choice.growth()) > 2 * goal
              || choice.score() < LEAST_SCORE * choices.get(0).score();
      if (done > 0 && prunes && !enough && edges > priced + priced / 2) {
        tree.prune(threads);
        priced = diagram().edges();
      }
      if (diagram().isEmpty()
          || (done > 0 && enough)
          || !tree.count(choice.refinement(), mostBytes)) {
        break;
      }
      done++;
    }
    return done > 0;
  }

  private Optional<List<BranchNodeSolver>> countAnything() {
    List<Choice> choices =
        new RefinementRule(tree, paths, incumbent.order(), proof.deadline).byCost;
    return count(choices, true) ? Optional.of(List.of(this)) : Optional.empty();
  }

  /**
   * Drops what trades rule out, and tells whether the diagram deserves new multipliers.
   *
   * @param fine whether the boxes hide little
   */
  private boolean exchange(boolean fine) {
    if (!proof.parameters.exchange()) {
      return false;
    }
    // The rule needs to know how many of a group have played.
    boolean counted = false;
    for (int counter : tree.counters.ofGroup) {
      CountRefinement all = new CountRefinement(counter, tree.counters.members[counter].length);
      if (all.cap() > 2 && !diagram().isEmpty()) {
        double growth = all.growth(diagram());
        counted |=
            growth > 1
                && growth * diagram().edges() < MOST_EDGES_FOR_EXCHANGE
                && tree.count(all, mostBytes);
      }
    }
    if (counted) {
      tree.prune(threads);
    }
    long arcs = diagram().arcs();
    double work = InterchangeDominance.work(diagram());
    if (work > 0 && work < (fine ? MOST_EXCHANGE_WORK : MOST_COARSE_EXCHANGE_WORK)) {
      tree.exchange(threads);
    }
    return diagram().arcs() <= SHRINKAGE * (double) arcs;
  }

  /** Decides in exact numbers, or else goes on where their paths lead. */
  private Optional<List<BranchNodeSolver>> close() {
    if (tree.counters.isReduced()) {
      return Optional.empty();
    }
    IterativeDualRefinement exact = new IterativeDualRefinement(proof, diagram());
    if (exact.settles(this::offer)) {
      tree.close(new ProofStep.Close(exact.multipliers(), exact.scale()));
      return Optional.of(List.of());
    }
    paths = exact.recentPaths();
    return branch(new BranchingRule(diagram(), paths, proof.deadline)).or(this::countAnything);
  }

  private Optional<List<BranchNodeSolver>> branch(BranchingRule rule) {
    return proof.parameters.branching() ? rule.best().map(this::halves) : Optional.empty();
  }

  private List<BranchNodeSolver> halves(Precedence split) {
    return tree.branch(split).stream()
        .map(
            half -> {
              BranchNodeSolver solver = new BranchNodeSolver(proof, half, mostBytes);
              solver.bound = bound;
              solver.paths = paths;
              return solver;
            })
        .toList();
  }
}
