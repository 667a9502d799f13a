package io.tollcheck.internal.format.text;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.internal.format.Reading;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodingTest {
  private static final String TABLE = "terminal,f\nopening cost,1\nKöln €,2\n";
  private static final List<String> FORMATS =
      List.of(
          TABLE,
          "1 2\n5 1\n1 2\n1 3\n",
          "FILE: é\n1 2 0\n1 4 2 3\n",
          """
          {"facilities": [{"name": "é", "openingCost": 1}],
           "terminals": [{"name": "Köln", "connectionCosts": {"é": 2}}]}""");

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyFormatTakesEveryEncodingAndLineEnd(Charset charset, boolean marked) {
    for (String text : FORMATS) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String saved = (marked ? "\uFEFF" : "") + text.replace("\n", end);
        assertThat(Reading.game(saved.getBytes(charset)).game())
            .isEqualTo(Reading.game(text).game());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-16LE,false", "UTF-16BE,false", "UTF-16LE,true", "UTF-32LE,true"})
  void paddingIsNoPartOfTheText(Charset charset, boolean marked) {
    byte[] bytes = ((marked ? "\uFEFF" : "") + TABLE).getBytes(charset);
    for (int padding : new int[] {4, 9, 4000}) {
      GameFile file = Reading.game(Arrays.copyOf(bytes, bytes.length + padding));
      assertThat(file.game()).isEqualTo(Reading.game(TABLE).game());
      assertThat(file.warnings()).isEmpty();
    }
    assertThat(Reading.game(TABLE.strip() + "\0\0").warnings())
        .singleElement()
        .asString()
        .contains("cut off");
  }

  @Test
  void aGuessedCodePageIsReportedWithTheGameAndWithAnError() {
    Charset windows = Charset.forName("windows-1252");
    GameFile file = Reading.game(TABLE.getBytes(windows));
    assertThat(file.warnings()).singleElement().asString().contains("in, line 3", "Windows-1252");
    assertRefused(
        () -> Reading.game((TABLE + "t,x\n").getBytes(windows)),
        "in, line 4, column \"f\"",
        "read as Windows-1252");
  }

  @Test
  void damagedTextIsRefusedAtItsLine() {
    byte[] whole = TABLE.getBytes(UTF_16);
    assertRefused(
        () -> Reading.game(Arrays.copyOf(whole, whole.length - 1)),
        "in, line 3",
        "damaged or cut off",
        "Save it as UTF-8");
    byte[] stray = TABLE.getBytes(UTF_8);
    stray[0] = (byte) 0xE9;
    assertRefused(() -> Reading.game(stray), "in, line 1", "is UTF-8, but is damaged");
    assertRefused(
        () -> Reading.game("a\n\201".getBytes(ISO_8859_1)),
        "in, line 2",
        "neither UTF-8 nor Windows-1252");
  }

  @Test
  void whatIsNoTextIsNamed() {
    assertRefused("PK\3\4 and more", "in", "workbook", "Save the sheet as CSV");
    assertRefused(() -> Reading.game("\037\213".getBytes(ISO_8859_1)), "in", "gzip", "cut off");
    assertRefused(TABLE + "\0t,1\n", "in", "binary data");
  }
}
