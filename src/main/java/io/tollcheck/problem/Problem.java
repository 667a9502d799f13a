package io.tollcheck.problem;

/** An instance of one of the two problems. */
public sealed interface Problem permits TollProblem, MatchingProblem {
  /** Returns the name that results and reports use for this instance. */
  String name();

  /** Returns the number of terminals, or of nodes to match. */
  int size();
}
