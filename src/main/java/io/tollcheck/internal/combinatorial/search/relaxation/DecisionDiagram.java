package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A relaxed decision diagram with a Lagrangian bound. Each order of interest is a walk from node 0
 * to an end, but other walks may play one player twice and another not at all.
 *
 * <p>A node has a box of {@link Counters}, which holds the counts of every order that passes it. An
 * <em>arc</em> is one player's turn there, and costs its {@link TurnCostBound}. The arcs of one
 * block with the same head form an <em>edge</em>. An edge leads to a later node, or is a
 * <em>loop</em>: a turn that changes nothing that the node knows.
 *
 * <p>Each turn of player t is priced at its cost less a multiplier λ(t), and each walk is charged
 * the sum of all multipliers. For an order these cancel. No multiplier is above the cost of one of
 * its player's loops, so the shortest walk is a path, and its length is a lower bound.
 */
public final class DecisionDiagram {
  /** The distance of a node from which no way leads to an end. */
  public static final long FAR = Long.MAX_VALUE / 2;

  private static final int SAMPLE = 1000;
  private static final double WORTH_THINNING = 0.05;
  private static final int CHUNK = 1 << 9;
  private static final int EDGES_PER_THREAD = 1 << 15;

  public final Counters counters;

  /** The numbers in a box. */
  public final int width;

  public int nodes;
  public short[] boxes;

  /** A node's edges run from its entry to the next node's. */
  public int[] firstEdge;

  public int[] heads;
  public short[] blocks;
  public long[] masks;

  /** By edge: no more than the price of any of its arcs, and 0 for a loop. */
  long[] lengths;

  long[] toGo = {};
  long[] multipliers;

  /** Whether boxes have narrowed or arcs have gone since the lengths were computed. */
  boolean stale;

  private long charge;
  private long @Nullable [] loopCosts;

  /** Takes the work on one node, with the costs there. */
  @FunctionalInterface
  interface NodeTask {
    void run(int node, TurnCostBound view);
  }

  /** Starts without nodes, and with room for so many. */
  DecisionDiagram(Counters counters, long[] multipliers, int nodeRoom, int edgeRoom) {
    this.counters = counters;
    this.multipliers = multipliers;
    charge = counters.base() + Arrays.stream(multipliers).sum();
    width = 2 * counters.size();
    boxes = new short[Math.multiplyExact(nodeRoom, width)];
    firstEdge = new int[nodeRoom + 1];
    heads = new int[edgeRoom];
    blocks = new short[edgeRoom];
    masks = new long[edgeRoom];
    lengths = new long[edgeRoom];
  }

  /** Returns the diagram that knows nothing: one node, with a loop for each player. */
  public static DecisionDiagram of(Counters counters) {
    DecisionDiagram diagram = new DecisionDiagram(counters, new long[counters.costs.size], 1, 1);
    diagram.addNode(counters.widest());
    for (int block = 0; block < counters.blocks.length; block++) {
      diagram.addEdge(0, block, -1L >>> -counters.blocks[block].length, 0);
    }
    diagram.measurePaths();
    return diagram;
  }

  public DecisionDiagram copy() {
    DecisionDiagram copy = new DecisionDiagram(counters, multipliers, 0, 0);
    copy.nodes = nodes;
    copy.boxes = boxes;
    copy.firstEdge = firstEdge;
    copy.heads = heads;
    copy.blocks = blocks;
    copy.masks = masks;
    copy.lengths = lengths;
    copy.toGo = toGo;
    copy.stale = stale;
    copy.resizeNodes(nodes);
    copy.resizeEdges(edges());
    return copy;
  }

  public boolean isEmpty() {
    return nodes == 0;
  }

  public int edges() {
    return firstEdge[nodes];
  }

  public long arcs() {
    return Arrays.stream(masks, 0, edges()).map(Long::bitCount).sum();
  }

  /** Returns about the memory that the nodes and edges take. */
  public long bytes() {
    return (long) nodes * (2 * width + 24) + 22L * edges();
  }

  /** Returns λ; the caller does not change it. */
  public long[] multipliers() {
    return multipliers;
  }

  /** Returns the length of the shortest path, which is huge if there is none. */
  public long bound() {
    return isEmpty() ? FAR : toGo[0];
  }

  public int least(int node, int counter) {
    return boxes[node * width + 2 * counter];
  }

  public int most(int node, int counter) {
    return boxes[node * width + 2 * counter + 1];
  }

  /** Tells whether all players may have played. */
  public boolean isEnd(int node) {
    for (int counter = 0; counter < counters.size(); counter++) {
      if (most(node, counter) < counters.members[counter].length) {
        return false;
      }
    }
    return true;
  }

  /** Returns the first player of a set on an edge. */
  public int player(int edge, long set) {
    return counters.blocks[blocks[edge]][Long.numberOfTrailingZeros(set)];
  }

  /** Returns where a player's turn leads, or -1 if it has no arc here. */
  public int next(int node, int player) {
    for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      int bit = Arrays.binarySearch(counters.blocks[blocks[edge]], player);
      if (bit >= 0 && (masks[edge] >>> bit & 1) != 0) {
        return heads[edge];
      }
    }
    return -1;
  }

  /** Returns the same, or failing that where a turn of another of its group leads. */
  public int nextOfGroup(int node, int player) {
    int next = next(node, player);
    for (int other : counters.groups[counters.groupOf[player]]) {
      next = next < 0 ? next(node, other) : next;
    }
    return next;
  }

  /** Returns the length of the shortest path from a node, with the multipliers, or {@link #FAR}. */
  public long toGo(int node) {
    return toGo[node];
  }

  /** Returns by how much the shortest way over an edge is longer than that from its tail. */
  public long detour(int tail, int edge) {
    return toGo[heads[edge]] == FAR ? FAR : lengths[edge] + toGo[heads[edge]] - toGo[tail];
  }

  /** Returns the same for stopping at a node. */
  public long detourOfEnd(int node) {
    return isEnd(node) ? charge - toGo[node] : FAR;
  }

  /** Returns each player's cheapest loop, which is {@link #FAR} if it has none. */
  public long[] loopCosts() {
    if (loopCosts == null) {
      long[] least = new long[multipliers.length];
      Arrays.fill(least, FAR);
      long[] free = new long[counters.blocks.length];
      TurnCostBound view = new TurnCostBound(counters);
      for (int node = nodes - 1; node >= 0; node--) {
        for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
          long rest = heads[edge] == node ? masks[edge] & ~free[blocks[edge]] : 0;
          if (rest != 0) {
            view.moveTo(boxes, node * width);
          }
          for (; rest != 0; rest &= rest - 1) {
            int player = player(edge, rest);
            least[player] = Math.min(least[player], view.cost(player));
            free[blocks[edge]] |= least[player] == 0 ? rest & -rest : 0;
          }
        }
      }
      loopCosts = least;
    }
    return loopCosts;
  }

  /** Brings the lengths up to date. */
  public void refresh(int threads, Deadline deadline) {
    if (stale) {
      measure(multipliers, threads, deadline);
    }
  }

  /** Takes new multipliers, as far as the loops allow, and returns their bound. */
  public long measure(long[] wanted, int threads, Deadline deadline) {
    long[] loops = loopCosts();
    long[] taken = new long[wanted.length];
    Arrays.setAll(taken, player -> Math.min(wanted[player], loops[player]));
    multipliers = taken;
    stale = false;
    charge = counters.base() + Arrays.stream(taken).sum();
    forEachNode(
        threads,
        deadline,
        (node, view) -> {
          for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
            if (heads[edge] != node) {
              lengths[edge] = view.cheapest(counters.blocks[blocks[edge]], masks[edge], taken);
            }
          }
        });
    measurePaths();
    return bound();
  }

  /**
   * Removes each arc whose shortest walk is above the threshold. No order through it costs less
   * than that walk, so none of interest is lost.
   */
  public void prune(long threshold, int threads, Deadline deadline) {
    long[] sofar = trim(threshold);
    NodeTask thin =
        (node, costs) -> {
          for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
            long room = threshold - sofar[node] - toGo[heads[edge]];
            for (long rest = masks[edge]; rest != 0; rest &= rest - 1) {
              int player = player(edge, rest);
              masks[edge] ^= costs.cost(player) - multipliers[player] > room ? rest & -rest : 0;
            }
          }
        };
    // Looking at every arc is dear, so a sample has to show first that it pays.
    long before = arcs();
    int step = 1 + nodes / SAMPLE;
    TurnCostBound view = new TurnCostBound(counters);
    for (int node = 0; node < nodes; node += step) {
      view.moveTo(boxes, node * width);
      thin.run(node, view);
    }
    if (step > 1 && (double) (before - arcs()) * step > WORTH_THINNING * (double) before) {
      forEachNode(threads, deadline, thin);
    }
  }

  /** Removes these nodes, and the edges that then lie on no walk within the threshold. */
  public void remove(IntPredicate unwanted, long threshold) {
    boolean[] gone = new boolean[nodes];
    for (int node = 0; node < nodes; node++) {
      gone[node] = unwanted.test(node);
    }
    for (int edge = 0; edge < edges(); edge++) {
      masks[edge] = gone[heads[edge]] ? 0 : masks[edge];
    }
    nodes = nodes > 0 && gone[0] ? 0 : nodes;
    measurePaths();
    trim(threshold);
  }

  /** Keeps the edges on a walk within the threshold, and returns the distances from node 0. */
  long[] trim(long threshold) {
    loopCosts = null;
    long[] sofar = new long[nodes];
    if (bound() > threshold) {
      nodes = 0;
      return sofar;
    }
    Arrays.fill(sofar, 1, nodes, FAR);
    int[] numbers = new int[nodes];
    int keptNodes = 0;
    int keptEdges = 0;
    for (int node = 0; node < nodes; node++) {
      int first = firstEdge[node];
      int end = firstEdge[node + 1];
      long here = sofar[node];
      if (here == FAR) {
        continue;
      }
      firstEdge[keptNodes] = keptEdges;
      for (int edge = first; edge < end; edge++) {
        int head = heads[edge];
        if (masks[edge] != 0 && here + lengths[edge] + toGo[head] <= threshold) {
          sofar[head] = Math.min(sofar[head], here + lengths[edge]);
          blocks[keptEdges] = blocks[edge];
          masks[keptEdges] = masks[edge];
          lengths[keptEdges] = lengths[edge];
          heads[keptEdges++] = head;
        }
      }
      System.arraycopy(boxes, node * width, boxes, keptNodes * width, width);
      toGo[keptNodes] = toGo[node];
      sofar[keptNodes] = here;
      numbers[node] = keptNodes++;
    }
    nodes = keptNodes;
    firstEdge[nodes] = keptEdges;
    for (int edge = 0; edge < keptEdges; edge++) {
      heads[edge] = numbers[heads[edge]];
    }
    if (keptEdges < heads.length / 2) {
      resizeNodes(nodes);
      resizeEdges(keptEdges);
    }
    return sofar;
  }

  /** Computes each node's distance to an end from the lengths of the edges. */
  void measurePaths() {
    toGo = toGo.length < nodes ? new long[nodes] : toGo;
    for (int node = nodes - 1; node >= 0; node--) {
      long best = isEnd(node) ? charge : FAR;
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        int head = heads[edge];
        if (head != node && masks[edge] != 0 && toGo[head] != FAR) {
          best = Math.min(best, lengths[edge] + toGo[head]);
        }
      }
      toGo[node] = best;
    }
  }

  void addNode(short[] box) {
    if (nodes + 1 == firstEdge.length) {
      resizeNodes(nodes + nodes / 2 + 1);
    }
    System.arraycopy(box, 0, boxes, nodes * width, width);
    nodes++;
    firstEdge[nodes] = firstEdge[nodes - 1];
  }

  /** Adds an edge from the last node. */
  void addEdge(int head, int block, long mask, long length) {
    int edge = firstEdge[nodes]++;
    if (edge == heads.length) {
      resizeEdges(edge + edge / 2 + 1);
    }
    heads[edge] = head;
    blocks[edge] = (short) block;
    masks[edge] = mask;
    lengths[edge] = length;
  }

  private void forEachNode(int threads, Deadline deadline, NodeTask task) {
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        Math.min(threads, 1 + edges() / EDGES_PER_THREAD),
        worker -> {
          TurnCostBound view = new TurnCostBound(counters);
          for (int from = next.getAndAdd(CHUNK); from < nodes; from = next.getAndAdd(CHUNK)) {
            deadline.check();
            for (int node = from; node < Math.min(nodes, from + CHUNK); node++) {
              view.moveTo(boxes, node * width);
              task.run(node, view);
            }
          }
        });
  }

  private void resizeNodes(int room) {
    boxes = Arrays.copyOf(boxes, Math.multiplyExact(room, width));
    firstEdge = Arrays.copyOf(firstEdge, room + 1);
    toGo = Arrays.copyOf(toGo, Math.min(room, toGo.length));
  }

  private void resizeEdges(int room) {
    heads = Arrays.copyOf(heads, room);
    blocks = Arrays.copyOf(blocks, room);
    masks = Arrays.copyOf(masks, room);
    lengths = Arrays.copyOf(lengths, room);
  }
}
