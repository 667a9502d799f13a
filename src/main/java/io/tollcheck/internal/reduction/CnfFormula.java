package io.tollcheck.internal.reduction;

import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.Validate;

/**
 * A formula in conjunctive normal form.
 *
 * @param variables how many variables there are, used or not; they are numbered from 1
 * @param clauses the clauses, of any length, with {@code -3} for "not x3"
 */
public record CnfFormula(String name, int variables, List<List<Integer>> clauses) {
  public CnfFormula {
    clauses = clauses.stream().map(List::copyOf).toList();
    Validate.isTrue(variables >= 0, "a formula cannot have %d variables", variables);
    for (List<Integer> clause : clauses) {
      for (int literal : clause) {
        Validate.isTrue(
            literal != 0 && literal >= -variables && literal <= variables,
            "%d is not a literal",
            literal);
      }
    }
  }

  /** Tells whether every clause holds one of these true literals. */
  public boolean isSatisfiedBy(List<Integer> assignment) {
    Set<Integer> trueLiterals = Set.copyOf(assignment);
    return clauses.stream().allMatch(clause -> clause.stream().anyMatch(trueLiterals::contains));
  }
}
