package io.tollcheck.internal.verify.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.InstanceWriter;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.SolutionReader;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Result;
import io.tollcheck.result.Solver;
import java.io.IOException;
import java.util.Map;
import java.util.Set;

/**
 * A user's program as a method. A shell runs the command once for each instance, which reaches it
 * through stdin alone. A crash, a flood or unreadable output is thrown as a {@link Failure}.
 */
public final class CommandCandidate implements Solver<Problem> {
  /** How a shell reports an end by SIGHUP, SIGINT and SIGTERM. */
  private static final Set<Integer> ASKED_TO_END = Set.of(129, 130, 143);

  private static final long SIGNAL_DELAY_MILLIS = 300;
  private static final int SIGNAL_BASE = 128;
  private static final int LAST_SIGNAL = 64;

  private static final String CRASHED = "it crashed with exit code ";
  private static final String SILENT = "it printed nothing on stdout, where its solution belongs";

  private final String command;
  private final TollModel model;
  private final Rational tolerance;
  private final boolean heuristic;

  /** Takes the relative tolerance for the program's own numbers; 0 if they have to be exact. */
  public CommandCandidate(String command, Rational tolerance) {
    this(command, TollModel.TOLLS, tolerance, false);
  }

  /** The status and the bound of a heuristic are not read, so they cannot miss the tolerance. */
  public CommandCandidate(String command, TollModel model, Rational tolerance, boolean heuristic) {
    this.model = model;
    this.heuristic = heuristic;
    this.command = command;
    this.tolerance = tolerance;
  }

  @Override
  public Result solve(Problem problem, Budget budget) {
    if (budget.expired()) {
      return Result.unknown(budget.stopReason());
    }
    Goal goal = problem instanceof TollProblem tolls ? tolls.goal() : Goal.STABLE;
    byte[] instance = InstanceWriter.json(problem).getBytes(UTF_8);
    Map<String, String> settings = ModelFields.settings(model);
    Map<String, String> variables =
        Map.of(
            "TOLLCHECK_GOAL",
            goal.toString(),
            "TOLLCHECK_MODEL",
            model.kind().toString(),
            "TOLLCHECK_RATE",
            settings.getOrDefault(ModelFields.RATE, ""),
            "TOLLCHECK_ROUNDS",
            settings.getOrDefault(ModelFields.ROUNDS, ""));
    try {
      CommandRun run = CommandRun.of(command, variables, instance, budget);
      return interpret(problem, run, budget);
    } catch (IOException e) {
      return Result.unknown("no shell could be started for it: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Result.unknown("interrupted");
    }
  }

  private Result interpret(Problem problem, CommandRun run, Budget budget)
      throws InterruptedException {
    String stderr = run.stderrEnd().isEmpty() ? "" : " [end of stderr: " + run.stderrEnd() + "]";
    if (run.flood().isPresent()) {
      throw new Failure("it flooded its output with " + run.flood().get() + stderr);
    }
    if (run.exitCode().isEmpty()) {
      return Result.unknown(budget.stopReason() + stderr);
    }
    int code = run.exitCode().getAsInt();
    if (ASKED_TO_END.contains(code)) {
      // A signal for the whole job may reach the program first, and then this is no crash.
      Thread.sleep(SIGNAL_DELAY_MILLIS);
      if (budget.limits().cancelled()) {
        return Result.unknown(budget.stopReason());
      }
    }
    if (code != 0) {
      boolean signal = code > SIGNAL_BASE && code <= SIGNAL_BASE + LAST_SIGNAL;
      String cause = signal ? " (signal " + (code - SIGNAL_BASE) + ")" : "";
      throw new Failure(CRASHED + code + cause + stderr);
    }
    if (run.stdout().length == 0) {
      throw new Failure(SILENT + stderr);
    }
    Result result;
    try {
      SourceText output = SourceText.of("stdout", run.stdout());
      result =
          new CandidateOutput(problem, model, SolutionReader.read(output), tolerance, heuristic)
              .result();
    } catch (InputException e) {
      throw new Failure("its output is unreadable: " + e.getMessage() + stderr);
    }
    return run.leftBehind() == 0
        ? result
        : result.withNote(
            result.note().map(note -> note + "; ").orElse("")
                + ("it left processes behind, which were stopped" + stderr));
  }

  /** Tells whether a fault says that a program gave no output to judge, right or wrong. */
  public static boolean isFailureToRun(Fault fault) {
    return fault.message().startsWith(CRASHED) || fault.message().startsWith(SILENT);
  }

  /** Returns the lower bound of a candidate that claims none. */
  public static Rational trivialBound(Problem problem) {
    return problem instanceof MatchingProblem graph
        ? Rational.sum(
            graph.nodes().stream()
                .flatMap(node -> node.weights().values().stream().min(Rational::compareTo).stream())
                .toList())
        : Rational.ZERO;
  }

  /** The program's fault, told to its author. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
      super(message);
    }
  }
}
