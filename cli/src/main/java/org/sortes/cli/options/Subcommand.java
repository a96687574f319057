package org.sortes.cli.options;

import java.io.IOException;
import org.sortes.cli.io.Console;

/**
 * One subcommand: a class with picocli's annotations. It is given {@code --help} and {@code
 * --plugins}. Plugins are installed after parsing, so specs are resolved in {@link #run}, never in
 * a converter.
 */
public interface Subcommand {
  /**
   * Does the work, once the options have been set.
   *
   * @throws IllegalArgumentException for bad input, with the message for the user
   */
  void run(Console console) throws IOException, InterruptedException;
}
