package io.tollcheck.internal.check;

import static io.tollcheck.internal.check.Checker.fault;

import io.tollcheck.game.Deviation;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Plays the round of best responses from the definition: one by one, or in batches. */
final class RoundReplay {
  private RoundReplay() {}

  static Optional<Fault> oneByOne(TollProblem problem, TolledGame tolled, List<Integer> order) {
    return play(problem, tolled, order, Collections.nCopies(order.size(), 1), "on turn ");
  }

  static Optional<Fault> inBatches(
      TollProblem problem, TolledGame tolled, List<Integer> order, List<Integer> sizes, int most) {
    if (sizes.isEmpty()) {
      return fault("it gives no batches, and the model rounds asks who moves together");
    }
    if (sizes.stream().anyMatch(size -> size < 1)
        || sizes.stream().mapToLong(size -> size).sum() != order.size()) {
      return fault("its batches must each hold a terminal, and together the whole order");
    }
    return sizes.size() > most
        ? fault("it takes %d rounds, and the model allows %d".formatted(sizes.size(), most))
        : play(problem, tolled, order, sizes, "in round ");
  }

  /** Every member of a batch responds to the profile before it, and then they all move. */
  private static Optional<Fault> play(
      TollProblem problem, TolledGame tolled, List<Integer> order, List<Integer> sizes, String at) {
    int[] users = tolled.users(problem.start());
    int played = 0;
    int round = 0;
    for (int size : sizes) {
      round++;
      List<Integer> batch = order.subList(played, played + size);
      for (int terminal : batch) {
        played++;
        Optional<Deviation> deviation =
            tolled.deviation(terminal, problem.start().facilityOf(terminal), users);
        if (deviation.isPresent()) {
          String message = at + round + ", " + tolled.describe(deviation.get());
          return Optional.of(new Fault(message, deviation, OptionalInt.of(played)));
        }
      }
      for (int terminal : batch) {
        users[problem.start().facilityOf(terminal)]--;
        users[problem.target().facilityOf(terminal)]++;
      }
    }
    return problem.goal() == Goal.STABLE
        ? tolled.checkEquilibrium("after the round, ")
        : Optional.empty();
  }
}
