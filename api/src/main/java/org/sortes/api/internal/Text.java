package org.sortes.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The wording of numbers and names in specs and messages. */
public final class Text {
  private static final int MAX_QUOTED = 60;
  private static final int MAX_LISTED = 16;

  private Text() {}

  /**
   * A short decimal that reads back as {@code value}. Unlike {@link Double#toString} it is the same
   * on every JDK. It takes about a microsecond, so it is not for bulk output.
   */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Double.compare(value, -0.0) == 0 ? "-0" : Long.toString((long) value);
    }
    BigDecimal decimal = shortest(value);
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= -5 && exponent < 15) {
      return decimal.toPlainString();
    }
    return decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    // Decimals of 15 digits are farther apart than normal doubles, so no shorter one is missed.
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; digits < 17; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(rounded.toString()) == value) {
        return rounded.stripTrailingZeros();
      }
    }
    return exact.round(new MathContext(17, RoundingMode.HALF_EVEN)).stripTrailingZeros();
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quoted(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  /**
   * "; did you mean 'x'?" for a name that is near to {@code given}. If none is, the names are
   * listed if they are few, and otherwise the result is "".
   */
  public static String didYouMean(String given, Collection<String> names) {
    String head = given.substring(0, Math.min(given.length(), MAX_QUOTED)).toLowerCase(Locale.ROOT);
    List<String> byDistance =
        names.stream()
            .sorted(
                Comparator.<String>comparingInt(name -> editDistance(head, name))
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    for (String name : byDistance) {
      if (isNear(head, name)) {
        return "; did you mean '" + name + "'?";
      }
    }
    return names.isEmpty() || names.size() > MAX_LISTED
        ? ""
        : "; the choices are '" + String.join("', '", byDistance) + "'";
  }

  /**
   * One slip of the finger, or one in four letters; or the start of the name, or one of its words.
   */
  private static boolean isNear(String given, String name) {
    int longer = Math.max(given.length(), name.length());
    int slips = longer < 3 ? 0 : Math.max(1, longer / 4);
    return editDistance(given, name) <= slips
        || (given.length() >= 3 && (name.startsWith(given) || name.endsWith("-" + given)));
  }

  /** Levenshtein's distance, with a swap of neighbours as one edit. */
  private static int editDistance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
