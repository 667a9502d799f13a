package io.tollcheck;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

/** The manual describes the product as it is. */
class ManualTest {
  private static final Path README = Path.of("README.md");

  @Test
  void theReadmeShowsRealOutput() throws IOException {
    String shown = StringUtils.substringBetween(Files.readString(README), "$ ./tollcheck ", "```");
    Cli run = Cli.run((Object[]) StringUtils.split(StringUtils.substringBefore(shown, '\n')));
    String time = "[0-9.]+ s;";
    assertThat(run.out().replaceAll(time, ""))
        .isEqualToNormalizingNewlines(StringUtils.substringAfter(shown, '\n').replaceAll(time, ""));
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(README);
    assertThat(files("docs", ".md"))
        .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(README));
    for (String folder : List.of("docs", "instances", "models", "reports")) {
      pages.addAll(files(folder, ".md"));
    }
    for (Path page : pages) {
      for (MatchResult link : matches("\\]\\(([^):#]*)(?:#([^)]+))?\\)", page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  @Test
  void thePapersMapNamesClassesAndTestsThatExist() throws IOException {
    Map<String, Path> sources =
        files("src", ".java").stream()
            .collect(toMap(file -> file.getFileName().toString(), file -> file, (a, b) -> a));
    List<MatchResult> names = matches("`([A-Z]\\w+)(?:\\.(\\w+))?`", Path.of("docs/paper.md"));
    assertThat(names).isNotEmpty();
    for (MatchResult name : names) {
      assertThat(sources.keySet()).contains(name.group(1) + ".java");
      if (name.group(2) != null) {
        assertThat(sources.get(name.group(1) + ".java")).content().contains(name.group(2) + "(");
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return matches("(?m)^#+ (.*)", page).stream()
        .map(title -> title.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<MatchResult> matches(String regex, Path page) throws IOException {
    return Pattern.compile(regex).matcher(Files.readString(page)).results().toList();
  }

  private static List<Path> files(String folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(suffix)).toList();
    }
  }
}
