package org.sortes.data;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Messages name the option that settles a doubt as a flag. For Java it becomes the method. */
final class Hints {
  private static final Pattern FLAG =
      Pattern.compile(
          "--(column|delimiter|decimal|encoding|sheet|header|skip|last-line|missing|status|event"
              + "|interval|counts|censored-below)\\b(?:[ =](-?\\d[\\d.]*|yes|none|comma|space|point)\\b)?");

  private Hints() {}

  static String forJava(String message) {
    return FLAG.matcher(message).replaceAll(Hints::method);
  }

  private static String method(MatchResult flag) {
    String option = flag.group(1);
    String name =
        switch (option) {
          case "column" -> "read(name)";
          case "last-line" -> "withLastLine";
          case "censored-below" -> "withCensoredBelow";
          case "event" -> "withEventWords";
          default -> "with" + option.substring(0, 1).toUpperCase(Locale.ROOT) + option.substring(1);
        };
    String value = flag.group(2);
    if (value == null) {
      return name;
    }
    boolean number = option.equals("skip") || option.equals("last-line");
    return name + "(" + (number ? value : value.equals("yes") ? "true" : '"' + value + '"') + ")";
  }
}
