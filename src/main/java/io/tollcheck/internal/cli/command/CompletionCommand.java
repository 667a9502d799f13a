package io.tollcheck.internal.cli.command;

import io.tollcheck.internal.cli.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = {
      "Print a completion script for bash and zsh.",
      "Turn it on with: source <(tollcheck completion)"
    },
    footer = {"%nExamples:", "  tollcheck completion > tollcheck.bash"})
public final class CompletionCommand implements Runnable {
  private final Console console;

  @Spec private CommandSpec spec;

  public CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    console.data(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
  }
}
