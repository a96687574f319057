package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;

/** Checks that a distribution's functions describe one and the same distribution. */
record FunctionChecks(Distribution d) {
  private static final double TOLERANCE = 1e-9;

  /** A change in the log density below this may be the noise of a derived one. */
  private static final double TURN = 1e-6;

  /** The tails are followed down to this probability. */
  private static final double FAR = 1e-40;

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

  /** The density is monotone between the turning points, and from them to the far quantiles. */
  void turningPoints() {
    double[] turns = d.turningPoints().orElse(null);
    if (turns == null) {
      return;
    }
    for (int i = 0; i < turns.length; i++) {
      assertTrue(
          turns[i] > (i == 0 ? d.lowerBound() : turns[i - 1]) && turns[i] < d.upperBound(),
          "turningPoints() must ascend strictly inside the support: " + Arrays.toString(turns));
    }
    if (d.kind() == Distribution.Kind.CONTINUOUS || d.kind() == Distribution.Kind.INTEGER) {
      for (int i = 0; i <= turns.length; i++) {
        monotone(
            i == 0 ? d.quantile(1e-6) : turns[i - 1],
            i == turns.length ? d.quantile(1 - 1e-6) : turns[i]);
      }
    }
  }

  private void monotone(double from, double to) {
    double low = d.cdf(from);
    double high = d.cdf(to);
    double[] heights =
        DoubleStream.concat(
                IntStream.range(1, 100).mapToDouble(i -> d.quantile(low + (high - low) * i / 100)),
                d.isDiscrete() ? DoubleStream.of(from, to) : DoubleStream.empty())
            .filter(x -> d.isDiscrete() ? x >= from && x <= to : x > from && x < to)
            .sorted()
            .map(d::logDensity)
            .toArray();
    boolean rises = false;
    boolean falls = false;
    for (int i = 1; i < heights.length; i++) {
      rises |= heights[i] > heights[i - 1] + TURN;
      falls |= heights[i] < heights[i - 1] - TURN;
    }
    assertFalse(
        rises && falls,
        "the density turns between "
            + from
            + " and "
            + to
            + ", where turningPoints() has no point");
  }

  /**
   * Goes out along each tail to where 1 &minus; cdf has no digits left. There the tail must still
   * hold at least the probability that the density shows in its first stretch.
   */
  void farTails() {
    farTail(false);
    farTail(true);
  }

  private void farTail(boolean upper) {
    double end = upper ? d.upperBound() : d.lowerBound();
    double x = upper ? d.quantile(1 - 1e-6) : d.quantile(1e-6);
    double step = x - (upper ? d.quantile(1 - 1e-5) : d.quantile(1e-5));
    step = d.kind() == Distribution.Kind.INTEGER && step == 0 ? (upper ? 1 : -1) : step;
    for (int i = 0; i < 200; i++, step *= 1.25) {
      double next = Math.abs(step) < Math.abs(end - x) / 2 ? x + step : x / 2 + end / 2;
      next = d.kind() == Distribution.Kind.INTEGER ? Math.rint(next) : next;
      double shown = leastBetween(x, next);
      if (!(shown > FAR) || !(Math.abs(next - x) > 64 * Math.ulp(x))) {
        return;
      }
      double tail = upper ? d.survival(x) : d.cdf(x);
      assertTrue(
          tail >= shown / 2,
          (upper ? "survival(" : "cdf(")
              + x
              + ") is "
              + tail
              + ", but the density puts at least "
              + shown
              + " beyond that point; "
              + (upper
                  ? "override survival with a formula that is not 1 - cdf"
                  : "write it with expm1 or log1p, so that it does not cancel"));
      x = next;
    }
  }

  /** A lower bound of the probability after x up to the next point, unless the density dips. */
  private double leastBetween(double x, double next) {
    if (d.kind() != Distribution.Kind.CONTINUOUS) {
      return Double.isFinite(next) ? d.mass(next) : 0;
    }
    return IntStream.rangeClosed(0, 8)
            .mapToDouble(i -> x + (next - x) * i / 8)
            .map(t -> Double.isFinite(t) ? d.density(t) : 0)
            .min()
            .orElseThrow()
        * Math.abs(next - x);
  }

  void badArguments() {
    refuses("density", d::density, Double.NaN);
    refuses("logDensity", d::logDensity, Double.NaN);
    refuses("cdf", d::cdf, Double.NaN);
    refuses("logCdf", d::logCdf, Double.NaN);
    refuses("survival", d::survival, Double.NaN);
    refuses("logSurvival", d::logSurvival, Double.NaN);
    for (double p : new double[] {-0.1, 1.1, Double.NaN}) {
      refuses("quantile", d::quantile, p);
      refuses("inverseSurvival", d::inverseSurvival, p);
    }
  }

  private static void refuses(String method, DoubleUnaryOperator function, double argument) {
    assertThrows(
        IllegalArgumentException.class,
        () -> function.applyAsDouble(argument),
        method + "(" + argument + ") must throw IllegalArgumentException");
  }
}
