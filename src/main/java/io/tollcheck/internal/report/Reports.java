package io.tollcheck.internal.report;

import io.tollcheck.internal.format.output.ProbeRecord;
import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.internal.report.data.MergedResults;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.internal.report.data.ReportInputs;
import io.tollcheck.internal.report.data.RunSettings;
import io.tollcheck.internal.report.html.MethodTimes;
import io.tollcheck.internal.report.html.Page;
import io.tollcheck.internal.report.html.PageData;
import io.tollcheck.internal.report.table.Csv;
import io.tollcheck.internal.report.table.Latex;
import io.tollcheck.internal.report.table.Tables;
import io.tollcheck.internal.report.table.TextTable;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.StoredSolve;
import io.tollcheck.problem.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Builds a report from stored records: one page that needs nothing else, with CSV and LaTeX beside
 * it. It solves and judges nothing, and the same records always give the same bytes. Every failure
 * is an {@link InputException}.
 */
public final class Reports {
  private final ReportInputs inputs;
  private final ReportFiles files;
  private final List<TextTable> summary = new ArrayList<>();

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
    writeProbes();
    files.write(ReportFiles.SUMMARY_TEX, output -> output.write(Latex.document(summary)));
    List<Path> tables = files.written();
    Page page = Page.of(run, inputs.probes(), setup, tables);
    files.write(ReportFiles.PAGE, page::writeTo);
    files.removeStale();
    return new Report(page.banners(), merge.verdicts(), out.resolve(ReportFiles.PAGE), tables);
  }

  private Page.Run writeRun(Conclusion banner, Consumer<Consumer<ReportEntry>> entries) {
    MethodTimes times = new MethodTimes();
    PageData data = new PageData();
    files.write(
        ReportFiles.RESULTS_CSV,
        output -> {
          Consumer<ReportEntry> toCsv = Csv.results(output)::add;
          entries.accept(toCsv.andThen(times::add).andThen(data::add));
        });
    TextTable instances = Tables.instances(data.first(), data.total(), banner);
    files.write(ReportFiles.RESULTS_TEX, out -> out.write(Latex.document(List.of(instances))));
    summary.add(Tables.methods(times.table(), banner));
    return Page.Run.of(banner, data, shrunkFindings(), times);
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

  private void writeProbes() {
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
    }
  }
}
