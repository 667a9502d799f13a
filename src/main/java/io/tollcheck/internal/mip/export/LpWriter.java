package io.tollcheck.internal.mip.export;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.mip.program.LinearConstraint;
import io.tollcheck.internal.mip.program.LinearProgram;
import io.tollcheck.internal.mip.program.Variable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** Writes a program in the CPLEX LP format. OR-Tools' own writer keeps only six digits. */
public final class LpWriter {
  /** Some readers refuse long lines. */
  private static final int WIDTH = 100;

  private final LinearProgram program;
  private final Appendable out;
  private int column;

  private LpWriter(LinearProgram program, Appendable out) {
    this.program = program;
    this.out = out;
  }

  /**
   * Writes the comments, then the program; or nothing, if it throws {@code LimitExceededException}.
   */
  public static void write(LinearProgram program, List<String> comments, Appendable out)
      throws IOException {
    ExportNotation.requireDoubles(program);
    for (String comment : comments) {
      out.append(("\\ " + comment).strip()).append('\n');
    }
    LpWriter writer = new LpWriter(program, out);
    writer.objective();
    writer.rows();
    writer.bounds();
    writer.list("Binaries", Variable::isBinary);
    writer.list("Generals", variable -> !variable.isBinary() && !variable.continuous());
    out.append("End\n");
  }

  private void objective() throws IOException {
    out.append("Minimize\n");
    word(ExportNotation.OBJECTIVE + ":");
    term(program.constant(), ExportNotation.ONE);
    for (int v = 0; v < program.variables().size(); v++) {
      if (program.cost(v).signum() != 0) {
        term(program.cost(v), program.variables().get(v).name());
      }
    }
    endLine();
  }

  private void rows() throws IOException {
    out.append("Subject To\n " + ExportNotation.ONE_ROW + ": + " + ExportNotation.ONE + " = 1\n");
    List<String> names = ExportNotation.rowNames(program);
    for (int r = 0; r < names.size(); r++) {
      LinearConstraint row = program.rows().get(r);
      word(names.get(r) + ":");
      if (row.size() == 0) {
        term(Rational.ZERO, ExportNotation.ONE);
      }
      for (int i = 0; i < row.size(); i++) {
        term(row.factor(i), program.variables().get(row.variable(i)).name());
      }
      String sense =
          switch (row.sense()) {
            case AT_MOST -> "<= ";
            case EQUAL -> "= ";
            case AT_LEAST -> ">= ";
          };
      word(sense + ExportNotation.number(row.bound()));
      endLine();
    }
  }

  private void bounds() throws IOException {
    out.append("Bounds\n " + ExportNotation.ONE + " = 1\n");
    for (Variable variable : program.variables()) {
      if (!variable.isBinary()) {
        out.append(
            " 0 <= " + variable.name() + " <= " + ExportNotation.number(variable.upper()) + "\n");
      }
    }
  }

  private void list(String section, Predicate<Variable> belongs) throws IOException {
    List<Variable> members = program.variables().stream().filter(belongs).toList();
    if (!members.isEmpty()) {
      out.append(section).append('\n');
      for (Variable variable : members) {
        word(variable.name());
      }
      endLine();
    }
  }

  private void term(Rational factor, String name) throws IOException {
    String size =
        factor.abs().equals(Rational.ONE) ? "" : ExportNotation.number(factor.abs()) + " ";
    word((factor.signum() < 0 ? "- " : "+ ") + size + name);
  }

  private void word(String text) throws IOException {
    if (column > 0 && column + 1 + text.length() > WIDTH) {
      endLine();
    }
    out.append(' ').append(text);
    column += 1 + text.length();
  }

  private void endLine() throws IOException {
    out.append('\n');
    column = 0;
  }
}
