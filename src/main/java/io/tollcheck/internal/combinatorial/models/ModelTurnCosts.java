package io.tollcheck.internal.combinatorial.models;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.CommonDenominator;
import io.tollcheck.internal.combinatorial.exhaustive.TurnCosts;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import io.tollcheck.problem.TollProblem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The cost of each player's turn, by the set of players before it, as an integer over one
 * denominator. With a subsidy at the rate w + p, for a whole w and 0 ≤ p < 1, a turn costs 1 − p
 * times its w largest requirements plus p times its w + 1 largest. Otherwise it costs them all.
 */
final class ModelTurnCosts implements TurnCosts {
  private static final int USABLE_BITS = 61;

  /** The other users of a facility: those always there, and the players that come or go. */
  private record Users(int fixed, int oncePlayed, int whileWaiting) {
    int varying(int played) {
      return Integer.bitCount((played & oncePlayed) | (~played & whileWaiting));
    }

    int levels() {
      return Integer.bitCount(oncePlayed | whileWaiting) + 1;
    }
  }

  /** A connection that can require a toll, with the amount at each pair of loads. */
  private record Rival(Users users, List<Rational> amounts) {}

  private final Users[] atTarget;
  private final Users[][] atRival;

  /** For each of the one or two sums, how many of the largest requirements it takes. */
  private final int[] taken;

  /** By sum, player, rival and pair of loads. */
  private final BigInteger[][][][] exact;

  private final long[][][][] leading;
  private final long[] scratch;
  private final int bits;
  private final long error;
  private int played;

  /** The players are at most 30 terminals; all others must be where the players see them anyway. */
  ModelTurnCosts(TollProblem problem, TollModel model, List<Integer> players) {
    ModelPricing pricing = new ModelPricing(problem, model);
    int k = players.size();
    atTarget = new Users[k];
    atRival = new Users[k][];
    List<List<Rival>> rivals = new ArrayList<>();
    for (int player = 0; player < k; player++) {
      rivals.add(rivals(problem, pricing, players, player));
      atRival[player] = rivals.get(player).stream().map(Rival::users).toArray(Users[]::new);
    }
    scratch = new long[rivals.stream().mapToInt(List::size).max().orElse(0)];
    Rational most = Rational.of(scratch.length);
    Rational rate = model.kind() == Kind.SUBSIDY ? model.rate().min(most) : most;
    int whole = rate.floor().intValueExact();
    BigInteger part = rate.numerator().mod(rate.denominator());
    BigInteger[] weights = {rate.denominator().subtract(part), part};
    taken = part.signum() == 0 ? new int[] {whole} : new int[] {whole, whole + 1};
    CommonDenominator common =
        CommonDenominator.of(
            rivals.stream().flatMap(List::stream).flatMap(r -> r.amounts().stream()));
    exact = new BigInteger[taken.length][k][][];
    int longest = 0;
    long terms = 0;
    for (int sum = 0; sum < taken.length; sum++) {
      BigInteger weight = weights[sum];
      for (int player = 0; player < k; player++) {
        exact[sum][player] = new BigInteger[atRival[player].length][];
        for (int r = 0; r < atRival[player].length; r++, terms++) {
          BigInteger[] cells =
              rivals.get(player).get(r).amounts().stream()
                  .map(amount -> common.scale(amount).multiply(weight))
                  .toArray(BigInteger[]::new);
          exact[sum][player][r] = cells;
          longest = Math.max(longest, Collections.max(Arrays.asList(cells)).bitLength());
        }
      }
    }
    bits = longest + BigInteger.valueOf(terms).bitLength();
    int dropped = Math.max(0, bits - USABLE_BITS);
    error = dropped == 0 ? 0 : terms;
    leading = new long[taken.length][k][][];
    for (int sum = 0; sum < taken.length; sum++) {
      for (int player = 0; player < k; player++) {
        leading[sum][player] =
            Stream.of(exact[sum][player])
                .map(
                    cells ->
                        Stream.of(cells)
                            .mapToLong(v -> v.shiftRight(dropped).longValueExact())
                            .toArray())
                .toArray(long[][]::new);
      }
    }
  }

  private List<Rival> rivals(
      TollProblem problem, ModelPricing pricing, List<Integer> players, int player) {
    int terminal = players.get(player);
    int target = problem.target().facilityOf(terminal);
    int[] facilities = problem.game().connections(terminal);
    int[] others = pricing.others(terminal);
    Users[] users = new Users[facilities.length];
    for (int i = 0; i < facilities.length; i++) {
      int before =
          present(pricing, players, false, facilities[i], facilities[i] == target) & ~(1 << player);
      int after =
          present(pricing, players, true, facilities[i], facilities[i] == target) & ~(1 << player);
      users[i] =
          new Users(
              others[i] - Integer.bitCount(before & ~after), after & ~before, before & ~after);
    }
    Users own = users[Arrays.binarySearch(facilities, target)];
    atTarget[player] = own;
    List<Rival> rivals = new ArrayList<>();
    for (int i = 0; i < facilities.length; i++) {
      int fullest = users[i].fixed() + users[i].levels() - 1;
      if (facilities[i] != target
          && pricing.requirement(terminal, facilities[i], own.fixed(), fullest).signum() > 0) {
        List<Rational> amounts = new ArrayList<>();
        for (int there = users[i].fixed(); there <= fullest; there++) {
          for (int level = 0; level < own.levels(); level++) {
            amounts.add(
                pricing
                    .requirement(terminal, facilities[i], own.fixed() + level, there)
                    .max(Rational.ZERO));
          }
        }
        rivals.add(new Rival(users[i], amounts));
      }
    }
    return rivals;
  }

  /** Returns the set of players that may be at a facility, or that surely are. */
  private static int present(
      ModelPricing pricing, List<Integer> players, boolean played, int facility, boolean surely) {
    int set = 0;
    for (int player = 0; player < players.size(); player++) {
      int[] places = pricing.places(players.get(player), played);
      if (ArrayUtils.contains(places, facility) && (!surely || places.length == 1)) {
        set |= 1 << player;
      }
    }
    return set;
  }

  @Override
  public int playerCount() {
    return atTarget.length;
  }

  @Override
  public int bits() {
    return bits;
  }

  @Override
  public long error() {
    return error;
  }

  @Override
  public void play(int player) {
    played |= 1 << player;
  }

  @Override
  public void undo(int player) {
    played &= ~(1 << player);
  }

  private int cell(int player, int rival, int set) {
    return atRival[player][rival].varying(set) * atTarget[player].levels()
        + atTarget[player].varying(set);
  }

  @Override
  public long leadingCost(int player) {
    int count = atRival[player].length;
    long cost = 0;
    for (int sum = 0; sum < taken.length; sum++) {
      for (int r = 0; r < count; r++) {
        scratch[r] = leading[sum][player][r][cell(player, r, played)];
      }
      if (taken[sum] < count) {
        Arrays.sort(scratch, 0, count);
      }
      for (int r = Math.max(0, count - taken[sum]); r < count; r++) {
        cost += scratch[r];
      }
    }
    return cost;
  }

  @Override
  public BigInteger exactCost(int player) {
    return exactCost(player, played);
  }

  BigInteger exactCost(int player, int set) {
    BigInteger[] amounts = new BigInteger[atRival[player].length];
    BigInteger cost = BigInteger.ZERO;
    for (int sum = 0; sum < taken.length; sum++) {
      for (int r = 0; r < amounts.length; r++) {
        amounts[r] = exact[sum][player][r][cell(player, r, set)];
      }
      Arrays.sort(amounts);
      for (int r = Math.max(0, amounts.length - taken[sum]); r < amounts.length; r++) {
        cost = cost.add(amounts[r]);
      }
    }
    return cost;
  }
}
