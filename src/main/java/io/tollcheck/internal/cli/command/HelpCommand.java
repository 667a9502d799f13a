package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tollcheck help}. */
@Command(
    name = "help",
    description = "Explain a command, with examples.",
    footer = {"%nExamples:", "  tollcheck help solve"})
public final class HelpCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "COMMAND",
      description = "The command (default: list them all).")
  private @Nullable String name;

  @Override
  public void run() {
    CommandLine root = spec.commandLine().getParent();
    CommandLine command = name == null ? root : root.getSubcommands().get(name);
    if (command == null) {
      String unknown = String.valueOf(name);
      throw new InputException(
          "there is no command %s. %s"
              .formatted(
                  Messages.quote(unknown),
                  Messages.suggest(unknown, root.getSubcommands().keySet())));
    }
    command.usage(root.getOut());
  }
}
