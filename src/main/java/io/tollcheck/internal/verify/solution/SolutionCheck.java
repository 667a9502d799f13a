package io.tollcheck.internal.verify.solution;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.analysis.StartEquilibrium;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.combinatorial.FixedOrderSolver;
import io.tollcheck.internal.combinatorial.models.ModelPricing;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.InstanceFile;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.output.SolutionReader;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.Certifier;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.internal.verify.InstanceLoader.Placed;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import io.tollcheck.result.TollScheme;
import java.util.List;
import java.util.Optional;

/**
 * What came of holding a solution file against its instance.
 *
 * @param instance the instance, with the goal, start and target that the solution was checked under
 * @param value the total toll or the weight of a valid answer
 * @param fault what is wrong with the solution
 * @param stale the fields that are wrong, if the answer itself works
 * @param undecided the limit that left a claim of {@code infeasible} open, if one did
 */
public record SolutionCheck(
    Instance instance,
    Optional<Rational> value,
    Optional<Fault> fault,
    List<StaleClaim> stale,
    Optional<String> undecided) {

  /**
   * Checks a solution under the goal that it names.
   *
   * @param goal the goal that the user asked for, which the solution must not contradict
   * @param askedModel the model that the user asked for, likewise
   * @param asked the start that the user asked for, likewise
   * @param certified whether a certificate goes with it, so that no solver may run
   */
  public static SolutionCheck of(
      SourceText instanceSource,
      SourceText solutionSource,
      Optional<Goal> goal,
      Optional<TollModel> askedModel,
      Optional<StartEquilibrium> asked,
      boolean certified,
      Limits limits) {
    InstanceFile file = InstanceReader.read(instanceSource);
    SolutionFile solution = SolutionReader.read(solutionSource);
    TollModel model = solution.model(askedModel).or(() -> askedModel).orElse(TollModel.TOLLS);
    if (askedModel.isPresent() && !askedModel.get().equals(model)) {
      throw solutionSource.error(
          "this solution is for the model %s, not %s. Leave out --model, or edit the file."
              .formatted(model, askedModel.get()));
    }
    if (model.hasGoal()
        && goal.isPresent()
        && solution.goal().isPresent()
        && !goal.equals(solution.goal())) {
      throw solutionSource.error(
          "this solution is for the goal %s, not %s. Leave out --goal, or edit the file."
              .formatted(solution.goal().get(), goal.get()));
    }
    if (certified) {
      requireNoSolver(file, model, solution, solutionSource, asked.isPresent());
    }
    if (file instanceof GameFile game) {
      Placed start =
          asked.isPresent() && certified
              ? new Placed(solution.start(game.game()).orElseThrow(), ProfileOrigin.SOLUTION_FILE)
              : asked.isPresent()
                  ? askedStart(game, asked.get(), solution, solutionSource, limits)
                  : start(game, solution, solutionSource);
      Optional<Profile> given =
          game.target().filter(t -> game.targetOrigin() == ProfileOrigin.GIVEN);
      Placed target =
          recorded(solution.target(game.game()), given, "target", solutionSource)
              .orElseGet(() -> InstanceLoader.target(game, limits));
      Goal chosen = solution.goal().or(() -> goal).orElse(Goal.STABLE);
      Instance instance =
          InstanceLoader.assemble(instanceSource.name(), game, start, target, chosen)
              .withModel(model);
      SolverRegistry.requireApplies(instance.problem(), model);
      if (game.target().isPresent() && !game.target().get().equals(target.profile())) {
        instance =
            instance.withWarning(
                solutionSource.name()
                    + ": the target that it records is not the one in the .opt file.");
      }
      if (asked.isPresent() && certified) {
        instance =
            instance.withWarning(
                "the start is the equilibrium that the solution records. That it is the %s takes a solver, and is not tested."
                    .formatted(asked.get()));
      }
      TollScheme scheme = scheme((TollProblem) instance.problem(), model, solution, limits);
      if (solution.tolls(game.game()).isEmpty()) {
        // Tolls under another key would otherwise seem to have passed.
        instance =
            instance.withWarning(
                solutionSource.name()
                    + ": it has no \"tolls\", so its order is checked with the cheapest that work.");
      }
      return replay(instance, scheme, solution);
    }
    Instance instance =
        InstanceLoader.complete(instanceSource.name(), file, Goal.STABLE, asked, limits);
    SolverRegistry.requireApplies(instance.problem(), model);
    Optional<? extends Answer> matching = solution.matching((MatchingProblem) instance.problem());
    if (matching.isPresent()) {
      return replay(instance, matching.get(), solution);
    }
    if (!solution.status().equals(Optional.of(Status.INFEASIBLE))) {
      throw solutionSource.error(
          "there is no matching to check%s. Solve again."
              .formatted(
                  solution
                      .note()
                      .map(note -> " (" + Messages.printable(LimitHint.explained(note)) + ")")
                      .orElse("")));
    }
    return testInfeasibility(instance, limits);
  }

  /** Refuses what has no certificate, and what only a solver could complete. */
  private static void requireNoSolver(
      InstanceFile file,
      TollModel model,
      SolutionFile solution,
      SourceText source,
      boolean startAsked) {
    Certifier.requireApplies(model);
    if (!(file instanceof GameFile game)) {
      throw new InputException(
          "certificates are for toll problems, and this is a matching problem. Use --optimal.");
    }
    if (game.target().isEmpty() && solution.target(game.game()).isEmpty()) {
      throw source.error(
          "neither it nor the instance gives a target, and --certificate runs no solver to find one. Use the output of solve --json, or an instance from export --to json.");
    }
    if (startAsked && solution.start(game.game()).filter(game.game()::isEquilibrium).isEmpty()) {
      throw source.error(
          "it records no equilibrium as its start, and --certificate runs no solver to find one. Leave out --start, or solve again with it.");
    }
  }

  private static Placed start(GameFile file, SolutionFile solution, SourceText source) {
    Optional<Profile> recorded = solution.start(file.game());
    if (file.start().isPresent() && recorded.isPresent() && !recorded.equals(file.start())) {
      String origin = solution.startSource().map(ProfileOrigin::toString).orElse("");
      for (StartEquilibrium flag : StartEquilibrium.values()) {
        if (origin.startsWith(flag.toString())) {
          throw source.error(
              "its start differs from the one in the instance file. Add --start %s, with which it was solved."
                  .formatted(flag));
        }
      }
    }
    return recorded(recorded, file.start(), "start", source)
        .orElseGet(() -> InstanceLoader.start(file));
  }

  /** Several equilibria may be equally bad, so the solution may record any of them. */
  private static Placed askedStart(
      GameFile file,
      StartEquilibrium asked,
      SolutionFile solution,
      SourceText source,
      Limits limits) {
    Game game = file.game();
    Placed found = InstanceLoader.start(asked, InstanceLoader.analyze(file, limits));
    Profile start = solution.start(game).orElse(found.profile());
    Rational cost = game.socialCost(found.profile());
    if (!game.isEquilibrium(start) || !game.socialCost(start).equals(cost)) {
      throw source.error(
          "its start is not the one of --start %s, an equilibrium that costs %s. Leave out --start, or solve again with it."
              .formatted(asked, cost.display()));
    }
    return new Placed(start, found.origin());
  }

  /** A solution may fill in what the instance file left out, but never overrule it. */
  private static Optional<Placed> recorded(
      Optional<Profile> recorded, Optional<Profile> given, String role, SourceText solution) {
    if (given.isPresent() && recorded.isPresent() && !given.equals(recorded)) {
      throw solution.error(
          "its %s differs from the one in the instance file. Is it for another instance?"
              .formatted(role));
    }
    return given.isPresent()
        ? Optional.empty()
        : recorded.map(profile -> new Placed(profile, ProfileOrigin.SOLUTION_FILE));
  }

  private static TollScheme scheme(
      TollProblem problem, TollModel model, SolutionFile solution, Limits limits) {
    List<Integer> order = solution.order(problem.game(), model);
    return solution
        .tolls(problem.game())
        .map(tolls -> new TollScheme(order, tolls))
        .orElseGet(
            () ->
                new FixedOrderSolver(order).refusal(problem, limits).isEmpty()
                    ? ModelPricing.cheapest(problem, model, order, solution.batchSizes(model))
                    : new TollScheme(order, List.of()));
  }

  private static SolutionCheck replay(Instance instance, Answer answer, SolutionFile solution) {
    Problem problem = instance.problem();
    TollModel model = instance.model();
    Optional<Fault> fault = Checker.check(problem, model, answer, solution.batchSizes(model));
    if (fault.isPresent()) {
      return new SolutionCheck(instance, Optional.empty(), fault, List.of(), Optional.empty());
    }
    Rational value = Checker.value(problem, model, answer, Optional.empty());
    List<StaleClaim> stale = StaleClaim.in(solution, answer, value);
    if (model.kind() == TollModel.Kind.UNIQUE
        && solution
            .value()
            .equals(Optional.of(Checker.value(problem, model, answer, solution.value())))) {
      // A witness proves every value up to its own total.
      stale = stale.stream().filter(claim -> !claim.field().equals("totalToll")).toList();
    }
    if (!stale.isEmpty()) {
      fault =
          Optional.of(
              Fault.of(
                  "%s %s. Only what the file claims is wrong: %s. Correct or remove that."
                      .formatted(
                          answer instanceof TollScheme
                              ? "the tolls work, and "
                                  + (model.kind() == TollModel.Kind.UNIQUE
                                      ? "put the infimum at most at"
                                      : "add up to")
                              : "the matching is valid, and weighs",
                          StaleClaim.notation(solution, value).show(value),
                          stale.stream().map(StaleClaim::toString).collect(joining("; ")))));
    }
    return new SolutionCheck(instance, Optional.of(value), fault, stale, Optional.empty());
  }

  /** A claim of {@code infeasible} has no answer to replay, so it takes a solver to test it. */
  private static SolutionCheck testInfeasibility(Instance instance, Limits limits) {
    Result result = SolverRunner.solve(instance.problem(), SolverRegistry.AUTO, limits).result();
    Optional<Fault> fault =
        result
            .value()
            .map(w -> Fault.of("it claims infeasible, but there is a matching of weight " + w));
    return new SolutionCheck(
        instance,
        Optional.empty(),
        fault,
        List.of(),
        Optional.of(result.note().orElse("a limit was reached"))
            .filter(note -> result.status() == Status.UNKNOWN));
  }
}
