package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.combinatorial.special.StarSolver;
import io.tollcheck.internal.mip.CpSatTollSolver;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * What {@code auto} does where the shape of a toll problem does not tell which of two methods is
 * the faster: it tries both within one time limit. A cross-check never uses this, as its sides
 * share nothing.
 */
final class Portfolio {
  /** A trial has one of so many parts of the time limit. */
  private static final int PARTS = 10;

  private static final Duration LONGEST_TRIAL = Duration.ofSeconds(20);

  /** A shorter trial would be over before CP-SAT has its program. */
  private static final Duration SHORTEST_TRIAL = Duration.ofSeconds(1);

  /** The search gets this long for each cell of a star's table: about half of what that takes. */
  private static final double NANOS_PER_CELL = 50;

  /** A smaller table takes no time worth saving. */
  private static final double LEAST_CELLS = 4e6;

  private final SearchSolver search = new SearchSolver();
  private final CpSatTollSolver program = new CpSatTollSolver();
  private final TollProblem problem;
  private final Budget budget;
  private final List<Run> runs = new ArrayList<>();
  private boolean paused;
  private boolean proved;

  Portfolio(TollProblem problem, Limits limits) {
    this.problem = problem;
    budget = limits.start();
  }

  /** Gives the search a short try at a star with a large table, which it can often do without. */
  Run star() {
    double cells = StarSolver.cells(problem);
    if (cells >= LEAST_CELLS) {
      Duration time = least(trial(), Duration.ofNanos((long) (cells * NANOS_PER_CELL)));
      keep(search.name(), search.solve(problem, part(time).start()));
    }
    if (!proved) {
      StarSolver star = new StarSolver();
      keep(star.name(), star.solve(problem, part(budget.remaining()).start()));
    }
    return merged(runs);
  }

  Run general() {
    boolean worthIt = trial().compareTo(SHORTEST_TRIAL) > 0;
    return general(worthIt ? trial().dividedBy(2) : budget.limits().time(), trial());
  }

  /**
   * After its head start the search pauses, and CP-SAT has a trial from its order. Whichever then
   * has the higher bound gets the rest of the time.
   */
  Run general(Duration headStart, Duration trial) {
    keep(
        search.name(),
        SearchSolver.solveUntil(
            problem,
            budget,
            sofar -> budget.elapsed().compareTo(headStart) > 0 && pause(sofar, trial)));
    return merged(runs);
  }

  /** The first thread of the search to get here runs CP-SAT, and the others wait. */
  private synchronized boolean pause(Supplier<Result> sofar, Duration trial) {
    if (!paused) {
      paused = true;
      try {
        tryProgram(sofar, trial);
      } catch (OutOfMemoryError e) {
        // The program is garbage by now. The search would take the error for its own, and give up.
      }
    }
    return proved;
  }

  private void tryProgram(Supplier<Result> sofar, Duration trial) {
    if (!budget.expired() && program.refusal(problem, besideSearch(trial)).isEmpty()) {
      Result known = sofar.get();
      Result first = runProgram(known, trial);
      if (!proved && first.answer().isPresent() && bound(first).compareTo(bound(known)) > 0) {
        runProgram(first, budget.remaining());
      }
    }
  }

  private Result runProgram(Result known, Duration time) {
    Limits limits =
        besideSearch(time)
            .withProgress((value, bound) -> budget.report(value, bound.max(bound(known))));
    Result result =
        program.solveFrom(known.tollScheme().orElseThrow().order(), problem, limits.start());
    keep(program.name(), result);
    return result;
  }

  /** The search keeps its half of the memory. */
  private Limits besideSearch(Duration time) {
    return part(time).withMemoryBytes(budget.limits().memoryBytes() / 2);
  }

  private Limits part(Duration time) {
    return budget.limits().withTime(least(time, budget.remaining()));
  }

  private Duration trial() {
    return least(budget.limits().time().dividedBy(PARTS), LONGEST_TRIAL);
  }

  private void keep(String method, Result result) {
    runs.add(SolverRunner.checked(method, result, budget.elapsed(), problem, TollModel.TOLLS));
    proved |= result.status() == Status.OPTIMAL;
  }

  /**
   * Returns the cheapest answer with the highest bound, under the name of that bound's method. The
   * last run tells why the work ended; an earlier one met only the limits of its trial.
   *
   * @throws IllegalStateException if a result is rejected, or one refutes another
   */
  static Run merged(List<Run> runs) {
    Judge.requireConsistent(runs);
    Run strongest = Collections.max(runs, Comparator.comparing(run -> bound(run.result())));
    Run cheapest = Collections.min(runs, Comparator.comparing(Portfolio::value));
    Run last = runs.get(runs.size() - 1);
    Rational value = value(cheapest);
    Rational bound = bound(strongest.result());
    Answer answer =
        (value(strongest).equals(value) ? strongest : cheapest).result().answer().orElseThrow();
    Result result;
    if (bound.equals(value)) {
      result = Result.optimal(answer, value);
    } else {
      // The merged ends lie within those of each run, so they are as close as a rounded run's.
      Result telling =
          runs.stream()
              .map(Run::result)
              .filter(one -> one.status() == Status.ROUNDED)
              .findFirst()
              .orElse(last.result());
      Result open = Result.of(telling.status(), answer, value, bound);
      result = telling.note().map(open::withNote).orElse(open);
    }
    return new Run(strongest.method(), result, last.time(), strongest.fault());
  }

  private static Duration least(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }

  private static Rational bound(Result result) {
    return result.lowerBound().orElseThrow();
  }

  private static Rational value(Run run) {
    return run.result().value().orElseThrow();
  }
}
