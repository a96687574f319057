package org.sortes.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Parses arguments whose values may begin with a minus. Picocli alone takes {@code -hypot(x,1)} for
 * the option {@code -h} and more letters. Here only an option's own name ends the option before it.
 */
final class LeadingMinus {
  private LeadingMinus() {}

  static ParseResult parse(CommandLine root, String[] words) {
    root.setAllowOptionsAsOptionParameters(true).setAllowSubcommandsAsOptionParameters(true);
    CommandLine command = root;
    int formula = -1;
    boolean hasPositional = false;
    for (int i = 0; i < words.length && !words[i].equals("--"); i++) {
      Map<String, OptionSpec> options = command.getCommandSpec().optionsMap();
      OptionSpec option = options.get(words[i]);
      if (option != null && option.arity().min() > 0 && i + 1 < words.length) {
        if (options.containsKey(words[++i].split("=", 2)[0])) {
          throw new MissingParameterException(
              command,
              option,
              "Expected parameter for option '" + words[i - 1] + "' but found '" + words[i] + "'");
        }
      } else if (command.getSubcommands().containsKey(words[i])) {
        command = command.getSubcommands().get(words[i]);
      } else if (!words[i].startsWith("-")) {
        hasPositional = true;
      } else if (option == null && formula < 0 && !words[i].matches("--.*|-n=?[0-9].*")) {
        formula = i;
      }
    }
    boolean moves = formula >= 0 && !hasPositional && takesFormula(command);
    return root.parseArgs(moves ? asPositional(words, formula) : words);
  }

  private static boolean takesFormula(CommandLine command) {
    return command.getCommandSpec().positionalParameters().stream()
        .anyMatch(parameter -> parameter.paramLabel().equals("FORMULA"));
  }

  /** Moves a word behind {@code --}, where nothing is an option. */
  private static String[] asPositional(String[] words, int index) {
    List<String> moved = new ArrayList<>(Arrays.asList(words));
    if (!moved.contains("--")) {
      moved.addAll(List.of("--", moved.remove(index)));
    }
    return moved.toArray(new String[0]);
  }
}
