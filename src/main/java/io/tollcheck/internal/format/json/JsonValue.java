package io.tollcheck.internal.format.json;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * A value in a JSON file that knows where it stands. Asking for what it is not throws an {@link
 * InputException} with the file, the line and the path.
 */
public final class JsonValue implements SourceLocation {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  sealed interface Content {}

  record Scalar(JsonToken token, String text) implements Content {}

  record Members(Map<String, JsonValue> byKey) implements Content {}

  record Elements(int size, Consumer<Consumer<JsonValue>> visit) implements Content {}

  /** The way from the top to a value, which is only spelt out for an error. */
  record Path(@Nullable Path parent, @Nullable String key, int index) {
    static final Path ROOT = new Path(null, null, 0);

    Path key(String name) {
      return new Path(this, name, 0);
    }

    Path index(int position) {
      return new Path(this, null, position);
    }

    @Override
    public String toString() {
      if (parent == null) {
        return "$";
      }
      if (key == null) {
        return parent + "[" + index + "]";
      }
      return parent + (key.matches("\\w{1,40}") ? "." + key : "[" + quote(key) + "]");
    }
  }

  private final SourceText source;
  private final int line;
  private final Path path;
  private final Content content;

  JsonValue(SourceText source, int line, Path path, Content content) {
    this.source = source;
    this.line = line;
    this.path = path;
    this.content = content;
  }

  /** Returns the members of an object, in the file's order. */
  public Map<String, JsonValue> members() {
    if (content instanceof Members members) {
      return Collections.unmodifiableMap(members.byKey());
    }
    throw expected("an object in { }");
  }

  /** Returns a member of an object, unless it is left out or {@code null}. */
  public Optional<JsonValue> find(String key) {
    return Optional.ofNullable(members().get(key))
        .filter(value -> !(value.content instanceof Scalar s && s.token() == JsonToken.VALUE_NULL));
  }

  /** Returns a member that an object must have. */
  public JsonValue get(String key) {
    String fault =
        members().containsKey(key) ? " is null. Give it a value." : " is missing. Add it.";
    return find(key).orElseThrow(() -> error("the key " + quote(key) + fault));
  }

  /** Refuses an object with any other key, which is most likely a misspelt one. */
  public void allowOnly(List<String> keys) {
    members()
        .forEach(
            (key, value) -> {
              if (!keys.contains(key)) {
                throw value.error(
                    "the key %s is unknown. %s".formatted(quote(key), Messages.suggest(key, keys)));
              }
            });
  }

  /** Refuses an object whose {@code format} is any other. */
  public void requireFormat(String format) {
    JsonValue given = get("format");
    if (!given.text().equals(format)) {
      throw given.expected(quote(format));
    }
  }

  /** Returns the length of an array. */
  public int size() {
    return elements().size();
  }

  /** Visits the elements of an array, without holding them all at once. */
  public void forEach(Consumer<JsonValue> action) {
    elements().visit().accept(action);
  }

  /** Converts each element of an array. */
  public <T> List<T> map(Function<JsonValue, T> conversion) {
    List<T> converted = new ArrayList<>();
    forEach(element -> converted.add(conversion.apply(element)));
    return List.copyOf(converted);
  }

  /** Returns a string, or a number as it is written, since names are often numbers. */
  public String text() {
    return scalar("a string in quotes");
  }

  /** Returns an exact number of a result, which may be far longer than those of an instance. */
  public Rational number() {
    return NumberParser.parse(numberText(), InputLimits.RESULT_DIGITS, this);
  }

  /** Returns a number or a string as it is written. */
  String numberText() {
    return scalar("a number");
  }

  /** Returns a whole number. */
  public long longValue() {
    return NumberParser.integer(numberText(), "a count or position", this);
  }

  /** Returns a whole number that fits 32 bits. */
  public int intValue() {
    long value = longValue();
    if (value != (int) value) {
      throw error(value + " is far too large for a count or position.");
    }
    return (int) value;
  }

  /** Returns a number of seconds. */
  public Duration seconds() {
    Rational seconds = NumberParser.parse(numberText(), this);
    if (seconds.signum() < 0 || seconds.floor().bitLength() >= Long.SIZE) {
      throw expected("a number of seconds");
    }
    Rational nanos = seconds.minus(Rational.of(seconds.floor())).times(NANOS_PER_SECOND);
    return Duration.ofSeconds(seconds.floor().longValue(), nanos.floor().longValue());
  }

  /** Returns {@code true} or {@code false}. */
  public boolean booleanValue() {
    if (content instanceof Scalar scalar && scalar.token().isBoolean()) {
      return scalar.token() == JsonToken.VALUE_TRUE;
    }
    throw expected("true or false");
  }

  /** Returns the constant whose {@code toString} this string is, in any letter case. */
  public <E extends Enum<E>> E word(Class<E> type) {
    String word = text();
    for (E constant : type.getEnumConstants()) {
      if (constant.toString().equalsIgnoreCase(word)) {
        return constant;
      }
    }
    List<String> known = Arrays.stream(type.getEnumConstants()).map(E::toString).toList();
    throw error("%s is unknown here. %s".formatted(quote(word), Messages.suggest(word, known)));
  }

  @Override
  public InputException error(String complaint) {
    String where = path.parent() == null ? "" : ", at " + path;
    return new InputException("%s, line %s%s: %s".formatted(source.name(), line, where, complaint));
  }

  private Elements elements() {
    if (content instanceof Elements elements) {
      return elements;
    }
    throw expected("a list in [ ]");
  }

  private String scalar(String what) {
    if (content instanceof Scalar scalar
        && (scalar.token() == JsonToken.VALUE_STRING || scalar.token().isNumeric())) {
      return scalar.text();
    }
    throw expected(what);
  }

  private InputException expected(String what) {
    String found = content instanceof Members ? "an object" : "a list";
    if (content instanceof Scalar scalar) {
      boolean word = scalar.token() != JsonToken.VALUE_STRING && !scalar.token().isNumeric();
      found = word ? scalar.text() : quote(scalar.text());
    }
    return error("expected %s, but found %s.".formatted(what, found));
  }
}
