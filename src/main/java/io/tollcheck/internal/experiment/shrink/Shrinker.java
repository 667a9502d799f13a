package io.tollcheck.internal.experiment.shrink;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Makes an instance as small as it can while a predicate holds.
 *
 * <p>It walks a list of edits, from dropping half of the terminals down to lowering one number, and
 * keeps each that yields a simpler instance with the property. It ends when a whole walk keeps
 * none, which must happen because every kept edit lowers the instance in {@link #SIMPLEST_FIRST}.
 * The result is a local minimum. It keeps its name and goal, and its parts are numbered afresh.
 */
public final class Shrinker {
  /** Orders by terminals, facilities and connections, and then by how plain the numbers are. */
  public static final Comparator<Problem> SIMPLEST_FIRST =
      Comparator.comparing(
          Complexity::of,
          Comparator.comparingInt(Complexity::terminals)
              .thenComparingInt(Complexity::facilities)
              .thenComparingInt(Complexity::numbers)
              .thenComparingLong(Complexity::fractions)
              .thenComparing(Complexity::magnitude));

  /** Larger instances are not remembered: they rarely come up twice, and would fill the heap. */
  private static final int LARGEST_REMEMBERED = 12;

  private Shrinker() {}

  /** Shrinks a toll instance for which the predicate holds. */
  public static TollProblem shrinkTolls(TollProblem problem, Predicate<? super TollProblem> holds) {
    return descend(problem, TollEdits::of, holds, () -> false);
  }

  /** Shrinks an instance for which the predicate holds. */
  public static Problem shrink(Problem problem, Predicate<Problem> holds) {
    return shrink(problem, holds, () -> false);
  }

  /** Shrinks until {@code stop} says so, and returns the smallest instance so far. */
  public static Problem shrink(Problem problem, Predicate<Problem> holds, BooleanSupplier stop) {
    return problem instanceof TollProblem tolls
        ? descend(tolls, TollEdits::of, holds, stop)
        : descend((MatchingProblem) problem, MatchingEdits::of, holds, stop);
  }

  private static <P extends Problem> P descend(
      P problem,
      Function<P, List<ShrinkStep<P>>> editsOf,
      Predicate<? super P> holds,
      BooleanSupplier stop) {
    Set<P> tried = new HashSet<>();
    P best = problem;
    boolean improved = true;
    while (improved) {
      improved = false;
      List<ShrinkStep<P>> edits = editsOf.apply(best);
      int next = 0;
      while (next < edits.size() && !stop.getAsBoolean()) {
        P current = best;
        Optional<P> simpler =
            edits
                .get(next)
                .outcomes()
                .takeWhile(outcome -> !stop.getAsBoolean())
                .filter(outcome -> SIMPLEST_FIRST.compare(outcome, current) < 0)
                .filter(outcome -> outcome.size() > LARGEST_REMEMBERED || tried.add(outcome))
                .filter(holds)
                .findFirst();
        if (simpler.isPresent()) {
          best = simpler.get();
          edits = editsOf.apply(best);
          improved = true;
          // A smaller instance is cheaper to test, so go on dropping before touching numbers.
          next = best.size() < current.size() ? 0 : next;
        } else {
          next++;
        }
      }
    }
    return best;
  }

  private record Complexity(
      int terminals, int facilities, int numbers, long fractions, BigInteger magnitude) {
    static Complexity of(Problem problem) {
      return problem instanceof TollProblem tolls
          ? of(problem, tolls.game().facilityCount(), TollEdits.numbers(tolls))
          : of(
              problem,
              ((MatchingProblem) problem).clusters().size(),
              MatchingEdits.numbers((MatchingProblem) problem));
    }

    private static Complexity of(Problem problem, int facilities, List<Rational> numbers) {
      return new Complexity(
          problem.size(),
          facilities,
          numbers.size(),
          numbers.stream().filter(number -> !number.denominator().equals(BigInteger.ONE)).count(),
          numbers.stream()
              .map(number -> number.numerator().abs().add(number.denominator()))
              .reduce(BigInteger.ZERO, BigInteger::add));
    }
  }
}
