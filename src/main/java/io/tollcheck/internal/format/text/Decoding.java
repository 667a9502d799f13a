package io.tollcheck.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tollcheck.problem.InputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Bytes turned into text with {@code \n} line ends. A byte-order mark decides the encoding; without
 * one, zero bytes show UTF-16, and valid UTF-8 is UTF-8. What is left is some code page, which no
 * file states: it is read as Windows-1252, with a warning, as only the spelling of names is at
 * stake.
 */
record Decoding(String text, List<String> warnings) {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE = 512;
  private static final int TAR_MARK = 257;
  private static final String REMEDY = " Save it as UTF-8 text.";

  private record Mark(String bytes, Charset charset) {}

  private static final List<Mark> MARKS =
      List.of(
          new Mark("\357\273\277", UTF_8),
          new Mark("\377\376\0\0", Charset.forName("UTF-32LE")),
          new Mark("\0\0\376\377", Charset.forName("UTF-32BE")),
          new Mark("\377\376", UTF_16LE),
          new Mark("\376\377", UTF_16BE));

  static Decoding of(String name, byte[] padded) {
    String head = new String(padded, 0, Math.min(padded.length, SAMPLE), ISO_8859_1);
    refuseOtherFiles(name, head);
    int end = endOfContent(padded);
    Optional<Charset> marked =
        MARKS.stream()
            .filter(mark -> head.startsWith(mark.bytes()))
            .map(Mark::charset)
            .findFirst()
            .or(() -> unmarkedUtf16(StringUtils.left(head, end)));
    // The last character of UTF-16 or UTF-32 may end in zeros of its own.
    int unit = marked.map(wide -> "a".getBytes(wide).length).orElse(1);
    int length = Math.min(padded.length, (end + unit - 1) / unit * unit);
    if (padded.length - length < unit) {
      return of(name, padded, marked);
    }
    Decoding content = of(name, Arrays.copyOf(padded, length), marked);
    if (!StringUtils.isNumeric(StringUtils.right(content.text, 1))) {
      return content;
    }
    // A crash or a broken download leaves zeros in place of the rest.
    String warning =
        name + ": NUL bytes follow the last digit. Check that the file is not cut off.";
    return new Decoding(
        content.text, Stream.concat(content.warnings.stream(), Stream.of(warning)).toList());
  }

  /** Returns the length without the NUL bytes that pad a file to the size of a block. */
  private static int endOfContent(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] == 0) {
      end--;
    }
    return end;
  }

  private static Decoding of(String name, byte[] bytes, Optional<Charset> marked) {
    Charset charset = marked.orElse(UTF_8);
    int invalid = firstInvalid(bytes, charset);
    if (invalid < 0) {
      return new Decoding(clean(name, new String(bytes, charset)), List.of());
    }
    String place = name + ", line " + lineAt(bytes, invalid, charset);
    if (marked.isPresent() || isMostlyUtf8(bytes)) {
      throw new InputException(
          "%s: the text is %s, but is damaged or cut off here.%s"
              .formatted(place, charset, REMEDY));
    }
    String text = clean(name, new String(bytes, WINDOWS));
    if (firstInvalid(bytes, WINDOWS) >= 0) {
      throw new InputException(place + ": the text is neither UTF-8 nor Windows-1252." + REMEDY);
    }
    String warning =
        "%s: the text is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8."
            .formatted(place);
    return new Decoding(text, List.of(warning));
  }

  /** Text in a code page is hardly ever valid UTF-8 beyond ASCII, so this is UTF-8 with damage. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    return new String(bytes, UTF_8)
            .chars()
            .filter(c -> c > 127)
            .map(c -> c == 0xFFFD ? -1 : 1)
            .sum()
        > 0;
  }

  private static void refuseOtherFiles(String name, String head) {
    if (head.startsWith("\320\317\021\340")) {
      throw new InputException(
          name
              + ": this is an .xls workbook, or one with a password. Save it as .xlsx without one, or as CSV.");
    }
    if (head.startsWith("ustar\0", TAR_MARK)
        || head.startsWith("ustar  \0", TAR_MARK)
        || Stream.of("7z\274\257", "Rar!\032", "(\265/\375").anyMatch(head::startsWith)) {
      throw new InputException(
          name + ": this is a tar, 7z, RAR or Zstandard archive. Unpack it first.");
    }
  }

  /** Every format is mostly ASCII, which in UTF-16 has a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= head.length() / 8 + 4 * Math.min(zeros[0], zeros[1])) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
  }

  /** Returns the offset of the first byte that the charset does not allow, or -1. */
  private static int firstInvalid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer discarded = CharBuffer.allocate(4096);
    CoderResult result;
    do {
      result = decoder.decode(input, discarded.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? input.position() : -1;
  }

  private static int lineAt(byte[] bytes, int offset, Charset charset) {
    return 1 + StringUtils.countMatches(withNewlines(new String(bytes, 0, offset, charset)), '\n');
  }

  private static String withNewlines(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String clean(String name, String decoded) {
    // Tools that add a mark may add a second one; DOS ended a text file with Ctrl-Z.
    String text = StringUtils.stripEnd(StringUtils.stripStart(decoded, "\uFEFF"), "\032");
    int padding = text.indexOf('\0');
    if (padding >= 0 && !StringUtils.containsOnly(text.substring(padding), "\0\032\r\n ")) {
      throw new InputException(name + ": the file holds binary data, not text." + REMEDY);
    }
    return withNewlines(padding < 0 ? text : text.substring(0, padding));
  }
}
