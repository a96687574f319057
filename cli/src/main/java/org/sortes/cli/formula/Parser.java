package org.sortes.cli.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Recursive descent over the syntax of formulas.
 *
 * <pre>
 * formula = sum { comparison sum }
 * sum     = product { ( "+" | "-" ) product }
 * product = signed { ( "*" | "/" ) signed }
 * signed  = ( "+" | "-" ) signed | atom [ ( "^" | "**" ) signed ]
 * atom    = number | name [ "(" formula { "," formula } ")" ] | "(" formula ")"
 * </pre>
 */
final class Parser {
  static final int MAX_LENGTH = 10_000;
  static final int MAX_DEPTH = 100;

  /** A sum is evaluated by a call for each term, one inside the other, so this bounds the stack. */
  static final int MAX_OPERANDS = 2_000;

  private static final int MAX_QUOTED = 60;

  private final String text;
  private final List<String> variables;
  private int at;
  private int depth;
  private int operands;

  private Parser(String text, List<String> variables) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a formula has at most " + MAX_LENGTH + " characters, but this has " + text.length());
    }
    this.text = text;
    this.variables = variables;
  }

  static DoubleBinaryOperator parse(String text, List<String> variables) {
    Parser parser = new Parser(text, variables);
    Term term = parser.formula();
    parser.requireEnd();
    return term.code();
  }

  static double[] parseConstants(String text) {
    Parser parser = new Parser(text, List.of());
    List<Term> terms = parser.formulas();
    parser.requireEnd();
    return terms.stream().mapToDouble(Term::value).toArray();
  }

  private void requireEnd() {
    if (at < text.length()) {
      throw afterOperand("an operator");
    }
  }

  private List<Term> formulas() {
    List<Term> terms = new ArrayList<>();
    do {
      terms.add(formula());
    } while (accept(","));
    return terms;
  }

  private Term formula() {
    List<Term> terms = new ArrayList<>(List.of(sum()));
    List<Comparison> links = new ArrayList<>();
    for (Comparison link = comparison(); link != null; link = comparison()) {
      links.add(link);
      terms.add(sum());
    }
    return links.isEmpty() ? terms.get(0) : Comparison.chain(terms, links);
  }

  private @Nullable Comparison comparison() {
    for (Comparison comparison : Comparison.values()) {
      if (accept(comparison.symbol)) {
        return comparison;
      }
    }
    return null;
  }

  private Term sum() {
    Term sum = product();
    while (peek() == '+' || peek() == '-') {
      sum = text.charAt(at++) == '+' ? sum.plus(product()) : sum.minus(product());
    }
    return sum;
  }

  private Term product() {
    Term product = signed();
    while (peek() == '*' || peek() == '/') {
      product = text.charAt(at++) == '*' ? product.times(signed()) : product.over(signed());
    }
    return product;
  }

  /** Every recursion passes through here. */
  private Term signed() {
    if (++depth > MAX_DEPTH) {
      throw error(at, "a formula nests at most " + MAX_DEPTH + " deep");
    }
    if (++operands > MAX_OPERANDS) {
      throw error(at, "a formula has at most " + MAX_OPERANDS + " operands");
    }
    Term term;
    if (accept("-")) {
      term = signed().negated();
    } else if (accept("+")) {
      term = signed();
    } else {
      Term base = atom();
      term = accept("^") || accept("**") ? base.toThe(signed()) : base;
    }
    depth--;
    return term;
  }

  private Term atom() {
    if (accept("(")) {
      Term inner = formula();
      if (!accept(")")) {
        throw afterOperand("')'");
      }
      return inner;
    }
    if (isDigit(peek()) || peek() == '.') {
      return number();
    }
    if (!isLetter(peek())) {
      throw error(at, "expected a number, a name or '(', but found " + found());
    }
    int start = at;
    while (isLetter(charAt(at)) || isDigit(charAt(at))) {
      at++;
    }
    return named(text.substring(start, at), start);
  }

  private Term named(String name, int start) {
    if (variables.contains(name)) {
      return Term.variable(variables.indexOf(name));
    }
    for (Builtin function : Builtin.values()) {
      if (function.id().equals(name)) {
        return call(function, start);
      }
    }
    return switch (name) {
      case "pi" -> Term.of(Math.PI);
      case "e" -> Term.of(Math.E);
      case "inf", "Inf", "infinity", "Infinity" -> Term.of(Double.POSITIVE_INFINITY);
      default -> throw error(start, unknown(name));
    };
  }

  private String unknown(String name) {
    if (peek() == '(') {
      return "unknown function "
          + quoted(name)
          + "; there are "
          + Arrays.stream(Builtin.values()).map(Builtin::id).collect(Collectors.joining(", "));
    }
    return "unknown name "
        + quoted(name)
        + switch (variables.size()) {
          case 0 -> "; only constants can stand here";
          case 1 -> "; the variable is ";
          default -> "; the variables are ";
        }
        + String.join(" and ", variables);
  }

  private Term call(Builtin function, int start) {
    if (!accept("(")) {
      throw error(at, "expected '(' after " + function.id());
    }
    List<Term> arguments = formulas();
    if (!accept(")")) {
      throw afterOperand("',' or ')'");
    }
    if (arguments.size() != function.arity) {
      String wanted = function.arity + (function.arity == 1 ? " argument" : " arguments");
      throw error(start, function.id() + " takes " + wanted + ", not " + arguments.size());
    }
    return function.call(arguments);
  }

  private Term number() {
    int start = at;
    int digits = digits();
    if (charAt(at) == '.') {
      at++;
      digits += digits();
    }
    if (digits == 0) {
      throw error(start, "expected a digit beside '.'");
    }
    if (charAt(at) == 'e' || charAt(at) == 'E') {
      int first = at + (charAt(at + 1) == '+' || charAt(at + 1) == '-' ? 2 : 1);
      if (isDigit(charAt(first))) {
        at = first;
        digits();
      }
    }
    double value = Double.parseDouble(text.substring(start, at));
    if (Double.isInfinite(value)) {
      throw error(start, "this number is beyond the range of a double");
    }
    return Term.of(value);
  }

  private int digits() {
    int start = at;
    while (isDigit(charAt(at))) {
      at++;
    }
    return at - start;
  }

  private boolean accept(String symbol) {
    peek();
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  /** Passes white space, and gives the next character, or NUL at the end. */
  private char peek() {
    while (Character.isWhitespace(charAt(at))) {
      at++;
    }
    return charAt(at);
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private String found() {
    return at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
  }

  /** The usual slips after a whole operand get a hint. */
  private IllegalArgumentException afterOperand(String expected) {
    char next = peek();
    String hint = "";
    if (isLetter(next) || isDigit(next) || next == '(') {
      hint = "; a product needs '*'";
    } else if (next == '!') {
      hint = "; write factorial(...)";
    } else if (next == '=') {
      hint = "; write only the right-hand side, and '==' to compare";
    }
    return error(at, "expected " + expected + ", but found " + found() + hint);
  }

  private IllegalArgumentException error(int index, String problem) {
    return new IllegalArgumentException(
        "bad formula " + quoted(text) + " at column " + (index + 1) + ": " + problem);
  }

  private static String quoted(String text) {
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }
}
