package io.tollcheck.internal.format.text;

import io.tollcheck.problem.InputException;
import java.util.Arrays;
import java.util.List;

/** What {@code --from} can name. */
public enum InputFormat {
  JSON("json", "mtp", "pmc"),
  TABLE("table", "csv", "tsv", "xlsx", "excel"),
  FACILITY_ROWS("facility-rows"),
  OR_LIBRARY("orlib", "or-library"),
  HOLMBERG("holmberg"),
  UFLLIB("ufllib", "ufl"),
  EDGES("edges", "edge-list", "networkx"),
  LOLIB("lolib", "matrix"),
  MATRIX_MARKET("matrix-market", "mtx"),
  DIMACS("dimacs"),
  METIS("metis", "pace"),
  ADJACENCY_LIST("adjlist");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  InputFormat(String... names) {
    this.names = List.of(names);
  }

  /** Finds a format, whatever the case and the hyphens of its name. */
  public static InputFormat named(String name) {
    String wanted = Messages.fold(name).replaceAll("[-_ ]", "");
    return Arrays.stream(values())
        .filter(format -> format.names.stream().anyMatch(n -> n.replace("-", "").equals(wanted)))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no format %s. Instances are %s; graphs are %s."
                        .formatted(Messages.quote(name), choices(false), choices(true))));
  }

  /** Lists the formats of graphs, or those of instances. */
  public static String choices(boolean graphs) {
    return String.join(
        ", ",
        Arrays.stream(values()).filter(f -> f.isGraph() == graphs).map(String::valueOf).toList());
  }

  public boolean isGraph() {
    return compareTo(EDGES) >= 0;
  }

  @Override
  public String toString() {
    return names.get(0);
  }
}
