package org.sortes.kernels;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The tables and the slow path of McFarland's ziggurat (2016) for a decreasing curve f on [0, inf)
 * with f(0) = 1.
 *
 * <p>Layer i is the rectangle of width x<sub>i</sub> between the heights f(x<sub>i-1</sub>) and
 * f(x<sub>i</sub>). It lies wholly under the curve and holds exactly 1/2048 of the area, so a point
 * in it needs no test. A few less than 2048 such layers fit. The other indices stand for what is
 * left: the tail, and the sliver to the right of each layer.
 */
final class Ziggurat {
  /** The low eleven bits of a word choose the layer. */
  static final int MASK = 2047;

  /** A trial succeeds about every other time, so this many never fail together. */
  static final int MAX_TRIALS = 1000;

  /** The number of layers. */
  final int layers;

  /** The width of each layer, then a zero for the summit. */
  private final double[] widths = new double[MASK + 1];

  private final DoubleUnaryOperator curve;
  private final double[] heights = new double[MASK + 1];

  /** Running shares of the rest: region 0 is the tail, region i the sliver beside layer i. */
  private final double[] shares;

  private final short[] guide = new short[MASK + 1];

  /** Builds the tables from the curve, its inverse, its area and the area beyond a point. */
  Ziggurat(
      DoubleUnaryOperator curve,
      DoubleUnaryOperator inverse,
      double area,
      DoubleUnaryOperator tailArea) {
    this.curve = curve;
    layers = stack(inverse, area / (MASK + 1));
    heights[layers] = 1;
    shares = new double[layers + 1];
    shares[0] = tailArea.applyAsDouble(widths[0]);
    for (int i = 1; i <= layers; i++) {
      shares[i] = shares[i - 1] + sliverArea(i);
    }
    double total = shares[layers];
    Arrays.setAll(shares, i -> shares[i] / total);
    for (int cell = 0, region = 0; cell <= MASK; cell++) {
      while (shares[region] * (MASK + 1) < cell) {
        region++;
      }
      guide[cell] = (short) region;
    }
  }

  /**
   * Solves x (f(x) - floor) = area for each layer in turn. From the width below, the iteration x
   * &larr; f<sup>-1</sup>(floor + area/x) falls to the larger root, or past the top if there is
   * none.
   */
  private int stack(DoubleUnaryOperator inverse, double area) {
    double x = 100;
    double floor = 0;
    for (int layer = 0; ; layer++) {
      for (double last = Double.POSITIVE_INFINITY; x < last; ) {
        last = x;
        double top = floor + area / x;
        if (top >= 1) {
          return layer;
        }
        x = inverse.applyAsDouble(top);
      }
      floor += area / x;
      widths[layer] = x;
      heights[layer] = floor;
    }
  }

  /** Five-point Gauss-Legendre quadrature, which is exact to rounding on so short a range. */
  private double sliverArea(int region) {
    double half = (widths[region - 1] - widths[region]) / 2;
    double middle = widths[region] + half;
    double floor = heights[region - 1];
    double sum = 128.0 / 225 * (curve.applyAsDouble(middle) - floor);
    for (int sign = -1; sign <= 1; sign += 2) {
      double offset = half * Math.sqrt(5 + sign * 2 * Math.sqrt(10.0 / 7)) / 3;
      double pair = curve.applyAsDouble(middle - offset) + curve.applyAsDouble(middle + offset);
      sum += (322 - sign * 13 * Math.sqrt(70)) / 900 * (pair - 2 * floor);
    }
    return half * sum;
  }

  /** The width of each layer by its index, and NaN for the indices that have no layer. */
  double[] layerWidths() {
    double[] copy = widths.clone();
    Arrays.fill(copy, layers, copy.length, Double.NaN);
    return copy;
  }

  /** The region that the top bits of a word choose; 0 is the tail. */
  int region(long word) {
    double u = Bits.unit(word);
    int region = guide[(int) (word >>> Long.numberOfLeadingZeros(MASK))];
    while (shares[region] < u) {
      region++;
    }
    return region;
  }

  /** The abscissa of a uniform point in a sliver, by rejection from its bounding box. */
  double inSliver(int region, long seed) {
    double left = widths[region];
    double width = widths[region - 1] - left;
    double floor = heights[region - 1];
    double height = heights[region] - floor;
    long state = seed;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double x = left + width * Bits.unit(Bits.mix(state += Bits.GAMMA));
      double y = floor + height * Bits.unit(Bits.mix(state += Bits.GAMMA));
      if (y < curve.applyAsDouble(x)) {
        return x;
      }
    }
    throw exhausted();
  }

  static IllegalStateException exhausted() {
    return new IllegalStateException("the ziggurat rejected " + MAX_TRIALS + " points in a row");
  }
}
