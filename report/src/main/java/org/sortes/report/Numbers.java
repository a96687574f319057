package org.sortes.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Numbers as text, the same in every locale and on every JDK.
 *
 * @since 0.2.0
 */
public final class Numbers {
  /** The most bytes that one number takes, as in -2.2250738585072014e-308. */
  public static final int MAX_LENGTH = 24;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)(e[+-]?\\d++)?");

  private Numbers() {}

  /** The shortest decimal that reads back exactly: 3, 0.25, 1e-5, -inf. */
  public static String shortest(double value) {
    byte[] bytes = new byte[MAX_LENGTH];
    return new String(bytes, 0, write(value, bytes, 0), ISO_8859_1);
  }

  /** Writes {@link #shortest} as ASCII, and gives the index after it. */
  @SuppressWarnings("deprecation") // This getBytes is exact for ASCII, and is a plain array copy.
  public static int write(double value, byte[] bytes, int at) {
    double size = Math.abs(value);
    if (size >= 1 && size < 1e15 && size == Math.rint(size)) {
      return write((long) value, bytes, at);
    }
    String text = NumberOutput.toString(value, true);
    if (!(size >= 1e-3 && size < 1e7)) {
      text = tidy(text, value); // Only here does Java's form have an exponent, or no digits.
    }
    text.getBytes(0, text.length(), bytes, at);
    return at + text.length();
  }

  /** Writes a whole number as ASCII, and gives the index after it. */
  public static int write(long value, byte[] bytes, int at) {
    return NumberOutput.outputLong(value, bytes, at);
  }

  private static String tidy(String text, double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    if (Math.abs(value) >= 1 && Math.abs(value) < 1e15) {
      return new BigDecimal(text).toPlainString();
    }
    return value == 0 ? text.replace(".0", "") : text.replace(".0E", "E").replace('E', 'e');
  }

  /** A number for people to read, with at most so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value) ? rounded(new BigDecimal(value), digits) : shortest(value);
  }

  /** The same for an exact number. */
  public static String rounded(BigDecimal value, int digits) {
    BigDecimal decimal = value.round(new MathContext(digits)).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -4 && exponent < 15
        ? decimal.toPlainString()
        : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /**
   * Reads a decimal, {@code inf} or a fraction such as {@code 1/6}.
   *
   * @throws IllegalArgumentException for anything else, NaN included
   */
  public static double parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.matches("[+-]?inf(inity)?")) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    int slash = word.indexOf('/');
    String top = slash < 0 ? word : word.substring(0, slash);
    String bottom = slash < 0 ? "1" : word.substring(slash + 1);
    if (!DECIMAL.matcher(top).matches() || !DECIMAL.matcher(bottom).matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a number");
    }
    double value = Double.parseDouble(top) / Double.parseDouble(bottom);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("'" + text + "' is beyond the range of a double");
    }
    return value;
  }
}
