package org.sortes.distributions.internal.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Some rows of variables that are evaluated together, and room for the partial results. */
final class Block {
  /** A few columns of this length fit the fastest cache. */
  static final int MAX_ROWS = 256;

  private final double[] rows;
  private final int width;
  private final int capacity;
  private final Deque<double[]> spare = new ArrayDeque<>();
  private int first;
  private int size;

  Block(double[] rows, int width, int capacity) {
    this.rows = rows;
    this.width = width;
    this.capacity = capacity;
  }

  void moveTo(int firstRow, int rowCount) {
    first = firstRow;
    size = rowCount;
  }

  int size() {
    return size;
  }

  double[] row(int i) {
    return Arrays.copyOfRange(rows, (first + i) * width, (first + i + 1) * width);
  }

  void copyColumn(int variable, double[] to) {
    for (int i = 0, at = first * width + variable; i < size; i++, at += width) {
      to[i] = rows[at];
    }
  }

  double[] borrow() {
    return spare.isEmpty() ? new double[capacity] : spare.pop();
  }

  /** The values of a term, in a borrowed array. */
  double[] valuesOf(Term term) {
    double[] values = borrow();
    term.fill(this, values);
    return values;
  }

  void giveBack(double[] borrowed) {
    spare.push(borrowed);
  }
}
