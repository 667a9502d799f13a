package io.tollcheck.internal.format.reduction;

import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.PermutationDifferences;
import java.util.ArrayList;
import java.util.List;

/** The differences of a permutation: integers, separated by spaces, commas or lines. */
public final class DifferenceFormat {
  /** What a list copied from a typeset page has in place of a hyphen. */
  private static final char MINUS_SIGN = '−';

  private DifferenceFormat() {}

  /** Reads n integers strictly between -n and n that sum to 0. */
  public static PermutationDifferences read(SourceText source) {
    List<WordLine> rows = WordLine.of(source);
    int n = rows.stream().mapToInt(WordLine::size).sum();
    if (n == 0) {
      throw source.error("there is no difference here. Write integers that sum to 0, as in: 1 -1");
    }
    List<Integer> differences = new ArrayList<>();
    for (WordLine row : rows) {
      row.wordsOfList().forEach(word -> differences.add(difference(word, n, row)));
    }
    long sum = differences.stream().mapToLong(d -> d).sum();
    if (sum != 0) {
      throw source.error(
          "the differences sum to %s, but those of a permutation sum to 0. Check the list."
              .formatted(sum));
    }
    return new PermutationDifferences(
        source.baseName().replaceFirst("(?i)(?<=.)\\.differences$", ""), differences);
  }

  private static int difference(String word, int n, WordLine row) {
    String number = word.replace(MINUS_SIGN, '-');
    if (WordLine.mayBeThousands(number) || (row.hasCommas() && number.matches("0\\d\\d"))) {
      throw row.error(
          "%s may belong to a number with a thousands separator. Write plain integers."
              .formatted(Messages.quote(word)));
    }
    long difference = NumberParser.integer(number, "a difference", row);
    if (difference <= -n || difference >= n) {
      throw row.error(
          "the difference %s is out of range: in a list of %s, each lies from %s to %s. Check the list."
              .formatted(difference, n, 1 - n, n - 1));
    }
    return (int) difference;
  }

  /** Writes what {@link #read} reads. */
  public static String write(PermutationDifferences differences) {
    return differences + "\n";
  }
}
