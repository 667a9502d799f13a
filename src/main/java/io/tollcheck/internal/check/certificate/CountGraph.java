package io.tollcheck.internal.check.certificate;

import io.tollcheck.internal.check.certificate.RoundedTerms.Shares;
import io.tollcheck.result.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  private static final int POLL_INTERVAL = 1 << 10;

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
  final IntArrayList firstEdge = IntArrayList.of(0);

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
    for (int node = 0; node < boxes.size(); node++) {
      poll(node);
      for (int edge = firstEdge.getInt(node); edge < firstEdge.getInt(node + 1); edge++) {
        long rest = heads.getInt(edge) == node ? masks.getLong(edge) : 0;
        Shares shares = rest == 0 ? loopShares : loopShares.in(boxes.get(node));
        for (; rest != 0; rest &= rest - 1) {
          int member = member(blocks.getInt(edge), rest);
          multipliers[member] = Math.min(multipliers[member], shares.excess(member));
        }
      }
    }
    forEachEdge(
        (node, edge, shares) -> {
          boolean loop = heads.getInt(edge) == node;
          prices.set(edge, loop ? 0 : price(blocks.getInt(edge), masks.getLong(edge), shares));
        });
    CountGraph kept = without(box -> false);
    kept.forEachEdge(kept::thin);
    return kept;
  }

  private void thin(int node, int edge, Shares shares) {
    long room = setting.limit() - sofar[node] - toGo[heads.getInt(edge)];
    long mask = masks.getLong(edge);
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int member = member(blocks.getInt(edge), rest);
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
      for (int edge = firstEdge.getInt(node); edge < firstEdge.getInt(node + 1); edge++) {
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
        for (int edge = firstEdge.getInt(node); edge < firstEdge.getInt(node + 1); edge++) {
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
    CertificateChecker.requireMemory(2L * Long.BYTES * firstSlot[boxes.size()], setting.budget());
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
        for (int edge = firstEdge.getInt(node); edge < firstEdge.getInt(node + 1); edge++) {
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

  private long price(int block, long mask, Shares shares) {
    long least = NONE;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int member = member(block, rest);
      if (-multipliers[member] < least) {
        least = Math.min(least, shares.excess(member) - multipliers[member]);
      }
    }
    return mask == 0 ? 0 : least;
  }

  /** Returns the first member of a set within a block. */
  int member(int block, long mask) {
    return setting.space().blocks.get(block)[Long.numberOfTrailingZeros(mask)];
  }

  private static long add(long one, long other) {
    if (Math.abs(one + other) > NONE / 2) {
      throw new ArithmeticException("a number is too large for 64 bits");
    }
    return one + other;
  }

  private int addNode(short[] box) {
    poll(boxes.size());
    boxes.add(box);
    firstEdge.add(heads.size());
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
    firstEdge.set(boxes.size(), heads.size());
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
            for (int edge = firstEdge.getInt(node); edge < firstEdge.getInt(node + 1); edge++) {
              task.run(node, edge, shares);
            }
          }
        });
  }

  void poll(int node) {
    if (node % POLL_INTERVAL == 0) {
      CheckEnded.ifExpired(setting.budget());
    }
  }
}
