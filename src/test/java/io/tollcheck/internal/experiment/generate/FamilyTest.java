package io.tollcheck.internal.experiment.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.shrink.Shrinker;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
  private static List<Problem> drawn(Family family, int count) {
    return LongStream.range(0, count).mapToObj(index -> family.draw(8, 4, 7, index)).toList();
  }

  private static int facilities(Problem problem) {
    return problem instanceof TollProblem tolls
        ? tolls.game().facilityCount()
        : ((MatchingProblem) problem).clusters().size();
  }

  /** People cite instances by seed. If this fails, restore the generator: never the checksum. */
  @ParameterizedTest
  @CsvSource({
    "mixed,1504730384",
    "scramble,4242466177",
    "two-facility,1050596446",
    "star,3513721593",
    "figure-1,4220543636",
    "harmonic,4074033632",
    "pmc,793845188"
  })
  void instancesNeverChange(String family, long checksum) {
    CRC32 crc = new CRC32();
    for (Problem problem : drawn(Family.named(family), 50)) {
      List<Object> parts = new ArrayList<>(List.of(problem.name()));
      if (problem instanceof TollProblem tolls) {
        parts.addAll(List.of(tolls.start(), tolls.target()));
        TollProblemBuilder builder = TollProblemBuilder.of(tolls);
        parts.addAll(builder.openingCosts);
        builder.terminals.forEach(terminal -> parts.addAll(terminal.costs().values()));
      } else {
        ((MatchingProblem) problem).nodes().forEach(node -> parts.add(node.weights()));
      }
      crc.update(parts.toString().getBytes(StandardCharsets.UTF_8));
    }
    assertThat(crc.getValue()).as(family).isEqualTo(checksum);
  }

  @ParameterizedTest
  @EnumSource
  void drawnInstancesBelongToTheFamilyAndCanBeGeneratedAlone(Family family) {
    List<Problem> problems = drawn(family, 200);
    for (int index = 0; index < problems.size(); index++) {
      Problem problem = problems.get(index);
      assertThat(family.contains(problem)).as(problem.toString()).isTrue();
      assertThat(family.generate(problem.size(), facilities(problem), 7, index)).isEqualTo(problem);
      if (problem instanceof TollProblem tolls) {
        assertThat(tolls.game().deviations(tolls.start())).isEmpty();
      }
    }
    assertThat(problems).extracting(Problem::size).contains(4, 8).allMatch(size -> size <= 8);
  }

  @ParameterizedTest
  @EnumSource(names = {"MIXED", "SCRAMBLE", "STAR", "PMC"})
  void sizesAreExactAndBothSeedAndIndexMatter(Family family) {
    Problem problem = family.generate(9, 5, 1, 2);
    assertThat(problem.size()).isEqualTo(9);
    assertThat(facilities(problem)).isEqualTo(5);
    assertThat(List.of(family.generate(9, 5, 2, 1), family.generate(9, 5, 1, 3)))
        .allMatch(other -> Shrinker.SIMPLEST_FIRST.compare(problem, other) != 0);
  }

  @Test
  void mixedHasTiesFreeFacilitiesFractionsStayersAndMissingConnections() {
    List<TollProblem> all = drawn(Family.MIXED, 40).stream().map(TollProblem.class::cast).toList();
    assertThat(all)
        .anyMatch(p -> p.game().openingCost(0).signum() == 0)
        .anyMatch(p -> p.game().openingCost(0).toString().contains("/"))
        .anyMatch(p -> p.game().facilityCount() > 1 && !p.moves(0))
        .anyMatch(p -> p.game().connections(0).length < p.game().facilityCount())
        .anyMatch(p -> IntStream.range(0, p.size()).anyMatch(t -> isIndifferent(p, t)));
  }

  private static boolean isIndifferent(TollProblem problem, int terminal) {
    Game game = problem.game();
    int[] loads = game.loads(problem.start());
    int start = problem.start().facilityOf(terminal);
    int target = problem.target().facilityOf(terminal);
    return start != target
        && game.price(terminal, start, loads[start])
            .equals(game.price(terminal, target, loads[target] + 1));
  }

  @Test
  void figure1HasTheSocialCostsThatThePaperStates() {
    TollProblem problem = (TollProblem) Family.FIGURE_1.generate(10, 2, 0, 0);
    assertThat(problem.game().socialCost(problem.start())).isEqualTo(Rational.of(2 + 10 / 2));
    assertThat(problem.game().socialCost(problem.target())).isEqualTo(Rational.of(4));
  }

  @Test
  void harmonicHasOneEquilibriumAtTheHarmonicNumber() {
    TollProblem problem = (TollProblem) Family.HARMONIC.generate(4, 1, 0, 0);
    List<Profile> profiles =
        IntStream.range(0, 16)
            .mapToObj(set -> IntStream.range(0, 4).map(t -> (set >> t & 1) == 1 ? 4 : t).toArray())
            .map(Profile::of)
            .toList();
    Game game = problem.game();
    assertThat(profiles).filteredOn(game::isEquilibrium).containsExactly(problem.start());
    assertThat(game.socialCost(problem.start())).isEqualTo(Rational.of(25, 12));
    assertThat(profiles.stream().map(game::socialCost).min(Rational::compareTo))
        .contains(Rational.of(101, 100))
        .contains(game.socialCost(problem.target()));
  }

  @Test
  void otherShapesAndRestlessStartsAreNoMembers() {
    TollProblem scramble = (TollProblem) Family.SCRAMBLE.generate(6, 3, 1, 0);
    assertThat(Family.values())
        .filteredOn(family -> family.contains(scramble))
        .containsExactly(Family.MIXED, Family.SCRAMBLE);
    TollProblem restless =
        new TollProblem("r", scramble.game(), scramble.target(), scramble.start(), scramble.goal());
    assertThat(Family.values()).noneMatch(family -> family.contains(restless));
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatThrownBy(() -> Family.FIGURE_1.generate(5, 2, 0, 0)).hasMessageContaining("even");
    assertThatThrownBy(() -> Family.STAR.draw(5, 1, 0, 0)).hasMessageContaining("--facilities");
    assertThatThrownBy(() -> Family.MIXED.draw(0, 1, 0, 0)).hasMessageContaining("--terminals");
    assertThatThrownBy(() -> Family.PMC.generate(Integer.MAX_VALUE, 2, 0, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("memory");
    assertThatThrownBy(() -> Family.named("mixd")).hasMessageContaining("mixed, scramble");
  }
}
