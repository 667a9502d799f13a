package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.FamilyOptions;
import io.tollcheck.internal.cli.option.GoalOption;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.option.LineupOptions;
import io.tollcheck.internal.cli.option.OutOption;
import io.tollcheck.internal.cli.print.CampaignPrinter;
import io.tollcheck.internal.cli.print.CampaignProgress;
import io.tollcheck.internal.experiment.campaign.CampaignFolder;
import io.tollcheck.internal.experiment.campaign.CampaignPlan;
import io.tollcheck.internal.experiment.campaign.CampaignRun;
import io.tollcheck.internal.experiment.campaign.CampaignSpec;
import io.tollcheck.internal.experiment.campaign.CampaignSummary;
import io.tollcheck.internal.experiment.campaign.Journal;
import io.tollcheck.internal.experiment.campaign.RemoteBackend;
import io.tollcheck.internal.experiment.campaign.Shard;
import io.tollcheck.internal.experiment.campaign.VerdictCounts;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.shrink.DisagreementShrinker;
import io.tollcheck.internal.mip.ortools.NativeLibrary;
import io.tollcheck.internal.report.Reports;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.problem.InputException;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Verdict;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "campaign",
    description =
        "Cross-check many generated instances, and shrink those that disagree. With --out, the"
            + " same command resumes after any stop.",
    footer = {
      "%nExamples:",
      "  tollcheck campaign --count 200 --terminals 6 --out run",
      "  tollcheck campaign --count 50 --candidate \"python3 examples/python/greedy.py\" --heuristic"
    })
public final class CampaignCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--family",
      paramLabel = "F",
      completionCandidates = FamilyOptions.Names.class,
      description = "One of: ${COMPLETION-CANDIDATES} (default: mixed).")
  private String family = Family.MIXED.toString();

  @Option(names = "--count", paramLabel = "N", description = "Instances to verify (default: 1000).")
  private long count = CampaignPlan.DEFAULT_COUNT;

  @Mixin private FamilyOptions sizes;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep the results, the findings and a report in this folder.")
  private @Nullable Path out;

  @Option(
      names = "--fresh",
      description = "Discard the campaign that the --out folder holds, and start again.")
  private boolean fresh;

  @Mixin private LineupOptions lineupOptions;

  @Mixin private GoalOption goal;

  @Mixin private LimitOptions limitOptions;

  @Option(
      names = "--shrink",
      paramLabel = "N",
      description = "Shrink the first N disagreements (default: 5).")
  private int shrink = DisagreementShrinker.DEFAULT_COUNT;

  @Option(
      names = "--shard",
      paramLabel = "i/n",
      description = "Run only the i-th of n parts, with i from 1. Give each part its own --out.")
  private String shard = Shard.WHOLE.toString();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, as in spark://HOST:7077. Needs the build with Spark.")
  private @Nullable String master;

  @Option(
      names = "--json",
      description = "Print one line of JSON for each instance, and the summary on stderr.")
  private boolean json;

  public CampaignCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (shrink < 0) {
      throw new InputException("--shrink is " + shrink + ". Give a number from 0 up.");
    }
    if (fresh && out == null) {
      throw new InputException("--fresh applies to a folder only. Add --out DIR.");
    }
    Limits limits = limitOptions.limits(console);
    CampaignSpec spec = spec(limits);
    if (spec.sides().methods().isEmpty()) {
      requireCpSat();
    }
    CampaignRun run = new CampaignRun(spec.plan(), spec.lineup(), limits, shrink);
    CampaignRun.Workers workers =
        master == null
            ? run.localWorkers()
            : RemoteBackend.spark().workers(master, spec, limits::cancelled);
    try (CampaignFolder folder = out == null ? null : open(out, spec, limits)) {
      if (folder != null) {
        Reports.discard(folder.root());
      }
      CampaignSummary summary;
      try (CampaignProgress progress = new CampaignProgress(console, caveat(spec, folder), json)) {
        summary = run.run(workers, folder == null ? Journal.NONE : folder, progress);
      }
      new CampaignPrinter(
              json ? console::remark : console::line, spec.plan(), spec.sides().model(), folder)
          .print(summary, console.cancelled());
      if (folder != null) {
        folder.storeAnswers(summary.shrunk());
        OutOption.report(folder.root(), console);
      }
      return exit(summary).code();
    }
  }

  /** Without CP-SAT every verdict is inconclusive, and a resumed campaign would keep them all. */
  private static void requireCpSat() {
    Optional<String> failure = NativeLibrary.failure();
    if (failure.isPresent()) {
      throw new InputException(
          "cp-sat cannot run: %s. Make sure that the temporary folder has room, or do without CP-SAT: --method auto,brute-force."
              .formatted(failure.get()));
    }
  }

  private static String caveat(CampaignSpec spec, @Nullable CampaignFolder folder) {
    if (folder == null || spec.sides().candidate().isEmpty()) {
      return "";
    }
    return folder.hasUnrecordedCandidate()
        ? " If you have changed your program since, add --fresh."
        : " If you have changed a file that your command does not name, add --fresh.";
  }

  private CampaignFolder open(Path dir, CampaignSpec spec, Limits limits) {
    Reports.requireWritable(dir);
    RunInfo info = RunInfo.current(limits).withSeed(spec.plan().seed());
    return CampaignFolder.open(dir, spec, info, CampaignPrinter.program(), fresh);
  }

  private CampaignSpec spec(Limits limits) {
    CampaignPlan plan =
        new CampaignPlan(
            Family.named(family),
            count,
            sizes.terminals(),
            sizes.facilities(),
            sizes.seed(),
            goal.goal(),
            Shard.parse(shard));
    return new CampaignSpec(plan, lineupOptions.spec(), limits.time());
  }

  private static ExitCode exit(CampaignSummary summary) {
    VerdictCounts counts = summary.counts();
    ExitCode stop = summary.failureToRun().isPresent() ? ExitCode.DISAGREEMENT : ExitCode.OK;
    return Arrays.stream(Verdict.values())
        .filter(
            verdict ->
                counts.count(verdict)
                    > (verdict == Verdict.INCONCLUSIVE ? counts.certificates().settled() : 0))
        .map(ExitCode::of)
        .reduce(counts.failures() > 0 ? ExitCode.INTERNAL_ERROR : stop, ExitCode::worst);
  }
}
