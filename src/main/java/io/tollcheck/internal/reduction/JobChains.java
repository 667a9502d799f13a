package io.tollcheck.internal.reduction;

import io.tollcheck.game.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.Validate;

/**
 * Total tardiness of unit jobs in chains: run the jobs on one machine, each chain in its own order,
 * so that the times by which they end after their due dates add up to the least.
 *
 * @param dueDates for each chain the due dates of its jobs, first job first
 */
public record JobChains(String name, List<List<BigInteger>> dueDates) implements OrderingProblem {
  /** The job at a place of a chain, both counted from 0. */
  public record Job(int chain, int place, BigInteger due) {
    /** Returns a name such as {@code c2j1}, for the first job of the second chain. */
    public String name() {
      return "c" + (chain + 1) + "j" + (place + 1);
    }

    /** Returns how late the job is if it ends at this time. */
    public BigInteger tardiness(int completion) {
      return BigInteger.valueOf(completion).subtract(due).max(BigInteger.ZERO);
    }
  }

  public JobChains {
    dueDates = dueDates.stream().map(List::copyOf).toList();
    Validate.isTrue(!dueDates.isEmpty(), "a schedule needs at least one chain");
    for (List<BigInteger> chain : dueDates) {
      Validate.isTrue(!chain.isEmpty(), "a chain needs at least one job");
      Validate.isTrue(chain.stream().allMatch(due -> due.signum() >= 0), "a due date is negative");
    }
  }

  /** Returns the jobs, chain after chain, in a new list. An order holds indices into it. */
  public List<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (int chain = 0; chain < dueDates.size(); chain++) {
      for (int place = 0; place < dueDates.get(chain).size(); place++) {
        jobs.add(new Job(chain, place, dueDates.get(chain).get(place)));
      }
    }
    return jobs;
  }

  @Override
  public List<String> items() {
    return jobs().stream().map(Job::name).toList();
  }

  @Override
  public boolean allows(List<Integer> order) {
    if (!OrderingProblem.super.allows(order)) {
      return false;
    }
    List<Job> jobs = jobs();
    int[] done = new int[dueDates.size()];
    for (int index : order) {
      Job job = jobs.get(index);
      if (job.place() != done[job.chain()]++) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Rational cost(List<Integer> order) {
    List<Job> jobs = jobs();
    BigInteger total = BigInteger.ZERO;
    for (int i = 0; i < order.size(); i++) {
      total = total.add(jobs.get(order.get(i)).tardiness(i + 1));
    }
    return Rational.of(total);
  }
}
