package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.proof.ProofTree;
import io.tollcheck.internal.combinatorial.search.relaxation.CountRefinement;
import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.TurnCostBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses what to count next, by counterexample-guided refinement: it plays the short paths and the
 * best order with their true counts, and blames each counter for what a turn would cost more if its
 * box knew that one value. Only the speed of a proof depends on the choice.
 */
final class RefinementRule {
  private static final int PATHS = 10;
  private static final double WEIGHT_OF_ORDER = 0.3;

  /** A higher cap has to wait for a later round. */
  private static final double MOST_GROWTH = 12;

  /** Even a count that adds no nodes takes a pass. */
  private static final double LEAST_GROWTH = 0.02;

  /** A count, with what it would mend in the paths and the factor by which it may add nodes. */
  record Choice(CountRefinement refinement, double gain, double growth) {
    double score() {
      return (gain + 1) / (Math.log(growth) + LEAST_GROWTH);
    }
  }

  private final DecisionDiagram diagram;
  private final Counters counters;
  private final Deadline deadline;

  /** By counter and its value. */
  private final double[][] blame;

  /** About how much the orders near the short paths cost more than their boxes say. */
  final double hidden;

  /** The best next cap of each counter that is not counted to its end, best first. */
  final List<Choice> byCost;

  /** The counters of which the paths play too many, each counted to its end, best first. */
  final List<Choice> miscounted;

  /** Takes a branch whose diagram is not empty, its short paths, and the best order. */
  RefinementRule(ProofTree tree, List<int[]> paths, int[] order, Deadline deadline) {
    this.deadline = deadline;
    diagram = tree.diagram(1);
    counters = diagram.counters;
    blame = new double[counters.size()][];
    Arrays.setAll(blame, counter -> new double[counters.members[counter].length + 1]);
    double missed = WEIGHT_OF_ORDER * play(order, WEIGHT_OF_ORDER);
    int taken = Math.min(PATHS, paths.size());
    for (int i = 0; i < taken; i++) {
      int[] path = paths.get(i * paths.size() / taken);
      double weight = (1 - WEIGHT_OF_ORDER) / taken;
      missed += weight * play(PathRepair.order(path, order, counters.costs), weight);
    }
    hidden = missed;
    byCost = byCost(tree);
    miscounted = miscounted(tree, paths);
  }

  private List<Choice> byCost(ProofTree tree) {
    List<Choice> choices = new ArrayList<>();
    for (int counter = 0; counter < blame.length; counter++) {
      int all = counters.members[counter].length;
      List<Choice> caps = new ArrayList<>();
      for (int cap = tree.cap(counter); cap < all; ) {
        cap += 1 + cap / 3;
        cap = all - cap <= 1 + cap / 4 ? all : cap;
        double gain = Arrays.stream(blame[counter], 0, cap == all ? all + 1 : cap).sum();
        CountRefinement refinement = new CountRefinement(counter, cap);
        double growth = refinement.growth(diagram);
        if (growth > MOST_GROWTH && !caps.isEmpty()) {
          break;
        }
        caps.add(new Choice(refinement, gain, growth));
      }
      caps.stream().max(Comparator.comparingDouble(Choice::score)).ifPresent(choices::add);
    }
    choices.sort(Comparator.comparingDouble(choice -> -choice.score()));
    return choices;
  }

  private List<Choice> miscounted(ProofTree tree, List<int[]> paths) {
    List<Choice> choices = new ArrayList<>();
    for (int counter = 0; counter < blame.length; counter++) {
      int[] members = counters.members[counter];
      if (tree.cap(counter) < members.length) {
        boolean[] counted = new boolean[counters.costs.size];
        Arrays.stream(members).forEach(player -> counted[player] = true);
        double excess = 0;
        for (int[] path : paths) {
          int turns = 0;
          for (int player : path) {
            turns += counted[player] ? 1 : 0;
          }
          excess += Math.max(0, turns - members.length);
        }
        double percent = 100 * excess / Math.max(1, paths.size()) / Math.sqrt(members.length);
        CountRefinement all = new CountRefinement(counter, members.length);
        if (percent > 1) {
          choices.add(new Choice(all, percent, all.growth(diagram)));
        }
      }
    }
    choices.sort(Comparator.comparingDouble(choice -> -choice.score()));
    return choices;
  }

  private double play(int[] order, double weight) {
    TurnCostBound view = new TurnCostBound(counters);
    short[] truth = new short[diagram.width];
    short[] box = new short[diagram.width];
    int[] scratch = counters.scratch();
    double missed = 0;
    for (int turn = 0, node = 0; turn < order.length && node >= 0; turn++) {
      int player = order[turn];
      int next = diagram.nextOfGroup(node, player);
      view.moveTo(diagram.boxes, node * box.length);
      long cost = view.cost(player);
      int arrivals = counters.arrivalOf[player];
      long priced = next == node ? Math.min(cost, diagram.loopCosts()[player]) : cost;
      blame[arrivals][truth[2 * arrivals]] += weight * (double) (cost - priced);
      view.moveTo(truth, 0);
      long real = view.cost(player);
      missed += (double) Math.max(0, real - priced);
      if (real > cost) {
        deadline.check();
      }
      for (int counter = 0; counter < blame.length && real > cost; counter++) {
        if (diagram.least(node, counter) < diagram.most(node, counter)) {
          System.arraycopy(diagram.boxes, node * box.length, box, 0, box.length);
          int value =
              Math.max(box[2 * counter], Math.min(box[2 * counter + 1], truth[2 * counter]));
          box[2 * counter] = box[2 * counter + 1] = (short) value;
          if (counters.tighten(box, scratch)) {
            view.moveTo(box, 0);
            blame[counter][value] += weight * (double) (view.cost(player) - cost);
          }
        }
      }
      int group = counters.ofGroup[counters.groupOf[player]];
      for (int counter = 0; counter < blame.length; counter++) {
        if (counter == arrivals || counter == counters.departureOf[player] || counter == group) {
          truth[2 * counter]++;
          truth[2 * counter + 1]++;
        }
      }
      node = next;
    }
    return missed;
  }
}
