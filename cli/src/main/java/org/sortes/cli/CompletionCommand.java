package org.sortes.cli;

import java.io.IOException;
import org.sortes.cli.io.Console;
import org.sortes.cli.options.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code sortes completion}. */
@Command(
    name = "completion",
    description = "Print a completion script for bash and zsh.",
    footerHeading = "%nExample:%n",
    footer = "  source <(sortes completion)")
final class CompletionCommand implements Subcommand {
  @Override
  public void run(Console console) throws IOException {
    console.print(AutoComplete.bash("sortes", Main.parser(null)));
  }
}
