package io.tollcheck.internal.cli.print;

import io.tollcheck.game.Game;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.SolutionWriter;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.internal.verify.solution.CertificateCheck;
import io.tollcheck.internal.verify.solution.LimitHint;
import io.tollcheck.internal.verify.solution.OptimalityCheck;
import io.tollcheck.internal.verify.solution.SolutionCheck;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import io.tollcheck.result.Result;
import io.tollcheck.result.Status;
import java.util.Optional;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Tells what came of checking a solution, to a person or as a {@code check/1} line.
 *
 * @param optimality present if the instance was solved to test a working answer
 * @param certificate present if a working answer was held against a certificate
 */
public record CheckPrinter(
    SolutionCheck check,
    Optional<OptimalityCheck> optimality,
    Optional<CertificateCheck> certificate) {
  public void print(Console console) {
    SolutionPrinter.introduce(check.instance(), console);
    console.line(validity());
    optimality.ifPresent(solved -> printOptimality(solved, console));
    certificate.map(CheckPrinter::sentence).ifPresent(console::line);
  }

  private static String sentence(CertificateCheck checked) {
    return checked
        .reason()
        .map(
            why ->
                checked.isUndecided()
                    ? "undecided: " + LimitHint.explained(why)
                    : "not certified: " + why)
        .orElse("optimal: the certificate proves that no answer costs less");
  }

  private String validity() {
    if (check.fault().isPresent()) {
      return (check.stale().isEmpty() ? "invalid: " : "stale: ") + check.fault().get().message();
    }
    if (check.undecided().isPresent()) {
      return "undecided: it claims infeasible, and a limit came before a matching or a proof (%s)"
          .formatted(LimitHint.explained(check.undecided().get()));
    }
    TollModel model = check.instance().model();
    String label =
        check.instance().problem() instanceof TollProblem
            ? ModelFields.objective(model)
                + (model.kind() == TollModel.Kind.UNIQUE ? " at most" : "")
            : "weight";
    String hint =
        optimality.isPresent() || certificate.isPresent()
            ? ""
            : " (--optimal tests whether that is the least)";
    return check
        .value()
        .map(value -> "valid: %s %s%s".formatted(label, value.display(), hint))
        .orElse("valid: it claims infeasible, and solving the instance confirms that");
  }

  private void printOptimality(OptimalityCheck solved, Console console) {
    String method = solved.run().method();
    Result result = solved.run().result();
    if (solved.isOptimal().isEmpty()) {
      String why =
          result.status() == Status.ROUNDED
              ? "its proof is on rounded costs only"
              : result.note().map(LimitHint::explained).orElse("a limit was reached");
      console.line(
          "undecided: %s found nothing cheaper, but has no exact proof (%s)%s"
              .formatted(
                  method,
                  why,
                  result.lowerBound().map(b -> "; its lower bound is " + b.display()).orElse("")));
    } else if (solved.isOptimal().get()) {
      console.line("optimal: " + method + " proves that no answer costs less");
    } else {
      Rational cheaper = result.value().orElseThrow();
      console.line(
          Notation.line(
              "not optimal: %s has %s %s, which is %s less",
              method,
              solved.optimum().isPresent() ? "the optimum," : "a valid answer of",
              cheaper,
              solved.value().minus(cheaper)));
      new SolutionPrinter(console, true).printAnswer(check.instance(), result);
    }
  }

  /** Returns the line; if {@code askedOptimal}, it has {@code optimal} and {@code optimum}. */
  public String toJson(boolean askedOptimal) {
    Instance instance = check.instance();
    ObjectNode json = Json.object().put("format", "check/1");
    json.put("instance", instance.problem().name());
    json.put("valid", valid().orElse(null));
    Json.put(
        json,
        "reason",
        check.fault().map(Fault::message).or(() -> certificate.flatMap(CertificateCheck::reason)));
    if (!check.stale().isEmpty()) {
      ArrayNode fields = json.putArray("stale");
      check.stale().forEach(claim -> fields.add(claim.field()));
    }
    if (instance.problem() instanceof TollProblem problem) {
      json.put("goal", problem.goal().toString());
      ModelFields.put(json, instance.model());
      Json.put(json, "totalToll", check.value());
      SolutionWriter.putSupplied(json, instance, problem);
      check.fault().ifPresent(fault -> putDeviation(json, problem.game(), fault));
    } else {
      Json.put(json, "weight", check.value());
    }
    if (certificate.isPresent()) {
      putCertificate(json, certificate.get());
    } else if (askedOptimal) {
      putOptimality(json);
    }
    return Json.line(json);
  }

  /** A certificate that falls short does not show that there is a cheaper answer. */
  private static void putCertificate(ObjectNode json, CertificateCheck checked) {
    Optional<Rational> optimum = checked.lowerBound().filter(checked.value()::equals);
    json.put("optimal", optimum.map(proved -> true).orElse(null));
    json.put("optimum", optimum.map(Rational::toString).orElse(null));
    json.put(
        "certificate",
        checked.isUndecided()
            ? "undecided"
            : checked.lowerBound().isPresent() ? "valid" : "rejected");
    Json.put(json, "lowerBound", checked.lowerBound());
    Json.put(json, "distance", checked.lowerBound().map(checked.value()::minus));
  }

  private Optional<Boolean> valid() {
    return check.undecided().isPresent() ? Optional.empty() : Optional.of(check.fault().isEmpty());
  }

  /** An answer that does not work is not optimal, and a true claim of infeasible is. */
  private void putOptimality(ObjectNode json) {
    Optional<Boolean> optimal = optimality.map(OptimalityCheck::isOptimal).orElseGet(this::valid);
    json.put("optimal", optimal.orElse(null));
    json.put(
        "optimum",
        optimality.flatMap(OptimalityCheck::optimum).map(Rational::toString).orElse(null));
    if (optimality.isPresent()) {
      Json.put(json, "lowerBound", optimality.get().run().result().lowerBound());
      if (optimal.equals(Optional.of(false))) {
        json.set("cheaper", SolutionWriter.tree(check.instance(), optimality.get().run()));
      }
    }
  }

  private static void putDeviation(ObjectNode json, Game game, Fault fault) {
    fault
        .deviation()
        .ifPresent(
            move -> {
              ObjectNode deviation = json.putObject("deviation");
              deviation.put("terminal", game.terminalName(move.terminal()));
              deviation.put("target", game.facilityName(move.from()));
              deviation.put("prefers", game.facilityName(move.to()));
              Json.put(deviation, "saving", move.saving());
              fault.turn().ifPresent(turn -> deviation.put("turn", turn));
            });
  }
}
