package org.sortes.distributions.internal.formula;

import org.sortes.numerics.WideDouble;

/**
 * A part of a formula. It is first evaluated in doubles, where a step that overflows or underflows
 * gives NaN. Only then is it evaluated again in {@link WideDouble}s, which is slower.
 *
 * <p>The first two variables travel as the arguments x and y, so that a function of one or two
 * needs no array. Any others are read from {@code all}.
 */
public abstract sealed class Term permits Leaf, Call, Choice, Chain {
  /** What stands for {@code all} where there are at most two variables. */
  @SuppressWarnings("MutablePublicArray") // It is empty.
  public static final double[] NO_VALUES = {};

  Term() {}

  /** A function of the variables. */
  @FunctionalInterface
  public interface Code {
    /** The value at one point. */
    double at(double x, double y, double[] all);
  }

  /** Makes the function that gives the value in doubles, or NaN if they do not suffice. */
  abstract Code code();

  abstract WideDouble wideAt(double x, double y, double[] all);

  /** Writes the value of {@link #code} for each row of a block. */
  abstract void fill(Block block, double[] results);

  /** Makes the function whose value is zero or infinite only if it is itself beyond doubles. */
  public final Code compile() {
    Code plain = code();
    return (x, y, all) -> {
      double value = plain.at(x, y, all);
      return Double.isNaN(value) ? wideAt(x, y, all).value() : value;
    };
  }

  /** The values of {@code count} rows of {@code width} variables, which lie one after another. */
  public final void evaluate(double[] rows, int width, double[] results, int count) {
    Block block = new Block(rows, width, Math.min(count, Block.MAX_ROWS));
    double[] values = block.borrow();
    for (int first = 0; first < count; first += block.size()) {
      block.moveTo(first, Math.min(Block.MAX_ROWS, count - first));
      fill(block, values);
      for (int i = 0; i < block.size(); i++) {
        results[first + i] = Double.isNaN(values[i]) ? wideAt(block.row(i)) : values[i];
      }
    }
  }

  private double wideAt(double[] row) {
    return wideAt(row.length > 0 ? row[0] : 0, row.length > 1 ? row[1] : 0, row).value();
  }
}
