package io.tollcheck.internal.verify.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CommandFilesTest {
  /** The SHA-256 of "abc", from FIPS 180. */
  private static final String ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '^',
      value = {
        "a.py # python3 DIR/a.py --fast 2>>DIR/log",
        "a b.py # python3 'DIR/a b.py' > DIR/log",
        "a b.py # python3 DIR/a\\ b.py",
        "it's.py # python3 \"DIR/it's.py\"",
        "a.py # cat|python3 DIR/a.py;true",
        "a.py # sh -c 'python3 DIR/a.py 2> DIR/log'",
        "a.py # cd DIR && sh a.py",
        "a.py # PYTHONPATH=DIR pypy -m a",
        "a.py # python3 ~/a.py",
        "a.py # python3 \"${HOME}/a.py\"",
        "a.cfg # run --config=DIR/a.cfg",
        "a.jar # java -cp other.jar:DIR/a.jar Main",
        "Main.class # java -cp DIR Main",
        "solver # solver --fast"
      })
  void findsTheFileThatACommandNamesAndNotItsLogOrInterpreter(String name, String command)
      throws IOException {
    assertThat(Files.writeString(folder.resolve(name), "abc").toFile().setExecutable(true))
        .isTrue();
    Files.writeString(folder.resolve("log"), "noise");
    assertThat(Files.writeString(folder.resolve("python3"), "binary").toFile().setExecutable(true))
        .isTrue();
    Map<String, String> environment = Map.of("HOME", folder + "", "PATH", folder + ":/usr/bin");
    assertThat(CommandFiles.digests(command.replace("DIR", folder + ""), environment).values())
        .containsOnly(ABC);
  }
}
