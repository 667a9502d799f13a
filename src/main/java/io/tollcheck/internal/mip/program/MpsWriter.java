package io.tollcheck.internal.mip.program;

import io.tollcheck.game.Rational;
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
    rowNames = Notation.rowNames(program);
  }

  /** Writes the comments, then the program; or nothing, if it throws {@link Abandoned}. */
  public static void write(LinearProgram program, List<String> comments, Appendable out)
      throws IOException {
    Notation.requireDoubles(program);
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
    line("N", Notation.OBJECTIVE);
    line("E", Notation.ONE_ROW);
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
      Row row = program.rows().get(r);
      for (int i = 0; i < row.size(); i++) {
        columns.get(row.variable(i)).add(new Entry(rowNames.get(r), row.factor(i)));
      }
    }
    out.append("COLUMNS\n");
    line(Notation.ONE, Notation.OBJECTIVE, Notation.number(program.constant()));
    line(Notation.ONE, Notation.ONE_ROW, "1");
    boolean integral = false;
    for (int v = 0; v < columns.size(); v++) {
      Variable variable = program.variables().get(v);
      if (integral == variable.continuous()) {
        integral = !integral;
        marker(integral);
      }
      // A variable exists only if it has an entry.
      if (program.cost(v).signum() != 0 || columns.get(v).isEmpty()) {
        line(variable.name(), Notation.OBJECTIVE, Notation.number(program.cost(v)));
      }
      for (Entry entry : columns.get(v)) {
        line(variable.name(), entry.row(), Notation.number(entry.factor()));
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
    line("right_side", Notation.ONE_ROW, "1");
    for (int r = 0; r < rowNames.size(); r++) {
      Rational bound = program.rows().get(r).bound();
      if (bound.signum() != 0) {
        line("right_side", rowNames.get(r), Notation.number(bound));
      }
    }
  }

  private void bounds() throws IOException {
    out.append("BOUNDS\n");
    line("FX", "variable_bound", Notation.ONE, "1");
    for (Variable variable : program.variables()) {
      line("UP", "variable_bound", variable.name(), Notation.number(variable.upper()));
    }
  }

  private void line(String... fields) throws IOException {
    out.append(' ').append(String.join(" ", fields)).append('\n');
  }
}
