package org.sortes.variates.inverse.numerical;

import java.util.Arrays;

/**
 * The pieces of an approximate quantile function, with a guide table that the top bits of a uniform
 * index. The guide has many cells for each piece, so its answer is nearly always the right one and
 * a value costs the same whatever the distribution. It is immutable.
 */
final class InverseTable {
  /** A row is the first u, 1 / mass, the first x and five coefficients: one cache line. */
  private static final int ROW = 8;

  private static final int CELLS_PER_PIECE = 16;

  /** Keeps rounding from carrying a value past the end of its piece, into the next one. */
  private static final double SHRINK = 1 - 0x1p-46;

  /** The greatest error in u that the set-up measured, before a value is rounded to a double. */
  final double uError;

  /** The greatest rise of the cdf from one double to the next that the set-up met. */
  final double ulpError;

  private final double[] rows;
  private final int[] guide;
  private final int shift;

  /** The rows so far. */
  static final class Rows {
    private double[] data = new double[256 * ROW];
    private int size;

    int count() {
      return size / ROW;
    }

    void addConstant(double u, double x) {
      if (size == data.length) {
        data = Arrays.copyOf(data, 2 * size);
      }
      data[size] = u;
      data[size + 2] = x;
      size += ROW;
    }

    void add(Segment segment, double[] coefficients) {
      addConstant(segment.atA(), segment.a());
      data[size - ROW + 1] = 1 / segment.mass();
      for (int k = 0; k < Interpolant.DEGREE; k++) {
        data[size - Interpolant.DEGREE + k] = coefficients[k] * SHRINK * segment.width();
      }
    }

    InverseTable toTable(double uError, double ulpError) {
      double[] rows = Arrays.copyOf(data, size + 1);
      rows[size] = Double.POSITIVE_INFINITY;
      return new InverseTable(rows, uError, ulpError);
    }
  }

  private InverseTable(double[] rows, double uError, double ulpError) {
    this.rows = rows;
    this.uError = uError;
    this.ulpError = ulpError;
    guide = new int[2 * Integer.highestOneBit(CELLS_PER_PIECE * pieces())];
    shift = 52 - Integer.numberOfTrailingZeros(guide.length);
    int row = 0;
    for (int cell = 0; cell < guide.length; cell++) {
      // Adding 1 can round a uniform up into the next cell.
      row = search(row, (double) cell / guide.length - 0x1p-52);
      guide[cell] = row;
    }
  }

  int pieces() {
    return rows.length / ROW;
  }

  private int search(int from, double u) {
    int row = from;
    while (u >= rows[row + ROW]) {
      row += ROW;
    }
    return row;
  }

  /** The approximate quantile of a u in (0, 1). */
  double quantile(double u) {
    double[] r = rows;
    // In [1, 2) the top bits of the mantissa are the cell. The mask also spares a range check.
    int i = guide[(int) (Double.doubleToRawLongBits(u + 1) >>> shift) & (guide.length - 1)];
    if (u >= r[i + ROW]) {
      i = search(i, u);
    }
    double t = (u - r[i]) * r[i + 1];
    return r[i + 2]
        + t * (r[i + 3] + t * (r[i + 4] + t * (r[i + 5] + t * (r[i + 6] + t * r[i + 7]))));
  }

  /** Replaces the uniforms in a range by their quantiles. */
  void transform(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = quantile(values[i]);
    }
  }
}
