package io.tollcheck.internal.cli.print;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.experiment.campaign.CampaignFolder;
import io.tollcheck.internal.experiment.campaign.CampaignPlan;
import io.tollcheck.internal.experiment.campaign.CampaignSpec;
import io.tollcheck.internal.experiment.campaign.CampaignSummary;
import io.tollcheck.internal.experiment.campaign.Shard;
import io.tollcheck.internal.experiment.campaign.VerdictCounts;
import io.tollcheck.internal.experiment.generate.Family;
import io.tollcheck.internal.experiment.shrink.CounterexampleText;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Verification;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells a person how a campaign ended, the smallest finding first. */
public final class CampaignPrinter {
  private final Consumer<String> line;
  private final CampaignPlan plan;
  private final TollModel model;
  private final @Nullable CampaignFolder folder;

  public CampaignPrinter(
      Consumer<String> line, CampaignPlan plan, TollModel model, @Nullable CampaignFolder folder) {
    this.model = model;
    this.line = line;
    this.plan = plan;
    this.folder = folder;
  }

  /** Returns the words that start this same program again. */
  public static List<String> program() {
    String classPath = System.getProperty("java.class.path", "");
    if (!classPath.endsWith(".jar") || classPath.contains(File.pathSeparator)) {
      return List.of("tollcheck");
    }
    Path here = Path.of("").toAbsolutePath();
    Path jar = Path.of(classPath).toAbsolutePath().normalize();
    return List.of("java", "-jar", (jar.startsWith(here) ? here.relativize(jar) : jar).toString());
  }

  public void print(CampaignSummary summary, boolean interrupted) {
    VerdictCounts counts = summary.counts();
    line.accept(
        "Family %s, seed %d%s%s. %s%s."
            .formatted(
                plan.family(),
                plan.seed(),
                plan.family() == Family.PMC ? "" : ", " + ModelFields.describe(plan.goal(), model),
                plan.shard().equals(Shard.WHOLE) ? "" : ", shard " + plan.shard(),
                counts,
                counts.failures() == 0
                    ? ""
                    : "; "
                        + ConsoleTable.count(
                            counts.failures(), "internal error", "internal errors")));
    summary.remarks().forEach(line);
    if (summary.suggestsHeuristic()) {
      line.accept(VerdictTable.HEURISTIC_HINT);
    }
    if (!summary.findings().isEmpty()) {
      printFindings(summary.findings());
    }
    if (interrupted) {
      line.accept(
          folder == null
              ? "Interrupted. With --out DIR, a campaign can be resumed."
              : "Interrupted. The same command resumes.");
    }
  }

  private void printFindings(List<Verification> findings) {
    Verification smallest = findings.get(0);
    String name = smallest.problem().name();
    line.accept("");
    line.accept(
        "Smallest disagreement: " + name + ", " + CounterexampleText.size(smallest.problem()));
    CounterexampleText.lines(smallest).forEach(line);
    line.accept("");
    if (folder == null) {
      line.accept("Add --out DIR to keep each finding as an instance file.");
      return;
    }
    String command = folder.command(name);
    // A command with a line break in it cannot be shown as it is.
    boolean showable = Console.safe(command).equals(command);
    line.accept("Reproduce it with:");
    line.accept(
        "  " + (showable ? command : "sh " + CampaignSpec.quote(folder.scriptFile(name) + "")));
    if (findings.size() > 1) {
      line.accept("Also shrunk:");
      for (Verification other : findings.subList(1, findings.size())) {
        line.accept(
            "  %s (%s)"
                .formatted(
                    folder.findingFile(other.problem().name()),
                    CounterexampleText.size(other.problem())));
      }
    }
  }
}
