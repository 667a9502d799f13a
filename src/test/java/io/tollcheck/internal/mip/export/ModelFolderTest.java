package io.tollcheck.internal.mip.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tollcheck.game.Rational;
import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelFolderTest {
  private static final Path FOLDER = Path.of("models");
  private static final Pattern ROW =
      Pattern.compile("\\| `(.+)\\*` \\| `(.+)` \\| `(.+)` \\| (.+) \\|");

  record Model(Path file, String instance, String method, ModelFormat format, Rational optimum) {}

  static List<Model> models() throws IOException {
    List<Model> models = new ArrayList<>();
    for (var row : ROW.matcher(Files.readString(FOLDER.resolve("README.md"))).results().toList()) {
      for (ModelFormat format : ModelFormat.values()) {
        Path file = FOLDER.resolve(row.group(1) + format.name().toLowerCase(Locale.ROOT));
        models.add(
            new Model(file, row.group(2), row.group(3), format, Rational.parse(row.group(4))));
      }
    }
    return models;
  }

  @Test
  void theReadmeListsEveryFile() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      assertThat(files.filter(file -> !file.endsWith("README.md")))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(models().stream().map(Model::file).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachFileIsCurrent(Model model) throws IOException {
    Cli export =
        Cli.run("export", model.instance(), "--method", model.method(), "--to", model.format());
    assertThat(Files.readString(model.file()))
        .as("%s is stale; models/README.md says how to rebuild it", model.file())
        .isEqualTo(export.out());
  }

  @ParameterizedTest
  @MethodSource("models")
  void eachFileHasTheStatedOptimum(Model model, @TempDir Path folder) throws Exception {
    assertThat(OtherSolvers.optimum(Files.readString(model.file()), model.format(), folder))
        .hasValueCloseTo(model.optimum().toDouble(), within(1e-9));
  }
}
