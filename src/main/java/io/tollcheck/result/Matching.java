package io.tollcheck.result;

import java.util.List;

/**
 * An answer to the non-crossing matching problem.
 *
 * @param positions the position of each node, counted from 1, with the nodes in cluster order
 */
public record Matching(List<Integer> positions) implements Answer {
  /** Copies the list. */
  public Matching {
    positions = List.copyOf(positions);
  }
}
