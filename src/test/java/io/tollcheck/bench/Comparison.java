package io.tollcheck.bench;

import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.mip.export.ModelExport;
import io.tollcheck.internal.mip.program.ProgramSize;
import io.tollcheck.internal.report.Reports;
import io.tollcheck.internal.store.BatchManifest;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.internal.store.ResultWriter;
import io.tollcheck.internal.store.RunInfo;
import io.tollcheck.internal.verify.Lineup;
import io.tollcheck.internal.verify.SolverRegistry;
import io.tollcheck.problem.Problem;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Run;
import io.tollcheck.result.Verification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** General methods side by side, as a cross-check with a report that stores no instance. */
final class Comparison {
  private static final Limits LIMITS = Limits.defaults();

  /** Their effort rises so steeply with the movers that one failure predicts the next. */
  private static final List<String> STEEP = List.of("subset-dp", "cp-sat-direct");

  private final List<String> methods;
  private final Map<String, Long> failedAt = new HashMap<>();

  Comparison(List<String> methods) {
    this.methods = methods;
  }

  void run(List<Reference> rows, Path out) {
    List<String> titles = new ArrayList<>(List.of("Instance", "Movers"));
    methods.forEach(method -> titles.add("`" + method + "`"));
    programs().forEach(method -> titles.add("Size of `" + method + "`"));
    Cells.header(titles);
    ResultFolder folder = ResultFolder.at(out);
    try (ResultWriter writer = folder.begin(RunInfo.current(LIMITS))) {
      new BatchManifest(BatchManifest.Command.VERIFY, rows.size(), List.of()).write(folder);
      for (Reference row : rows) {
        Instance read = row.load();
        Instance named =
            new Instance(
                read.problem(), Optional.of(row.file()), read.start(), read.target(), List.of());
        writer.append(VerificationRecord.of(named, compare(row, read.problem())));
      }
    }
    System.out.println("\nReport: " + Reports.build(List.of(out), out).page());
  }

  private Verification compare(Reference row, Problem problem) {
    long movers = Cells.movers(problem);
    Map<String, String> cells = new HashMap<>();
    for (String method : methods) {
      if (refuses(method, problem)) {
        cells.put(method, "refused");
      } else if (movers >= failedAt.getOrDefault(method, Long.MAX_VALUE)) {
        cells.put(method, "not run");
      }
    }
    Lineup lineup = Lineup.of(methods.stream().filter(m -> !cells.containsKey(m)).toList());
    Verification verification = row.verify(problem, lineup, LIMITS);
    for (Run run : verification.runs()) {
      cells.put(run.method(), Cells.outcome(run));
      if (!run.result().status().isProof() && STEEP.contains(run.method())) {
        failedAt.put(run.method(), movers);
      }
    }
    List<Object> line = new ArrayList<>(List.of(row.name(), movers));
    methods.forEach(method -> line.add(cells.get(method)));
    programs().forEach(method -> line.add(refuses(method, problem) ? "" : size(problem, method)));
    Cells.row(line);
    return verification;
  }

  private Stream<String> programs() {
    return methods.stream().filter(method -> method.startsWith("cp-sat"));
  }

  private static String size(Problem problem, String method) {
    ProgramSize size = ModelExport.of(problem, method, LIMITS).size();
    return "%,.0f × %,.0f".formatted(size.variables(), size.rows());
  }

  private static boolean refuses(String name, Problem problem) {
    return !SolverRegistry.applies(name, problem, LIMITS);
  }
}
