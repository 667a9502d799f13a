package io.tollcheck.internal.check.certificate;

import io.tollcheck.internal.check.certificate.RoundedTerms.Difference;
import io.tollcheck.internal.check.certificate.RoundedTerms.Shares;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the arcs that the proof's order cannot use, because two members of a group would do better
 * to trade turns.
 *
 * <p>A trade changes no watched load. If t plays at node x and u at y, it therefore saves (c(t, x)
 * - c(u, x)) + (c(u, y) - c(t, y)). The proof's order is optimal, and of all optimal orders has the
 * fewest pairs that play against the order of their group. So the saving is at most 0 if the two
 * play in that order, and below 0 otherwise. That can leave u only one side of t's turn, or none;
 * and each side has room for only so many of the group.
 */
final class ExchangeRule {
  private static final long NO_TURN = 8 * RoundedTerms.LIMIT;

  private final CountGraph graph;
  private final int[] tails;
  private final int[] heads;
  private final Shares[] shares;

  /**
   * One member's arcs by increasing tail, each with the turns of its group still free around it.
   */
  private final class Turns {
    final int member;
    final long bit;
    final int[] all;
    final int[] edges;
    final int[] roomBefore;
    final int[] roomAfter;
    final long[] savings;
    int count;

    Turns(int member) {
      CheckEnded.ifExpired(graph.setting.budget());
      this.member = member;
      CountSpace space = graph.setting.space();
      int block = 0;
      while (Arrays.binarySearch(space.blocks.get(block), member) < 0) {
        block++;
      }
      int own = block;
      long mine = 1L << Arrays.binarySearch(space.blocks.get(own), member);
      bit = mine;
      all =
          IntStream.range(0, heads.length)
              .filter(e -> graph.blocks.getInt(e) == own && (graph.masks.getLong(e) & mine) != 0)
              .toArray();
      edges = all.clone();
      count = all.length;
      int group = space.group(member);
      int others = space.totals[group] - 1;
      roomBefore = Arrays.stream(all).map(e -> graph.boxes.get(tails[e])[2 * group + 1]).toArray();
      roomAfter =
          Arrays.stream(all).map(e -> others - graph.boxes.get(tails[e])[2 * group]).toArray();
      savings = new long[count];
    }

    /** Notes, for each arc, the least that is saved if the other member takes this turn. */
    void compareWith(Turns other) {
      Difference difference = graph.setting.terms().new Difference(member, other.member);
      for (int i = 0; i < count; i++) {
        savings[i] = difference.least(shares[tails[edges[i]]]);
      }
    }

    void dropCrowded() {
      int end = count;
      count = 0;
      for (int i = 0; i < end; i++) {
        edges[count] = edges[i];
        roomBefore[count] = roomBefore[i];
        roomAfter[count] = roomAfter[i];
        count += roomBefore[i] >= 0 && roomAfter[i] >= 0 ? 1 : 0;
      }
    }
  }

  ExchangeRule(CountGraph graph) {
    this.graph = graph;
    long seats = 2L * graph.setting.space().claim.shares.size();
    CheckEnded.ifNoRoom(2 * Long.BYTES * seats * graph.boxes.size(), graph.setting.budget());
    heads = graph.heads.toIntArray();
    tails = new int[heads.length];
    shares = new Shares[graph.boxes.size()];
    for (int node = 0; node < shares.length; node++) {
      Arrays.fill(tails, graph.firstEdge(node), graph.firstEdge(node + 1), node);
      shares[node] = graph.setting.terms().new Shares().in(graph.boxes.get(node));
    }
  }

  /** Removes the arcs of a group from the graph. Groups may be examined side by side. */
  void examine(int[] group) {
    Turns[] turns = Arrays.stream(group).mapToObj(Turns::new).toArray(Turns[]::new);
    long[] after = new long[shares.length];
    long[] before = new long[shares.length];
    for (int distance = group.length - 1; distance > 0; distance--) {
      for (int first = 0; first + distance < group.length; first++) {
        CheckEnded.ifExpired(graph.setting.budget());
        Turns t = turns[first];
        Turns u = turns[first + distance];
        t.compareWith(u);
        u.compareWith(t);
        place(t, u, true, after, before);
        place(u, t, false, after, before);
        t.dropCrowded();
        u.dropCrowded();
      }
    }
    synchronized (this) {
      for (Turns t : turns) {
        int kept = 0;
        for (int edge : t.all) {
          if (kept < t.count && t.edges[kept] == edge) {
            kept++;
          } else {
            graph.masks.set(edge, graph.masks.getLong(edge) & ~t.bit);
          }
        }
      }
    }
  }

  /** For each arc of t, takes up room on the side where u has to be. */
  private void place(Turns t, Turns u, boolean tIsFirstInGroup, long[] after, long[] before) {
    // By node: the least saving at an arc of u that can come after it, or before it.
    Arrays.fill(after, NO_TURN);
    Arrays.fill(before, NO_TURN);
    for (int i = 0; i < u.count; i++) {
      int edge = u.edges[i];
      after[tails[edge]] = Math.min(after[tails[edge]], u.savings[i]);
      before[heads[edge]] = Math.min(before[heads[edge]], u.savings[i]);
    }
    if (t.count > 0 && u.count > 0) {
      // Only the edges between the first arc of one and the last of the other can link the two.
      int first = graph.firstEdge(tails[t.edges[0]]);
      for (int edge = u.edges[u.count - 1]; edge >= first; edge--) {
        after[tails[edge]] = Math.min(after[tails[edge]], after[heads[edge]]);
      }
      first = graph.firstEdge(tails[u.edges[0]]);
      for (int edge = first; edge < t.edges[t.count - 1]; edge++) {
        before[heads[edge]] = Math.min(before[heads[edge]], before[tails[edge]]);
      }
    }
    for (int i = 0; i < t.count; i++) {
      boolean mayFollow = t.savings[i] + after[heads[t.edges[i]]] < (tIsFirstInGroup ? 1 : 0);
      boolean mayPrecede = t.savings[i] + before[tails[t.edges[i]]] < (tIsFirstInGroup ? 0 : 1);
      t.roomAfter[i] -= mayPrecede ? 0 : 1;
      t.roomBefore[i] = mayFollow || mayPrecede ? t.roomBefore[i] - (mayFollow ? 0 : 1) : -1;
    }
  }
}
