package io.tollcheck.internal.experiment.probe.trial;

import io.tollcheck.internal.experiment.shrink.Shrinker;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.reduction.ChainFormat;
import io.tollcheck.internal.format.reduction.DimacsFormat;
import io.tollcheck.internal.format.reduction.GraphFormat;
import io.tollcheck.internal.reduction.CnfFormula;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.JobChains;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.TollProblem;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How counterexamples of one kind are compared, shrunk and saved.
 *
 * @param shrink makes a case smaller while it passes a test
 * @param write turns a case and a name for it into the text of a file
 */
public record CounterexampleKind<T>(
    Comparator<? super T> simplestFirst,
    BiFunction<T, Predicate<T>, T> shrink,
    String extension,
    BiFunction<T, String, String> write) {
  public static final CounterexampleKind<FeedbackArcProblem> GRAPHS =
      new CounterexampleKind<>(
          Comparator.comparingInt((FeedbackArcProblem graph) -> graph.vertices().size())
              .thenComparingInt(graph -> graph.arcs().size()),
          (graph, fails) -> graph,
          "edges",
          (graph, name) -> GraphFormat.write(graph));

  public static final CounterexampleKind<JobChains> CHAINS =
      new CounterexampleKind<>(
          Comparator.comparingInt(chains -> chains.jobs().size()),
          (chains, fails) -> chains,
          "chains",
          (chains, name) -> ChainFormat.write(chains));

  public static final CounterexampleKind<CnfFormula> FORMULAS =
      new CounterexampleKind<>(
          Comparator.comparingInt(
              formula ->
                  formula.variables() + formula.clauses().stream().mapToInt(List::size).sum()),
          (formula, fails) -> formula,
          "cnf",
          (formula, name) -> DimacsFormat.write(formula));

  public static final CounterexampleKind<MatchingProblem> MATCHINGS =
      new CounterexampleKind<>(
          Shrinker.SIMPLEST_FIRST,
          (problem, fails) ->
              (MatchingProblem) Shrinker.shrink(problem, p -> fails.test((MatchingProblem) p)),
          "json",
          (problem, name) -> InstanceWriter.json(new MatchingProblem(name, problem.clusters())));

  /** Instances that a statement is about as they stand, so they are not shrunk. */
  public static final CounterexampleKind<TollProblem> FIXED_GAMES = tolls(problem -> false);

  /** Treats cases as their parts of this kind, without shrinking. */
  public <W> CounterexampleKind<W> of(Function<W, T> part) {
    return new CounterexampleKind<>(
        Comparator.comparing(part, simplestFirst),
        (whole, fails) -> whole,
        extension,
        (whole, name) -> write.apply(part.apply(whole), name));
  }

  /** Toll instances that keep a statement's assumptions, and an equilibrium as their start. */
  public static CounterexampleKind<TollProblem> tolls(Predicate<? super TollProblem> assumptions) {
    return new CounterexampleKind<>(
        Shrinker.SIMPLEST_FIRST,
        (problem, fails) ->
            Shrinker.shrinkTolls(
                problem,
                p -> assumptions.test(p) && p.game().isEquilibrium(p.start()) && fails.test(p)),
        "json",
        (p, name) ->
            InstanceWriter.json(new TollProblem(name, p.game(), p.start(), p.target(), p.goal())));
  }
}
