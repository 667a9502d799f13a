package io.tollcheck.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public benchmark files, which other people made and which the project does not contain. */
public final class PublicData {
  private PublicData() {}

  /** Returns a file under {@code TOLLCHECK_DATA}, or skips the calling test if it is not there. */
  public static Path file(String name) {
    String folder = System.getenv("TOLLCHECK_DATA");
    assumeTrue(folder != null, "set TOLLCHECK_DATA to the folder of public benchmark files");
    Path file = Path.of(folder, name);
    assumeTrue(Files.exists(file), () -> file + " is absent");
    return file;
  }
}
