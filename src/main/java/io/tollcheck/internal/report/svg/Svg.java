package io.tollcheck.internal.report.svg;

import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.Resources;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * An SVG element. It holds text as text, and is written as XML or as data for the page's script.
 */
public final class Svg {
  /** How a file of ours begins. */
  public static final String HEAD =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Written by Tollcheck.";

  /** The style of all drawings. Its selectors are plain classes, which converters to PDF know. */
  public static final String STYLE = Resources.text(Svg.class, "svg.css");

  private static final int FONT_SIZE = 12;

  private final String tag;
  private final Map<String, Object> attributes = new LinkedHashMap<>();
  private final List<Svg> children = new ArrayList<>();
  private String text = "";

  Svg(String tag, String style) {
    this.tag = tag;
    if (!style.isEmpty()) {
      attributes.put("class", style);
    }
  }

  /** Returns the root of a drawing. */
  static Svg drawing(String style, String title, int width, int height) {
    return new Svg("svg", "drawing " + style)
        .set("width", width)
        .set("height", height)
        .set("viewBox", "0 0 " + width + " " + height)
        .set("role", "img")
        .add(new Svg("title", "").holding(title));
  }

  static Svg group(String style, double x, double y) {
    return new Svg("g", style).set("transform", "translate(" + number(x) + " " + number(y) + ")");
  }

  static Svg text(String style, double x, double y, String text) {
    return new Svg("text", style).set("x", x).set("y", y).holding(text);
  }

  /** Returns a text that is cut to a width, with the whole as its tooltip. */
  static Svg label(String style, double x, double y, String text, int width) {
    if (width(text) <= width) {
      return text(style, x, y, text);
    }
    int[] characters = Messages.printable(text).codePoints().limit(width).toArray();
    int kept = characters.length;
    while (kept > 1 && width(new String(characters, 0, kept) + "…") > width) {
      kept--;
    }
    return text(style, x, y, new String(characters, 0, kept) + "…")
        .add(new Svg("title", "").holding(text));
  }

  static Svg rectangle(String style, double x, double y, double width, double height) {
    return new Svg("rect", style).set("x", x).set("y", y).set("width", width).set("height", height);
  }

  static Svg circle(String style, double x, double y, double radius) {
    return new Svg("circle", style).set("cx", x).set("cy", y).set("r", radius);
  }

  /** Returns a path from its commands and coordinates, as in {@code "M", 0, 0, "H", 10}. */
  static Svg path(String style, Object... steps) {
    return new Svg("path", style).set("d", Stream.of(steps).map(Svg::value).collect(joining(" ")));
  }

  /** Estimates a width from above. Asking a font would make the file depend on the machine. */
  static int width(String text) {
    return (int)
        Math.ceil(FONT_SIZE * Messages.printable(text).codePoints().mapToDouble(Svg::ems).sum());
  }

  private static double ems(int character) {
    if (" .,:;/()-'ijlftrI".indexOf(character) >= 0) {
      return 0.36;
    }
    if (character >= 0x2e80 || "mwMW@%…".indexOf(character) >= 0) {
      return 1;
    }
    return Character.isUpperCase(character) ? 0.76 : 0.6;
  }

  private static String value(Object value) {
    return value instanceof Double coordinate ? number(coordinate) : value.toString();
  }

  private static String number(double coordinate) {
    return BigDecimal.valueOf(Math.round(10 * coordinate), 1).stripTrailingZeros().toPlainString();
  }

  Svg set(String name, Object value) {
    attributes.put(name, value);
    return this;
  }

  Svg add(Svg child) {
    children.add(child);
    return this;
  }

  private Svg holding(String words) {
    // XML has no place for the last two characters of the plane.
    text = Messages.printable(words).replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff");
    return this;
  }

  /** Returns the markup for a page that has the {@link #STYLE}. */
  public String markup() {
    StringBuilder xml = new StringBuilder("<" + tag);
    attributes.forEach((name, v) -> xml.append(" " + name + "=\"" + escape(value(v)) + "\""));
    xml.append('>').append(escape(text));
    children.forEach(child -> xml.append(text.isEmpty() ? "\n" : "").append(child.markup()));
    return xml.append("</" + tag + ">").toString();
  }

  /** Returns a file that needs nothing else. */
  public String document() {
    Svg root = new Svg(tag, "").set("xmlns", "http://www.w3.org/2000/svg");
    root.attributes.putAll(attributes);
    root.children.addAll(children);
    Svg style = new Svg("style", "");
    style.text = "\n" + STYLE;
    root.children.add(1, style);
    root.children.add(2, new Svg("rect", "paper").set("width", "100%").set("height", "100%"));
    return HEAD + " The next report replaces it. -->\n" + root.markup() + "\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns the tag, the attributes and the content as one array, which {@code dom.js} builds. */
  public ArrayNode toJson() {
    ArrayNode json = Json.object().arrayNode().add(tag);
    ObjectNode values = json.addObject();
    attributes.forEach((name, v) -> values.put(name, value(v)));
    if (!text.isEmpty()) {
      json.add(text);
    }
    children.forEach(child -> json.add(child.toJson()));
    return json;
  }
}
