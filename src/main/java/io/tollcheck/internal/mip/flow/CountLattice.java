package io.tollcheck.internal.mip.flow;

import io.tollcheck.internal.mip.stage.FacilityLoad;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.internal.mip.stage.TurnGroups.Group;
import java.util.List;

/**
 * The product of one chain for each group that changes a load. A node says how many of each have
 * played, in mixed radix.
 */
final class CountLattice {
  final List<Group> groups;

  /** Meaningful only if {@link #nodes} fits an int. */
  private final int[] strides;

  CountLattice(TurnGroups turns) {
    groups = turns.groups().stream().filter(group -> !group.isOnlooker()).toList();
    strides = new int[groups.size()];
    for (int group = 0; group < strides.length; group++) {
      strides[group] = group == 0 ? 1 : strides[group - 1] * (groups.get(group - 1).size() + 1);
    }
  }

  /** Returns the number of nodes. The round starts at node 0 and ends at the last. */
  double nodes() {
    return groups.stream().mapToDouble(group -> group.size() + 1).reduce(1, (a, b) -> a * b);
  }

  /** Returns the number of pairs of a node and a player whose group can move there. */
  double playerSteps() {
    return nodes() * groups.stream().mapToDouble(g -> g.size() / (g.size() + 1.0) * g.size()).sum();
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
  int load(int node, FacilityLoad load) {
    int total = load.initial;
    for (int group = 0; group < strides.length; group++) {
      total += groups.get(group).change(load) * played(node, group);
    }
    return total;
  }
}
