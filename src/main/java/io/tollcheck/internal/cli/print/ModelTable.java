package io.tollcheck.internal.cli.print;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.analysis.TollBounds;
import io.tollcheck.internal.analysis.TollBounds.UpperBound;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.cli.console.Paragraphs;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What each kind of intervention costs in one game, beside the most that it can cost. */
public final class ModelTable {
  private final TollProblem problem;
  private final TollBounds bounds;
  private final Map<TollModel, Result> results = new LinkedHashMap<>();

  /** Solves the problem under each model, with the limits for each. */
  public ModelTable(TollProblem problem, Limits limits, Consumer<String> progress) {
    this.problem = problem;
    bounds = TollBounds.of(problem);
    Stream<TollModel> rounds =
        IntStream.of(problem.size(), Math.min(2, problem.size()), 1)
            .distinct()
            .mapToObj(TollModel::rounds);
    List<TollModel> models =
        new ArrayList<>(List.of(TollModel.TOLLS, TollModel.subsidy(Rational.ONE)));
    rounds.forEach(models::add);
    models.addAll(List.of(TollModel.ROBUST, TollModel.DOMINANT, TollModel.UNIQUE));
    for (TollModel model : models) {
      progress.accept(problem.name() + ": solving the model " + model);
      results.put(
          model,
          Checker.refusal(problem, model)
              .map(Result::unknown)
              .orElseGet(
                  () -> SolverRunner.solve(problem, model, SolverRegistry.AUTO, limits).result()));
    }
  }

  public boolean isExact() {
    return results.values().stream().allMatch(result -> result.status() == Status.OPTIMAL);
  }

  public void print(Console console) {
    List<Rational> numbers = new ArrayList<>();
    results.forEach(
        (model, result) -> {
          numbers.add(bounds.on(model).value());
          result.value().ifPresent(numbers::add);
          result.lowerBound().ifPresent(numbers::add);
        });
    Notation notation = Notation.ofCells(numbers);
    ConsoleTable table = new ConsoleTable("Model", "Least cost", "Upper bound", "", "Intervention");
    results.forEach(
        (model, result) -> {
          UpperBound bound = bounds.on(model);
          String from =
              result.status() == Status.OPTIMAL
                  ? ""
                  : result.lowerBound().map(low -> notation.cell(low) + " to ").orElse("");
          table.row(
              model.toString(),
              from + result.value().map(notation::cell).orElse("unknown"),
              notation.cell(bound.value()),
              bound.formula(),
              intervention(model));
        });
    console.line("");
    console.line(
        "What it costs to lead from the start to the target, goal " + problem.goal() + ":");
    table.print(console);
    console.line("");
    Paragraphs.print(
        console,
        "",
        Notation.line(
            "The bounds hold for any start. The game has n terminals and m facilities, and the target has the potential P = %s and the social cost C = %s.",
            bounds.potential(), bounds.socialCost()));
    results.forEach(
        (model, result) -> {
          if (result.status() != Status.OPTIMAL) {
            Paragraphs.print(
                console,
                "",
                "Not proved for %s: %s."
                    .formatted(model, result.note().orElse("the costs were rounded")));
          }
        });
  }

  private static String intervention(TollModel model) {
    return switch (model.kind()) {
      case TOLLS -> "tolls, and an order";
      case SUBSIDY -> "tolls or subsidies, and an order";
      case ROUNDS -> model.maxRounds() == 1 ? "tolls, and all move at once" : "tolls, and batches";
      case ROBUST -> "tolls for every order";
      case DOMINANT -> "tolls, and an order for every start";
      case UNIQUE -> "tolls that leave no other equilibrium (an infimum)";
    };
  }

  /** Adds the fields of an {@code analysis/1} line. */
  void writeTo(ObjectNode json) {
    json.put("goal", problem.goal().toString()).put("potential", bounds.potential().toString());
    ArrayNode rows = json.putArray("tolls");
    results.forEach(
        (model, result) -> {
          ObjectNode row = rows.addObject().put(ModelFields.MODEL, model.kind().toString());
          ModelFields.put(row, model);
          row.put("status", result.status().toString());
          Json.put(row, "value", result.value());
          Json.put(row, "lowerBound", result.lowerBound());
          Json.put(row, "bound", bounds.on(model).value());
          Json.put(row, "note", result.note());
        });
  }
}
