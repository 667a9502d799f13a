package io.tollcheck.internal.mip.precedence;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearExpr;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.mip.stage.FacilityLoad;
import io.tollcheck.internal.mip.stage.OtherUsersRange;
import io.tollcheck.internal.mip.stage.Stage;
import io.tollcheck.internal.mip.stage.TollTerm;
import io.tollcheck.internal.mip.stage.TurnGroups;
import io.tollcheck.internal.mip.stage.TurnGroups.Group;
import io.tollcheck.internal.mip.stage.VariableNames;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The open tolls of whoever takes one turn, in the objective of a {@link LoadPathProgram}.
 *
 * <p>A toll {@code max(0, burden - share)} is the length of the interval between the two. The
 * burden depends on the member and on the other users at its target, the share on those at the
 * rival. The values that either can take cut the line into pieces, and a piece is paid for if the
 * burden is above it and the share below. That takes a Boolean for each piece, not one for each
 * combination, and relaxes no worse.
 */
final class TurnTollObjective {
  /** A burden, with a sum that is 1 if the turn has it. */
  private record Burden(Rational amount, LinearExpr borne) {}

  private final Stage stage;
  private final LinearProgram.Builder builder;
  private final String name;
  private final int rank;
  private final IntList members;
  private final List<TollTerm> terms;
  private final Function<FacilityLoad, OtherUsersExpr> atFacility;
  private final Map<FacilityLoad, OtherUsersExpr> known = new HashMap<>();

  /** The other users at the target; one nominal value if no toll of the group depends on it. */
  private final OtherUsersExpr own;

  TurnTollObjective(
      Stage stage,
      TurnGroups turns,
      int turn,
      LinearProgram.Builder builder,
      Function<FacilityLoad, OtherUsersExpr> atFacility) {
    this.stage = stage;
    this.builder = builder;
    this.atFacility = atFacility;
    name = turns.name(turn, stage);
    rank = turns.rank(turn);
    members = turns.group(turn).members();
    terms = terms(stage, members);
    boolean varies = !terms.isEmpty() && terms.get(0).target().varies();
    own = varies ? otherUsers(terms.get(0).target()) : OtherUsersExpr.fixed(0);
  }

  private static List<TollTerm> terms(Stage stage, IntList members) {
    return members.intStream().mapToObj(stage::terms).flatMap(List::stream).toList();
  }

  /** Estimates, from above, the size for all turns of a group. */
  static ProgramSize size(Stage stage, TurnGroups turns, Group group) {
    List<TollTerm> terms = terms(stage, group.members());
    if (terms.isEmpty()) {
      return ProgramSize.NONE;
    }
    double k = group.size();
    double levels = 1 + spread(terms.get(0).target(), group);
    double rivalLevels =
        terms.stream()
            .map(open -> stage.range(group.first(), open.rival().load()))
            .distinct()
            .mapToDouble(range -> spread(range, group))
            .sum();
    double burdens =
        levels * terms.stream().filter(open -> spread(open.rival(), group) > 0).count();
    double pieces = k * levels == 1 ? 0 : burdens + rivalLevels;
    double flags = k == 1 ? 0 : k * (levels - 1);
    return new ProgramSize(
        k * (pieces + flags), k * (pieces + flags), k * (pieces * (k + 2) + 3 * flags));
  }

  /** Returns by how much the other users of one turn can vary. */
  private static int spread(OtherUsersRange range, Group group) {
    int own = group.change(range.load()) == 0 ? 0 : group.size() - 1;
    return range.varies() ? range.most() - range.least() - own : 0;
  }

  private OtherUsersExpr otherUsers(OtherUsersRange range) {
    return range.varies()
        ? known.computeIfAbsent(range.load(), atFacility)
        : OtherUsersExpr.fixed(range.least());
  }

  private Rational burden(TollTerm open, int atTarget) {
    return open.burden(open.target().varies() ? atTarget : open.target().least());
  }

  /** Returns the most other users at the target with which a toll can be due; too small if none. */
  private int lastDue(TollTerm open) {
    Rational lowest = open.rival().load().share(otherUsers(open.rival()).most());
    int otherUsers = own.least();
    while (otherUsers <= own.most() && burden(open, otherUsers).compareTo(lowest) > 0) {
      otherUsers++;
    }
    return otherUsers - 1;
  }

  /** Adds the tolls, given for each member a new sum that is 1 if it takes this turn. */
  void charge(IntFunction<LinearExpr> takes) {
    int[] lastDue = terms.stream().mapToInt(this::lastDue).toArray();
    int levels = 0;
    for (int last : lastDue) {
      levels = Math.max(levels, last + 1 - own.least());
    }
    Map<Integer, LinearExpr[]> finds = finds(takes, levels);
    Map<FacilityLoad, List<Burden>> contested = new LinkedHashMap<>();
    for (int i = 0; i < lastDue.length; i++) {
      TollTerm open = terms.get(i);
      FacilityLoad rival = open.rival().load();
      OtherUsersExpr there = otherUsers(open.rival());
      LinearExpr[] exactly = Objects.requireNonNull(finds.get(open.target().player()));
      builder.poll(1);
      for (int otherUsers = own.least(); otherUsers <= lastDue[i]; otherUsers++) {
        Burden burden = new Burden(burden(open, otherUsers), exactly[otherUsers - own.least()]);
        if (there.least() == there.most()) {
          builder.pay(burden.amount().minus(rival.share(there.least())), burden.borne());
        } else {
          contested.computeIfAbsent(rival, r -> new ArrayList<>()).add(burden);
        }
      }
    }
    contested.forEach(this::payPieces);
  }

  /** Returns sums that say that a member takes this turn and finds each of the lowest counts. */
  private Map<Integer, LinearExpr[]> finds(IntFunction<LinearExpr> takes, int levels) {
    Map<Integer, LinearExpr[]> finds = new HashMap<>();
    List<LinearExpr> anyone = new ArrayList<>();
    for (int member : members) {
      LinearExpr[] exactly = new LinearExpr[levels];
      LinearExpr fewer = new LinearExpr();
      for (int level = 0; level < levels; level++) {
        LinearExpr upTo = upTo(member, own.least() + level, takes);
        exactly[level] = new LinearExpr().plus(upTo).minus(fewer);
        if (members.size() > 1 && level > 0) {
          builder.atLeast("nested", exactly[level], 0);
        }
        if (level == anyone.size()) {
          anyone.add(new LinearExpr());
        }
        anyone.get(level).plus(upTo);
        fewer = upTo;
      }
      if (members.size() > 1 && levels > 0) {
        builder.atLeast("nested", takes.apply(member).minus(fewer), 0);
      }
      finds.put(member, exactly);
    }
    for (int level = 0; level < levels && own.least() + level < own.most(); level++) {
      builder.equal("someone_finds", anyone.get(level).minus(own.atMost(own.least() + level)), 0);
    }
    return finds;
  }

  private LinearExpr upTo(int member, int otherUsers, IntFunction<LinearExpr> takes) {
    if (members.size() == 1) {
      return own.atMost(otherUsers);
    }
    if (otherUsers == own.most()) {
      return takes.apply(member);
    }
    String label = stage.name(member) + "_takes_no" + (rank + 1) + "_finding_up_to_" + otherUsers;
    return LinearExpr.of(builder.binary(label));
  }

  /** Walks down from the highest burden to the lowest share at the rival. */
  private void payPieces(FacilityLoad rival, List<Burden> burdens) {
    OtherUsersExpr there = Objects.requireNonNull(known.get(rival));
    burdens.sort(Comparator.comparing(Burden::amount).reversed());
    int cases = members.size() * (own.most() - own.least() + 1);
    LinearExpr above = new LinearExpr();
    int passed = 0;
    int otherUsers = there.least();
    Rational top = burdens.get(0).amount();
    for (int piece = 1; ; piece++) {
      while (otherUsers <= there.most() && rival.share(otherUsers).compareTo(top) >= 0) {
        otherUsers++;
      }
      if (otherUsers > there.most()) {
        return;
      }
      while (passed < burdens.size() && burdens.get(passed).amount().compareTo(top) >= 0) {
        above.plus(burdens.get(passed++).borne());
      }
      Rational bottom = rival.share(otherUsers);
      bottom = passed < burdens.size() ? bottom.max(burdens.get(passed).amount()) : bottom;
      LinearExpr below = there.atLeast(otherUsers);
      if (passed == cases || below.isConstant()) {
        builder.pay(top.minus(bottom), passed == cases ? below : above);
      } else {
        int paid =
            builder.binary(name + "_pays_" + VariableNames.facility(rival.facility) + "_" + piece);
        builder.atMost("toll", below.plus(above).minus(paid), 1);
        builder.pay(top.minus(bottom), paid);
      }
      top = bottom;
    }
  }
}
