package io.tollcheck.internal.report.svg;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.report.data.PlayedRound;
import io.tollcheck.internal.report.data.PlayedRound.Offer;
import io.tollcheck.internal.report.data.PlayedRound.Standing;
import io.tollcheck.internal.report.data.PlayedRound.Turn;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A whole round in one picture: a row for each turn, a column for each facility, and an arrow for
 * each move. Of a large game it shows the turns with the largest tolls. The page finds a row by its
 * {@code data-step}, which is 0 for the start and n + 1 for the end.
 */
public final class RoundPicture {
  private static final int MARGIN = 8;
  private static final int LINE = 14;
  private static final int NAME_LEFT = 34;
  private static final int WIDEST_NAME = 170;
  private static final int WIDEST_FACILITY = 120;
  private static final int NARROWEST_COLUMN = 64;
  private static final int RADIUS = 10;

  /** How far below the top of a row its arrow runs. */
  private static final int ARROW = 16;

  private record Words(String style, String text) {}

  private final PlayedRound round;
  private final Game game;
  private final List<Turn> turns = new ArrayList<>();
  private final List<Integer> facilities = new ArrayList<>();
  private final Notation notation;
  private final Svg rows = new Svg("g", "");
  private final int left;
  private final int column;
  private final int width;
  private int top = MARGIN;

  private RoundPicture(PlayedRound round) {
    this.round = round;
    game = round.problem().game();
    choose();
    notation =
        Notation.ofCells(
            Stream.concat(
                    offers().flatMap(o -> Stream.of(o.price(), o.toll(), o.forStability())),
                    facilities.stream().map(game::openingCost))
                .toList());
    int names = widest(turns.stream().map(turn -> game.terminalName(turn.terminal())));
    left =
        Math.max(NAME_LEFT + Math.min(names, WIDEST_NAME), MARGIN + Svg.width("Load at the target"))
            + MARGIN;
    int texts =
        Stream.of(
                NARROWEST_COLUMN - 2 * MARGIN,
                Math.min(widest(facilities.stream().map(game::facilityName)), WIDEST_FACILITY),
                widest(facilities.stream().map(game::openingCost).map(notation::cell)),
                widest(offers().flatMap(offer -> cell(offer).stream()).map(Words::text)))
            .reduce(0, Math::max);
    width =
        Math.max(
                left + (texts + 2 * MARGIN) * facilities.size(),
                widest(legend().stream().map(Words::text)) + MARGIN)
            + MARGIN;
    column = (width - MARGIN - left) / Math.max(1, facilities.size());
  }

  public static Svg of(PlayedRound round) {
    return new RoundPicture(round).draw();
  }

  /** Takes every turn of a small game. Of a large one it takes the most telling that fit. */
  private void choose() {
    if (PlayedRound.isSmall(round.problem())) {
      turns.addAll(round.turns());
      IntStream.range(0, game.facilityCount()).forEach(facilities::add);
      return;
    }
    Comparator<Turn> leastTelling =
        Comparator.comparing(Turn::breaks)
            .thenComparing(
                turn ->
                    turn.offers().stream()
                        .map(offer -> offer.toll().abs())
                        .reduce(Rational.ZERO, Rational::max))
            .thenComparing(turn -> turn.from() != turn.to());
    Set<Integer> columns = new TreeSet<>();
    for (Turn turn : round.turns().stream().sorted(leastTelling.reversed()).toList()) {
      Offer rival =
          Collections.max(
              turn.offers(),
              Comparator.comparing((Offer offer) -> offer.standing() == Standing.CHEAPER)
                  .thenComparing(Offer::toll));
      Set<Integer> more = new TreeSet<>(columns);
      more.addAll(List.of(turn.from(), turn.to(), rival.facility()));
      if (turns.size() < PlayedRound.MOST_TERMINALS && more.size() <= PlayedRound.MOST_FACILITIES) {
        turns.add(turn);
        columns = more;
      }
    }
    turns.sort(Comparator.comparing(Turn::step));
    facilities.addAll(columns);
  }

  private Stream<Offer> offers() {
    return turns.stream().flatMap(this::offers);
  }

  private Stream<Offer> offers(Turn turn) {
    return turn.offers().stream().filter(offer -> facilities.contains(offer.facility()));
  }

  private static int widest(Stream<String> texts) {
    return texts.mapToInt(Svg::width).max().orElse(0);
  }

  private List<Words> cell(Offer offer) {
    List<Words> lines = new ArrayList<>();
    String price = notation.cell(offer.price());
    lines.add(
        switch (offer.standing()) {
          case TARGET -> new Words("price chosen", price);
          case CHEAPER -> new Words("price wrong", "× " + price);
          case TIE, DEARER -> new Words("price", price);
        });
    if (offer.isTolled()) {
      lines.add(
          new Words(
              "toll",
              (offer.toll().signum() < 0 ? "− subsidy " : "+ toll ")
                  + notation.cell(offer.toll().abs())));
    }
    if (offer.forStability().signum() > 0) {
      lines.add(new Words("stable", "(" + notation.cell(offer.forStability()) + " stable)"));
    }
    return lines;
  }

  private List<Words> legend() {
    List<Words> lines = new ArrayList<>();
    if (!PlayedRound.isSmall(round.problem())) {
      String part = "An excerpt, the largest tolls first: %s of %s turns, and %s of %s facilities.";
      lines.add(
          new Words(
              "",
              part.formatted(
                  turns.size(),
                  Messages.count(round.problem().size()),
                  facilities.size(),
                  Messages.count(game.facilityCount()))));
    }
    lines.add(new Words("faint", "A circle holds the load, with the terminal whose turn it is."));
    lines.add(new Words("faint", "Below stands the price that it would pay there."));
    switch (round.model().kind()) {
      case ROUNDS ->
          lines.add(new Words("", "Terminals with the same number move together, in one round."));
      case ROBUST ->
          lines.add(new Words("", "Each price is for the order that is worst for the target."));
      case DOMINANT ->
          lines.add(
              new Words(
                  "", "Each price has the later terminals where they are worst for the target."));
      case UNIQUE ->
          lines.add(
              new Words("", "These are the prices at the target. Other profiles are not drawn."));
      default -> {}
    }
    if (offers().anyMatch(offer -> offer.forStability().signum() > 0)) {
      lines.add(
          new Words("stable", "(… stable): the part of a toll that only keeps the target stable."));
    }
    if (turns.stream().anyMatch(Turn::breaks)) {
      lines.add(
          new Words("wrong", "× Cheaper than the target, tolls included: the answer is invalid."));
    } else if (round.breach().isPresent()) {
      lines.add(
          new Words("wrong", "× After the round, a terminal would leave: the answer is invalid."));
    }
    return lines;
  }

  private Svg draw() {
    TollProblem problem = round.problem();
    caption("Facility", "title", game::facilityName);
    caption("Opening cost", "faint", facility -> notation.cell(game.openingCost(facility)));
    if (round.hasMoves()) {
      loads(0, "Load at the start", game.loads(problem.start()));
    }
    turns.forEach(this::turn);
    loads(problem.size() + 1, "Load at the target", game.loads(problem.target()));
    for (Words line : legend()) {
      top += LINE + 2;
      rows.add(Svg.text(line.style(), MARGIN, top, line.text()));
    }
    return Svg.drawing("picture", "The round on " + problem.name(), width, top + MARGIN).add(rows);
  }

  private double centre(int facility) {
    return left + (facilities.indexOf(facility) + 0.5) * column;
  }

  private void caption(String heading, String style, IntFunction<String> text) {
    rows.add(Svg.text("faint", MARGIN, top + 11, heading));
    facilities.forEach(
        f ->
            rows.add(
                Svg.label("middle " + style, centre(f), top + 11, text.apply(f), column - MARGIN)));
    top += LINE + 4;
  }

  private Svg row(int step, int height) {
    Svg row = Svg.group("step", 0, top).set("data-step", step);
    row.add(Svg.rectangle("band", 0, 0, width, height)).add(Svg.path("rule", "M 0 0 H", width));
    rows.add(row);
    top += height;
    return row;
  }

  private void loads(int step, String heading, int[] loads) {
    Svg row = row(step, 26).add(Svg.text("faint", MARGIN, 17, heading));
    facilities.forEach(
        f -> row.add(Svg.text("middle title", centre(f), 17, String.valueOf(loads[f]))));
  }

  private void turn(Turn turn) {
    int lines = offers(turn).mapToInt(offer -> cell(offer).size()).max().orElse(0);
    Svg row = row(turn.step(), ARROW + RADIUS + lines * LINE + 6);
    String step = round.model().hasOrder() ? String.valueOf(turn.round()) : "";
    row.add(Svg.text("faint end", NAME_LEFT - 6, ARROW + 4, step));
    row.add(
        Svg.label(
            "terminal", NAME_LEFT, ARROW + 4, game.terminalName(turn.terminal()), WIDEST_NAME));
    if (turn.from() != turn.to()) {
      double way = Math.signum(centre(turn.to()) - centre(turn.from()));
      double tip = centre(turn.to()) - way * (radius(turn.at(turn.to())) + 2);
      row.add(
          Svg.path(
              "move",
              "M",
              centre(turn.from()),
              ARROW,
              "H",
              tip,
              "m",
              -6 * way,
              -4,
              "l",
              6 * way,
              4,
              -6 * way,
              4));
      place(row, turn.at(turn.from()), "origin", "middle");
    }
    place(row, turn.at(turn.to()), "destination", "middle inverse");
    for (Offer offer : offers(turn).toList()) {
      int y = ARROW + RADIUS;
      for (Words line : cell(offer)) {
        y += LINE;
        row.add(Svg.text("middle " + line.style(), centre(offer.facility()), y, line.text()));
      }
    }
  }

  private static int radius(Offer offer) {
    return offer.load() < 100 ? RADIUS : RADIUS + 3;
  }

  private void place(Svg row, Offer offer, String circle, String text) {
    double x = centre(offer.facility());
    row.add(Svg.circle(circle, x, ARROW, radius(offer)));
    row.add(Svg.text(text, x, ARROW + 4, String.valueOf(offer.load())));
  }
}
