package io.tollcheck.internal.report.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the templates, styles and scripts that lie beside a class. */
public final class Resources {
  private Resources() {}

  /** Line ends are as a browser sees them, or the digests of a page would not fit. */
  public static String text(Class<?> owner, String name) {
    try (InputStream input = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
