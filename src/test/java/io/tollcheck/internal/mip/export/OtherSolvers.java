package io.tollcheck.internal.mip.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.protobuf.TextFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;

/** Solves an exported file as its reader would: with GLPK, or with a plain CP-SAT. */
final class OtherSolvers {
  private OtherSolvers() {}

  /** Returns the optimum, or nothing if there is no solution. Skips the test without GLPK. */
  static OptionalDouble optimum(String text, ModelFormat format, Path folder)
      throws IOException, InterruptedException {
    return format == ModelFormat.CPSAT ? cpSat(text) : glpk(text, format, folder);
  }

  private static OptionalDouble cpSat(String text) throws IOException {
    Loader.loadNativeLibraries();
    CpModel model = new CpModel();
    TextFormat.merge(text, model.getBuilder());
    assertThat(model.validate()).isEmpty();
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setAbsoluteGapLimit(0).setCatchSigintSignal(false);
    CpSolverStatus status = solver.solve(model);
    assertThat(status).isIn(CpSolverStatus.OPTIMAL, CpSolverStatus.INFEASIBLE);
    return status == CpSolverStatus.OPTIMAL
        ? OptionalDouble.of(solver.objectiveValue())
        : OptionalDouble.empty();
  }

  private static OptionalDouble glpk(String text, ModelFormat format, Path folder)
      throws IOException, InterruptedException {
    Path model = Files.writeString(folder.resolve("model"), text);
    Path solution = folder.resolve("solution");
    Path log = folder.resolve("log");
    String kind = format == ModelFormat.LP ? "--lp" : "--freemps";
    ProcessBuilder command =
        new ProcessBuilder("glpsol", kind, model.toString(), "-w", solution.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Process process;
    try {
      process = command.start();
    } catch (IOException absent) {
      return abort("glpsol is not installed; Debian has it in glpk-utils");
    }
    int exit = process.waitFor();
    String output = Files.readString(log);
    assertThat(exit).as(output).isZero();
    assertThat(output).doesNotContain("warning");
    if (output.matches("(?s).*HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION.*")) {
      return OptionalDouble.empty();
    }
    assertThat(output).contains("OPTIMAL");
    String summary =
        Files.readAllLines(solution).stream()
            .filter(line -> line.startsWith("s "))
            .findFirst()
            .orElseThrow();
    return OptionalDouble.of(Double.parseDouble(summary.substring(summary.lastIndexOf(' '))));
  }
}
