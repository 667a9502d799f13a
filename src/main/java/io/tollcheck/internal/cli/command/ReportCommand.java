package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.report.Report;
import io.tollcheck.internal.report.Reports;
import io.tollcheck.internal.report.data.Conclusion;
import io.tollcheck.result.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "report",
    description =
        "Rebuild the page, the tables and the figures from stored results, or merge folders, such"
            + " as the shards of a campaign. Exits with 0 once they are written, whatever they say.",
    footer = {
      "%nExamples:",
      "  tollcheck report run",
      "  tollcheck report shard-1 shard-2 --out whole"
    })
public final class ReportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The --out folders of verify, campaign, solve or probe.")
  private List<Path> folders;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the report (default: into the first folder).")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the conclusion as one line of JSON.")
  private boolean json;

  public ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.status("Writing the report");
    Report report = Reports.build(folders, out == null ? folders.get(0) : out);
    if (json) {
      console.data(toJson(report));
    } else {
      for (Conclusion banner : report.banners()) {
        console.line(banner.headline() + ".");
        console.line(banner.detail());
        banner.gaps().forEach(console::line);
        banner.notes().forEach(console::line);
        console.line("");
      }
      report.heuristic().forEach(console::line);
      console.line("Report: " + report.page());
    }
    return ExitCode.OK.code();
  }

  private static String toJson(Report report) {
    ObjectNode json = Json.object().put("format", "run-report/1");
    ArrayNode conclusions = json.putArray("conclusions");
    for (Conclusion banner : report.banners()) {
      ObjectNode conclusion = conclusions.addObject().put("outcome", banner.tone().toString());
      conclusion.put("headline", banner.headline());
      banner.gaps().forEach(conclusion.putArray("missing")::add);
      banner.notes().forEach(conclusion.putArray("notes")::add);
    }
    ObjectNode verdicts = json.putObject("verdicts");
    for (Verdict verdict : Verdict.values()) {
      verdicts.put(verdict.toString(), report.verdicts().getOrDefault(verdict, 0L).toString());
    }
    ArrayNode files = json.putArray("files").add(report.page().toString());
    report.tables().forEach(table -> files.add(table.toString()));
    return Json.line(json);
  }
}
