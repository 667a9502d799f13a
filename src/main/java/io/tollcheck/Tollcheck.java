package io.tollcheck;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.Checker;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.Certifier;
import io.tollcheck.internal.verify.InstanceLoader;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.RegisteredSolver;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.internal.verify.SolverRunner;
import io.tollcheck.internal.verify.Verifier;
import io.tollcheck.internal.verify.solution.CertificateCheck;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.ReadOptions;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verification;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Reads, solves, checks and cross-checks instances. Immutable, and safe to share between threads.
 * Bad input, and a method that is unknown or does not apply, throw {@link InputException}.
 *
 * <pre>{@code
 * Tollcheck tollcheck = Tollcheck.create();
 * TollProblem problem = tollcheck.readTolls(Path.of("towns.json"), Goal.STABLE);
 * Result result = tollcheck.solve(problem);
 * Verification verification = tollcheck.verify(problem, new MySolver());
 * }</pre>
 */
public final class Tollcheck {
  private final Limits limits;
  private final TollModel model;

  private Tollcheck(Limits limits, TollModel model) {
    this.model = model;
    this.limits = limits;
  }

  /** Returns a Tollcheck that gives each method a minute and all cores. */
  public static Tollcheck create() {
    return create(Limits.defaults());
  }

  /** Returns a Tollcheck with these limits for each method on each instance. */
  public static Tollcheck create(Limits limits) {
    return new Tollcheck(limits, TollModel.TOLLS);
  }

  /**
   * Returns a Tollcheck that solves and verifies under a model, and runs campaigns under it unless
   * they name their own. A solver of yours has to solve that model too.
   */
  public Tollcheck withModel(TollModel newModel) {
    return new Tollcheck(limits, Objects.requireNonNull(newModel, "model"));
  }

  /**
   * Reads a toll problem in any format. A missing start is reached by best responses. A missing
   * target comes from {@code FILE.opt}, or else is a social optimum; if that cannot be proved
   * within the limits, this throws rather than return a target that only looks optimal.
   */
  public TollProblem readTolls(Path file, Goal goal) {
    return readTolls(file, goal, ReadOptions.defaults());
  }

  /** The same with a format or a sheet named, or with a listener for notes and warnings. */
  public TollProblem readTolls(Path file, Goal goal, ReadOptions options) {
    Instance instance = InstanceLoader.load(SourceText.of(file).with(options), goal, limits);
    instance.warnings().forEach(options.messages());
    if (instance.target() == ProfileOrigin.BEST_FOUND) {
      throw new InputException(
          file + ": no social optimum was proved within the limits. Raise them, or give a target.");
    }
    if (instance.problem() instanceof TollProblem problem) {
      return problem;
    }
    throw new InputException(file + ": this is a matching problem. Use readMatching.");
  }

  /** Reads a non-crossing matching problem. */
  public MatchingProblem readMatching(Path file) {
    if (InstanceLoader.load(file, Goal.STABLE, limits).problem()
        instanceof MatchingProblem problem) {
      return problem;
    }
    throw new InputException(file + ": this is a toll problem. Use readTolls.");
  }

  /** Solves with the best method that applies. The checker has accepted the result. */
  public Result solve(Problem problem) {
    return solve(problem, SolverRegistry.AUTO);
  }

  /** Solves with a method named as on the command line. The checker has accepted the result. */
  public Result solve(Problem problem, String method) {
    return SolverRunner.solve(problem, model, method, limits).result();
  }

  /** Solves under plain tolls, and proves by a checked certificate that no answer is cheaper. */
  public CertifiedResult certify(TollProblem problem) {
    Certifier.requireApplies(model);
    return new CertifiedResult(Certifier.SEARCH.solve(problem, SolverRegistry.AUTO, limits));
  }

  /**
   * Replays an answer under plain tolls and verifies a certificate, without any solver.
   *
   * @throws InputException if the answer works, and the text is no certificate
   */
  public CertificateReport checkCertificate(
      TollProblem problem, TollScheme answer, String certificate) {
    Certifier.requireApplies(model);
    Optional<Fault> fault = Checker.check(problem, answer);
    return new CertificateReport(
        fault,
        fault.isPresent()
            ? Optional.empty()
            : Optional.of(
                CertificateCheck.of(
                    problem, answer.total(), SourceText.of("certificate", certificate), limits)));
  }

  /** Returns the cheapest plain tolls for an order of all terminals, by Theorem 1. */
  public static TollScheme price(TollProblem problem, List<Integer> order) {
    return SolverRunner.price(problem, order, Limits.defaults())
        .result()
        .tollScheme()
        .orElseThrow();
  }

  /**
   * Replays an answer under plain tolls or as a matching, and returns the first thing that is wrong
   * with it.
   */
  public static Optional<Fault> check(Problem problem, Answer answer) {
    return Checker.check(problem, answer);
  }

  /**
   * Replays a result under a model, and returns the first thing that is wrong with its answer, its
   * value or its status.
   */
  public static Optional<Fault> check(Problem problem, TollModel model, Result result) {
    SolverRegistry.requireApplies(problem, model);
    return Checker.check(problem, model, result, Checker.ROUNDED_WIDTH);
  }

  /** Cross-checks the combinatorial methods against the integer programs. */
  public Verification verify(Problem problem) {
    return Verifier.verify(problem, Lineup.standard().withModel(model), limits);
  }

  /** Cross-checks two or more named methods, each as a side of its own. */
  public Verification verify(Problem problem, List<String> methods) {
    return Verifier.verify(problem, Lineup.of(methods).withModel(model), limits);
  }

  /**
   * Cross-checks your own solver against both the combinatorial methods and the integer programs.
   */
  public <P extends Problem> Verification verify(P problem, Solver<P> candidate) {
    // Both problems are final classes, so the class of a P is exactly the one that it accepts.
    @SuppressWarnings("unchecked")
    Class<P> type = (Class<P>) problem.getClass();
    Lineup lineup =
        Lineup.standard().withCandidate(RegisteredSolver.candidate(type, candidate), Rational.ZERO);
    return Verifier.verify(problem, lineup.withModel(model), limits);
  }

  /**
   * Cross-checks generated instances, one on each thread of the limits, and shrinks the first few
   * that disagree. Writes no file.
   */
  public CampaignReport campaign(Campaign campaign) {
    return campaign.run(limits, model);
  }
}
