package org.sortes.distributions;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.distributions.internal.formula.Parser;
import org.sortes.distributions.internal.formula.Term;

/**
 * Arithmetic over named variables, read from text. It is immutable and thread-safe.
 *
 * <pre>{@code
 * Formula cost = Formula.parse("85*labour + max(`spare parts`, 10)", "labour", "spare parts");
 * cost.evaluate(2, 30);   // 200
 * }</pre>
 *
 * <p>A formula can name its variables, {@code pi}, {@code e}, {@code inf} and a fixed list of
 * functions, and nothing else, so it never runs code. A variable whose name is not one word stands
 * between backticks.
 *
 * <p>Steps on the way do not overflow or underflow: {@code 5^k/factorial(k)^0.3} is right at k =
 * 200. Where the arithmetic has no value the result is NaN, which is the caller's to refuse. The
 * bits are the same on every JDK, but for the last bit of a special function.
 *
 * @since 0.2.0
 */
public final class Formula {
  private final String text;
  private final List<String> variables;
  private final Term root;
  private final Term.Code code;

  private Formula(String text, List<String> variables) {
    Set<String> seen = new HashSet<>();
    for (String name : variables) {
      if (name.isEmpty() || !seen.add(name)) {
        throw new IllegalArgumentException(
            "each variable of a formula needs a name of its own, unlike " + Text.quoted(name));
      }
    }
    this.text = text;
    this.variables = variables;
    root = Parser.parse(text, variables);
    code = root.compile();
  }

  /**
   * Reads a formula.
   *
   * @param text up to 10,000 characters and 2,000 operands, nested up to 100 deep
   * @param variables the names that it may use, in the order in which their values will be given
   * @return the formula
   * @throws IllegalArgumentException on a syntax error or an unknown name, with its column
   */
  public static Formula parse(String text, String... variables) {
    return parse(text, List.of(variables));
  }

  /**
   * Reads a formula, as {@link #parse(String, String...)} does.
   *
   * @param text the formula
   * @param variables the names that it may use
   * @return the formula
   */
  public static Formula parse(String text, List<String> variables) {
    return new Formula(text, List.copyOf(variables));
  }

  /**
   * Evaluates formulas that have no variable.
   *
   * @param text formulas separated by commas, such as {@code 0, 2*pi}
   * @return their values
   * @throws IllegalArgumentException on a syntax error, with its column
   */
  public static double[] constants(String text) {
    return Parser.parseConstants(text);
  }

  /**
   * The text that was read.
   *
   * @return the text
   */
  public String text() {
    return text;
  }

  /**
   * The names that the formula may use.
   *
   * @return the names, in the order of their values
   */
  public List<String> variables() {
    return variables;
  }

  /**
   * Evaluates the formula at one point.
   *
   * @param values one for each variable
   * @return the value
   */
  public double evaluate(double... values) {
    int count = values.length;
    Require.whole("the number of values", count, variables.size(), variables.size());
    return code.at(count > 0 ? values[0] : 0, count > 1 ? values[1] : 0, values);
  }

  /**
   * Evaluates the formula at many points. This gives the same bits as one point at a time, and is
   * up to twice as fast from a few hundred points on.
   *
   * @param rows the values of the variables for the first point, then for the second, and so on
   * @param results the array to write, from its start; it may be {@code rows} itself
   * @param count the number of points
   */
  public void evaluate(double[] rows, double[] results, int count) {
    Objects.checkFromIndexSize(0, count, results.length);
    Objects.checkFromIndexSize(0, (long) count * variables.size(), rows.length);
    root.evaluate(rows, variables.size(), results, count);
  }

  /**
   * This formula of one variable as a function.
   *
   * @return the function
   * @throws IllegalStateException unless there is one variable
   */
  public DoubleUnaryOperator asUnary() {
    requireVariables(1);
    return new Unary(code);
  }

  /**
   * This formula of two variables as a function.
   *
   * @return the function
   * @throws IllegalStateException unless there are two variables
   */
  public DoubleBinaryOperator asBinary() {
    requireVariables(2);
    return (x, y) -> code.at(x, y, Term.NO_VALUES);
  }

  private void requireVariables(int count) {
    if (variables.size() != count) {
      throw new IllegalStateException(
          "the formula has " + variables.size() + " variables, not " + count);
    }
  }

  /** Named so that {@link Definition} can tell a function that is free of overflow. */
  record Unary(Term.Code code) implements DoubleUnaryOperator {
    @Override
    public double applyAsDouble(double x) {
      return code.at(x, 0, Term.NO_VALUES);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that
        && text.equals(that.text)
        && variables.equals(that.variables);
  }

  @Override
  public int hashCode() {
    return Objects.hash(text, variables);
  }

  /** Returns the text. */
  @Override
  public String toString() {
    return text;
  }
}
