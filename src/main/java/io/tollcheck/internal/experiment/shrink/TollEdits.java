package io.tollcheck.internal.experiment.shrink;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.experiment.generate.TollProblemBuilder;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to simplify a toll instance. Most of them can spoil the equilibrium at the start, so
 * each outcome is also offered with the tempting connections raised.
 */
final class TollEdits {
  private final TollProblem problem;
  private final Game game;
  private final List<ShrinkStep<TollProblem>> edits = new ArrayList<>();

  private TollEdits(TollProblem problem) {
    this.problem = problem;
    game = problem.game();
  }

  static List<ShrinkStep<TollProblem>> of(TollProblem problem) {
    TollEdits all = new TollEdits(problem);
    all.dropTerminals();
    all.dropFacilities();
    all.dropConnections();
    all.simplifyNumbers();
    return all.edits;
  }

  static List<Rational> numbers(TollProblem problem) {
    TollProblemBuilder builder = TollProblemBuilder.of(problem);
    List<Rational> numbers = new ArrayList<>(builder.openingCosts);
    builder.terminals.forEach(terminal -> numbers.addAll(terminal.costs().values()));
    return numbers;
  }

  private void dropTerminals() {
    int[] loads = game.loads(problem.start());
    for (ShrinkStep.Span span : ShrinkStep.spans(problem.size())) {
      Consumer<TollProblemBuilder> drop =
          builder -> builder.terminals.subList(span.from(), span.to()).clear();
      edits.add(
          () ->
              Stream.concat(
                  outcomes(drop), outcomes(drop.andThen(builder -> keepShares(builder, loads)))));
    }
  }

  /** Lowers opening costs, so that those who are left pay at the start what they did before. */
  private static void keepShares(TollProblemBuilder builder, int[] loadsBefore) {
    int[] loads = builder.startLoads();
    for (int f = 0; f < loads.length; f++) {
      Rational kept =
          loads[f] > 0 ? Rational.of(loads[f], loadsBefore[f]) : Rational.of(1, loadsBefore[f] + 1);
      builder.openingCosts.set(f, builder.openingCosts.get(f).times(kept));
    }
  }

  /** A facility goes with the terminals that need it, or hands them to another facility. */
  private void dropFacilities() {
    int m = game.facilityCount();
    for (int facility = 0; facility < m; facility++) {
      int gone = facility;
      edits.add(() -> outcomes(builder -> dropFacility(builder, gone)));
      edits.add(
          () ->
              IntStream.range(0, m)
                  .filter(heir -> heir != gone)
                  .boxed()
                  .flatMap(heir -> outcomes(builder -> merge(builder, gone, heir))));
    }
  }

  private static void merge(TollProblemBuilder builder, int gone, int heir) {
    for (int t = 0; t < builder.terminals.size(); t++) {
      TollProblemBuilder.Terminal terminal = builder.terminals.get(t);
      int start = terminal.start();
      int target = terminal.target();
      if (start == gone || target == gone) {
        terminal.costs().put(heir, terminal.cost(gone));
        builder.route(t, start == gone ? heir : start, target == gone ? heir : target);
      }
    }
    dropFacility(builder, gone);
  }

  private static void dropFacility(TollProblemBuilder builder, int gone) {
    List<TollProblemBuilder.Terminal> before = List.copyOf(builder.terminals);
    UnaryOperator<Integer> shifted = facility -> facility > gone ? facility - 1 : facility;
    builder.openingCosts.remove(gone);
    builder.terminals.clear();
    for (TollProblemBuilder.Terminal terminal : before) {
      if (terminal.start() != gone && terminal.target() != gone) {
        Map<Integer, Rational> costs =
            builder.add(shifted.apply(terminal.start()), shifted.apply(terminal.target()));
        terminal.costs().remove(gone);
        terminal.costs().forEach((facility, cost) -> costs.put(shifted.apply(facility), cost));
      }
    }
  }

  private void dropConnections() {
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      int t = terminal;
      for (int f : game.connections(t)) {
        if (f != problem.start().facilityOf(t) && f != problem.target().facilityOf(t)) {
          edits.add(() -> outcomes(builder -> builder.terminals.get(t).costs().remove(f)));
        }
      }
    }
  }

  private void simplifyNumbers() {
    edits.add(() -> outcomes(builder -> builder.terminals.forEach(TollEdits::lowerToZero)));
    edits.add(
        () ->
            ShrinkStep.rescalings(numbers(problem))
                .flatMap(change -> outcomes(builder -> changeAll(builder, change))));
    for (int facility = 0; facility < game.facilityCount(); facility++) {
      int f = facility;
      edits.add(
          () ->
              ShrinkStep.plainer(game.openingCost(f))
                  .flatMap(cost -> outcomes(builder -> builder.openingCosts.set(f, cost))));
    }
    for (int terminal = 0; terminal < problem.size(); terminal++) {
      int t = terminal;
      for (int f : game.connections(t)) {
        edits.add(
            () ->
                ShrinkStep.plainer(game.connectionCost(t, f))
                    .flatMap(
                        cost ->
                            outcomes(builder -> builder.terminals.get(t).costs().put(f, cost))));
      }
    }
  }

  /** Only the differences between a terminal's connection costs decide what it does. */
  private static void lowerToZero(TollProblemBuilder.Terminal terminal) {
    Rational least = Collections.min(terminal.costs().values());
    terminal.costs().replaceAll((facility, cost) -> cost.minus(least));
  }

  private static void changeAll(TollProblemBuilder builder, UnaryOperator<Rational> change) {
    builder.openingCosts.replaceAll(change);
    for (TollProblemBuilder.Terminal terminal : builder.terminals) {
      terminal.costs().replaceAll((facility, cost) -> change.apply(cost));
    }
  }

  private Stream<TollProblem> outcomes(Consumer<TollProblemBuilder> change) {
    TollProblemBuilder builder = TollProblemBuilder.of(problem);
    change.accept(builder);
    if (builder.terminals.isEmpty()) {
      return Stream.empty();
    }
    TollProblem plain = builder.build(problem.name(), problem.goal());
    builder.secureStart(tie -> Rational.of(tie.ceil()));
    return Stream.of(plain, builder.build(problem.name(), problem.goal())).distinct();
  }
}
