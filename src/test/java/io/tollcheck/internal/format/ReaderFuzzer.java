package io.tollcheck.internal.format;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.InstanceFile;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.InstanceFile.MatchingFile;
import io.tollcheck.internal.format.orlib.OptReader;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.output.SolutionReader;
import io.tollcheck.internal.format.reduction.ChainFormat;
import io.tollcheck.internal.format.reduction.DimacsFormat;
import io.tollcheck.internal.format.reduction.GraphFormat;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.verify.solution.CertificateCheck;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The target of {@code mvn -Pfuzz test}. Each reader gets the same bytes, and must return or refuse
 * them in one line that names the file. An instance that is read must survive being written, and a
 * certificate must not prove more than the optimum.
 */
public final class ReaderFuzzer {
  private static final String NAME = "input";
  private static final Game GAME = Reading.game("2 2  1 7 1 3  1 4 5  1 6 7").game();
  private static final MatchingProblem MATCHING =
      Reading.matching(
          """
          {"clusters": [{"name": "A", "nodes": [
            {"name": "a1", "weights": {}}, {"name": "a2", "weights": {}}]}]}""");

  /** The game of docs/villages.csv, whose optimum is 2. */
  private static final TollProblem VILLAGES =
      (TollProblem)
          problem(
              InstanceReader.read(
                  SourceText.of(
                      NAME,
                      """
                      terminal,start,target,Hub,East,North
                      opening cost,,,12,6,6
                      A,Hub,East,0,0,
                      B,Hub,East,0,3,5
                      C,Hub,North,3,,0
                      D,Hub,North,0,,4
                      """)));

  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    attempt(() -> SourceText.of(NAME, bytes)).ifPresent(ReaderFuzzer::readAsEverything);
  }

  private static void readAsEverything(SourceText source) {
    attempt(() -> InstanceReader.read(source)).ifPresent(ReaderFuzzer::requireRoundTrips);
    attempt(() -> SolutionReader.read(source)).ifPresent(ReaderFuzzer::resolve);
    attempt(() -> OptReader.read(source, GAME));
    attempt(() -> GraphFormat.read(source, warning -> {}));
    attempt(() -> ChainFormat.read(source));
    attempt(() -> DimacsFormat.read(source));
    // This throws if a bound above the answer's value is accepted.
    Limits limits = Limits.defaults().withThreads(1);
    attempt(() -> CertificateCheck.of(VILLAGES, Rational.of(2), source, limits));
  }

  private static void resolve(SolutionFile solution) {
    attempt(() -> solution.order(GAME));
    attempt(() -> solution.tolls(GAME));
    attempt(() -> solution.start(GAME));
    attempt(() -> solution.matching(MATCHING));
    attempt(solution::startSource);
    attempt(solution::time);
  }

  private static void requireRoundTrips(InstanceFile file) {
    Problem problem = problem(file);
    requireSame(problem, InstanceWriter.json(problem));
    if (problem instanceof TollProblem tolls) {
      String table;
      try {
        table = InstanceWriter.csv(tolls);
      } catch (InputException nameThatNoCellKeeps) {
        return;
      }
      requireSame(problem, table);
    }
  }

  private static void requireSame(Problem problem, String text) {
    if (!problem(InstanceReader.read(SourceText.of(NAME, text))).equals(problem)) {
      throw new AssertionError("this reads back as another instance:\n" + text);
    }
  }

  /** Gives every game the same name, since a table keeps none. */
  private static Problem problem(InstanceFile file) {
    if (file instanceof MatchingFile matching) {
      return matching.problem();
    }
    GameFile read = (GameFile) file;
    Game game = read.game();
    Profile any =
        Profile.of(
            IntStream.range(0, game.terminalCount()).map(t -> game.connections(t)[0]).toArray());
    return new TollProblem(
        NAME, game, read.start().orElse(any), read.target().orElse(any), Goal.STABLE);
  }

  private static <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException refusal) {
      String message = refusal.getMessage();
      if (!message.startsWith(NAME) || message.chars().anyMatch(Character::isISOControl)) {
        throw new AssertionError("a refusal must be one line that names the file", refusal);
      }
      return Optional.empty();
    }
  }
}
