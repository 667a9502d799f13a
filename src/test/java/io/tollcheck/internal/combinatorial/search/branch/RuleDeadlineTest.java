package io.tollcheck.internal.combinatorial.search.branch;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.internal.combinatorial.search.model.Deadline;
import io.tollcheck.internal.combinatorial.search.model.FixedPointCosts;
import io.tollcheck.internal.combinatorial.search.model.Incumbent;
import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.presolve.BoundTightening;
import io.tollcheck.internal.combinatorial.search.proof.ProofTree;
import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.TollProblem;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;

/** With thousands of counters, one choice of a count or a branch takes many seconds. */
class RuleDeadlineTest {
  private static final Deadline PASSED = Deadline.NEVER.or(() -> true);

  private final FixedPointCosts costs = costs();
  private final Incumbent incumbent = new Incumbent(costs);
  private final ProofTree tree =
      new ProofTree(
          new ProofContext(
              costs, incumbent, SearchParameters.DEFAULT, new LongAdder(), Deadline.NEVER),
          new Counters(costs, costs.groups));

  private static FixedPointCosts costs() {
    TollProblem problem = (TollProblem) Family.SCRAMBLE.generate(12, 4, 1, 0);
    Subproblem whole = Subproblem.of(problem, Deadline.NEVER);
    return new FixedPointCosts(
        BoundTightening.of(whole.players(), whole.facilities()::get, Deadline.NEVER));
  }

  @Test
  void theChoiceOfACountStopsAtTheDeadline() {
    assertThatThrownBy(() -> new RefinementRule(tree, List.of(), incumbent.order(), PASSED))
        .isInstanceOf(Deadline.Passed.class);
  }

  @Test
  void theChoiceOfABranchStopsAtTheDeadline() {
    assertThatThrownBy(() -> new BranchingRule(tree.diagram(1), List.of(incumbent.order()), PASSED))
        .isInstanceOf(Deadline.Passed.class);
    assertThatThrownBy(() -> new BranchingRule(tree.diagram(1), List.of(), PASSED).best())
        .isInstanceOf(Deadline.Passed.class);
  }
}
