package io.tollcheck.internal.cli.print;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.cli.console.Failures;
import io.tollcheck.internal.experiment.campaign.CampaignRun;
import io.tollcheck.internal.experiment.campaign.VerdictCounts;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Verdict;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** What a campaign shows while it runs. */
public final class CampaignProgress implements CampaignRun.Listener, AutoCloseable {
  private static final int WIDTH = 79;
  private static final int UPDATE_MILLIS = 250;
  private static final int TRACES_SHOWN = 3;

  private final Console console;
  private final String caveat;
  private final boolean json;
  private @Nullable ProgressBar bar;
  private long failures;

  /** Takes what to add when it says that earlier results are resumed. */
  public CampaignProgress(Console console, String caveat, boolean json) {
    this.console = console;
    this.caveat = caveat;
    this.json = json;
  }

  @Override
  public void started(VerdictCounts counts) {
    if (counts.verified() > 0) {
      console.remark(
          "Resuming: %d of %d results are from an earlier run.%s"
              .formatted(counts.verified(), counts.steps(), caveat));
    }
    if (console.isTerminal() && counts.verified() < counts.steps()) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(counts.steps())
              .startsFrom(counts.verified(), Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(UPDATE_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(console::status, WIDTH))
              .build();
    }
  }

  @Override
  public void verified(VerificationRecord record, VerdictCounts counts) {
    if (json) {
      console.data(record.toJson());
    }
    if (bar != null) {
      bar.stepTo(counts.verified()).setExtraMessage(counts.count(Verdict.DISAGREE) + " disagree");
    }
  }

  @Override
  public void failed(Problem problem, Throwable failure) {
    if (++failures <= TRACES_SHOWN) {
      console.remark("While verifying " + problem.name() + ":");
      Failures.report(failure, console);
    } else {
      console.error("Tollcheck itself has failed on " + problem.name() + ": " + failure);
    }
  }

  @Override
  public void shrinking(int findings) {
    close();
    if (findings > 0) {
      console.status("Shrinking " + ConsoleTable.count(findings, "disagreement", "disagreements"));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
    console.clearStatus();
  }
}
