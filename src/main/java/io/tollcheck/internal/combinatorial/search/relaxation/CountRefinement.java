package io.tollcheck.internal.combinatorial.search.relaxation;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import java.util.Arrays;
import java.util.Optional;

/**
 * Splits each node of a {@link DecisionDiagram} by the value of one of its {@link Counters}, as in
 * successive sublimation (Ibaraki, 1987). All values from the cap on stay together. Each order
 * keeps its walk; the boxes narrow, which raises costs at the next measurement; and walks that
 * count too many go.
 */
public record CountRefinement(int counter, int cap) {
  private static final int POLL_MASK = (1 << 9) - 1;
  private static final double MOST_ROOM = 3;
  private static final int SAMPLE = 500;

  /** Returns about the most by which this can multiply the nodes of a diagram. */
  public double growth(DecisionDiagram diagram) {
    int step = 1 + diagram.nodes / SAMPLE;
    double values = 0;
    int seen = 0;
    for (int node = step / 2; node < diagram.nodes; node += step, seen++) {
      values += highest(diagram, node) - lowest(diagram, node) + 1;
    }
    return values / seen;
  }

  /** Returns the finer diagram within a threshold, unless building it takes too much memory. */
  public Optional<DecisionDiagram> apply(
      DecisionDiagram coarse, long threshold, long bytes, Deadline deadline) {
    int[] firstSlot = new int[coarse.nodes + 1];
    for (int node = 0; node < coarse.nodes; node++) {
      firstSlot[node + 1] = firstSlot[node] + highest(coarse, node) - lowest(coarse, node) + 1;
      if (firstSlot[node + 1] > Math.min(bytes / Long.BYTES, Integer.MAX_VALUE / 2)) {
        return Optional.empty();
      }
    }
    // A slot is a coarse node with a value. It holds its distance from node 0, then its number.
    long[] slots = new long[firstSlot[coarse.nodes]];
    Arrays.fill(slots, 1, slots.length, DecisionDiagram.FAR);
    Counters counters = coarse.counters;
    double room =
        Math.min((double) slots.length / coarse.nodes, (double) bytes / (double) coarse.bytes());
    room = Math.min(room, MOST_ROOM);
    DecisionDiagram fine =
        new DecisionDiagram(
            counters,
            coarse.multipliers,
            (int) (room * coarse.nodes),
            (int) (room * coarse.edges()));
    long[] tracked = counters.masks(counters.members[counter]);
    short[] box = new short[coarse.width];
    int[] sums = counters.scratch();
    for (int node = 0; node < coarse.nodes; node++) {
      if ((node & POLL_MASK) == 0) {
        deadline.check();
      }
      if (fine.bytes() > bytes) {
        return Optional.empty();
      }
      for (int slot = firstSlot[node]; slot < firstSlot[node + 1]; slot++) {
        int value = lowest(coarse, node) + slot - firstSlot[node];
        long sofar = slots[slot];
        slots[slot] = -1;
        if (sofar == DecisionDiagram.FAR) {
          continue;
        }
        System.arraycopy(coarse.boxes, node * box.length, box, 0, box.length);
        if (narrow(box, value) && !counters.tighten(box, sums)) {
          continue;
        }
        slots[slot] = fine.nodes;
        fine.addNode(box);
        for (int edge = coarse.firstEdge[node]; edge < coarse.firstEdge[node + 1]; edge++) {
          int head = coarse.heads[edge];
          int block = coarse.blocks[edge];
          long whole = coarse.masks[edge];
          long way = sofar + coarse.lengths[edge];
          if (way + coarse.toGo[head] > threshold) {
            continue;
          }
          int stays = slot(coarse, firstSlot, head, value);
          int moves = slot(coarse, firstSlot, head, value + 1);
          long counted = stays == moves ? 0 : whole & tracked[block];
          for (int half = 0; half < 2; half++) {
            long mask = half == 0 ? whole & ~counted : counted;
            int next = half == 0 ? stays : moves;
            if (mask == 0 || next < 0) {
              continue;
            }
            fine.addEdge(next, block, mask, coarse.lengths[edge]);
            slots[next] = next == slot ? slots[slot] : Math.min(slots[next], way);
          }
        }
      }
    }
    for (int edge = 0; edge < fine.edges(); edge++) {
      int head = (int) slots[fine.heads[edge]];
      fine.masks[edge] = head < 0 ? 0 : fine.masks[edge];
      fine.heads[edge] = Math.max(0, head);
    }
    fine.stale = true;
    fine.measurePaths();
    counters.mostEdges.accumulate(fine.edges());
    fine.trim(threshold);
    return Optional.of(fine);
  }

  /** Returns the slot of a node for so many counted turns, or -1 if no order gets there so. */
  private int slot(DecisionDiagram diagram, int[] firstSlot, int node, int turns) {
    int slot = firstSlot[node] + Math.min(turns, cap) - lowest(diagram, node);
    boolean possible = turns <= diagram.counters.members[counter].length;
    return possible && slot >= firstSlot[node] && slot < firstSlot[node + 1] ? slot : -1;
  }

  /** Puts a value into a box, and tells whether that changed it. */
  private boolean narrow(short[] box, int value) {
    int least = Math.max(box[2 * counter], value);
    int most = value < cap ? value : box[2 * counter + 1];
    boolean changed = least != box[2 * counter] || most != box[2 * counter + 1];
    box[2 * counter] = (short) least;
    box[2 * counter + 1] = (short) most;
    return changed;
  }

  private int lowest(DecisionDiagram diagram, int node) {
    return Math.min(cap, diagram.least(node, counter));
  }

  private int highest(DecisionDiagram diagram, int node) {
    return Math.min(cap, diagram.most(node, counter));
  }
}
