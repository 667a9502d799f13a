package io.tollcheck.internal.cli.print;

import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ConsoleTable;
import io.tollcheck.internal.cli.console.Paragraphs;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.verify.solution.LimitHint;
import io.tollcheck.problem.Problem;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.databind.node.ObjectNode;

/** The answer to a source problem, as labelled facts for a person and as fields for a script. */
public final class SourceAnswer {
  private static final String FORMAT = "reduction-solution/1";
  private static final int LABEL_WIDTH = 23;

  private final Problem reduced;
  private final Run run;
  private final Status status;
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final ObjectNode fields = Json.object();

  /** Starts an answer. Its status is the source's, which may be stronger than the run's. */
  SourceAnswer(Problem reduced, Run run, Status status) {
    this.reduced = reduced;
    this.run = run;
    this.status = status;
  }

  public Status status() {
    return status;
  }

  void fact(String label, String text) {
    facts.put(label, text);
  }

  ObjectNode fields() {
    return fields;
  }

  private String limit() {
    return run.result().note().orElse("the limit of precision was reached");
  }

  public String toJson(String kind) {
    ObjectNode json = Json.object().put("format", FORMAT).put("instance", reduced.name());
    json.put("reduction", kind).put("method", run.method()).put("status", status.toString());
    json.setAll(fields);
    if (!status.isProof()) {
      json.put("note", limit());
    }
    return Json.line(json.put("seconds", Json.seconds(run.time())));
  }

  public void print(Console console) {
    console.line(
        reduced.name()
            + ": reduced to "
            + (reduced instanceof TollProblem
                ? "a toll problem with "
                    + ConsoleTable.count(reduced.size(), "terminal", "terminals")
                : "a matching problem with "
                    + ConsoleTable.count(reduced.size(), "node", "nodes")));
    console.line("");
    String meaning =
        switch (status) {
          case OPTIMAL -> "proved exactly";
          case INFEASIBLE ->
              reduced instanceof TollProblem
                  ? "proved that every order needs a toll"
                  : "proved that no perfect matching without crossings exists";
          case ROUNDED -> "proved on rounded costs; the optimum lies between the two numbers";
          case FEASIBLE, PRICED -> "valid, but NOT proved optimal (" + limit() + ")";
          case UNKNOWN -> "no answer (" + limit() + ")";
        };
    print(console, "Status", status + ": " + meaning);
    facts.forEach((label, text) -> print(console, label, text));
    String checked =
        status == Status.INFEASIBLE || status == Status.UNKNOWN
            ? ""
            : "; the answer was checked against the source";
    print(console, "Method", run.method() + ", " + ConsoleTable.seconds(run.time()) + checked);
    if (!status.isProof()) {
      print(console, "For a proof", LimitHint.advice(reduced, run));
    }
  }

  private static void print(Console console, String label, String text) {
    Paragraphs.print(console, StringUtils.rightPad(label, LABEL_WIDTH), text);
  }
}
