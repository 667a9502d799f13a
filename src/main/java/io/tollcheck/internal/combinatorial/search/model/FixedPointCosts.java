package io.tollcheck.internal.combinatorial.search.model;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.model.Player.Rival;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A tightened {@link Subproblem} in fixed-point numbers, laid out for the inner loops. Immutable.
 *
 * <p>Each share and gap is multiplied by one scale and rounded down. If the common denominator fits
 * it divides the scale, and nothing is lost. Otherwise a rival's margin, which adds two such
 * numbers and subtracts a third, is off by less than {@link #MARGIN_ERROR}. Sums of {@code long}s
 * add no further error, so {@link #error} bounds that of any order, whatever the size of the costs.
 */
public final class FixedPointCosts {
  public static final int MARGIN_ERROR = 2;

  /** With k totals of less than 2^56 / k, a path and its multipliers cannot overflow. */
  private static final int USABLE_BITS = 56;

  /** A walk of a diagram has at most so many turns for each player, loops aside. */
  private static final int TURNS_PER_PLAYER = 4;

  public final int size;
  public final int[] leaves;
  public final int[] enters;
  public final int[] seats;

  /** By player, with the largest gap first. */
  public final int[][] rivalSeats;

  public final long[][] gaps;

  /** By facility and <em>level</em>, which is the number of users above the lowest load. */
  public final long[][] shares;

  public final int[] startLevels;

  /** The players that change the loads in the same way, and the index of each player's group. */
  public final int[][] groups;

  public final int[] groupOf;

  /** No order costs more, and no multiplier may be larger. */
  public final long ceiling;

  /**
   * The most by which the cost of an order, or of a walk, can differ from its exact cost times the
   * scale.
   */
  public final long error;

  /** If there is no error: the least difference between the costs of two orders. */
  final long unit;

  public final Rational[][] exactShares;
  public final Rational[][] exactGaps;

  /** By player and rival: whether the gap lost nothing to the rounding. */
  public final boolean[][] wholeGaps;

  public final Rational scale;

  public FixedPointCosts(Subproblem part) {
    List<Player> players = part.players();
    size = players.size();
    leaves = players.stream().mapToInt(Player::leaves).toArray();
    enters = players.stream().mapToInt(Player::enters).toArray();
    seats = players.stream().mapToInt(Player::seat).toArray();
    startLevels = count(leaves, part.facilities().size());
    exactShares = exactShares(part, startLevels, count(enters, startLevels.length));
    groups = groups(players);
    groupOf = new int[size];
    for (int g = 0; g < groups.length; g++) {
      for (int player : groups[g]) {
        groupOf[player] = g;
      }
    }

    int bits = USABLE_BITS - BigInteger.valueOf(size).bitLength();
    ceiling = 1L << bits;
    Rational spread = spread(players);
    Rational room = Rational.of(ceiling).dividedBy(spread);
    BigInteger denominator = commonDenominator(players, room);
    int spare = bits - bitsAbove(spread.times(Rational.of(denominator)));
    boolean exact = spare >= 0;
    BigInteger factor = exact ? denominator : gapDenominator(players, room);
    scale =
        Rational.of(factor).times(powerOfTwo(bits - bitsAbove(spread.times(Rational.of(factor)))));
    unit = exact ? 1L << spare : 0;
    int mostRivals = players.stream().mapToInt(p -> p.rivals().size()).max().orElse(0);
    error = exact ? 0 : (long) MARGIN_ERROR * TURNS_PER_PLAYER * size * mostRivals;

    // Shares count from their facility's least, and the gaps make up for it. All numbers are then
    // within the spread, and no rival with own share + gap <= 0 needs a look.
    BigInteger[] least = new BigInteger[exactShares.length];
    shares = new long[exactShares.length][];
    for (int f = 0; f < shares.length; f++) {
      BigInteger offset = scaled(exactShares[f][exactShares[f].length - 1]);
      least[f] = offset;
      shares[f] =
          Arrays.stream(exactShares[f])
              .mapToLong(share -> scaled(share).subtract(offset).longValueExact())
              .toArray();
    }
    rivalSeats = new int[size][];
    gaps = new long[size][];
    exactGaps = new Rational[size][];
    wholeGaps = new boolean[size][];
    for (int p = 0; p < size; p++) {
      record Scaled(Rival rival, long gap) {}
      List<Scaled> rivals = new ArrayList<>();
      for (Rival rival : players.get(p).rivals()) {
        BigInteger shift =
            least[Player.facility(seats[p])].subtract(least[Player.facility(rival.seat())]);
        rivals.add(new Scaled(rival, scaled(rival.gap()).add(shift).longValueExact()));
      }
      rivals.sort(
          Comparator.comparingLong(Scaled::gap).thenComparing(r -> r.rival().gap()).reversed());
      rivalSeats[p] = rivals.stream().mapToInt(r -> r.rival().seat()).toArray();
      gaps[p] = rivals.stream().mapToLong(Scaled::gap).toArray();
      exactGaps[p] = rivals.stream().map(r -> r.rival().gap()).toArray(Rational[]::new);
      wholeGaps[p] = new boolean[rivals.size()];
      for (int r = 0; r < rivals.size(); r++) {
        wholeGaps[p][r] =
            scale
                    .numerator()
                    .mod(exactGaps[p][r].denominator().multiply(scale.denominator()))
                    .signum()
                == 0;
      }
    }
  }

  /** Returns the number of {@code long}s in a set of players. */
  public int words() {
    return (size + Long.SIZE - 1) / Long.SIZE;
  }

  /** Returns what a turn costs, given the share of the player's own seat and those of all seats. */
  public long cost(int player, long own, long[] seatShares) {
    int[] rivals = rivalSeats[player];
    long[] row = gaps[player];
    long cost = 0;
    for (int r = 0; r < row.length && own + row[r] > 0; r++) {
      long margin = own + row[r] - seatShares[rivals[r]];
      cost += margin & ~(margin >> 63); // max(0, margin) without a branch
    }
    return cost;
  }

  /** Converts a fixed-point number to the instance's own units. */
  public Rational unscaled(long cost) {
    return Rational.of(cost).dividedBy(scale);
  }

  /** Returns the least multiple of {@code multiple} and the denominator of {@code value}. */
  static BigInteger withDenominator(BigInteger multiple, Rational value) {
    BigInteger denominator = value.denominator();
    return multiple.multiply(denominator.divide(multiple.mod(denominator).gcd(denominator)));
  }

  private BigInteger scaled(Rational value) {
    BigInteger top = value.numerator().multiply(scale.numerator());
    BigInteger bottom = value.denominator().multiply(scale.denominator());
    return top.subtract(top.mod(bottom)).divide(bottom);
  }

  /** Returns a bound on all tolls together: each is 0 somewhere, and varies with two shares. */
  private Rational spread(List<Player> players) {
    long[] uses = new long[exactShares.length];
    for (Player player : players) {
      uses[Player.facility(player.seat())] += player.rivals().size();
      player.rivals().forEach(rival -> uses[Player.facility(rival.seat())]++);
    }
    return Rational.sum(
        IntStream.range(0, uses.length)
            .mapToObj(
                f -> {
                  Rational[] row = exactShares[f];
                  return row[0].minus(row[row.length - 1]).times(uses[f]);
                })
            .toList());
  }

  /** Returns the common denominator of all shares and gaps, or else a number above the limit. */
  private BigInteger commonDenominator(List<Player> players, Rational limit) {
    BigInteger most = limit.floor();
    List<Rational> values = new ArrayList<>();
    Arrays.stream(exactShares).forEach(row -> values.addAll(Arrays.asList(row)));
    players.forEach(player -> player.rivals().forEach(rival -> values.add(rival.gap())));
    BigInteger denominator = BigInteger.ONE;
    for (int i = 0; i < values.size() && denominator.compareTo(most) <= 0; i++) {
      denominator = withDenominator(denominator, values.get(i));
    }
    return denominator;
  }

  /** Returns a multiple of as many gaps' denominators as fit. Whole gaps make ties visible. */
  private static BigInteger gapDenominator(List<Player> players, Rational room) {
    BigInteger most = room.dividedBy(4).floor();
    BigInteger common = BigInteger.ONE;
    for (Rational gap :
        players.stream()
            .flatMap(player -> player.rivals().stream())
            .map(Rival::gap)
            .sorted(Comparator.comparing(Rational::denominator))
            .toList()) {
      BigInteger larger = withDenominator(common, gap);
      common = larger.compareTo(most) <= 0 ? larger : common;
    }
    return common;
  }

  /** Returns an exponent b with value < 2^b, at most 2 above the least. */
  private static int bitsAbove(Rational value) {
    return value.numerator().bitLength() - value.denominator().bitLength() + 1;
  }

  private static Rational powerOfTwo(int exponent) {
    BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
    return exponent >= 0 ? Rational.of(power) : Rational.of(BigInteger.ONE, power);
  }

  private static Rational[][] exactShares(Subproblem part, int[] leaving, int[] entering) {
    Rational[][] shares = new Rational[leaving.length][];
    for (int f = 0; f < shares.length; f++) {
      Subproblem.Facility facility = part.facilities().get(f);
      int lowest = facility.load() - leaving[f];
      shares[f] = new Rational[leaving[f] + entering[f] + 2];
      Arrays.setAll(shares[f], level -> facility.share(lowest + level));
    }
    return shares;
  }

  /** Counts how often each facility occurs, {@link Player#NOWHERE} like any other. */
  private static int[] count(int[] facilities, int facilityCount) {
    int[] counts = new int[facilityCount];
    for (int facility : facilities) {
      counts[facility]++;
    }
    return counts;
  }

  private static int[][] groups(List<Player> players) {
    Map<List<Integer>, List<Integer>> groups = new LinkedHashMap<>();
    for (int p = 0; p < players.size(); p++) {
      List<Integer> move = List.of(players.get(p).leaves(), players.get(p).enters());
      groups.computeIfAbsent(move, key -> new ArrayList<>()).add(p);
    }
    return groups.values().stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }
}
