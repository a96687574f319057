package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
    if (d.kind() == Distribution.Kind.CONTINUOUS) {
      Arrays.stream(PROBABILITIES).filter(p -> p >= 0.01 && p <= 0.99).forEach(this::slopeAt);
    } else {
      for (double x : points()) {
        assertEquals(d.cdf(x) - d.cdf(Math.nextDown(x)), d.mass(x), TOLERANCE, "mass at " + x);
      }
    }
  }

  /** The cdf's slope over a short range lies among the densities there, even at a jump or a gap. */
  private void slopeAt(double p) {
    double from = d.quantile(p - 1e-5);
    double to = d.quantile(p + 1e-5);
    double slope = (d.cdf(to) - d.cdf(from)) / (to - from);
    DoubleSummaryStatistics densities =
        IntStream.rangeClosed(0, 8)
            .mapToDouble(i -> d.density(from + (to - from) * i / 8))
            .summaryStatistics();
    assertTrue(
        slope > 0.999 * densities.getMin() && slope < 1.001 * densities.getMax(),
        "at " + from + " the cdf's slope is " + slope + " and the density " + d.density(from));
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
