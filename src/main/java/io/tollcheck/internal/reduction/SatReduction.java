package io.tollcheck.internal.reduction;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Matching;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/**
 * Theorem 4: satisfiability as the existence of a matching without crossings.
 *
 * <p>A variable with k occurrences is a cluster of k + 2 nodes over 2k + 3 positions. Its i-th node
 * can take the i-th position or the one k + 1 further on. The middle position is open only to the
 * first and the last node, so the cluster lies wholly low (true) or wholly high (false). A clause
 * is a cluster of one node, with an edge to the position that each of its literals leaves free when
 * true. A last cluster of dummies takes the positions left over. All weights are 0.
 *
 * <p>With n variables, m clauses and L occurrences there are 3n + 2L positions and n + L - m
 * dummies. Only where empty clauses would make that negative, or the formula has nothing at all,
 * are spare positions added.
 */
public final class SatReduction {
  /** The most edges. Nearly all of them are the dummies'. */
  private static final long MAX_EDGES = 20_000_000;

  private record Occurrence(int clause, int place, boolean positive) {}

  private final CnfFormula formula;
  private final List<Cluster> clusters = new ArrayList<>();
  private final List<List<Integer>> clausePositions = new ArrayList<>();
  private final Set<Integer> middles = new HashSet<>();
  private final MatchingProblem problem;

  /** Reduces a formula; throws {@link InputException} if it is too large. */
  public SatReduction(CnfFormula formula) {
    this.formula = formula;
    long n = formula.variables();
    long m = formula.clauses().size();
    long literals = formula.clauses().stream().mapToLong(List::size).sum();
    long gadgetNodes = 2 * n + literals + m;
    long size = Math.max(1, Math.max(3 * n + 2 * literals, gadgetNodes));
    if (size - gadgetNodes > MAX_EDGES / size) {
      throw new InputException(
          ("%d variables and %d literals make %d dummies with edges to %d positions each, but the"
                  + " reduction takes at most %d edges. Give a smaller formula.")
              .formatted(n, literals, size - gadgetNodes, size - n, MAX_EDGES));
    }
    formula.clauses().forEach(clause -> clausePositions.add(new ArrayList<>()));
    int first = 1;
    for (List<Occurrence> occurrences : occurrencesByVariable(formula)) {
      addVariable(first, occurrences);
      first += 2 * occurrences.size() + 3;
    }
    for (int clause = 0; clause < m; clause++) {
      Node node = node("c" + (clause + 1), clausePositions.get(clause));
      clusters.add(new Cluster("C" + (clause + 1), List.of(node)));
    }
    if (size > gadgetNodes) {
      addDummies((int) (size - gadgetNodes), (int) size);
    }
    problem = new MatchingProblem(formula.name(), clusters);
  }

  private static List<List<Occurrence>> occurrencesByVariable(CnfFormula formula) {
    List<List<Occurrence>> occurrences = new ArrayList<>();
    for (int variable = 0; variable < formula.variables(); variable++) {
      occurrences.add(new ArrayList<>());
    }
    for (int clause = 0; clause < formula.clauses().size(); clause++) {
      List<Integer> literals = formula.clauses().get(clause);
      for (int place = 0; place < literals.size(); place++) {
        int literal = literals.get(place);
        occurrences.get(Math.abs(literal) - 1).add(new Occurrence(clause, place, literal > 0));
      }
    }
    return occurrences;
  }

  private void addVariable(int first, List<Occurrence> occurrences) {
    String name = "x" + (clusters.size() + 1);
    int shift = occurrences.size() + 1;
    int middle = first + shift;
    List<Node> nodes = new ArrayList<>();
    nodes.add(node(name + "_T", List.of(first, middle)));
    for (Occurrence occurrence : occurrences) {
      int low = first + nodes.size();
      String where = "_C" + (occurrence.clause() + 1) + "." + (occurrence.place() + 1);
      nodes.add(node(name + where, List.of(low, low + shift)));
      clausePositions.get(occurrence.clause()).add(occurrence.positive() ? low + shift : low);
    }
    nodes.add(node(name + "_F", List.of(middle, middle + shift)));
    middles.add(middle);
    clusters.add(new Cluster(name, nodes));
  }

  private void addDummies(int count, int size) {
    List<Integer> open =
        IntStream.rangeClosed(1, size).filter(p -> !middles.contains(p)).boxed().toList();
    List<Node> dummies = new ArrayList<>(List.of(node("d1", open)));
    for (int dummy = 2; dummy <= count; dummy++) {
      dummies.add(new Node("d" + dummy, dummies.get(0).weights()));
    }
    clusters.add(new Cluster("dummies", dummies));
  }

  private static Node node(String name, Collection<Integer> positions) {
    Map<Integer, Rational> weights = new HashMap<>();
    positions.forEach(position -> weights.put(position, Rational.ZERO));
    return new Node(name, weights);
  }

  /** Returns the reduced instance, which has a matching exactly if the formula is satisfiable. */
  public MatchingProblem problem() {
    return problem;
  }

  /**
   * Reads the true literal of each variable off a valid matching, and checks every clause.
   *
   * @throws IllegalStateException if a clause is false
   */
  public List<Integer> assignment(Matching matching) {
    List<Integer> assignment = new ArrayList<>();
    int firstNode = 0;
    for (int variable = 1; variable <= formula.variables(); variable++) {
      boolean high = middles.contains(matching.positions().get(firstNode));
      assignment.add(high ? -variable : variable);
      firstNode += clusters.get(variable - 1).nodes().size();
    }
    Validate.validState(
        formula.isSatisfiedBy(assignment), "the assignment that came back leaves a clause false");
    return List.copyOf(assignment);
  }
}
