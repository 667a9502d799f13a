package io.tollcheck.internal.check.certificate;

import static io.tollcheck.internal.check.certificate.Forgery.EFFORT;
import static io.tollcheck.internal.check.certificate.Forgery.HAIR;
import static io.tollcheck.internal.check.certificate.Forgery.LIMITS;
import static io.tollcheck.internal.check.certificate.Forgery.any;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.CertificateVerdict.Rejected;
import io.tollcheck.internal.check.certificate.CertificateVerdict.Valid;
import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.testing.NearTies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The search's certificates, edited or shown with another game, against {@code subset-dp}. */
class TamperedCertificatesTest {
  private record Proved(TollProblem problem, Rational optimum, JsonNode certificate) {
    static Proved of(TollProblem problem, Rational optimum) {
      String text = SearchSolver.certify(problem, LIMITS.start()).certificate().orElseThrow();
      return new Proved(problem, optimum, Forgery.JSON.readTree(text));
    }
  }

  private static final List<Proved> PROVED = proved();

  private final Random random = new Random(4);

  private static List<Proved> proved() {
    Random random = new Random(3);
    List<Proved> proved = new ArrayList<>();
    while (proved.size() < 50 * EFFORT) {
      TollProblem problem =
          proved.size() % 10 == 0
              ? (TollProblem) Family.SCRAMBLE.generate(11, 4, random.nextInt(1000), 0)
              : Forgery.problem(random, 11);
      Proved one = Proved.of(problem, Forgery.optimum(problem));
      if (one.certificate().findValue("lattice") != null) {
        proved.add(one);
      }
    }
    return proved;
  }

  enum Edit {
    MULTIPLIERS,
    DROP_A_STEP,
    SHUFFLE_STEPS,
    REGROUP,
    SHUFFLE_A_GROUP,
    SHUFFLE_PARTS,
    MOVE_A_TERMINAL,
    SCALE
  }

  @Test
  void eachIsValidAsItIsAndNotAHairHigher() {
    for (Proved proved : PROVED) {
      assertThat(Forgery.check(proved.problem(), proved.certificate()))
          .isEqualTo(new Valid(proved.optimum()));
      assertRejectedAbove(proved.optimum(), proved.problem(), proved.certificate());
    }
    assertThat(List.of("sequence", "count", "prune", "exchange", "close"))
        .allMatch(key -> PROVED.stream().anyMatch(it -> it.certificate().findValue(key) != null));
  }

  @ParameterizedTest
  @EnumSource
  void noEditLiftsTheBound(Edit edit) {
    int valid = 0;
    for (Proved proved : PROVED) {
      JsonNode edited = proved.certificate().deepCopy();
      apply(edit, edited);
      assertRejectedAbove(proved.optimum(), proved.problem(), edited);
      valid += Forgery.check(proved.problem(), edited) instanceof Valid ? 1 : 0;
    }
    assertThat(valid).as("edits that are harmless").isPositive();
    if (edit != Edit.SHUFFLE_A_GROUP) { // That only breaks ties another way.
      assertThat(valid).as("edits that are harmless").isLessThan(PROVED.size());
    }
  }

  @Test
  void withAnotherGoalOrGameOnlyWhatIsTrueOfThatPasses() {
    int valid = 0;
    int falseBounds = 0;
    for (Proved proved : PROVED) {
      TollProblem problem = proved.problem();
      for (TollProblem other :
          List.of(
              problem.withGoal(problem.goal() == Goal.STABLE ? Goal.REACH : Goal.STABLE),
              NearTies.nudged(problem, random, 30),
              NearTies.withCosts(problem, c -> random.nextInt(12) > 0 ? c : c.plus(Rational.ONE)),
              new TollProblem(
                  "back", problem.game(), problem.target(), problem.start(), Goal.REACH),
              any(PROVED, random).problem())) {
        ObjectNode shown = (ObjectNode) proved.certificate().deepCopy();
        shown.put("goal", other.goal().toString());
        Rational optimum = Forgery.optimum(other);
        falseBounds += proved.optimum().compareTo(optimum) > 0 ? 1 : 0;
        if (Forgery.check(other, shown) instanceof Valid accepted) {
          assertThat(accepted.lowerBound()).as("%s", other).isLessThanOrEqualTo(optimum);
          valid++;
        }
      }
    }
    assertThat(valid).isGreaterThan(PROVED.size() / 4);
    assertThat(falseBounds).isGreaterThan(PROVED.size());
  }

  /** Raises the bound together with that of one lattice, so that the sums still fit. */
  private void assertRejectedAbove(Rational optimum, TollProblem problem, JsonNode certificate) {
    ObjectNode raised = (ObjectNode) certificate.deepCopy();
    raised.put("lowerBound", optimum.plus(HAIR).toString());
    ObjectNode lattice = (ObjectNode) any(raised.findValues("lattice"), random);
    lattice.put("bound", Rational.parse(lattice.get("bound").stringValue()).plus(HAIR).toString());
    lattice.put("edges", 1 << 20);
    assertThat(Forgery.check(problem, raised))
        .as("%s for %s", raised, problem)
        .isInstanceOf(Rejected.class);
  }

  private void apply(Edit edit, JsonNode certificate) {
    ObjectNode lattice = (ObjectNode) any(certificate.findValues("lattice"), random);
    ArrayNode steps = (ArrayNode) any(all(lattice, "steps"), random);
    List<JsonNode> groups = List.copyOf(lattice.get("groups").values());
    switch (edit) {
      case MULTIPLIERS -> {
        for (JsonNode list : lattice.findValues("prune")) {
          int i = random.nextInt(list.size());
          long old = list.get(i).longValue();
          ((ArrayNode) list).set(i, any(List.of(old + 1, old - 1, -old, 0L, 1L << 59), random));
        }
      }
      case DROP_A_STEP -> steps.remove(random.nextInt(Math.max(1, steps.size())));
      case SHUFFLE_STEPS -> shuffle(steps);
      case REGROUP -> move(groups);
      case SHUFFLE_A_GROUP -> groups.forEach(this::shuffle);
      case SHUFFLE_PARTS -> all(certificate, "sequence").forEach(this::shuffle);
      case MOVE_A_TERMINAL -> move(all(certificate, "terminals"));
      case SCALE ->
          lattice.put(
              "scale",
              Rational.parse(lattice.get("scale").stringValue())
                  .times(any(List.of(Rational.of(1, 3), Rational.of(1L << 30)), random))
                  .toString());
    }
  }

  /** Returns the values of a key, also those within one another. */
  private static List<JsonNode> all(JsonNode json, String key) {
    List<JsonNode> found = new ArrayList<>(json.has(key) ? List.of(json.get(key)) : List.of());
    json.values().forEach(child -> found.addAll(all(child, key)));
    return found;
  }

  /** Moves an entry to any of the lists, or copies it there, or loses it. */
  private void move(List<JsonNode> lists) {
    ArrayNode from = (ArrayNode) any(lists.stream().filter(it -> !it.isEmpty()).toList(), random);
    int i = random.nextInt(from.size());
    int kind = random.nextInt(6);
    JsonNode entry = kind == 0 ? from.get(i) : from.remove(i);
    if (kind != 1) {
      ((ArrayNode) any(lists, random)).add(entry);
    }
  }

  private void shuffle(JsonNode list) {
    List<JsonNode> entries = new ArrayList<>(list.values());
    Collections.shuffle(entries, random);
    IntStream.range(0, entries.size()).forEach(i -> ((ArrayNode) list).set(i, entries.get(i)));
  }
}
