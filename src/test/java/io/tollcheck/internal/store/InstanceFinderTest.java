package io.tollcheck.internal.store;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceFinderTest {
  private static final String TABLE = "terminal,start,target,f,g\nopening cost,,,2,2\nt,f,g,0,1\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private void writeClutter() throws IOException {
    for (String name :
        List.of(
            "README", "readme.txt", "a.txt.opt", "notes.md", ".git/config", "~$a.csv", "a.csv~")) {
      write(name, "text");
    }
    write("answer.json", "{\"format\": \"mtp-solution/1\"}");
  }

  @Test
  void aFolderIsSearchedInNaturalOrderForAllThatMayBeAnInstance() throws IOException {
    writeClutter();
    List<Path> instances =
        List.of(
            write("a2.csv", TABLE),
            write("a10", TABLE),
            write("b c/d/B1.1", TABLE),
            write("broken.json", "{"));
    Files.createSymbolicLink(folder.resolve("b c/loop"), folder);
    assertThat(InstanceFinder.find(folder)).isEqualTo(instances);
  }

  @Test
  void aTableIsNotTakenForALicence() throws IOException {
    write("LICENSE-2.0.txt", "text");
    List<Path> tables =
        List.of(write("copying_shops.TSV", TABLE), write("license-fees.csv", TABLE));
    assertThat(InstanceFinder.find(folder)).isEqualTo(tables);
  }

  @Test
  void aFolderWithoutAnInstanceIsAnError() throws IOException {
    writeClutter();
    assertRefused(
        () -> InstanceFinder.find(folder), folder.toString(), "no instance", "Name a folder with");
  }

  @Test
  void aFileThatIsNamedIsNeverPassedOver() throws IOException {
    Path file = write("README", TABLE);
    assertThat(InstanceFinder.find(file)).containsExactly(file);
  }

  @Test
  void earlierResultsAreNotVerifiedAgain() throws IOException {
    Path file = write("a.csv", TABLE);
    for (Path out : List.of(folder.resolve("out"), folder)) {
      Cli run = Cli.run("verify", file, "--method", "brute-force,subset-dp", "--out", out);
      assertThat(run.exit()).as(run.err()).isZero();
      assertThat(InstanceFinder.find(folder)).containsExactly(file);
    }
  }

  @Test
  void aPathThatIsNoFileSaysWhy() {
    Path absent = folder.resolve("absent.csv");
    assertRefused(
        () -> InstanceReader.read(SourceText.of(absent)),
        absent.toString(),
        "no such file",
        "Check the path");
    assertRefused(
        () -> InstanceReader.read(SourceText.of(folder)),
        folder.toString(),
        "a folder. Name a file");
  }
}
