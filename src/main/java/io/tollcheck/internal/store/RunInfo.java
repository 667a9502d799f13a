package io.tollcheck.internal.store;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.Resources;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.node.ObjectNode;

/**
 * How results were produced: the {@code run.json} of a {@link ResultFolder}. It is meant to be
 * published, so it holds no host name, user or path.
 *
 * @param versions by component, such as {@code tollcheck}, {@code or-tools} and {@code java}
 * @param seed the seed of generated instances
 * @param timeLimit for one method on one instance
 */
public record RunInfo(
    Map<String, String> versions,
    OptionalLong seed,
    Duration timeLimit,
    int threads,
    long memoryBytes,
    Hardware hardware) {
  static final String FORMAT = "run/1";
  private static final String UNKNOWN = "unknown";

  /** The kind of machine: its operating system and architecture, processor and cores. */
  public record Hardware(String system, Optional<String> processor, int cores) {
    /** Describes this machine. */
    public static Hardware current() {
      return new Hardware(
          System.getProperty("os.name") + " " + System.getProperty("os.arch"),
          processorName(),
          Runtime.getRuntime().availableProcessors());
    }

    private static Optional<String> processorName() {
      try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
        return lines
            .filter(line -> line.startsWith("model name"))
            .map(line -> StringUtils.substringAfter(line, ':').strip())
            .findFirst();
      } catch (IOException | UncheckedIOException e) {
        return Optional.empty(); // Only Linux has that file.
      }
    }

    /** Returns a phrase for a person. */
    public String description() {
      return processor.map(name -> name + ", ").orElse("")
          + (cores == 1 ? "1 core, " : cores + " cores, ")
          + system;
    }
  }

  public RunInfo {
    versions = Collections.unmodifiableMap(new LinkedHashMap<>(versions));
  }

  /** Describes a run on this machine, with the versions of Java, Tollcheck and OR-Tools. */
  public static RunInfo current(Limits limits) {
    String own = RunInfo.class.getPackage().getImplementationVersion();
    Map<String, String> versions = new LinkedHashMap<>();
    versions.put("java", System.getProperty("java.version"));
    versions.put("tollcheck", Objects.requireNonNullElse(own, "(unpackaged)"));
    versions.put("or-tools", orToolsVersion());
    return new RunInfo(
        versions,
        OptionalLong.empty(),
        limits.time(),
        limits.threads(),
        limits.memoryBytes(),
        Hardware.current());
  }

  /** Asks the jar, since the native library is slow to load and may not load at all. */
  private static String orToolsVersion() {
    String name = "/META-INF/maven/com.google.ortools/ortools-java/pom.properties";
    try (InputStream input = Resources.open(RunInfo.class, name)) {
      Properties properties = new Properties();
      if (input != null) {
        properties.load(input);
      }
      return properties.getProperty("version", UNKNOWN);
    } catch (IOException e) {
      return UNKNOWN;
    }
  }

  /** Sets the seed. */
  public RunInfo withSeed(long newSeed) {
    return new RunInfo(
        versions, OptionalLong.of(newSeed), timeLimit, threads, memoryBytes, hardware);
  }

  /** Reads a {@code run.json}. */
  public static RunInfo parse(SourceText source) {
    JsonValue json = Json.read(source);
    json.requireFormat(FORMAT);
    Map<String, String> versions = new LinkedHashMap<>();
    json.get("versions").members().forEach((name, version) -> versions.put(name, version.text()));
    JsonValue limits = json.get("limits");
    JsonValue hardware = json.get("hardware");
    return new RunInfo(
        versions,
        json.find("seed").stream().mapToLong(JsonValue::longValue).findFirst(),
        limits.get("seconds").seconds(),
        limits.get("threads").intValue(),
        limits.get("memoryBytes").longValue(),
        new Hardware(
            hardware.get("system").text(),
            hardware.find("processor").map(JsonValue::text),
            hardware.get("cores").intValue()));
  }

  /** Returns the text of a {@code run.json}. */
  public String toJson() {
    ObjectNode json = Json.object().put("format", FORMAT);
    versions.forEach(json.putObject("versions")::put);
    seed.ifPresent(value -> json.put("seed", Long.toString(value)));
    json.putObject("limits")
        .put("seconds", Json.seconds(timeLimit).stripTrailingZeros())
        .put("threads", Integer.toString(threads))
        .put("memoryBytes", Long.toString(memoryBytes));
    ObjectNode machine = json.putObject("hardware").put("system", hardware.system());
    Json.put(machine, "processor", hardware.processor());
    machine.put("cores", Integer.toString(hardware.cores()));
    return Json.pretty(json);
  }
}
