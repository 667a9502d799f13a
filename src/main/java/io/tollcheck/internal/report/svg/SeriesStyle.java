package io.tollcheck.internal.report.svg;

import java.util.List;

/** The colour, dashes and mark of a line. The last two tell lines apart in black and white. */
record SeriesStyle(String colour, String dashes, String mark) {
  private static final List<SeriesStyle> ALL =
      List.of(
          new SeriesStyle("#0b5cad", "none", "M-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0z"),
          new SeriesStyle("#c4520a", "7 3", "M-3.2-3.2h6.4v6.4h-6.4z"),
          new SeriesStyle("#0d7d5c", "2 3", "M0-4.4 4.2 3.2h-8.4z"),
          new SeriesStyle("#a8408a", "9 3 2 3", "M0-4.6 4.6 0 0 4.6-4.6 0z"),
          new SeriesStyle("#2a2f38", "4 4", "M0 4.4 4.2-3.2h-8.4z"),
          new SeriesStyle("#94740a", "none", "M-1.5-4.5h3v3h3v3h-3v3h-3v-3h-3v-3h3z"),
          new SeriesStyle("#2b93c4", "13 4", "M4.4 0-3.2 4.2v-8.4z"),
          new SeriesStyle("#6a48c4", "2 2 6 2", "M-4-4h8l-8 8h8z"),
          new SeriesStyle("#b01e1e", "5 2", "M-4.4 0 3.2 4.2v-8.4z"),
          new SeriesStyle(
              "#4f7a12",
              "11 3 2 3 2 3",
              "M0-5.2 1.3-1.7 5-1.6 2 .7 3 4.2 0 2.2-3 4.2-2 .7-5-1.6-1.3-1.7z"),
          new SeriesStyle("#7a5230", "1.5 5", "M-4-4v8l8-8v8z"),
          new SeriesStyle("#6b7585", "none", "M-5-1.6h10v3.2h-10z"),
          new SeriesStyle("#d6457a", "6 2 2 2", "M-1.6-5h3.2v10h-3.2z"),
          new SeriesStyle("#0a8f96", "3 2", "M0-4.6 4.4-1.4 2.7 3.7h-5.4L-4.4-1.4z"),
          new SeriesStyle("#5d2a6e", "10 2 4 2", "M-4.4 0-2.2-3.8h4.4L4.4 0 2.2 3.8h-4.4z"),
          new SeriesStyle("#8a8f00", "8 5", "M-4.2 3V-3.6L0 0 4.2-3.6V3z"));

  /** Each has the style at its place. Add a new method at the end, so that no other changes. */
  private static final List<String> METHODS =
      List.of(
          "search",
          "cp-sat",
          "brute-force",
          "two-facility",
          "subset-dp",
          "star",
          "cp-sat-direct",
          "dp",
          "candidate",
          "closed-form",
          "branch-and-bound");

  /** A method's style depends on its name alone, so it is the same in every report. */
  static SeriesStyle ofMethod(String name) {
    int spare = Math.floorMod(name.hashCode(), ALL.size() - METHODS.size());
    return ALL.get(METHODS.contains(name) ? METHODS.indexOf(name) : METHODS.size() + spare);
  }

  /** Returns a style for a line that is no method's. */
  static SeriesStyle at(int index) {
    return ALL.get(index % ALL.size());
  }

  Svg group() {
    return new Svg("g", "series").set("fill", colour).set("stroke", colour);
  }

  Svg line(Object... steps) {
    return Svg.path("line", steps).set("stroke-dasharray", dashes);
  }

  Svg mark(double x, double y, boolean hollow) {
    return Svg.group("", x, y).add(Svg.path(hollow ? "hollow" : "", mark));
  }
}
