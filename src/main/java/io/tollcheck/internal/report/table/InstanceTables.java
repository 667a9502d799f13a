package io.tollcheck.internal.report.table;

import static java.util.stream.Collectors.joining;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.BestKnown;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.internal.report.data.NumberText;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.result.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The tables with a row for each instance. Each column of numbers has one notation. */
public final class InstanceTables {
  private static final int MOST_INSTANCES = 360;
  private static final String NONE = "-";
  private static final String UNPROVED = "†";

  private final List<ReportEntry> entries;
  private final List<String> methods;
  private final String subject;
  private final String extent;

  private InstanceTables(List<ReportEntry> first, long total, String subject) {
    entries = first.subList(0, Math.min(first.size(), MOST_INSTANCES));
    methods =
        entries.stream().flatMap(e -> e.runs().stream()).map(RunRecord::method).distinct().toList();
    this.subject = subject;
    extent =
        entries.size() < total
            ? "These are of the first " + entries.size() + " instances, the worst first. "
            : "";
  }

  /** Returns the results, and where methods were compared, their times and differing values. */
  public static List<TextTable> of(
      List<ReportEntry> first, long total, Conclusion banner, String subject) {
    InstanceTables tables = new InstanceTables(first, total, subject);
    return Stream.concat(
            Stream.of(tables.results(banner)),
            Stream.of(tables.times(), tables.values())
                .filter(table -> tables.methods.size() > 1 && !table.body().isEmpty()))
        .toList();
  }

  private TextTable results(Conclusion banner) {
    List<BestKnown> known = entries.stream().flatMap(entry -> entry.known().stream()).toList();
    Function<Rational, String> value =
        Notation.column(known.stream().flatMap(InstanceTables::shown).toList());
    List<OptimalityGap> gaps = entries.stream().flatMap(entry -> entry.gap().stream()).toList();
    Function<Rational, String> gap =
        Notation.column(gaps.stream().flatMap(g -> g.finite().stream()).toList());
    List<List<String>> rows = new ArrayList<>();
    for (ReportEntry entry : entries) {
      rows.add(
          List.of(
              Messages.printable(entry.name()),
              Integer.toString(entry.shape().size()),
              Integer.toString(entry.shape().groups()),
              entry.goalAndModel().orElse(NONE),
              entry.outcome()
                  + entry
                      .certificate()
                      .map(it -> "\n" + it.label().replace(" by ", " by\n"))
                      .orElse(""),
              entry.known().map(best -> optimum(entry, best, value)).orElse(NONE),
              gaps.isEmpty()
                  ? seconds(entry.time())
                  : entry.gap().map(g -> g.finite().map(gap).orElse(g.toString())).orElse(NONE)));
    }
    boolean verified = entries.stream().allMatch(entry -> entry.verdict().isPresent());
    String measures =
        gaps.stream().map(g -> g.measure().toString()).distinct().sorted().collect(joining(" or "));
    return TextTable.of(
            banner.headline(),
            List.of(
                "Instance",
                "n",
                "m",
                "Goal",
                verified ? "Verdict" : "Status",
                verified ? "Optimum" : "Value",
                gaps.isEmpty() ? "Time (s)" : StringUtils.capitalize(measures)),
            rows,
            extent
                + "An instance has n terminals or nodes, and m facilities or clusters."
                + (entries.stream().anyMatch(ReportEntry::isInconclusive)
                    ? " An inconclusive row names who proved the optimum, or else has the best answer and lower bound."
                    : "")
                + (gaps.isEmpty()
                    ? ""
                    : " The last column holds the heuristic against the optimum."))
        .labelled("results-" + subject);
  }

  private static Stream<Rational> shown(BestKnown known) {
    return Stream.concat(
        known.value().stream(),
        known.lowerBound().filter(b -> known.status() == Status.FEASIBLE).stream());
  }

  private static String optimum(
      ReportEntry entry, BestKnown known, Function<Rational, String> number) {
    String value =
        known.value().map(number).orElse(known.status() == Status.INFEASIBLE ? "infeasible" : NONE);
    if (!entry.isInconclusive() || known.status() == Status.UNKNOWN) {
      return value;
    }
    if (!known.status().isProof()) {
      return "best "
          + value
          + known.lowerBound().map(bound -> "\nbound " + number.apply(bound)).orElse("");
    }
    return value
        + (known.status() == Status.ROUNDED ? "\nup to rounding" : "")
        + known.provedBy().stream().map(Messages::printable).collect(joining(",\n", "\nby ", ""));
  }

  private TextTable times() {
    return byMethod(
            "Seconds of each method",
            entries,
            run ->
                seconds(run.time())
                    + (run.status().isProof() && run.fault().isEmpty() ? "" : UNPROVED),
            "")
        .labelled("times-" + subject);
  }

  private TextTable values() {
    List<ReportEntry> differing =
        entries.stream()
            .filter(
                e ->
                    e.disagrees() || e.runs().stream().map(RunRecord::value).distinct().count() > 1)
            .toList();
    Function<Rational, String> number =
        Notation.column(
            differing.stream()
                .flatMap(e -> e.runs().stream())
                .flatMap(run -> run.value().stream())
                .toList());
    return byMethod(
            "The value of each method, where they differ",
            differing,
            run ->
                run.fault().isPresent()
                    ? "rejected"
                    : run.value()
                        .map(number)
                        .map(v -> run.status().isProof() ? v : v + UNPROVED)
                        .orElse(run.status() == Status.INFEASIBLE ? "infeasible" : "none"),
            " A value is what the method claimed.")
        .labelled("values-" + subject);
  }

  private TextTable byMethod(
      String title, List<ReportEntry> shown, Function<RunRecord, String> cell, String more) {
    List<String> present =
        methods.stream()
            .filter(method -> shown.stream().anyMatch(entry -> run(entry, method).isPresent()))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (ReportEntry entry : shown) {
      rows.add(
          row(
              distinctName(entry),
              present.stream().map(method -> run(entry, method).map(cell).orElse(NONE))));
    }
    boolean marked = rows.stream().flatMap(List::stream).anyMatch(text -> text.endsWith(UNPROVED));
    return TextTable.of(
        title,
        row("Instance", present.stream()),
        rows,
        extent
            + "A dash stands for a method that did not run."
            + (marked ? " A run without a proof is marked " + UNPROVED + "." : "")
            + more);
  }

  /** One game may be here under several goals or models. */
  private String distinctName(ReportEntry entry) {
    boolean ambiguous =
        entries.stream()
            .anyMatch(
                e ->
                    e.name().equals(entry.name())
                        && !e.goalAndModel().equals(entry.goalAndModel()));
    return entry.name()
        + entry.goalAndModel().filter(cell -> ambiguous).map(cell -> ": " + cell).orElse("");
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).map(Messages::printable).toList();
  }

  private static Optional<RunRecord> run(ReportEntry entry, String method) {
    return entry.runs().stream().filter(run -> run.method().equals(method)).findFirst();
  }

  private static String seconds(Duration time) {
    return NumberText.seconds(Json.seconds(time).doubleValue());
  }
}
