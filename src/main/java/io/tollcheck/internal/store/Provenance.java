package io.tollcheck.internal.store;

import io.tollcheck.internal.format.text.Resources;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;

/** Describes a run for its {@code run.json}. */
public final class Provenance {
  private static final String UNKNOWN = "unknown";

  private Provenance() {}

  /** Returns the limits, the hardware, and the versions of Tollcheck, OR-Tools and Java. */
  public static RunInfo of(Limits limits) {
    String own = Provenance.class.getPackage().getImplementationVersion();
    return RunInfo.current(limits)
        .withVersion("tollcheck", Objects.requireNonNullElse(own, "(unpackaged)"))
        .withVersion("or-tools", orToolsVersion());
  }

  /** Asks the jar, since the native library is slow to load and may not load at all. */
  private static String orToolsVersion() {
    String name = "/META-INF/maven/com.google.ortools/ortools-java/pom.properties";
    try (InputStream input = Resources.open(Provenance.class, name)) {
      Properties properties = new Properties();
      if (input != null) {
        properties.load(input);
      }
      return properties.getProperty("version", UNKNOWN);
    } catch (IOException e) {
      return UNKNOWN;
    }
  }
}
