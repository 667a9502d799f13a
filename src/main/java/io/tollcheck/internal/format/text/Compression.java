package io.tollcheck.internal.format.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tollcheck.problem.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Unpacks gzip, bzip2 and xz, which it knows by their first bytes, within the size limits. */
public final class Compression {
  /** The usual ends of the names of compressed files. */
  public static final List<String> SUFFIXES = List.of(".gz", ".bz2", ".xz");

  private static final Pattern SUFFIX = Pattern.compile("(?i)(?<=.)\\.(gz|bz2|xz)$");
  private static final Pattern BZIP2 = Pattern.compile("BZh[1-9](1AY&SY|\027rE8P)");
  private static final int SIGNATURE = 10;
  private static final int LAYERS = 3;

  private Compression() {}

  /** Returns the name that a file has once it is unpacked. */
  public static String withoutSuffix(String name) {
    return SUFFIX.matcher(name).replaceFirst("");
  }

  /** Returns the content of compressed bytes, and other bytes as they are. */
  static byte[] unpack(String name, byte[] packed) {
    byte[] bytes = packed;
    for (int layer = 0; method(bytes).isPresent(); layer++) {
      if (layer == LAYERS) {
        throw new InputException(name + ": this file is compressed over and over. Unpack it.");
      }
      String method = method(bytes).orElseThrow();
      try (InputStream input = open(method, bytes)) {
        bytes = InputLimits.readAll(name + ", unpacked", input);
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
        throw e.getCause() instanceof MemoryLimitException || e instanceof MemoryLimitException
            ? FileErrors.tooLarge(name)
            : damaged(name, method, e);
      }
    }
    return bytes;
  }

  private static InputException damaged(String name, String method, Exception cause) {
    return cause instanceof InputException refusal
        ? refusal
        : new InputException(
            "%s: this %s file is damaged or cut off. Fetch or pack it again."
                .formatted(name, method.equals(CompressorStreamFactory.GZIP) ? "gzip" : method),
            cause);
  }

  /** A file may hold several streams in a row, as those of pbzip2 and bgzip do. */
  private static InputStream open(String method, byte[] bytes) throws IOException {
    int kibibytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 3 / 1024);
    return new CompressorStreamFactory(true, kibibytes)
        .createCompressorInputStream(method, new ByteArrayInputStream(bytes));
  }

  private static Optional<String> method(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, SIGNATURE), ISO_8859_1);
    if (head.startsWith("\037\213")) {
      return Optional.of(CompressorStreamFactory.GZIP);
    }
    if (head.startsWith("\3757zXZ\0")) {
      return Optional.of(CompressorStreamFactory.XZ);
    }
    return BZIP2.matcher(head).lookingAt()
        ? Optional.of(CompressorStreamFactory.BZIP2)
        : Optional.empty();
  }
}
