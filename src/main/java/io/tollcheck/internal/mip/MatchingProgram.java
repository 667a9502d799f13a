package io.tollcheck.internal.mip;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.VariableNames;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The non-crossing matching as a program, linear in the number of edges: a Boolean for each edge,
 * one edge at each node and position, and "a node is placed by position p only if its predecessor
 * in the cluster is placed by p - 1".
 *
 * <p>Consecutive nodes of a cluster with the same edges and weights form one <em>run</em>, which
 * takes as many positions as it has nodes. Nothing is lost: they can fill those positions in only
 * one way, and at the same weight. An edge is left out if the nodes before or after it in the
 * cluster would not have enough positions on their side.
 */
public final class MatchingProgram {
  /** Nodes {@code first} to {@code first + length - 1}, with the edges that they can use. */
  private record Run(int first, int length, boolean follows, Map<Integer, Rational> weights) {}

  private final LinearProgram.Builder builder;
  private final List<NavigableMap<Integer, Integer>> edges = new ArrayList<>();
  private final LinearProgram program;

  public MatchingProgram(MatchingProblem problem, Budget budget) {
    builder = LinearProgram.builder(budget);
    List<Run> runs = runs(problem);
    List<LinearExpr> takers = Stream.generate(LinearExpr::new).limit(problem.size()).toList();
    for (Run run : runs) {
      edges.add(place(run, takers));
    }
    takers.forEach(sum -> builder.equal("one_node", sum, 1));
    NavigableMap<Integer, Integer> finished = new TreeMap<>();
    for (int r = 0; r < runs.size(); r++) {
      Run run = runs.get(r);
      boolean followed = r + 1 < runs.size() && runs.get(r + 1).follows();
      if (run.length() == 1 && (run.follows() || followed)) {
        NavigableMap<Integer, Integer> placed = runningSums(run, edges.get(r));
        if (run.follows()) {
          keepBehind(placed, finished);
        }
        finished = placed;
      } else {
        if (run.follows()) {
          keepBehind(edges.get(r), finished);
        }
        if (followed) {
          finished = finishFlags(run, edges.get(r));
        }
      }
    }
    program = builder.build();
  }

  public static ProgramSize size(MatchingProblem problem) {
    double count = runs(problem).stream().mapToDouble(run -> run.weights().size()).sum();
    return new ProgramSize(2 * count, 3 * count + 2.0 * problem.size(), 8 * count);
  }

  private static List<Run> runs(MatchingProblem problem) {
    List<Run> runs = new ArrayList<>();
    int positions = problem.size();
    int offset = 0;
    for (Cluster cluster : problem.clusters()) {
      List<Node> nodes = cluster.nodes();
      int from = 0;
      while (from < nodes.size()) {
        Map<Integer, Rational> weights = nodes.get(from).weights();
        int to = from + 1;
        while (to < nodes.size() && nodes.get(to).weights().equals(weights)) {
          to++;
        }
        Map<Integer, Rational> usable =
            new TreeMap<>(weights).subMap(from, false, positions - (nodes.size() - to), true);
        runs.add(new Run(offset + from, to - from, from > 0, usable));
        from = to;
      }
      offset += nodes.size();
    }
    return runs;
  }

  private NavigableMap<Integer, Integer> place(Run run, List<LinearExpr> takers) {
    NavigableMap<Integer, Integer> chosen = new TreeMap<>();
    LinearExpr taken = new LinearExpr();
    run.weights()
        .forEach(
            (position, weight) -> {
              int edge = builder.binary(name("at", run, position));
              builder.pay(weight, edge);
              chosen.put(position, edge);
              taken.plus(edge);
              takers.get(position - 1).plus(edge);
            });
    builder.equal("placed", taken, run.length());
    return chosen;
  }

  /** Returns, for a single node, variables that say that it is at a position or before. */
  private NavigableMap<Integer, Integer> runningSums(Run run, Map<Integer, Integer> chosen) {
    NavigableMap<Integer, Integer> placed = new TreeMap<>();
    chosen.forEach(
        (position, edge) -> {
          int flag = edge;
          if (!placed.isEmpty()) {
            flag = builder.binary(name("by", run, position));
            builder.equal(
                "running_sum", LinearExpr.of(placed.lastEntry().getValue(), edge).minus(flag), 0);
          }
          placed.put(position, flag);
        });
    return placed;
  }

  /** Returns, for a longer run, variables that can be 1 only if it takes no later position. */
  private NavigableMap<Integer, Integer> finishFlags(Run run, Map<Integer, Integer> chosen) {
    NavigableMap<Integer, Integer> finished = new TreeMap<>();
    chosen.forEach(
        (position, edge) -> {
          int flag = builder.binary(name("by", run, position));
          if (!finished.isEmpty()) {
            int earlier = finished.lastEntry().getValue();
            builder.atMost("finished", LinearExpr.of(earlier, edge), 1);
            builder.atMost("stays_finished", LinearExpr.of(earlier).minus(flag), 0);
          }
          finished.put(position, flag);
        });
    return finished;
  }

  private void keepBehind(Map<Integer, Integer> begun, NavigableMap<Integer, Integer> finished) {
    begun.forEach(
        (position, flag) -> {
          Map.Entry<Integer, Integer> earlier = finished.lowerEntry(position);
          LinearExpr ahead =
              earlier == null ? LinearExpr.of(flag) : LinearExpr.of(flag).minus(earlier.getValue());
          builder.atMost("no_crossing", ahead, 0);
        });
  }

  private static String name(String relation, Run run, int position) {
    String last =
        run.length() == 1 ? "" : "_to_" + VariableNames.node(run.first() + run.length() - 1);
    return VariableNames.node(run.first()) + last + "_" + relation + "_" + position;
  }

  public LinearProgram program() {
    return program;
  }

  Matching matching(Assignment solution) {
    return new Matching(
        edges.stream()
            .flatMap(chosen -> chosen.entrySet().stream())
            .filter(edge -> solution.isSet(edge.getValue()))
            .map(Map.Entry::getKey)
            .toList());
  }
}
