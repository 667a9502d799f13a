package io.tollcheck.internal.reduction;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.reduction.JobChains.Job;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Total tardiness of unit jobs in chains as a toll problem on a star, which shows that stars with
 * any number of leaves are NP-hard.
 *
 * <p>Each chain is a leaf and each of the n jobs a terminal; the round is the schedule played
 * backwards. N = n^3 + 1 dummies stay at the centre until the jobs have left, and make its price
 * N^2 / (N + C) almost linear in the number C of jobs still there. The job that leaves at C then
 * pays its tardiness at time C, less an error; the errors add up to under 1. With K for what the
 * dummies pay, the least tardiness is the minimum toll less K, rounded up.
 *
 * <p>The instance has n^3 + n + 1 terminals. The proof is in docs/hardness.md.
 */
public final class TardinessReduction implements OrderingReduction {
  /** The most jobs. Their dummies' exact total toll has about 100,000 digits. */
  private static final int MAX_JOBS = 60;

  private final JobChains chains;
  private final List<Job> jobs;
  private final int dummies;
  private final TollProblem problem;

  /** Reduces chains; throws {@link InputException} if they have too many jobs. */
  public TardinessReduction(JobChains chains) {
    this.chains = chains;
    jobs = chains.jobs();
    int n = jobs.size();
    if (n > MAX_JOBS) {
      throw new InputException(
          "there are %d jobs, but the reduction adds n^3 + 1 terminals and takes at most %d jobs. Give fewer."
              .formatted(n, MAX_JOBS));
    }
    dummies = n * n * n + 1;
    Rational cube = Rational.of(dummies - 1L);
    Rational square = Rational.of((long) dummies * dummies);
    int leaves = chains.dueDates().size();

    Game.Builder game = Game.builder().facility("centre", square);
    for (int chain = 0; chain < leaves; chain++) {
      game.facility(leaf(chain), cube);
    }
    game.facility("exit", Rational.ZERO);

    int[] target = new int[n + dummies];
    Arrays.fill(target, leaves + 1);
    for (int index = 0; index < n; index++) {
      Job job = jobs.get(index);
      int fromEnd = chains.dueDates().get(job.chain()).size() - job.place();
      long due = job.due().min(BigInteger.valueOf(n)).longValueExact();
      Rational toLeaf = cube.plus(square.dividedBy(dummies + due)).minus(cube.dividedBy(fromEnd));
      game.terminal(job.name(), Map.of("centre", cube, leaf(job.chain()), toLeaf));
      target[index] = job.chain() + 1;
    }
    Map<String, Rational> dummyCosts = Map.of("centre", Rational.ZERO, "exit", square);
    for (int dummy = 1; dummy <= dummies; dummy++) {
      game.terminal("d" + dummy, dummyCosts);
    }
    Profile start = Profile.of(new int[n + dummies]);
    problem = new TollProblem(chains.name(), game.build(), start, Profile.of(target), Goal.STABLE);
  }

  private static String leaf(int chain) {
    return "chain" + (chain + 1);
  }

  @Override
  public JobChains source() {
    return chains;
  }

  @Override
  public TollProblem problem() {
    return problem;
  }

  /** Subtracts K, the sum of N^2 - N^2 / k for k from 1 to N, and rounds up. */
  @Override
  public Rational sourceCost(Rational toll) {
    long square = (long) dummies * dummies;
    Rational dummyTolls =
        Rational.sum(
            LongStream.rangeClosed(1, dummies)
                .mapToObj(load -> Rational.of(square * (load - 1), load))
                .toList());
    return Rational.of(toll.minus(dummyTolls).ceil()).max(Rational.ZERO);
  }

  /**
   * Reads the round backwards, and gives each turn of a chain to that chain's next job. An order
   * that breaks Lemma 2 is thereby sorted, which costs nothing.
   */
  @Override
  public List<Integer> sourceOrder(List<Integer> terminalOrder) {
    int[] done = new int[chains.dueDates().size()];
    List<Integer> schedule = new ArrayList<>();
    for (int turn = terminalOrder.size() - 1; turn >= 0; turn--) {
      int terminal = terminalOrder.get(turn);
      if (terminal < jobs.size()) {
        Job job = jobs.get(terminal);
        schedule.add(terminal - job.place() + done[job.chain()]++);
      }
    }
    return schedule;
  }
}
