package io.tollcheck.internal.combinatorial.search.dual;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Maximises a {@link FloatDualFunction} with Shor's r-algorithm (1971): subgradient steps in a
 * space that is shrunk along the difference of consecutive subgradients. That copes with costs of
 * very different sizes, where plain subgradient steps crawl.
 *
 * <p>Only the choice of multipliers uses doubles. Any choice gives a valid bound.
 */
public final class ShorRAlgorithm {
  private static final double DILATION = 3;
  private static final double FIRST_STEP = 0.3;
  private static final double LONGER = 1.2;
  private static final double SHORTER = 0.95;
  private static final int STEPS_PER_GROWTH = 3;
  private static final int LONGEST_LINE = 30;
  private static final int PATHS_KEPT = 64;

  /** Floats cannot tell apart what is this much closer than at the start. */
  private static final double SHARPEST = 1e-5;

  private static final double PROGRESS = 0.03;
  private static final double LINES_PER_PLAYER = 0.6;
  private static final int LEAST_LINES = 10;

  private final FloatDualFunction dual;
  private final int size;
  private final double aim;
  private final double[][] space;
  private final double[] point;
  private final Deque<int[]> paths = new ArrayDeque<>();
  private double[] slope;
  private double step;
  private double[] best;
  private double gain = Double.NEGATIVE_INFINITY;
  private long evaluations;

  /** The players whose multipliers have moved. The space has only their dimensions. */
  private final IntArrayList active = new IntArrayList();

  private final BitSet isActive = new BitSet();

  /** Starts at a point, and goes no further than to a gain of the aim. */
  public ShorRAlgorithm(FloatDualFunction dual, double[] start, double aim) {
    this.dual = dual;
    this.aim = aim;
    best = start;
    size = start.length;
    point = start.clone();
    space = new double[size][];
    slope = probe();
    step = FIRST_STEP * (aim - gain) / Math.max(1, norm(slope));
  }

  /** Returns the value at the best point. */
  public double gain() {
    return gain;
  }

  public double[] best() {
    return best;
  }

  /** Returns the latest shortest paths. Near the top, a mix of them plays each player once. */
  public List<int[]> recentPaths() {
    return List.copyOf(paths);
  }

  /** Returns how many edges it has looked at. */
  long work() {
    return evaluations * dual.edges();
  }

  /** Climbs until a round of line searches closes next to nothing of the gap. */
  public void climb(Deadline deadline) {
    double closeEnough = aim - (aim - gain) * SHARPEST;
    for (double before = Double.NEGATIVE_INFINITY;
        gain - before > PROGRESS * (aim - gain) && gain < closeEnough; ) {
      before = gain;
      searchLines(LEAST_LINES + (int) (LINES_PER_PLAYER * active.size()), deadline);
    }
  }

  private void searchLines(int lines, Deadline deadline) {
    for (int line = 0; line < lines && norm(slope) > 0 && gain < aim; line++) {
      double[] direction = fromSpace(unit(intoSpace(slope)));
      double[] next;
      int steps = 0;
      do {
        deadline.check();
        for (int i = 0; i < active.size(); i++) {
          point[active.getInt(i)] += step * direction[i];
        }
        next = probe();
        step *= ++steps % STEPS_PER_GROWTH == 0 ? LONGER : 1;
      } while (dot(direction, next) > 0 && steps < LONGEST_LINE && gain < aim);
      step *= steps == 1 ? SHORTER : 1;
      double[] difference = next.clone();
      Arrays.setAll(difference, i -> difference[i] - slope[i]);
      shrink(unit(intoSpace(difference)));
      slope = next;
    }
  }

  /** Evaluates the current point, and returns its subgradient: 1 less each player's turns. */
  private double[] probe() {
    evaluations++;
    double value = dual.evaluate(point);
    if (value > gain) {
      gain = value;
      best = point.clone();
    }
    paths.addLast(dual.path());
    if (paths.size() > PATHS_KEPT) {
      paths.removeFirst();
    }
    double[] subgradient = new double[size];
    Arrays.fill(subgradient, 1);
    for (int player : paths.getLast()) {
      subgradient[player]--;
    }
    for (int player = 0; player < size; player++) {
      double loop = dual.loopSlacks[player];
      boolean loops = point[player] > loop || (point[player] == loop && subgradient[player] > 0);
      subgradient[player] -= loops ? 1 : 0;
      if (subgradient[player] != 0 && !isActive.get(player)) {
        isActive.set(player);
        space[active.size()] = new double[size];
        space[active.size()][active.size()] = 1;
        active.add(player);
      }
    }
    double[] slopes = new double[size];
    for (int i = 0; i < active.size(); i++) {
      slopes[i] = subgradient[active.getInt(i)];
    }
    return slopes;
  }

  private void shrink(double[] axis) {
    for (int i = 0; i < active.size(); i++) {
      add(space[i], (1 / DILATION - 1) * dot(space[i], axis), axis);
    }
  }

  private double[] intoSpace(double[] vector) {
    double[] image = new double[size];
    for (int i = 0; i < active.size(); i++) {
      if (vector[i] != 0) {
        add(image, vector[i], space[i]);
      }
    }
    return image;
  }

  private double[] fromSpace(double[] vector) {
    double[] image = new double[size];
    for (int i = 0; i < active.size(); i++) {
      image[i] = dot(space[i], vector);
    }
    return image;
  }

  private void add(double[] sum, double factor, double[] vector) {
    for (int i = 0, end = active.size(); i < end; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private double[] unit(double[] vector) {
    double norm = norm(vector);
    double[] unit = new double[size];
    add(unit, norm > 0 ? 1 / norm : 0, vector);
    return unit;
  }

  private double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** Four sums let the processor overlap the additions. */
  private double dot(double[] one, double[] other) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    int end = active.size();
    for (; i + 3 < end; i += 4) {
      a += one[i] * other[i];
      b += one[i + 1] * other[i + 1];
      c += one[i + 2] * other[i + 2];
      d += one[i + 3] * other[i + 3];
    }
    for (; i < end; i++) {
      a += one[i] * other[i];
    }
    return a + b + c + d;
  }
}
