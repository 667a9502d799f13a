package io.tollcheck.internal.format.output;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.HeuristicScore.Outcome;
import io.tollcheck.internal.format.output.OptimalityGap.Measure;
import io.tollcheck.internal.format.text.Messages;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a heuristic did over many records, in constant memory. The order in which they are added
 * makes no difference.
 */
public final class HeuristicSummary {
  private static final MathContext SHOWN = new MathContext(6, RoundingMode.HALF_EVEN);

  private final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
  private final Map<Measure, Gaps> gaps = new EnumMap<>(Measure.class);

  /** The gaps of one measure. */
  public static final class Gaps {
    /** Of equally bad instances, the smallest is the one to look at. */
    private static final Comparator<VerificationRecord> WORST_FIRST =
        Comparator.comparing(Gaps::gap, Comparator.reverseOrder())
            .thenComparing(record -> record.shape().size())
            .thenComparing(record -> record.index().orElse(0))
            .thenComparing(record -> record.file().orElse(record.instance()));

    private VerificationRecord worst;
    private BigDecimal sum = BigDecimal.ZERO;
    private long finite;
    private long infinite;

    private Gaps(VerificationRecord first) {
      worst = first;
    }

    private static OptimalityGap gap(VerificationRecord record) {
      return record.gap().orElseThrow();
    }

    private void add(VerificationRecord record) {
      worst = WORST_FIRST.compare(record, worst) < 0 ? record : worst;
      Optional<Rational> amount = gap(record).finite();
      if (amount.isEmpty()) {
        infinite++;
        return;
      }
      // An exact sum would have the common denominator of all instances.
      BigDecimal top = new BigDecimal(amount.get().numerator());
      sum = sum.add(top.divide(new BigDecimal(amount.get().denominator()), MathContext.DECIMAL128));
      finite++;
    }

    /** Returns the mean of the finite gaps, to 34 digits. */
    public Optional<BigDecimal> mean() {
      return finite == 0
          ? Optional.empty()
          : Optional.of(sum.divide(BigDecimal.valueOf(finite), MathContext.DECIMAL128));
    }

    public VerificationRecord worstRecord() {
      return worst;
    }

    public OptimalityGap worst() {
      return gap(worst);
    }

    /** The mean is rounded and the worst is exact, so each has a line of its own. */
    private List<String> sentences() {
      Measure measure = worst().measure();
      String average =
          mean().map(mean -> "Mean " + measure + " " + shown(mean)).orElse("No finite ratio");
      String apart =
          infinite == 0 || finite == 0
              ? ""
              : ", not counting %s infinite (where only the optimum is 0)"
                  .formatted(Messages.count(infinite));
      String where = worst().isClosed() ? "" : ", on " + worst.file().orElse(worst.instance());
      return List.of(
          average + apart + ".",
          "The worst %s is %s%s.".formatted(measure, worst().display(), where));
    }

    private static String shown(BigDecimal number) {
      BigDecimal rounded = number.round(SHOWN);
      // Trailing zeros stay where it is rounded, so that 1.0000001 never reads as a plain 1.
      return (rounded.compareTo(number) == 0 ? rounded.stripTrailingZeros() : rounded)
          .toPlainString();
    }
  }

  /** Counts a record, if it is of a heuristic. */
  public void add(VerificationRecord record) {
    record.heuristic().ifPresent(score -> outcomes.merge(score.outcome(), 1L, Long::sum));
    record
        .gap()
        .ifPresent(gap -> gaps.computeIfAbsent(gap.measure(), m -> new Gaps(record)).add(record));
  }

  public long count(Outcome outcome) {
    return outcomes.getOrDefault(outcome, 0L);
  }

  /** Returns on how many instances the heuristic was held against an optimum. */
  public long rated() {
    return count(Outcome.OPTIMAL) + count(Outcome.SUBOPTIMAL);
  }

  public Optional<Gaps> gaps(Measure measure) {
    return Optional.ofNullable(gaps.get(measure));
  }

  /** Returns the summary for a person, as plain sentences; none if no record is of a heuristic. */
  public List<String> sentences() {
    if (outcomes.isEmpty()) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        rated() == 0
            ? "The heuristic could not be held against any optimum."
            : "The heuristic was optimal on %s of %s %s."
                .formatted(
                    Messages.count(count(Outcome.OPTIMAL)),
                    Messages.count(rated()),
                    rated() == 1 ? "instance" : "instances"));
    gaps.values().forEach(measured -> sentences.addAll(measured.sentences()));
    List<String> others = new ArrayList<>();
    outcomes.forEach(
        (outcome, count) ->
            whyNotRated(outcome).ifPresent(why -> others.add(Messages.count(count) + " " + why)));
    if (!others.isEmpty()) {
      sentences.add("Not counted: " + String.join(", ", others) + ".");
    }
    return sentences;
  }

  private static Optional<String> whyNotRated(Outcome outcome) {
    return switch (outcome) {
      case OPTIMAL, SUBOPTIMAL -> Optional.empty();
      case UNRATED -> Optional.of("without an exactly proved optimum");
      case UNANSWERED -> Optional.of("where it gave no answer");
      case INFEASIBLE -> Optional.of("where no matching exists");
      case REJECTED -> Optional.of("where it crashed or its answer was invalid");
    };
  }
}
