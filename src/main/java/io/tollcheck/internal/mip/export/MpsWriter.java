package io.tollcheck.internal.mip.export;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Variable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a program in free-format MPS. OR-Tools' own writer keeps only six digits. */
public final class MpsWriter {
  private record Entry(String row, Rational factor) {}

  private final LinearProgram program;
  private final List<String> rowNames;
  private final Appendable out;

  private MpsWriter(LinearProgram program, Appendable out) {
    this.program = program;
    this.out = out;
    rowNames = ExportNotation.rowNames(program);
  }

  /**
   * Writes the comments, then the program; or nothing, if it throws {@code LimitExceededException}.
   */
  public static void write(LinearProgram program, List<String> comments, Appendable out)
      throws IOException {
    ExportNotation.requireDoubles(program);
    for (String comment : comments) {
      out.append(("* " + comment).strip()).append('\n');
    }
    MpsWriter writer = new MpsWriter(program, out);
    out.append("NAME tollcheck\n");
    writer.rows();
    writer.columns();
    writer.rightSides();
    writer.bounds();
    out.append("ENDATA\n");
  }

  private void rows() throws IOException {
    out.append("ROWS\n");
    line("N", ExportNotation.OBJECTIVE);
    line("E", ExportNotation.ONE_ROW);
    for (int r = 0; r < rowNames.size(); r++) {
      String sense =
          switch (program.rows().get(r).sense()) {
            case AT_MOST -> "L";
            case EQUAL -> "E";
            case AT_LEAST -> "G";
          };
      line(sense, rowNames.get(r));
    }
  }

  private void columns() throws IOException {
    List<List<Entry>> columns =
        Stream.<List<Entry>>generate(ArrayList::new).limit(program.variables().size()).toList();
    for (int r = 0; r < rowNames.size(); r++) {
      LinearConstraint row = program.rows().get(r);
      for (int i = 0; i < row.size(); i++) {
        columns.get(row.variable(i)).add(new Entry(rowNames.get(r), row.factor(i)));
      }
    }
    out.append("COLUMNS\n");
    line(ExportNotation.ONE, ExportNotation.OBJECTIVE, ExportNotation.number(program.constant()));
    line(ExportNotation.ONE, ExportNotation.ONE_ROW, "1");
    boolean integral = false;
    for (int v = 0; v < columns.size(); v++) {
      Variable variable = program.variables().get(v);
      if (integral == variable.continuous()) {
        integral = !integral;
        marker(integral);
      }
      // A variable exists only if it has an entry.
      if (program.cost(v).signum() != 0 || columns.get(v).isEmpty()) {
        line(variable.name(), ExportNotation.OBJECTIVE, ExportNotation.number(program.cost(v)));
      }
      for (Entry entry : columns.get(v)) {
        line(variable.name(), entry.row(), ExportNotation.number(entry.factor()));
      }
    }
    if (integral) {
      marker(false);
    }
  }

  private void marker(boolean integral) throws IOException {
    line("MARKER", "'MARKER'", integral ? "'INTORG'" : "'INTEND'");
  }

  private void rightSides() throws IOException {
    out.append("RHS\n");
    line("right_side", ExportNotation.ONE_ROW, "1");
    for (int r = 0; r < rowNames.size(); r++) {
      Rational bound = program.rows().get(r).bound();
      if (bound.signum() != 0) {
        line("right_side", rowNames.get(r), ExportNotation.number(bound));
      }
    }
  }

  private void bounds() throws IOException {
    out.append("BOUNDS\n");
    line("FX", "variable_bound", ExportNotation.ONE, "1");
    for (Variable variable : program.variables()) {
      line("UP", "variable_bound", variable.name(), ExportNotation.number(variable.upper()));
    }
  }

  private void line(String... fields) throws IOException {
    out.append(' ').append(String.join(" ", fields)).append('\n');
  }
}
