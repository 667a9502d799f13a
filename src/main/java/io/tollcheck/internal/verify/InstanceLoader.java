package io.tollcheck.internal.verify;

import io.tollcheck.game.Deviation;
import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.internal.analysis.ExtremeProfile;
import io.tollcheck.internal.analysis.SocialOptimum;
import io.tollcheck.internal.analysis.StartRule;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.InstanceFile;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.InstanceFile.MatchingFile;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns a file into a complete problem, supplying the start and target that it leaves out. */
public final class InstanceLoader {
  /** A start or a target, with where it came from. */
  public record Placed(Profile profile, ProfileOrigin origin) {}

  private InstanceLoader() {}

  public static Instance load(Path file, Goal goal, Limits limits) {
    return load(SourceText.of(file), goal, limits);
  }

  public static Instance load(SourceText source, Goal goal, Limits limits) {
    return complete(source.name(), InstanceReader.read(source), goal, limits);
  }

  static Instance complete(String path, InstanceFile file, Goal goal, Limits limits) {
    if (file instanceof MatchingFile matching) {
      return new Instance(
          matching.problem(),
          Optional.of(path),
          ProfileOrigin.GIVEN,
          ProfileOrigin.GIVEN,
          file.warnings());
    }
    GameFile game = (GameFile) file;
    return assemble(path, game, start(game), target(game, limits), goal);
  }

  /** Returns the file's start, or else the equilibrium that best responses lead to. */
  public static Placed start(GameFile file) {
    return file.start()
        .map(given -> new Placed(given, ProfileOrigin.GIVEN))
        .orElseGet(() -> new Placed(StartRule.start(file.game()), ProfileOrigin.BEST_RESPONSES));
  }

  /** Returns the file's target, or else a social optimum. */
  public static Placed target(GameFile file, Limits limits) {
    return file.target()
        .map(given -> new Placed(given, file.targetOrigin()))
        .orElseGet(() -> socialOptimum(file.game(), limits));
  }

  private static Placed socialOptimum(Game game, Limits limits) {
    ExtremeProfile optimum = SocialOptimum.find(game, limits);
    return new Placed(
        optimum.profile(),
        optimum.proved() ? ProfileOrigin.SOCIAL_OPTIMUM : ProfileOrigin.BEST_FOUND);
  }

  /** Puts the parts together, with a warning for each that is not what the paper assumes. */
  public static Instance assemble(
      String path, GameFile file, Placed start, Placed target, Goal goal) {
    Game game = file.game();
    List<String> warnings = new ArrayList<>(file.warnings());
    List<Deviation> deviations = game.deviations(start.profile());
    if (!deviations.isEmpty()) {
      Deviation first = deviations.get(0);
      warnings.add(
          "%s: the start is no equilibrium: terminal \"%s\" would move to \"%s\" and save %s."
              .formatted(
                  path,
                  game.terminalName(first.terminal()),
                  game.facilityName(first.to()),
                  first.saving().display()));
    }
    if (target.origin() == ProfileOrigin.BEST_FOUND) {
      warnings.add(path + ": the target is " + target.origin().description() + ".");
    }
    TollProblem problem =
        new TollProblem(file.name(), game, start.profile(), target.profile(), goal);
    return new Instance(problem, Optional.of(path), start.origin(), target.origin(), warnings);
  }
}
