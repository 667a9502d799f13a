package io.tollcheck.internal.report.table;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.BestKnown;
import io.tollcheck.internal.format.output.CertificateOutcome;
import io.tollcheck.internal.format.output.HeuristicScore;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.OptimalityGap;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.ProbeRecord.Finding;
import io.tollcheck.internal.format.output.RunRecord;
import io.tollcheck.internal.format.sheet.FormulaGuard;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.result.Fault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The tables for programs and spreadsheets. No text in them can start a formula. */
public final class Csv {
  public static final String RESULTS_HEAD =
      "instance,file,problem,size,groups,goal,verdict,reason,method";
  public static final String FINDINGS_HEAD = "probe,finding,statement,outcome,may_fail";
  public static final String TABLE_HEAD = "probe,table,";

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern NUMBER = Pattern.compile("-?\\d++([./]\\d++)?");
  private static final int RUN_COLUMNS = 9;

  private final Writer output;

  private Csv(Writer output) {
    this.output = output;
  }

  /** Starts the table with a row for each method on each instance. */
  public static Csv results(Writer output) throws IOException {
    output.write(RESULTS_HEAD);
    output.write(
        ",status,value,lower_bound,value_decimal,lower_bound_decimal,seconds,note,fault"
            + ",best_status,optimum,proved_by,best_value,best_lower_bound,best_value_decimal,best_lower_bound_decimal"
            + ",heuristic,ratio,ratio_decimal,difference,difference_decimal,model,rate,rounds,certified,settled\n");
    return new Csv(output);
  }

  public void add(ReportEntry entry) {
    List<String> instance =
        List.of(
            text(entry.name()),
            text(entry.file().orElse("")),
            entry.shape().kind().toString(),
            Integer.toString(entry.shape().size()),
            Integer.toString(entry.shape().groups()),
            orEmpty(entry.goal()),
            orEmpty(entry.verdict()),
            text(entry.reason().orElse("")));
    List<String> outcome = new ArrayList<>(outcome(entry));
    ModelFields.settings(entry.model())
        .forEach(
            (key, value) ->
                outcome.add(
                    key.equals(ModelFields.MODEL) && entry.goal().isPresent()
                        ? entry.model().kind().toString()
                        : value));
    outcome.add(orEmpty(entry.certificate().map(CertificateOutcome::certified)));
    outcome.add(orEmpty(entry.certificate().map(CertificateOutcome::settled)));
    if (entry.runs().isEmpty()) {
      row(instance, Collections.nCopies(RUN_COLUMNS, ""), outcome);
    }
    for (RunRecord run : entry.runs()) {
      row(
          instance,
          List.of(
              text(run.method()),
              run.status().toString(),
              orEmpty(run.value()),
              orEmpty(run.lowerBound()),
              decimal(run.value()),
              decimal(run.lowerBound()),
              Json.seconds(run.time()).toPlainString(),
              text(run.note().orElse("")),
              text(run.fault().map(Fault::message).orElse(""))),
          outcome);
    }
  }

  /** Returns what the methods establish together, and how a heuristic did. */
  private static List<String> outcome(ReportEntry entry) {
    Optional<BestKnown> known = entry.known();
    Optional<Rational> value = known.flatMap(BestKnown::value);
    Optional<Rational> bound = known.flatMap(BestKnown::lowerBound);
    List<String> cells =
        new ArrayList<>(
            List.of(
                orEmpty(known.map(BestKnown::status)),
                orEmpty(known.flatMap(BestKnown::optimum)),
                text(orEmpty(known.map(best -> String.join(", ", best.provedBy())))),
                orEmpty(value),
                orEmpty(bound),
                decimal(value),
                decimal(bound),
                orEmpty(entry.heuristic().map(HeuristicScore::outcome))));
    for (OptimalityGap.Measure measure : OptimalityGap.Measure.values()) {
      Optional<OptimalityGap> gap = entry.gap().filter(it -> it.measure() == measure);
      cells.addAll(List.of(orEmpty(gap), decimal(gap.flatMap(OptimalityGap::finite))));
    }
    return cells;
  }

  public static void findings(Writer output, List<ProbeRecord> probes) throws IOException {
    output.write(FINDINGS_HEAD + ",trials,failures,detail,counterexample\n");
    for (ProbeRecord probe : probes) {
      for (Finding finding : probe.findings()) {
        new Csv(output)
            .row(
                List.of(text(probe.probe())),
                List.of(
                    text(finding.id()),
                    text(finding.statement()),
                    finding.outcome().toString(),
                    Boolean.toString(finding.mayFail()),
                    Long.toString(finding.trials()),
                    Long.toString(finding.failures()),
                    text(finding.detail()),
                    finding.counterexample().map(ProbeRecord.Counterexample::file).orElse("")));
      }
    }
  }

  public static void table(Writer output, String probe, ProbeRecord.Table table) {
    Csv csv = new Csv(output);
    csv.row(List.of("probe", "table"), table.columns().stream().map(Csv::text).toList());
    for (List<String> row : table.rows()) {
      List<String> cells = new ArrayList<>();
      row.forEach(cell -> cells.add(NUMBER.matcher(cell).matches() ? cell : text(cell)));
      csv.row(List.of(text(probe), text(table.title())), cells);
    }
  }

  private void row(List<String> first, List<String> second, List<String> third) {
    row(first, Stream.concat(second.stream(), third.stream()).toList());
  }

  private void row(List<String> first, List<String> rest) {
    try {
      FORMAT.printRecord(output, Stream.concat(first.stream(), rest.stream()).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(String text) {
    return FormulaGuard.guard(Messages.printable(text));
  }

  private static String orEmpty(Optional<?> value) {
    return value.map(Object::toString).orElse("");
  }

  private static String decimal(Optional<Rational> value) {
    return orEmpty(
        value.map(
            number ->
                new BigDecimal(number.numerator())
                    .divide(new BigDecimal(number.denominator()), MathContext.DECIMAL64)));
  }
}
