package io.tollcheck.internal.mip.precedence;

import io.tollcheck.internal.mip.ortools.CpSatParameters;
import io.tollcheck.internal.mip.program.Assignment;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.FacilityLoad;
import io.tollcheck.internal.mip.stage.OrderProgram;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.internal.mip.stage.TurnGroups.Group;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * An order as {@link PrecedenceVariables precedences} between {@link TurnGroups turns}, and an
 * assignment of each group's members to its turns. A {@link LoadPath} for each facility derives the
 * other users that each turn finds there, and a {@link TurnTollObjective} charges whoever takes it.
 * Its size is polynomial.
 *
 * <p>Ordering turns, not players, is what makes the relaxation tight: of two groups' first turns
 * one has to be second, however the members share them.
 */
public final class LoadPathProgram implements OrderProgram {
  private final Stage stage;
  private final TurnGroups turns;
  private final LinearProgram.Builder builder;
  private final PrecedenceVariables precedence;
  private final Map<FacilityLoad, LoadPath> paths = new HashMap<>();

  /** For each player, a variable for each turn of its group; none if there is only one. */
  private final int[][] takes;

  public LoadPathProgram(Stage stage, LinearProgram.Builder builder) {
    this.stage = stage;
    this.builder = builder;
    turns = new TurnGroups(stage);
    takes = new int[stage.size()][0];
    precedence = new PrecedenceVariables(stage, turns, builder);
    for (Group group : turns.groups()) {
      if (group.size() > 1) {
        assign(group.members());
      }
      for (int turn : group.members()) {
        new TurnTollObjective(
                stage, turns, turn, builder, facility -> path(facility).otherUsers(turn))
            .charge(member -> takes(member, turn));
      }
    }
    precedence.forbidCycles();
  }

  /** Estimates the size from above. */
  public static ProgramSize size(Stage stage) {
    TurnGroups turns = new TurnGroups(stage);
    ProgramSize size = PrecedenceVariables.size(stage, turns);
    for (FacilityLoad load : stage.watched()) {
      size = size.plus(LoadPath.size(turns, load));
    }
    for (Group group : turns.groups()) {
      double pairs = (double) group.size() * group.size();
      size = size.plus(new ProgramSize(pairs, 2.0 * group.size(), 2 * pairs));
      size = size.plus(TurnTollObjective.size(stage, turns, group));
    }
    return size;
  }

  private LoadPath path(FacilityLoad load) {
    return paths.computeIfAbsent(load, t -> new LoadPath(stage, turns, t, precedence, builder));
  }

  private void assign(IntList members) {
    for (int member : members) {
      takes[member] = new int[members.size()];
      for (int rank = 0; rank < members.size(); rank++) {
        takes[member][rank] = builder.binary(stage.name(member) + "_takes_no" + (rank + 1));
      }
      builder.equal("one_turn", LinearExpr.of(takes[member]), 1);
    }
    for (int turn : members) {
      LinearExpr takers = new LinearExpr();
      members.forEach(member -> takers.plus(takes(member, turn)));
      builder.equal("one_player", takers, 1);
    }
  }

  private LinearExpr takes(int member, int turn) {
    return takes[member].length == 0
        ? LinearExpr.constant(1)
        : LinearExpr.of(takes[member][turns.rank(turn)]);
  }

  @Override
  public IntList order(Assignment solution) {
    int[] takers = new int[stage.size()];
    for (int player = 0; player < takers.length; player++) {
      int rank = 0;
      while (takes[player].length > 0 && !solution.isSet(takes[player][rank])) {
        rank++;
      }
      takers[turns.group(player).members().getInt(rank)] = player;
    }
    return IntArrayList.toList(precedence.order(solution).intStream().map(turn -> takers[turn]));
  }

  @Override
  public void suggest(IntList order) {
    int[] taken = turns.takenIn(order);
    precedence.suggest(IntArrayList.toList(order.intStream().map(player -> taken[player])));
    for (int player : order) {
      if (takes[player].length > 0) {
        builder.hint(takes[player][turns.rank(taken[player])], 1);
      }
    }
  }

  @Override
  public CpSatParameters tuning() {
    return CpSatParameters.CUTS;
  }
}
