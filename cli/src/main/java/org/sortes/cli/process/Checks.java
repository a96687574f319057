package org.sortes.cli.process;

import org.sortes.cli.data.Data;
import org.sortes.cli.io.Console;

/** Small checks of the input that both commands make. */
final class Checks {
  private Checks() {}

  /** Refuses an option that would otherwise be ignored. */
  static void needs(boolean given, String option, boolean present, String other) {
    if (given && !present) {
      throw new IllegalArgumentException(option + " needs " + other);
    }
  }

  /** Tells whether a formula is a plain number or fraction, which has faster methods. */
  static boolean isNumber(String formula) {
    String number = "(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";
    return formula.strip().matches("-?" + number + "(/" + number + ")?");
  }

  /** Shows what the reader noticed. */
  static Data noted(Data data, Console console) {
    data.notes().forEach(note -> console.note("note: " + Console.printable(note)));
    return data;
  }
}
