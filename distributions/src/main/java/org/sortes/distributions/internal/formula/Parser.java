package org.sortes.distributions.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Text;

/**
 * Recursive descent over the syntax of formulas.
 *
 * <pre>
 * formula = sum { comparison sum }
 * sum     = product { ( "+" | "-" ) product }
 * product = signed { ( "*" | "/" ) signed }
 * signed  = ( "+" | "-" ) signed | atom [ ( "^" | "**" ) signed ]
 * atom    = number | name [ "(" formula { "," formula } ")" ] | "(" formula ")" | "`" variable "`"
 * </pre>
 */
public final class Parser {
  private static final int MAX_LENGTH = 10_000;
  private static final int MAX_DEPTH = 100;

  /** A sum is evaluated by a call for each term, one inside the other, so this bounds the stack. */
  private static final int MAX_OPERANDS = 2_000;

  private static final int MAX_LISTED = 20;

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

  /** Reads a formula over these variables. */
  public static Term parse(String text, List<String> variables) {
    Parser parser = new Parser(text, variables);
    Term term = parser.formula();
    parser.requireEnd();
    return term;
  }

  /** Reads formulas without a variable, separated by commas. */
  public static double[] parseConstants(String text) {
    Parser parser = new Parser(text, List.of());
    List<Term> terms = parser.formulas();
    parser.requireEnd();
    return terms.stream().mapToDouble(term -> term.compile().at(0, 0, Term.NO_VALUES)).toArray();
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
    return links.isEmpty() ? terms.get(0) : new Chain(terms, links);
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
      sum = Call.of(text.charAt(at++) == '+' ? Operation.PLUS : Operation.MINUS, sum, product());
    }
    return sum;
  }

  private Term product() {
    Term product = signed();
    while (peek() == '*' || peek() == '/') {
      product =
          Call.of(text.charAt(at++) == '*' ? Operation.TIMES : Operation.OVER, product, signed());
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
      term = Call.of(Operation.NEGATIVE, signed(), null);
    } else if (accept("+")) {
      term = signed();
    } else {
      Term base = atom();
      term = accept("^") || accept("**") ? Call.of(Operation.POW, base, signed()) : base;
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
    if (peek() == '`') {
      return quotedVariable();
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

  private Term quotedVariable() {
    int start = at;
    int end = text.indexOf('`', start + 1);
    if (end < 0) {
      throw error(start, "this '`' is never closed");
    }
    String name = text.substring(start + 1, end);
    if (!variables.contains(name)) {
      throw error(start, unknown(name));
    }
    at = end + 1;
    return Leaf.variable(variables.indexOf(name));
  }

  /** A variable hides a constant of its name, and a function unless that is called. */
  private Term named(String name, int start) {
    Operation function =
        Operation.FUNCTIONS.stream().filter(f -> f.id().equals(name)).findAny().orElse(null);
    boolean callable = function != null || name.equals("if");
    if (variables.contains(name) && !(callable && peek() == '(')) {
      return Leaf.variable(variables.indexOf(name));
    } else if (function != null) {
      List<Term> arguments = arguments(name, function.arity, start);
      return Call.of(function, arguments.get(0), function.arity == 2 ? arguments.get(1) : null);
    } else if (callable) {
      List<Term> arguments = arguments(name, 3, start);
      return Choice.of(arguments.get(0), arguments.get(1), arguments.get(2));
    }
    return switch (name) {
      case "pi" -> Leaf.constant(Math.PI);
      case "e" -> Leaf.constant(Math.E);
      case "inf", "Inf", "infinity", "Infinity" -> Leaf.constant(Double.POSITIVE_INFINITY);
      default -> throw error(start, unknown(name));
    };
  }

  private String unknown(String name) {
    if (peek() == '(') {
      return "unknown function "
          + Text.quoted(name)
          + "; there are "
          + Stream.concat(Operation.FUNCTIONS.stream().map(Operation::id), Stream.of("if"))
              .sorted()
              .collect(Collectors.joining(", "));
    }
    return "unknown name "
        + Text.quoted(name)
        + switch (variables.size()) {
          case 0 -> "; only constants can stand here";
          case 1 -> "; the variable is ";
          default -> "; the variables are ";
        }
        + variables.stream()
            .limit(MAX_LISTED)
            .map(Parser::asWritten)
            .collect(Collectors.joining(variables.size() == 2 ? " and " : ", "))
        + (variables.size() > MAX_LISTED ? ", ..." : "");
  }

  private static String asWritten(String variable) {
    boolean word =
        !isDigit(variable.charAt(0))
            && variable.chars().allMatch(c -> isLetter((char) c) || isDigit((char) c));
    return word ? variable : "`" + variable + "`";
  }

  private List<Term> arguments(String function, int arity, int start) {
    if (!accept("(")) {
      throw error(at, "expected '(' after " + function);
    }
    List<Term> arguments = formulas();
    if (!accept(")")) {
      throw afterOperand("',' or ')'");
    }
    if (arguments.size() != arity) {
      String wanted = arity + (arity == 1 ? " argument" : " arguments");
      throw error(start, function + " takes " + wanted + ", not " + arguments.size());
    }
    return arguments;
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
    return Leaf.constant(value);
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
        "bad formula " + Text.quoted(text) + " at column " + (index + 1) + ": " + problem);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(char c) {
    return Character.isLetter(c) || c == '_';
  }
}
