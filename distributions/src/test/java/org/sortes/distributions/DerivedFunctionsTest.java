package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;

/**
 * What a family leaves out is derived, and agrees with the closed forms that it could have given.
 */
@SuppressWarnings("serial") // None of these is serialized.
class DerivedFunctionsTest {
  private abstract static class Logistics extends ContinuousDistribution {
    @Override
    protected Spec toSpec() {
      return Spec.of("logistics");
    }
  }

  private static double logDensity(double x) {
    return -Math.abs(x) - 2 * Math.log1p(Math.exp(-Math.abs(x)));
  }

  private static double cdf(double x) {
    return 1 / (1 + Math.exp(-x));
  }

  private static double logit(double p) {
    return Math.log(p) - Math.log1p(-p);
  }

  private static class ByDensity extends Logistics {
    int calls;

    @Override
    protected double logPdf(double x) {
      calls++;
      return DerivedFunctionsTest.logDensity(x);
    }
  }

  private static final class ByDensityAndTails extends ByDensity {
    @Override
    protected double tail(double x, boolean upper) {
      return DerivedFunctionsTest.cdf(upper ? -x : x);
    }
  }

  private static final class ByTails extends Logistics {
    @Override
    protected double tail(double x, boolean upper) {
      return DerivedFunctionsTest.cdf(upper ? -x : x);
    }
  }

  private static final class ByQuantiles extends Logistics {
    @Override
    protected double inverseTail(double p, boolean upper) {
      return upper ? -logit(p) : logit(p);
    }
  }

  static Stream<Distribution> logistics() {
    return Stream.of(new ByDensity(), new ByDensityAndTails(), new ByTails(), new ByQuantiles());
  }

  @ParameterizedTest
  @MethodSource("logistics")
  void anyOneFunctionGivesTheOthers(Distribution d) {
    for (double x : new double[] {-60, -7, -0.3, 0, 2, 25, 60}) {
      assertEquals(1, d.cdf(x) / cdf(x), 1e-11, "cdf at " + x);
      assertEquals(1, d.survival(x) / cdf(-x), 1e-11, "survival at " + x);
      assertEquals(logDensity(x), d.logDensity(x), d instanceof ByDensity ? 0 : 1e-7, "at " + x);
    }
    for (double p : new double[] {1e-30, 1e-4, 0.3, 0.5, 0.9}) {
      assertEquals(logit(p), d.quantile(p), 1e-11);
      assertEquals(-logit(p), d.inverseSurvival(p), 1e-11);
    }
    assertEquals(0, d.mean(), 1e-9);
    assertEquals(Math.PI * Math.PI / 3, d.variance(), 1e-7);
    assertEquals(d instanceof ByQuantiles ? "inversion" : "numerical-inversion", d.defaultMethod());
  }

  @Test
  void aTailThatUnderflowsKeepsItsLogarithm() {
    assertEquals(-2000, new ByDensity().logSurvival(2000), 1e-9);
    assertEquals(-2000, new ByDensityAndTails().logCdf(-2000), 1e-9);
    assertEquals(logit(1e-305), new ByDensityAndTails().quantile(1e-305), 1e-9);
  }

  @Test
  void nothingIsDerivedUntilItIsAskedFor() {
    ByDensity d = new ByDensity();
    assertEquals(0.25, d.density(0), 1e-15);
    assertEquals(1, d.calls);
    ByDensityAndTails closed = new ByDensityAndTails();
    assertEquals(logit(0.01), closed.quantile(0.01), 1e-12);
    assertEquals(0, closed.cdfError());
    assertTrue(closed.calls < 20, "a table was built");
  }

  @Test
  void aDerivedTailCanBeTruncatedFarOut() {
    Distribution tail = Truncated.of(new ByDensity(), 50, Double.POSITIVE_INFINITY);
    assertEquals(Math.exp(-1), tail.survival(51), 1e-10);
    assertEquals("numerical-inversion", tail.defaultMethod());
  }

  @Test
  void anUnnormalisedDensityAndAFamilyWithoutFunctionsAreRefused() {
    Distribution doubled =
        new Logistics() {
          @Override
          protected double logPdf(double x) {
            return Math.log(2) + DerivedFunctionsTest.logDensity(x);
          }
        };
    String message =
        assertThrows(IllegalArgumentException.class, () -> doubled.cdf(0)).getMessage();
    assertTrue(message.contains("must be 1, but is"), message);
    assertThrows(IllegalStateException.class, () -> new Logistics() {}.cdf(0));
  }

  /** P(k) is proportional to q^|k - 7| on all whole numbers. */
  private static final class TwoSided extends IntegerDistribution {
    private final double logQ;

    TwoSided(double logQ) {
      this.logQ = logQ;
    }

    @Override
    protected double logMassAt(double k) {
      return Math.abs(k - 7) * logQ - logConstant();
    }

    @Override
    protected double computeLogConstant() {
      return logSum(k -> Math.abs(k - 7) * logQ);
    }

    @Override
    public double lowerBound() {
      return Double.NEGATIVE_INFINITY;
    }

    @Override
    public Optional<double[]> turningPoints() {
      return turnsAt(7);
    }

    @Override
    protected Spec toSpec() {
      return Spec.of("two-sided");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-20, -0.5, -1e-3, -1e-7})
  void massesGiveTheirConstantTailsAndMoments(double logQ) {
    TwoSided d = new TwoSided(logQ);
    double q = Math.exp(logQ);
    double p = -Math.expm1(logQ);
    assertEquals(1, d.mass(7) / (p / (1 + q)), 1e-12);
    for (double depth : new double[] {1, 30, 500, 5000}) {
      double j = Math.ceil(depth / -logQ);
      double logTail = j * logQ - Math.log1p(q);
      assertEquals(logTail, d.logSurvival(7 + j - 1), 1e-9, "above " + j);
      assertEquals(logTail, d.logCdf(7 - j), 1e-9, "below " + j);
    }
    assertEquals(7 - Math.floor(Math.log(1e-5 * (1 + q)) / logQ), d.quantile(1e-5));
    assertEquals(7, d.mean(), 1e-9 / p);
    assertEquals(1, d.variance() / (2 * q / p / p), 1e-9);
    assertEquals("table-rejection", d.defaultMethod());
  }

  /** P(X &gt; k) = 1 / (k + 1) on 1, 2, 3, ..., which has no mean. */
  private static final class Heavy extends IntegerDistribution {
    @Override
    protected double logMassAt(double k) {
      return -Math.log(k) - Math.log1p(k);
    }

    @Override
    public double lowerBound() {
      return 1;
    }

    @Override
    public Optional<double[]> turningPoints() {
      return turnsAt();
    }

    @Override
    protected Spec toSpec() {
      return Spec.of("heavy");
    }
  }

  @Test
  void aPowerTailIsSummedAndLeftToInversion() {
    Heavy d = new Heavy();
    assertEquals(0, d.logSum(d::logMassAt), 1e-12);
    for (double k : new double[] {1, 10, 1e6, 1e30}) {
      assertEquals(1, d.survival(k) * (k + 1), 1e-9);
    }
    assertEquals(Double.POSITIVE_INFINITY, d.mean());
    assertEquals("inversion", d.defaultMethod());
  }

  /**
   * Modes in closed form, or from mpmath's root of the slope for the folded normal and Johnson's.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gamma(shape=3, rate=0.2)|10",
        "inverse-gamma(shape=3, scale=2)|0.5",
        "nakagami(shape=1, spread=8)|2",
        "beta(alpha=0.5, beta=0.75)|0.6666666666666666",
        "f(df1=4, df2=6)|0.375",
        "lognormal(meanlog=1, sdlog=1)|1",
        "inverse-gaussian(mean=1, shape=2)|0.5",
        "inverse-gaussian(mean=8, shape=9)|2.6666666666666665",
        "folded-normal(mean=3, sd=2)|2.9264874772193807",
        "johnson-su(gamma=1, delta=2, location=0, scale=1)|-0.4152212965634277",
        "poisson(mean=3.5)|3",
        "affine(gamma(shape=3, rate=1), shift=1, scale=-2)|-3",
        "truncate(normal(mean=1, sd=1), lower=0)|1",
        "truncate(normal(mean=1, sd=1), lower=1)|",
        "gamma(shape=0.5, rate=1)|",
        "triangular(min=0, mode=0, max=1)|",
        "folded-normal(mean=1, sd=2)|"
      })
  void familiesStateTheirTurningPoints(String spec, Double mode) {
    assertArrayEquals(
        mode == null ? new double[0] : new double[] {mode},
        Distribution.parse(spec).turningPoints().orElseThrow(),
        1e-12);
  }
}
