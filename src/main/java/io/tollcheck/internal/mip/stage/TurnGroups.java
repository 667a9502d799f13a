package io.tollcheck.internal.mip.stage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The turns of a stage, apart from who takes them. Players whose moves change the watched loads in
 * the same way form a <em>group</em>, and the loads do not depend on which member takes the group's
 * first turn, which its second, and so on. A turn borrows the number of the member of that rank.
 * The manual calls such a group a <em>route</em>, since it can join several of its groups.
 *
 * <p>A player that changes no watched load is an <em>onlooker</em>, and a group of its own.
 */
public final class TurnGroups {
  private static final int UNWATCHED = -1;

  /** The members, and the watched facilities that they leave and join. */
  public record Group(IntList members, int from, int to) {
    public int size() {
      return members.size();
    }

    public int first() {
      return members.getInt(0);
    }

    public boolean isOnlooker() {
      return from == to;
    }

    /** Returns what one of its turns adds to the load of a facility. */
    public int change(FacilityLoad load) {
      return (to == load.facility ? 1 : 0) - (from == load.facility ? 1 : 0);
    }
  }

  private final List<Group> groups = new ArrayList<>();
  private final Group[] groupOf;
  private final int[] ranks;

  public TurnGroups(Stage stage) {
    groupOf = new Group[stage.size()];
    ranks = new int[stage.size()];
    Map<IntList, Group> byRoute = new LinkedHashMap<>();
    for (int player = 0; player < stage.size(); player++) {
      Group own =
          new Group(
              new IntArrayList(), watched(stage.start(player)), watched(stage.target(player)));
      Group group =
          own.isOnlooker() ? own : byRoute.computeIfAbsent(IntList.of(own.from, own.to), r -> own);
      if (group.size() == 0) {
        groups.add(group);
      }
      groupOf[player] = group;
      ranks[player] = group.size();
      group.members().add(player);
    }
  }

  private static int watched(FacilityLoad load) {
    return load.isWatched() ? load.facility : UNWATCHED;
  }

  public List<Group> groups() {
    return groups;
  }

  public IntList onlookers() {
    return IntArrayList.toList(groups.stream().filter(Group::isOnlooker).mapToInt(Group::first));
  }

  public Group group(int turn) {
    return groupOf[turn];
  }

  /** Returns how many turns of the same group come earlier. */
  public int rank(int turn) {
    return ranks[turn];
  }

  public boolean sameGroup(int turn, int other) {
    return groupOf[turn].first() == groupOf[other].first();
  }

  public String name(int turn, Stage stage) {
    Group group = groupOf[turn];
    return group.size() == 1
        ? stage.name(turn)
        : "like_" + stage.name(group.first()) + "_no" + (ranks[turn] + 1);
  }

  /** Returns the groups that change the load of a watched facility. */
  public List<Group> at(FacilityLoad load) {
    return IntStream.concat(load.arriving.intStream(), load.leaving.intStream())
        .filter(turn -> ranks[turn] == 0)
        .sorted()
        .mapToObj(this::group)
        .toList();
  }

  /** Returns the turn that each player takes, if they play in this order. */
  public int[] takenIn(IntList order) {
    int[] taken = new int[ranks.length];
    int[] played = new int[ranks.length];
    for (int player : order) {
      Group group = groupOf[player];
      taken[player] = group.members().getInt(played[group.first()]++);
    }
    return taken;
  }
}
