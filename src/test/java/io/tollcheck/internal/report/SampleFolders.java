package io.tollcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.Tollcheck;
import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.ResultWriter;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Answer;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verdict;
import io.tollcheck.result.Verification;
import io.tollcheck.testing.Cli;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Instances, results and folders to report on. None of them needs CP-SAT. */
public final class SampleFolders {
  static final Path TOWNS = Path.of("instances/examples/towns.json");
  static final String METHODS = "--method=brute-force,subset-dp";

  /** Names that mean something to HTML, SVG, a script, a template, TeX, a spreadsheet or a path. */
  static final List<String> HOSTILE =
      List.of(
          "</script><script>window.ran=1</script>",
          "<!--<script>",
          "\"><img src=x onerror=window.ran=1>",
          "</text><svg onload=window.ran=1>",
          "{{pageTitle}} &amp; ${x} %s",
          "\\input{x} $_^ & #1 %",
          "=1+1",
          "../../outside",
          "__proto__");

  private SampleFolders() {}

  static TollProblem towns() {
    return Tollcheck.create().readTolls(TOWNS, Goal.STABLE);
  }

  /** One terminal, which needs exactly this toll on its start. All that it holds bears the name. */
  public static TollProblem lone(String name, Rational toll) {
    String other = name + " 2";
    Game game =
        Game.builder()
            .facility(name, Rational.ZERO)
            .facility(other, Rational.ZERO)
            .terminal(name, Map.of(name, Rational.ZERO, other, toll))
            .build();
    return new TollProblem(name, game, Profile.of(0), Profile.of(1), Goal.STABLE);
  }

  /** Two nodes of one cluster. Their only matching weighs 7, and the crossing one would weigh 3. */
  static MatchingProblem pair(String name) {
    Node first = new Node(name, Map.of(1, Rational.of(3), 2, Rational.of(1)));
    Node second = new Node(name + " 2", Map.of(1, Rational.of(2), 2, Rational.of(4)));
    return new MatchingProblem(name, List.of(new Cluster(name, List.of(first, second))));
  }

  static Verification agreement(Problem problem) {
    Result best = Tollcheck.create().solve(problem, "brute-force");
    List<Run> runs = List.of(run("first", problem, best), run("second", problem, best));
    return new Verification(problem, Verdict.AGREE, Optional.empty(), runs);
  }

  /** Sets a candidate's answer against the optimum. The reason is the name, to carry it further. */
  static Verification disagreement(Problem problem, Answer answer, Rational value) {
    Run candidate = run("candidate", problem, Result.optimal(answer, value));
    List<Run> runs = List.of(agreement(problem).runs().get(0), candidate);
    return new Verification(problem, Verdict.DISAGREE, Optional.of(problem.name()), runs);
  }

  public static Verification with(Verdict verdict, Problem problem) {
    return new Verification(problem, verdict, Optional.of("why"), agreement(problem).runs());
  }

  /** Only the first of two methods has proved the optimum of 5. */
  static Verification halfProved() {
    TollProblem problem = lone("half", Rational.of(5));
    return inconclusive(
        problem, agreement(problem).runs().get(0), stopped("second", problem, 6, 2));
  }

  /** One method has the best answer, 7, and the other the best bound, 3. */
  static Verification unproved() {
    TollProblem problem = lone("open", Rational.of(5));
    return inconclusive(problem, stopped("first", problem, 7, 1), stopped("second", problem, 8, 3));
  }

  private static Verification inconclusive(Problem problem, Run... runs) {
    return new Verification(problem, Verdict.INCONCLUSIVE, Optional.of("why"), List.of(runs));
  }

  private static Run stopped(String method, TollProblem lone, int toll, int bound) {
    TollScheme scheme = new TollScheme(List.of(0), List.of(new Toll(0, 0, Rational.of(toll))));
    return run(
        method, lone, Result.of(Status.FEASIBLE, scheme, scheme.total(), Rational.of(bound)));
  }

  /** Stores a heuristic that always pays 6, against the optima 6, 4, 3 and 0. */
  static void heuristic(Path dir) {
    String script =
        """
        echo '{"order":["t"],"tolls":[{"terminal":"t","facility":"a","amount":6}]}'""";
    String game =
        """
        {"format":"mtp/1","name":"%s",
        "facilities":[{"name":"a","openingCost":0},{"name":"b","openingCost":0}],
        "terminals":[{"name":"t","start":"a","target":"b","connectionCosts":{"a":0,"b":%d}}]}""";
    List<Object> words =
        new ArrayList<>(
            List.of("verify", METHODS, "--heuristic", "--candidate", script, "--out", dir));
    for (int optimum : List.of(6, 4, 3, 0)) {
      Path file = dir.resolve(optimum + ".json");
      AtomicFiles.write(file, game.formatted(optimum == 0 ? "free" : "pays-" + optimum, optimum));
      words.add(file);
    }
    Cli cli = Cli.run(words.toArray());
    assertThat(cli.exit()).as(cli.out() + cli.err()).isZero();
  }

  private static Run run(String method, Problem problem, Result result) {
    return new Run(
        method,
        result,
        Duration.ofMillis(5),
        result.answer().flatMap(answer -> Tollcheck.check(problem, answer)));
  }

  static List<Integer> fileOrder(Problem problem) {
    return IntStream.range(0, problem.size()).boxed().toList();
  }

  /** Stores a finished run, as {@code verify} does, and builds its report. */
  static Report store(Path dir, List<Verification> verifications) {
    ResultFolder folder = ResultFolder.at(dir);
    try (ResultWriter writer = folder.begin(RunInfo.current(Limits.defaults()))) {
      verifications.forEach(each -> add(writer, Instance.of(each.problem()), each));
    }
    new BatchManifest(BatchManifest.Command.VERIFY, verifications.size(), List.of()).write(folder);
    return Reports.build(List.of(dir), dir);
  }

  /** Runs a campaign of ten tiny instances, or a shard of it. */
  static Path campaign(Path dir, String... flags) {
    Stream<Object> words =
        Stream.of("campaign", "--count=10", "--terminals=3", METHODS, "--out", dir);
    Cli cli = Cli.run(Stream.concat(words, Stream.of(flags)).toArray());
    assertThat(cli.exit()).as(cli.err()).isZero();
    return dir;
  }

  static void add(ResultWriter writer, Instance instance, Verification verification) {
    writer.append(
        writer.store(VerificationRecord.of(instance, verification), instance, verification));
  }
}
