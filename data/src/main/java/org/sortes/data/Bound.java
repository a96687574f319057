package org.sortes.data;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell that gives a limit in place of a value: "&lt;0.04", "&gt;= 1000" or "12+".
 *
 * @param limit the text of the number
 */
record Bound(Side side, String limit) {
  /** Where the value lies from the limit. */
  enum Side {
    AT,
    BELOW,
    AT_MOST,
    ABOVE,
    AT_LEAST,
    /** A plus sign: "above" in a list of lifetimes, and "or more" in a table of frequencies. */
    PLUS
  }

  private static final Pattern SIGN =
      Pattern.compile(
          "(?:(<=|=<|[\u2264\u2266\u2a7d])|([<\uff1c])|(>=|=>|[\u2265\u2267\u2a7e])|([>\uff1e]))\\h*+");

  /** Splits a cell, whose limit need not turn out to be a number. */
  static Optional<Bound> of(String cell) {
    Matcher sign = SIGN.matcher(cell);
    if (sign.lookingAt()) {
      Side side =
          sign.group(1) != null
              ? Side.AT_MOST
              : sign.group(2) != null
                  ? Side.BELOW
                  : sign.group(3) != null ? Side.AT_LEAST : Side.ABOVE;
      return Optional.of(new Bound(side, cell.substring(sign.end())));
    }
    return cell.endsWith("+")
        ? Optional.of(new Bound(Side.PLUS, cell.substring(0, cell.length() - 1).strip()))
        : Optional.empty();
  }

  static boolean matches(String cell, Numeral numeral) {
    return of(cell).filter(b -> numeral.matches(b.limit) || Durations.matches(b.limit)).isPresent();
  }
}
