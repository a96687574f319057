package org.sortes.api;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;

/**
 * A parsed line of text that names a distribution, an engine, a method or any other plugin, with
 * its parameters. It is immutable.
 *
 * <pre>
 * gamma(shape=3, rate=0.2)                       named parameters
 * truncate(gamma(shape=2, rate=1), lower=5)      an operand
 * categorical(1: 0.2, 2: 0.8)                    pairs of two numbers
 * mix(1: normal(mean=0, sd=1), 3: cauchy(...))   pairs of a number and a spec
 * dirichlet(alpha=[1, 2, 3])                     a list; a matrix is a list of rows
 * joint("cost": normal(mean=0, sd=1), ...)       an operand with a label
 * affine(weibull, shift=?)                       a parameter that is to be estimated
 * </pre>
 *
 * <p>Ids and names ignore case. A number is a decimal, {@code inf}, a fraction such as {@code 1/6}
 * or a power such as {@code 2^31-1}. Text stands in double quotes. A spec has at most 4,000,000
 * characters outside its lists, which hold at most 4,200,000 numbers, and nests at most 64 deep. It
 * is serialized as its text.
 */
public final class Spec implements Serializable {
  private final String id;
  private final List<Operand> operands;
  private final List<Pair> pairs;
  private final Map<String, SpecValue> named;

  /** The label is empty if there is none. */
  record Operand(String label, Spec spec) {
    @Override
    public String toString() {
      return label.isEmpty() ? spec.toString() : new SpecValue.Quoted(label) + ": " + spec;
    }
  }

  record Pair(double key, SpecValue value) {}

  Spec(String id, List<Operand> operands, List<Pair> pairs, Map<String, SpecValue> named) {
    this.id = id;
    this.operands = operands;
    this.pairs = pairs;
    this.named = named;
  }

  /**
   * Reads a spec.
   *
   * @param text the spec
   * @return the parsed spec
   * @throws IllegalArgumentException on a syntax error, with its column
   */
  public static Spec parse(String text) {
    return SpecParser.parse(text);
  }

  /**
   * Starts a spec without arguments.
   *
   * @param id its id
   * @return the spec
   */
  public static Spec of(String id) {
    return new Spec(SpecParser.checkedName(id), List.of(), List.of(), Map.of());
  }

  /**
   * Sets a named number.
   *
   * @param name the parameter
   * @param value anything but NaN
   * @return a new spec
   */
  public Spec with(String name, double value) {
    return with(name, new SpecValue.Real(Require.notNaN(name, value)));
  }

  /**
   * Sets a named whole number, exactly.
   *
   * @param name the parameter
   * @param value the number
   * @return a new spec
   */
  public Spec with(String name, long value) {
    return with(name, BigInteger.valueOf(value));
  }

  /**
   * Sets a named whole number of any size, exactly.
   *
   * @param name the parameter
   * @param value the number
   * @return a new spec
   */
  public Spec with(String name, BigInteger value) {
    return with(name, SpecValue.of(value));
  }

  /**
   * Sets a named text, which is written in quotes.
   *
   * @param name the parameter
   * @param text any text
   * @return a new spec
   */
  public Spec with(String name, String text) {
    return with(name, new SpecValue.Quoted(text));
  }

  /**
   * Sets a named spec. One without arguments is written as a bare word.
   *
   * @param name the parameter
   * @param value the nested spec
   * @return a new spec
   */
  public Spec with(String name, Spec value) {
    return with(name, new SpecValue.Nested(value));
  }

  /**
   * Sets a named list of numbers.
   *
   * @param name the parameter
   * @param list any numbers but NaN
   * @return a new spec
   * @since 0.2.0
   */
  public Spec with(String name, double[] list) {
    return with(name, new SpecValue.Numbers(name, list));
  }

  /**
   * Sets a named matrix.
   *
   * @param name the parameter
   * @param matrix one or more rows of equal length
   * @return a new spec
   * @since 0.2.0
   */
  public Spec with(String name, double[][] matrix) {
    Require.whole("the number of rows in " + name, matrix.length, 1, Integer.MAX_VALUE);
    List<SpecValue.Numbers> rows = new ArrayList<>();
    for (double[] row : matrix) {
      Require.whole(
          "the length of a row in " + name, row.length, matrix[0].length, matrix[0].length);
      rows.add(new SpecValue.Numbers(name, row));
    }
    return with(name, new SpecValue.Matrix(rows));
  }

  /**
   * Marks a parameter as one to estimate, which is written {@code name=?}.
   *
   * @param name the parameter
   * @return a new spec
   * @since 0.2.0
   */
  public Spec withUnknown(String name) {
    return with(name, new SpecValue.Unknown());
  }

  /**
   * Leaves a named parameter out.
   *
   * @param name the parameter, which need not be present
   * @return a new spec
   * @since 0.2.0
   */
  public Spec without(String name) {
    Map<String, SpecValue> rest = new LinkedHashMap<>(named);
    rest.remove(SpecParser.checkedName(name));
    return new Spec(id, operands, pairs, rest);
  }

  private Spec with(String name, SpecValue value) {
    Map<String, SpecValue> all = new LinkedHashMap<>(named);
    all.put(SpecParser.checkedName(name), value);
    return new Spec(id, operands, pairs, all);
  }

  /**
   * Adds an unnamed spec.
   *
   * @param operand the nested spec
   * @return a new spec
   */
  public Spec withOperand(Spec operand) {
    return withOperand("", operand);
  }

  /**
   * Adds a spec under a label, which keeps its case and may be any text.
   *
   * @param label the text before the colon; empty for none
   * @param operand the nested spec
   * @return a new spec
   * @since 0.2.0
   */
  public Spec withOperand(String label, Spec operand) {
    List<Operand> all = new ArrayList<>(operands);
    all.add(new Operand(label, operand));
    return new Spec(id, all, pairs, named);
  }

  /**
   * Sets the pairs to pairs of numbers.
   *
   * @param keys the numbers before the colons
   * @param values as many numbers after them
   * @return a new spec
   */
  public Spec withPairs(double[] keys, double[] values) {
    List<SpecValue> wrapped = new ArrayList<>(values.length);
    for (double value : values) {
      wrapped.add(new SpecValue.Real(Require.notNaN("a value", value)));
    }
    return paired(keys, wrapped);
  }

  /**
   * Sets the pairs to pairs of a number and a spec.
   *
   * @param keys the numbers before the colons
   * @param values as many specs after them
   * @return a new spec
   */
  public Spec withPairs(double[] keys, List<Spec> values) {
    return paired(keys, values.stream().<SpecValue>map(SpecValue.Nested::new).toList());
  }

  private Spec paired(double[] keys, List<SpecValue> values) {
    Require.whole("the number of values", values.size(), keys.length, keys.length);
    List<Pair> all = new ArrayList<>(keys.length);
    for (int i = 0; i < keys.length; i++) {
      all.add(new Pair(Require.notNaN("a key", keys[i]), values.get(i)));
    }
    return new Spec(id, operands, all, named);
  }

  /**
   * What the spec names.
   *
   * @return the id, in lower case
   */
  public String id() {
    return id;
  }

  /**
   * The named parameters that are present.
   *
   * @return their names in lower case, in order
   */
  public Set<String> names() {
    return Collections.unmodifiableSet(named.keySet());
  }

  /**
   * Tells whether a parameter is present.
   *
   * @param name its name in lower case
   * @return true if it is
   */
  public boolean has(String name) {
    return named.containsKey(name);
  }

  /**
   * Tells whether a parameter is given as {@code ?}.
   *
   * @param name its name in lower case
   * @return true if it is present and is to be estimated
   * @since 0.2.0
   */
  public boolean isUnknown(String name) {
    return named.get(name) instanceof SpecValue.Unknown;
  }

  /**
   * Tells whether a parameter is given as a number.
   *
   * @param name its name in lower case
   * @return true if it is present and {@link #number} takes it
   * @since 0.2.0
   */
  public boolean isNumber(String name) {
    SpecValue value = named.get(name);
    return value instanceof SpecValue.Real || value instanceof SpecValue.Whole;
  }

  /**
   * Tells whether a parameter is given in double quotes.
   *
   * @param name its name in lower case
   * @return true for a quoted text, and false for a bare word
   * @since 0.2.0
   */
  public boolean isText(String name) {
    return named.get(name) instanceof SpecValue.Quoted;
  }

  /**
   * Tells whether a parameter is given in square brackets.
   *
   * @param name its name in lower case
   * @return true if it is a list of numbers or a matrix
   * @since 0.2.0
   */
  public boolean isList(String name) {
    SpecValue value = named.get(name);
    return value instanceof SpecValue.Numbers || value instanceof SpecValue.Matrix;
  }

  /**
   * Gets a number. Like all the getters, it refuses a missing parameter or one of another type.
   *
   * @param name the parameter, in lower case as for all the getters
   * @return its value, which may be infinite
   */
  public double number(String name) {
    return get(name).number();
  }

  /**
   * Gets a whole number, exactly.
   *
   * @param name the parameter
   * @return its value
   */
  public long wholeNumber(String name) {
    return get(name).wholeNumber();
  }

  /**
   * Gets a whole number of any size, exactly.
   *
   * @param name the parameter
   * @return its value
   */
  public BigInteger bigInteger(String name) {
    return get(name).bigInteger();
  }

  /**
   * Gets a list of numbers.
   *
   * @param name the parameter
   * @return a copy of the numbers
   * @since 0.2.0
   */
  public double[] list(String name) {
    return get(name).list();
  }

  /**
   * Gets a matrix.
   *
   * @param name the parameter
   * @return a copy of its rows, which are one or more and of equal length
   * @since 0.2.0
   */
  public double[][] matrix(String name) {
    return get(name).matrix();
  }

  /**
   * Gets a text in quotes, or a bare word.
   *
   * @param name the parameter
   * @return the text without its quotes, or the word in lower case
   */
  public String text(String name) {
    return get(name).text();
  }

  /**
   * Gets a nested spec.
   *
   * @param name the parameter
   * @return its value
   */
  public Spec spec(String name) {
    return get(name).spec();
  }

  /**
   * The unnamed specs.
   *
   * @return them, in order
   */
  public List<Spec> operands() {
    return operands.stream().map(Operand::spec).toList();
  }

  /**
   * The labels of the {@link #operands}.
   *
   * @return one text for each operand, which is empty if it has no label
   * @since 0.2.0
   */
  public List<String> labels() {
    return operands.stream().map(Operand::label).toList();
  }

  int pairCount() {
    return pairs.size();
  }

  /**
   * The left sides of the pairs.
   *
   * @return the numbers before the colons, in order
   */
  public double[] pairKeys() {
    return pairs.stream().mapToDouble(Pair::key).toArray();
  }

  /**
   * The right sides of the pairs, which must be numbers.
   *
   * @return the numbers after the colons, in order
   */
  public double[] pairNumbers() {
    return rightSides().mapToDouble(SpecArgument::number).toArray();
  }

  /**
   * The right sides of the pairs, which must be specs.
   *
   * @return the specs after the colons, in order
   */
  public List<Spec> pairSpecs() {
    return rightSides().map(SpecArgument::spec).toList();
  }

  private Stream<SpecArgument> rightSides() {
    return pairs.stream().map(pair -> new SpecArgument(id, "what follows a colon", pair.value()));
  }

  private SpecArgument get(String name) {
    SpecValue value = named.get(name);
    if (value == null) {
      throw missing(name);
    }
    return new SpecArgument(id, name, value);
  }

  IllegalArgumentException missing(String name) {
    return new IllegalArgumentException(id + " needs the parameter " + name);
  }

  boolean isBare() {
    return operands.isEmpty() && pairs.isEmpty() && named.isEmpty();
  }

  private Object writeReplace() {
    return new SerialForm(Spec.class, toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Spec that
        && id.equals(that.id)
        && operands.equals(that.operands)
        && pairs.equals(that.pairs)
        && named.equals(that.named);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, operands, pairs, named);
  }

  /** Returns the text that {@link #parse} reads back, which is the same on every JDK. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", id + "(", ")").setEmptyValue(id);
    operands.forEach(operand -> text.add(operand.toString()));
    pairs.forEach(pair -> text.add(Text.of(pair.key()) + ": " + pair.value()));
    named.forEach((name, value) -> text.add(name + "=" + value));
    return text.toString();
  }
}
