package io.tollcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Redraws {@code docs/towns.png}. It runs only by name: {@code mvn test -Dtest=ReadmePicture}. */
class ReadmePicture {
  @Test
  void showsTheSecondTurnOfTowns(@TempDir Path dir) throws IOException {
    Cli.run("solve", SampleFolders.TOWNS, "--out", dir);
    try (Browser browser = Browser.start()) {
      browser.open(dir, 1000);
      browser.find(".forward").click();
      browser.find(".story").click(); // Takes the focus off the button.
      assertThat(browser.texts(".picture .toll")).as("the turn shows a toll").isNotEmpty();
      byte[] picture = browser.photograph(".answer");
      assertThat(picture).hasSizeLessThan(100_000);
      Files.write(Path.of("docs/towns.png"), picture);
    }
  }
}
