package io.tollcheck.internal.cli.print;

import io.tollcheck.game.Deviation;
import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.internal.analysis.Analysis;
import io.tollcheck.internal.analysis.ExtremeProfile;
import io.tollcheck.internal.analysis.RationalInterval;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.verify.InstanceLoader.Placed;
import io.tollcheck.internal.verify.solution.LimitHint;
import io.tollcheck.result.Verdict;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Tells a person the analysis of a game. */
public final class AnalysisPrinter {
  private static final int SHORT_TERMINALS = 20;
  private static final int SHORT_DEVIATIONS = 5;

  private final Console console;
  private final Analysis analysis;
  private final Game game;
  private final boolean whole;

  /** Unless {@code whole}, long lists are cut after their first rows. */
  public AnalysisPrinter(Console console, Analysis analysis, boolean whole) {
    this.console = console;
    this.analysis = analysis;
    this.whole = whole;
    game = analysis.game();
  }

  public void print(String name, Placed start, Placed target) {
    console.line(
        "%s: %s, %s"
            .formatted(
                name,
                ConsoleTable.count(game.terminalCount(), "terminal", "terminals"),
                ConsoleTable.count(game.facilityCount(), "facility", "facilities")));
    console.line("");
    new ConsoleTable("Social optimum", figure(analysis.optimum()))
        .row("Best equilibrium", figure(analysis.best()))
        .row("Worst equilibrium", figure(analysis.worst()))
        .row("Price of stability", figure(analysis.priceOfStability()))
        .row("Price of anarchy", figure(analysis.priceOfAnarchy()))
        .print(console);
    console.line("");
    printCertainty();
    printProfile("start", start);
    printProfile("target", target);
    printPlaces(start.profile(), target.profile());
  }

  private String figure(ExtremeProfile extreme) {
    long open = Arrays.stream(game.loads(extreme.profile())).filter(load -> load > 0).count();
    return figure(extreme.range())
        + (extreme.proved()
            ? ", with " + ConsoleTable.count(open, "facility", "facilities") + " open"
            : "");
  }

  private static String figure(RationalInterval range) {
    return range.isExact()
        ? range.lower().display()
        : Notation.line("bounds only: at least %s, at most %s", range.lower(), range.upper());
  }

  private void printCertainty() {
    if (analysis.optimum().cost().signum() == 0) {
      console.line(
          "The optimum is 0, and so is every equilibrium. Nothing is lost: both prices count as 1.");
    }
    if (!analysis.isExact()) {
      List<String> limits =
          Stream.of(analysis.optimum(), analysis.best(), analysis.worst())
              .flatMap(extreme -> extreme.limit().stream())
              .map(LimitHint::explained)
              .distinct()
              .toList();
      console.line("The figures with bounds are NOT proved (" + String.join("; ", limits) + ").");
      return;
    }
    analysis.contradictions().forEach(found -> console.line("DISAGREE: " + found + "."));
    console.line(
        analysis
            .crossCheck()
            .map(
                verdict ->
                    verdict == Verdict.AGREE
                        ? "All figures are proved by CP-SAT, and an enumeration of all profiles agrees."
                        : "These figures come from an enumeration of all profiles; CP-SAT did not confirm them.")
            .orElse(
                "All figures are proved by CP-SAT, with no cross-check by enumeration at this size."));
  }

  private void printProfile(String role, Placed placed) {
    List<Deviation> deviations = game.deviations(placed.profile());
    String cost = game.socialCost(placed.profile()).display();
    console.line("");
    console.line("The %s is %s.".formatted(role, placed.origin().description()));
    if (deviations.isEmpty()) {
      console.line("It costs " + cost + " and is an equilibrium.");
      return;
    }
    console.line(
        "It costs %s and is no equilibrium: %s would deviate."
            .formatted(cost, ConsoleTable.count(deviations.size(), "terminal", "terminals")));
    ConsoleTable table = new ConsoleTable("Terminal", "Would move", "And save");
    int shown = whole ? deviations.size() : Math.min(deviations.size(), SHORT_DEVIATIONS);
    deviations.stream()
        .sorted(Comparator.comparing(Deviation::saving).reversed())
        .limit(shown)
        .forEach(
            move ->
                table.row(
                    game.terminalName(move.terminal()),
                    game.facilityName(move.from()) + " -> " + game.facilityName(move.to()),
                    move.saving().display()));
    table.print(console, "  ");
    if (shown < deviations.size()) {
      console.line("  These %s save the most. Add --all or --json for the rest.".formatted(shown));
    }
  }

  private void printPlaces(Profile start, Profile target) {
    console.line("");
    if (!whole && game.terminalCount() > SHORT_TERMINALS) {
      console.line("Add --all or --json for each terminal's facility in these profiles.");
      return;
    }
    ConsoleTable table =
        new ConsoleTable(
            "Terminal",
            "Start",
            "Target",
            analysis.optimum().proved() ? "Optimum" : "Cheapest found",
            analysis.best().proved() ? "Best equilibrium" : "Best equilibrium found",
            analysis.worst().proved() ? "Worst equilibrium" : "Worst equilibrium found");
    for (int t = 0; t < game.terminalCount(); t++) {
      table.row(
          game.terminalName(t),
          game.facilityName(start.facilityOf(t)),
          game.facilityName(target.facilityOf(t)),
          game.facilityName(analysis.optimum().profile().facilityOf(t)),
          game.facilityName(analysis.best().profile().facilityOf(t)),
          game.facilityName(analysis.worst().profile().facilityOf(t)));
    }
    table.print(console);
  }
}
