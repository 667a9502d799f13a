package io.tollcheck.internal.combinatorial.search.branch;

import io.tollcheck.internal.combinatorial.search.proof.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.FloatDualFunction;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Raises a bound by tuning the multipliers with Shor's r-algorithm: subgradient steps in a space
 * that is shrunk along the difference of consecutive subgradients. That copes with costs of very
 * different sizes, where plain subgradient steps crawl.
 *
 * <p>Only the choice of multipliers uses doubles. Any choice gives a valid bound.
 */
public final class ShorRAlgorithm {
  private static final double DILATION = 3;
  private static final double LONGER = 1.2;
  private static final double SHORTER = 0.95;
  private static final int STEPS_PER_GROWTH = 3;
  private static final int LONGEST_LINE = 30;
  private static final int PATHS_KEPT = 100;

  private final ProofContext proof;
  private final int size;
  private final long aim;
  private final double[][] space;
  private final double[] point;
  private final Deque<int[]> paths = new ArrayDeque<>();
  private FloatDualFunction dual;
  private double[] slope;
  private double step;
  private long[] best;
  private long bound = Long.MIN_VALUE;

  /** Starts at the origin of a zoom, and goes no further than the aim: the cost of an order. */
  public ShorRAlgorithm(ProofContext proof, FloatDualFunction dual, long aim) {
    this.proof = proof;
    this.dual = dual;
    this.aim = aim;
    best = dual.origin;
    size = best.length;
    point = Arrays.stream(best).asDoubleStream().toArray();
    space = new double[size][size];
    for (int i = 0; i < size; i++) {
      space[i][i] = 1;
    }
    slope = probe();
    step = Math.max(1, (double) (aim - bound) / Math.max(1, norm(slope)));
  }

  /** Returns about the bound that the best multipliers give. */
  long bound() {
    return bound;
  }

  public long[] best() {
    return best;
  }

  /** Goes on in a smaller or sharper zoom, whose origin is the best multipliers. */
  void refocus(FloatDualFunction sharper) {
    dual = sharper;
    bound = sharper.originBound;
    slope = probe();
  }

  /** Returns the latest shortest paths. Near the top, a mix of them plays each player once. */
  List<int[]> recentPaths() {
    return List.copyOf(paths);
  }

  /** Does so many line searches. */
  public void climb(int lines) {
    for (int line = 0; line < lines && norm(slope) > 0 && bound <= aim; line++) {
      double[] direction = fromSpace(unit(intoSpace(slope)));
      double[] next;
      int steps = 0;
      do {
        proof.deadline.check();
        for (int i = 0; i < size; i++) {
          point[i] += step * direction[i];
        }
        next = probe();
        step *= ++steps % STEPS_PER_GROWTH == 0 ? LONGER : 1;
      } while (dot(direction, next) > 0 && steps < LONGEST_LINE);
      step *= steps == 1 ? SHORTER : 1;
      double[] difference = next.clone();
      Arrays.setAll(difference, i -> difference[i] - slope[i]);
      shrink(unit(intoSpace(difference)));
      slope = next;
    }
  }

  /** Evaluates the current point, and returns its subgradient: 1 less each player's turns. */
  private double[] probe() {
    long ceiling = proof.costs.ceiling;
    long[] multipliers = new long[size];
    Arrays.setAll(multipliers, i -> Math.max(-ceiling, Math.min(ceiling, (long) point[i])));
    long value = dual.evaluate(multipliers);
    proof.states.add(dual.nodes());
    if (value > bound) {
      bound = value;
      best = multipliers;
    }
    double[] subgradient = new double[size];
    Arrays.fill(subgradient, 1);
    paths.addLast(dual.turns(multipliers));
    if (paths.size() > PATHS_KEPT) {
      paths.removeFirst();
    }
    for (int player : paths.getLast()) {
      subgradient[player]--;
    }
    return subgradient;
  }

  private void shrink(double[] axis) {
    for (double[] row : space) {
      double along = (1 / DILATION - 1) * dot(row, axis);
      for (int j = 0; j < size; j++) {
        row[j] += along * axis[j];
      }
    }
  }

  private double[] intoSpace(double[] vector) {
    double[] image = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; vector[i] != 0 && j < size; j++) {
        image[j] += space[i][j] * vector[i];
      }
    }
    return image;
  }

  private double[] fromSpace(double[] vector) {
    return Arrays.stream(space).mapToDouble(row -> dot(row, vector)).toArray();
  }

  private static double[] unit(double[] vector) {
    double norm = norm(vector);
    return norm > 0 ? Arrays.stream(vector).map(x -> x / norm).toArray() : vector;
  }

  private static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** Four sums let the processor overlap the additions. */
  private static double dot(double[] one, double[] other) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < one.length; i += 4) {
      a += one[i] * other[i];
      b += one[i + 1] * other[i + 1];
      c += one[i + 2] * other[i + 2];
      d += one[i + 3] * other[i + 3];
    }
    for (; i < one.length; i++) {
      a += one[i] * other[i];
    }
    return a + b + c + d;
  }
}
