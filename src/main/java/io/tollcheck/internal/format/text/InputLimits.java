package io.tollcheck.internal.format.text;

import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.io.InputStream;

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

  private static final int BYTES_OF_A_CELL = 128;

  private InputLimits() {}

  /** Reads a stream to its end, unless that is past the limit or more than the heap can take. */
  static byte[] readAll(String name, InputStream input) throws IOException {
    byte[] bytes = input.readNBytes(affordableBytes() + 1);
    requireBytes(name, bytes.length);
    return bytes;
  }

  /** Refuses a file, or what it unpacks to, that is past the limit or too large for the heap. */
  public static void requireBytes(String name, long bytes) {
    require(bytes, BYTES, "bytes", complaint -> new InputException(name + ": " + complaint));
    if (bytes > affordableBytes()) {
      throw FileErrors.tooLarge(name);
    }
  }

  /** Bytes and text are held together for a moment, so the heap needs room for several copies. */
  private static int affordableBytes() {
    return (int) Math.min(BYTES, Runtime.getRuntime().maxMemory() / 6);
  }

  /** Refuses cells or words that cannot fit in the heap, which spares the wait for it to fill. */
  public static void requireRoom(String name, long cells) {
    if (cells > Runtime.getRuntime().maxMemory() / BYTES_OF_A_CELL) {
      throw FileErrors.tooLarge(name);
    }
  }

  /** Refuses a count above its limit; {@code what} is a plural noun. */
  public static void require(long count, int limit, String what, SourceLocation place) {
    if (count > limit) {
      throw place.error(
          "%s %s are more than the limit of %s. Check the file, or split the instance."
              .formatted(Messages.count(count), what, Messages.count(limit)));
    }
  }
}
