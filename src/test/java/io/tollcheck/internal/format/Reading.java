package io.tollcheck.internal.format;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.tollcheck.internal.format.InstanceFile.GameFile;
import io.tollcheck.internal.format.InstanceFile.MatchingFile;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Reads texts as a file called {@code in}. */
final class Reading {
  private Reading() {}

  static GameFile game(String text) {
    return (GameFile) InstanceReader.read(Source.of("in", text));
  }

  static GameFile game(byte[] bytes) {
    return (GameFile) InstanceReader.read(Source.of("in", bytes));
  }

  static MatchingProblem matching(String text) {
    return ((MatchingFile) InstanceReader.read(Source.of("in", text))).problem();
  }

  /** Asserts that an instance is refused at a place, with a message that has all the parts. */
  static void assertRefused(String text, String place, String... parts) {
    assertRefused(() -> InstanceReader.read(Source.of("in", text)), place, parts);
  }

  static void assertRefused(ThrowingCallable reading, String place, String... parts) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(reading)
        .withMessageStartingWith(place + ": ")
        .withMessageContainingAll(parts);
  }
}
