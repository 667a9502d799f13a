package io.tollcheck.internal.format.json;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.SourceText;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The one configuration of Jackson, and the way that exact numbers and times are written. */
public final class Json {
  // Jackson's own limits are lifted, and NaN let through, so that JsonValue and NumberParser can
  // refuse them with a place and a remedy.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .build();

  private Json() {}

  /** The mapper is slow to start, and reading does without it. */
  private static final class Writing {
    static final JsonMapper MAPPER = new JsonMapper(FACTORY);
  }

  static JsonFactory factory() {
    return FACTORY;
  }

  /** Reads a text that is one JSON value. */
  public static JsonValue read(SourceText source) {
    return JsonTreeReader.read(source, source.text(), 1);
  }

  /** Returns a new empty object, which keeps its keys in the order that they are put. */
  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** Writes a value on one line, without a line end. */
  public static String line(JsonNode value) {
    return Writing.MAPPER.writeValueAsString(value);
  }

  /** Writes a value indented, with a final line end. */
  public static String pretty(JsonNode value) {
    return Writing.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n";
  }

  /** Returns a text as a JSON string, quotes included. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }

  /** Puts an exact number, as a string such as {@code "-3/2"}. */
  public static void put(ObjectNode object, String key, Rational number) {
    object.put(key, number.toString());
  }

  /** Puts the text of a value, such as an exact number or a status, if there is one. */
  public static void put(ObjectNode object, String key, Optional<?> value) {
    value.ifPresent(present -> object.put(key, present.toString()));
  }

  /** Returns a time as the JSON number of its seconds, to the microsecond. */
  public static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.getSeconds()).add(BigDecimal.valueOf(time.getNano() / 1000, 6));
  }
}
