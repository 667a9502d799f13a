package io.tollcheck.internal.experiment.generate;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The families of generated instances. An instance depends only on its family, sizes, seed and
 * index. Its start is an equilibrium, and its goal is {@code stable}.
 */
public enum Family {
  /** Small numbers: ties, free facilities, fractions, stayers and missing connections all occur. */
  MIXED("mixed", 1, 1),
  /** Points in a square, where everyone is sent elsewhere. */
  SCRAMBLE("scramble", 1, 2),
  /** Two facilities that everyone can use: the case of Theorem 2. */
  TWO_FACILITY("two-facility", 1, 2),
  /** All start at the first facility, and each can use only that and its target. */
  STAR("star", 1, 2),
  /** The paper's Figure 1, for an even number of terminals. */
  FIGURE_1("figure-1", 4, 2),
  /** The game whose price of stability is H_n / (1 + ε). */
  HARMONIC("harmonic", 2, 3),
  /** Non-crossing matching: terminals count nodes, and facilities count clusters. */
  PMC("pmc", 1, 1);

  public static final int DEFAULT_TERMINALS = 8;
  public static final int DEFAULT_FACILITIES = 4;

  /** The ε of {@link #HARMONIC}. */
  public static final Rational HARMONIC_EPSILON = Rational.of(1, 100);

  private static final int BYTES_PER_COST = 300;

  private final String word;
  private final int leastTerminals;
  private final int leastFacilities;

  Family(String word, int leastTerminals, int leastFacilities) {
    this.word = word;
    this.leastTerminals = leastTerminals;
    this.leastFacilities = leastFacilities;
  }

  /** Returns the family that flags call so, or throws an {@link InputException}. */
  public static Family named(String word) {
    for (Family family : values()) {
      if (family.word.equals(word)) {
        return family;
      }
    }
    List<String> words = Arrays.stream(values()).map(Family::toString).toList();
    throw new InputException(
        "there is no family \"%s\". Choose one of: %s.".formatted(word, String.join(", ", words)));
  }

  /** Tells whether the seed matters. The other families have one instance of each size. */
  public boolean isRandom() {
    return this != FIGURE_1 && this != HARMONIC;
  }

  /** Returns how many facilities an instance gets: some families leave no choice. */
  public int facilities(int terminals, int wanted) {
    return switch (this) {
      case MIXED, SCRAMBLE, STAR -> wanted;
      case TWO_FACILITY, FIGURE_1 -> 2;
      case HARMONIC -> terminals + 1;
      case PMC -> Math.min(terminals, wanted);
    };
  }

  /**
   * Returns the instance with exactly this many terminals, and with {@link #facilities} facilities.
   *
   * @throws InputException if the family has no instance of that size, or it cannot fit in memory
   */
  public Problem generate(int terminals, int facilities, long seed, long index) {
    requireSizes(terminals, facilities);
    if (this == FIGURE_1 && terminals % 2 != 0) {
      throw new InputException(
          "the family figure-1 needs an even number of terminals, not " + terminals + ".");
    }
    int n = terminals;
    int m = facilities(n, facilities);
    PortableRandom random = new PortableRandom(word.hashCode(), n, m, seed, index);
    String name = word + (isRandom() ? "-" + n + "x" + m + "-s" + seed + "-i" + index : "-n" + n);
    return switch (this) {
      case MIXED -> Generators.mixed(n, m, random).build(name, Goal.STABLE);
      case SCRAMBLE -> Generators.scramble(n, m, random).build(name, Goal.STABLE);
      case TWO_FACILITY -> Generators.twoFacility(n, random).build(name, Goal.STABLE);
      case STAR -> Generators.star(n, m, random).build(name, Goal.STABLE);
      case FIGURE_1 -> Generators.figure1(n).build(name, Goal.STABLE);
      case HARMONIC -> Generators.harmonic(n).build(name, Goal.STABLE);
      case PMC -> Generators.matching(name, n, m, random);
    };
  }

  /**
   * Returns what {@link #generate} does for sizes drawn up to these. Each size is the larger of two
   * even draws, because the smallest instances are few and soon repeat.
   */
  public Problem draw(int maxTerminals, int maxFacilities, long seed, long index) {
    requireSizes(maxTerminals, maxFacilities);
    PortableRandom random = new PortableRandom(word.hashCode(), seed, index);
    int terminals = size(leastTerminals, maxTerminals, random);
    int facilities = size(Math.min(leastFacilities, maxFacilities), maxFacilities, random);
    return generate(this == FIGURE_1 ? terminals / 2 * 2 : terminals, facilities, seed, index);
  }

  private static int size(int least, int most, PortableRandom random) {
    return Math.max(random.between(least, most), random.between(least, most));
  }

  /** Throws an {@link InputException} if these sizes are too small, or too large for memory. */
  public void requireSizes(int terminals, int facilities) {
    requireAtLeast(leastTerminals, terminals, "terminals");
    requireAtLeast(
        this == SCRAMBLE || this == STAR ? leastFacilities : 1, facilities, "facilities");
    long perTerminal =
        switch (this) {
          case MIXED, SCRAMBLE -> facilities + 1L;
          case TWO_FACILITY, STAR, FIGURE_1, HARMONIC -> 3;
          case PMC -> terminals;
        };
    long costs = perTerminal * terminals + facilities(terminals, facilities);
    if (costs > Runtime.getRuntime().maxMemory() / BYTES_PER_COST) {
      throw new InputException(
          ("an instance of the family %s with %d terminals does not fit in memory. Ask for fewer"
                  + " terminals or facilities, or give Java more memory with -Xmx.")
              .formatted(word, terminals));
    }
  }

  private void requireAtLeast(int least, int given, String what) {
    if (given < least) {
      throw new InputException(
          "the family %s needs --%s of at least %d, not %d.".formatted(word, what, least, given));
    }
  }

  /**
   * Tells whether an instance has this family's shape, which an algorithm for the family may rely
   * on. The size of the numbers, and the geometry of {@code scramble}, are no part of it.
   */
  public boolean contains(Problem problem) {
    if (!(problem instanceof TollProblem tolls)) {
      return this == PMC && problem instanceof MatchingProblem;
    }
    boolean shaped =
        switch (this) {
          case MIXED -> true;
          case SCRAMBLE -> isComplete(tolls) && terminals(tolls).allMatch(tolls::moves);
          case TWO_FACILITY -> isComplete(tolls) && tolls.game().facilityCount() == 2;
          case STAR -> isStar(tolls);
          case FIGURE_1 -> tolls.size() % 2 == 0 && isTheOneOfItsSize(tolls);
          case HARMONIC -> isTheOneOfItsSize(tolls);
          case PMC -> false;
        };
    return shaped && tolls.game().isEquilibrium(tolls.start());
  }

  private static boolean isComplete(TollProblem problem) {
    int m = problem.game().facilityCount();
    return terminals(problem).allMatch(t -> problem.game().connections(t).length == m);
  }

  private static boolean isStar(TollProblem problem) {
    return terminals(problem)
        .allMatch(
            t ->
                problem.start().facilityOf(t) == 0
                    && problem.moves(t)
                    && problem.game().connections(t).length == 2);
  }

  private boolean isTheOneOfItsSize(TollProblem problem) {
    return problem.size() >= leastTerminals
        && generate(problem.size(), 1, 0, 0) instanceof TollProblem one
        && one.game().equals(problem.game())
        && one.start().equals(problem.start())
        && one.target().equals(problem.target());
  }

  private static IntStream terminals(TollProblem problem) {
    return IntStream.range(0, problem.size());
  }

  /** Returns the smaller numbers of terminals that an instance can have, in rising order. */
  public int[] sizesBelow(int terminals) {
    return IntStream.range(leastTerminals, terminals)
        .filter(n -> this != FIGURE_1 || n % 2 == 0)
        .toArray();
  }

  /** Returns the word that flags and files use. */
  @Override
  public String toString() {
    return word;
  }
}
