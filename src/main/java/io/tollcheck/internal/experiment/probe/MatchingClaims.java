package io.tollcheck.internal.experiment.probe;

import static io.tollcheck.internal.experiment.probe.trial.TrialRunner.unless;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.generate.SourceProblems;
import io.tollcheck.internal.experiment.probe.trial.BruteForce;
import io.tollcheck.internal.experiment.probe.trial.CounterexampleKind;
import io.tollcheck.internal.experiment.probe.trial.Hypothesis;
import io.tollcheck.internal.experiment.probe.trial.TrialRunner;
import io.tollcheck.internal.reduction.CnfFormula;
import io.tollcheck.internal.reduction.SatReduction;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.result.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The paper's statements on matchings without crossings: Theorems 3 and 4. */
final class MatchingClaims {
  private final TrialRunner trials;

  MatchingClaims(TrialRunner trials) {
    this.trials = trials;
  }

  void run() {
    trials.test(
        Hypothesis.theorem(
            "theorem-3",
            "Theorem 3: the recurrence gives the least weight of a matching without crossings.",
            "the family pmc with up to 8 nodes, against every interleaving of the clusters"),
        trials.draw(2000, i -> (MatchingProblem) Family.PMC.draw(8, 4, trials.seed(), i)),
        CounterexampleKind.MATCHINGS,
        problem -> {
          Result recurrence = trials.prove(problem, "dp");
          Result all = trials.prove(problem, "brute-force");
          return unless(
              recurrence.value().equals(all.value()),
              () -> "the recurrence says " + recurrence + ", but brute force " + all);
        });
    List<CnfFormula> formulas = formulas(true);
    trials.test(
        Hypothesis.doubtful(
            "theorem-4-printed",
            "Theorem 4 as printed, with the positions on both sides of b belonging to the negated"
                + " literal: a matching exists exactly if the formula is satisfiable.",
            describe(formulas, true)),
        formulas.stream(),
        CounterexampleKind.FORMULAS,
        formula -> wrongVerdict(formula, trials.prove(asPrinted(formula), "dp")));
    satisfiability("theorem-4-corrected", true);
  }

  /** Tests Theorem 4's construction, for clauses of three literals or of any length. */
  void satisfiability(String id, boolean threeLiterals) {
    List<CnfFormula> formulas = formulas(threeLiterals);
    trials.test(
        Hypothesis.theorem(
            id,
            "Theorem 4 as corrected: a matching exists exactly if the formula is satisfiable, and it"
                + " gives a satisfying assignment.",
            describe(formulas, threeLiterals)),
        formulas.stream(),
        CounterexampleKind.FORMULAS,
        formula -> {
          SatReduction reduction = new SatReduction(formula);
          Result result = trials.prove(reduction.problem(), "dp");
          try {
            result.matching().ifPresent(reduction::assignment);
          } catch (IllegalStateException falseClause) {
            return Optional.of(String.valueOf(falseClause.getMessage()));
          }
          return wrongVerdict(formula, result);
        });
  }

  private List<CnfFormula> formulas(boolean threeLiterals) {
    return trials
        .draw(
            threeLiterals ? 300 : 1000,
            i -> SourceProblems.formula(threeLiterals, trials.seed(), i))
        .toList();
  }

  private static String describe(List<CnfFormula> formulas, boolean threeLiterals) {
    return "random formulas with up to 5 clauses of %s literals, %d of them unsatisfiable"
        .formatted(
            threeLiterals ? "3" : "0 to 4",
            formulas.stream().filter(formula -> !BruteForce.isSatisfiable(formula)).count());
  }

  private static Optional<String> wrongVerdict(CnfFormula formula, Result result) {
    boolean satisfiable = BruteForce.isSatisfiable(formula);
    return unless(
        result.matching().isPresent() == satisfiable,
        () ->
            satisfiable
                ? "the formula is satisfiable, but there is no matching"
                : "the formula is unsatisfiable, but there is a matching");
  }

  /**
   * Takes the misprint at its word: both positions of an occurrence are called after the negated
   * literal. A clause then reaches both where its literal is negative, and neither otherwise.
   */
  private static MatchingProblem asPrinted(CnfFormula formula) {
    List<Cluster> clusters = new ArrayList<>(new SatReduction(formula).problem().clusters());
    Map<Integer, Map<Integer, Rational>> edgesByLowerPosition = new HashMap<>();
    for (Cluster variable : clusters.subList(0, formula.variables())) {
      for (Node node : variable.nodes()) {
        edgesByLowerPosition.put(Collections.min(node.weights().keySet()), node.weights());
      }
    }
    for (int index = 0; index < formula.clauses().size(); index++) {
      Cluster clause = clusters.get(formula.variables() + index);
      Node node = clause.nodes().get(0);
      Map<Integer, Rational> edges = new HashMap<>();
      for (int position : node.weights().keySet()) {
        edges.putAll(edgesByLowerPosition.getOrDefault(position, Map.of()));
      }
      clusters.set(
          formula.variables() + index,
          new Cluster(clause.name(), List.of(new Node(node.name(), edges))));
    }
    return new MatchingProblem(formula.name(), clusters);
  }
}
