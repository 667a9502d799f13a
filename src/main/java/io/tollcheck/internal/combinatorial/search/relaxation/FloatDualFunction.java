package io.tollcheck.internal.combinatorial.search.relaxation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a relaxation in floats, on which an {@code ShorRAlgorithm} tries multipliers quickly.
 * It gives estimates only: whatever multipliers come of it, their bound is computed anew on the
 * original.
 *
 * <p>Each arc holds its <em>slack</em>: its price at the original's multipliers. A graph takes off
 * what the arc gains in distance to the end, so that the arcs that matter have small slacks and
 * floats are enough however narrow the gap is. Arcs with the same ends form an <em>edge</em>, and
 * each player has a row of slacks over many edges: the layout that the compiler turns into vector
 * code.
 */
public final class FloatDualFunction {
  private static final int TILE = 512;

  public final long[] origin;
  public final long originBound;
  private final StateAggregation aggregation;
  private final int[] teamOf;
  private final long originCharge;
  private final List<Tile> tiles = new ArrayList<>();
  private final @Nullable Tile[] filling;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();

  /** By edge: its tile's index times {@link #TILE}, plus its place in the tile. */
  private final IntArrayList slots = new IntArrayList();

  private final float[] shifts;
  private final float[] least = new float[TILE];
  private final double[] toGo;
  private final int[] bestEdges;
  private float[] lengths = {};

  /** Up to {@link #TILE} edges of one team. */
  private static final class Tile {
    final int index;
    final IntArrayList players = new IntArrayList();
    final float[][] slacks;
    int edges;

    Tile(int index, int size) {
      this.index = index;
      slacks = new float[size][];
    }
  }

  /**
   * Starts without arcs. Node 0 is the start, the last node the end, and arcs lead upward.
   *
   * @param originBound what a path without slack costs at the multipliers of the origin
   */
  public FloatDualFunction(
      StateAggregation aggregation, int nodes, long[] origin, long originBound) {
    this.aggregation = aggregation;
    this.origin = origin;
    this.originBound = originBound;
    teamOf = aggregation.teamOf();
    originCharge = aggregation.charge(origin);
    filling = new Tile[aggregation.teams.length];
    shifts = new float[origin.length];
    toGo = new double[nodes];
    bestEdges = new int[nodes];
  }

  public int nodes() {
    return toGo.length;
  }

  /** Adds an arc. They come in the order of their tails, and those of one edge together. */
  public void addArc(int tail, int head, int player, float slack) {
    Tile tile = filling[teamOf[player]];
    int last = tails.size() - 1;
    if (tile == null || tails.getInt(last) != tail || heads.getInt(last) != head) {
      if (tile == null || tile.edges == TILE) {
        tile = new Tile(tiles.size(), origin.length);
        tiles.add(tile);
        filling[teamOf[player]] = tile;
      }
      tails.add(tail);
      heads.add(head);
      slots.add(tile.index * TILE + tile.edges++);
    }
    if (tile.slacks[player] == null) {
      tile.players.add(player);
      tile.slacks[player] = new float[TILE];
      Arrays.fill(tile.slacks[player], Float.POSITIVE_INFINITY);
    }
    tile.slacks[player][tile.edges - 1] = slack;
  }

  /** Returns about the bound that these multipliers give. Some path must lead to the end. */
  public long evaluate(long[] multipliers) {
    for (int player = 0; player < shifts.length; player++) {
      shifts[player] = (float) (multipliers[player] - origin[player]);
    }
    if (lengths.length == 0) {
      lengths = new float[tiles.size() * TILE];
    }
    for (Tile tile : tiles) {
      Arrays.fill(least, 0, tile.edges, Float.POSITIVE_INFINITY);
      for (int i = 0; i < tile.players.size(); i++) {
        int player = tile.players.getInt(i);
        lower(least, tile.slacks[player], shifts[player], tile.edges);
      }
      System.arraycopy(least, 0, lengths, tile.index * TILE, tile.edges);
    }
    measure(tails.elements(), heads.elements(), slots.elements());
    return originBound + (long) toGo[0] + (aggregation.charge(multipliers) - originCharge);
  }

  /** Returns the players along the shortest path of the last evaluation, then the uncounted. */
  public int[] turns(long[] multipliers) {
    IntArrayList turns = new IntArrayList(shifts.length);
    for (int node = 0; node < toGo.length - 1; node = heads.getInt(bestEdges[node])) {
      int slot = slots.getInt(bestEdges[node]);
      Tile tile = tiles.get(slot / TILE);
      int i = 0;
      while (tile.slacks[tile.players.getInt(i)][slot % TILE] - shifts[tile.players.getInt(i)]
          > lengths[slot]) {
        i++;
      }
      turns.add(tile.players.getInt(i));
    }
    turns.addElements(turns.size(), aggregation.uncounted(multipliers));
    return turns.toIntArray();
  }

  private void measure(int[] tailOf, int[] headOf, int[] slotOf) {
    Arrays.fill(toGo, 0, toGo.length - 1, Double.POSITIVE_INFINITY);
    for (int edge = tails.size() - 1; edge >= 0; edge--) {
      double length = lengths[slotOf[edge]] + toGo[headOf[edge]];
      if (length < toGo[tailOf[edge]]) {
        toGo[tailOf[edge]] = length;
        bestEdges[tailOf[edge]] = edge;
      }
    }
  }

  private static void lower(float[] least, float[] slacks, float shift, int edges) {
    for (int i = 0; i < edges; i++) {
      least[i] = Math.min(least[i], slacks[i] - shift);
    }
  }
}
