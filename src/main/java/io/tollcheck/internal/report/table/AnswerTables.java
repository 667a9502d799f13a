package io.tollcheck.internal.report.table;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.report.data.PlayedRound;
import io.tollcheck.internal.report.data.PlayedRound.Offer;
import io.tollcheck.internal.report.data.PlayedRound.Turn;
import io.tollcheck.internal.report.data.ShownAnswer;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Cluster;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.TollModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An answer as a table: the order with its tolls, or the matching. */
public final class AnswerTables {
  private static final int MOST_ROWS = 2000;

  private AnswerTables() {}

  public static TextTable of(ShownAnswer answer) {
    TextTable table =
        answer.round().map(round -> round(answer, round)).orElseGet(() -> matching(answer));
    return table.labelled("solution-" + answer.entry().name() + (answer.best() ? "" : "-compared"));
  }

  private static TextTable round(ShownAnswer answer, PlayedRound round) {
    Game game = round.problem().game();
    boolean stable = round.hasStablePart();
    Function<Rational, String> number =
        Notation.column(
            Stream.concat(
                    answer.run().value().stream(),
                    round.tolled().flatMap(o -> Stream.of(o.toll(), o.forStability())))
                .toList());
    List<List<String>> rows = new ArrayList<>();
    for (Turn turn : round.turns()) {
      List<String> move =
          List.of(
              round.model().hasOrder() ? String.valueOf(turn.round()) : "-",
              game.terminalName(turn.terminal()),
              round.hasMoves() ? game.facilityName(turn.from()) : "-",
              game.facilityName(turn.to()));
      List<Offer> tolled = turn.offers().stream().filter(Offer::isTolled).toList();
      if (tolled.isEmpty()) {
        rows.add(move);
      }
      for (Offer offer : tolled) {
        List<String> row =
            new ArrayList<>(
                offer.equals(tolled.get(0)) ? move : Collections.nCopies(move.size(), ""));
        row.addAll(List.of(game.facilityName(offer.facility()), number.apply(offer.toll())));
        if (offer.forStability().signum() > 0) {
          row.add(number.apply(offer.forStability()));
        }
        rows.add(row);
      }
    }
    List<String> columns =
        List.of(
            round.model().maxRounds() > 0 ? "Round" : "Turn",
            "Terminal",
            "From",
            "To",
            "Toll on",
            "Toll",
            "Stable part");
    return table(
        "The %stolls of %s on %s, %s"
            .formatted(
                round.model().hasOrder() ? "order and " : "",
                answer.run().method(),
                answer.entry().name(),
                ModelFields.describe(round.problem().goal(), round.model())),
        columns.subList(0, columns.size() - (stable ? 0 : 1)),
        rows,
        claim(answer, ModelFields.objective(round.model()), number)
            + (round.model().kind() == TollModel.Kind.SUBSIDY
                ? " A negative toll is a subsidy."
                : "")
            + (round.model().kind() == TollModel.Kind.UNIQUE && round.tolled().findAny().isPresent()
                ? " " + ModelFields.WITNESS_NOTE
                : "")
            + (round.turns().size() < round.problem().size()
                ? " Terminals with one connection and no toll are left out."
                : "")
            + (stable
                ? " The stable part of a toll is not needed on its turn, but keeps the target stable."
                : ""));
  }

  private static TextTable matching(ShownAnswer answer) {
    MatchingProblem problem = (MatchingProblem) answer.problem();
    List<Integer> positions = answer.matching().orElseThrow().positions();
    List<Node> nodes = problem.nodes();
    List<Optional<Rational>> weights =
        IntStream.range(0, nodes.size())
            .mapToObj(i -> Optional.ofNullable(nodes.get(i).weights().get(positions.get(i))))
            .toList();
    Function<Rational, String> number =
        Notation.column(
            Stream.concat(Stream.of(answer.run().value()), weights.stream())
                .flatMap(Optional::stream)
                .toList());
    List<List<String>> rows = new ArrayList<>();
    for (Cluster cluster : problem.clusters()) {
      for (Node node : cluster.nodes()) {
        int position = positions.get(rows.size());
        rows.add(
            List.of(
                node.name(),
                cluster.name(),
                position == SolutionFile.UNMATCHED ? "-" : String.valueOf(position),
                weights.get(rows.size()).map(number).orElse("-")));
      }
    }
    return table(
        "The matching of %s on %s".formatted(answer.run().method(), answer.entry().name()),
        List.of("Node", "Cluster", "Position", "Weight"),
        rows,
        claim(answer, "weight", number));
  }

  /** A table travels without its page, so it says itself how far it can be trusted. */
  private static String claim(
      ShownAnswer answer, String measure, Function<Rational, String> number) {
    RunRecord run = answer.run();
    if (run.fault().isPresent()) {
      return "The checker rejected this answer.";
    }
    String standing =
        switch (run.status()) {
          case OPTIMAL -> "optimal";
          case ROUNDED -> "optimal up to rounding";
          case PRICED -> "the least for this order";
          case FEASIBLE, INFEASIBLE, UNKNOWN -> "not proved to be the least";
        };
    return "The %s is %s, %s."
        .formatted(
            measure,
            run.value().map(number).orElse("unknown"),
            answer.entry().isDisputed() ? "but the methods disagree on this instance" : standing);
  }

  private static TextTable table(
      String title, List<String> columns, List<List<String>> rows, String note) {
    return TextTable.of(
        title,
        columns,
        rows.stream()
            .limit(MOST_ROWS)
            .map(row -> row.stream().map(Messages::printable).toList())
            .toList(),
        rows.size() <= MOST_ROWS
            ? note
            : note
                + " These are the first %s of %s rows."
                    .formatted(Messages.count(MOST_ROWS), Messages.count(rows.size())));
  }
}
