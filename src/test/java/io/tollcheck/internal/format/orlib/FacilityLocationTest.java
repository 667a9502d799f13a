package io.tollcheck.internal.format.orlib;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.Reading;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.ReadOptions;
import io.tollcheck.testing.PublicData;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FacilityLocationTest {
  private static final String OR_LIBRARY = "2 2\n90 7500.\n90 3\n8\n4 5\n9\n6.5 0\n";
  private static final String UFLLIB = "FILE: two by two\n2 2 0\n1 7500 4 6.5\n2 3 5 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        OR_LIBRARY,
        "2 2 capacity 7.5e3 capacity\n3 8 4\n5 9 6.5 0",
        "2 2\n0 7500 0 3 0 4 5 0 6.5 0",
        UFLLIB,
        "2 2 0\n1 7500 4 6.5\n2 3 5 0\n"
      })
  void bothLayoutsGiveTheSameGameHoweverTheyAreWrapped(String text) {
    assertThat(Reading.game(text).game())
        .isEqualTo(
            Game.builder()
                .facility("f1", Rational.of(7500))
                .facility("f2", Rational.of(3))
                .terminal("t1", Map.of("f1", Rational.of(4), "f2", Rational.of(5)))
                .terminal("t2", Map.of("f1", Rational.of(13, 2), "f2", Rational.ZERO))
                .build());
  }

  @Test
  void aFaultIsToldWithItsLineAndRemedy() {
    assertRefused(
        OR_LIBRARY.replace("6.5 0", ""), "in, line 1", "10 more numbers, but 8 follow", "cut off?");
    assertRefused(OR_LIBRARY + "1", "in, line 1", "but 11 follow", "another layout");
    assertRefused(OR_LIBRARY.replace("6.5", "6,5"), "in, line 7", "\"6,5\" is not a number. Write");
    assertRefused(OR_LIBRARY.replace("6.5", "-6"), "in, line 7", "\"-6\" is negative");
    assertRefused("0 3\n", "in, line 1", "0 facilities", "at least one");
    assertRefused(UFLLIB.replace("2 3 5", "7 3 5"), "in, line 4", "facility 2, but found 7");
    assertRefused(UFLLIB.replace("2 2 0", "2 2 50"), "in, line 2", "ends in 50", "uncapacitated");
  }

  @Test
  void aFileThatFitsBothLayoutsIsRefused() {
    String text = "2 1 0\n1 5 3\n2 6 4\n";
    assertRefused(text, "in, line 1", "UflLib header or be an OR-Library capacity", "FILE:");
    assertThat(Reading.game("FILE: x\n" + text).game().openingCost(0)).isEqualTo(Rational.of(5));
  }

  private static final String HEAD = "2 4\n90 20\n90 25\n";
  private static final String HOLMBERG = HEAD + "3 4\n5 6\n9 12\n10 30\n14 8\n11 2\n";
  private static final String BY_TERMINAL = HEAD + "3\n9 14\n4\n12 8\n5\n10 11\n6\n30 2\n";

  private final List<String> notes = new ArrayList<>();

  private GameFile read(String text, ReadOptions options) {
    return (GameFile)
        InstanceReader.read(SourceText.of("in", text).with(options.withMessages(notes::add)));
  }

  @Test
  void theLineBreaksTellHolmbergsLayoutFromOrLibrarys() {
    GameFile holmberg = read(HOLMBERG, ReadOptions.defaults());
    assertThat(holmberg.game()).isEqualTo(read(BY_TERMINAL, ReadOptions.defaults()).game());
    assertThat(holmberg.warnings()).isEmpty();
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("Holmberg"),
            note -> assertThat(note).contains("OR-Library"));
  }

  @Test
  void lineBreaksThatSettleNothingLeaveOrLibraryUnlessTheUserNamesTheLayout() {
    Game game = Reading.game(BY_TERMINAL).game();
    GameFile neither = Reading.game(BY_TERMINAL.replace('\n', ' '));
    assertThat(neither.game()).isEqualTo(game);
    assertThat(neither.warnings())
        .singleElement()
        .asString()
        .contains("neither", "--from holmberg");
    GameFile both = read(BY_TERMINAL.replace(' ', '\n'), ReadOptions.defaults());
    assertThat(both.game()).isEqualTo(game);
    assertThat(both.warnings()).isEmpty();
    assertThat(notes).singleElement().asString().contains("--from holmberg");
    GameFile named =
        read(HOLMBERG.replace('\n', ' '), ReadOptions.defaults().withFormat("Holmberg"));
    assertThat(named.game()).isEqualTo(game);
    assertThat(named.warnings()).isEmpty();
    assertThat(read(HOLMBERG, ReadOptions.defaults().withFormat("orlib")).warnings())
        .singleElement()
        .asString()
        .contains("fit only --from holmberg");
  }

  @ParameterizedTest
  @CsvSource({"17,1", "18,0", "0,0", "capacity,0"})
  void capacitiesBelowTheWholeDemandGetOneWarning(String capacity, int warnings) {
    for (String text : List.of(HOLMBERG, BY_TERMINAL)) {
      assertThat(Reading.game(text.replace("90", capacity)).warnings())
          .hasSize(warnings)
          .allMatch(warning -> warning.contains("the game has none"));
    }
  }

  private GameFile readWithOpt(String instance, String opt) throws IOException {
    Files.writeString(folder.resolve("a.txt.opt"), opt);
    return (GameFile)
        InstanceReader.read(SourceText.of(Files.writeString(folder.resolve("a.txt"), instance)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7507", "7507.000", "7.51e+03", "7.50e+03"})
  void theTargetComesFromTheOptFileWhoseCostMayBeRoundedOrCut(String cost) throws IOException {
    GameFile file = readWithOpt(OR_LIBRARY, "0 1 " + cost);
    assertThat(file.target()).contains(Profile.of(0, 1));
    assertThat(file.targetOrigin()).isEqualTo(ProfileOrigin.OPT_FILE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1        | ''       | holds 2 numbers, but the instance needs 3
          1 2 7507   | , line 1 | is at facility 2, but the facilities count from 0 to 1
          0 1 7508   | , line 1 | the cost "7508", but in this instance its assignment costs 7507
          0 1 7507.1 | , line 1 | the cost "7507.1"
          """)
  void anOptFileThatDoesNotFitIsRefused(String opt, String line, String message) {
    assertRefused(
        () -> readWithOpt(OR_LIBRARY, opt),
        folder.resolve("a.txt.opt") + line,
        message,
        "or remove it");
  }

  @Test
  void anOptFileNeedsItsConnectionsAndYieldsToAGivenTarget() throws IOException {
    assertRefused(
        () -> readWithOpt("terminal,f,g\nopening cost,1,1\nt,2,\n", "1 3"),
        folder.resolve("a.txt.opt") + ", line 1",
        "\"t\" is at \"g\", but has no connection");
    GameFile given = readWithOpt("terminal,target,f,g\nopening cost,,1,1\nt,f,2,2\n", "1 3");
    assertThat(given.target()).contains(Profile.of(0));
  }

  @Test
  void anOptFileIsNoInstance() {
    assertRefused(
        () -> InstanceReader.read(SourceText.of("a.opt", "1 1 0 0 0 9")),
        "a.opt",
        "an assignment, not an instance");
  }

  @ParameterizedTest
  @CsvSource({
    "cap71.txt,932615.75",
    "capa.txt,17156454.4783",
    "B1.1,23468",
    "200.1,2120233",
    "MO1,1305.95141",
    "332GapAS.txt,36154"
  })
  void publicFilesCostWhatIsPublished(String name, BigDecimal published) {
    GameFile file = (GameFile) InstanceReader.read(SourceText.of(PublicData.file("uflp/" + name)));
    assertThat(file.game().socialCost(file.target().orElseThrow()))
        .isEqualTo(Rational.of(published));
  }
}
