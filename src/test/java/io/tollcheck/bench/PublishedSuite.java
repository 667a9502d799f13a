package io.tollcheck.bench;

import io.tollcheck.game.Game;
import io.tollcheck.internal.analysis.ExtremeProfile;
import io.tollcheck.internal.analysis.SocialOptimum;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.result.Limits;
import io.tollcheck.testing.Cli;
import java.util.List;
import org.apache.commons.lang3.time.StopWatch;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Published answers to other problems: social optima, feedback arc sets and formulas. */
final class PublishedSuite {
  /** Published optima are rounded to three places or more. */
  private static final double PLACES = 1e-3;

  private PublishedSuite() {}

  static void optima(List<Reference> rows) {
    Cells.header(List.of("File", "Published optimum", "Seconds"));
    for (Reference row : rows) {
      Game game = ((GameFile) InstanceReader.read(SourceText.of(row.path()))).game();
      StopWatch watch = StopWatch.createStarted();
      ExtremeProfile optimum = SocialOptimum.find(game, Limits.defaults());
      String seconds = Cells.seconds(watch.getDuration());
      double cost = game.socialCost(optimum.profile()).toDouble();
      boolean same = Math.abs(cost - Double.parseDouble(row.answer())) < PLACES;
      if (optimum.proved() && !same) {
        throw new AssertionError(
            "%s has the optimum %s, not %s".formatted(row, row.answer(), cost));
      }
      String open = same ? "found, not proved" : "not found";
      Cells.row(List.of(row.name(), row.answer(), optimum.proved() ? seconds : open));
    }
  }

  static void reductions(List<Reference> rows) {
    Cells.header(List.of("File", "Problem", "Published answer", "Seconds"));
    for (Reference row : rows) {
      StopWatch watch = StopWatch.createStarted();
      Cli run = Cli.run("reduce", row.question(), row.path(), "--solve", "--json");
      String seconds = Cells.seconds(watch.getDuration());
      JsonNode json = JsonMapper.shared().readTree(run.out());
      String answer = json.path(row.question().equals("sat") ? "satisfiable" : "value").asString();
      if (run.exit() != 3 && (run.exit() != 0 || !answer.equals(row.answer()))) {
        throw new AssertionError(row + ": " + run);
      }
      Cells.row(
          List.of(row.name(), row.question(), row.answer(), run.exit() == 0 ? seconds : "open"));
    }
  }
}
