package org.sortes.data;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * The grammar of a number as people write it: a sign, digits that may be grouped in threes, a
 * fraction and an exponent. Java's own grammar would take "1f", "0x1p3" and "Infinity" too.
 */
final class Numeral {
  /** The exact decimal of any double fits. */
  private static final int MAX_LENGTH = 1100;

  private static final char MINUS_SIGN = 0x2212;
  private static final char CURLY_APOSTROPHE = 0x2019;

  private final char[] plain = new char[MAX_LENGTH];

  /** Tells whether the text is a number with either decimal mark. */
  boolean matches(String text) {
    return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
  }

  double parse(String text, char mark) {
    return parse(text.toCharArray(), 0, text.length(), mark);
  }

  /** The value with the given decimal mark, or NaN if the text is no such number. */
  double parse(char[] text, int offset, int length, char mark) {
    if (length == 0 || length > MAX_LENGTH) {
      return Double.NaN;
    }
    int end = offset + length;
    int i = offset;
    int n = 0;
    if (isSign(text[i])) {
      plain[n++] = narrow(text[i++]) == '+' ? '+' : '-';
    }
    int first = n;
    int run = 0;
    char grouping = 0;
    for (; i < end; i++) {
      char c = text[i];
      char digit = digit(c);
      if (digit != 0) {
        plain[n++] = digit;
        run++;
      } else if (narrow(c) != mark && isGrouping(narrow(c))) {
        boolean valid =
            grouping == 0 ? run >= 1 && run <= 3 && plain[first] != '0' : run == 3 && c == grouping;
        if (!valid) {
          return Double.NaN;
        }
        grouping = c;
        run = 0;
      } else {
        break;
      }
    }
    if (grouping != 0 && run != 3) {
      return Double.NaN;
    }
    if (i < end && narrow(text[i]) == mark) {
      plain[n++] = '.';
      for (i++; i < end && digit(text[i]) != 0; i++, run++) {
        plain[n++] = digit(text[i]);
      }
    }
    if (run > 0 && grouping == 0 && i < end && (text[i] == 'e' || text[i] == 'E')) {
      plain[n++] = 'e';
      if (++i < end && isSign(text[i])) {
        plain[n++] = narrow(text[i++]) == '+' ? '+' : '-';
      }
      for (run = 0; i < end && digit(text[i]) != 0; i++, run++) {
        plain[n++] = digit(text[i]);
      }
    }
    return run == 0 || i < end ? Double.NaN : JavaDoubleParser.parseDouble(plain, 0, n);
  }

  /** The ASCII form of a decimal digit of any script, or 0. */
  private static char digit(char c) {
    if (c < 0x80) {
      return c >= '0' && c <= '9' ? c : 0;
    }
    return Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : 0;
  }

  /** The ASCII form of a full-width character, as East Asian keyboards type them. */
  private static char narrow(char c) {
    return c >= 0xff01 && c <= 0xff5e ? (char) (c - 0xff01 + '!') : c;
  }

  private static boolean isSign(char c) {
    return narrow(c) == '-' || narrow(c) == '+' || c == MINUS_SIGN;
  }

  private static boolean isGrouping(char c) {
    return c == ',' || c == '.' || c == '\'' || c == CURLY_APOSTROPHE || Character.isSpaceChar(c);
  }
}
