package io.tollcheck.internal.cli.print;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.reduction.FeedbackArcProblem;
import io.tollcheck.internal.reduction.FeedbackArcProblem.Arc;
import io.tollcheck.internal.reduction.Ordering;
import io.tollcheck.internal.reduction.OrderingReduction;
import io.tollcheck.internal.reduction.SatReduction;
import io.tollcheck.internal.reduction.StarReduction;
import io.tollcheck.internal.reduction.ThreeFacilityReduction;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import tools.jackson.databind.node.ArrayNode;

/** Takes the solution of a reduced instance back, and words it in the source problem's terms. */
public final class SourceAnswers {
  private SourceAnswers() {}

  public static SourceAnswer of(OrderingReduction reduction, Run run) {
    Ordering ordering = reduction.answer(run.result());
    // The toll's 1e-9 says nothing about the source, once a large constant is taken off.
    Status status = ordering.isLeast() ? Status.OPTIMAL : Status.FEASIBLE;
    SourceAnswer answer = new SourceAnswer(reduction.problem(), run, status);
    String measure =
        reduction.source() instanceof FeedbackArcProblem ? "feedback weight" : "tardiness";
    addOrdering(answer, measure, ordering, reduction.source().items());
    if (reduction.source() instanceof FeedbackArcProblem graph) {
      addArcs(answer, graph.vertices(), graph.feedbackArcs(ordering.order()));
    }
    answer.fact("Total toll", run.result().value().orElseThrow().display());
    return answer;
  }

  private static void addOrdering(
      SourceAnswer answer, String measure, Ordering ordering, List<String> names) {
    if (ordering.isLeast()) {
      answer.fact("Least " + measure, ordering.value().display());
    } else {
      answer.fact(StringUtils.capitalize(measure), ordering.value().display());
      answer.fact("Lower bound", ordering.lowerBound().display());
    }
    List<String> order = ordering.order().stream().map(names::get).toList();
    answer.fact("Order", String.join(", ", order));
    answer.fields().put("value", ordering.value().toString());
    answer.fields().put("lowerBound", ordering.lowerBound().toString());
    order.forEach(answer.fields().putArray("order")::add);
  }

  private static void addArcs(SourceAnswer answer, List<String> vertices, List<Arc> arcs) {
    ArrayNode list = answer.fields().putArray("feedbackArcs");
    List<String> words = new ArrayList<>();
    for (Arc arc : arcs) {
      String from = vertices.get(arc.from());
      String to = vertices.get(arc.to());
      list.addObject().put("from", from).put("to", to).put("weight", arc.weight().toString());
      words.add(from + "->" + to + (arc.weight().equals(Rational.ONE) ? "" : ":" + arc.weight()));
    }
    answer.fact("Feedback arcs", words.isEmpty() ? "none" : String.join(", ", words));
  }

  public static SourceAnswer of(SatReduction reduction, Run run) {
    Optional<List<Integer>> assignment = run.result().matching().map(reduction::assignment);
    Status status = assignment.isPresent() ? Status.OPTIMAL : run.result().status();
    SourceAnswer answer = new SourceAnswer(reduction.problem(), run, status);
    if (status.isProof()) {
      answer.fact("Answer", assignment.isPresent() ? "satisfiable" : "unsatisfiable");
      answer.fields().put("satisfiable", assignment.isPresent());
    }
    assignment.ifPresent(
        literals -> {
          answer.fact("Assignment", spaced(literals));
          literals.forEach(answer.fields().putArray("assignment")::add);
        });
    return answer;
  }

  /** Any positive lower bound means "no", whether or not the minimum toll has been found. */
  public static SourceAnswer of(ThreeFacilityReduction reduction, Run run) {
    Result result = run.result();
    Optional<List<Integer>> permutation =
        result.tollScheme().filter(s -> s.total().signum() == 0).map(reduction::permutation);
    Rational bound = result.lowerBound().orElse(Rational.ZERO);
    Status without = bound.signum() > 0 ? Status.INFEASIBLE : Status.UNKNOWN;
    Status status = permutation.isPresent() ? Status.OPTIMAL : without;
    SourceAnswer answer = new SourceAnswer(reduction.problem(), run, status);
    answer.fact("Differences", reduction.source().toString());
    if (status.isProof()) {
      answer.fact("Answer", permutation.isPresent() ? "solvable" : "not solvable");
      answer.fields().put("solvable", permutation.isPresent());
    }
    permutation.ifPresent(
        values -> {
          answer.fact("Permutation p(j)", spaced(values) + ", for j from 0");
          answer.fact(
              "j - p(j)",
              spaced(IntStream.range(0, values.size()).mapToObj(j -> j - values.get(j)).toList()));
          answer.fact("Total toll", "0");
          values.forEach(answer.fields().putArray("permutation")::add);
        });
    if (status == Status.INFEASIBLE) {
      answer.fact("Total toll", "at least " + bound.display());
    }
    return answer;
  }

  private static String spaced(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(joining(" "));
  }

  /** Without a matching from the solver, the leaves go one after another, with the bound 0. */
  public static SourceAnswer of(
      TollProblem star, StarReduction reduction, MatchingProblem reduced, Run run, Limits limits) {
    Result result = run.result();
    Validate.validState(result.status() != Status.INFEASIBLE, "a star always has a matching");
    Matching matching =
        result
            .matching()
            .orElseGet(() -> new Matching(IntStream.rangeClosed(1, star.size()).boxed().toList()));
    TollScheme scheme =
        SolverRunner.price(star, reduction.order(matching), limits)
            .result()
            .tollScheme()
            .orElseThrow();
    Rational total = scheme.total();
    Validate.validState(
        result.value().orElse(total).equals(total), "the matching's weight is not its total toll");
    Ordering ordering =
        new Ordering(
            scheme.order(), total, result.lowerBound().orElse(Rational.ZERO).max(Rational.ZERO));
    Status unproved = result.status() == Status.ROUNDED ? Status.ROUNDED : Status.FEASIBLE;
    SourceAnswer answer =
        new SourceAnswer(reduced, run, ordering.isLeast() ? Status.OPTIMAL : unproved);
    Game game = star.game();
    addOrdering(
        answer,
        "total toll",
        ordering,
        IntStream.range(0, star.size()).mapToObj(game::terminalName).toList());
    ArrayNode list = answer.fields().putArray("tolls");
    List<String> words = new ArrayList<>();
    for (Toll toll : scheme.tolls()) {
      String terminal = game.terminalName(toll.terminal());
      list.addObject()
          .put("terminal", terminal)
          .put("facility", game.facilityName(toll.facility()))
          .put("amount", toll.amount().toString());
      words.add(terminal + ":" + toll.amount());
    }
    answer.fact("Tolls on the centre", words.isEmpty() ? "none" : String.join(", ", words));
    return answer;
  }
}
