package io.tollcheck;

import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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
  private static final String DECLARED_OR_IMPORTED =
      "(?:\\b(?:class|interface|enum|record) |import [\\w.]+\\.)([A-Z]\\w+)";
  private static final String CLASS_AND_MEMBER =
      "`(?:[a-z]+\\.)*([A-Z][a-z]\\w*)(?:[.#](\\w+))?(?:[(<][^`]*)?`";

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
    assertThat(files(List.of("docs"), ".md"))
        .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      for (MatchResult link : matches("\\]\\(([^):#]*)(?:#([^)]+))?\\)", page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  /** A class may be one of ours, nested or not, or a library's that our code imports. */
  @Test
  void everyPageNamesClassesAndMembersThatExist() throws IOException {
    Map<String, String> sources = new HashMap<>();
    for (Path file : files(List.of("src", "examples"), ".java")) {
      String source = Files.readString(file);
      for (MatchResult type : matches(DECLARED_OR_IMPORTED, file)) {
        sources.merge(
            type.group(1), type.group().startsWith("import") ? "" : source, String::concat);
      }
    }
    int named = 0;
    for (Path page : pages()) {
      for (MatchResult name : matches(CLASS_AND_MEMBER, page)) {
        String source = sources.get(name.group(1));
        assertThat(source).as("the class of %s in %s", name.group(), page).isNotNull();
        if (name.group(2) != null && !source.isEmpty()) {
          assertThat(Pattern.compile("\\b" + name.group(2) + "\\b").matcher(source).find())
              .as("the member %s in %s exists", name.group(), page)
              .isTrue();
        }
        named++;
      }
    }
    assertThat(named).isPositive();
  }

  @Test
  void theArchitecturePageListsEveryPackage() throws IOException {
    String page = Files.readString(Path.of("docs/architecture.md"));
    for (Path file : files(List.of("src/main/java/io/tollcheck/internal"), "package-info.java")) {
      String name = matches("package io.tollcheck.(?:internal.)?(.*);", file).get(0).group(1);
      assertThat(page.replace("`internal.", "`").contains("`" + name + "`"))
          .as("docs/architecture.md lists %s", name)
          .isTrue();
    }
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(README, Path.of("CONTRIBUTING.md")));
    pages.addAll(files(List.of("docs", "instances", "models", "reports"), ".md"));
    return pages;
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

  private static List<Path> files(List<String> folders, String suffix) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files.filter(file -> file.toString().endsWith(suffix)).forEach(found::add);
      }
    }
    return found;
  }
}
