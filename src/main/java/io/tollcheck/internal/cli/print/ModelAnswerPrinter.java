package io.tollcheck.internal.cli.print;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.cli.console.Paragraphs;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Result;
import io.tollcheck.result.Toll;
import io.tollcheck.result.TollScheme;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells an answer in the terms of its model: who gets a subsidy, and who moves together. */
record ModelAnswerPrinter(
    TollProblem problem, TollModel model, Result result, int mostRows, int mostTolls) {
  /** Adds what the objective is made of. */
  void addFacts(ConsoleTable facts) {
    TollScheme scheme = result.tollScheme().orElseThrow();
    if (model.kind() == Kind.SUBSIDY) {
      Rational tolls =
          Rational.sum(
              scheme.tolls().stream().map(toll -> toll.amount().max(Rational.ZERO)).toList());
      facts.row(
          "Made of",
          Notation.line("%s in tolls, and %s in subsidies", tolls, tolls.minus(scheme.total()))
              + " at the rate "
              + model.rate());
    } else if (model.kind() == Kind.ROUNDS) {
      facts.row("Rounds", result.batchSizes().size() + " of at most " + model.maxRounds());
    } else if (model.kind() == Kind.UNIQUE && !scheme.tolls().isEmpty()) {
      Rational excess = scheme.total().minus(result.value().orElseThrow());
      facts.row("Witness", Notation.line("the tolls below, which cost %s more", excess));
    }
  }

  void print(Console console) {
    TollScheme scheme = result.tollScheme().orElseThrow();
    Map<Integer, List<Toll>> tolls = scheme.tolls().stream().collect(groupingBy(Toll::terminal));
    List<String> steps = new ArrayList<>();
    for (int round = 0; round < result.batchSizes().size(); round++) {
      steps.addAll(Collections.nCopies(result.batchSizes().get(round), String.valueOf(round + 1)));
    }
    ConsoleTable table =
        new ConsoleTable(
            cells(
                steps.isEmpty() ? "Turn" : "Round",
                "Terminal",
                fromAnywhere() ? "Target" : "Move",
                "Subsidy on its target",
                "Tolls"));
    List<Integer> shown = shownTurns(scheme.order(), tolls.keySet());
    boolean cut = shown.size() < problem.size();
    for (int turn : shown) {
      int terminal = scheme.order().get(turn);
      List<Toll> own = tolls.getOrDefault(terminal, List.of());
      cut |= own.size() > mostTolls;
      table.row(
          cells(
              steps.isEmpty() ? String.valueOf(turn + 1) : steps.get(turn),
              problem.game().terminalName(terminal),
              move(terminal),
              describe(terminal, own, -1),
              describe(terminal, own, 1)));
    }
    console.line("");
    if (!shown.isEmpty()) {
      table.print(console);
      console.line("");
    }
    Paragraphs.print(console, "", explanation(scheme));
    if (cut && !shown.isEmpty()) {
      console.line(
          "This shows %d of %d terminals, and up to %d tolls of each. Add --all or --json for the rest."
              .formatted(shown.size(), problem.size(), mostTolls));
    }
  }

  /** Of too many turns, takes those with a toll or subsidy, and then those that move. */
  private List<Integer> shownTurns(List<Integer> order, Set<Integer> tolled) {
    return IntStream.range(0, order.size())
        .filter(
            turn ->
                order.size() <= mostRows
                    || tolled.contains(order.get(turn))
                    || (problem.moves(order.get(turn)) && !fromAnywhere()))
        .boxed()
        .sorted(Comparator.comparing(turn -> !tolled.contains(order.get(turn))))
        .limit(mostRows)
        .sorted()
        .toList();
  }

  private boolean fromAnywhere() {
    return model.kind() == Kind.DOMINANT || model.kind() == Kind.UNIQUE;
  }

  /** Drops the columns that the model does not have. */
  private String[] cells(String step, String terminal, String move, String subsidy, String tolls) {
    return Stream.of(
            model.hasOrder() ? step : null,
            terminal,
            move,
            model.kind() == Kind.SUBSIDY ? subsidy : null,
            tolls)
        .filter(Objects::nonNull)
        .toArray(String[]::new);
  }

  private String move(int terminal) {
    String target = problem.game().facilityName(problem.target().facilityOf(terminal));
    String start = problem.game().facilityName(problem.start().facilityOf(terminal));
    return fromAnywhere()
        ? target
        : (problem.moves(terminal) ? start + " -> " : "stays at ") + target;
  }

  /** Lists a terminal's tolls of one sign, the largest first. */
  private String describe(int terminal, List<Toll> own, int sign) {
    List<Toll> tolls = own.stream().filter(toll -> toll.amount().signum() == sign).toList();
    Notation notation = Notation.ofLine(own.stream().map(toll -> toll.amount().abs()).toList());
    int target = problem.target().facilityOf(terminal);
    String first =
        tolls.stream()
            .sorted(Comparator.comparing(Toll::amount).reversed())
            .limit(mostTolls)
            .map(
                toll ->
                    notation.show(toll.amount().abs())
                        + (sign < 0 && toll.facility() == target
                            ? ""
                            : " on " + problem.game().facilityName(toll.facility())))
            .collect(joining(", "));
    return tolls.isEmpty()
        ? "none"
        : first + (tolls.size() > mostTolls ? ", and " + (tolls.size() - mostTolls) + " more" : "");
  }

  private String explanation(TollScheme scheme) {
    if (model.kind() != Kind.UNIQUE) {
      return ModelFields.explanation(model);
    }
    return scheme.tolls().isEmpty()
        ? "The target is the only equilibrium without any toll, so the infimum is attained."
        : "Under these tolls the target is the only equilibrium. " + ModelFields.WITNESS_NOTE;
  }
}
