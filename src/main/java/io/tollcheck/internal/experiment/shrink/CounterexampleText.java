package io.tollcheck.internal.experiment.shrink;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.TollScheme;
import io.tollcheck.result.Verification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A finding laid out for work on paper: the instance, then a wrong and a right answer. */
public final class CounterexampleText {
  private static final int LARGEST_SHOWN = 12;
  private static final String NONE = "-";

  private CounterexampleText() {}

  /** Returns the lines that show a disagreement. */
  public static List<String> lines(Verification finding) {
    Problem problem = finding.problem();
    List<String> lines = new ArrayList<>(List.of(finding.reason().orElseThrow()));
    if (problem.size() <= LARGEST_SHOWN) {
      lines.add("");
      lines.addAll(
          aligned(
              problem instanceof TollProblem tolls
                  ? costs(tolls)
                  : weights((MatchingProblem) problem)));
      lines.add("");
      lines.addAll(aligned(answers(problem, opponents(finding))));
    }
    return lines;
  }

  /** Returns, for example, "2 terminals, 2 facilities". */
  public static String size(Problem problem) {
    return problem instanceof TollProblem tolls
        ? count(problem.size(), "terminal", "terminals")
            + ", "
            + count(tolls.game().facilityCount(), "facility", "facilities")
        : count(problem.size(), "node", "nodes")
            + ", "
            + count(((MatchingProblem) problem).clusters().size(), "cluster", "clusters");
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  private static List<List<String>> costs(TollProblem problem) {
    Game game = problem.game();
    int m = game.facilityCount();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(List.of("terminal", "start", "target"), m, game::facilityName));
    rows.add(row(List.of("opening cost", "", ""), m, f -> game.openingCost(f).toString()));
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      int t = terminal;
      List<String> route =
          List.of(
              game.terminalName(t),
              game.facilityName(problem.start().facilityOf(t)),
              game.facilityName(problem.target().facilityOf(t)));
      rows.add(
          row(route, m, f -> game.connects(t, f) ? game.connectionCost(t, f).toString() : NONE));
    }
    return rows;
  }

  private static List<List<String>> weights(MatchingProblem problem) {
    int n = problem.size();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(List.of("cluster", "node"), n, b -> "at " + (b + 1)));
    for (Cluster cluster : problem.clusters()) {
      for (Node node : cluster.nodes()) {
        List<String> names = List.of(cluster.name(), node.name());
        rows.add(row(names, n, b -> text(Optional.ofNullable(node.weights().get(b + 1)))));
      }
    }
    return rows;
  }

  /** Returns the first run that is wrong, and the best of those that are not. */
  private static List<Run> opponents(Verification finding) {
    List<String> wrong =
        FailureSignature.of(finding).stream().map(FailureSignature::method).toList();
    Optional<Run> right =
        finding.runs().stream()
            .filter(run -> !wrong.contains(run.method()))
            .min(
                Comparator.comparing((Run run) -> !run.result().status().isProof())
                    .thenComparing(run -> run.result().value().isEmpty())
                    .thenComparing(run -> run.result().value().orElse(Rational.ZERO)));
    Stream<Run> culprit = finding.runs().stream().filter(run -> wrong.contains(run.method()));
    return Stream.concat(culprit.limit(1), right.stream()).toList();
  }

  private static List<List<String>> answers(Problem problem, List<Run> runs) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(List.of(""), runs.size(), i -> runs.get(i).method()));
    rows.add(row("claims", runs, result -> result.status().toString()));
    Notation totals =
        Notation.ofLine(runs.stream().flatMap(run -> run.result().value().stream()).toList());
    rows.add(row("total", runs, result -> text(result.value().map(totals::show))));
    for (int place = 0; place < problem.size(); place++) {
      int i = place;
      if (problem instanceof TollProblem tolls) {
        Function<Result, String> turn =
            result ->
                round(result, i)
                    + text(result.tollScheme().flatMap(scheme -> turn(tolls.game(), scheme, i)));
        rows.add(row("turn " + (i + 1), runs, turn));
      } else {
        Function<Result, String> position =
            result ->
                text(result.matching().flatMap(m -> at(m.positions(), i)).map(b -> "at " + b));
        rows.add(row(((MatchingProblem) problem).nodes().get(i).name(), runs, position));
      }
    }
    return rows;
  }

  /** Names the batch of a turn, if there are batches. */
  private static String round(Result result, int turn) {
    long played = 0;
    for (int batch = 0; batch < result.batchSizes().size(); batch++) {
      played += result.batchSizes().get(batch);
      if (turn < played) {
        return "round " + (batch + 1) + ": ";
      }
    }
    return "";
  }

  /** Describes a turn of a scheme that may be invalid in any way. */
  private static Optional<String> turn(Game game, TollScheme scheme, int turn) {
    // The models without an order may give none.
    return (scheme.order().isEmpty() ? Optional.of(turn) : at(scheme.order(), turn))
        .map(
            t -> {
              String tolls =
                  scheme.tolls().stream()
                      .filter(toll -> toll.terminal() == t)
                      .map(
                          toll ->
                              toll.amount()
                                  + " on "
                                  + name(toll.facility(), game.facilityCount(), game::facilityName))
                      .collect(joining(", "));
              return name(t, game.terminalCount(), game::terminalName)
                  + (tolls.isEmpty() ? ", no toll" : ", toll " + tolls);
            });
  }

  private static String name(int index, int count, IntFunction<String> names) {
    return index >= 0 && index < count ? names.apply(index) : "number " + index;
  }

  private static Optional<Integer> at(List<Integer> list, int index) {
    return list.stream().skip(index).findFirst();
  }

  private static String text(Optional<?> value) {
    return value.map(Object::toString).orElse(NONE);
  }

  private static List<String> row(String label, List<Run> runs, Function<Result, String> cell) {
    return row(List.of(label), runs.size(), i -> cell.apply(runs.get(i).result()));
  }

  private static List<String> row(List<String> labels, int cells, IntFunction<String> cell) {
    return Stream.concat(labels.stream(), IntStream.range(0, cells).mapToObj(cell)).toList();
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(column -> StringUtils.rightPad(row.get(column), widths[column]))
                    .collect(joining("   ", "  ", ""))
                    .stripTrailing())
        .toList();
  }
}
