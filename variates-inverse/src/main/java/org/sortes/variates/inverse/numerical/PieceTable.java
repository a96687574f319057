package org.sortes.variates.inverse.numerical;

import java.util.Arrays;

/**
 * An approximate quantile function in pieces of unequal probability, with a guide table that leads
 * to the right one in about one step. It is immutable.
 */
final class PieceTable {
  /** A row is the first u, 1 / mass, and the six coefficients of an {@link Interpolant}. */
  private static final int ROW = 8;

  private static final int GUIDES_PER_PIECE = 8;

  /** The greatest error in u that the set-up measured, before a value is rounded to a double. */
  final double uError;

  /** The greatest rise of the cdf from one double to the next that the set-up met. */
  final double ulpError;

  private final double[] rows;
  private final int[] guide;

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

    void add(Segment segment, Interpolant interpolant) {
      addConstant(segment.atA(), segment.a());
      data[size - ROW + 1] = 1 / segment.mass();
      interpolant.write(data, size - ROW + 2);
    }

    PieceTable toTable(double uError, double ulpError) {
      double[] rows = Arrays.copyOf(data, size + 1);
      rows[size] = Double.POSITIVE_INFINITY;
      return new PieceTable(rows, uError, ulpError);
    }
  }

  private PieceTable(double[] rows, double uError, double ulpError) {
    this.rows = rows;
    this.uError = uError;
    this.ulpError = ulpError;
    int cells = 2 * Integer.highestOneBit(GUIDES_PER_PIECE * size());
    guide = new int[cells + 1];
    for (int cell = 1; cell <= cells; cell++) {
      guide[cell] = search(guide[cell - 1], (double) cell / cells);
    }
  }

  int size() {
    return rows.length / ROW;
  }

  private int search(int from, double u) {
    int row = from;
    while (u >= rows[row + ROW]) {
      row += ROW;
    }
    return row;
  }

  private int rowOf(double u) {
    return search(guide[(int) (u * (guide.length - 1))], u);
  }

  private double position(int row, double u) {
    return (u - rows[row]) * rows[row + 1];
  }

  /** The approximate quantile of a u in [0, 1]. */
  double quantile(double u) {
    return offset(u, 0);
  }

  /**
   * The quantile less a nearby {@code origin}, with the digits that the quantile has no room for.
   */
  double offset(double u, double origin) {
    int row = rowOf(u);
    return (rows[row + 2] - origin) + Interpolant.value(rows, row + 3, position(row, u));
  }

  boolean isOnePiece(double from, double to) {
    return rowOf(from) == rowOf(to);
  }

  /** The greatest density at the ends of a short range of u and of the pieces in it. */
  double greatestDensity(double from, double to) {
    double greatest = 0;
    for (int row = rowOf(from); rows[row] <= to; row += ROW) {
      double first = Interpolant.slope(rows, row + 3, position(row, Math.max(from, rows[row])));
      double last = Interpolant.slope(rows, row + 3, position(row, Math.min(to, rows[row + ROW])));
      greatest = Math.max(greatest, 1 / (rows[row + 1] * Math.min(first, last)));
    }
    return greatest;
  }
}
