package io.tollcheck.internal.experiment.campaign;

import io.tollcheck.problem.InputException;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several parts of a campaign. The instances are dealt out in turn, so all parts are alike.
 *
 * @param number which part, counted from 1
 * @param parts how many there are
 */
public record Shard(int number, int parts) implements Serializable {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads {@code i/n}, or throws an {@link InputException}. */
  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (form.matches()) {
      Shard shard = new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
      if (shard.number >= 1 && shard.number <= shard.parts) {
        return shard;
      }
    }
    throw new InputException(
        "--shard is \"%s\". Give i/n with i from 1 to n, such as 2/8.".formatted(text));
  }

  /** Returns how many of so many instances fall to this part. */
  long share(long count) {
    return count / parts + (count % parts >= number ? 1 : 0);
  }

  /** Returns the index of this part's k-th instance, both counted from 0. */
  long index(long k) {
    return k * parts + number - 1;
  }

  @Override
  public String toString() {
    return number + "/" + parts;
  }
}
