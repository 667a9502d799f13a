package io.tollcheck;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Deviation;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import java.lang.reflect.RecordComponent;
import org.junit.jupiter.api.Test;

/**
 * Released enums, records and sealed types must not grow: that breaks a caller's exhaustive switch
 * or record pattern, which japicmp does not report.
 */
class ReleasedTypesTest {
  @Test
  void enumsKeepTheirConstants() {
    assertConstants(Goal.class, "STABLE", "REACH");
    assertConstants(Verdict.class, "AGREE", "AGREE_ROUNDED", "INCONCLUSIVE", "DISAGREE");
    assertConstants(
        Status.class, "OPTIMAL", "ROUNDED", "FEASIBLE", "PRICED", "INFEASIBLE", "UNKNOWN");
  }

  @Test
  void recordsKeepTheirComponents() {
    assertComponents(Deviation.class, "terminal", "from", "to", "saving");
    assertComponents(TollProblem.class, "name", "game", "start", "target", "goal");
    assertComponents(MatchingProblem.class, "name", "clusters");
    assertComponents(MatchingProblem.Cluster.class, "name", "nodes");
    assertComponents(MatchingProblem.Node.class, "name", "weights");
    assertComponents(Fault.class, "message", "deviation", "turn");
    assertComponents(Matching.class, "positions");
    assertComponents(Run.class, "method", "result", "time", "fault");
    assertComponents(Toll.class, "terminal", "facility", "amount");
    assertComponents(TollScheme.class, "order", "tolls");
    assertComponents(Verification.class, "problem", "verdict", "reason", "runs");
  }

  @Test
  void sealedTypesKeepTheirSubclasses() {
    assertThat(Problem.class.getPermittedSubclasses())
        .containsExactlyInAnyOrder(TollProblem.class, MatchingProblem.class);
    assertThat(Answer.class.getPermittedSubclasses())
        .containsExactlyInAnyOrder(TollScheme.class, Matching.class);
  }

  private static <E extends Enum<E>> void assertConstants(Class<E> type, String... names) {
    assertThat(type.getEnumConstants())
        .as(type.getName())
        .extracting(Enum::name)
        .containsExactly(names);
  }

  private static void assertComponents(Class<? extends Record> type, String... names) {
    assertThat(type.getRecordComponents())
        .as(type.getName())
        .extracting(RecordComponent::getName)
        .containsExactly(names);
  }
}
