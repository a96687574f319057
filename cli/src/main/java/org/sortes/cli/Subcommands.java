package org.sortes.cli;

import java.util.List;
import org.sortes.cli.options.Subcommand;

/** The list of subcommands. A class is loaded only when its subcommand is asked for. */
final class Subcommands {
  /** In the order of the help. */
  static final List<String> NAMES = List.of("completion");

  private Subcommands() {}

  static Subcommand create(String name) {
    return switch (name) {
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException("unknown command '" + name + "'");
    };
  }
}
