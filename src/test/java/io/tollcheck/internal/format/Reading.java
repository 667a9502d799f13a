package io.tollcheck.internal.format;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.InstanceFile.MatchingFile;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Reads texts as a file called {@code in}. */
public final class Reading {
  private Reading() {}

  public static GameFile game(String text) {
    return (GameFile) InstanceReader.read(SourceText.of("in", text));
  }

  public static GameFile game(byte[] bytes) {
    return (GameFile) InstanceReader.read(SourceText.of("in", bytes));
  }

  public static MatchingProblem matching(String text) {
    return ((MatchingFile) InstanceReader.read(SourceText.of("in", text))).problem();
  }

  /** Asserts that an instance is refused at a place, with a message that has all the parts. */
  public static void assertRefused(String text, String place, String... parts) {
    assertRefused(() -> InstanceReader.read(SourceText.of("in", text)), place, parts);
  }

  public static void assertRefused(ThrowingCallable reading, String place, String... parts) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(reading)
        .withMessageStartingWith(place + ": ")
        .withMessageContainingAll(parts);
  }
}
