package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Distribution;

/** Checks that a distribution's functions describe one and the same law. */
record FunctionChecks(Distribution d) {
  private static final double TOLERANCE = 1e-9;
  private static final double[] PROBABILITIES = {
    1e-6, 1e-3, 0.01, 0.05, 0.11, 0.2, 0.31, 0.4, 0.5, 0.6, 0.71, 0.8, 0.91, 0.95, 0.99, 0.999,
    1 - 1e-6
  };

  /** A few ulps below x: computed quantiles and variates are not always correctly rounded. */
  static double below(double x) {
    return Double.isFinite(x) ? x - 8 * Math.ulp(x) : Math.nextDown(x);
  }

  static double above(double x) {
    return -below(-x);
  }

  private double[] points() {
    return Arrays.stream(PROBABILITIES).map(d::quantile).toArray();
  }

  void support() {
    assertEquals(d.lowerBound(), d.quantile(0), 0, "quantile(0)");
    assertEquals(d.upperBound(), d.quantile(1), 0, "quantile(1)");
    assertEquals(d.upperBound(), d.inverseSurvival(0), 0, "inverseSurvival(0)");
    for (double x : new double[] {Double.NEGATIVE_INFINITY, below(d.lowerBound())}) {
      assertEquals(0, d.density(x), 0, "density below the support");
      assertEquals(0, d.cdf(x), 0, "cdf below the support");
    }
    for (double x : new double[] {above(d.upperBound()), Double.POSITIVE_INFINITY}) {
      assertEquals(0, d.density(x), 0, "density above the support");
      assertEquals(0, d.survival(x), 0, "survival above the support");
    }
  }

  void quantilesInvertTheCdf() {
    double previous = d.lowerBound();
    for (double p : PROBABILITIES) {
      double x = d.quantile(p);
      assertTrue(x >= previous && x <= d.upperBound(), "quantile(" + p + ") is " + x);
      assertTrue(
          d.cdf(above(x)) >= p - TOLERANCE && d.cdf(below(x)) <= p + TOLERANCE,
          "cdf at quantile(" + p + ")");
      double y = d.inverseSurvival(p);
      assertTrue(
          d.survival(above(y)) <= p + TOLERANCE && d.survival(below(y)) >= p - TOLERANCE,
          "survival at inverseSurvival(" + p + ")");
      previous = x;
    }
  }

  void complementsAndLogarithms() {
    for (double x : points()) {
      assertEquals(1, d.cdf(x) + d.survival(x), TOLERANCE, "cdf + survival at " + x);
      assertEquals(d.cdf(x), Math.exp(d.logCdf(x)), TOLERANCE, "logCdf at " + x);
      assertEquals(d.survival(x), Math.exp(d.logSurvival(x)), TOLERANCE, "logSurvival at " + x);
      assertEquals(Math.log(d.density(x)), d.logDensity(x), TOLERANCE, "logDensity at " + x);
    }
  }

  void densityMatchesTheCdf() {
    double[] x = points();
    for (double point : x) {
      if (d.kind() != Distribution.Kind.CONTINUOUS) {
        assertEquals(
            d.cdf(point) - d.cdf(Math.nextDown(point)),
            d.mass(point),
            TOLERANCE,
            "mass at " + point);
      }
    }
    // The midpoint rule is crude, but it copes with kinks and jumps. The far tails are too wide for
    // it.
    int steps = 4000;
    for (int i = 3; i < x.length - 4 && d.kind() == Distribution.Kind.CONTINUOUS; i++) {
      double step = (x[i + 1] - x[i]) / steps;
      double area = 0;
      for (int k = 0; k < steps; k++) {
        area += step * d.density(x[i] + (k + 0.5) * step);
      }
      double rise = d.cdf(x[i + 1]) - d.cdf(x[i]);
      assertEquals(rise, area, 2e-3 * rise, "the area from " + x[i] + " to " + x[i + 1]);
    }
  }

  void badArguments() {
    for (DoubleUnaryOperator function :
        List.<DoubleUnaryOperator>of(
            d::density, d::logDensity, d::cdf, d::logCdf, d::survival, d::logSurvival)) {
      assertThrows(IllegalArgumentException.class, () -> function.applyAsDouble(Double.NaN));
    }
    for (double p : new double[] {-0.1, 1.1, Double.NaN}) {
      assertThrows(IllegalArgumentException.class, () -> d.quantile(p));
      assertThrows(IllegalArgumentException.class, () -> d.inverseSurvival(p));
    }
  }
}
