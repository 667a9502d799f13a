package io.tollcheck.internal.report.data;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/** Indexes into a campaign, as bits. Unlike a {@code BitSet} it takes no room for a gap. */
final class IndexSet {
  private final Long2LongMap words = new Long2LongOpenHashMap(1);
  private long size;

  /** Tells whether the index is new. */
  boolean add(long index) {
    long bit = 1L << (index & 63);
    long word = words.get(index >> 6);
    if ((word & bit) != 0) {
      return false;
    }
    words.put(index >> 6, word | bit);
    size++;
    return true;
  }

  long size() {
    return size;
  }
}
