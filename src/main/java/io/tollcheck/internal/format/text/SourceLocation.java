package io.tollcheck.internal.format.text;

import io.tollcheck.problem.InputException;

/** A place in a file, which can turn a complaint into an error that says where it is. */
@FunctionalInterface
public interface SourceLocation {
  /** Returns the exception to throw. The complaint gives the value, the cause and the remedy. */
  InputException error(String complaint);
}
