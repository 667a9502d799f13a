package io.tollcheck.internal.mip.program;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearConstraint.Sense;
import io.tollcheck.result.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A minimisation over bounded, non-negative variables, with exact coefficients. It belongs to no
 * solver: the same value goes to CP-SAT and into exported files. A variable is known by its index.
 *
 * @param costs each variable's coefficient in the objective
 * @param constant the objective's constant term
 * @param hints values for the search to try first; they never affect what is proved
 */
public record LinearProgram(
    List<Variable> variables,
    List<LinearConstraint> rows,
    List<Rational> costs,
    Rational constant,
    Map<Integer, Long> hints,
    List<CutSeparator> cuts,
    ProgramSize size) {
  /** Returns a builder that throws {@link LimitExceededException} once time or memory is spent. */
  public static Builder builder(Budget budget) {
    return new Builder(budget);
  }

  public Rational cost(int variable) {
    return costs.get(variable);
  }

  /** Collects a program. */
  public static final class Builder {
    private static final int POLL_INTERVAL = 2048;

    private final Budget budget;
    private final List<Variable> variables = new ArrayList<>();
    private final List<LinearConstraint> rows = new ArrayList<>();
    private final List<Rational> costs = new ArrayList<>();
    private final List<Rational> constants = new ArrayList<>();
    private final Map<Integer, Long> hints = new TreeMap<>();
    private final List<CutSeparator> cuts = new ArrayList<>();
    private String prefix = "";
    private long terms;
    private long sincePoll;

    private Builder(Budget budget) {
      this.budget = budget;
    }

    /** Starts the names of the variables added from now on with a text, to keep parts apart. */
    public void prefix(String text) {
      prefix = text;
    }

    /** Adds a variable that is 0 or 1. */
    public int binary(String name) {
      return add(new Variable(prefix + name, Rational.ONE, Rational.ONE, false));
    }

    /** Adds a variable that takes the integers from 0 to {@code upper}. */
    public int integer(String name, long upper) {
      return add(new Variable(prefix + name, Rational.of(upper), Rational.ONE, false));
    }

    /** Adds a real variable, which some optimal solution must have at a multiple of the step. */
    public int continuous(String name, Rational upper, Rational step) {
      return add(new Variable(prefix + name, upper, step, true));
    }

    private int add(Variable variable) {
      poll(1);
      variables.add(variable);
      costs.add(Rational.ZERO);
      return variables.size() - 1;
    }

    public void atMost(String family, LinearExpr sum, long bound) {
      row(family, sum, Sense.AT_MOST, Rational.of(bound));
    }

    public void equal(String family, LinearExpr sum, long bound) {
      row(family, sum, Sense.EQUAL, Rational.of(bound));
    }

    public void atLeast(String family, LinearExpr sum, long bound) {
      row(family, sum, Sense.AT_LEAST, Rational.of(bound));
    }

    /** Adds a row, unless it has no variable and holds. The family is named like a variable. */
    public void row(String family, LinearExpr sum, Sense sense, Rational bound) {
      add(new LinearConstraint(family, sum, sense, bound, false));
    }

    /** Adds "at least one of these literals", as a row that {@link #cuts} stand in for. */
    public void clause(String family, LinearExpr literals) {
      add(new LinearConstraint(family, literals, Sense.AT_LEAST, Rational.ONE, true));
    }

    /** Offers rows that tighten the relaxation. They never affect what is proved. */
    public void cuts(CutSeparator family) {
      cuts.add(family);
    }

    private void add(LinearConstraint row) {
      poll(1 + row.size());
      if (row.size() > 0 || !row.sense().allows(-row.bound().signum())) {
        rows.add(row);
        terms += row.size();
      }
    }

    /** Adds a multiple of a variable to the objective. */
    public void pay(Rational cost, int variable) {
      poll(1);
      costs.set(variable, costs.get(variable).plus(cost));
    }

    /** Adds a multiple of a sum to the objective. */
    public void pay(Rational cost, LinearExpr sum) {
      LinearExpr paid = new LinearExpr().plus(cost, sum);
      paid.terms.int2ObjectEntrySet().forEach(term -> pay(term.getValue(), term.getIntKey()));
      pay(paid.constant);
    }

    /** Adds a number to the objective. */
    public void pay(Rational cost) {
      if (cost.signum() != 0) {
        constants.add(cost);
      }
    }

    /** Suggests a value for an integer variable. */
    public void hint(int variable, long value) {
      hints.put(variable, value);
    }

    /** Counts work towards the next look at the budget. Adding anything does so by itself. */
    public void poll(int work) {
      sincePoll += work;
      if (sincePoll >= POLL_INTERVAL) {
        sincePoll = 0;
        LimitExceededException.ifExpired(budget);
        LimitExceededException.ifTooLarge(size(), budget);
      }
    }

    private ProgramSize size() {
      return new ProgramSize(variables.size(), rows.size(), (double) terms);
    }

    public LinearProgram build() {
      return new LinearProgram(
          List.copyOf(variables),
          List.copyOf(rows),
          List.copyOf(costs),
          Rational.sum(constants),
          Collections.unmodifiableMap(new TreeMap<>(hints)),
          List.copyOf(cuts),
          size());
    }
  }
}
