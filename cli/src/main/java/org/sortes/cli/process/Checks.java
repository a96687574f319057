package org.sortes.cli.process;

import java.nio.file.Path;

/** Small checks of the input that both commands make. */
final class Checks {
  private Checks() {}

  /** Refuses an option that would otherwise be ignored. */
  static void needs(boolean given, String option, boolean present, String other) {
    if (given && !present) {
      throw new IllegalArgumentException(option + " needs " + other);
    }
  }

  /** A file without its folders, which a chart that is passed on should not give away. */
  static String nameOf(String file) {
    return file.equals("-") ? "standard input" : String.valueOf(Path.of(file).getFileName());
  }
}
