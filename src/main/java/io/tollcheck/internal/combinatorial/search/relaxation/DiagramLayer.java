package io.tollcheck.internal.combinatorial.search.relaxation;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The nodes after equally many turns, found by their sets, which lie in one flat array. */
final class DiagramLayer {
  final LongArrayList sets = new LongArrayList();

  /** Each node's counterpart in the coarser relaxation. */
  final IntArrayList parents = new IntArrayList();

  /** The price of the shortest way to each node. */
  final LongArrayList sofar = new LongArrayList();

  private final int words;

  /** Open addressing; an entry is a node's index plus 1. */
  private int[] table = new int[16];

  DiagramLayer(int words) {
    this.words = words;
  }

  int size() {
    return parents.size();
  }

  /** Records a way to the node with this set, and returns the node's index. */
  int reach(long[] set, int parent, long price) {
    int slot = slot(set, 0);
    int node = table[slot] - 1;
    if (node >= 0) {
      lower(node, price);
      return node;
    }
    sets.addElements(sets.size(), set);
    parents.add(parent);
    sofar.add(price);
    table[slot] = size();
    if (2 * size() > table.length) {
      table = new int[2 * table.length];
      for (int i = 0; i < size(); i++) {
        table[slot(sets.elements(), i * words)] = i + 1;
      }
    }
    return size() - 1;
  }

  /** Records another way to a node. */
  void lower(int node, long price) {
    sofar.set(node, Math.min(sofar.getLong(node), price));
  }

  private int slot(long[] source, int from) {
    long hash = 0;
    for (int w = 0; w < words; w++) {
      hash = HashCommon.murmurHash3(hash + source[from + w]);
    }
    int slot = (int) hash & (table.length - 1);
    while (table[slot] != 0 && !holds(table[slot] - 1, source, from)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private boolean holds(int node, long[] source, int from) {
    long[] all = sets.elements();
    return all[node * words] == source[from]
        && Arrays.equals(all, node * words, (node + 1) * words, source, from, from + words);
  }
}
