package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A fenced block of the manual, with the block named {@code output} that follows it, if one does.
 * An output shows all that the code prints, standard error included. In it, a line of three dots
 * stands for any number of lines, and three dots at the end of a line for the rest of it.
 */
record ManualBlock(String language, String code, @Nullable String output) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```");

  /** The blocks of a page that are in one language, in order. */
  static List<ManualBlock> of(String page, String language) {
    List<ManualBlock> blocks = new ArrayList<>();
    for (MatchResult fenced : FENCED.matcher(page).results().toList()) {
      if (fenced.group(1).equals("output")) {
        int last = blocks.size() - 1;
        assertTrue(
            last >= 0 && blocks.get(last).awaitsOutput(),
            "this must follow a block of sh or java:\n" + fenced.group());
        ManualBlock source = blocks.get(last);
        blocks.set(last, new ManualBlock(source.language, source.code, fenced.group(2)));
      } else {
        blocks.add(new ManualBlock(fenced.group(1), fenced.group(2), null));
      }
    }
    return blocks.stream().filter(block -> block.language.equals(language)).toList();
  }

  private boolean awaitsOutput() {
    return output == null && (language.equals("sh") || language.equals("java"));
  }

  /** Whether the page shows this text as the output, or shows none. */
  boolean agreesWith(String printed) {
    return output == null || matches(lines(output), lines(printed));
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::stripTrailing).toList();
  }

  private static boolean matches(List<String> shown, List<String> printed) {
    if (shown.isEmpty()) {
      return printed.isEmpty();
    }
    if (!shown.get(0).equals("...")) {
      return !printed.isEmpty()
          && matches(shown.get(0), printed.get(0))
          && matches(after(1, shown), after(1, printed));
    }
    for (int skipped = 0; skipped <= printed.size(); skipped++) {
      if (matches(after(1, shown), after(skipped, printed))) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String shown, String printed) {
    return shown.endsWith("...")
        ? printed.startsWith(shown.substring(0, shown.length() - 3))
        : printed.equals(shown);
  }

  private static List<String> after(int count, List<String> lines) {
    return lines.subList(count, lines.size());
  }
}
