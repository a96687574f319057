package org.sortes.gof.empirical;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A distribution function made of a few straight pieces, which stays within the sampling error of
 * the empirical one. Corners are added where it is furthest off, as by Douglas and Peucker (1973),
 * so they gather where the density changes.
 */
final class Polygon {
  private static final int MAX_CORNERS = 32;

  /** In standard errors of the empirical distribution function. Any closer would trace noise. */
  private static final double TOLERANCE = 0.7;

  /** At the ends the error is taken as that of so many values, or each would get a corner. */
  private static final double END_VALUES = 4;

  /** The corners, from left to right, and the probability up to each. */
  final double[] values;

  final double[] levels;

  private Polygon(double[] values, double[] levels) {
    this.values = values;
    this.levels = levels;
  }

  /**
   * Smooths some bins.
   *
   * @param from where to start, at or below the first bin
   * @param to where to end
   * @param before the probability that lies below them all
   * @param n the number of observations
   * @param counts whether corners must lie half-way between whole numbers
   */
  static Polygon of(
      List<Bin> bins, double from, double to, double before, double n, boolean counts) {
    int size = bins.size();
    double[] x = new double[2 * size];
    double[] y = new double[2 * size];
    for (int j = 0; j < size; j++) {
      x[2 * j] = j == 0 ? from : bins.get(j).low() - reach(bins, j, -1, counts);
      x[2 * j + 1] = j == size - 1 ? to : bins.get(j).high() + reach(bins, j, 1, counts);
      y[2 * j] = j == 0 ? before : y[2 * j - 1];
      y[2 * j + 1] = y[2 * j] + bins.get(j).mass();
    }
    int[] corners = corners(x, y, n).stream().toArray();
    return new Polygon(
        Arrays.stream(corners).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(corners).mapToDouble(i -> y[i] - before).toArray());
  }

  /**
   * How far a bin spreads towards a neighbour: half-way, but no further than the neighbour on its
   * other side is, so that a gap between clusters stays empty.
   */
  private static double reach(List<Bin> bins, int j, int side, boolean counts) {
    Bin bin = bins.get(j);
    double gap = side > 0 ? bins.get(j + 1).low() - bin.high() : bin.low() - bins.get(j - 1).high();
    int other = j - side;
    double spacing =
        other < 0 || other == bins.size() ? gap : Math.abs(bins.get(other).middle() - bin.middle());
    double reach = Math.min(gap / 2, spacing);
    return counts ? Math.floor(reach) : reach;
  }

  private static BitSet corners(double[] x, double[] y, double n) {
    BitSet corners = new BitSet();
    corners.set(0);
    corners.set(x.length - 1);
    while (corners.cardinality() < MAX_CORNERS) {
      int furthest = -1;
      double most = TOLERANCE;
      for (int a = 0, b; (b = corners.nextSetBit(a + 1)) > 0; a = b) {
        double noise = 1e-9 * (x[b] - x[a]);
        for (int i = a + 1; i < b; i++) {
          double chord = y[a] + (y[b] - y[a]) * (x[i] - x[a]) / (x[b] - x[a]);
          double off =
              Math.abs(y[i] - chord)
                  / Math.sqrt((Math.abs(y[i] * (1 - y[i])) + END_VALUES / n) / n);
          if (off > most && x[i] > x[a] + noise && x[i] < x[b] - noise) {
            most = off;
            furthest = i;
          }
        }
      }
      if (furthest < 0) {
        break;
      }
      corners.set(furthest);
    }
    return corners;
  }

  /** Numbers in ascending order, each cut to the digits that tell it from its neighbours. */
  static double[] shortened(double[] sorted) {
    double[] shorter = new double[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      double gap = Double.POSITIVE_INFINITY;
      for (double other : sorted) {
        gap = other == sorted[i] ? gap : Math.min(gap, Math.abs(other - sorted[i]));
      }
      shorter[i] = shortened(sorted[i], gap);
    }
    return shorter;
  }

  /** The value, to the third digit of some unit. */
  static double shortened(double value, double unit) {
    if (!(unit > 0 && unit < Double.POSITIVE_INFINITY)) {
      return value;
    }
    int decimals = 2 - (int) Math.floor(StrictMath.log10(unit));
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
