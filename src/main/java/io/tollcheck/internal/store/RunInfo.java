package io.tollcheck.internal.store;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.result.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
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

  /** Describes a run on this machine, with the version of Java. Add the others. */
  public static RunInfo current(Limits limits) {
    return new RunInfo(
        Map.of("java", System.getProperty("java.version")),
        OptionalLong.empty(),
        limits.time(),
        limits.threads(),
        limits.memoryBytes(),
        Hardware.current());
  }

  /** Adds the version of a component. */
  public RunInfo withVersion(String component, String version) {
    Map<String, String> more = new LinkedHashMap<>(versions);
    more.put(component, version);
    return new RunInfo(more, seed, timeLimit, threads, memoryBytes, hardware);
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
