package io.tollcheck.internal.report;

import io.tollcheck.internal.format.output.HeuristicSummary;
import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.internal.report.data.MergedResults;
import io.tollcheck.internal.report.data.Overview;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.internal.report.data.ReportInputs;
import io.tollcheck.internal.report.data.RunSettings;
import io.tollcheck.internal.report.data.ShownAnswer;
import io.tollcheck.internal.report.html.MethodTimes;
import io.tollcheck.internal.report.html.Page;
import io.tollcheck.internal.report.html.PageData;
import io.tollcheck.internal.report.svg.Chart;
import io.tollcheck.internal.report.svg.EffortChart;
import io.tollcheck.internal.report.svg.GapCharts;
import io.tollcheck.internal.report.svg.MatchingPicture;
import io.tollcheck.internal.report.svg.RoundPicture;
import io.tollcheck.internal.report.svg.Svg;
import io.tollcheck.internal.report.table.AnswerTables;
import io.tollcheck.internal.report.table.Csv;
import io.tollcheck.internal.report.table.InstanceTables;
import io.tollcheck.internal.report.table.Latex;
import io.tollcheck.internal.report.table.Tables;
import io.tollcheck.internal.report.table.TextTable;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.StoredSolve;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Builds a report from stored records: one page that needs nothing else, with CSV, LaTeX and SVG
 * beside it. It solves and judges nothing, and the same records always give the same bytes. Every
 * failure is an {@link InputException}.
 */
public final class Reports {
  /** So many instances get their answers as files: the first page of the table. */
  private static final int MOST_ANSWERS = 25;

  private final ReportInputs inputs;
  private final ReportFiles files;
  private final HeuristicSummary heuristic = new HeuristicSummary();
  private final List<TextTable> summary = new ArrayList<>();

  private final Map<String, Integer> chartsByName = new HashMap<>();

  private Reports(ReportInputs inputs, ReportFiles files) {
    this.inputs = inputs;
    this.files = files;
  }

  /** Makes a folder, and refuses it if a report cannot go there. Call it before a long run. */
  public static void requireWritable(Path out) {
    new ReportFiles(out).requireWritable();
  }

  /** Removes the report in a folder whose results are about to change. */
  public static void discard(Path out) {
    new ReportFiles(out).removeStale();
  }

  /** Merges the results in some folders, and writes their report into a folder, perhaps theirs. */
  public static Report build(List<Path> folders, Path out) {
    return new Reports(ReportInputs.of(folders), new ReportFiles(out)).write(out);
  }

  private Report write(Path out) {
    RunSettings setup = new RunSettings(inputs.all());
    MergedResults merge = new MergedResults(inputs.verified());
    List<ReportEntry> solves =
        inputs.solved().stream().map(StoredSolve::read).map(ReportEntry::of).toList();
    files.requireWritable();
    Optional<Page.Run> run = Optional.empty();
    if (!inputs.verified().isEmpty()) {
      run = Optional.of(writeRun(merge.banner().withNotes(setup.differences()), merge::forEach));
    } else if (!solves.isEmpty()) {
      run = Optional.of(writeRun(Conclusion.ofSolves(solves), solves::forEach));
    }
    List<Page.Probe> probes = writeProbes();
    files.write(ReportFiles.SUMMARY_TEX, output -> output.write(Latex.document(summary)));
    List<Path> tables = files.written();
    Page page =
        Page.of(run, probes, setup, tables.stream().map(files::link).toList(), files.unwritten());
    files.write(ReportFiles.PAGE, page::writeTo);
    files.removeStale();
    return new Report(
        page.banners(),
        merge.verdicts(),
        heuristic.sentences(),
        out.resolve(ReportFiles.PAGE),
        tables);
  }

  private Page.Run writeRun(Conclusion banner, Consumer<Consumer<ReportEntry>> entries) {
    MethodTimes times = new MethodTimes();
    PageData data = new PageData();
    Overview overview = new Overview();
    GapCharts gaps = new GapCharts();
    Consumer<VerificationRecord> score = heuristic::add;
    files.write(
        ReportFiles.RESULTS_CSV,
        output -> {
          Consumer<ReportEntry> toCsv = Csv.results(output)::add;
          entries.accept(
              toCsv
                  .andThen(times::add)
                  .andThen(data::add)
                  .andThen(overview::add)
                  .andThen(entry -> entry.record().ifPresent(score.andThen(gaps::add))));
        });
    String subject = overview.firstName();
    List<TextTable> instances = InstanceTables.of(data.first(), data.total(), banner, subject);
    files.write(ReportFiles.RESULTS_TEX, out -> out.write(Latex.document(instances)));
    summary.add(Tables.methods(times.table(), banner, subject));
    Tables.heuristic(heuristic, subject).ifPresent(summary::add);
    List<ReportEntry> shrunk = shrunkFindings();
    boolean several = data.total() > 1 || !shrunk.isEmpty();
    List<Page.Heuristic> heuristics =
        heuristic.sentences().isEmpty()
            ? List.of()
            : List.of(
                new Page.Heuristic(
                    heuristic.sentences(), writeCharts(several ? gaps.charts() : List.of())));
    List<Chart> charts = writeCharts(several ? times.charts() : List.of());
    writeAnswers(
        Stream.concat(shrunk.stream(), data.first().stream()).limit(MOST_ANSWERS).toList());
    return new Page.Run(
        banner, overview, heuristics, several, times.table(), charts, data.json(shrunk));
  }

  private List<Chart> writeCharts(List<Chart> charts) {
    for (Chart chart : charts) {
      int number = chartsByName.merge(chart.name(), 1, Integer::sum);
      files.writeExtra(
          chart.name() + (number > 1 ? "-" + number : "") + ".svg", chart.drawing().document());
    }
    return charts;
  }

  /** Pictures are numbered by the place of their instance, so that no name has a say in a path. */
  private void writeAnswers(List<ReportEntry> entries) {
    List<TextTable> tables = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      for (ShownAnswer answer : ShownAnswer.of(entries.get(i))) {
        tables.add(AnswerTables.of(answer));
        String kind = answer.round().isPresent() ? "round" : "matching";
        String name =
            entries.size() == 1 ? kind : ReportFiles.PICTURES + "/" + kind + "-" + (i + 1);
        picture(answer)
            .ifPresent(
                svg ->
                    files.writeExtra(
                        name + (answer.best() ? "" : "-compared") + ".svg", svg.document()));
      }
    }
    if (!tables.isEmpty()) {
      files.writeExtra(ReportFiles.SOLUTION_TEX, Latex.document(tables));
    }
  }

  private static Optional<Svg> picture(ShownAnswer answer) {
    return answer.problem() instanceof MatchingProblem graph
            && graph.size() <= MatchingPicture.MOST_NODES
        ? Optional.of(MatchingPicture.of(graph, answer.matching()))
        : answer.round().map(RoundPicture::of);
  }

  /** A campaign keeps them as the results of a folder inside its own. */
  private List<ReportEntry> shrunkFindings() {
    List<ReportEntry> findings = new ArrayList<>();
    for (ResultFolder folder : inputs.verified()) {
      ResultFolder shrunk = ResultFolder.at(folder.root().resolve("shrunk"));
      if (Files.exists(folder.campaignFile()) && Files.exists(shrunk.resultsFile())) {
        shrunk.forEachRecord(
            record -> {
              if (findings.stream().noneMatch(other -> other.name().equals(record.instance()))) {
                findings.add(ReportEntry.of(shrunk, record));
              }
            });
      }
    }
    return findings;
  }

  private List<Page.Probe> writeProbes() {
    List<Page.Probe> parts = new ArrayList<>();
    if (inputs.probes().stream().anyMatch(probe -> !probe.findings().isEmpty())) {
      files.write(ReportFiles.FINDINGS_CSV, output -> Csv.findings(output, inputs.probes()));
    }
    int tables = 0;
    for (ProbeRecord probe : inputs.probes()) {
      if (!probe.findings().isEmpty()) {
        summary.add(Tables.findings(probe));
      }
      summary.addAll(Tables.measurements(probe));
      for (ProbeRecord.Table table : probe.tables()) {
        files.write(ReportFiles.table(++tables), out -> Csv.table(out, probe.probe(), table));
      }
      List<Chart> charts =
          probe.tables().stream().flatMap(table -> EffortChart.of(table).stream()).toList();
      parts.add(Page.Probe.of(probe, writeCharts(charts)));
    }
    return parts;
  }
}
