package io.tollcheck.internal.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens the files that are packed with Tollcheck's classes. */
public final class Resources {
  private Resources() {}

  /** Like {@link Class#getResourceAsStream}, but wherever the jar lies. */
  public static @Nullable InputStream open(Class<?> owner, String name) throws IOException {
    InputStream input = owner.getResourceAsStream(name);
    URL url = input == null ? owner.getResource(name) : null;
    // The JDK takes the first "!/" for the end of the jar's path, even if it ends a folder's name.
    return url == null
        ? input
        : URI.create(url.toString().replaceAll("!/(?=.*!/)", "%21/")).toURL().openStream();
  }

  /** Reads a text. Line ends are as a browser sees them, or the digests of a page would not fit. */
  public static String text(Class<?> owner, String name) {
    try (InputStream input = Objects.requireNonNull(open(owner, name), name)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
