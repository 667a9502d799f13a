package io.tollcheck.problem;

import io.tollcheck.game.Rational;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A node's weights by position. Known to be immutable, so nodes with equal edges can share it. */
final class Weights extends AbstractMap<Integer, Rational> {
  private final Map<Integer, Rational> sorted;

  private Weights(Map<Integer, Rational> weights) {
    sorted = Collections.unmodifiableMap(new TreeMap<>(weights));
  }

  static Map<Integer, Rational> copyOf(Map<Integer, Rational> weights) {
    return weights instanceof Weights ? weights : new Weights(weights);
  }

  @Override
  public @Nullable Rational get(Object position) {
    return sorted.get(position);
  }

  @Override
  public boolean containsKey(Object position) {
    return sorted.containsKey(position);
  }

  @Override
  public Set<Map.Entry<Integer, Rational>> entrySet() {
    return sorted.entrySet();
  }
}
