package io.tollcheck.internal.mip.flow;

import static io.tollcheck.internal.mip.SampleProblems.LIMITS;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.SampleProblems;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.testing.NearTies;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReducedCostFixingTest {
  private static List<IntList> orders(int players) {
    if (players == 0) {
      return List.of(IntList.of());
    }
    List<IntList> orders = new ArrayList<>();
    for (IntList shorter : orders(players - 1)) {
      for (int place = 0; place < players; place++) {
        IntList order = new IntArrayList(shorter);
        order.add(place, players - 1);
        orders.add(order);
      }
    }
    return orders;
  }

  private static boolean survives(IntList order, TurnGroups turns, BitSet[] allowed) {
    CountLattice lattice = new CountLattice(turns);
    int node = 0;
    for (int player : order) {
      if (!turns.group(player).isOnlooker()) {
        if (!allowed[player].get(node)) {
          return false;
        }
        node = lattice.after(node, lattice.groups.indexOf(turns.group(player)));
      }
    }
    return true;
  }

  @Test
  void itKeepsEveryOrderThatIsNoDearerAndDropsMostOthers() {
    Random random = new Random(1);
    long dearer = 0;
    long dropped = 0;
    for (TollProblem plain : SampleProblems.underBothGoals(1, 80, 5)) {
      Stage stage =
          SampleProblems.whole(random.nextBoolean() ? plain : NearTies.nudged(plain, random, 15));
      List<IntList> orders = orders(stage.size());
      List<Rational> costs = orders.stream().map(stage::cost).toList();
      Rational least = Collections.min(costs);
      Rational known = random.nextInt(4) > 0 ? least : costs.get(0);
      if (known.signum() == 0) {
        continue;
      }
      ReducedCostFixing fixing = ReducedCostFixing.of(stage, known, LIMITS.start());
      assertThat(fixing.lowerBound()).isLessThanOrEqualTo(least);
      TurnGroups turns = new TurnGroups(stage);
      BitSet[] allowed = fixing.nodesByPlayer();
      for (int i = 0; i < orders.size(); i++) {
        boolean survives = survives(orders.get(i), turns, allowed);
        if (costs.get(i).compareTo(known) <= 0) {
          assertThat(survives).as("%s in %s", orders.get(i), plain).isTrue();
        } else {
          dearer++;
          dropped += survives ? 0 : 1;
        }
      }
    }
    assertThat(dropped).isGreaterThan(dearer / 2);
  }
}
