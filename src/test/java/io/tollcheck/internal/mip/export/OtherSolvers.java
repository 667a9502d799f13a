package io.tollcheck.internal.mip.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.protobuf.TextFormat;
import io.tollcheck.internal.mip.ortools.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Solves an exported file as its reader would: with GLPK, or with CP-SAT as its header says. */
final class OtherSolvers {
  private OtherSolvers() {}

  /** Returns the optimum, or nothing if there is no solution. Skips the test without GLPK. */
  static OptionalDouble optimum(String text, ModelFormat format, Path folder)
      throws IOException, InterruptedException {
    return format == ModelFormat.CPSAT ? cpSat(text) : glpk(text, format, folder);
  }

  /** Returns the group of the comment line that fits a pattern. */
  static Optional<String> header(String text, String pattern) {
    return Pattern.compile("(?m)^[#*\\\\] " + pattern)
        .matcher(text)
        .results()
        .findFirst()
        .map(line -> line.group(1));
  }

  private static OptionalDouble cpSat(String text) throws IOException {
    assertThat(NativeLibrary.failure()).isEmpty();
    CpModel model = new CpModel();
    TextFormat.merge(text, model.getBuilder());
    assertThat(model.validate()).isEmpty();
    CpSolver solver = new CpSolver();
    TextFormat.merge(header(text, "parameters: (.*)").orElseThrow(), solver.getParameters());
    solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false);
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
