package io.tollcheck.internal.report.html;

import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.SolutionFile;
import io.tollcheck.internal.report.data.ReportEntry;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * All that the script needs to draw one instance with its distinct answers. Every number in it is
 * worked out here, exactly, and handed over as text.
 */
final class InstanceView {
  private InstanceView() {}

  /** A stored file that is lost or damaged costs its picture, and not the report. */
  static ObjectNode of(ReportEntry entry) {
    ObjectNode picture = Json.object();
    Optional<Problem> problem;
    try {
      problem = entry.problem().get();
    } catch (InputException e) {
      return picture.put("missing", "Its stored copy is damaged, so there is no picture.");
    }
    if (problem.isEmpty()) {
      return picture.put(
          "missing",
          "This instance was not stored. For a picture, generate it and verify it with --out.");
    }
    if (problem.get() instanceof TollProblem tolls) {
      RoundView.describe(tolls, picture);
      addAnswers(entry, solution -> RoundView.answer(tolls, entry.model(), solution), picture);
    } else if (problem.get() instanceof MatchingProblem matching) {
      MatchingView.describe(matching, picture);
      addAnswers(entry, solution -> MatchingView.answer(matching, solution), picture);
    }
    return picture;
  }

  /** Lists each distinct answer once, with its runs, and chooses those that are shown first. */
  private static void addAnswers(
      ReportEntry entry, Function<SolutionFile, ObjectNode> draw, ObjectNode picture) {
    Map<ObjectNode, ArrayNode> runsByAnswer = new LinkedHashMap<>();
    for (int run = 0; run < entry.runs().size(); run++) {
      runsByAnswer.computeIfAbsent(answer(entry, run, draw), a -> picture.arrayNode()).add(run);
    }
    ArrayNode answers = picture.putArray("answers");
    runsByAnswer.forEach((answer, runs) -> answers.add(answer.set("runs", runs)));
    entry.shownRuns().forEach(picture.putArray("shown")::add);
  }

  private static ObjectNode answer(
      ReportEntry entry, int run, Function<SolutionFile, ObjectNode> draw) {
    try {
      return entry
          .solutions()
          .apply(run)
          .map(solution -> solution.hasAnswer() ? draw.apply(solution) : missing("It gave none."))
          .orElseGet(() -> missing("Its solution was not stored."));
    } catch (InputException e) {
      return missing("Its stored solution does not fit the instance.");
    }
  }

  static ObjectNode missing(String why) {
    return Json.object().put("missing", "No answer to draw. " + why);
  }
}
