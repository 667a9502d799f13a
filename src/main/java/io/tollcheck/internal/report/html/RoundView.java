package io.tollcheck.internal.report.html;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.data.PlayedRound;
import io.tollcheck.internal.report.data.PlayedRound.Offer;
import io.tollcheck.internal.report.data.PlayedRound.Turn;
import io.tollcheck.internal.report.svg.RoundPicture;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A round for the page. A small instance gets its picture and every turn. A large one gets a
 * summary, and the turn at which the answer breaks.
 */
final class RoundView {
  private static final int SUMMARY_ROWS = 10;

  private RoundView() {}

  /** Adds what does not depend on an answer. */
  static void describe(TollProblem problem, ObjectNode picture) {
    Game game = problem.game();
    long movers = IntStream.range(0, problem.size()).filter(problem::moves).count();
    picture.put(
        "about",
        Notation.line(
            "%s to move. The social cost is %s at the start and %s at the target.",
            NumberText.count(movers, "terminal has", "terminals have"),
            game.socialCost(problem.start()),
            game.socialCost(problem.target())));
  }

  static ObjectNode answer(TollProblem problem, TollModel model, SolutionFile solution) {
    return PlayedRound.of(problem, model, solution)
        .map(RoundView::answer)
        .orElseGet(() -> InstanceView.missing("Its order does not give each terminal one turn."));
  }

  private static ObjectNode answer(PlayedRound round) {
    Game game = round.problem().game();
    ObjectNode answer = Json.object();
    if (!round.model().isPlain()) {
      answer
          .put("model", round.model().kind().toString())
          .put(
              "explanation",
              ModelFields.explanation(round.model())
                  + (round.model().kind() == TollModel.Kind.UNIQUE
                          && round.tolled().findAny().isPresent()
                      ? " " + ModelFields.WITNESS_NOTE
                      : ""));
    }
    round
        .breach()
        .ifPresent(turn -> answer.set("break", turn(game, turn).put("step", turn.step())));
    if (PlayedRound.isSmall(round.problem())) {
      answer.set("drawing", RoundPicture.of(round).toJson());
      ArrayNode turns = answer.putArray("turns");
      round.turns().forEach(turn -> turns.add(turn(game, turn).put("round", turn.round())));
      listTolls(round, round.tolled().count(), answer);
    } else {
      listTolls(round, SUMMARY_ROWS, answer);
      summarize(round, answer);
    }
    return answer;
  }

  /** Of very many offers it keeps the target and the cheapest. {@code round.js} unpacks them. */
  private static ObjectNode turn(Game game, Turn turn) {
    ObjectNode json = Json.object().put("terminal", turn.terminal());
    json.put("name", Messages.printable(game.terminalName(turn.terminal())));
    json.put("from", facility(game, turn.from()))
        .put("to", facility(game, turn.to()))
        .put("stays", turn.from() == turn.to());
    List<Offer> cheapest =
        turn.offers().stream()
            .sorted(Comparator.comparing(Offer::total))
            .limit(PlayedRound.MOST_FACILITIES)
            .toList();
    List<Offer> offers =
        turn.offers().stream()
            .filter(o -> o.facility() == turn.to() || cheapest.contains(o))
            .toList();
    Notation notation =
        Notation.ofCells(
            offers.stream()
                .flatMap(
                    o -> Stream.of(o.price(), o.toll(), o.total(), o.forTurn(), o.forStability()))
                .toList());
    ArrayNode rows = json.putArray("offers");
    for (Offer offer : offers) {
      ArrayNode row = rows.addArray().add(facility(game, offer.facility())).add(offer.load());
      row.add(offer.standing().toString())
          .add(notation.cell(offer.price()))
          .add(notation.cell(offer.total()));
      if (offer.isTolled()) {
        Stream.of(offer.toll(), offer.forTurn(), offer.forStability(), offer.spare())
            .forEach(part -> row.add(cell(notation, part)));
      }
    }
    return json;
  }

  private static String cell(Notation notation, Rational part) {
    return part.signum() == 0 ? "" : notation.cell(part);
  }

  private static String facility(Game game, int facility) {
    return Messages.printable(game.facilityName(facility));
  }

  /** Lists so many tolls, the largest first. */
  private static void listTolls(PlayedRound round, long most, ObjectNode answer) {
    record Levied(Turn turn, Offer offer) {}
    Game game = round.problem().game();
    List<Levied> largest =
        round.turns().stream()
            .flatMap(
                turn ->
                    turn.offers().stream()
                        .filter(Offer::isTolled)
                        .map(offer -> new Levied(turn, offer)))
            .sorted(Comparator.comparing((Levied toll) -> toll.offer().toll().abs()).reversed())
            .limit(most)
            .toList();
    Notation notation =
        Notation.ofCells(
            largest.stream()
                .flatMap(l -> Stream.of(l.offer().toll(), l.offer().forStability()))
                .toList());
    ArrayNode rows = answer.putArray("tolls");
    for (Levied toll : largest) {
      rows.addArray()
          .add(Messages.printable(game.terminalName(toll.turn().terminal())))
          .add(facility(game, toll.offer().facility()))
          .add(round.model().hasOrder() ? String.valueOf(toll.turn().round()) : "–")
          .add(notation.cell(toll.offer().toll()))
          .add(cell(notation, toll.offer().forStability()));
    }
  }

  private static void summarize(PlayedRound round, ObjectNode answer) {
    Game game = round.problem().game();
    int[] before = game.loads(round.problem().start());
    int[] after = game.loads(round.problem().target());
    long payers =
        round.turns().stream()
            .filter(turn -> turn.offers().stream().anyMatch(Offer::isTolled))
            .count();
    answer.put(
        "summary",
        "%s on %s. Facilities in use: %s at the start, %s at the target."
            .formatted(
                NumberText.count(round.tolled().count(), "toll", "tolls"),
                NumberText.count(payers, "terminal", "terminals"),
                Arrays.stream(before).filter(load -> load > 0).count(),
                Arrays.stream(after).filter(load -> load > 0).count()));
    ArrayNode changes = answer.putArray("loadChanges");
    IntStream.range(0, after.length)
        .filter(f -> after[f] != before[f])
        .boxed()
        .sorted(Comparator.comparing(f -> -Math.abs(after[f] - before[f])))
        .limit(SUMMARY_ROWS)
        .forEach(f -> changes.addArray().add(facility(game, f)).add(before[f]).add(after[f]));
  }
}
