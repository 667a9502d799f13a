package io.tollcheck.internal.check.certificate;

import io.tollcheck.internal.check.certificate.RoundedTerms.Shares;
import io.tollcheck.result.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A graph in which one order of a claim, the one that the proof must not lose, is a walk from node
 * 0 to an end. Each node has a box that holds that order's counts whenever it is there.
 *
 * <p>An <em>arc</em> is one member's turn. An <em>edge</em> holds those of one block between the
 * same two nodes. It leads to a later node, or is a loop. An arc's <em>price</em> is its least
 * excess within the box less its member's multiplier, and is never negative on a loop. The prices
 * along an order and all multipliers add up to no more than the order's excess.
 */
final class CountGraph {
  /** The distance where there is no way. Real ones are kept within half of it. */
  private static final long NONE = 4 * RoundedTerms.LIMIT;

  private static final int POLL_INTERVAL = 1 << 8;

  /** What a node takes besides its box. */
  private static final int BYTES_PER_NODE = 32;

  /**
   * What all graphs of one lattice share.
   *
   * @param limit the largest excess, times the scale, that would refute the bound
   * @param mostEdges the size that the certificate promises
   */
  record Setting(CountSpace space, RoundedTerms terms, long limit, int mostEdges, Budget budget) {
    /** Runs a task for each of so many numbers, side by side if threads are allowed. */
    void forEach(int count, IntConsumer task) {
      IntStream numbers = IntStream.range(0, count);
      (budget.limits().threads() > 1 ? numbers.parallel() : numbers).forEach(task);
    }
  }

  final Setting setting;
  final List<short[]> boxes = new ArrayList<>();

  /** A node's edges run from its entry to the next node's. */
  private final IntArrayList firstEdges = IntArrayList.of(0);

  final IntArrayList heads;
  final IntArrayList blocks;
  final LongArrayList masks;

  /** By edge: no more than the price of any of its arcs. */
  private final LongArrayList prices;

  private long[] multipliers;

  /** By node: the least price of a way from node 0, and of one to an end plus all multipliers. */
  private long[] sofar = {0};

  private long[] toGo = {0};

  private CountGraph(Setting setting, long[] multipliers, int room) {
    heads = new IntArrayList(room);
    blocks = new IntArrayList(room);
    masks = new LongArrayList(room);
    prices = new LongArrayList(room);
    this.setting = setting;
    this.multipliers = multipliers;
  }

  /** Returns the graph of one node, which knows nothing and has a loop for each member. */
  static CountGraph first(Setting setting) {
    CountSpace space = setting.space();
    CountGraph graph = new CountGraph(setting, new long[space.claim.terminals.length], 1);
    graph.addNode(space.widest());
    for (int block = 0; block < space.blocks.size(); block++) {
      graph.addEdge(0, block, -1L >>> (Long.SIZE - space.blocks.get(block).length), 0);
    }
    return graph;
  }

  boolean isEmpty() {
    return boxes.isEmpty();
  }

  /** Takes new multipliers, and drops each arc that then lies on no walk within the limit. */
  CountGraph prune(long[] wanted) {
    multipliers = wanted.clone();
    Shares loopShares = setting.terms().new Shares();
    forEachLoop(
        (box, members) -> {
          loopShares.in(box);
          for (int member : members) {
            multipliers[member] = Math.min(multipliers[member], loopShares.excess(member));
          }
        });
    forEachEdge(
        (node, edge, shares) ->
            prices.set(edge, heads.getInt(edge) == node ? 0 : price(edge, shares)));
    CountGraph kept = without(box -> false);
    kept.forEachEdge(kept::thin);
    return kept;
  }

  private void thin(int node, int edge, Shares shares) {
    long room = setting.limit() - sofar[node] - toGo[heads.getInt(edge)];
    long mask = masks.getLong(edge);
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int member = member(edge, rest);
      mask ^= shares.excess(member) - multipliers[member] > room ? Long.lowestOneBit(rest) : 0;
    }
    masks.set(edge, mask);
  }

  /** Returns a copy without some nodes, and without the edges on no walk within the limit. */
  CountGraph without(Predicate<short[]> unwanted) {
    int nodes = boxes.size();
    long charge = Arrays.stream(multipliers).reduce(0, CountGraph::add);
    long[] rest = new long[nodes];
    for (int node = nodes - 1; node >= 0; node--) {
      poll(node);
      long best = setting.space().isEnd(boxes.get(node)) ? charge : NONE;
      for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
        int head = heads.getInt(edge);
        if (head != node && masks.getLong(edge) != 0 && rest[head] != NONE) {
          best = Math.min(best, add(prices.getLong(edge), rest[head]));
        }
      }
      rest[node] = unwanted.test(boxes.get(node)) ? NONE : best;
    }
    CountGraph kept = new CountGraph(setting, multipliers, heads.size());
    kept.sofar = new long[nodes];
    kept.toGo = new long[nodes];
    long[] reached = new long[nodes];
    Arrays.setAll(reached, node -> node == 0 && rest[0] <= setting.limit() ? 0 : NONE);
    int[] numbers = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      if (reached[node] != NONE) {
        numbers[node] = kept.addNode(boxes.get(node));
        kept.sofar[numbers[node]] = reached[node];
        kept.toGo[numbers[node]] = rest[node];
        for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
          int head = heads.getInt(edge);
          long way = add(reached[node], prices.getLong(edge));
          if (masks.getLong(edge) != 0
              && rest[head] != NONE
              && way + rest[head] <= setting.limit()) {
            reached[head] = Math.min(reached[head], way);
            kept.addEdge(head, blocks.getInt(edge), masks.getLong(edge), prices.getLong(edge));
          }
        }
      }
    }
    kept.heads.replaceAll((int head) -> numbers[head]);
    return kept;
  }

  /** Splits each node by the value of a counter; all values from the cap on stay together. */
  CountGraph count(int counter, int cap) {
    // A slot is a node with a value. It holds its distance from node 0, and then its new number.
    int[] firstSlot = new int[boxes.size() + 1];
    for (int node = 0; node < boxes.size(); node++) {
      short[] box = boxes.get(node);
      int values = Math.min(cap, box[2 * counter + 1]) - Math.min(cap, box[2 * counter]) + 1;
      firstSlot[node + 1] = Math.addExact(firstSlot[node], values);
    }
    CheckEnded.ifNoRoom(2L * Long.BYTES * firstSlot[boxes.size()], setting.budget());
    long[] slots = new long[firstSlot[boxes.size()]];
    Arrays.fill(slots, 1, slots.length, NONE);
    long[] counted = setting.space().masks(counter);
    CountGraph fine = new CountGraph(setting, multipliers, heads.size());
    for (int node = 0; node < boxes.size(); node++) {
      poll(node);
      for (int slot = firstSlot[node]; slot < firstSlot[node + 1]; slot++) {
        int value = Math.min(cap, boxes.get(node)[2 * counter]) + slot - firstSlot[node];
        long way = slots[slot];
        slots[slot] = -1;
        short[] box =
            way == NONE ? boxes.get(node) : narrowed(boxes.get(node), counter, value, cap);
        boolean narrower = box != boxes.get(node);
        if (way == NONE || (narrower && !setting.space().tighten(box))) {
          continue;
        }
        slots[slot] = fine.addNode(box);
        for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
          int head = heads.getInt(edge);
          int block = blocks.getInt(edge);
          long whole = masks.getLong(edge);
          // At the cap the counted turns go where the others go, unless there can be no more.
          boolean apart = value < cap || value == setting.space().totals[counter];
          long onward = add(way, prices.getLong(edge));
          for (int step = 0;
              step < (apart ? 2 : 1) && onward + toGo[head] <= setting.limit();
              step++) {
            long mask = apart ? whole & (step == 1 ? counted[block] : ~counted[block]) : whole;
            int next = firstSlot[head] + value + step - Math.min(cap, boxes.get(head)[2 * counter]);
            if (mask == 0 || next < firstSlot[head] || next >= firstSlot[head + 1]) {
              continue;
            }
            fine.addEdge(next, block, mask, prices.getLong(edge));
            slots[next] = next == slot ? slots[slot] : Math.min(slots[next], onward);
          }
        }
      }
    }
    for (int edge = 0; edge < fine.heads.size(); edge++) {
      int head = (int) slots[fine.heads.getInt(edge)];
      fine.heads.set(edge, Math.max(0, head));
      fine.masks.set(edge, head < 0 ? 0 : fine.masks.getLong(edge));
    }
    return fine.without(box -> false);
  }

  /** Returns the box itself if it knows the value already. */
  private static short[] narrowed(short[] box, int counter, int value, int cap) {
    int least = Math.max(box[2 * counter], value);
    int most = value < cap ? value : box[2 * counter + 1];
    if (least == box[2 * counter] && most == box[2 * counter + 1]) {
      return box;
    }
    short[] copy = box.clone();
    copy[2 * counter] = (short) least;
    copy[2 * counter + 1] = (short) most;
    return copy;
  }

  private long price(int edge, Shares shares) {
    long mask = masks.getLong(edge);
    long least = NONE;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int member = member(edge, rest);
      if (-multipliers[member] < least) {
        least = Math.min(least, shares.excess(member) - multipliers[member]);
      }
    }
    return mask == 0 ? 0 : least;
  }

  int firstEdge(int node) {
    return firstEdges.getInt(node);
  }

  /** Returns the first of some of an edge's members. */
  private int member(int edge, long mask) {
    return setting.space().blocks.get(blocks.getInt(edge))[Long.numberOfTrailingZeros(mask)];
  }

  int[] members(int edge) {
    long rest = masks.getLong(edge);
    int[] members = new int[Long.bitCount(rest)];
    for (int i = 0; rest != 0; rest &= rest - 1) {
      members[i++] = member(edge, rest);
    }
    return members;
  }

  /** Gives the box and the members of each edge that is a loop. */
  void forEachLoop(BiConsumer<short[], int[]> task) {
    for (int node = 0; node < boxes.size(); node++) {
      poll(node);
      for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
        if (heads.getInt(edge) == node) {
          task.accept(boxes.get(node), members(edge));
        }
      }
    }
  }

  private static long add(long one, long other) {
    if (Math.abs(one + other) > NONE / 2) {
      throw new ArithmeticException("a number is too large for 64 bits");
    }
    return one + other;
  }

  private int addNode(short[] box) {
    if (boxes.size() % POLL_INTERVAL == 0) {
      CheckEnded.ifExpired(setting.budget());
      // A step holds the nodes of two graphs.
      long bytes = 2L * boxes.size() * (BYTES_PER_NODE + Short.BYTES * box.length);
      CheckEnded.ifNoRoom(bytes, setting.budget());
    }
    boxes.add(box);
    firstEdges.add(heads.size());
    return boxes.size() - 1;
  }

  /** Adds an edge from the last node. */
  private void addEdge(int head, int block, long mask, long price) {
    if (heads.size() >= setting.mostEdges()) {
      throw new ArithmeticException("the graph has more edges than the lattice declares");
    }
    heads.add(head);
    blocks.add(block);
    masks.add(mask);
    prices.add(price);
    firstEdges.set(boxes.size(), heads.size());
  }

  private interface EdgeTask {
    void run(int node, int edge, Shares shares);
  }

  private void forEachEdge(EdgeTask task) {
    setting.forEach(
        (boxes.size() + POLL_INTERVAL - 1) / POLL_INTERVAL,
        chunk -> {
          Shares shares = setting.terms().new Shares();
          int end = Math.min(boxes.size(), (chunk + 1) * POLL_INTERVAL);
          for (int node = chunk * POLL_INTERVAL; node < end; node++) {
            poll(node);
            shares.in(boxes.get(node));
            for (int edge = firstEdge(node); edge < firstEdge(node + 1); edge++) {
              task.run(node, edge, shares);
            }
          }
        });
  }

  private void poll(int node) {
    if (node % POLL_INTERVAL == 0) {
      CheckEnded.ifExpired(setting.budget());
    }
  }
}
