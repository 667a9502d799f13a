package io.tollcheck.internal.format.text;

/** The sizes past which a file is refused. They lie far above real use. */
public final class InputLimits {
  /** The bytes of one file. */
  public static final int BYTES = 1 << 30;

  /** The terminals of a game, or the nodes of a matching problem. */
  public static final int TERMINALS = 5_000_000;

  /** The facilities of a game. */
  public static final int FACILITIES = 1_000_000;

  /** The connections of a game, or the edges of a matching problem. */
  public static final int CONNECTIONS = 50_000_000;

  /** The digits of a numerator or a denominator in an instance, with the exponent written out. */
  public static final int DIGITS = 10_000;

  /** The same in a result, where a total has the common denominator of all its terms. */
  public static final int RESULT_DIGITS = 2_000_000;

  /** The absolute value of a decimal exponent. */
  public static final int EXPONENT = 1_000;

  /** The depth of JSON arrays and objects. */
  public static final int NESTING = 64;

  private InputLimits() {}

  /** Refuses a count above its limit; {@code what} is a plural noun. */
  public static void require(long count, int limit, String what, SourceLocation place) {
    if (count > limit) {
      throw place.error(
          "%s %s are more than the limit of %s. Check the file, or split the instance."
              .formatted(Messages.count(count), what, Messages.count(limit)));
    }
  }
}
