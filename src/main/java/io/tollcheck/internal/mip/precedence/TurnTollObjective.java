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
 * burden depends on the member and on its company at the target, the share on the company at the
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
  private final List<TollTerm> temptations;
  private final Function<FacilityLoad, OtherUsersExpr> companies;
  private final Map<FacilityLoad, OtherUsersExpr> known = new HashMap<>();

  /** The company at the target; one nominal value if no toll of the group depends on it. */
  private final OtherUsersExpr own;

  TurnTollObjective(
      Stage stage,
      TurnGroups turns,
      int turn,
      LinearProgram.Builder builder,
      Function<FacilityLoad, OtherUsersExpr> companies) {
    this.stage = stage;
    this.builder = builder;
    this.companies = companies;
    name = turns.name(turn, stage);
    rank = turns.rank(turn);
    members = turns.group(turn).members();
    temptations = temptations(stage, members);
    boolean varies = !temptations.isEmpty() && temptations.get(0).target().varies();
    own = varies ? company(temptations.get(0).target()) : OtherUsersExpr.fixed(0);
  }

  private static List<TollTerm> temptations(Stage stage, IntList members) {
    return members.intStream().mapToObj(stage::temptations).flatMap(List::stream).toList();
  }

  /** Estimates, from above, the size of the bills of all turns of a group. */
  static ProgramSize size(Stage stage, TurnGroups turns, Group group) {
    List<TollTerm> temptations = temptations(stage, group.members());
    if (temptations.isEmpty()) {
      return ProgramSize.NONE;
    }
    double k = group.size();
    double levels = 1 + spread(temptations.get(0).target(), group);
    double rivalLevels =
        temptations.stream()
            .map(open -> stage.view(group.first(), open.rival().traffic()))
            .distinct()
            .mapToDouble(view -> spread(view, group))
            .sum();
    double burdens =
        levels * temptations.stream().filter(open -> spread(open.rival(), group) > 0).count();
    double pieces = k * levels == 1 ? 0 : burdens + rivalLevels;
    double flags = k == 1 ? 0 : k * (levels - 1);
    return new ProgramSize(
        k * (pieces + flags), k * (pieces + flags), k * (pieces * (k + 2) + 3 * flags));
  }

  /** Returns by how much the company of one turn can vary. */
  private static int spread(OtherUsersRange view, Group group) {
    int own = group.change(view.traffic()) == 0 ? 0 : group.size() - 1;
    return view.varies() ? view.most() - view.least() - own : 0;
  }

  private OtherUsersExpr company(OtherUsersRange view) {
    return view.varies()
        ? known.computeIfAbsent(view.traffic(), companies)
        : OtherUsersExpr.fixed(view.least());
  }

  private Rational burden(TollTerm open, int atTarget) {
    return open.burden(open.target().varies() ? atTarget : open.target().least());
  }

  /** Returns the largest company at the target at which a toll can be due; too small if none. */
  private int lastDue(TollTerm open) {
    Rational lowest = open.rival().traffic().share(company(open.rival()).most());
    int company = own.least();
    while (company <= own.most() && burden(open, company).compareTo(lowest) > 0) {
      company++;
    }
    return company - 1;
  }

  /** Adds the tolls, given for each member a new sum that is 1 if it takes this turn. */
  void charge(IntFunction<LinearExpr> takes) {
    int[] lastDue = temptations.stream().mapToInt(this::lastDue).toArray();
    int levels = 0;
    for (int last : lastDue) {
      levels = Math.max(levels, last + 1 - own.least());
    }
    Map<Integer, LinearExpr[]> finds = finds(takes, levels);
    Map<FacilityLoad, List<Burden>> contested = new LinkedHashMap<>();
    for (int i = 0; i < lastDue.length; i++) {
      TollTerm open = temptations.get(i);
      FacilityLoad rival = open.rival().traffic();
      OtherUsersExpr there = company(open.rival());
      LinearExpr[] exactly = Objects.requireNonNull(finds.get(open.target().player()));
      builder.poll(1);
      for (int company = own.least(); company <= lastDue[i]; company++) {
        Burden burden = new Burden(burden(open, company), exactly[company - own.least()]);
        if (there.least() == there.most()) {
          builder.pay(burden.amount().minus(rival.share(there.least())), burden.borne());
        } else {
          contested.computeIfAbsent(rival, r -> new ArrayList<>()).add(burden);
        }
      }
    }
    contested.forEach(this::payPieces);
  }

  /** Returns sums that say that a member takes this turn and finds each of the lowest companies. */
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

  private LinearExpr upTo(int member, int company, IntFunction<LinearExpr> takes) {
    if (members.size() == 1) {
      return own.atMost(company);
    }
    if (company == own.most()) {
      return takes.apply(member);
    }
    String label = stage.name(member) + "_takes_no" + (rank + 1) + "_finding_up_to_" + company;
    return LinearExpr.of(builder.binary(label));
  }

  /** Walks down from the highest burden to the lowest share at the rival. */
  private void payPieces(FacilityLoad rival, List<Burden> burdens) {
    OtherUsersExpr there = Objects.requireNonNull(known.get(rival));
    burdens.sort(Comparator.comparing(Burden::amount).reversed());
    int cases = members.size() * (own.most() - own.least() + 1);
    LinearExpr above = new LinearExpr();
    int passed = 0;
    int company = there.least();
    Rational top = burdens.get(0).amount();
    for (int piece = 1; ; piece++) {
      while (company <= there.most() && rival.share(company).compareTo(top) >= 0) {
        company++;
      }
      if (company > there.most()) {
        return;
      }
      while (passed < burdens.size() && burdens.get(passed).amount().compareTo(top) >= 0) {
        above.plus(burdens.get(passed++).borne());
      }
      Rational bottom = rival.share(company);
      bottom = passed < burdens.size() ? bottom.max(burdens.get(passed).amount()) : bottom;
      LinearExpr below = there.atLeast(company);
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
