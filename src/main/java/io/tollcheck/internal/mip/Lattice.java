package io.tollcheck.internal.mip;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The states of a stage. Players whose moves change the watched loads in the same way form a
 * <em>group</em>, and a node says how many of each group have played, in mixed radix. A player that
 * changes no watched load is an <em>onlooker</em>.
 */
final class Lattice {
  private static final int UNWATCHED = -1;

  private record Route(int from, int to) {}

  private final List<Route> routes;
  final List<IntList> groups;
  final IntList onlookers = new IntArrayList();

  /** Meaningful only if {@link #nodes} fits an int. */
  private final int[] strides;

  Lattice(Stage stage) {
    Map<Route, IntList> byRoute = new LinkedHashMap<>();
    for (int player = 0; player < stage.size(); player++) {
      Route route = new Route(watched(stage.start(player)), watched(stage.target(player)));
      if (route.from() == route.to()) {
        onlookers.add(player);
      } else {
        byRoute.computeIfAbsent(route, r -> new IntArrayList()).add(player);
      }
    }
    routes = new ArrayList<>(byRoute.keySet());
    groups = new ArrayList<>(byRoute.values());
    strides = new int[groups.size()];
    for (int group = 0; group < strides.length; group++) {
      strides[group] = group == 0 ? 1 : strides[group - 1] * (groups.get(group - 1).size() + 1);
    }
  }

  private static int watched(Traffic traffic) {
    return traffic.isWatched() ? traffic.facility : UNWATCHED;
  }

  /** Returns the number of nodes. The round starts at node 0 and ends at the last. */
  double nodes() {
    return groups.stream().mapToDouble(group -> group.size() + 1).reduce(1, (a, b) -> a * b);
  }

  int played(int node, int group) {
    return node / strides[group] % (groups.get(group).size() + 1);
  }

  boolean canPlay(int node, int group) {
    return played(node, group) < groups.get(group).size();
  }

  int after(int node, int group) {
    return node + strides[group];
  }

  int before(int node, int group) {
    return node - strides[group];
  }

  /** Returns the load of a watched facility at a node, and the first load of any other. */
  int load(int node, Traffic traffic) {
    int load = traffic.load;
    for (int group = 0; group < strides.length; group++) {
      Route route = routes.get(group);
      if (route.to() == traffic.facility) {
        load += played(node, group);
      } else if (route.from() == traffic.facility) {
        load -= played(node, group);
      }
    }
    return load;
  }
}
