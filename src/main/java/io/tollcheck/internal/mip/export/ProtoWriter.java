package io.tollcheck.internal.mip.export;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.MessageOrBuilder;
import com.google.protobuf.TextFormat;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.ortools.CpModelTranslator;
import io.tollcheck.internal.mip.ortools.CpSatGuard;
import io.tollcheck.internal.mip.ortools.ObjectiveScaling;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Variable;
import io.tollcheck.result.Budget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes the model that CP-SAT is first given, as a {@code CpModelProto} in text format. */
public final class ProtoWriter {
  private static final TextFormat.Printer ONE_LINE = TextFormat.printer().emittingSingleLine(true);

  private ProtoWriter() {}

  /**
   * Writes the comments, then the program; or nothing, if it throws {@code LimitExceededException}.
   * Returns the warnings that it has added to the comments.
   */
  public static List<String> write(
      LinearProgram program, List<String> comments, Budget budget, Appendable out)
      throws IOException {
    CpModelProto.Builder model = CpModelTranslator.of(program, true, budget);
    ObjectiveScaling scaling = ObjectiveScaling.of(program, budget);
    // CP-SAT reports scaling_factor * (sum + offset).
    CpObjectiveProto.Builder objective =
        scaling
            .leading()
            .setScalingFactor(ExportNotation.toDouble(scaling.worth()))
            .setOffset(ExportNotation.toDouble(program.constant().dividedBy(scaling.worth())));
    List<String> lines = new ArrayList<>(comments);
    lines.addAll(units(program, scaling));
    SatParameters needed = CpSatGuard.of(model, SatParameters.newBuilder());
    lines.add("");
    lines.add("With its default parameters CP-SAT may report another optimum. Give it these:");
    lines.add("parameters: " + ONE_LINE.printToString(needed).strip());
    lines.add("Fewer workers will do.");
    List<String> warnings =
        scaling.isExact()
            ? List.of()
            : List.of(
                "the costs do not fit CP-SAT's integers and are rounded down, so the optimum of"
                    + " this file is only a lower bound.");
    warnings.forEach(warning -> lines.add("Warning: " + warning));
    for (String line : lines) {
      out.append(("# " + line).strip()).append('\n');
    }
    for (int v = 0; v < model.getVariablesCount(); v++) {
      String name = program.variables().get(v).name();
      field("variables", model.getVariables(v).toBuilder().setName(name), out);
    }
    List<String> names = ExportNotation.rowNames(program);
    for (int r = 0; r < names.size(); r++) {
      field("constraints", model.getConstraints(r).toBuilder().setName(names.get(r)), out);
    }
    field("objective", objective, out);
    return warnings;
  }

  private static List<String> units(LinearProgram program, ObjectiveScaling scaling) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(
        scaling.isExact()
            ? "The exact objective is constant + unit * (the integer sum), where"
            : "Costs are rounded down to fit: constant + unit * (the integer sum) is a lower bound.");
    lines.add("constant = " + program.constant());
    lines.add("unit = " + scaling.worth());
    program.variables().stream()
        .map(Variable::step)
        .filter(step -> !step.equals(Rational.ONE))
        .distinct()
        .forEach(step -> lines.add("A toll variable counts steps of " + step + "."));
    return lines;
  }

  private static void field(String name, MessageOrBuilder value, Appendable out)
      throws IOException {
    out.append(name + " { " + ONE_LINE.printToString(value).strip() + " }\n");
  }
}
