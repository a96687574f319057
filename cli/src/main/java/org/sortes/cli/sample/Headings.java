package org.sortes.cli.sample;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names as the heading row of a CSV file, in which every reader takes them for text. */
final class Headings {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*+");

  /** What a spreadsheet would run as a formula, even inside quotes; with the full-width forms. */
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r\\n]|[\\p{Z}\\p{C}]*+[=+\\-@\\x{FF1D}\\x{FF0B}\\x{FF0D}\\x{FF20}]");

  private Headings() {}

  static String row(List<String> names) {
    return names.stream().map(Headings::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(String name) {
    if (PLAIN.matcher(name).matches()) {
      return name;
    }
    return (FORMULA.matcher(name).lookingAt() ? "\"'" : "\"") + name.replace("\"", "\"\"") + '"';
  }
}
