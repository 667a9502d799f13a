package io.tollcheck.internal.mip.models;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.VariableNames;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * {@code subsidy}, {@code rounds}, {@code robust} and {@code dominant} as one program. A Boolean
 * says that a terminal plays after exactly a certain set of the others, and its {@link
 * TollVariables} must then make its target a best response. {@code robust} has no Booleans, and
 * demands that for every set. No formula for the tolls of a turn is used.
 */
public final class PredecessorProgram {
  private static final int MOST_TERMINALS = 24;

  private final TollProblem problem;
  private final TollModel model;
  private final Game game;
  private final int n;
  private final LinearProgram.Builder builder;
  private final TollVariables tolls;

  /** By terminal, the sets that it can follow. */
  private final int[][] sets;

  /** By terminal and set. */
  private final int[][] follows;

  private final Map<List<Integer>, Rational> gainsByLoads = new HashMap<>();
  private final LinearProgram program;

  public PredecessorProgram(TollProblem problem, TollModel model, Budget budget) {
    this.problem = problem;
    this.model = model;
    game = problem.game();
    n = problem.size();
    builder = LinearProgram.builder(budget);
    tolls = new TollVariables(problem, model, TollVariables.unit(game), builder);
    sets = new int[n][];
    follows = new int[n][model.hasOrder() ? 1 << n : 0];
    for (int t = 0; t < n; t++) {
      int own = 1 << t;
      sets[t] = IntStream.range(0, 1 << n).filter(set -> (set & own) == 0).toArray();
      if (model.hasOrder()) {
        oneSet(t);
      }
      int[] subsidies = model.kind() == Kind.SUBSIDY ? tolls.splitSubsidy(t, sets[t]) : new int[0];
      for (int other : game.connections(t)) {
        if (other != problem.target().facilityOf(t)) {
          bestResponse(t, other, subsidies);
        }
      }
    }
    if (model.kind() == Kind.ROUNDS) {
      batches();
    } else if (model.hasOrder()) {
      onePath();
    }
    if (model.hasGoal() && problem.goal() == Goal.STABLE) {
      tolls.requireEquilibrium();
    }
    program = builder.build();
  }

  /** Says why the program is too large to be built. */
  public static Optional<String> refusal(TollProblem problem, TollModel model, Limits limits) {
    int n = problem.size();
    if (n > MOST_TERMINALS) {
      return Optional.of("its program looks at all 2^%d sets of terminals".formatted(n));
    }
    double sets = model.hasOrder() ? Math.scalb(1.0, n - 1) : n * n;
    double connections = IntStream.range(0, n).map(t -> problem.game().connections(t).length).sum();
    double batches = model.kind() == Kind.ROUNDS ? Math.pow(model.maxRounds() > 2 ? 3 : 2, n) : 0;
    double terms = sets * (2 * connections + 3 * n) + batches * (3 + n / 2.0);
    double parts = model.kind() == Kind.SUBSIDY ? sets * connections : 0;
    return new ProgramSize(n * sets + batches + parts, n * sets + parts, terms + 4 * parts)
        .refusal(limits);
  }

  private void oneSet(int terminal) {
    LinearExpr chosen = new LinearExpr();
    for (int set : sets[terminal]) {
      follows[terminal][set] = builder.binary(VariableNames.terminal(terminal) + "_after_" + set);
      chosen.plus(follows[terminal][set]);
    }
    builder.equal("one_turn", chosen, 1);
  }

  /**
   * Returns the most that a terminal can gain at another facility without tolls, after a set. Under
   * {@code dominant} the others who have yet to play may be anywhere, and all loads are tried.
   */
  private Rational gain(int terminal, int other, int played) {
    int target = problem.target().facilityOf(terminal);
    // By the number of others at the target, the numbers that can then be at the other facility.
    int[] loads = {1};
    for (int u = 0; u < n; u++) {
      if (u != terminal) {
        int[] more = new int[loads.length + 1];
        for (int place : places(u, played)) {
          for (int own = 0; own < loads.length; own++) {
            more[own + (place == target ? 1 : 0)] |= loads[own] << (place == other ? 1 : 0);
          }
        }
        loads = more;
      }
    }
    builder.poll(n);
    List<Rational> gains = new ArrayList<>();
    for (int own = 0; own < n; own++) {
      for (int left = loads[own]; left != 0; left &= left - 1) {
        gains.add(gainAt(terminal, other, own, Integer.numberOfTrailingZeros(left)));
      }
    }
    return Collections.max(gains);
  }

  private int[] places(int terminal, int played) {
    if ((played >> terminal & 1) == 1) {
      return new int[] {problem.target().facilityOf(terminal)};
    }
    return model.kind() == Kind.DOMINANT
        ? game.connections(terminal)
        : new int[] {problem.start().facilityOf(terminal)};
  }

  private Rational gainAt(int terminal, int other, int othersAtTarget, int othersThere) {
    return gainsByLoads.computeIfAbsent(
        List.of(terminal, other, othersAtTarget, othersThere),
        unused ->
            game.price(terminal, problem.target().facilityOf(terminal), othersAtTarget + 1)
                .minus(game.price(terminal, other, othersThere + 1)));
  }

  private void bestResponse(int terminal, int other, int[] subsidies) {
    int target = problem.target().facilityOf(terminal);
    LinearExpr advantage = tolls.advantage(terminal, target, other);
    if (!model.hasOrder()) {
      IntStream.of(sets[terminal])
          .mapToObj(set -> gain(terminal, other, set))
          .distinct()
          .forEach(gain -> builder.row("best_response", advantage, Sense.AT_LEAST, gain));
      return;
    }
    // Redundant, but a much tighter relaxation: on the set that is followed, the rise and the
    // subsidy together are at least 0, and at least each gain that they have to outweigh.
    LinearExpr rise = LinearExpr.of(tolls.rise(terminal, other));
    Rational floor =
        model.hasGoal() && problem.goal() == Goal.STABLE
            ? gain(terminal, other, (1 << n) - 1).max(Rational.ZERO)
            : Rational.ZERO;
    for (int i = 0; i < sets[terminal].length; i++) {
      int set = sets[terminal][i];
      Rational gain = gain(terminal, other, set);
      advantage.plus(gain.negate(), follows[terminal][set]);
      LinearExpr uncovered = new LinearExpr().plus(gain.max(floor), follows[terminal][set]);
      if (subsidies.length == 0 || uncovered.isConstant()) {
        rise.minus(uncovered);
      } else {
        int part = tolls.part("toll", terminal, other, set);
        builder.atMost("covered", uncovered.minus(subsidies[i]).minus(part), 0);
        rise.minus(part);
      }
    }
    builder.atLeast("best_response", advantage, 0);
    builder.atLeast("rise", rise, 0);
  }

  /** One at a time: the sets grow from nobody to everybody, by the terminal that follows each. */
  private void onePath() {
    for (int set = 0; set < (1 << n) - 1; set++) {
      LinearExpr flow = new LinearExpr();
      for (int t = 0; t < n; t++) {
        flow.plus((set >> t & 1) == 0 ? 1 : -1, follows[t][set & ~(1 << t)]);
      }
      builder.equal("path", flow, set == 0 ? 1 : 0);
    }
  }

  /** In batches: the same path, but a step adds any batch, and the steps are few. */
  private void batches() {
    int everyone = (1 << n) - 1;
    LinearExpr[] flow = new LinearExpr[everyone + 1];
    Arrays.setAll(flow, set -> new LinearExpr());
    LinearExpr rounds = new LinearExpr();
    for (int set = 0; set < everyone; set++) {
      int waiting = everyone & ~set;
      LinearExpr[] playing = new LinearExpr[n];
      Arrays.setAll(playing, t -> new LinearExpr());
      for (int batch = waiting; batch > 0; batch = (batch - 1) & waiting) {
        int fewestRounds = 1 + (set == 0 ? 0 : 1) + (batch == waiting ? 0 : 1);
        if (fewestRounds <= model.maxRounds()) {
          int step = builder.binary("batch_" + batch + "_after_" + set);
          rounds.plus(step);
          flow[set].plus(step);
          flow[set | batch].minus(step);
          members(batch).forEach(t -> playing[t].plus(step));
        }
      }
      for (int t : members(waiting).toArray()) {
        builder.equal("in_batch", playing[t].minus(follows[t][set]), 0);
      }
      builder.equal("path", flow[set], set == 0 ? 1 : 0);
    }
    builder.atMost("rounds", rounds, model.maxRounds());
  }

  private IntStream members(int set) {
    return IntStream.range(0, n).filter(t -> (set >> t & 1) == 1);
  }

  public LinearProgram program() {
    return program;
  }

  /** Reads who plays together, in order; everyone, if the model has no order. */
  List<List<Integer>> batches(Assignment solution) {
    Map<Integer, List<Integer>> bySet = new TreeMap<>();
    for (int t = 0; t < n; t++) {
      int[] own = follows[t];
      int set =
          own.length == 0
              ? 0
              : IntStream.of(sets[t]).filter(s -> solution.isSet(own[s])).findFirst().orElseThrow();
      bySet.computeIfAbsent(set, unused -> new ArrayList<>()).add(t);
    }
    return List.copyOf(bySet.values());
  }

  TollVariables tolls() {
    return tolls;
  }
}
