package io.tollcheck.internal.mip.program;

import io.tollcheck.result.Budget;
import java.util.List;

/** A family of rows that every solution satisfies, too large to be written down. */
public interface CutSeparator {
  /** Returns sums that are at least 1 in every solution, but less at this point; not all, maybe. */
  List<LinearExpr> violatedBy(Point point, Budget budget);

  /** An optimum of the linear relaxation, in doubles. */
  interface Point {
    double value(int variable);

    /** Tells whether the objective or a row of the relaxation can favour 1 (or 0) here. */
    boolean mayGainFrom(int variable, boolean one);
  }
}
