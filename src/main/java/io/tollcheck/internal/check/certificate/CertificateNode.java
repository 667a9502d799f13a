package io.tollcheck.internal.check.certificate;

import io.tollcheck.game.Rational;
import io.tollcheck.problem.InputException;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A JSON value of a certificate, with the path that leads to it. A value of the wrong kind is bad
 * input; one of the right kind that does not fit the game rejects the certificate.
 *
 * @param step the last piece of the path; a whole path for each value could fill the heap
 */
record CertificateNode(JsonNode json, @Nullable CertificateNode parent, String step) {
  private static final int MOST_NESTING = 1000;
  private static final int MOST_DIGITS = 20_000;
  private static final Pattern FRACTION = Pattern.compile("-?[0-9]+(/0*+[1-9][0-9]*+)?");
  private static final JsonMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(MOST_NESTING).build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  static CertificateNode parse(String text) {
    try {
      return new CertificateNode(MAPPER.readTree(text), null, "the certificate");
    } catch (StreamConstraintsException e) {
      throw new InputException(
          "the certificate is nested over " + MOST_NESTING + " deep, or a value in it is too long.",
          e);
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new InputException(
          "the certificate is not usable JSON" + place + ": " + e.getOriginalMessage(), e);
    }
  }

  boolean has(String key) {
    return json.has(key);
  }

  CertificateNode get(String key) {
    expect(has(key), "an object with the key \"" + key + "\"");
    return new CertificateNode(json.get(key), this, (parent == null ? "'s " : ".") + key);
  }

  List<CertificateNode> items() {
    expect(json.isArray(), "a list");
    return IntStream.range(0, json.size())
        .mapToObj(i -> new CertificateNode(json.get(i), this, "[" + i + "]"))
        .toList();
  }

  List<CertificateNode> items(int count) {
    List<CertificateNode> items = items();
    require(items.size() == count, "it has " + items.size() + " entries, not " + count);
    return items;
  }

  String text() {
    expect(json.isString(), "a string");
    return json.stringValue();
  }

  long integer(long least, long most) {
    expect(json.isIntegralNumber() && json.canConvertToLong(), "a whole number of 64 bits");
    long value = json.longValue();
    require(least <= value && value <= most, value + " is not between " + least + " and " + most);
    return value;
  }

  /** Returns a number from 0 to one less than the count. */
  int index(int count) {
    return (int) integer(0, count - 1L);
  }

  Rational fraction() {
    String text = text();
    expect(
        text.length() <= MOST_DIGITS && FRACTION.matcher(text).matches(),
        "a string such as \"7\" or \"-22/7\", of at most " + MOST_DIGITS + " characters");
    int slash = text.indexOf('/');
    return slash < 0
        ? Rational.of(new BigInteger(text))
        : Rational.of(
            new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
  }

  /** Returns a whole number of any length, which is written as a fraction. */
  BigInteger whole() {
    Rational value = fraction();
    require(value.denominator().equals(BigInteger.ONE), "it is not a whole number");
    return value.numerator();
  }

  /** Rejects the certificate at this value unless the condition holds. */
  void require(boolean condition, String otherwise) {
    if (!condition) {
      throw rejected(otherwise);
    }
  }

  CheckEnded rejected(String reason) {
    return new CheckEnded(new CertificateVerdict.Rejected(place() + " fails: " + reason));
  }

  /** Refuses the file at this value unless the condition holds. */
  void expect(boolean condition, String expected) {
    if (!condition) {
      throw new InputException(place() + " has to be " + expected + ".");
    }
  }

  private String place() {
    return parent == null ? step : parent.place() + step;
  }
}
