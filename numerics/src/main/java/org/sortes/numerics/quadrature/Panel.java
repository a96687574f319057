package org.sortes.numerics.quadrature;

import java.util.function.DoubleUnaryOperator;

/**
 * The Chebyshev interpolant of degree 16 on an interval that does not hold zero; its integral is
 * the Clenshaw-Curtis rule. The rule is closed, since an open one cannot see a jump between its
 * last node and the end. The end nodes lie one ulp inside, so a jump at an end does no harm.
 */
final class Panel implements Piece {
  /** The least width, in ulps, at which the nodes are distinct doubles. */
  static final int MIN_ULPS = 256;

  private static final int DEGREE = Chebyshev.DEGREE;

  private final double lower;
  private final double upper;
  private final double[] values = new double[DEGREE + 1];
  private final double[] series;
  private final double[] antiderivative;
  private final double mass;
  private double error;
  private boolean audited;

  /** Set once it is known that splitting cannot reduce the error. */
  boolean settled;

  Panel(DoubleUnaryOperator f, double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
    double width = upper - lower;
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int j = 0; j <= DEGREE; j++) {
      values[j] = f.applyAsDouble(node(j));
      least = Math.min(least, values[j]);
      most = Math.max(most, values[j]);
    }
    boolean roundingShows = (most - least) / ulps() > 0x1p-48 * Math.max(most, -least);
    double[] exact = roundingShows && ulps() >= MIN_ULPS ? atExactNodes() : values;
    series = Chebyshev.RISING.series(exact);
    antiderivative = Chebyshev.antiderivative(series, width);
    double sum = 0;
    for (int k = DEGREE + 1; k >= 1; k--) {
      antiderivative[0] += k % 2 == 1 ? antiderivative[k] : -antiderivative[k];
      sum += k % 2 == 1 ? 2 * antiderivative[k] : 0;
    }
    mass = least >= 0 ? Math.max(sum, 0) : sum;
    double last = Math.abs(series[DEGREE]) + Math.abs(series[DEGREE - 1]);
    error = (last + Math.abs(series[DEGREE - 2])) * (width / 2);
  }

  private double node(int j) {
    double x = j == DEGREE ? upper : lower + (upper - lower) * Chebyshev.RISING.node(j);
    return Math.min(Math.max(x, Math.nextUp(lower)), Math.nextDown(upper));
  }

  private double ulps() {
    return (upper - lower) / Math.ulp(Math.max(-lower, upper));
  }

  /**
   * Moves the values from the doubles at which they were taken to the true nodes, by barycentric
   * interpolation. Near a pole at 1, or on a narrow peak far from 0, the difference is large.
   */
  private double[] atExactNodes() {
    double[] taken = new double[DEGREE + 1];
    double[] weights = new double[DEGREE + 1];
    for (int j = 0; j <= DEGREE; j++) {
      taken[j] = (node(j) - lower) / (upper - lower);
    }
    for (int j = 0; j <= DEGREE; j++) {
      double product = 1;
      for (int k = 0; k <= DEGREE; k++) {
        product *= k == j ? 1 : 4 * (taken[j] - taken[k]);
      }
      weights[j] = 1 / product;
    }
    double[] moved = values.clone();
    for (int i = 0; i <= DEGREE; i++) {
      if (Math.abs(taken[i] - Chebyshev.RISING.node(i)) > 0x1p-60) {
        double change = 0;
        double sum = 0;
        for (int j = 0; j <= DEGREE; j++) {
          double term = weights[j] / (Chebyshev.RISING.node(i) - taken[j]);
          change += term * (values[j] - values[i]);
          sum += term;
        }
        moved[i] += change / sum;
      }
    }
    return moved;
  }

  /** Raises the error to what the witnesses show. */
  void audit(Witnesses witnesses) {
    if (audited) {
      return;
    }
    audited = true;
    double worst = 0;
    double[] points = witnesses.points;
    for (int i = witnesses.firstAbove(lower); i < points.length && points[i] < upper; i++) {
      double model = mass == 0 ? 0 : valueAt(series, points[i]);
      worst = Math.max(worst, Math.abs(witnesses.values[i] - model));
    }
    error = Math.max(error, worst * ((upper - lower) / 2));
  }

  boolean isSplittable() {
    return ulps() >= 2 * MIN_ULPS;
  }

  /** Where to split: at a jump if there is one, else in the middle of the width or magnitudes. */
  double splitPoint(DoubleUnaryOperator f) {
    double near = Math.min(Math.abs(lower), Math.abs(upper));
    double far = Math.max(-lower, upper);
    if (far / 16 > near) {
      return Math.copySign(Math.sqrt(near) * Math.sqrt(far), lower);
    }
    double jump = jump(f);
    return Double.isNaN(jump) ? lower / 2 + upper / 2 : jump;
  }

  /** Bisects the steepest step between nodes for as long as it keeps its height; else NaN. */
  private double jump(DoubleUnaryOperator f) {
    int steepest = 0;
    double height = 0;
    double variation = 0;
    for (int j = 0; j < DEGREE; j++) {
      double step = Math.abs(values[j + 1] - values[j]);
      variation += step;
      if (step > height) {
        height = step;
        steepest = j;
      }
    }
    if (height <= variation / 4) {
      return Double.NaN;
    }
    double a = node(steepest);
    double b = node(steepest + 1);
    double atA = values[steepest];
    double atB = values[steepest + 1];
    // The panel spans at most 2^57 ulps.
    for (int i = 0; i < Long.SIZE && Math.nextUp(a) < b; i++) {
      double middle = a + (b - a) / 2;
      double value = f.applyAsDouble(middle);
      if (Math.abs(value - atA) > Math.abs(value - atB)) {
        b = middle;
        atB = value;
      } else {
        a = middle;
        atA = value;
      }
      double step = Math.abs(atB - atA);
      if (step < height / 2 || step > 2 * height) {
        return Double.NaN;
      }
    }
    return b;
  }

  /** The node at which the integrand is largest in size. */
  double highestNode() {
    int best = 0;
    for (int j = 1; j <= DEGREE; j++) {
      best = Math.abs(values[j]) > Math.abs(values[best]) ? j : best;
    }
    return node(best);
  }

  private double valueAt(double[] coefficients, double x) {
    return Chebyshev.valueAt(coefficients, 2 * ((x - lower) / (upper - lower)) - 1);
  }

  @Override
  public double lower() {
    return lower;
  }

  @Override
  public double upper() {
    return upper;
  }

  @Override
  public double mass() {
    return mass;
  }

  @Override
  public double error() {
    return error;
  }

  @Override
  public double below(double x) {
    if (x <= lower || x >= upper) {
      return x <= lower ? 0 : mass;
    }
    if (error > mass / 16) {
      // Too slight to have been resolved: the polynomial would wiggle.
      return mass * ((x - lower) / (upper - lower));
    }
    return Math.min(Math.max(valueAt(antiderivative, x), 0), mass);
  }

  @Override
  public double above(double x) {
    return mass - below(x);
  }
}
