package io.tollcheck.internal.mip.models;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * {@code unique} from its definition: the target is an equilibrium, and at each other profile
 * somebody gains by moving. Tolls count margins, n m² to the unit, and a gain is at least one. The
 * least tolls hold less than a unit of margins, so the optimum rounds down to the infimum.
 */
final class UniquenessProgram {
  private record Move(int terminal, int from, int to) {}

  private final TollProblem problem;
  private final Game game;
  private final Rational margin;
  private final LinearProgram.Builder builder;
  private final TollVariables tolls;

  /** For each move and each loss that it can mean without tolls: do the tolls outweigh that? */
  private final Map<Move, NavigableMap<Rational, Integer>> pays = new LinkedHashMap<>();

  private final LinearProgram program;
  private int booleans;

  UniquenessProgram(TollProblem problem, Budget budget) {
    this.problem = problem;
    game = problem.game();
    margin = margin(game);
    builder = LinearProgram.builder(budget);
    tolls = new TollVariables(problem, TollModel.UNIQUE, margin, builder);
    tolls.requireEquilibrium();
    excludeRivals(new int[problem.size()], 0);
    pays.forEach(this::enforce);
    pays.forEach(this::excludeCycles);
    program = builder.build();
  }

  static Rational margin(Game game) {
    long m = game.facilityCount();
    return TollVariables.unit(game).dividedBy(m * m).dividedBy(game.terminalCount());
  }

  static Optional<String> refusal(TollProblem problem, Limits limits) {
    double profiles = 1;
    double moves = 0;
    for (int t = 0; t < problem.size(); t++) {
      profiles *= problem.game().connections(t).length;
      moves += problem.game().connections(t).length - 1;
    }
    return profiles > Integer.MAX_VALUE
        ? Optional.of("its program has a row for each profile, and there are billions or more")
        : new ProgramSize(moves * problem.size(), profiles, profiles * moves).refusal(limits);
  }

  private void excludeRivals(int[] facilities, int from) {
    int terminal = from;
    while (terminal < facilities.length && game.connections(terminal).length == 1) {
      facilities[terminal] = problem.target().facilityOf(terminal);
      terminal++;
    }
    if (terminal < facilities.length) {
      for (int facility : game.connections(terminal)) {
        facilities[terminal] = facility;
        excludeRivals(facilities, terminal + 1);
      }
    } else if (!Profile.of(facilities).equals(problem.target())) {
      int[] loads = game.loads(Profile.of(facilities));
      LinearExpr leavers = new LinearExpr();
      for (int t = 0; t < facilities.length; t++) {
        int at = facilities[t];
        for (int to : game.connections(t)) {
          if (to != at) {
            Rational loss = game.price(t, to, loads[to] + 1).minus(game.price(t, at, loads[at]));
            leavers.plus(
                pays.computeIfAbsent(new Move(t, at, to), move -> new TreeMap<>())
                    .computeIfAbsent(loss, unused -> builder.binary("gains_" + ++booleans)));
          }
        }
      }
      builder.atLeast("somebody_leaves", leavers, 1);
    }
  }

  /**
   * Ties each Boolean to the tolls in both directions, and to the one for the next smaller loss.
   */
  private void enforce(Move move, NavigableMap<Rational, Integer> losses) {
    Rational highest = tolls.highest(move.terminal());
    LinearExpr advantage = tolls.advantage(move.terminal(), move.to(), move.from());
    losses.forEach(
        (loss, gains) -> {
          Rational lowest = highest.negate();
          LinearExpr ifSo =
              new LinearExpr().plus(advantage).plus(lowest.minus(loss).minus(margin), gains);
          builder.row("gain", ifSo, Sense.AT_LEAST, lowest);
          LinearExpr ifNot = new LinearExpr().plus(advantage).plus(loss.minus(highest), gains);
          builder.row("no_gain", ifNot, Sense.AT_MOST, loss);
          Map.Entry<Rational, Integer> smaller = losses.lowerEntry(loss);
          if (smaller != null) {
            builder.atLeast("smaller_loss", LinearExpr.of(smaller.getValue()).minus(gains), 0);
          }
        });
  }

  /**
   * Tolls cannot outweigh losses that add up to 0 or more around a cycle. The rows imply that, but
   * CP-SAT would find it out by raising the tolls one margin at a time.
   */
  private void excludeCycles(Move first, NavigableMap<Rational, Integer> losses) {
    losses.forEach(
        (loss, gains) -> {
          close(first.terminal(), first.to(), first.from(), loss, gains);
          for (int third : game.connections(first.terminal())) {
            if (first.from() < Math.min(first.to(), third)) {
              losses(first.terminal(), first.to(), third)
                  .forEach(
                      (next, also) ->
                          close(
                              first.terminal(), third, first.from(), loss.plus(next), gains, also));
            }
          }
        });
  }

  private void close(int terminal, int from, int to, Rational loss, int... path) {
    Map.Entry<Rational, Integer> last = losses(terminal, from, to).ceilingEntry(loss.negate());
    if (last != null) {
      builder.atMost("no_cycle", LinearExpr.of(path).plus(last.getValue()), path.length);
    }
  }

  private NavigableMap<Rational, Integer> losses(int terminal, int from, int to) {
    return pays.getOrDefault(new Move(terminal, from, to), Collections.emptyNavigableMap());
  }

  LinearProgram program() {
    return program;
  }

  TollVariables tolls() {
    return tolls;
  }
}
