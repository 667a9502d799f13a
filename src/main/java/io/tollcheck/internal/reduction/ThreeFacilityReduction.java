package io.tollcheck.internal.reduction;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.lang3.Validate;

/**
 * {@link PermutationDifferences} as a toll problem with three facilities, which needs no toll
 * exactly if the permutation exists.
 *
 * <p>So many stayers sit at f2 and f3 that the prices there are almost linear in y and z, the
 * changes in their loads. A mover needs no toll if its <em>gain</em>, a linear form in y and z, is
 * at least its <em>demand</em>. Gains and demands have the same sum in every order, so each gain
 * has to equal its demand, and then y spells out the permutation.
 *
 * <p>There are 6n^2 + 2n movers and about 40n^6 stayers. The proof is Theorem D in
 * docs/hardness.md.
 */
public final class ThreeFacilityReduction {
  /** The most differences. With one more, the instance has more terminals than a file may. */
  public static final int MAX_DIFFERENCES = 6;

  private static final List<String> FACILITIES = List.of("f1", "f2", "f3");
  private static final int F1 = 0;
  private static final int F2 = 1;
  private static final int F3 = 2;

  /** A terminal with its name, its entry in the index of names, and its turn in an answer. */
  private static final int TERMINAL_BYTES = 250;

  private enum Group {
    P(F1, F2),
    Q(F2, F3),
    R(F1, F3);

    final int start;
    final int target;

    Group(int start, int target) {
      this.start = start;
      this.target = target;
    }
  }

  private final PermutationDifferences source;
  private final boolean circle;
  private final int n;
  private final long a;
  private final long b;
  private final long[] demands;
  private final TollProblem problem;

  /**
   * Reduces a list of differences.
   *
   * @param circle whether every terminal connects to every facility, at its distance on a circle
   * @throws InputException before building anything, if the instance would be too large
   */
  public ThreeFacilityReduction(PermutationDifferences source, boolean circle, long memoryBytes) {
    this.source = source;
    this.circle = circle;
    n = source.size();
    if (n > MAX_DIFFERENCES) {
      throw new InputException(
          ("there are %d differences, and the instance of more than %d would pass the limit of"
                  + " 5,000,000 terminals: it has about 40 n^6. Give fewer.")
              .formatted(n, MAX_DIFFERENCES));
    }
    if (terminals(n) > memoryBytes / TERMINAL_BYTES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the %,d terminals of the instance do not fit in memory. Give Java more with -Xmx.",
              terminals(n)));
    }
    a = 20L * n * n * n * n * n;
    b = 2L * n * a;
    demands = Arrays.stream(Group.values()).flatMapToLong(this::demands).toArray();
    problem = build();
  }

  /** Returns the size of the instance for n differences: A - 1 at f2, B - 1 at f3, P and R. */
  public static long terminals(long n) {
    return 20 * n * n * n * n * n * (1 + 2 * n) - 2 + 5 * n * n + 2 * n;
  }

  private TollProblem build() {
    Game.Builder game =
        Game.builder()
            .facility(FACILITIES.get(F1), Rational.ZERO)
            .facility(FACILITIES.get(F2), Rational.of(n * a * a))
            .facility(FACILITIES.get(F3), Rational.of(b * b));
    int[] start = new int[Math.toIntExact(terminals(n))];
    int[] target = new int[start.length];
    int next = 0;
    for (Group group : Group.values()) {
      int number = 0;
      for (long demand : demands(group).toArray()) {
        String name = group.name().toLowerCase(Locale.ROOT) + ++number + "w" + demand;
        game.terminal(name, moverCosts(group, demand));
        start[next] = group.start;
        target[next++] = group.target;
      }
    }
    int movers = next;
    for (int facility : new int[] {F2, F3}) {
      // The n^2 movers of Q are part of the start load of f2.
      int end = next + (int) (facility == F2 ? a - 1 - (long) n * n : b - 1);
      Arrays.fill(start, next, end, facility);
      Arrays.fill(target, next, end, facility);
      Map<String, Rational> costs =
          circle ? distances(position(facility)) : Map.of(FACILITIES.get(facility), Rational.ZERO);
      while (next < end) {
        game.terminal("s" + (++next - movers), costs);
      }
    }
    return new TollProblem(
        source.name(), game.build(), Profile.of(start), Profile.of(target), Goal.STABLE);
  }

  private LongStream demands(Group group) {
    long square = (long) n * n;
    LongStream pairs = LongStream.range(0, square);
    return switch (group) {
      case P ->
          LongStream.concat(LongStream.range(0, 2L * n), pairs.map(pair -> pair / n + pair % n))
              .sorted()
              .map(level -> n * level);
      case Q ->
          pairs.map(
              pair -> {
                long difference = source.differences().get((int) pair / n);
                return square + n + n * difference + (n + 1) * (pair % n);
              });
      case R -> LongStream.range(0, 5 * square).filter(z -> z < 2 * square || z >= 3 * square);
    };
  }

  private Map<String, Rational> moverCosts(Group group, long demand) {
    long base =
        switch (group) {
          case P -> n * a;
          case Q -> b - n * a;
          case R -> b;
        };
    Rational excess = demand == 0 ? Rational.of(base) : Rational.of(2 * (base - demand) + 1, 2);
    if (!circle) {
      return Map.of(
          FACILITIES.get(group.start), excess, FACILITIES.get(group.target), Rational.ZERO);
    }
    // The short arc from f1 to f3 runs backwards, from 30B to 20B.
    Rational from = group == Group.R ? circumference() : position(group.start);
    Rational middle = from.plus(position(group.target)).dividedBy(2);
    return distances(middle.plus(excess.dividedBy(group == Group.R ? -2 : 2)));
  }

  private Rational circumference() {
    return Rational.of(30 * b);
  }

  private Rational position(int facility) {
    return Rational.of(10 * b * facility);
  }

  private Map<String, Rational> distances(Rational point) {
    Map<String, Rational> costs = new HashMap<>();
    for (int facility = F1; facility <= F3; facility++) {
      Rational arc = point.minus(position(facility)).abs();
      costs.put(FACILITIES.get(facility), arc.min(circumference().minus(arc)));
    }
    return costs;
  }

  public PermutationDifferences source() {
    return source;
  }

  /** Returns the reduced instance. Its minimum toll is the same under both goals. */
  public TollProblem problem() {
    return problem;
  }

  /** Returns the least gain at which a mover needs no toll. */
  public long demand(int mover) {
    return demands[mover];
  }

  /** Returns a mover's gain when the loads of f2 and f3 have changed by y and z. */
  public long gain(int mover, long y, long z) {
    if (problem.start().facilityOf(mover) == F2) {
      return z - n * (y - 1);
    }
    return problem.target().facilityOf(mover) == F2 ? n * y : z;
  }

  /** Reads π(0), π(1), ... from an order without tolls: y after each n-th move of Q. */
  public List<Integer> values(List<Integer> order) {
    List<Integer> values = new ArrayList<>();
    int y = 0;
    int movesOfQ = 0;
    for (int terminal : order) {
      if (problem.moves(terminal) && problem.target().facilityOf(terminal) == F2) {
        y++;
      } else if (problem.moves(terminal) && problem.start().facilityOf(terminal) == F2) {
        y--;
        if (++movesOfQ % n == 0) {
          values.add(y);
        }
      }
    }
    return values;
  }

  /**
   * Takes a checked answer without tolls back, and checks it against the source.
   *
   * @throws IllegalStateException if it does not give a permutation with the differences
   */
  public List<Integer> permutation(TollScheme scheme) {
    List<Integer> values = values(scheme.order());
    Validate.validState(
        source.isSolvedBy(values),
        "%s came back, which is no permutation with the differences %s",
        values,
        source);
    return values;
  }
}
