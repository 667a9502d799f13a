package io.tollcheck.internal.check.certificate;

import static io.tollcheck.internal.check.certificate.Forgery.EFFORT;
import static io.tollcheck.internal.check.certificate.Forgery.HAIR;
import static io.tollcheck.internal.check.certificate.Forgery.any;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.check.certificate.CertificateVerdict.Rejected;
import io.tollcheck.internal.check.certificate.CertificateVerdict.Valid;
import io.tollcheck.internal.combinatorial.special.TwoFacilitySolver;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Certificates made from scratch, of random steps, for a bound a hair above the optimum. */
class ForgedCertificatesTest {
  private final Random random = new Random(2);

  @Test
  void stepsThatProveTheOptimumNeverProveMore() {
    Map<String, Integer> accepted = new HashMap<>();
    for (int i = 0; i < 250 * EFFORT; i++) {
      TollProblem problem = Forgery.problem(random, 4 + i % 3);
      Rational optimum = Forgery.optimum(problem);
      int all = new TurnTable(problem).all();
      // Without steps, only a bound that is the sum of the leasts passes.
      boolean easy =
          Forgery.check(problem, Forgery.certificate(problem, optimum, Map.of())) instanceof Valid;
      for (int attempt = 0; attempt < (easy ? 1 : 8); attempt++) {
        List<List<Integer>> groups =
            random.nextInt(3) == 0
                ? singles(all)
                : Forgery.groups(
                    all,
                    t -> List.of(problem.start().facilityOf(t), problem.target().facilityOf(t)),
                    random);
        Rational scale = Forgery.scale(random);
        List<Object> steps = steps(groups, scale, 2);
        Rational lie = optimum.plus(HAIR);
        JsonNode forged = Forgery.certificate(problem, lie, lattice(lie, groups, scale, steps));
        assertThat(Forgery.check(problem, forged))
            .as("%s for %s", forged, problem)
            .isInstanceOfSatisfying(
                Rejected.class,
                rejected ->
                    assertThat(rejected.reason()).containsAnyOf("still possible", "a walk"));
        JsonNode honest =
            Forgery.certificate(problem, optimum, lattice(optimum, groups, scale, steps));
        if (!easy && Forgery.check(problem, honest) instanceof Valid) {
          Stream.of("count", "prune", "exchange", "branch", "close")
              .filter(kind -> honest.findValue(kind) != null)
              .forEach(kind -> accepted.merge(kind, 1, Integer::sum));
        }
      }
    }
    assertThat(accepted)
        .hasSize(5)
        .allSatisfy((kind, times) -> assertThat(times).as(kind).isGreaterThan(50 * EFFORT));
  }

  /** Each part's bound is true and proved, so only the rule of the sequence stands in the way. */
  @Test
  void noSequenceOfTruePartsProvesMoreThanTheOptimum() {
    int accepted = 0;
    Map<String, Integer> refusals = new HashMap<>();
    for (int i = 0; i < 300 * EFFORT; i++) {
      TollProblem problem = Forgery.problem(random, 3 + i % 3);
      Rational optimum = Forgery.optimum(problem);
      TurnTable table = new TurnTable(problem);
      for (int attempt = 0; attempt < 5; attempt++) {
        Map<String, Object> proof = sequence(table, 0, table.all());
        JsonNode forged = Forgery.certificate(problem, optimum.plus(HAIR), proof);
        CertificateVerdict verdict = Forgery.check(problem, forged);
        assertThat(verdict).as("%s for %s", forged, problem).isInstanceOf(Rejected.class);
        String reason = ((Rejected) verdict).reason();
        accepted += reason.endsWith("the proof gives only " + optimum) ? 1 : 0;
        Stream.of("help", "hurt", "left out")
            .filter(reason::contains)
            .forEach(kind -> refusals.merge(kind, 1, Integer::sum));
      }
    }
    assertThat(accepted).isGreaterThan(200 * EFFORT);
    assertThat(refusals)
        .hasSize(3)
        .allSatisfy((kind, times) -> assertThat(times).as(kind).isGreaterThan(20 * EFFORT));
  }

  @Test
  void withoutARuleEachTollCountsAtItsLeast() {
    for (int i = 0; i < 100 * EFFORT; i++) {
      TollProblem problem = Forgery.problem(random, 4);
      TurnTable table = new TurnTable(problem);
      Rational sum = Rational.ZERO;
      for (int t : TurnTable.terminals(table.all())) {
        for (int f : problem.game().connections(t)) {
          Stream<Rational> tolls =
              IntStream.rangeClosed(0, table.all()).mapToObj(played -> table.toll(played, t, f));
          sum = sum.plus(tolls.reduce(Rational::min).orElseThrow());
        }
      }
      assertThat(Forgery.check(problem, Forgery.certificate(problem, sum.plus(HAIR), Map.of())))
          .as("%s", problem)
          .isEqualTo(
              new Rejected("the certificate's lowerBound fails: the proof gives only " + sum));
    }
  }

  @Test
  void everyInstanceHasTheCertificateOfAllSets() {
    for (int i = 0; i < 150 * EFFORT; i++) {
      TollProblem problem = Forgery.problem(random, 6);
      Rational optimum = Forgery.optimum(problem);
      Map<String, Object> proof = allSets(optimum, new TurnTable(problem).all());
      assertThat(Forgery.check(problem, Forgery.certificate(problem, optimum, proof)))
          .as("%s", problem)
          .isEqualTo(new Valid(optimum));
    }
  }

  @Test
  void aGroupMayFillSeveralEdges() {
    int n = 130;
    Game.Builder game =
        Game.builder().facility("a", Rational.of(50)).facility("b", Rational.of(900));
    for (int t = 0; t < n; t++) {
      game.terminal("t" + t, Map.of("a", Rational.of(n), "b", Rational.of(t * 37 % n)));
    }
    int[] target = new int[n];
    Arrays.fill(target, 1);
    TollProblem problem =
        new TollProblem(
            "crowd", game.build(), Profile.of(new int[n]), Profile.of(target), Goal.REACH);
    List<List<Integer>> group =
        List.of(IntStream.range(0, n).boxed().sorted(comparing(t -> t * 37 % n)).toList());
    List<Object> steps = new ArrayList<>(countEach(group));
    steps.add(Map.of("exchange", List.of(0)));
    steps.add(Map.of("close", Collections.nCopies(n, "0"), "scale", "1"));
    Rational optimum =
        new TwoFacilitySolver().solve(problem, Forgery.LIMITS.start()).value().orElseThrow();
    assertProveExactly(optimum, problem, group, steps, Forgery.LIMITS);
  }

  @Test
  void threadsPriceAGraphOfManyNodesAsOneDoes() {
    TollProblem problem = (TollProblem) Family.SCRAMBLE.generate(10, 4, 1, 0);
    List<List<Integer>> groups = singles(new TurnTable(problem).all());
    List<Object> steps = new ArrayList<>(countEach(groups));
    steps.add(Map.of("prune", new int[problem.size()]));
    for (int threads = 1; threads <= 2; threads++) {
      Limits limits = Forgery.LIMITS.withThreads(threads);
      assertProveExactly(Forgery.optimum(problem), problem, groups, steps, limits);
    }
  }

  private static void assertProveExactly(
      Rational optimum,
      TollProblem problem,
      List<List<Integer>> groups,
      List<Object> steps,
      Limits limits) {
    for (Rational bound : List.of(optimum, optimum.plus(HAIR))) {
      Object proof = lattice(bound, groups, Rational.of(2520L << 10), steps);
      String text = Forgery.certificate(problem, bound, proof).toString();
      assertThat(CertificateChecker.check(problem, text, limits.start()))
          .isInstanceOf(bound.equals(optimum) ? Valid.class : Rejected.class);
    }
  }

  private Map<String, Object> sequence(TurnTable table, int before, int set) {
    // Place 0 is for those who are left out.
    int[] places = new int[3 + random.nextInt(2)];
    for (int t : TurnTable.terminals(set)) {
      places[random.nextInt(6) == 0 ? 0 : random.nextInt(1, places.length)] |= 1 << t;
    }
    int played = before;
    List<Object> parts = new ArrayList<>();
    for (int part : Arrays.copyOfRange(places, 1, places.length)) {
      Map<String, Object> claim =
          new HashMap<>(
              Integer.bitCount(part) > 1 && random.nextInt(4) == 0
                  ? sequence(table, played, part)
                  : allSets(table.optimum(played, part), part));
      int[] terminals = TurnTable.terminals(part);
      ArrayUtils.shuffle(terminals, random);
      claim.put("terminals", terminals);
      parts.add(claim);
      played |= part;
    }
    return Map.of("sequence", parts);
  }

  private static Map<String, Object> allSets(Rational bound, int set) {
    List<Object> steps = new ArrayList<>(countEach(singles(set)));
    steps.add(Map.of("close", Collections.nCopies(Integer.bitCount(set), "0"), "scale", "1"));
    return lattice(bound, singles(set), Rational.ONE, steps);
  }

  private static List<List<Integer>> singles(int set) {
    return IntStream.of(TurnTable.terminals(set)).mapToObj(List::of).toList();
  }

  private static List<Object> countEach(List<List<Integer>> groups) {
    return groups.stream()
        .<Object>map(group -> Map.of("count", Map.of("group", group.get(0)), "cap", group.size()))
        .toList();
  }

  private static Map<String, Object> lattice(
      Rational bound, List<List<Integer>> groups, Rational scale, List<Object> steps) {
    return Map.of(
        "lattice",
        Map.of(
            "bound",
            bound.toString(),
            "scale",
            scale.toString(),
            "edges",
            10_000,
            "groups",
            groups,
            "steps",
            steps));
  }

  /** Returns steps that keep to the format, so that only a walk can make them fail. */
  private List<Object> steps(List<List<Integer>> groups, Rational scale, int depth) {
    int n = groups.stream().mapToInt(List::size).sum();
    List<Object> steps = new ArrayList<>();
    for (int i = random.nextInt(7); i > 0; i--) {
      List<Integer> group = any(groups, random);
      switch (random.nextInt(5)) {
        case 0 -> steps.add(Map.of("prune", multipliers(n, scale)));
        case 1 -> steps.add(Map.of("exchange", IntStream.range(0, groups.size()).toArray()));
        case 2 -> steps.add(Map.of("count", counter(group), "cap", upTo(group.size())));
        case 3 -> steps.addAll(countEach(groups));
        default -> steps.add(Map.of("prune", new int[n]));
      }
    }
    if (depth > 0 && random.nextInt(3) == 0) {
      List<Object> cases = new ArrayList<>();
      for (List<Integer> group : List.of(any(groups, random), any(groups, random))) {
        Map<String, Integer> counter = counter(group);
        steps.add(Map.of("count", counter, "cap", group.size()));
        cases.add(
            Map.of(
                "first", counter,
                "reaches", upTo(group.size()),
                "steps", steps(groups, scale, depth - 1)));
      }
      steps.add(Map.of("branch", cases));
    } else if (random.nextInt(4) > 0) {
      int fine = upTo(12);
      steps.addAll(random.nextInt(4) > 0 ? countEach(groups) : List.of());
      long[] multipliers = random.nextBoolean() ? multipliers(n, Rational.of(fine)) : new long[n];
      List<String> written = Arrays.stream(multipliers).mapToObj(String::valueOf).toList();
      steps.add(Map.of("close", written, "scale", String.valueOf(fine)));
    }
    return steps;
  }

  private Map<String, Integer> counter(List<Integer> group) {
    return Map.of(any(List.of("arrivals", "departures", "group"), random), any(group, random));
  }

  private long[] multipliers(int n, Rational scale) {
    long range = scale.times(upTo(3)).ceil().longValueExact();
    return random.longs(n, -range / 2, range + 1).toArray();
  }

  private int upTo(int most) {
    return 1 + random.nextInt(most);
  }
}
