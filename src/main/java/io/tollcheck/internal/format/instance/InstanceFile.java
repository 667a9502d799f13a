package io.tollcheck.internal.format.instance;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.problem.MatchingProblem;
import java.util.List;
import java.util.Optional;

/** What an instance file says, before anything that it leaves out is supplied. */
public sealed interface InstanceFile {

  /** Returns what the user should know about how the file was read. */
  List<String> warnings();

  /**
   * A game, with a start and a target if the file gives them. Both fit the game.
   *
   * @param targetOrigin {@code OPT_FILE} if the target is from there, and otherwise {@code GIVEN}
   */
  record GameFile(
      String name,
      Game game,
      Optional<Profile> start,
      Optional<Profile> target,
      ProfileOrigin targetOrigin,
      List<String> warnings)
      implements InstanceFile {
    public GameFile {
      warnings = List.copyOf(warnings);
    }
  }

  /** A matching problem. */
  record MatchingFile(MatchingProblem problem, List<String> warnings) implements InstanceFile {
    public MatchingFile {
      warnings = List.copyOf(warnings);
    }
  }
}
