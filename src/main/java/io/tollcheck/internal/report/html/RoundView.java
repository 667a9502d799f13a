package io.tollcheck.internal.report.html;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Toll;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Plays a stored answer for the page: on each turn, what the terminal would pay where. A small
 * instance gets every turn. A large one gets a summary, and the turn at which the answer breaks.
 */
final class RoundView {
  private static final int MOST_TERMINALS = 24;
  private static final int MOST_FACILITIES = 12;
  private static final int SUMMARY_ROWS = 10;

  private record Connection(int terminal, int facility) {}

  /** What a terminal would pay at a facility that had this load, itself included. */
  private record Offer(int facility, int load, Rational price, Rational toll, Rational total) {}

  private final TollProblem problem;
  private final Game game;
  private final Map<Connection, Rational> tolls = new HashMap<>();
  private final int[] loads;

  private RoundView(TollProblem problem, List<Toll> given) {
    this.problem = problem;
    game = problem.game();
    loads = game.loads(problem.start());
    given.forEach(
        toll -> tolls.put(new Connection(toll.terminal(), toll.facility()), toll.amount()));
  }

  private static boolean isSmall(TollProblem problem) {
    return problem.size() <= MOST_TERMINALS && problem.game().facilityCount() <= MOST_FACILITIES;
  }

  /** Adds what does not depend on an answer. */
  static void describe(TollProblem problem, ObjectNode picture) {
    Game game = problem.game();
    picture.put(
        "about",
        "%s to move. The social cost is %s at the start and %s at the target."
            .formatted(
                NumberText.count(
                    IntStream.range(0, problem.size()).filter(problem::moves).count(),
                    "terminal has",
                    "terminals have"),
                game.socialCost(problem.start()).display(),
                game.socialCost(problem.target()).display()));
    if (!isSmall(problem)) {
      return;
    }
    ArrayNode facilities = picture.putArray("facilities");
    for (int f = 0; f < game.facilityCount(); f++) {
      facilities
          .addObject()
          .put("name", Messages.printable(game.facilityName(f)))
          .put("cost", NumberText.number(game.openingCost(f)));
    }
    ArrayNode terminals = picture.putArray("terminals");
    for (int t = 0; t < game.terminalCount(); t++) {
      terminals
          .addObject()
          .put("name", Messages.printable(game.terminalName(t)))
          .put("start", problem.start().facilityOf(t))
          .put("target", problem.target().facilityOf(t));
    }
  }

  static ObjectNode answer(TollProblem problem, SolutionFile solution) {
    List<Integer> order = solution.order(problem.game());
    if (order.size() != problem.size() || Set.copyOf(order).size() != order.size()) {
      return InstanceView.missing("Its order does not give each terminal one turn.");
    }
    List<Toll> tolls = solution.tolls(problem.game()).orElse(List.of());
    RoundView round = new RoundView(problem, tolls);
    ObjectNode answer = round.play(order);
    if (!isSmall(problem)) {
      round.summarize(order, tolls, answer);
    }
    return answer;
  }

  /** Lists the turns, and as {@code break} the first on which the target is no best response. */
  private ObjectNode play(List<Integer> order) {
    ObjectNode answer = Json.object();
    ArrayNode turns = isSmall(problem) ? answer.putArray("turns") : answer.arrayNode();
    for (int i = 0; i < order.size(); i++) {
      int terminal = order.get(i);
      int from = problem.start().facilityOf(terminal);
      List<Offer> offers = offers(terminal, from);
      if (isSmall(problem)) {
        turns.add(turn(terminal, offers));
      }
      noteBreak(i + 1, terminal, offers, answer);
      loads[from]--;
      loads[problem.target().facilityOf(terminal)]++;
    }
    for (int t = 0; problem.goal() == Goal.STABLE && t < problem.size(); t++) {
      noteBreak(order.size() + 1, t, offers(t, problem.target().facilityOf(t)), answer);
    }
    return answer;
  }

  private void noteBreak(int step, int terminal, List<Offer> offers, ObjectNode answer) {
    Rational atTarget = atTarget(terminal, offers).total();
    if (!answer.has("break") && offers.stream().anyMatch(o -> o.total().compareTo(atTarget) < 0)) {
      answer.set("break", turn(terminal, offers).put("step", step));
    }
  }

  private List<Offer> offers(int terminal, int current) {
    List<Offer> offers = new ArrayList<>();
    for (int facility : game.connections(terminal)) {
      int load = loads[facility] + (facility == current ? 0 : 1);
      Rational price = game.price(terminal, facility, load);
      Rational toll = tolls.getOrDefault(new Connection(terminal, facility), Rational.ZERO);
      offers.add(new Offer(facility, load, price, toll, price.plus(toll)));
    }
    return offers;
  }

  private Offer atTarget(int terminal, List<Offer> offers) {
    int target = problem.target().facilityOf(terminal);
    return offers.stream().filter(offer -> offer.facility() == target).findFirst().orElseThrow();
  }

  /** Of very many offers it keeps the target and the cheapest. {@code round.js} unpacks them. */
  private ObjectNode turn(int terminal, List<Offer> offers) {
    Offer target = atTarget(terminal, offers);
    List<Offer> cheapest =
        offers.stream().sorted(Comparator.comparing(Offer::total)).limit(MOST_FACILITIES).toList();
    ObjectNode turn = Json.object().put("terminal", terminal);
    turn.put("name", Messages.printable(game.terminalName(terminal)));
    ArrayNode rows = turn.putArray("offers");
    for (Offer offer : offers) {
      if (offer.equals(target) || cheapest.contains(offer)) {
        int comparison = offer.total().compareTo(target.total());
        String standing = comparison < 0 ? "cheaper" : comparison == 0 ? "tie" : "dearer";
        rows.addArray()
            .add(offer.facility())
            .add(Messages.printable(game.facilityName(offer.facility())))
            .add(offer.load())
            .add(NumberText.number(offer.price()))
            .add(offer.toll().signum() == 0 ? "" : NumberText.number(offer.toll()))
            .add(NumberText.number(offer.total()))
            .add(offer.equals(target) ? "target" : standing);
      }
    }
    return turn;
  }

  private void summarize(List<Integer> order, List<Toll> given, ObjectNode answer) {
    List<Toll> real = given.stream().filter(toll -> toll.amount().signum() != 0).toList();
    int[] before = game.loads(problem.start());
    answer.put(
        "summary",
        "%s on %s. Facilities in use: %s at the start, %s at the target."
            .formatted(
                NumberText.count(real.size(), "toll", "tolls"),
                NumberText.count(
                    real.stream().map(Toll::terminal).distinct().count(), "terminal", "terminals"),
                Arrays.stream(before).filter(load -> load > 0).count(),
                Arrays.stream(loads).filter(load -> load > 0).count()));
    int[] turnOf = new int[order.size()];
    IntStream.range(0, order.size()).forEach(i -> turnOf[order.get(i)] = i + 1);
    ArrayNode largest = answer.putArray("largestTolls");
    real.stream()
        .sorted(Comparator.comparing(Toll::amount).reversed())
        .limit(SUMMARY_ROWS)
        .forEach(
            toll ->
                largest
                    .addArray()
                    .add(Messages.printable(game.terminalName(toll.terminal())))
                    .add(Messages.printable(game.facilityName(toll.facility())))
                    .add(turnOf[toll.terminal()])
                    .add(toll.amount().display()));
    ArrayNode changes = answer.putArray("loadChanges");
    IntStream.range(0, loads.length)
        .filter(f -> loads[f] != before[f])
        .boxed()
        .sorted(Comparator.comparing(f -> -Math.abs(loads[f] - before[f])))
        .limit(SUMMARY_ROWS)
        .forEach(
            f ->
                changes
                    .addArray()
                    .add(Messages.printable(game.facilityName(f)))
                    .add(before[f])
                    .add(loads[f]));
  }
}
