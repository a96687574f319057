package org.sortes.cli;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The words for a command line that cannot be parsed. */
final class Usage {
  /** picocli lists the values of an enum by their Java names. */
  private static final Pattern CHOICES = Pattern.compile("\\[([\\w, ]+)] \\(case-insensitive\\)");

  private static final Pattern POSITION =
      Pattern.compile("positional parameter at index \\S+ \\((\\w+)\\)");

  /** A name further off than this is another word, and no slip. */
  private static final int MAX_SLIPS = 2;

  private Usage() {}

  static String describe(ParameterException usage) {
    CommandSpec command = usage.getCommandLine().getCommandSpec();
    String message =
        usage instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()
            ? unexpected(unmatched.getUnmatched().get(0), command)
            : reworded(String.valueOf(usage.getMessage()));
    return message + " (see '" + command.qualifiedName() + " --help')";
  }

  private static String reworded(String original) {
    String message =
        CHOICES
            .matcher(POSITION.matcher(original.replaceFirst("^Error: ", "")).replaceFirst("$1"))
            .replaceFirst(list -> list.group(1).toLowerCase(Locale.ROOT) + ",");
    return Character.toLowerCase(message.charAt(0)) + message.substring(1);
  }

  private static String unexpected(String word, CommandSpec command) {
    if (word.matches("(?s)--?\\p{L}.*")) {
      String name = word.split("=", -1)[0];
      List<String> options =
          command.optionsMap().keySet().stream().filter(n -> n.startsWith("--")).toList();
      return "unknown option '" + name + "'" + suggestion(name, options);
    }
    if (command.parent() == null) {
      return "unknown command '" + word + "'" + suggestion(word, Subcommands.NAMES);
    }
    return "unexpected argument '"
        + word
        + (word.matches("(?s).*[=(),*+^].*") ? "'; put a spec or a formula in quotes" : "'");
  }

  private static String suggestion(String word, Collection<String> names) {
    return names.stream()
        .filter(name -> slips(word, name) <= MAX_SLIPS || name.startsWith(word))
        .min(Comparator.comparingInt(name -> slips(word, name)))
        .map(name -> "; did you mean '" + name + "'?")
        .orElse("");
  }

  /** The Levenshtein distance. */
  private static int slips(String word, String name) {
    int[] row = new int[name.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 0; i < word.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (word.charAt(i) == name.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[name.length()];
  }
}
