package io.tollcheck.internal.format.reduction;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.internal.reduction.JobChains;
import java.math.BigInteger;
import java.util.List;

/** Chains of jobs: one chain a line, as the due dates of its jobs, first job first. */
public final class ChainFormat {
  private ChainFormat() {}

  /** Reads at least one chain. */
  public static JobChains read(SourceText source) {
    List<List<BigInteger>> chains =
        WordLine.of(source).stream()
            .map(row -> row.words().stream().map(word -> dueDate(word, row)).toList())
            .toList();
    if (chains.isEmpty()) {
      throw source.error("there is no job here. Write one chain a line, as its jobs' due dates.");
    }
    return new JobChains(source.baseName().replaceFirst("(?i)(?<=.)\\.chains$", ""), chains);
  }

  private static BigInteger dueDate(String word, WordLine row) {
    if (row.hasCommas() && word.matches("0\\d\\d")) {
      throw row.error(
          "%s may be the end of a number such as 1,000. Write due dates without such commas or zeros."
              .formatted(Messages.quote(word)));
    }
    if (WordLine.mayBeThousands(word)) {
      throw row.error(
          "%s may have a thousands separator. Write due dates without a point."
              .formatted(Messages.quote(word)));
    }
    if (NumberParser.isNumber(word)) {
      Rational due = NumberParser.parse(word, row);
      if (due.signum() >= 0 && due.denominator().equals(BigInteger.ONE)) {
        return due.numerator();
      }
    }
    throw row.error(
        "%s is not a due date. Write a non-negative integer, and begin a comment with #."
            .formatted(Messages.quote(word)));
  }

  /** Writes what {@link #read} reads. */
  public static String write(JobChains chains) {
    return chains.dueDates().stream()
        .map(chain -> chain.stream().map(String::valueOf).collect(joining(" ", "", "\n")))
        .collect(joining());
  }
}
