package io.tollcheck.internal.mip.export;

import io.tollcheck.game.Game;
import io.tollcheck.internal.mip.stage.VariableNames;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * The comment lines of an export that say which of the user's names each {@link VariableNames} part
 * is.
 */
final class NameLegend {
  /** Some readers refuse long lines, even in a comment. */
  private static final int LONGEST_NAME = 200;

  private NameLegend() {}

  static List<String> of(Problem problem) {
    List<String> lines = new ArrayList<>();
    if (problem instanceof TollProblem tolls) {
      Game game = tolls.game();
      for (int t = 0; t < game.terminalCount(); t++) {
        lines.add(VariableNames.terminal(t) + " is terminal " + quote(game.terminalName(t)));
      }
      for (int f = 0; f < game.facilityCount(); f++) {
        lines.add(VariableNames.facility(f) + " is facility " + quote(game.facilityName(f)));
      }
    } else {
      for (MatchingProblem.Node node : ((MatchingProblem) problem).nodes()) {
        lines.add(VariableNames.node(lines.size()) + " is node " + quote(node.name()));
      }
    }
    return lines;
  }

  /** Returns a JSON string in printable ASCII, so that no name can end the comment it stands in. */
  static String quote(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (text.length() >= LONGEST_NAME) {
        return "\"" + text + "...\"";
      }
      if (c < ' ' || c > '~') {
        text.append("\\u").append(StringUtils.leftPad(Integer.toHexString(c), 4, '0'));
      } else {
        text.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return "\"" + text + "\"";
  }
}
