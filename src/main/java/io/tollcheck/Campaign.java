package io.tollcheck;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.campaign.CampaignPlan;
import io.tollcheck.internal.experiment.campaign.CampaignRun;
import io.tollcheck.internal.experiment.campaign.Journal;
import io.tollcheck.internal.experiment.campaign.Shard;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.shrink.DisagreementShrinker;
import io.tollcheck.internal.verify.Certifier;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.RegisteredSolver;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Solver;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a campaign, which cross-checks many generated instances and shrinks those that
 * disagree. Immutable: the {@code with} methods copy. The instances are those that the {@code
 * campaign} command draws for the same settings.
 *
 * <pre>{@code
 * Campaign campaign = Campaign.of("two-facility").withTollSolver(mine);
 * CampaignReport report = Tollcheck.create().campaign(campaign);
 * assertTrue(report.allAgree(), report::toString);
 * }</pre>
 */
public final class Campaign {
  private final Family family;
  private final Settings settings;

  private Campaign(Family family, Settings settings) {
    this.family = family;
    this.settings = settings;
  }

  /**
   * Returns a campaign of 1,000 instances with up to 8 terminals and 4 facilities, from seed 1.
   *
   * @param family {@code mixed}, {@code scramble}, {@code two-facility}, {@code star}, {@code
   *     figure-1}, {@code harmonic} or {@code pmc}
   * @throws InputException if there is no such family
   */
  public static Campaign of(String family) {
    return new Campaign(Family.named(family), new Settings());
  }

  /** Sets the number of instances. */
  public Campaign withCount(long count) {
    return with(copy -> copy.count = count);
  }

  /** Sets the most terminals of an instance; for {@code pmc}, the most nodes. */
  public Campaign withTerminals(int most) {
    return with(copy -> copy.terminals = most);
  }

  /** Sets the most facilities of an instance; for {@code pmc}, the most clusters. */
  public Campaign withFacilities(int most) {
    return with(copy -> copy.facilities = most);
  }

  /** Sets the seed. */
  public Campaign withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Sets the goal, which is {@code stable} by default. */
  public Campaign withGoal(Goal goal) {
    return with(copy -> copy.goal = Objects.requireNonNull(goal, "goal"));
  }

  /**
   * Sets the model, which your solver has to solve too. By default it is that of the {@link
   * Tollcheck}.
   */
  public Campaign withModel(TollModel model) {
    return with(copy -> copy.model = Objects.requireNonNull(model, "model"));
  }

  /** Compares these methods, in place of the combinatorial ones against the integer programs. */
  public Campaign withMethods(String... names) {
    return with(copy -> copy.lineup = Lineup.of(List.of(names)));
  }

  /** Adds your algorithm for tolls as a side. It is called from several threads at once. */
  public Campaign withTollSolver(Solver<TollProblem> solver) {
    return withCandidate(
        RegisteredSolver.candidate(TollProblem.class, solver), family != Family.PMC);
  }

  /** Adds your algorithm for matchings as a side. It is called from several threads at once. */
  public Campaign withMatchingSolver(Solver<MatchingProblem> solver) {
    return withCandidate(
        RegisteredSolver.candidate(MatchingProblem.class, solver), family == Family.PMC);
  }

  /**
   * Runs your solver as a heuristic, which claims no optimum and is no side. {@link
   * CampaignReport#heuristic} says how close it comes. Only an invalid answer disagrees.
   */
  public Campaign withHeuristic() {
    return with(copy -> copy.heuristic = true);
  }

  /**
   * Runs your toll solver as a heuristic with a guarantee: an instance on which it pays more than
   * so many times the optimum disagrees, and is shrunk.
   */
  public Campaign withMaxRatio(Rational ratio) {
    return withHeuristic().with(copy -> copy.maxRatio = Optional.of(ratio));
  }

  /**
   * Also proves each optimum by a checked certificate, as {@code --certify} does. It takes plain
   * tolls.
   */
  public Campaign withCertificates() {
    return with(copy -> copy.certify = true);
  }

  private Campaign withCandidate(RegisteredSolver<?> candidate, boolean fits) {
    Objects.requireNonNull(candidate.solver(), "solver");
    if (!fits) {
      throw new InputException(
          "the family %s poses the other problem. Matching solvers take pmc, toll solvers the rest."
              .formatted(family));
    }
    return with(copy -> copy.candidate = candidate);
  }

  private Campaign with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Campaign(family, copy);
  }

  CampaignReport run(Limits limits, TollModel byDefault) {
    Settings s = settings;
    CampaignPlan plan =
        new CampaignPlan(family, s.count, s.terminals, s.facilities, s.seed, s.goal, Shard.WHOLE);
    Lineup lineup =
        s.candidate == null ? s.lineup : s.lineup.withCandidate(s.candidate, Rational.ZERO);
    if (s.heuristic) {
      lineup = lineup.withHeuristic(s.maxRatio);
    }
    if (s.certify) {
      lineup = lineup.withCertifier(Certifier.SEARCH);
    }
    CampaignRun run =
        new CampaignRun(
            plan,
            lineup.withModel(Objects.requireNonNullElse(s.model, byDefault)),
            limits,
            DisagreementShrinker.DEFAULT_COUNT);
    return new CampaignReport(
        plan, run.run(run.localWorkers(), Journal.NONE, new CampaignRun.Listener() {}));
  }

  /** Changed only between being copied and being given to a new campaign. */
  private static final class Settings {
    long count = CampaignPlan.DEFAULT_COUNT;
    int terminals = Family.DEFAULT_TERMINALS;
    int facilities = Family.DEFAULT_FACILITIES;
    long seed = CampaignPlan.DEFAULT_SEED;
    Goal goal = Goal.STABLE;
    @Nullable TollModel model;
    Lineup lineup = Lineup.standard();
    @Nullable RegisteredSolver<?> candidate;
    boolean heuristic;
    boolean certify;
    Optional<Rational> maxRatio = Optional.empty();

    Settings copy() {
      Settings copy = new Settings();
      copy.count = count;
      copy.terminals = terminals;
      copy.facilities = facilities;
      copy.seed = seed;
      copy.goal = goal;
      copy.model = model;
      copy.lineup = lineup;
      copy.candidate = candidate;
      copy.heuristic = heuristic;
      copy.maxRatio = maxRatio;
      copy.certify = certify;
      return copy;
    }
  }
}
