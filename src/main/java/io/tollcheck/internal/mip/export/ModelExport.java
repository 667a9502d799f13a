package io.tollcheck.internal.mip.export;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.DirectProgram;
import io.tollcheck.internal.mip.Formulation;
import io.tollcheck.internal.mip.MatchingProgram;
import io.tollcheck.internal.mip.models.PredecessorProgram;
import io.tollcheck.internal.mip.program.LimitExceededException;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.StageDecomposition;
import io.tollcheck.internal.mip.stage.TollRule;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The integer program of one method on one instance, for other solvers. The stages that {@code
 * cp-sat} solves one by one stand side by side in it, and what they leave out is a constant, so its
 * optimum is the instance's.
 */
public final class ModelExport {
  /** The strong program for tolls, and the one for matchings. */
  public static final String STRONG = "cp-sat";

  /** The literal program for tolls. */
  public static final String DIRECT = "cp-sat-direct";

  private static final int PLAYERS_PER_LINE = 16;

  private final Problem problem;
  private final TollModel model;
  private final String method;
  private final Budget budget;
  private final Set<String> formulations = new TreeSet<>();
  private final List<String> schedule = new ArrayList<>();
  private final LinearProgram program;

  private ModelExport(Problem problem, TollModel model, String method, Budget budget) {
    this.model = model;
    this.problem = problem;
    this.method = method;
    this.budget = budget;
    if (problem instanceof MatchingProblem matching) {
      requireRoom(MatchingProgram.size(matching));
      formulations.add("matching");
      program = new MatchingProgram(matching, budget).program();
    } else if (!model.isPlain()) {
      Optional<String> refusal =
          PredecessorProgram.refusal((TollProblem) problem, model, budget.limits());
      if (refusal.isPresent()) {
        throw new LimitExceededException(refusal.get());
      }
      formulations.add("sets of predecessors");
      schedule.addAll(
          List.of(
              "A set or batch in a name is a number whose bit i, from 0, stands for t(i + 1).",
              ""));
      program = new PredecessorProgram((TollProblem) problem, model, budget).program();
    } else if (method.equals(DIRECT)) {
      requireRoom(DirectProgram.size((TollProblem) problem));
      formulations.add("direct");
      program = new DirectProgram((TollProblem) problem, budget).program();
    } else {
      program = staged(new TollRule((TollProblem) problem));
    }
  }

  /**
   * Builds the program of {@link #STRONG} or {@link #DIRECT}. This needs no native code.
   *
   * @throws InputException if the method has no program for the problem, or a limit is reached
   */
  public static ModelExport of(Problem problem, String method, Limits limits) {
    return of(problem, TollModel.TOLLS, method, limits);
  }

  /** The same under a model that applies to the problem. */
  public static ModelExport of(Problem problem, TollModel model, String method, Limits limits) {
    if (model.kind() == TollModel.Kind.UNIQUE) {
      throw new InputException(
          "the model unique is not exported: its infimum is no program's optimum, and a solver's tolerances would lose the strict preferences. Use verify, or --model dominant, which bounds it from above.");
    }
    boolean tolls = problem instanceof TollProblem;
    boolean direct = tolls && model.isPlain();
    if (!method.equals(STRONG) && !(direct && method.equals(DIRECT))) {
      throw new InputException(
          "--method %s has no integer program for %s. Use %s."
              .formatted(
                  method,
                  tolls ? model.kind() : "matchings",
                  direct ? STRONG + " or " + DIRECT : STRONG));
    }
    try {
      return new ModelExport(problem, model, method, limits.start());
    } catch (LimitExceededException limit) {
      throw refusal(problem, method, limit, "Allow more time or memory");
    }
  }

  private static InputException refusal(
      Problem problem, String method, LimitExceededException limit, String remedy) {
    return new InputException(
        "cannot export the program of %s for \"%s\": %s. %s%s."
            .formatted(
                method,
                problem.name(),
                limit.reason(),
                remedy,
                method.equals(DIRECT) ? ", or use --method " + STRONG : ""),
        limit);
  }

  private void requireRoom(ProgramSize size) {
    size.refusal(budget.limits())
        .ifPresent(
            reason -> {
              throw new LimitExceededException(reason);
            });
  }

  private LinearProgram staged(TollRule rule) {
    StageDecomposition decomposition = StageDecomposition.of(rule, budget::expired);
    LimitExceededException.ifExpired(budget);
    requireRoom(
        decomposition.stages().stream()
            .filter(stage -> stage.size() > 1)
            .map(stage -> Formulation.best(stage).size(stage))
            .reduce(ProgramSize.NONE, ProgramSize::plus));
    LinearProgram.Builder builder = LinearProgram.builder(budget);
    builder.pay(rule.floorTotal());
    builder.pay(decomposition.settled());
    schedule.add("The terminals play in these stages, and any that are in none of them last:");
    int number = 0;
    for (Stage stage : decomposition.stages()) {
      String label = "s" + ++number;
      if (stage.size() > 1) {
        Formulation formulation = Formulation.best(stage);
        builder.prefix(label + "_");
        formulation.build(stage, builder);
        formulations.add(formulation.toString());
        label += " (" + formulation + ")";
      }
      for (int first = 0; first < stage.size(); first += PLAYERS_PER_LINE) {
        schedule.add(
            IntStream.range(first, Math.min(stage.size(), first + PLAYERS_PER_LINE))
                .mapToObj(stage::name)
                .collect(joining(" ", label + ": ", "")));
      }
    }
    schedule.add("");
    return builder.build();
  }

  /** Returns the numbers of variables, rows and terms, without those that hold the constant. */
  public ProgramSize size() {
    return program.size();
  }

  /** Names the formulations used; {@code none} if the order was settled without a program. */
  public String formulation() {
    return formulations.isEmpty() ? "none" : String.join(" + ", formulations);
  }

  /** Writes the file, with its objective in the instance's units. */
  public List<String> write(ModelFormat format, Appendable out) throws IOException {
    return write(format, false, out);
  }

  /**
   * Writes the file.
   *
   * @param rescale whether the objective of an LP or MPS file counts in a unit that suits solvers
   * @return the warnings in its header: why a solver may report another optimum
   * @throws InputException before writing anything, if the format cannot hold the numbers
   */
  public List<String> write(ModelFormat format, boolean rescale, Appendable out)
      throws IOException {
    try {
      if (format == ModelFormat.CPSAT) {
        return ProtoWriter.write(program, comments(Rational.ONE, List.of()), budget, out);
      }
      ExportScaling scaling = ExportScaling.of(program, rescale, budget);
      ToleranceAdvice advice = new ToleranceAdvice(problem, scaling);
      List<String> notes = new ArrayList<>();
      if (!scaling.unit().equals(Rational.ONE)) {
        notes.add(
            "A toll variable and its rows count in units of %s."
                .formatted(ExportNotation.number(scaling.unit())));
      }
      notes.addAll(advice.settings());
      List<String> warnings = advice.warnings();
      warnings.forEach(warning -> notes.add("Warning: " + warning));
      List<String> comments = comments(scaling.objectiveUnit(), notes);
      if (format == ModelFormat.LP) {
        LpWriter.write(scaling.program(), comments, out);
      } else {
        MpsWriter.write(scaling.program(), comments, out);
      }
      return warnings;
    } catch (LimitExceededException limit) {
      String remedy = budget.expired() ? "Allow more time" : "Rescale or round the costs";
      throw refusal(problem, method, limit, remedy);
    }
  }

  private List<String> comments(Rational objectiveUnit, List<String> notes) {
    List<String> lines = new ArrayList<>();
    lines.add("Tollcheck: the program of " + method + " for " + NameLegend.quote(problem.name()));
    lines.add(
        String.format(
            Locale.ROOT,
            "Size: %.0f variables, %.0f rows, %.0f terms; formulation: %s",
            size().variables(),
            size().rows(),
            size().terms(),
            formulation()));
    String optimum =
        objectiveUnit.equals(Rational.ONE)
            ? "Its optimum"
            : "Its optimum times " + ExportNotation.number(objectiveUnit);
    lines.add(
        problem instanceof TollProblem tolls
            ? optimum
                + " is the minimum toll under the goal "
                + tolls.goal()
                + (model.isPlain() ? "." : ", in the model " + model + ".")
            : optimum + " is the least weight of a non-crossing matching.");
    lines.addAll(notes);
    lines.add("");
    lines.addAll(schedule);
    lines.addAll(NameLegend.of(problem));
    return lines;
  }
}
