package io.tollcheck.internal.analysis;

import io.tollcheck.game.Deviation;
import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import java.util.Optional;

/**
 * The start of a game whose file gives none. Each terminal takes its cheapest connection; then, in
 * rounds and in file order, each moves to its best response if that is strictly better, until none
 * does. Ties go to the first facility.
 *
 * <p>Every move lowers Rosenthal's potential, so this ends, at an equilibrium. A round takes time
 * linear in the connections.
 */
public final class StartRule {
  private StartRule() {}

  /** Returns the equilibrium that the rule reaches. */
  public static Profile start(Game game) {

    int[] facilities = new int[game.terminalCount()];
    for (int t = 0; t < facilities.length; t++) {
      int[] connections = game.connections(t);
      facilities[t] = connections[0];
      for (int f : connections) {
        if (game.connectionCost(t, f).compareTo(game.connectionCost(t, facilities[t])) < 0) {
          facilities[t] = f;
        }
      }
    }
    return settle(game, Profile.of(facilities));
  }

  /** Plays rounds of best responses from a profile until it is an equilibrium. */
  static Profile settle(Game game, Profile from) {
    int[] facilities = from.toArray();
    int[] loads = game.loads(from);
    int content = 0;
    for (int t = 0; content < facilities.length; t = (t + 1) % facilities.length) {
      Optional<Deviation> move = game.deviation(t, facilities[t], loads);
      content++;
      if (move.isPresent()) {
        loads[facilities[t]]--;
        facilities[t] = move.get().to();
        loads[facilities[t]]++;
        content = 1;
      }
    }
    return Profile.of(facilities);
  }
}
