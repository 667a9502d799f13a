package io.tollcheck.internal.cli.print;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.verify.solution.LimitHint;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Tells a person what an instance is, what its answer costs, and how the round goes. */
public final class SolutionPrinter {
  private static final int SHORT_ROWS = 20;
  private static final int SHORT_TOLLS = 3;
  private static final String NONE = "none";

  /** The last column is what the goal stable needs beyond the turn, and is shown only if any is. */
  private static final String[] ROUND = {
    "Turn",
    "Terminal",
    "Move",
    "Price",
    "Tolls that make this a best response",
    "Further tolls that keep the target stable"
  };

  private final Console console;
  private final int mostRows;
  private final int mostTolls;

  /** Unless {@code whole}, a long answer is cut after its first rows. */
  public SolutionPrinter(Console console, boolean whole) {
    this.console = console;
    mostRows = whole ? Integer.MAX_VALUE : SHORT_ROWS;
    mostTolls = whole ? Integer.MAX_VALUE : SHORT_TOLLS;
  }

  /** Prints an instance's name and size, and where a start or target that it lacked came from. */
  public static void introduce(Instance instance, Console console) {
    console.line(instance.problem().name() + ": " + size(instance.problem(), instance.model()));
    if (instance.start() != ProfileOrigin.GIVEN) {
      console.line("The start is " + instance.start().description() + ".");
    }
    if (instance.target() != ProfileOrigin.GIVEN) {
      console.line("The target is " + instance.target().description() + ".");
    }
  }

  private static String size(Problem problem, TollModel model) {
    if (problem instanceof TollProblem tolls) {
      return "%s (%d to move), %s, %s"
          .formatted(
              ConsoleTable.count(tolls.size(), "terminal", "terminals"),
              IntStream.range(0, tolls.size()).filter(tolls::moves).count(),
              ConsoleTable.count(tolls.game().facilityCount(), "facility", "facilities"),
              ModelFields.describe(tolls.goal(), model));
    }
    return ConsoleTable.count(problem.size(), "node", "nodes")
        + " in "
        + ConsoleTable.count(((MatchingProblem) problem).clusters().size(), "cluster", "clusters");
  }

  public void print(Instance instance, Run run) {
    print(instance, run, Optional.empty());
  }

  /** Prints the same with a line on the certificate. */
  public void print(Instance instance, Run run, Optional<String> certificate) {
    introduce(instance, console);
    console.line("");
    Result result = run.result();
    Problem problem = instance.problem();
    ConsoleTable facts = new ConsoleTable("Status", result.status() + ": " + meaning(result));
    String label =
        problem instanceof TollProblem
            ? StringUtils.capitalize(ModelFields.objective(instance.model()))
            : "Weight";
    Optional<Rational> gap = result.value().flatMap(value -> result.lowerBound().map(value::minus));
    Notation notation =
        Notation.ofLine(
            Stream.of(result.value(), result.lowerBound(), gap).flatMap(Optional::stream).toList());
    String atMost =
        instance.model().equals(TollModel.UNIQUE) && !result.status().isProof() ? "at most " : "";
    result.value().ifPresent(value -> facts.row(label, atMost + notation.show(value)));
    if (!result.lowerBound().equals(result.value())) {
      Rational bound = result.lowerBound().orElseThrow();
      facts.row(
          "Lower bound",
          notation.show(bound) + ", which is " + notation.show(gap.orElseThrow()) + " less");
    }
    modelPrinter(instance, result).ifPresent(printer -> printer.addFacts(facts));
    if (problem instanceof TollProblem tolls) {
      facts.row(
          "Social cost",
          Notation.line(
              "%s before, %s after",
              tolls.game().socialCost(tolls.start()), tolls.game().socialCost(tolls.target())));
    }
    String checked = result.answer().isPresent() ? "; the checker accepts the answer" : "";
    facts.row("Method", run.method() + ", " + ConsoleTable.seconds(run.time()) + checked);
    certificate.ifPresent(text -> facts.row("Certificate", text));
    if (result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN) {
      facts.row("For a proof", LimitHint.advice(problem, instance.model(), run));
    }
    facts.print(console);
    printAnswer(instance, result);
  }

  /** Prints the turns of a round, or the positions of a matching. */
  void printAnswer(Instance instance, Result result) {
    Problem problem = instance.problem();
    modelPrinter(instance, result)
        .ifPresentOrElse(
            printer -> printer.print(console),
            () ->
                result.tollScheme().ifPresent(scheme -> printRound((TollProblem) problem, scheme)));
    result.matching().ifPresent(matching -> printMatching((MatchingProblem) problem, matching));
  }

  private Optional<ModelAnswerPrinter> modelPrinter(Instance instance, Result result) {
    return result
        .tollScheme()
        .filter(scheme -> !instance.model().isPlain())
        .map(
            scheme ->
                new ModelAnswerPrinter(
                    (TollProblem) instance.problem(),
                    instance.model(),
                    result,
                    mostRows,
                    mostTolls));
  }

  private static String meaning(Result result) {
    String limit = result.note().orElse("a limit was reached");
    return switch (result.status()) {
      case OPTIMAL -> "proved exactly";
      case ROUNDED -> "proved on rounded costs; the optimum lies between the bound and the total";
      case FEASIBLE -> "valid, but NOT proved optimal (" + limit + ")";
      case PRICED -> "the cheapest tolls for this order; another order may be cheaper";
      case INFEASIBLE -> "proved that no perfect matching without crossings exists";
      case UNKNOWN -> "no answer (" + limit + ")";
    };
  }

  private void printRound(TollProblem problem, TollScheme scheme) {
    Game game = problem.game();
    Map<Integer, List<Toll>> tolls = scheme.tolls().stream().collect(groupingBy(Toll::terminal));
    List<String[]> rows = new ArrayList<>();
    int[] loads = game.loads(problem.start());
    boolean brief = problem.size() > mostRows;
    boolean cut = brief;
    for (int turn = 0; turn < problem.size() && rows.size() < mostRows; turn++) {
      int terminal = scheme.order().get(turn);
      int from = problem.start().facilityOf(terminal);
      int to = problem.target().facilityOf(terminal);
      loads[from]--;
      loads[to]++;
      List<Toll> own = tolls.getOrDefault(terminal, List.of());
      if (!brief || from != to || !own.isEmpty()) {
        cut |= own.size() > mostTolls;
        Rational price = game.price(terminal, to, loads[to]);
        List<Toll> onTurn = new ArrayList<>();
        List<Toll> beyond = new ArrayList<>();
        for (Toll toll : own) {
          int other = toll.facility();
          Rational undercut = price.minus(game.price(terminal, other, loads[other] + 1));
          Rational needed = undercut.max(Rational.ZERO).min(toll.amount());
          onTurn.add(new Toll(terminal, other, needed));
          beyond.add(new Toll(terminal, other, toll.amount().minus(needed)));
        }
        Stream<Rational> amounts =
            Stream.of(onTurn, beyond)
                .flatMap(parts -> largest(parts).limit(mostTolls))
                .map(Toll::amount);
        Notation notation = Notation.ofLine(Stream.concat(Stream.of(price), amounts).toList());
        rows.add(
            new String[] {
              String.valueOf(turn + 1),
              game.terminalName(terminal),
              (from == to ? "stays at " : game.facilityName(from) + " -> ") + game.facilityName(to),
              notation.show(price),
              describe(game, onTurn, notation),
              describe(game, beyond, notation)
            });
      }
    }
    int columns = ROUND.length - (rows.stream().allMatch(row -> row[5].equals(NONE)) ? 1 : 0);
    ConsoleTable table = new ConsoleTable(Arrays.copyOf(ROUND, columns));
    rows.forEach(row -> table.row(Arrays.copyOf(row, columns)));
    console.line("");
    table.print(console);
    if (cut) {
      console.line("");
      console.line(
          "This shows %d of %d turns%s, and up to %d tolls of each."
              .formatted(
                  rows.size(),
                  problem.size(),
                  brief ? " (no stayers without tolls)" : "",
                  mostTolls));
      console.line("Add --all or --json for the rest.");
    }
  }

  private static Stream<Toll> largest(List<Toll> parts) {
    return parts.stream()
        .filter(toll -> toll.amount().signum() > 0)
        .sorted(Comparator.comparing(Toll::amount).reversed());
  }

  private String describe(Game game, List<Toll> parts, Notation notation) {
    List<Toll> tolls = largest(parts).toList();
    String first =
        tolls.stream()
            .limit(mostTolls)
            .map(toll -> notation.show(toll.amount()) + " on " + game.facilityName(toll.facility()))
            .collect(joining(", "));
    return tolls.isEmpty()
        ? NONE
        : first + (tolls.size() > mostTolls ? ", and " + (tolls.size() - mostTolls) + " more" : "");
  }

  private void printMatching(MatchingProblem problem, Matching matching) {
    String[][] rows = new String[problem.size()][];
    Iterator<Integer> positions = matching.positions().iterator();
    for (Cluster cluster : problem.clusters()) {
      for (Node node : cluster.nodes()) {
        int position = positions.next();
        String weight = Objects.requireNonNull(node.weights().get(position)).display();
        rows[position - 1] = new String[] {"" + position, node.name(), cluster.name(), weight};
      }
    }
    ConsoleTable table = new ConsoleTable("Position", "Node", "Cluster", "Weight");
    IntStream.range(0, Math.min(rows.length, mostRows)).forEach(p -> table.row(rows[p]));
    console.line("");
    table.print(console);
    if (rows.length > mostRows) {
      console.line("");
      console.line(
          "This shows %d of %d positions. Add --all or --json for the rest."
              .formatted(mostRows, rows.length));
    }
  }
}
