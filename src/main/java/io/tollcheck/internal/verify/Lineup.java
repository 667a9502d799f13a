package io.tollcheck.internal.verify;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.verify.RegisteredSolver.Kind;
import io.tollcheck.internal.verify.external.CommandCandidate;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Solver;
import io.tollcheck.result.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who is compared in a cross-check. */
public final class Lineup {
  // Set only between being copied and being returned, so a lineup is immutable.
  private final List<String> methods;
  private @Nullable Solver<Problem> candidate;
  private Rational tolerance = Rational.ZERO;
  private boolean heuristic;
  private @Nullable Certifier certifier;
  private TollModel model = TollModel.TOLLS;
  private Optional<Rational> maxRatio = Optional.empty();

  private Lineup(List<String> methods) {
    this.methods = List.copyOf(methods);
  }

  private Lineup copy() {
    Lineup copy = new Lineup(methods);
    copy.candidate = candidate;
    copy.tolerance = tolerance;
    copy.heuristic = heuristic;
    copy.model = model;
    copy.certifier = certifier;
    copy.maxRatio = maxRatio;
    return copy;
  }

  /** Returns the combinatorial methods against the integer programs. */
  public static Lineup standard() {
    return of(List.of());
  }

  /** Makes each named method a side of its own; no name at all means the standard lineup. */
  public static Lineup of(List<String> methodNames) {
    methodNames.forEach(SolverRegistry::requireKnown);
    Set<String> seen = new HashSet<>();
    for (String name : methodNames) {
      if (!seen.add(name)) {
        throw new InputException(name + " is named twice, and a method cannot check itself.");
      }
    }
    return new Lineup(methodNames);
  }

  /**
   * Adds a user's solver as one more side; with a tolerance above 0 its proofs count as rounded.
   */
  public Lineup withCandidate(Solver<Problem> solver, Rational relativeTolerance) {
    Lineup copy = copy();
    copy.candidate = solver;
    copy.tolerance = relativeTolerance;
    return copy;
  }

  /**
   * Makes the candidate a heuristic, which is no side, and may hold it to a guarantee.
   *
   * @throws InputException if there is no candidate, or the ratio is below 1
   */
  public Lineup withHeuristic(Optional<Rational> guarantee) {
    if (candidate == null) {
      throw new InputException("there is no candidate to run as a heuristic. Add your solver.");
    }
    if (guarantee.filter(ratio -> ratio.compareTo(Rational.ONE) < 0).isPresent()) {
      throw new InputException(
          "the maximum ratio is %s, but no answer costs less than the optimum. Give 1 or more."
              .formatted(guarantee.get().display()));
    }
    Lineup copy = copy();
    copy.heuristic = true;
    copy.maxRatio = guarantee;
    return copy;
  }

  /** Makes all sides solve this model. A candidate has to be told by other means. */
  public Lineup withModel(TollModel newModel) {
    Lineup copy = copy();
    copy.model = newModel;
    return copy;
  }

  /** Has each toll problem certified too. */
  public Lineup withCertifier(Certifier newCertifier) {
    Lineup copy = copy();
    copy.certifier = newCertifier;
    return copy;
  }

  Optional<Certifier> certifier() {
    return Optional.ofNullable(certifier);
  }

  public TollModel model() {
    return model;
  }

  Optional<Heuristic> heuristic() {
    return Optional.ofNullable(heuristic ? candidate : null).map(c -> new Heuristic(c, maxRatio));
  }

  /** Tells whether a candidate that is a side has given an answer, but claims no optimum. */
  public boolean suggestsHeuristic(VerificationRecord record) {
    return candidate != null
        && !heuristic
        && record.results().stream()
            .filter(run -> run.status() == Status.FEASIBLE || run.status() == Status.PRICED)
            .map(RunRecord::method)
            .anyMatch(candidate.name()::equals);
  }

  /** Tells whether the candidate, run alone, gives no output at all on a problem. */
  public boolean candidateFailsToRun(Problem problem, Limits limits) {
    return candidate != null
        && CandidateRun.run(candidate, problem, model, limits, tolerance)
            .fault()
            .filter(CommandCandidate::isFailureToRun)
            .isPresent();
  }

  /** Returns the methods that were named; none for the standard lineup. */
  public List<String> methods() {
    return methods;
  }

  /** Throws {@link InputException} if there is only one side. */
  public Lineup requireTwoSides() {
    if (methods.size() == 1 && (candidate == null || heuristic)) {
      throw new InputException(
          "a cross-check needs two sides, and only %s is named. Name a second method, as in"
                  .formatted(methods.get(0))
              + (model.isPlain() ? " --method search,cp-sat" : " --method auto,cp-sat")
              + (heuristic ? ". A heuristic is no side." : ", or add --candidate."));
    }
    return this;
  }

  /** Throws {@link InputException} if a named method or the guarantee does not fit a problem. */
  public void requireApplies(Problem problem, Limits limits) {
    SolverRegistry.requireApplies(problem, model);
    if (certifier != null) {
      Certifier.requireApplies(problem, model);
    }
    methods.forEach(name -> SolverRegistry.named(name, problem, model, limits));
    heuristic().ifPresent(guaranteed -> guaranteed.requireApplies(problem));
  }

  /** Returns the sides for one problem; throws {@link InputException} if a named one cannot run. */
  List<Side> sides(Problem problem, Limits limits) {
    requireTwoSides();
    List<Side> sides = new ArrayList<>();
    if (methods.isEmpty()) {
      sides.add(standardSide(Kind.COMBINATORIAL, problem, limits));
      sides.add(standardSide(Kind.INTEGER_PROGRAM, problem, limits));
    }
    Set<String> seen = new HashSet<>();
    for (String name : methods) {
      RegisteredSolver<?> method = SolverRegistry.named(name, problem, model, limits);
      if (!seen.add(method.name())) {
        throw new InputException(
            "auto stands for %s on \"%s\", and a method cannot check itself. Name another one."
                .formatted(method.name(), problem.name()));
      }
      sides.add(new Side(List.of(method), List.of(), Rational.ZERO));
    }
    if (candidate != null && !heuristic) {
      sides.add(
          new Side(
              List.of(RegisteredSolver.candidate(Problem.class, candidate)), List.of(), tolerance));
    }
    return sides;
  }

  private Side standardSide(Kind kind, Problem problem, Limits limits) {
    List<RegisteredSolver<?>> runnable = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (RegisteredSolver<?> method : SolverRegistry.of(problem, model, limits)) {
      if (method.kind() == kind && problem.size() <= method.verifiesUpTo()) {
        Optional<String> refusal = method.refusal(problem, limits);
        refusal.ifPresentOrElse(
            reason -> refusals.add(method.name() + " cannot run: " + reason),
            () -> runnable.add(method));
      }
    }
    return new Side(runnable, refusals, Rational.ZERO);
  }
}
