package io.tollcheck.internal.format.reduction;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.NumberParser;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.format.text.SourceText;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Puts the weight in place of the Python dict that networkx writes after each arc. */
final class NetworkxAttributes {
  private static final Pattern START = Pattern.compile("([ \t,;|])\\{(?=\\s*+(}|['\"]))");
  private static final Pattern TOKEN =
      Pattern.compile("'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\[\\](){}:,]");
  private static final Pattern WRAPPED =
      Pattern.compile("(?:np|numpy)\\.\\w++\\((.*)\\)|Decimal\\('(.*)'\\)|'(.*)'|\"(.*)\"");
  private static final Pattern FRACTION = Pattern.compile("Fraction\\((-?\\d++), (\\d++)\\)");

  private final Set<String> unused = new LinkedHashSet<>();

  private NetworkxAttributes() {}

  /** Returns the text with the same lines. An arc without a weight has 1, as in networkx. */
  static SourceText resolve(SourceText source, Consumer<String> warnings) {
    if (source.text().indexOf('{') < 0) {
      return source;
    }
    NetworkxAttributes attributes = new NetworkxAttributes();
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (String line : (Iterable<String>) source.text().lines()::iterator) {
      text.append(attributes.resolve(line, source.line(++number))).append('\n');
    }
    if (!attributes.unused.isEmpty()) {
      warnings.accept(
          "%s: arcs without a 'weight' were given 1. If %s is the weight, call it so."
              .formatted(source.name(), Messages.list(attributes.unused)));
    }
    return source.part(source.name(), text.toString());
  }

  private String resolve(String line, SourceLocation place) {
    Matcher start = START.matcher(line);
    if (!start.find()
        || line.matches("(?s)\\s*+[#%].*")
        || !StringUtils.containsAny(line.substring(0, start.start()).strip(), " \t,;|")) {
      return line;
    }
    String weight = null;
    Set<String> numeric = new LinkedHashSet<>();
    String key = "";
    int from = start.end();
    int depth = 0;
    Matcher token = TOKEN.matcher(line).region(from, line.length());
    while (depth >= 0 && token.find()) {
      char c = token.group().charAt(0);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0 || (depth == 0 && (c == ':' || c == ','))) {
        String part = unwrap(line.substring(from, token.start()).strip());
        from = token.end();
        if (c == ':') {
          key = part;
        } else if (key.equals("weight") || (weight == null && key.equalsIgnoreCase("weight"))) {
          weight = NumberParser.parse(part, place).toString();
        } else if (NumberParser.isNumber(part)) {
          numeric.add(key);
        }
      }
    }
    if (depth >= 0) {
      throw place.error(
          "the attributes %s are not closed. Is the file cut off?"
              .formatted(quote(line.substring(start.end() - 1))));
    }
    if (weight == null) {
      unused.addAll(numeric);
    }
    return line.substring(0, start.end(1)) + (weight == null ? "1" : weight) + line.substring(from);
  }

  private static String unwrap(String literal) {
    Matcher wrapped = WRAPPED.matcher(literal);
    return wrapped.matches()
        ? wrapped.replaceFirst("$1$2$3$4")
        : FRACTION.matcher(literal).replaceFirst("$1/$2");
  }
}
