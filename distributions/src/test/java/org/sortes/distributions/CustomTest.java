package org.sortes.distributions;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;

/** Expected values are closed forms, or from mpmath where a comment says so. */
class CustomTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static Custom density(DoubleUnaryOperator f, double lower, double upper) {
    return Custom.fromDensity(f).on(lower, upper).build();
  }

  private static void assertClose(double expected, double actual) {
    assertClose(expected, actual, 1e-11);
  }

  private static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, relative * abs(expected));
  }

  private static void assertRefused(String phrase, Definition definition) {
    String message = assertThrows(IllegalArgumentException.class, definition::build).getMessage();
    assertTrue(message.contains(phrase), message);
  }

  @Test
  void derivesEverythingFromADensity() {
    Custom beta = density(x -> x * pow(1 - x, 3), 0, 1);
    assertClose(0.05, beta.normalizingConstant());
    assertClose(1.25, beta.density(0.5));
    assertClose(log(1.25), beta.logDensity(0.5));
    assertClose(26 / 32.0, beta.cdf(0.5));
    assertClose(6 / 32.0, beta.survival(0.5));
    assertClose(0.5, beta.quantile(26 / 32.0));
    assertClose(0.5, beta.inverseSurvival(6 / 32.0));
    assertClose(1 / 3.0, beta.mean());
    assertClose(2 / 63.0, beta.variance());
    assertTrue(beta.cdfError() < 1e-13);
    assertEquals(0, beta.density(-1));
    assertEquals(1, beta.cdf(2));
    assertEquals(0, beta.quantile(0));
    assertEquals(1, beta.quantile(1));
    assertThrows(IllegalArgumentException.class, () -> beta.cdf(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> beta.quantile(1.5));
  }

  @Test
  void tailsAreRelativelyAccurate() {
    Custom normal = density(x -> exp(-x * x / 2), -INF, INF);
    for (double x = 0.05; x < 35; x += 0.37) {
      double tail = Erfc.value(x / sqrt(2)) / 2;
      assertClose(tail, normal.survival(x));
      assertClose(tail, normal.cdf(-x));
      assertClose(x, normal.inverseSurvival(tail));
      assertClose(-x, normal.quantile(tail));
    }
    Custom cauchy = density(x -> 1 / (1 + x * x), -INF, INF);
    Custom parabola = density(x -> x * (1 - x), 0, 1);
    for (double t = 0.3; t > 1e-250; t /= 77) {
      assertClose(Math.atan(t) / PI, cauchy.survival(1 / t));
      assertClose(t, parabola.cdf(sqrt(t)) / (3 - 2 * sqrt(t)));
    }
    for (double d = 0.25; d > 1e-12; d /= 8) {
      assertClose(d * d * (3 - 2 * d), parabola.survival(1 - d));
    }
  }

  @Test
  void aLogDensityGoesOnBeyondUnderflow() {
    Custom gamma = Custom.fromLogDensity(x -> 5000 + log(x) - x).on(0, INF).build();
    assertClose(5000, gamma.logNormalizingConstant(), 1e-15);
    assertClose(log(2000) - 2000, gamma.logDensity(2000));
    assertClose(log(2001) - 2000, gamma.logSurvival(2000));
    assertClose(2 * log(1e-200) - log(2), gamma.logCdf(1e-200));
  }

  @Test
  void momentsThatDoNotExist() {
    Custom cauchy = density(x -> 1 / (1 + x * x), -INF, INF);
    assertEquals(Double.NaN, cauchy.mean());
    assertEquals(Double.NaN, cauchy.variance());
    assertEquals(INF, density(x -> pow(x, -2), 1, INF).mean());
    assertEquals(INF, density(x -> pow(2 + x * x, -1.5), -INF, INF).variance());
    assertClose(21, density(x -> pow(1 + x * x / 2.1, -1.55), -INF, INF).variance());
    assertEquals(Double.NaN, Custom.fromCdf(x -> 0.5 + Math.atan(x) / PI).build().mean());
    assertEquals(INF, Custom.fromQuantile(u -> 1 / sqrt(1 - u)).build().variance());
    assertEquals(INF, Custom.fromMass(k -> 1 / (k * k)).on(1, INF).build().mean());
  }

  @Test
  void polesBetweenDoublesAndOfTwoPowers() {
    assertClose(
        PI / 2 + log(1 + sqrt(2)),
        density(x -> 1 / sqrt(abs(x * x - 2)), 0, 2).normalizingConstant());
    assertClose(
        12, density(x -> pow(1 - x, -0.9) + pow(1 - x, -0.5), 0, 1).normalizingConstant(), 1e-10);
    Custom arcsine = density(x -> 1 / sqrt(x * (1 - x)), 0, 1);
    assertEquals(INF, arcsine.density(0));
    assertEquals(INF, arcsine.density(1));
  }

  @Test
  void forgivesAFormulaThatBreaksDownWhereThereIsNoMass() {
    Custom planck = density(x -> x * x * x / (exp(x) - 1), 0, INF);
    assertClose(pow(PI, 4) / 15, planck.normalizingConstant());
    assertEquals(0, planck.density(1e200));
    // mpmath: 2 Si(2 pi).
    Custom sinc = density(x -> Math.sin(x) * Math.sin(x) / (x * x), -PI, PI);
    assertClose(1 / 2.8363031522652569, sinc.density(0));
    assertClose(3, density(x -> x * x - 2 * x + 1, 0, 3).normalizingConstant());
    assertClose(0.5, Custom.fromCdf(x -> exp(x) / (1 + exp(x))).build().cdf(0));
    assertEquals(1, Custom.fromCdf(x -> x / pow(1 + pow(x, 4), 0.25)).on(0, INF).build().cdf(1e99));
  }

  @Test
  void neverCallsTheFunctionOutsideItsRange() {
    DoubleUnaryOperator guarded =
        x -> {
          assertTrue(x >= 2 && x <= 3, "called at " + x);
          return x - 2;
        };
    assertClose(8 / 3.0, density(guarded, 2, 3).mean());
    assertClose(1, Custom.fromCdf(guarded).on(2, 3).build().density(2.001), 1e-9);
    assertClose(3, Custom.fromMass(guarded).on(2, 3).build().mean());
  }

  @Test
  void refusesBadDensitiesWithThePoint() {
    assertRefused("negative (-0.25) at x = 1", Custom.fromDensity(x -> 0.75 - x).on(0, 1.5));
    assertRefused("NaN at x = -1", Custom.fromDensity(x -> sqrt(x) * exp(-x)));
    assertRefused("NaN at x = ", Custom.fromDensity(x -> sqrt(1 - x * x)).on(-1, 2));
    assertRefused("zero mass", Custom.fromDensity(x -> 0).on(0, 1));
    assertRefused("zero mass", Custom.fromDensity(x -> x == 1 ? 1 : 0).on(0, 2));
    assertRefused("diverges at x = 0", Custom.fromDensity(x -> 1 / x).on(0, 1));
    assertRefused("diverges at x = inf", Custom.fromDensity(x -> 1 / x).on(1, INF));
    assertRefused("diverges at x = 0.3", Custom.fromDensity(x -> 1 / abs(x - 0.3)).on(0, 1));
    assertRefused("near x = inf", Custom.fromDensity(x -> 1 / (x * log(x))).on(2, INF));
    assertRefused("overflows", Custom.fromDensity(x -> pow(x, 19) / (1 + pow(x, 20))).on(0, INF));
    assertRefused("logarithm", Custom.fromDensity(x -> pow(x, 200) * exp(-x)).on(0, INF));
  }

  @Test
  void refusesBadRangesAndHints() {
    assertThrows(IllegalArgumentException.class, () -> Custom.fromDensity(x -> 1).on(1, 1));
    assertThrows(IllegalArgumentException.class, () -> Custom.fromCdf(x -> x).on(0, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Custom.fromMass(k -> 1).on(0.2, 0.8));
    assertThrows(IllegalArgumentException.class, () -> Custom.fromQuantile(u -> u).on(0, 1));
    assertThrows(IllegalArgumentException.class, () -> Custom.fromDensity(x -> 1).modes(INF));
  }

  @Test
  void aHintRevealsAPeakThatTheSearchMisses() {
    DoubleUnaryOperator twoPeaks = x -> exp(-x * x) + exp(-pow(x - 7654321, 2));
    assertClose(sqrt(PI), Custom.fromDensity(twoPeaks).build().normalizingConstant());
    assertClose(
        2 * sqrt(PI), Custom.fromDensity(twoPeaks).modes(7654000).build().normalizingConstant());
  }

  @Test
  void derivesEverythingFromACdf() {
    Custom pareto = Custom.fromCdf(x -> 1 - pow(x, -3)).on(1, INF).build();
    assertClose(3 / 16.0, pareto.density(2), 1e-10);
    assertClose(3, pareto.density(1), 1e-6);
    assertClose(2, pareto.quantile(7 / 8.0));
    assertClose(1.5, pareto.mean(), 1e-9);
    assertClose(0.75, pareto.variance(), 1e-8);
    Custom withTail = Custom.fromCdf(x -> -Math.expm1(-x), x -> exp(-x)).on(0, INF).build();
    assertClose(exp(-200), withTail.survival(200));
    assertClose(exp(-200), withTail.density(200), 1e-10);
    assertClose(200, withTail.inverseSurvival(exp(-200)));
    Custom gapped = Custom.fromCdf(x -> (Math.min(x, 1) + Math.max(x - 2, 0)) / 2).on(0, 3).build();
    assertEquals(1, gapped.quantile(0.5));
    assertEquals(0, gapped.density(1.001));
    assertClose(0.5, gapped.density(0.999), 1e-9);
  }

  @Test
  void derivesEverythingFromAQuantileFunction() {
    Custom exponential = Custom.fromQuantile(u -> -Math.log1p(-u)).build();
    assertEquals(0, exponential.lowerBound());
    assertEquals(INF, exponential.upperBound());
    assertClose(1e-100, exponential.cdf(1e-100));
    assertClose(exp(-2), exponential.survival(2));
    assertClose(exp(-2), exponential.density(2), 1e-10);
    assertClose(1, exponential.mean(), 1e-9);
    assertClose(1, exponential.variance(), 1e-9);
    assertEquals("inversion", exponential.defaultMethod());
  }

  @Test
  void refusesBadCdfsAndQuantileFunctionsWithThePoint() {
    assertRefused("at x = 1.57", Custom.fromCdf(Math::sin).on(0, 3));
    assertRefused("is 0.5 at x = 0.5", Custom.fromCdf(x -> x).on(0, 0.5));
    assertRefused(
        "NaN at x = 0.5", Custom.fromCdf(x -> x > 0.5 && x < 0.6 ? Double.NaN : x).on(0, 1));
    assertRefused("add up to 1", Custom.fromCdf(x -> x, x -> 1 - x * x).on(0, 1));
    assertRefused("decreases", Custom.fromQuantile(u -> -log(u)));
    assertRefused("NaN at u = ", Custom.fromQuantile(u -> sqrt(u - 0.1)));
    assertRefused("always 3", Custom.fromQuantile(u -> 3));
  }

  @Test
  void derivesEverythingFromAMassFunction() {
    Custom poisson =
        Custom.fromMass(k -> pow(3, k) / exp(LogGamma.value(k + 1))).on(0, INF).build();
    assertEquals(Distribution.Kind.INTEGER, poisson.kind());
    assertClose(exp(3), poisson.normalizingConstant());
    assertClose(4.5 * exp(-3), poisson.mass(2));
    assertEquals(0, poisson.mass(2.5));
    assertClose(exp(-3), poisson.cdf(0));
    assertClose(8.5 * exp(-3), poisson.cdf(2.5));
    assertEquals(0, poisson.quantile(0.01));
    assertEquals(2, poisson.quantile(poisson.cdf(2)));
    assertEquals(3, poisson.quantile(Math.nextUp(poisson.cdf(2))));
    assertClose(3, poisson.mean());
    assertClose(3, poisson.variance());
  }

  @Test
  void sumsMassesTooManyToAdd() {
    Custom telescoping = Custom.fromMass(k -> 1 / (k * (k + 1))).on(1, INF).build();
    for (double k : new double[] {1, 100, 65_536, 65_537, 65_538, 1e6, 1e12}) {
      assertClose(1 / (k + 1), telescoping.survival(k), 1e-10);
    }
    assertEquals(1_000_000, telescoping.inverseSurvival(1 / 1_000_000.5));
    Custom lorentz = Custom.fromMass(k -> 1 / (1 + k * k)).build();
    assertClose(PI / Math.tanh(PI), lorentz.normalizingConstant());
    assertClose(lorentz.survival(1e6), lorentz.cdf(-1e6 - 1));
    Custom geometric = Custom.fromLogMass(k -> 1e-6 * k).on(-INF, 0).build();
    assertClose(-1 / Math.expm1(1e-6), geometric.mean());
    assertClose(pow(2 * Math.sinh(0.5e-6), -2), geometric.variance());
    assertClose(exp(-3), geometric.cdf(-3e6));
    assertClose(0.25, Custom.fromMass(k -> 1).on(1, 4e9).build().cdf(1e9));
  }

  @Test
  void refusesBadMassFunctionsWithThePoint() {
    assertRefused("negative (-1) at k = -1", Custom.fromMass(k -> k).on(-1, 5));
    assertRefused("inf at k = 0", Custom.fromMass(k -> 1 / (k * k)).on(0, INF));
    assertRefused("diverges at k = inf", Custom.fromMass(k -> 1 / k).on(1, INF));
  }

  @Test
  void aSpecGivesTextAndEquality() {
    Spec spec = Spec.parse("density(f=\"x\", lower=0, upper=1)");
    Custom one = Custom.fromDensity(x -> x).on(0, 1).spec(spec).build();
    Custom other = Custom.fromDensity(x -> x).on(0, 1).spec(spec).build();
    assertEquals(one, other);
    assertEquals(one.hashCode(), other.hashCode());
    assertEquals(spec.toString(), one.toString());
    assertNotEquals(density(x -> x, 0, 1), density(x -> 1, 0, 1));
    assertEquals("a custom density from 0 to 1", density(x -> x, 0, 1).toString());
    assertEquals("ramp", Custom.fromCdf(x -> x).on(0, 1).description("ramp").build().toString());
  }
}
