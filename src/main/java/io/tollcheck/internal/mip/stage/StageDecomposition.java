package io.tollcheck.internal.mip.stage;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.stage.Stage.Entrant;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Decomposition by strong components. It cuts the round into {@link Stage stages} that some optimal
 * order plays one after another, so that each is a smaller program of its own.
 *
 * <p>A move <em>helps</em> a player if it joins its target or leaves a facility that tempts it, and
 * <em>hurts</em> it if it does the opposite; it may do both. Only the monotonicity of tolls is
 * used:
 *
 * <ol>
 *   <li>A player that hurts nobody, and pays its least when first, can be moved to the front of any
 *       order at no loss. Likewise to the back, if it helps nobody and pays its least when last.
 *   <li>Draw an arc from u to t if u helps t or t hurts u, and sort any order stably by the strong
 *       components. A player is then overtaken only by moves that do not hurt it, and overtakes
 *       only moves that do not help it, so no toll rises.
 * </ol>
 *
 * <p>A smaller stage allows fewer loads, so more tolls settle and the rules apply again.
 *
 * @param stages the stages in playing order
 * @param settled the tolls beyond the floors that are open in none of them
 */
public record StageDecomposition(List<Stage> stages, Rational settled) {
  /** Cutting may go over the whole round this often, which keeps it linear. */
  private static final int PASSES = 10;

  private static final int FREE_WORK = 200_000;

  /** Cuts until no rule applies, the work allowed is done, or the signal says stop. */
  public static StageDecomposition of(TollRule rule, BooleanSupplier stop) {
    int[] loads = rule.problem().game().loads(rule.problem().start());
    List<Stage> stages = new ArrayList<>();
    List<Rational> settled = new ArrayList<>();
    Deque<List<Entrant>> waiting = new ArrayDeque<>();
    Stage stage = Stage.whole(rule);
    long allowance = FREE_WORK + PASSES * stage.work();
    while (true) {
      settled.add(stage.settled());
      allowance -= stage.work();
      List<IntList> parts =
          stage.size() < 2 || allowance < 0 || stop.getAsBoolean() ? List.of() : cut(stage);
      if (parts.size() > 1) {
        for (int i = parts.size() - 1; i >= 0; i--) {
          waiting.push(parts.get(i).intStream().sorted().mapToObj(stage::entrant).toList());
        }
      } else {
        stages.add(stage);
        for (int player = 0; player < stage.size(); player++) {
          loads[stage.start(player).facility]--;
          loads[stage.target(player).facility]++;
        }
      }
      if (waiting.isEmpty()) {
        return new StageDecomposition(stages, Rational.sum(settled));
      }
      stage = new Stage(rule, waiting.pop(), loads);
    }
  }

  private static List<IntList> cut(Stage stage) {
    List<IntList> parts = peelEnds(stage);
    return parts.size() > 1 ? parts : components(stage);
  }

  private static List<IntList> peelEnds(Stage stage) {
    List<IntList> parts = new ArrayList<>();
    IntList middle = new IntArrayList();
    List<IntList> back = new ArrayList<>();
    for (int player = 0; player < stage.size(); player++) {
      FacilityLoad from = stage.start(player);
      FacilityLoad to = stage.target(player);
      boolean moves = stage.moves(player);
      boolean hurts = moves && (hasOther(from.wanting, player) || hasOther(to.tempted, player));
      boolean helps = moves && (hasOther(to.wanting, player) || hasOther(from.tempted, player));
      if (!hurts
          && stage.cost(player, OtherUsersRange::whenFirst).equals(stage.leastCost(player))) {
        parts.add(IntList.of(player));
      } else if (!helps
          && stage.cost(player, OtherUsersRange::whenLast).equals(stage.leastCost(player))) {
        back.add(IntList.of(player));
      } else {
        middle.add(player);
      }
    }
    if (!middle.isEmpty()) {
      parts.add(middle);
    }
    parts.addAll(back);
    return parts;
  }

  private static boolean hasOther(IntSet players, int player) {
    return players.size() > (players.contains(player) ? 1 : 0);
  }

  private static List<IntList> components(Stage stage) {
    AdjacencyGraph graph = new AdjacencyGraph(stage.size());
    for (FacilityLoad load : stage.watched()) {
      ahead(graph, load.arriving, load.wanting);
      ahead(graph, load.leaving, load.tempted);
      ahead(graph, load.wanting, load.leaving);
      ahead(graph, load.tempted, load.arriving);
    }
    List<IntList> parts = graph.components();
    parts.forEach(part -> part.removeIf(vertex -> vertex >= stage.size()));
    return parts.stream().filter(part -> !part.isEmpty()).toList();
  }

  /** Joins all of one set to all of another through a hub, which keeps the graph linear. */
  private static void ahead(AdjacencyGraph graph, IntCollection earlier, IntCollection later) {
    int hub = graph.addVertex();
    earlier.forEach(player -> graph.addArc(player, hub));
    later.forEach(player -> graph.addArc(hub, player));
  }
}
