package io.tollcheck.internal.cli.command;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.internal.cli.console.Console;
import io.tollcheck.internal.cli.console.ExitCode;
import io.tollcheck.internal.cli.option.Inputs;
import io.tollcheck.internal.cli.option.LimitOptions;
import io.tollcheck.internal.cli.print.SolutionPrinter;
import io.tollcheck.internal.format.instance.Instance;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.verify.SolutionCheck;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Fault;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ObjectNode;

@Command(
    name = "check",
    description = {
      "Replay a solution file, and say who would deviate if it is invalid.",
      "This tests that the answer works and adds up. Whether it is the cheapest takes verify."
    })
public final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "INSTANCE", description = Inputs.INSTANCE_HELP)
  private Path instance;

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A solution, as solve --json prints it. - reads stdin.")
  private Path solution;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "stable (default) or reach, for a solution that names no goal.")
  private @Nullable Goal goal;

  @Mixin private LimitOptions limits;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (Inputs.isStdin(instance) && Inputs.isStdin(solution)) {
      throw new InputException("only one of the two files can come from stdin.");
    }
    SolutionCheck check =
        SolutionCheck.of(
            Inputs.source(instance, console),
            Inputs.source(solution, console),
            Optional.ofNullable(goal),
            limits.limits(console));
    check.instance().warnings().forEach(console::warn);
    if (json) {
      console.data(Json.line(toJson(check)));
    } else {
      SolutionPrinter.introduce(check.instance(), console);
      console.line(conclusion(check));
    }
    ExitCode exit = check.undecided() ? ExitCode.LIMIT : ExitCode.OK;
    return (check.fault().isPresent() ? ExitCode.DISAGREEMENT : exit).code();
  }

  private static String conclusion(SolutionCheck check) {
    if (check.fault().isPresent()) {
      return "invalid: " + check.fault().get().message();
    }
    if (check.undecided()) {
      return "undecided: it claims infeasible, and a limit came before a matching or a proof";
    }
    String label = check.instance().problem() instanceof TollProblem ? "total toll" : "weight";
    return check
        .value()
        .map(
            v ->
                "valid: %s %s (whether that is the least takes verify)"
                    .formatted(label, v.display()))
        .orElse("valid: it claims infeasible, and solving the instance confirms that");
  }

  private static ObjectNode toJson(SolutionCheck check) {
    Instance instance = check.instance();
    ObjectNode json = Json.object().put("format", "check/1");
    json.put("instance", instance.problem().name());
    if (check.undecided()) {
      json.putNull("valid");
    } else {
      json.put("valid", check.fault().isEmpty());
    }
    Json.put(json, "reason", check.fault().map(Fault::message));
    if (instance.problem() instanceof TollProblem problem) {
      json.put("goal", problem.goal().toString());
      Json.put(json, "totalToll", check.value());
      putProfile(json, "start", problem.game(), problem.start(), instance.start());
      putProfile(json, "target", problem.game(), problem.target(), instance.target());
      check.fault().ifPresent(fault -> putDeviation(json, problem.game(), fault));
    } else {
      Json.put(json, "weight", check.value());
    }
    return json;
  }

  private static void putProfile(
      ObjectNode json, String role, Game game, Profile profile, ProfileOrigin origin) {
    if (origin != ProfileOrigin.GIVEN) {
      ObjectNode places = json.put(role + "Source", origin.toString()).putObject(role);
      for (int terminal = 0; terminal < profile.size(); terminal++) {
        places.put(game.terminalName(terminal), game.facilityName(profile.facilityOf(terminal)));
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
