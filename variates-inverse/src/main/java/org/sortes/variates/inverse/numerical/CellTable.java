package org.sortes.variates.inverse.numerical;

import java.util.stream.IntStream;

/**
 * The fast path: (0, 1) in equal cells with a cubic for each, so that the top bits of a uniform are
 * the index and nothing is searched. The cubics follow a {@link PieceTable}, and the few cells that
 * no cubic can cover, in the tails and at jumps, defer to it. Every cell starts and ends at that
 * table's values, so the two are monotone together. It is immutable.
 */
final class CellTable {
  /** A row is the four coefficients, from the constant upwards; NaN if the cell defers. */
  private static final int ROW_BITS = 2;

  /** These leave about 0.5% of a smooth distribution to the pieces. */
  private static final int LEAST_CELLS = 8192;

  /** These take a megabyte. */
  private static final int MOST_CELLS = 32_768;

  /** Where a cubic through t = 0, 1/4, 3/4 and 1 strays most from a smooth curve. */
  private static final double[] SMOOTH_TESTS = {0.5, 0.105, 0.895};

  /** Where pieces meet, it may stray most anywhere. */
  private static final double[] DENSE_TESTS =
      IntStream.range(1, 32).mapToDouble(i -> i / 32.0).toArray();

  /** However loose the error allowed, a cubic must not paper over a gap in the support. */
  private static final double LOOSEST = 1e-8;

  private static final int GROUP = 8;

  final PieceTable pieces;

  /** The greatest error in u that the set-up measured, before a value is rounded to a double. */
  final double uError;

  private final double[] rows;
  private final int mask;
  private final double cells;
  private final double halfCell;

  /** Its ulp is one cell: adding it rounds to a cell, and leaves the index in the low bits. */
  private final double rounder;

  CellTable(PieceTable pieces, double allowed) {
    this.pieces = pieces;
    int wanted = 32 * Integer.highestOneBit(pieces.size());
    int count = Math.min(Math.max(wanted, LEAST_CELLS), MOST_CELLS);
    rows = new double[count << ROW_BITS];
    mask = count - 1;
    cells = count;
    halfCell = 0.5 / count;
    rounder = 0x1.8p52 / count;
    double worst = 0;
    for (int cell = 0; cell < count; cell++) {
      worst = Math.max(worst, fit(cell, Math.min(allowed, LOOSEST)));
    }
    uError = pieces.uError + worst;
  }

  /** Writes a cell's row, and returns what it adds to the error of the pieces. */
  private double fit(int cell, double allowed) {
    int row = cell << ROW_BITS;
    rows[row] = Double.NaN;
    double from = cell / cells;
    double to = (cell + 1) / cells;
    double start = pieces.quantile(from);
    double end = pieces.quantile(to);
    double width = end - start;
    if (cell == 0 || cell == mask || !(width > 0x1p-1000 && width < 0x1p1000)) {
      return 0;
    }
    // Lagrange's cubic through (0, 0), (1/4, early), (3/4, late) and (1, 1), in powers of t.
    double early = pieces.offset(from + 0.25 / cells, start) / width;
    double late = pieces.offset(from + 0.75 / cells, start) / width;
    double c1 = 8 * early - 8 * late / 3 + 1;
    double c3 = 32 * (early - late) / 3 + 16.0 / 3;
    double c2 = 1 - c1 - c3;
    if (!(Math.min(c1, Math.min(c1 + c2, c1 + 2 * c2 + 3 * c3)) >= Interpolant.LEAST_SLOPE)) {
      return 0;
    }
    double stray = Math.abs(pieces.offset(from, start));
    stray = Math.max(stray, Math.abs(pieces.offset(to, end)));
    for (double t : pieces.isOnePiece(from, to) ? SMOOTH_TESTS : DENSE_TESTS) {
      double cubic = width * t * (c1 + t * (c2 + t * c3));
      stray = Math.max(stray, Math.abs(cubic - pieces.offset(from + t / cells, start)));
    }
    double density = pieces.greatestDensity(from, to);
    // Rounding a value adds half of the cdf's rise across an ulp, and all of that rise is allowed.
    double rise = density * Math.ulp(Math.max(-start, end));
    double room = Math.max(0.8 * allowed, 0.98 * rise) - rise / 2 - TableBuilder.SHARE * allowed;
    if (!(stray * density <= room)) {
      return 0;
    }
    rows[row] = start;
    rows[row + 1] = c1 * Interpolant.SHRINK * width;
    rows[row + 2] = c2 * Interpolant.SHRINK * width;
    rows[row + 3] = c3 * Interpolant.SHRINK * width;
    return rise < allowed ? stray * density : 0;
  }

  private static double cubic(double[] rows, int row, double t) {
    return t * (t * (t * rows[row + 3] + rows[row + 2]) + rows[row + 1]) + rows[row];
  }

  /** The approximate quantile of a u in (0, 1). */
  double quantile(double u) {
    double rounded = (u - halfCell) + rounder;
    int row = ((int) Double.doubleToRawLongBits(rounded) & mask) << ROW_BITS;
    double x = cubic(rows, row, (u - (rounded - rounder)) * cells);
    return Double.isNaN(x) ? pieces.quantile(u) : x;
  }

  /**
   * Writes the {@link #quantile}s of the first {@code count} uniforms from index {@code at} on. It
   * spoils the uniforms and the scratch array. Each pass is a loop without a call, and the first is
   * one that the JIT compiler vectorises.
   */
  void quantiles(double[] uniforms, int count, double[] values, int at, double[] t) {
    locate(uniforms, t, count);
    evaluate(uniforms, t, count, values, at);
    for (int k = 0; k < count; ) {
      k = skipNumbers(values, at + k, at + count) - at;
      for (int end = Math.min(count, k + GROUP); k < end; k++) {
        if (Double.isNaN(values[at + k])) {
          values[at + k] = pieces.quantile((uniforms[k] - rounder) + t[k] / cells);
        }
      }
    }
  }

  private void locate(double[] uniforms, double[] t, int count) {
    double half = halfCell;
    double big = rounder;
    double scale = cells;
    for (int k = 0; k < count; k++) {
      double u = uniforms[k];
      double rounded = (u - half) + big;
      t[k] = (u - (rounded - big)) * scale;
      uniforms[k] = rounded;
    }
  }

  private void evaluate(double[] rounded, double[] t, int count, double[] values, int at) {
    double[] table = rows;
    int cellMask = mask;
    for (int k = 0; k < count; k++) {
      int row = ((int) Double.doubleToRawLongBits(rounded[k]) & cellMask) << ROW_BITS;
      values[at + k] = cubic(table, row, t[k]);
    }
  }

  /** Passes over whole groups without a NaN. One test for a group costs less than one for each. */
  private static int skipNumbers(double[] x, int from, int to) {
    int i = from;
    for (; i <= to - GROUP; i += GROUP) {
      double first = (x[i] + x[i + 1]) + (x[i + 2] + x[i + 3]);
      double second = (x[i + 4] + x[i + 5]) + (x[i + 6] + x[i + 7]);
      if (Double.isNaN(first + second)) {
        break;
      }
    }
    return i;
  }
}
