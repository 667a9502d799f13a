package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * The instances of a campaign. Those of its shard are numbered by their <em>step</em>, from 0 to
 * {@link #steps} - 1.
 *
 * @param count the number of instances in all shards together
 */
public record CampaignPlan(
    Family family,
    long count,
    int maxTerminals,
    int maxFacilities,
    long seed,
    Goal goal,
    Shard shard)
    implements Serializable {
  public static final long DEFAULT_COUNT = 1000;
  public static final long DEFAULT_SEED = 1;
  private static final int SMALL_SIZES = 4;

  /** Throws an {@link InputException} if there are no such instances. */
  public CampaignPlan {
    if (count < 1) {
      throw new InputException("the count is " + count + ". Ask for at least 1 instance.");
    }
    family.requireSizes(maxTerminals, maxFacilities);
  }

  /** Returns the number of instances in this shard. */
  public long steps() {
    return shard.share(count);
  }

  /** Returns the place of a step in the whole campaign. */
  long index(long step) {
    return shard.index(step);
  }

  /** Returns an instance, whose name ends in its index. */
  public Problem instance(long step) {
    Problem problem = family.draw(maxTerminals, maxFacilities, seed, index(step));
    return named(problem, problem.name() + (family.isRandom() ? "" : "-i" + index(step)));
  }

  /** Returns two instances of each of the family's smallest sizes. */
  List<Problem> smallInstances() {
    return Arrays.stream(family.sizesBelow(maxTerminals + 1))
        .limit(SMALL_SIZES)
        .boxed()
        .flatMap(n -> Stream.of(0, 1).map(i -> family.draw(n, maxFacilities, seed, i)))
        .map(problem -> named(problem, problem.name()))
        .toList();
  }

  /** Returns an instance under a name without its sizes, which shrinking would make untrue. */
  Problem finding(long step) {
    return named(instance(step), family + "-s" + seed + "-i" + index(step));
  }

  private Problem named(Problem problem, String name) {
    return problem instanceof TollProblem tolls
        ? new TollProblem(name, tolls.game(), tolls.start(), tolls.target(), goal)
        : new MatchingProblem(name, ((MatchingProblem) problem).clusters());
  }

  /** Returns the step of a record, if it is of an instance of this shard. */
  public OptionalLong step(VerificationRecord record) {
    long index = record.index().orElse(-1);
    long step = index / shard.parts();
    boolean ours =
        index >= 0
            && index < count
            && index(step) == index
            && record.instance().startsWith(family + "-")
            && record.instance().endsWith((family.isRandom() ? "-s" + seed : "") + "-i" + index)
            && record.goal().orElse(goal) == goal;
    return ours ? OptionalLong.of(step) : OptionalLong.empty();
  }
}
