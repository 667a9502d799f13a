package io.tollcheck.internal.verify;

import io.tollcheck.game.Deviation;
import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.internal.analysis.Analysis;
import io.tollcheck.internal.analysis.ExtremeProfile;
import io.tollcheck.internal.analysis.SocialOptimum;
import io.tollcheck.internal.analysis.StartEquilibrium;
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
import java.util.stream.Stream;

/** Turns a file into a complete problem, supplying the start and target that it leaves out. */
public final class InstanceLoader {
  /** A start or a target, with where it came from. */
  public record Placed(Profile profile, ProfileOrigin origin) {}

  private InstanceLoader() {}

  public static Instance load(Path file, Goal goal, Limits limits) {
    return load(SourceText.of(file), goal, limits);
  }

  public static Instance load(SourceText source, Goal goal, Limits limits) {
    return complete(source.name(), InstanceReader.read(source), goal, Optional.empty(), limits);
  }

  /** Completes what was read from a path. A start that is asked for replaces the file's. */
  public static Instance complete(
      String path, InstanceFile file, Goal goal, Optional<StartEquilibrium> start, Limits limits) {
    if (file instanceof MatchingFile matching) {
      Instance instance =
          new Instance(
              matching.problem(),
              Optional.of(path),
              ProfileOrigin.GIVEN,
              ProfileOrigin.GIVEN,
              file.warnings());
      return start.isEmpty()
          ? instance
          : instance.withWarning(
              path + ": a matching problem has no start, so --start is ignored.");
    }
    GameFile game = (GameFile) file;
    Placed from =
        start.map(asked -> start(asked, analyze(game, limits))).orElseGet(() -> start(game));
    return assemble(path, game, from, target(game, limits), goal);
  }

  /** Returns the file's start, or else the equilibrium that best responses lead to. */
  public static Placed start(GameFile file) {
    return file.start()
        .map(given -> new Placed(given, ProfileOrigin.GIVEN))
        .orElseGet(() -> new Placed(StartRule.start(file.game()), ProfileOrigin.BEST_RESPONSES));
  }

  /** Returns an equilibrium that an analysis has found. */
  public static Placed start(StartEquilibrium asked, Analysis analysis) {
    ExtremeProfile found = asked.in(analysis);
    ProfileOrigin origin =
        switch (asked) {
          case WORST_EQUILIBRIUM ->
              found.proved()
                  ? ProfileOrigin.WORST_EQUILIBRIUM
                  : ProfileOrigin.WORST_EQUILIBRIUM_FOUND;
          case BEST_EQUILIBRIUM ->
              found.proved()
                  ? ProfileOrigin.BEST_EQUILIBRIUM
                  : ProfileOrigin.BEST_EQUILIBRIUM_FOUND;
        };
    return new Placed(found.profile(), origin);
  }

  /** Analyses a file's game, with its own profiles as first guesses. */
  public static Analysis analyze(GameFile file, Limits limits) {
    List<Profile> given =
        Stream.concat(Stream.of(start(file).profile()), file.target().stream()).toList();
    return Analysis.of(file.game(), given, limits);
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
    if (start.origin().isUnproved()) {
      warnings.add(path + ": the start is " + start.origin().description() + ".");
    }
    if (target.origin().isUnproved()) {
      warnings.add(path + ": the target is " + target.origin().description() + ".");
    }
    TollProblem problem =
        new TollProblem(file.name(), game, start.profile(), target.profile(), goal);
    return new Instance(problem, Optional.of(path), start.origin(), target.origin(), warnings);
  }
}
