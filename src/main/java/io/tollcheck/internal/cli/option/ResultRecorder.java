package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.report.Reports;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.ResultWriter;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.internal.verify.CrossCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the results of {@code verify} as they finish. Closing it builds the report. */
public class ResultRecorder implements AutoCloseable {
  /** Keeps nothing. */
  static final ResultRecorder NONE = new ResultRecorder();

  private ResultRecorder() {}

  static ResultRecorder in(
      Path dir, int instances, List<String> errors, RunInfo info, Console console) {
    return new InFolder(ResultFolder.at(dir), instances, errors, info, console);
  }

  public void add(Instance instance, CrossCheck check) {}

  /** Notes that an instance gave no result. */
  public void addError(String message) {}

  @Override
  public void close() {}

  private static final class InFolder extends ResultRecorder {
    private final ResultFolder folder;
    private final RunInfo info;
    private final Console console;
    private final List<String> errors;
    private final long planned;
    private @Nullable ResultWriter writer;

    InFolder(
        ResultFolder folder, int instances, List<String> errors, RunInfo info, Console console) {
      this.folder = folder;
      this.info = info;
      this.console = console;
      this.errors = new ArrayList<>(errors);
      planned = (long) instances + errors.size();
      if (!folder.holdsResults()) {
        begin();
      }
    }

    /** Earlier results give way only to a new one, so a mistyped path does not cost them. */
    private ResultWriter begin() {
      if (writer == null) {
        writer = folder.begin(info);
        Reports.discard(folder.root());
        writeBatch();
      }
      return writer;
    }

    @Override
    public void add(Instance instance, CrossCheck check) {
      ResultWriter results = begin();
      results.append(
          results.store(
              check.record(instance), instance, check.verification(), check.certificate()));
    }

    @Override
    public void addError(String message) {
      errors.add(message);
    }

    private void writeBatch() {
      new BatchManifest(BatchManifest.Command.VERIFY, planned, errors).write(folder);
    }

    @Override
    public void close() {
      if (writer == null) {
        console.remark(folder.root() + " still holds the results of the earlier run.");
        return;
      }
      try {
        writeBatch();
      } finally {
        writer.close();
      }
      OutOption.report(folder.root(), console);
    }
  }
}
