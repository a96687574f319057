package org.sortes.cli.options;

import java.util.ArrayList;
import java.util.List;

/** The values of an option that takes several specs, by repetition or with commas between. */
public final class SpecList {
  private SpecList() {}

  /** Splits each value at the commas that are outside all brackets. */
  public static String[] split(List<String> values) {
    List<String> specs = new ArrayList<>();
    for (String value : values) {
      int depth = 0;
      int start = 0;
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (c == ',' && depth == 0) {
          specs.add(value.substring(start, i).strip());
          start = i + 1;
        }
      }
      specs.add(value.substring(start).strip());
    }
    return specs.toArray(String[]::new);
  }
}
