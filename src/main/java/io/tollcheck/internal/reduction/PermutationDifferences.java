package io.tollcheck.internal.reduction;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Validate;

/**
 * Is there a permutation π of 0, ..., n - 1 whose differences j - π(j) are the given n integers, in
 * any order? This is restricted numerical 3-dimensional matching, with its numbers shifted.
 *
 * @param differences integers strictly between -n and n that sum to 0
 */
public record PermutationDifferences(String name, List<Integer> differences) {
  public PermutationDifferences {
    differences = List.copyOf(differences);
    int n = differences.size();
    Validate.isTrue(n > 0, "there is no difference");
    Validate.isTrue(
        differences.stream().allMatch(d -> -n < d && d < n), "a difference is out of range");
    Validate.isTrue(
        differences.stream().mapToLong(d -> d).sum() == 0, "the differences do not sum to 0");
  }

  public int size() {
    return differences.size();
  }

  /** Tells whether a list of the values π(0), π(1), ... is a permutation with these differences. */
  public boolean isSolvedBy(List<Integer> values) {
    List<Integer> indices = IntStream.range(0, size()).boxed().toList();
    return sorted(values).equals(indices)
        && sorted(indices.stream().map(j -> j - values.get(j)).toList())
            .equals(sorted(differences));
  }

  private static List<Integer> sorted(List<Integer> numbers) {
    return numbers.stream().sorted().toList();
  }

  /** Returns the differences, separated by spaces. */
  @Override
  public String toString() {
    return differences.stream().map(String::valueOf).collect(joining(" "));
  }
}
