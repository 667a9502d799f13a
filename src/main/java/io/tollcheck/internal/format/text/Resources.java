package io.tollcheck.internal.format.text;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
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
}
