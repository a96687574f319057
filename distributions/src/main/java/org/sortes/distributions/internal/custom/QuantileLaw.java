package org.sortes.distributions.internal.custom;

import java.util.function.DoubleUnaryOperator;
import org.sortes.api.internal.Text;
import org.sortes.numerics.OrderedDoubles;

/** A distribution from its quantile function, which is sampled exactly. */
public final class QuantileLaw implements Law {
  /** The least and the greatest uniform of the default engine are this far from 0 and 1. */
  private static final double EDGE = 0x1p-53;

  /** A fall this small beside the values and their spread is rounding. */
  private static final double ROUNDING = 1e-12;

  private final DoubleUnaryOperator quantile;
  private final double lower;
  private final double upper;
  private final double median;
  private final double spread;
  private final Lazy<Double> mean = new Lazy<>(() -> QuantileMoments.mean(this));
  private final Lazy<Double> variance = new Lazy<>(() -> QuantileMoments.variance(this));

  /** Checks the function on a grid. */
  public QuantileLaw(DoubleUnaryOperator quantile) {
    this.quantile = quantile;
    median = finite(0.5);
    spread = Math.abs(finite(0.75) - finite(0.25));
    double highestAt = EDGE;
    double highest = finite(EDGE);
    double lowest = highest;
    for (double u : Grid.fine(0, 1).with(1 - EDGE).toArray()) {
      if (u > EDGE) {
        double x = finite(u);
        if (x < highest - ROUNDING * (Math.abs(highest) + spread)) {
          throw new IllegalArgumentException(
              "the quantile function decreases from "
                  + describe(highest, highestAt)
                  + " to "
                  + describe(x, u));
        }
        highestAt = x >= highest ? u : highestAt;
        highest = Math.max(highest, x);
      }
    }
    if (lowest == highest) {
      throw new IllegalArgumentException("the quantile function is always " + Text.of(lowest));
    }
    // Where the formula fails at 0 or 1, nothing is known of the bound.
    double atZero = quantile.applyAsDouble(0);
    double atOne = quantile.applyAsDouble(1);
    lower = atZero < highest ? Math.min(atZero, lowest) + 0.0 : Double.NEGATIVE_INFINITY;
    upper = atOne > lowest ? Math.max(atOne, highest) + 0.0 : Double.POSITIVE_INFINITY;
  }

  private static String describe(double x, double u) {
    return Text.of(x) + " at u = " + Text.of(u);
  }

  private double finite(double u) {
    double x = quantile.applyAsDouble(u);
    if (!Double.isFinite(x)) {
      // 1 - u and u - 1/2 round at the very edge, and a formula may be 0/0 at one point.
      x = quantile.applyAsDouble(u < 0.5 ? u + EDGE : u - EDGE);
    }
    if (!Double.isFinite(x)) {
      throw new IllegalArgumentException("the quantile function is " + describe(x, u));
    }
    return x;
  }

  @Override
  public double errorWithin(double a, double b) {
    return Math.ulp(cdf(b));
  }

  @Override
  public boolean derivesDensity() {
    return true;
  }

  @Override
  public double density(double x) {
    return new Derivative(this::cdf, x, lower, upper, median, spread).value();
  }

  @Override
  public double cdf(double x) {
    double firstAbove =
        OrderedDoubles.least(u -> quantile.applyAsDouble(u) > x, Double.MIN_VALUE, 1);
    return firstAbove == 1 ? 1 : Math.nextDown(firstAbove);
  }

  @Override
  public double quantile(double p) {
    return Math.min(Math.max(finite(p), lower), upper);
  }

  @Override
  public double inverseSurvival(double q) {
    return quantile(Math.min(1 - q, 1 - EDGE));
  }

  @Override
  public double lowerBound() {
    return lower;
  }

  @Override
  public double upperBound() {
    return upper;
  }

  @Override
  public double mean() {
    return mean.get();
  }

  @Override
  public double variance() {
    return variance.get();
  }

  @Override
  public String defaultMethod() {
    return "inversion";
  }
}
