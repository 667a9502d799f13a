package io.tollcheck.internal.format.json;

import io.tollcheck.internal.format.text.InputLimits;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.UnexpectedEndOfInputException;

/**
 * Builds {@link JsonValue}s from Jackson's tokens. Jackson's own tree would lose the lines and the
 * numbers as written. The arrays of the top object hold nearly all of a large file, so they are
 * only checked for syntax at first, and their elements are built one at a time when asked for.
 */
public final class JsonTreeReader {
  private static final Pattern FRACTION =
      Pattern.compile("(?<![\\w.+-])-?\\d[\\d.eE+-]*+\\s*+(/)\\s*+-?\\d[\\d.eE+-]*+");
  private static final Pattern BARE_WORD = Pattern.compile("^Unrecognized token '([^']+)'");
  private static final Map<String, String> FROM_PYTHON =
      Map.of("True", "true", "False", "false", "None", "null");

  /** How far from an error a fraction is looked for. */
  private static final int NEARBY = 1000;

  private final SourceText source;
  private final String text;
  private final int firstLine;
  private final JsonParser parser;

  private JsonTreeReader(SourceText source, String text, int firstLine, JsonParser parser) {
    this.source = source;
    this.text = text;
    this.firstLine = firstLine;
    this.parser = parser;
  }

  /** Reads the part of a source that starts on the given line. */
  public static JsonValue read(SourceText source, String text, int firstLine) {
    try (JsonParser parser = open(text, 0)) {
      return new JsonTreeReader(source, text, firstLine, parser).document();
    }
  }

  private static JsonParser open(String text, long offset) {
    StringReader reader = new StringReader(text);
    try {
      reader.skip(offset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Json.factory().createParser(ObjectReadContext.empty(), reader);
  }

  private JsonValue document() {
    try {
      if (parser.nextToken() == null) {
        throw source.error("there is nothing in it, where JSON was expected.");
      }
      JsonValue root = value(JsonValue.Path.ROOT, 0);
      if (parser.nextToken() != null) {
        throw here().error("more follows the end of the JSON value. Keep one value to a file.");
      }
      return root;
    } catch (JacksonException e) {
      throw syntaxError(e);
    }
  }

  private JsonValue value(JsonValue.Path path, int depth) {
    int line = line();
    JsonToken token = parser.currentToken();
    if (token.isStructStart()) {
      requireDepth(depth + 1);
    }
    JsonValue.Content content =
        switch (token) {
          case START_OBJECT -> new JsonValue.Members(members(path, depth));
          case START_ARRAY -> depth == 1 ? deferredElements(path) : elements(path, depth);
          default -> new JsonValue.Scalar(token, parser.getString());
        };
    return new JsonValue(source, line, path, content);
  }

  private Map<String, JsonValue> members(JsonValue.Path path, int depth) {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      JsonValue value = value(path.key(key), depth + 1);
      if (members.put(key, value) != null) {
        throw value.error("the key " + Messages.quote(key) + " appears twice. Keep one.");
      }
    }
    return members;
  }

  private JsonValue.Elements elements(JsonValue.Path path, int depth) {
    List<JsonValue> elements = new ArrayList<>();
    readElements(path, depth, elements::add);
    return new JsonValue.Elements(elements.size(), elements::forEach);
  }

  private void readElements(JsonValue.Path path, int depth, Consumer<JsonValue> action) {
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      action.accept(value(path.index(index), depth + 1));
    }
  }

  private JsonValue.Elements deferredElements(JsonValue.Path path) {
    long offset = parser.currentLocation().getCharOffset() - 1;
    int line = line();
    int size = 0;
    for (int open = 1; open > 0; ) {
      JsonToken token = parser.nextToken();
      size += open == 1 && !token.isStructEnd() ? 1 : 0;
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      requireDepth(open + 1);
    }
    return new JsonValue.Elements(
        size,
        action -> {
          try (JsonParser again = open(text, offset)) {
            again.nextToken();
            new JsonTreeReader(source, text, line, again).readElements(path, 1, action);
          }
        });
  }

  private void requireDepth(int depth) {
    if (depth > InputLimits.NESTING) {
      throw here()
          .error(
              "brackets are nested deeper than the limit of %s. No format needs more than 6 levels."
                  .formatted(InputLimits.NESTING));
    }
  }

  private int line() {
    return firstLine - 1 + parser.currentTokenLocation().getLineNr();
  }

  private SourceLocation here() {
    return source.line(line());
  }

  private InputException syntaxError(JacksonException failure) {
    TokenStreamLocation known = failure.getLocation();
    TokenStreamLocation at = known == null ? parser.currentLocation() : known;
    SourceLocation place = source.line(firstLine - 1L + at.getLineNr());
    String cause = String.valueOf(failure.getOriginalMessage());
    // A cut within a number or a word such as null looks like a misspelling to Jackson.
    boolean cutInToken =
        parser.currentLocation().getCharOffset() >= text.length()
            && parser.streamReadContext().getNestingDepth() > 0
            && !text.endsWith("}");
    if (failure instanceof UnexpectedEndOfInputException
        || cause.contains("end-of-input")
        || cutInToken) {
      return place.error("the JSON ends before its brackets are closed. Is the file cut off?");
    }
    Optional<String> unquoted = fraction(at.getCharOffset(), cause).or(() -> bareWord(cause));
    if (unquoted.isPresent() && parser.streamReadContext().getNestingDepth() > 0) {
      return place.error(
          "this is not valid JSON, at column %s. %s".formatted(at.getColumnNr(), unquoted.get()));
    }
    // What follows these words is advice to a programmer on how to configure Jackson.
    String plain =
        cause.replaceFirst("(?s)(: enable `| \\(not recognized| \\(for \\w+ start).*", "");
    return place.error(
        "this is not valid JSON, at column %s. %s. Check the commas, quotes and brackets there."
            .formatted(at.getColumnNr(), Messages.printable(plain)));
  }

  /** JSON has no fractions, so Jackson takes the slash of one for the start of a comment. */
  private Optional<String> fraction(long offset, String cause) {
    if (offset < 0 || offset > text.length() || !cause.contains("'/'")) {
      return Optional.empty();
    }
    return FRACTION
        .matcher(text)
        .region((int) Math.max(0, offset - NEARBY), (int) Math.min(text.length(), offset + NEARBY))
        .results()
        .filter(found -> Math.abs(found.start(1) - offset) <= 1)
        .findFirst()
        .map(
            found ->
                "A fraction takes quotes: write %s."
                    .formatted(Messages.quote(StringUtils.deleteWhitespace(found.group()))));
  }

  private static Optional<String> bareWord(String cause) {
    return BARE_WORD
        .matcher(cause)
        .results()
        .findFirst()
        .map(found -> found.group(1))
        .map(
            word ->
                FROM_PYTHON.containsKey(word)
                    ? "JSON spells %s as %s.".formatted(word, FROM_PYTHON.get(word))
                    : "A name or word takes quotes; this one starts with %s."
                        .formatted(Messages.quote(word)));
  }
}
