package io.tollcheck.problem;

/**
 * Input or a request that cannot be used. The message is for a person: it gives the file, the
 * place, the value and the remedy, as far as they are known.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for a person. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception with a message for a person, and the failure behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
