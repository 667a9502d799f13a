package io.tollcheck.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.mip.profile.EquilibriumProgram;
import io.tollcheck.internal.mip.profile.OptimumProgram;
import io.tollcheck.internal.mip.profile.ProfileBound;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verdict;
import io.tollcheck.testing.PublicData;
import io.tollcheck.testing.RandomProblems;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
  private static final Limits LIMITS = Limits.defaults().withThreads(1);

  private static Game table(String text) {
    return ((GameFile) InstanceReader.read(SourceText.of("table", text))).game();
  }

  private static Analysis analyse(Game game, Limits limits) {
    return Analysis.of(game, List.of(StartRule.start(game)), limits);
  }

  private static Enumeration enumerate(Game game) {
    return Enumeration.of(game, () -> false).orElseThrow();
  }

  private static RationalInterval exactly(Rational number) {
    return new RationalInterval(number, number);
  }

  /** A game with many equilibria, each of whose costs is raised by a further amount. */
  private static Game crowded(Random random, int n, int m, Supplier<Rational> extra) {
    Game.Builder game = Game.builder();
    for (int f = 0; f < m; f++) {
      game.facility("f" + f, Rational.of(4 + random.nextInt(5)).plus(extra.get()));
    }
    for (int t = 0; t < n; t++) {
      Map<String, Rational> costs = new HashMap<>();
      for (int f = 0; f < m; f++) {
        costs.put("f" + f, Rational.of(random.nextInt(5)).plus(extra.get()));
      }
      game.terminal("t" + t, costs);
    }
    return game.build();
  }

  /** Takes turns among games of any shape, crowded ones, and ones with ties broken by 1e-40. */
  private static Game small(int index, Random random) {
    BigInteger tiny = BigInteger.TEN.pow(40);
    return switch (index % 3) {
      case 0 -> RandomProblems.tolls(random, 6, 4).game();
      case 1 -> crowded(random, 5, 4, () -> Rational.ZERO);
      default ->
          crowded(random, 5, 3, () -> Rational.of(BigInteger.valueOf(random.nextInt(3)), tiny));
    };
  }

  @Test
  void theSearchesAgreeWithEnumeration() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      Game game = small(i, random);
      assertThat(analyse(game, LIMITS).crossCheck()).as("%s", game).contains(Verdict.AGREE);
    }
  }

  /** The heuristics solve most small games, so here each program starts from the wrong end. */
  @Test
  void theProgramsAloneAgreeWithEnumeration() {
    Random random = new Random(2);
    for (int i = 0; i < 60; i++) {
      Game game = small(i, random);
      Enumeration all = enumerate(game);
      int[][] options =
          IntStream.range(0, game.terminalCount())
              .mapToObj(game::connections)
              .toArray(int[][]::new);
      Profile best = all.best().profile();
      Profile worst = all.worst().profile();
      assertProves(game, OptimumProgram.solve(game, options, worst, LIMITS.start()), all.optimum());
      assertProves(game, EquilibriumProgram.best(game, options, worst, LIMITS.start()), all.best());
      assertProves(
          game, EquilibriumProgram.worst(game, options, best, LIMITS.start()), all.worst());
    }
  }

  private static void assertProves(Game game, ProfileBound search, ExtremeProfile truth) {
    assertThat(search.best().map(game::socialCost)).as("%s", game).contains(truth.cost());
    assertThat(search.bound()).as("%s", game).contains(truth.cost());
  }

  @Test
  void theDualBoundKeepsTheProfilesThatItMustKeep() {
    Random random = new Random(3);
    for (int i = 0; i < 90; i++) {
      Game game = small(i, random);
      Enumeration all = enumerate(game);
      DualBound dual =
          new DualBound(new FloatingPointGame(game), all.optimum().cost(), LIMITS.start());
      assertThat(dual.value()).isLessThanOrEqualTo(all.optimum().cost());
      for (ExtremeProfile kept : List.of(all.optimum(), all.best(), all.worst())) {
        assertWithin(dual.options(kept.cost()), kept.profile());
      }
    }
  }

  /** Tries every set of open facilities, on games whose relaxation is often not tight. */
  @Test
  void facilityFixingKeepsEveryOptimumHoweverGoodTheKnownProfileIs() {
    Random random = new Random(6);
    int narrowed = 0;
    for (int i = 0; i < 60; i++) {
      int noise = i % 2 == 0 ? 1 : 9;
      Game game = crowded(random, 12, 7, () -> Rational.of(random.nextInt(noise), 7));
      List<Profile> profiles =
          IntStream.range(1, 1 << game.facilityCount())
              .mapToObj(set -> nearest(game, f -> (set >> f & 1) == 1))
              .distinct()
              .sorted(Comparator.comparing(game::socialCost))
              .toList();
      Rational least = game.socialCost(profiles.get(0));
      FloatingPointGame approximation = new FloatingPointGame(game);
      Profile known = profiles.get(i % 3 == 0 ? 5 : 0);
      int[][] options =
          FacilityFixing.narrow(approximation, approximation.facilities, known, LIMITS.start());
      profiles.stream()
          .takeWhile(profile -> game.socialCost(profile).equals(least))
          .forEach(optimum -> assertWithin(options, optimum));
      narrowed += Arrays.deepEquals(options, approximation.facilities) ? 0 : 1;
    }
    assertThat(narrowed).isGreaterThan(30);
  }

  private static void assertWithin(int[][] options, Profile profile) {
    for (int t = 0; t < options.length; t++) {
      assertThat(options[t]).contains(profile.facilityOf(t));
    }
  }

  /** Puts each terminal at the first of its cheapest open facilities. */
  private static Profile nearest(Game game, IntPredicate open) {
    int[] facilities = new int[game.terminalCount()];
    Arrays.setAll(
        facilities,
        t ->
            IntStream.range(0, game.facilityCount())
                .filter(open)
                .boxed()
                .min(
                    Comparator.comparing((Integer f) -> game.connectionCost(t, f))
                        .thenComparing(f -> f))
                .orElseThrow());
    return Profile.of(facilities);
  }

  @Test
  void aCrowdAtADearFacilityMakesThePriceOfAnarchyN() {
    Analysis analysis =
        analyse(table("terminal,dear,cheap\nopening cost,3,1\na,0,0\nb,0,0\nc,0,0\n"), LIMITS);
    assertThat(analysis.priceOfAnarchy()).isEqualTo(exactly(Rational.of(3)));
    assertThat(analysis.priceOfStability()).isEqualTo(exactly(Rational.ONE));
  }

  @Test
  void theHarmonicGameHasThePriceOfStabilityOfTheLiterature() {
    Game game = table("terminal,all,own\nopening cost,1.01,0\na,0,1\nb,0,1/2\nc,0,1/3\n");
    assertThat(analyse(game, LIMITS).priceOfStability())
        .isEqualTo(exactly(Rational.of(11, 6).dividedBy(Rational.of(101, 100))));
  }

  @Test
  void aZeroOptimumGivesPricesOfOne() {
    Analysis analysis = analyse(table("terminal,f,g\nopening cost,0,5\na,0,0\nb,0,1\n"), LIMITS);
    assertThat(analysis.worst().range()).isEqualTo(exactly(Rational.ZERO));
    assertThat(analysis.priceOfAnarchy()).isEqualTo(exactly(Rational.ONE));
    assertThat(analysis.priceOfStability()).isEqualTo(exactly(Rational.ONE));
  }

  @Test
  void withNoTimeTheBoundsStillHold() {
    Random random = new Random(4);
    int open = 0;
    for (int i = 0; i < 60; i++) {
      Game game = small(i, random);
      Enumeration all = enumerate(game);
      Analysis cut = analyse(game, LIMITS.withTime(Duration.ZERO));
      assertThat(cut.checkedBy(all).contradictions()).isEmpty();
      assertThat(game.isEquilibrium(cut.best().profile())).isTrue();
      assertThat(cut.worst().limit().isEmpty()).isEqualTo(cut.worst().proved());
      Rational optimum = all.optimum().cost();
      if (optimum.signum() > 0) {
        assertThat(cut.priceOfAnarchy().contains(all.worst().cost().dividedBy(optimum))).isTrue();
        assertThat(cut.priceOfStability().contains(all.best().cost().dividedBy(optimum))).isTrue();
      }
      open += cut.isExact() ? 0 : 1;
    }
    assertThat(open).isGreaterThan(30);
  }

  @Test
  void enumerationCatchesAWrongFigure() {
    Game game = table("terminal,dear,cheap\nopening cost,2,1\na,0,0\nb,0,0\n");
    Enumeration all = enumerate(game);
    Analysis wrong =
        new Analysis(game, all.optimum(), all.best(), all.best(), Optional.empty(), List.of());
    Analysis checked = wrong.checkedBy(all);
    assertThat(checked.crossCheck()).contains(Verdict.DISAGREE);
    assertThat(checked.contradictions())
        .containsExactly("CP-SAT puts the worst equilibrium at 1, but enumeration at 2");
    assertThat(checked.worst().cost()).isEqualTo(Rational.of(2));
  }

  @Test
  void amongManyOptimaTheSameIsChosenWithEachTerminalAtItsFirstCheapestOpenFacility() {
    Random random = new Random(5);
    for (int i = 0; i < 6; i++) {
      Game game = crowded(random, 25, 12, () -> Rational.ZERO);
      ExtremeProfile optimum = SocialOptimum.find(game, LIMITS);
      assertThat(optimum.proved()).isTrue();
      assertThat(SocialOptimum.find(game, LIMITS.withThreads(8))).isEqualTo(optimum);
      int[] loads = game.loads(optimum.profile());
      assertThat(optimum.profile()).isEqualTo(nearest(game, f -> loads[f] > 0));
    }
  }

  @Test
  void theStartRuleMovesInFileOrderOnlyForAGainAndBreaksTiesToTheFirst() {
    // From f, g and h, terminal a pays 6 and could pay 4 at g or at h; then c would gain nothing.
    Game game = table("terminal,f,g,h\nopening cost,6,6,6\na,0,1,1\nb,9,0,9\nc,9,4,0\n");
    assertThat(StartRule.start(game)).isEqualTo(Profile.of(1, 1, 2));
    assertThat(StartRule.start(table("terminal,f,g\nopening cost,1,1\na,2,2\n")))
        .isEqualTo(Profile.of(0));
  }

  @ParameterizedTest
  @CsvSource({
    "71,932615.75", "72,977799.4", "73,1010641.45", "74,1034976.975",
    "101,796648.4375", "102,854704.2", "103,893782.1125", "104,928941.75",
    "131,793439.5625", "132,851495.325", "133,893076.7125", "134,928941.75"
  })
  void theCapFilesReachThePublishedOptimaWithoutTheirOptFiles(int number, BigDecimal published)
      throws IOException {
    Game game = table(Files.readString(PublicData.file("uflp/cap" + number + ".txt")));
    assertThat(SocialOptimum.find(game, LIMITS).range()).isEqualTo(exactly(Rational.of(published)));
  }

  @Test
  void aFileWithAWeakRelaxationIsProvedToo() throws IOException {
    Game game = table(Files.readString(PublicData.file("uflp/Kcapmo1.txt")));
    assertThat(SocialOptimum.find(game, LIMITS).range())
        .isEqualTo(exactly(Rational.of(1_156_909, 1000)));
  }
}
