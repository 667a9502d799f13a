package io.tollcheck.internal.mip.program;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.protobuf.MessageOrBuilder;
import com.google.protobuf.TextFormat;
import io.tollcheck.game.Rational;
import io.tollcheck.result.Budget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes the model that CP-SAT is first given, as a {@code CpModelProto} in text format. */
public final class ProtoWriter {
  private static final TextFormat.Printer ONE_LINE = TextFormat.printer().emittingSingleLine(true);

  private ProtoWriter() {}

  /** Writes the comments, then the program; or nothing, if it throws {@link Abandoned}. */
  public static void write(
      LinearProgram program, List<String> comments, Budget budget, Appendable out)
      throws IOException {
    CpModelProto.Builder model = Translation.of(program, true, budget);
    Digits digits = Digits.of(program, budget);
    // CP-SAT reports scaling_factor * (sum + offset).
    CpObjectiveProto.Builder objective =
        digits
            .leading()
            .setScalingFactor(Notation.toDouble(digits.worth()))
            .setOffset(Notation.toDouble(program.constant().dividedBy(digits.worth())));
    List<String> lines = new ArrayList<>(comments);
    lines.addAll(units(program, digits));
    for (String line : lines) {
      out.append(("# " + line).strip()).append('\n');
    }
    for (int v = 0; v < model.getVariablesCount(); v++) {
      String name = program.variables().get(v).name();
      field("variables", model.getVariables(v).toBuilder().setName(name), out);
    }
    List<String> names = Notation.rowNames(program);
    for (int r = 0; r < names.size(); r++) {
      field("constraints", model.getConstraints(r).toBuilder().setName(names.get(r)), out);
    }
    field("objective", objective, out);
  }

  private static List<String> units(LinearProgram program, Digits digits) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.add(
        digits.isExact()
            ? "The exact objective is constant + unit * (the integer sum), where"
            : "Costs are rounded down to fit: constant + unit * (the integer sum) is a lower bound.");
    lines.add("constant = " + program.constant());
    lines.add("unit = " + digits.worth());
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
