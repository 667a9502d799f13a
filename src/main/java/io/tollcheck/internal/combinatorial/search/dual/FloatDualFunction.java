package io.tollcheck.internal.combinatorial.search.dual;

import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a decision diagram, or of a part of it, in floats, on which multipliers are tried
 * quickly. It gives estimates only: whatever multipliers come of it, their bound is computed anew
 * on the original.
 *
 * <p>All is relative to the original's multipliers and bound. Each arc holds its <em>slack</em>:
 * its price less what it gains in distance to the end. So the arcs that matter have small numbers,
 * and floats are enough however narrow the gap is. Each player has a row of slacks over many edges:
 * the layout that the compiler turns into vector code.
 */
public final class FloatDualFunction {
  private static final int TILE = 256;

  /** By player: how far its multiplier can rise before one of its loops is free. */
  public final double[] loopSlacks;

  private final double[] endSlacks;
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

  /** Up to {@link #TILE} edges of one block. */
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

  /** Starts without arcs and ends. Node 0 is the start, and arcs lead upward. */
  public FloatDualFunction(Counters counters, int nodes) {
    int size = counters.costs.size;
    filling = new Tile[counters.blocks.length];
    shifts = new float[size];
    toGo = new double[nodes];
    bestEdges = new int[nodes];
    endSlacks = new double[nodes];
    loopSlacks = new double[size];
    Arrays.fill(endSlacks, Double.POSITIVE_INFINITY);
    Arrays.fill(loopSlacks, Double.POSITIVE_INFINITY);
  }

  public int edges() {
    return tails.size();
  }

  public void addEnd(int node, double slack) {
    endSlacks[node] = slack;
  }

  /** Adds an arc. They come in the order of their tails, and those of one edge together. */
  public void addArc(int tail, int head, int block, int player, float slack) {
    Tile tile = filling[block];
    int last = tails.size() - 1;
    if (tile == null
        || tails.getInt(last) != tail
        || heads.getInt(last) != head
        || slots.getInt(last) / TILE != tile.index) {
      if (tile == null || tile.edges == TILE) {
        tile = new Tile(tiles.size(), shifts.length);
        tiles.add(tile);
        filling[block] = tile;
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

  /** Returns about what the bound gains if the multipliers rise by so much. */
  public double evaluate(double[] rise) {
    double charge = 0;
    for (int player = 0; player < shifts.length; player++) {
      shifts[player] = (float) rise[player];
      charge += Math.min(rise[player], loopSlacks[player]);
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
    return toGo[0] + charge;
  }

  /** Returns the players along the shortest path of the last evaluation. */
  public int[] path() {
    IntArrayList turns = new IntArrayList(shifts.length);
    for (int node = 0; toGo[node] < endSlacks[node]; node = heads.getInt(bestEdges[node])) {
      int slot = slots.getInt(bestEdges[node]);
      Tile tile = tiles.get(slot / TILE);
      int i = 0;
      while (tile.slacks[tile.players.getInt(i)][slot % TILE] - shifts[tile.players.getInt(i)]
          > lengths[slot]) {
        i++;
      }
      turns.add(tile.players.getInt(i));
    }
    return turns.toIntArray();
  }

  private void measure(int[] tailOf, int[] headOf, int[] slotOf) {
    System.arraycopy(endSlacks, 0, toGo, 0, toGo.length);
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
