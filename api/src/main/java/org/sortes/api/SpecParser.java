package org.sortes.api;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sortes.api.internal.Text;

/**
 * Recursive descent over the syntax of {@link Spec}.
 *
 * <pre>
 * spec     = name [ "(" [ argument { "," argument } ] ")" ]
 * argument = name "=" value | number ":" value | quoted text ":" spec | spec
 * value    = number | quoted text | spec | list | "[" list { "," list } "]" | "?"
 * list     = "[" [ number { "," number } ] "]"
 * number   = [ sign ] ( "inf" | decimal [ "/" decimal ] | digits "^" digits [ sign digits ] )
 * </pre>
 */
final class SpecParser {
  private static final int MAX_LENGTH = 4_000_000;

  /** Lists have limits of their own, which leave room for a full matrix of 2,048 rows. */
  private static final int MAX_LISTED = 4_200_000;

  private static final int MAX_LENGTH_WITH_LISTS = 110_000_000;
  private static final int MAX_ROWS = 100_000;
  private static final int MAX_DEPTH = 64;
  private static final int MAX_NUMBER_LENGTH = 400;
  private static final int MAX_POWER_BITS = 1023;

  private final String text;
  private int at;
  private int listed;
  private int rowsListed;
  private int charactersInLists;

  private SpecParser(String text) {
    this.text = text;
  }

  static Spec parse(String text) {
    int limit = text.indexOf('[') < 0 ? MAX_LENGTH : MAX_LENGTH_WITH_LISTS;
    if (text.length() > limit) {
      throw new IllegalArgumentException(
          "a spec has at most " + limit + " characters, but this has " + text.length());
    }
    SpecParser parser = new SpecParser(text);
    Spec spec = parser.spec(parser.name(), 1);
    parser.peek();
    if (parser.at < text.length()) {
      throw parser.error("expected the end");
    }
    return spec;
  }

  /** A checked id or parameter name, in lower case. */
  static String checkedName(String name) {
    if (name.isEmpty() || endOfName(name, 0) != name.length()) {
      throw new IllegalArgumentException(
          "a name is a letter followed by letters, digits and hyphens, unlike "
              + Text.quoted(name));
    }
    return name.toLowerCase(Locale.ROOT);
  }

  /** Where the name that starts at {@code from} ends; {@code from} if none starts there. */
  static int endOfName(String text, int from) {
    int end = from;
    while (end < text.length()) {
      char c = text.charAt(end);
      boolean inner = isDigit(c) || c == '-' || c == '_' || (c == '.' && continues(text, end + 1));
      if (!(isLetter(c) || (end > from && inner))) {
        break;
      }
      end++;
    }
    return end;
  }

  private static boolean continues(String text, int at) {
    return at < text.length() && (isLetter(text.charAt(at)) || isDigit(text.charAt(at)));
  }

  private Spec spec(String id, int depth) {
    if (depth > MAX_DEPTH) {
      throw error("specs nest at most " + MAX_DEPTH + " deep");
    }
    if (!accept('(') || accept(')')) {
      return Spec.of(id);
    }
    List<Spec.Operand> operands = new ArrayList<>();
    List<Spec.Pair> pairs = new ArrayList<>();
    Map<String, SpecValue> named = new LinkedHashMap<>();
    do {
      if (accept('"')) {
        String label = quoted().value();
        if (label.isEmpty() || !accept(':')) {
          throw error("a text without a name is a label, as in \"cost\": normal(mean=0, sd=1)");
        }
        operands.add(new Spec.Operand(label, spec(name(), depth + 1)));
      } else if (atNumber()) {
        double key = toDouble(number());
        if (!accept(':')) {
          throw error("parameters are named, as in normal(mean=0, sd=1); or expected ':'");
        }
        pairs.add(new Spec.Pair(key, value(depth)));
      } else {
        String name = name();
        if (!accept('=')) {
          operands.add(new Spec.Operand("", spec(name, depth + 1)));
        } else if (named.put(name, value(depth)) != null) {
          throw error(Text.quoted(name) + " is given twice");
        }
      }
      if (at - charactersInLists > MAX_LENGTH) {
        throw error("a spec has at most " + MAX_LENGTH + " characters outside its lists");
      }
    } while (accept(','));
    if (!accept(')')) {
      throw error("expected ',' or ')'");
    }
    return new Spec(id, operands, pairs, named);
  }

  private SpecValue value(int depth) {
    if (atNumber()) {
      return number();
    }
    if (accept('"')) {
      return quoted();
    }
    if (accept('?')) {
      return new SpecValue.Unknown();
    }
    if (accept('[')) {
      int start = at;
      SpecValue list = peek() == '[' ? matrix() : list();
      charactersInLists += at - start;
      return list;
    }
    if (!isLetter(peek())) {
      throw error("expected a value");
    }
    return new SpecValue.Nested(spec(name(), depth + 1));
  }

  /** The rest of a list, after its opening bracket. */
  private SpecValue.Numbers list() {
    DoubleStream.Builder values = DoubleStream.builder();
    if (peek() != ']') {
      do {
        if (++listed > MAX_LISTED) {
          throw error("the lists of a spec hold at most " + MAX_LISTED + " numbers in all");
        }
        values.add(toDouble(number()));
      } while (accept(','));
    }
    if (!accept(']')) {
      throw error("expected ',' or ']'");
    }
    return new SpecValue.Numbers("a list", values.build().toArray());
  }

  /** The rest of a list of rows, after its opening bracket. */
  private SpecValue matrix() {
    List<SpecValue.Numbers> rows = new ArrayList<>();
    do {
      if (!accept('[')) {
        throw error("expected a row, such as [1, 2]");
      }
      if (++rowsListed > MAX_ROWS) {
        throw error("the matrices of a spec have at most " + MAX_ROWS + " rows in all");
      }
      SpecValue.Numbers row = list();
      rows.add(row);
      if (row.size() != rows.get(0).size()) {
        throw error(
            "row "
                + rows.size()
                + " has "
                + row.size()
                + " numbers, but row 1 has "
                + rows.get(0).size());
      }
    } while (accept(','));
    if (!accept(']')) {
      throw error("expected ',' or ']'");
    }
    return new SpecValue.Matrix(rows);
  }

  private String name() {
    peek();
    int start = at;
    at = endOfName(text, at);
    if (at == start) {
      throw error("expected a name");
    }
    return text.substring(start, at).toLowerCase(Locale.ROOT);
  }

  private SpecValue.Quoted quoted() {
    StringBuilder value = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '"') {
        return new SpecValue.Quoted(value.toString());
      }
      value.append(c == '\\' && at < text.length() ? text.charAt(at++) : c);
    }
    throw error("expected a closing '\"'");
  }

  private boolean atNumber() {
    char c = peek();
    return isDigit(c) || c == '-' || c == '+' || c == '.' || atInfinity();
  }

  private boolean atInfinity() {
    int length = endOfName(text, at) - at;
    return (length == 3 || length == 8) && text.regionMatches(true, at, "infinity", 0, length);
  }

  private SpecValue number() {
    int sign = sign();
    peek();
    if (atInfinity()) {
      at = endOfName(text, at);
      return new SpecValue.Real(sign * Double.POSITIVE_INFINITY);
    }
    String first = decimal();
    if (accept('^')) {
      return SpecValue.of(power(sign, whole(first)));
    }
    double value = Double.parseDouble(first);
    if (accept('/')) {
      value /= Double.parseDouble(decimal());
    } else if (value >= 1e15 && Double.isFinite(value) && isWhole(first)) {
      return SpecValue.of(whole(first).multiply(BigInteger.valueOf(sign)));
    }
    if (!Double.isFinite(value)) {
      throw error("this number is beyond the range of a double");
    }
    return new SpecValue.Real(sign * value);
  }

  private BigInteger power(int sign, BigInteger base) {
    BigInteger exponent = whole(decimal());
    if (exponent.bitLength() > 10 || base.pow(exponent.intValue()).bitLength() > MAX_POWER_BITS) {
      throw error("a power must be below 2^" + MAX_POWER_BITS);
    }
    BigInteger value = base.pow(exponent.intValue()).multiply(BigInteger.valueOf(sign));
    if (peek() == '+' || peek() == '-') {
      BigInteger direction = BigInteger.valueOf(sign());
      value = value.add(whole(decimal()).multiply(direction));
    }
    return value;
  }

  private int sign() {
    return !accept('+') && accept('-') ? -1 : 1;
  }

  private BigInteger whole(String decimal) {
    if (!isWhole(decimal)) {
      throw error("a power is made of whole numbers, as in 2^31-1");
    }
    return new BigInteger(decimal);
  }

  private String decimal() {
    peek();
    int start = at;
    int digits = digits();
    if (skip(".")) {
      digits += digits();
    }
    if (digits == 0) {
      throw error("expected a number");
    }
    if (skip("eE")) {
      skip("+-");
      if (digits() == 0) {
        throw error("expected an exponent");
      }
    }
    if (at - start > MAX_NUMBER_LENGTH) {
      throw error("a number has at most " + MAX_NUMBER_LENGTH + " characters");
    }
    return text.substring(start, at);
  }

  private int digits() {
    int start = at;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at - start;
  }

  /** Passes the very next character if it is one of {@code characters}. */
  private boolean skip(String characters) {
    boolean found = at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  /** Passes white space, and gives the next character, or NUL at the end. */
  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(
        "bad spec " + Text.quoted(text) + " at column " + (at + 1) + ": " + problem);
  }

  private static double toDouble(SpecValue number) {
    return number instanceof SpecValue.Whole whole
        ? whole.value().doubleValue()
        : ((SpecValue.Real) number).value();
  }

  private static boolean isWhole(String decimal) {
    return decimal.chars().allMatch(c -> isDigit((char) c));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
