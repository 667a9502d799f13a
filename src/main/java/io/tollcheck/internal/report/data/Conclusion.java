package io.tollcheck.internal.report.data;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.output.CertificateCounts;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.ProbeRecord.Outcome;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.output.VerificationRecord.Kind;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.result.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The conclusion that a report opens with.
 *
 * @param detail the counts behind the headline, or what it means
 * @param gaps what should be in the report and is not
 * @param notes what else the reader has to know
 */
public record Conclusion(
    Tone tone, String headline, String detail, List<String> gaps, List<String> notes) {

  /** How the reader should take it. */
  public enum Tone {
    /** Everything is there, and everything is confirmed. */
    GOOD,
    /** Nothing was compared. */
    NEUTRAL,
    /** Nothing contradicts, but something is undecided or missing. */
    OPEN,
    /** Something is contradicted. */
    BAD;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Says "all" only of a run that is known to be whole. */
  static Conclusion ofVerdicts(
      Map<Verdict, Long> verdicts,
      CertificateCounts certificates,
      boolean planKnown,
      List<String> gaps,
      List<String> notes) {
    long total = verdicts.values().stream().mapToLong(Long::longValue).sum();
    long wrong = verdicts.getOrDefault(Verdict.DISAGREE, 0L);
    long settled = certificates.settled();
    long open = verdicts.getOrDefault(Verdict.INCONCLUSIVE, 0L) - settled;
    long rounded = verdicts.getOrDefault(Verdict.AGREE_ROUNDED, 0L);
    String instances = NumberText.instances(total);
    String counts =
        verdicts.entrySet().stream()
                .map(count -> Messages.count(count.getValue()) + " " + count.getKey())
                .collect(joining(", ", "Verdicts: ", "."))
            + certificates.summary().map(text -> " " + text).orElse("");
    if (total == 0) {
      return new Conclusion(
          Tone.OPEN, "Nothing was verified", "There are no results.", gaps, notes);
    }
    if (wrong > 0) {
      String headline = "Disagreement on " + Messages.count(wrong) + " of " + instances;
      return new Conclusion(Tone.BAD, headline, counts, gaps, notes);
    }
    if (!gaps.isEmpty()) {
      return new Conclusion(
          Tone.OPEN, "Incomplete: results for only " + instances, counts, gaps, notes);
    }
    if (open > 0) {
      String headline = "Inconclusive on " + Messages.count(open) + " of " + instances;
      return new Conclusion(Tone.OPEN, headline, counts, gaps, notes);
    }
    String recorded = planKnown ? "" : "recorded ";
    String headline =
        total == 1
            ? "The one "
                + recorded
                + (settled == 0 ? "instance agrees" : "instance is settled by its certificate")
            : (planKnown ? "All " : "The ")
                + Messages.count(total)
                + " "
                + recorded
                + (settled == 0
                    ? "instances agree"
                    : "instances are settled, " + Messages.count(settled) + " by certificate");
    return new Conclusion(
        planKnown ? Tone.GOOD : Tone.OPEN,
        headline + (rounded == 0 ? "" : ", " + Messages.count(rounded) + " only up to rounding"),
        counts,
        gaps,
        notes);
  }

  /** States what lone answers claim. Nothing was compared, so it is never a verdict. */
  public static Conclusion ofSolves(List<ReportEntry> solves) {
    String caveat = "nothing was cross-checked; verify does that.";
    if (solves.size() > 1) {
      String headline = "Answers to " + NumberText.instances(solves.size());
      return plain(Tone.NEUTRAL, headline, "Each is one method's answer, and " + caveat);
    }
    ReportEntry entry = solves.get(0);
    RunRecord run = entry.runs().get(0);
    String value =
        (entry.shape().kind() == Kind.MTP
                ? StringUtils.capitalize(ModelFields.objective(entry.model())) + " "
                : "Weight ")
            + run.value().map(Rational::display).orElse("unknown");
    String detail = "This is the answer of " + run.method() + " alone, and " + caveat;
    return switch (run.status()) {
      case OPTIMAL -> plain(Tone.NEUTRAL, value + ", optimal", detail);
      case ROUNDED -> plain(Tone.NEUTRAL, value + ", optimal up to rounding", detail);
      case PRICED -> plain(Tone.NEUTRAL, value + " for this order; another may be cheaper", detail);
      case INFEASIBLE -> plain(Tone.NEUTRAL, "No perfect matching without crossings", detail);
      case FEASIBLE -> plain(Tone.OPEN, value + ", not proved to be the least", detail);
      case UNKNOWN -> plain(Tone.OPEN, "No answer within the limits", detail);
    };
  }

  public static Conclusion ofProbe(ProbeRecord probe) {
    List<Finding> findings = probe.findings();
    if (findings.isEmpty()) {
      return plain(Tone.NEUTRAL, probe.title(), probe.summary());
    }
    long alarms = findings.stream().filter(Finding::isAlarm).count();
    long open = findings.stream().filter(finding -> finding.outcome() == Outcome.OPEN).count();
    long hold = findings.stream().filter(finding -> finding.outcome() == Outcome.HOLDS).count();
    long expected = findings.size() - alarms - open - hold;
    String counts =
        Stream.of(
                part(alarms, "fails unexpectedly", "fail unexpectedly"),
                part(open, "is left open", "are left open"),
                part(hold, "holds in every trial", "hold in every trial"),
                part(expected, "fails as expected", "fail as expected"))
            .filter(part -> !part.isEmpty())
            .collect(joining(", "));
    Tone tone = alarms > 0 ? Tone.BAD : open > 0 ? Tone.OPEN : Tone.GOOD;
    String headline =
        "Of " + NumberText.count(findings.size(), "statement", "statements") + ", " + counts;
    return plain(tone, headline, probe.summary());
  }

  private static String part(long count, String one, String many) {
    return count == 0 ? "" : NumberText.count(count, one, many);
  }

  private static Conclusion plain(Tone tone, String headline, String detail) {
    return new Conclusion(tone, headline, detail, List.of(), List.of());
  }

  /** Says that two runs, each in agreement with itself, give an instance different optima. */
  Conclusion withClashOn(String instance) {
    String clash =
        "Two runs agree on different optima for %s. Only one is listed: report them apart."
            .formatted(instance);
    return new Conclusion(
        Tone.BAD,
        tone == Tone.BAD ? headline : "The runs contradict each other",
        detail,
        gaps,
        Stream.concat(Stream.of(clash), notes.stream()).toList());
  }

  public Conclusion withNotes(List<String> more) {
    return new Conclusion(
        tone, headline, detail, gaps, Stream.concat(notes.stream(), more.stream()).toList());
  }
}
