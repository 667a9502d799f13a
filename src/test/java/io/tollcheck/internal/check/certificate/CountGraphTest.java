package io.tollcheck.internal.check.certificate;

import static io.tollcheck.internal.check.certificate.Forgery.EFFORT;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.RoundedTerms.Shares;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

/**
 * The invariant of docs/certificates.md, after each of many random steps: every cheapest order with
 * the fewest inversions is a walk, within the boxes, and no turn of it costs less than its arc.
 */
class CountGraphTest {
  @Test
  void noStepLosesTheOrderOfTheProof() {
    Random random = new Random(1);
    Map<String, Integer> changes = new HashMap<>();
    for (int i = 0; i < 500 * EFFORT; i++) {
      Trial trial = new Trial(Forgery.problem(random, 5 + i % 3), random);
      for (int step = 0; step < 10 && trial.claim.shares.size() > 1; step++) {
        int arcs = trial.arcs().size();
        String kind = trial.step();
        trial.follow(0, 0, new HashSet<>());
        changes.merge(kind, trial.arcs().size() != arcs ? 1 : 0, Integer::sum);
      }
    }
    assertThat(changes)
        .containsOnlyKeys("count", "prune", "exchange")
        .allSatisfy((kind, times) -> assertThat(times).as(kind).isGreaterThan(80 * EFFORT));
  }

  /** Pruning seldom takes one member's loop and leaves another's, so this drops arcs at random. */
  @Test
  void theExchangeFollowsThePageWhicheverArcsAreMissing() {
    Random random = new Random(2);
    int changed = 0;
    for (int i = 0; i < 1000 * EFFORT; i++) {
      Trial trial = new Trial(Forgery.problem(random, 5 + i % 3), random);
      if (trial.claim.shares.size() > 1) {
        for (int step = 0; step < 1 + i % 3; step++) {
          trial.step();
        }
        trial.graph.masks.replaceAll((long mask) -> mask & ~(1L << random.nextInt(6)));
        int arcs = trial.arcs().size();
        trial.exchange();
        changed += trial.arcs().size() < arcs ? 1 : 0;
      }
    }
    assertThat(changed).isGreaterThan(100 * EFFORT);
  }

  private record TurnArc(int member, int tail, int head) {}

  /** The rest of an order. */
  private record Rest(Rational cost, int inversions) {
    static final Comparator<Rest> BETTER =
        Comparator.comparing(Rest::cost).thenComparingInt(Rest::inversions);
  }

  private static final class Trial {
    final TollProblem problem;
    final Random random;
    final TurnTable table;
    final Claim claim;
    final CountSpace space;
    final Rational scale;
    final RoundedTerms terms;

    /** By the set that has played. */
    final Rest[] best;

    CountGraph graph;

    Trial(TollProblem problem, Random random) {
      this.problem = problem;
      this.random = random;
      table = new TurnTable(problem);
      Budget budget = Forgery.LIMITS.start();
      claim =
          new Claim(
              problem,
              TurnTable.terminals(table.all()),
              problem.game().loads(problem.start()),
              problem.game().loads(problem.target()),
              budget);
      List<List<Integer>> groups =
          Forgery.groups(table.all(), t -> List.of(claim.leaves[t], claim.enters[t]), random);
      space = new CountSpace(claim, CertificateNode.parse(groups.toString()));
      best = new Rest[table.all() + 1];
      best[table.all()] = new Rest(Rational.ZERO, 0);
      for (int played = table.all() - 1; played >= 0; played--) {
        int before = played;
        best[played] =
            IntStream.of(waiting(played))
                .mapToObj(t -> via(before, t))
                .min(Rest.BETTER)
                .orElseThrow();
      }
      scale = Forgery.scale(random);
      terms = new RoundedTerms(space, scale, budget);
      // A limit that is far too high leaves the exchange rule more to do.
      long limit =
          random.nextInt(3) == 0
              ? RoundedTerms.LIMIT
              : best[0].cost().minus(claim.least()).times(scale).floor().longValueExact();
      graph = CountGraph.first(new CountGraph.Setting(space, terms, limit, 1 << 20, budget));
    }

    int[] waiting(int played) {
      return TurnTable.terminals(table.all() & ~played);
    }

    int[] groupOf(int t) {
      return Arrays.stream(space.groups)
          .filter(group -> ArrayUtils.contains(group, t))
          .findAny()
          .orElseThrow();
    }

    Rest via(int played, int t) {
      Rest rest = best[played | 1 << t];
      long passed =
          IntStream.of(groupOf(t))
              .takeWhile(u -> u != t)
              .filter(u -> (played >> u & 1) == 0)
              .count();
      return new Rest(rest.cost().plus(table.toll(played, t)), rest.inversions() + (int) passed);
    }

    List<TurnArc> arcs() {
      List<TurnArc> arcs = new ArrayList<>();
      for (int node = 0; node < graph.boxes.size(); node++) {
        for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
          for (int member : graph.members(edge)) {
            arcs.add(new TurnArc(member, node, graph.heads.getInt(edge)));
          }
        }
      }
      return arcs;
    }

    /** The exchange rule word for word, by trying each pair of arcs. */
    List<TurnArc> sparedByThePage(int[] group) {
      BitSet[] reach = new BitSet[graph.boxes.size()];
      for (int node = reach.length - 1; node >= 0; node--) {
        reach[node] = new BitSet();
        reach[node].set(node);
        for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
          reach[node].or(reach[graph.heads.getInt(edge)]);
        }
      }
      List<TurnArc> spared = arcs();
      spared.removeIf(arc -> !ArrayUtils.contains(group, arc.member()));
      Map<TurnArc, Integer> mustPrecede = new HashMap<>();
      Map<TurnArc, Integer> mustFollow = new HashMap<>();
      for (int distance = group.length - 1; distance > 0; distance--) {
        for (int first = 0; first + distance < group.length; first++) {
          int t = group[first];
          int u = group[first + distance];
          Map<TurnArc, Long> savings = new HashMap<>();
          for (TurnArc arc : spared) {
            if (arc.member() == t || arc.member() == u) {
              Shares shares = terms.new Shares().in(graph.boxes.get(arc.tail()));
              savings.put(
                  arc, terms.new Difference(arc.member(), t + u - arc.member()).least(shares));
            }
          }
          Set<TurnArc> mayLead = new HashSet<>();
          Set<TurnArc> mayTrail = new HashSet<>();
          savings.forEach(
              (early, saved) ->
                  savings.forEach(
                      (late, more) -> {
                        if (early.member() != late.member()
                            && reach[early.head()].get(late.tail())
                            && (early.member() == t ? saved + more <= 0 : saved + more < 0)) {
                          mayLead.add(early);
                          mayTrail.add(late);
                        }
                      }));
          for (TurnArc arc : savings.keySet()) {
            short[] box = graph.boxes.get(arc.tail());
            int before = mustPrecede.merge(arc, mayLead.contains(arc) ? 0 : 1, Integer::sum);
            int after = mustFollow.merge(arc, mayTrail.contains(arc) ? 0 : 1, Integer::sum);
            if (!(mayLead.contains(arc) || mayTrail.contains(arc))
                || before > box[2 * space.group(t) + 1]
                || after > group.length - 1 - box[2 * space.group(t)]) {
              spared.remove(arc);
            }
          }
        }
      }
      return spared;
    }

    void exchange() {
      List<TurnArc> expected = new ArrayList<>();
      Arrays.stream(space.groups).forEach(group -> expected.addAll(sparedByThePage(group)));
      ExchangeRule rule = new ExchangeRule(graph);
      Arrays.stream(space.groups).forEach(rule::examine);
      require(Set.copyOf(expected).equals(Set.copyOf(arcs())), "the exchange follows the page");
    }

    String step() {
      int kind = random.nextInt(5);
      if (kind == 0) {
        long range = scale.times(1 + random.nextInt(3)).ceil().longValueExact() + 1;
        long least = random.nextBoolean() ? 0 : -range;
        graph = graph.prune(random.longs(problem.size(), least, range).toArray());
        return "prune";
      }
      if (kind == 1) {
        exchange();
        graph = graph.without(box -> false);
        return "exchange";
      }
      int t = random.nextInt(problem.size());
      int counter = counter(Forgery.any(List.of("arrivals", "departures", "group"), random), t);
      int total = space.totals[counter];
      graph = graph.count(counter, random.nextBoolean() ? total : 1 + random.nextInt(total));
      return "count";
    }

    int counter(String kind, int t) {
      return space.counter(CertificateNode.parse("{\"" + kind + "\": " + t + "}"));
    }

    void follow(int played, int node, Set<List<Integer>> seen) {
      require(node < graph.boxes.size(), "the graph is not empty");
      if (!seen.add(List.of(played, node))) {
        return;
      }
      short[] box = graph.boxes.get(node);
      int facilities = claim.shares.size();
      int[] counts = new int[space.totals.length];
      for (int t : TurnTable.terminals(played)) {
        counts[claim.enters[t]]++;
        counts[facilities + claim.leaves[t]]++;
        counts[space.group(t)]++;
      }
      for (int c = 0; c < counts.length; c++) {
        require(box[2 * c] <= counts[c] && counts[c] <= box[2 * c + 1], "counts lie in the box");
      }
      require(played != table.all() || space.isEnd(box), "the walk reaches an end");
      Shares shares = terms.new Shares().in(box);
      for (int t : waiting(played)) {
        requireBelow(shares.excess(t), excess(played, t));
        int u = groupOf(t)[random.nextInt(groupOf(t).length)];
        if ((played >> u & 1) == 0) {
          requireBelow(
              terms.new Difference(t, u).least(shares), excess(played, t).minus(excess(played, u)));
        }
        if (via(played, t).equals(best[played])) {
          int[] edges =
              IntStream.range(graph.firstEdge(node), graph.firstEdge(node + 1))
                  .filter(edge -> ArrayUtils.contains(graph.members(edge), t))
                  .toArray();
          require(edges.length == 1, "the turn has its arc");
          follow(played | 1 << t, graph.heads.getInt(edges[0]), seen);
        }
      }
    }

    Rational excess(int played, int t) {
      return table.toll(played, t).minus(claim.least[t]);
    }

    void requireBelow(long rounded, Rational exact) {
      require(
          BigInteger.valueOf(rounded).compareTo(exact.times(scale).floor()) <= 0,
          "rounding only lowers");
    }

    void require(boolean holds, String what) {
      if (!holds) {
        throw new AssertionError("false that " + what + ", at scale " + scale + " in " + problem);
      }
    }
  }
}
