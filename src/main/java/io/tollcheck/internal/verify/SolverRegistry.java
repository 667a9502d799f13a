package io.tollcheck.internal.verify;

import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.FixedOrderSolver;
import io.tollcheck.internal.combinatorial.exhaustive.BruteForceTollSolver;
import io.tollcheck.internal.combinatorial.exhaustive.SubsetDpSolver;
import io.tollcheck.internal.combinatorial.matching.BruteForceMatchingSolver;
import io.tollcheck.internal.combinatorial.matching.MatchingDpSolver;
import io.tollcheck.internal.combinatorial.models.ClosedFormSolver;
import io.tollcheck.internal.combinatorial.models.ModelDpSolver;
import io.tollcheck.internal.combinatorial.models.RivalSearchSolver;
import io.tollcheck.internal.combinatorial.models.SubsidyByTolls;
import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.combinatorial.special.StarSolver;
import io.tollcheck.internal.combinatorial.special.TwoFacilitySolver;
import io.tollcheck.internal.mip.CpSatDirectSolver;
import io.tollcheck.internal.mip.CpSatMatchingSolver;
import io.tollcheck.internal.mip.CpSatTollSolver;
import io.tollcheck.internal.mip.models.CpSatModelSolver;
import io.tollcheck.internal.verify.RegisteredSolver.Kind;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The list of methods. Adding one takes its class and a line here. */
public final class SolverRegistry {
  /** Stands for the first method of the list that applies, or for a {@link Portfolio} with it. */
  public static final String AUTO = "auto";

  private static final int ALWAYS = Integer.MAX_VALUE;

  /** For each problem, best first. The number is the size up to which {@code verify} runs it. */
  private static final List<RegisteredSolver<?>> ALL =
      List.of(
          combinatorial(TollProblem.class, new TwoFacilitySolver(), ALWAYS),
          combinatorial(TollProblem.class, new StarSolver(), ALWAYS),
          combinatorial(TollProblem.class, new SearchSolver(), ALWAYS),
          combinatorial(TollProblem.class, new SubsetDpSolver(), 0),
          program(
              TollProblem.class, new CpSatTollSolver(), CpSatTollSolver::withoutPresolve, ALWAYS),
          combinatorial(TollProblem.class, new BruteForceTollSolver(), 8),
          program(
              TollProblem.class, new CpSatDirectSolver(), CpSatDirectSolver::withoutPresolve, 5),
          combinatorial(MatchingProblem.class, new MatchingDpSolver(), ALWAYS),
          program(
              MatchingProblem.class,
              new CpSatMatchingSolver(),
              CpSatMatchingSolver::withoutPresolve,
              ALWAYS),
          combinatorial(MatchingProblem.class, new BruteForceMatchingSolver(), 8));

  /** Up to this size {@code verify} runs a model's general method beside a special one. */
  private static final int BESIDE_SPECIAL_CASE = 6;

  private SolverRegistry() {}

  /** Returns the combinatorial methods of a model, best first. The last one refuses nothing. */
  private static List<Solver<TollProblem>> combinatorial(TollModel model) {
    return switch (model.kind()) {
      case TOLLS -> List.of();
      case SUBSIDY ->
          List.of(
              new SubsidyByTolls(new TwoFacilitySolver(), model),
              new SubsidyByTolls(new StarSolver(), model),
              new SubsidyByTolls(new SearchSolver(), model),
              new ModelDpSolver(model));
      case ROUNDS, DOMINANT -> List.of(new ClosedFormSolver(model), new ModelDpSolver(model));
      case ROBUST -> List.of(new ClosedFormSolver(model));
      case UNIQUE -> List.of(new ClosedFormSolver(model), new RivalSearchSolver());
    };
  }

  private static <P extends Problem> RegisteredSolver<P> combinatorial(
      Class<P> type, Solver<P> solver, int verifiesUpTo) {
    return new RegisteredSolver<>(type, solver, Kind.COMBINATORIAL, verifiesUpTo, null);
  }

  private static <P extends Problem, S extends Solver<P>> RegisteredSolver<P> program(
      Class<P> type, S solver, Function<S, Solver<P>> withoutPresolve, int verifiesUpTo) {
    return new RegisteredSolver<>(
        type, solver, Kind.INTEGER_PROGRAM, verifiesUpTo, withoutPresolve.apply(solver));
  }

  /** Returns the names of all methods of both problems and all models. */
  public static List<String> names() {
    Stream<Solver<TollProblem>> others =
        Stream.of(TollModel.ROBUST, TollModel.UNIQUE)
            .flatMap(model -> combinatorial(model).stream());
    return Stream.concat(ALL.stream().map(RegisteredSolver::name), others.map(Solver::name))
        .distinct()
        .toList();
  }

  /** Returns the methods for this kind of problem, best first, whether they apply or not. */
  public static List<RegisteredSolver<?>> of(Problem problem) {
    return ALL.stream().filter(method -> method.type().isInstance(problem)).toList();
  }

  /**
   * Returns the methods for a problem under a model, best first, whether they apply or not.
   *
   * @throws InputException if the model does not apply
   */
  public static List<RegisteredSolver<?>> of(Problem problem, TollModel model, Limits limits) {
    requireApplies(problem, model);
    if (model.isPlain()) {
      return of(problem);
    }
    List<RegisteredSolver<?>> methods = new ArrayList<>();
    for (Solver<TollProblem> solver : combinatorial(model)) {
      boolean covered = methods.stream().anyMatch(m -> m.refusal(problem, limits).isEmpty());
      methods.add(combinatorial(TollProblem.class, solver, covered ? BESIDE_SPECIAL_CASE : ALWAYS));
    }
    methods.add(
        program(
            TollProblem.class,
            new CpSatModelSolver(model, true),
            first -> new CpSatModelSolver(model, false),
            ALWAYS));
    return methods;
  }

  /** Throws {@link InputException} if a problem has no answer under a model that can be checked. */
  public static void requireApplies(Problem problem, TollModel model) {
    Optional<String> refusal = Checker.refusal(problem, model);
    if (refusal.isPresent()) {
      throw new InputException(
          "the model %s does not apply to \"%s\": %s. %s"
              .formatted(
                  model.kind(),
                  problem.name(),
                  refusal.get(),
                  problem instanceof TollProblem
                      ? "Use --model dominant, which bounds it from above."
                      : "Leave out --model."));
    }
  }

  /** Tells whether the method with this name accepts the problem under these limits. */
  public static boolean applies(String name, Problem problem, Limits limits) {
    return of(problem).stream()
        .anyMatch(m -> m.name().equals(name) && m.refusal(problem, limits).isEmpty());
  }

  /**
   * Throws {@link InputException} unless the name is {@code auto} or a method of either problem.
   */
  public static void requireKnown(String name) {
    if (name.equals(FixedOrderSolver.NAME)) {
      throw new InputException(
          "fixed-order prices one order and proves nothing about the instance."
              + " Use it as: solve FILE --order t3,t1,...");
    }
    if (!name.equals(AUTO) && !names().contains(name)) {
      throw new InputException(
          "there is no method \"%s\". The methods are auto, %s."
              .formatted(name, String.join(", ", names())));
    }
  }

  /**
   * Returns the method with this name, ready to run on the problem.
   *
   * @throws InputException if it does not apply or fit, with the name of one that does
   */
  public static RegisteredSolver<?> named(String name, Problem problem, Limits limits) {
    return named(name, problem, TollModel.TOLLS, limits);
  }

  /** The same under a model. */
  public static RegisteredSolver<?> named(
      String name, Problem problem, TollModel model, Limits limits) {
    requireKnown(name);
    List<RegisteredSolver<?>> methods = of(problem, model, limits);
    if (name.equals(AUTO)) {
      return best(methods, problem, limits);
    }
    Optional<RegisteredSolver<?>> method =
        methods.stream().filter(m -> m.name().equals(name)).findAny();
    Optional<String> refusal =
        method.isPresent()
            ? method.get().refusal(problem, limits)
            : Optional.of(
                "it is not a method for "
                    + (problem instanceof TollProblem ? model.kind() : "matchings"));
    if (refusal.isPresent()) {
      throw new InputException(
          "%s cannot run on \"%s\": %s. Use --method %s."
              .formatted(
                  name, problem.name(), refusal.get(), best(methods, problem, limits).name()));
    }
    return method.orElseThrow();
  }

  private static RegisteredSolver<?> best(
      List<RegisteredSolver<?>> methods, Problem problem, Limits limits) {
    // Each list has a method that refuses nothing.
    return methods.stream()
        .filter(method -> method.refusal(problem, limits).isEmpty())
        .findFirst()
        .orElseThrow();
  }
}
