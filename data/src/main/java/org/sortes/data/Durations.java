package org.sortes.data;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lengths of time as stopwatches, spreadsheets and pandas write them: 0:14:30, 14:30.5, "2 days
 * 00:14:30" and PT14M30S. "14:30" is left out, as it may count hours or minutes.
 */
final class Durations {
  private static final String SECONDS = "(?<s>[0-5]\\d(?:[.,]\\d{1,30})?)";

  private static final Pattern[] FORMS = {
    Pattern.compile(
        "(?:(?<d>-?\\d{1,9}) days?,? \\+?|(?<minus>[-\u2212]))?(?<h>\\d{1,9}):(?<m>[0-5]\\d):"
            + SECONDS),
    Pattern.compile("(?<minus>[-\u2212])?(?<d>)(?<h>)(?<m>\\d{1,9}):(?=..\\.)" + SECONDS),
    Pattern.compile(
        "(?<minus>-)?P(?:(?<d>\\d{1,9})D)?T(?=\\d)(?:(?<h>\\d{1,9})H)?(?:(?<m>\\d{1,9})M)?"
            + "(?:(?<s>\\d{1,15}(?:\\.\\d{1,30})?)S)?")
  };

  private Durations() {}

  static boolean matches(String text) {
    return !Double.isNaN(seconds(text));
  }

  /** The seconds, or NaN if the text is no duration. */
  static double seconds(String text) {
    if (text.indexOf(':') < 0 && text.indexOf('P') < 0) {
      return Double.NaN;
    }
    for (Pattern form : FORMS) {
      Matcher m = form.matcher(text);
      if (m.matches()) {
        long minutes = (24 * whole(m, "d") + whole(m, "h")) * 60 + whole(m, "m");
        String rest = m.group("s") == null ? "0" : m.group("s").replace(',', '.');
        double seconds = BigDecimal.valueOf(60 * minutes).add(new BigDecimal(rest)).doubleValue();
        return m.group("minus") == null ? seconds : -seconds;
      }
    }
    return Double.NaN;
  }

  private static long whole(Matcher m, String group) {
    String digits = m.group(group);
    return digits == null || digits.isEmpty() ? 0 : Long.parseLong(digits);
  }
}
