package io.tollcheck.internal.format.text;

import static io.tollcheck.internal.format.Reading.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tollcheck.game.Profile;
import io.tollcheck.internal.cli.Main;
import io.tollcheck.internal.format.InstanceReader;
import io.tollcheck.internal.format.Reading;
import io.tollcheck.internal.format.instance.InstanceFile.GameFile;
import io.tollcheck.internal.format.sheet.WorkbookTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompressionTest {
  private static final String TABLE = "terminal,f,g\nopening cost,1,1\nt,2,3\n";

  @TempDir Path folder;

  private static byte[] pack(String method, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void anyFormatMayBePackedInOneStreamOrSeveral(String method) throws IOException {
    byte[] packed = pack(method, TABLE.getBytes(UTF_16));
    byte[] twoStreams =
        ArrayUtils.addAll(
            pack(method, TABLE.substring(0, 9).getBytes(UTF_8)),
            pack(method, TABLE.substring(9).getBytes(UTF_8)));
    for (byte[] bytes :
        List.of(packed, twoStreams, pack(method, WorkbookTest.book(WorkbookTest.sheetOf(TABLE))))) {
      assertThat(Reading.game(bytes).game()).isEqualTo(Reading.game(TABLE).game());
    }
    assertRefused(
        () -> Reading.game(Arrays.copyOf(packed, packed.length - 5)), "in", "damaged or cut off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv.opt", "a.csv.opt.gz", "a.csv.gz.opt"})
  void aPackedFileKeepsItsNameAndFindsItsOptFile(String opt) throws IOException {
    Files.write(folder.resolve(opt), pack("gz", "1 4".getBytes(UTF_8)));
    GameFile file =
        (GameFile)
            InstanceReader.read(
                SourceText.of(
                    Files.write(folder.resolve("a.csv.gz"), pack("gz", TABLE.getBytes(UTF_8)))));
    assertThat(file.name()).isEqualTo("a");
    assertThat(file.target()).contains(Profile.of(1));
  }

  @Test
  void smallFilesThatSwellAreRefusedUnderASmallHeap() throws IOException, InterruptedException {
    byte[] megabyte = pack("gz", "t,1\n".repeat(1 << 18).getBytes(UTF_8));
    for (int megabytes : new int[] {30, 3000}) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(megabytes + ".gz"))) {
        for (int i = 0; i < megabytes; i++) {
          out.write(megabyte);
        }
      }
    }
    Files.write(folder.resolve("book.xlsx"), WorkbookTest.book(" ".repeat(50 << 20)));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "verify",
                folder.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(2);
    assertThat(output.lines().filter(line -> line.contains("too large for"))).hasSize(3);
  }
}
