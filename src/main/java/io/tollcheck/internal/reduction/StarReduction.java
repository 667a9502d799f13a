package io.tollcheck.internal.reduction;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Matching;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/**
 * Section 4: from a star to a non-crossing matching whose least weight is the minimum toll.
 *
 * <p>In a star all terminals start at one centre, and each can use only the centre and its own
 * target, a leaf. By Lemma 2 the terminals of a leaf may as well leave by increasing Δ, so they
 * form a cluster in that order. A position is a turn. The x-th terminal of a leaf, on turn y, needs
 * the toll max(0, c_leaf / x + Δ - c_centre / (n - y + 1)) on the centre. That is never below its
 * floor, so both goals give the same instance.
 *
 * <p>Edges that leave no room for the rest of their cluster are in no matching, and are left out.
 */
public final class StarReduction {
  private final TollProblem star;
  private final List<List<Integer>> leaves;

  /** Throws {@link InputException} unless the instance is a star. */
  public StarReduction(TollProblem star) {
    Optional<String> obstacle = obstacle(star);
    if (obstacle.isPresent()) {
      throw new InputException("this reduction does not apply: " + obstacle.get());
    }
    this.star = star;
    Map<Integer, List<Integer>> byLeaf = new TreeMap<>();
    for (int terminal = 0; terminal < star.size(); terminal++) {
      int leaf = star.target().facilityOf(terminal);
      byLeaf.computeIfAbsent(leaf, unused -> new ArrayList<>()).add(terminal);
    }
    byLeaf.values().forEach(terminals -> terminals.sort(Comparator.comparing(star::delta)));
    leaves = List.copyOf(byLeaf.values());
  }

  /** Says why an instance is not a star, or nothing if it is one. */
  public static Optional<String> obstacle(TollProblem problem) {
    Game game = problem.game();
    int centre = problem.start().facilityOf(0);
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      String flaw;
      if (problem.start().facilityOf(terminal) != centre) {
        flaw = "does not start where \"" + game.terminalName(0) + "\" does";
      } else if (!problem.moves(terminal)) {
        flaw = "stays at the centre";
      } else if (game.connections(terminal).length > 2) {
        flaw = "connects to more than the centre and its target";
      } else {
        continue;
      }
      return Optional.of(
          "it needs a star, and terminal \"" + game.terminalName(terminal) + "\" " + flaw);
    }
    return Optional.empty();
  }

  /** Returns the number of nodes in each cluster, without building the instance. */
  public int[] clusterSizes() {
    return leaves.stream().mapToInt(List::size).toArray();
  }

  /** Builds the matching problem. Clusters are named after leaves, and nodes after terminals. */
  public MatchingProblem reduced() {
    return reduced(() -> false).orElseThrow();
  }

  /** Builds the matching problem, unless it is told to stop first. */
  public Optional<MatchingProblem> reduced(BooleanSupplier stop) {
    List<Cluster> clusters = new ArrayList<>();
    for (List<Integer> terminals : leaves) {
      List<Node> nodes = new ArrayList<>();
      for (int terminal : terminals) {
        if (stop.getAsBoolean()) {
          return Optional.empty();
        }
        nodes.add(node(terminal, nodes.size() + 1, star.size() - terminals.size()));
      }
      int leaf = star.target().facilityOf(terminals.get(0));
      clusters.add(new Cluster(star.game().facilityName(leaf), nodes));
    }
    return Optional.of(new MatchingProblem(star.name(), clusters));
  }

  private Node node(int terminal, int arrival, int others) {
    Rational atLeaf = atLeaf(terminal, arrival);
    Map<Integer, Rational> weights = new HashMap<>();
    for (int turn = arrival; turn <= arrival + others; turn++) {
      weights.put(turn, toll(atLeaf, turn));
    }
    return new Node(star.game().terminalName(terminal), weights);
  }

  private Rational atLeaf(int terminal, int arrival) {
    Rational leafCost = star.game().openingCost(star.target().facilityOf(terminal));
    return leafCost.dividedBy(arrival).plus(star.delta(terminal));
  }

  private Rational toll(Rational atLeaf, int turn) {
    Rational centreCost = star.game().openingCost(star.start().facilityOf(0));
    return atLeaf.minus(centreCost.dividedBy(star.size() - turn + 1L)).max(Rational.ZERO);
  }

  /**
   * Bounds the minimum toll from below without building the matching, by the better of two
   * relaxations. If nodes may share a position, each takes its last one, as the share at the centre
   * only rises. If edges may cross, sorting the nodes by their price at the leaf is optimal, as a
   * weight is a convex function of that price minus the share.
   */
  public Rational lowerBound() {
    List<Rational> prices = new ArrayList<>();
    List<Rational> sharing = new ArrayList<>();
    for (List<Integer> terminals : leaves) {
      for (int arrival = 1; arrival <= terminals.size(); arrival++) {
        Rational price = atLeaf(terminals.get(arrival - 1), arrival);
        prices.add(price);
        sharing.add(toll(price, arrival + star.size() - terminals.size()));
      }
    }
    prices.sort(Comparator.naturalOrder());
    List<Rational> crossing = new ArrayList<>();
    prices.forEach(price -> crossing.add(toll(price, crossing.size() + 1)));
    return Rational.sum(sharing).max(Rational.sum(crossing));
  }

  /** Returns the order of play that a perfect matching of the reduced instance stands for. */
  public List<Integer> order(Matching matching) {
    Integer[] order = new Integer[star.size()];
    int node = 0;
    for (List<Integer> terminals : leaves) {
      for (int terminal : terminals) {
        order[matching.positions().get(node++) - 1] = terminal;
      }
    }
    return List.of(order);
  }
}
