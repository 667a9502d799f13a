package io.tollcheck.internal.format.text;

import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Failures of the file system, told to a person. */
public final class FileErrors {
  private FileErrors() {}

  /** Explains why a file or folder could not be read. */
  public static InputException reading(String name, IOException failure) {
    return new InputException(
        "%s: cannot be read: %s. Check the path and its permissions."
            .formatted(name, reason(failure)),
        failure);
  }

  /** Explains why a file or folder could not be written. */
  public static InputException writing(Path path, IOException failure) {
    return new InputException(
        "%s: cannot be written: %s. Choose a folder that you may write to, on a disk with room."
            .formatted(path, reason(failure)),
        failure);
  }

  /** Explains that a file is within the limits, but not within this JVM's memory. */
  public static InputException tooLarge(String name) {
    return new InputException(
        "%s: too large for the %s MB of memory that Java has. Give it more, as in JAVA_OPTS=-Xmx8g or java -Xmx8g -jar."
            .formatted(name, Messages.count(Runtime.getRuntime().maxMemory() >> 20)));
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException existing) {
      return "the file " + existing.getFile() + " is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
  }
}
