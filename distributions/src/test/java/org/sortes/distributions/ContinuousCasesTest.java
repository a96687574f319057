package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;

/** Known hard inputs, the ends of the supports, and what the factories accept. */
class ContinuousCasesTest {
  @Test
  void quantilesThatOtherLibrariesHaveMissed() {
    assertEquals(6.073048362408e-61, Gamma.withRate(0.1, 1).quantile(1e-6), 1e-73);
    assertEquals(55.5311404445, InverseGaussian.of(1, 0.25).quantile(0.999996), 1e-10);
  }

  @Test
  void betaOfTinyShapesIsACoin() {
    assertEquals(0.25, Beta.of(1e-40, 3e-40).survival(0.5), 1e-15);
    assertEquals(0.25, Beta.of(1e-310, 3e-310).survival(0.5), 1e-12);
    assertEquals(0, Beta.of(1e-310, 3e-310).quantile(0.74));
    assertEquals(1, Beta.of(1e-310, 3e-310).quantile(0.76));
    Beta beta = Beta.of(0.002, 0.002);
    assertEquals(0.0091417, beta.cdf(0.99) - beta.cdf(0.01), 5e-8);
  }

  @Test
  void irwinHallHasNoExtraHalf() {
    assertEquals(0.3939255651755652, IrwinHall.of(12).density(6), 1e-15);
    assertEquals(0.0010070, IrwinHall.of(12).cdf(3), 5e-8);
  }

  @Test
  void irwinHallDoesNotCancelForLargeN() {
    // Edgeworth's series, whose next term is of order 1/n^2.
    int n = 1_000_000;
    IrwinHall sum = IrwinHall.of(n);
    double sd = Math.sqrt(n / 12.0);
    assertEquals((1 - 0.15 / n) / Math.sqrt(2 * Math.PI), sd * sum.density(n / 2.0), 1e-13);
    double z = -300 / sd;
    Normal normal = Normal.of(0, 1);
    double expected = normal.cdf(z) + normal.density(z) * (z * z * z - 3 * z) / (20.0 * n);
    assertEquals(expected, sum.cdf(n / 2.0 - 300), 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          uniform(min=1, max=5); 5; 0.25
          exponential(rate=4); 0; 4
          gamma(shape=0.5, rate=2); 0; Infinity
          gamma(shape=1, rate=2); 0; 2
          gamma(shape=50, rate=2); 0; 0
          chi-squared(df=2); 0; 0.5
          inverse-gamma(shape=0.5, scale=1); 0; 0
          nakagami(shape=0.5, spread=1); 0; 0.7978845608028654
          beta(alpha=1, beta=50); 0; 50
          beta(alpha=3, beta=1); 1; 3
          beta(alpha=3, beta=0.5); 1; Infinity
          f(df1=2, df2=7); 0; 1
          f(df1=1, df2=7); 0; Infinity
          weibull(shape=1, scale=4); 0; 0.25
          weibull(shape=0.5, scale=4); 0; Infinity
          log-logistic(shape=1, scale=4); 0; 0.25
          power(exponent=1, scale=4); 0; 0.25
          pareto(shape=3, scale=2); 2; 1.5
          triangular(min=0, mode=0, max=4); 0; 0.5
          triangular(min=0, mode=4, max=4); 4; 0.5
          gpd(location=0, scale=2, shape=-1); 2; 0.5
          gev(location=0, scale=2, shape=-1); 2; 0.5
          gev(location=0, scale=2, shape=0.5); -4; 0
          irwin-hall(n=1); 1; 1
          irwin-hall(n=2); 0; 0
          """)
  void densityAtAnEndIsItsLimit(String spec, double x, double expected) {
    assertEquals(expected, Distribution.parse(spec).density(x), 1e-13);
    assertEquals(expected, Distribution.parse(spec).density(x == 0 ? -0.0 : x), 1e-13);
  }

  @Test
  void symmetricLawsHaveExactMedians() {
    assertEquals(0.5, Beta.of(2, 2).quantile(0.5));
    assertEquals(3, StudentT.of(2.5, 3, 7).quantile(0.5));
    assertEquals(50, IrwinHall.of(100).quantile(0.5));
    assertEquals(1, VonMises.of(1, 4).quantile(0.5));
    assertEquals(0.0, Normal.of(0, 1).quantile(0.5));
  }

  @Test
  void rateAndScaleNameOneDistribution() {
    assertEquals(Gamma.withRate(3, 0.2), Distribution.parse("gamma(shape=3, scale=5)"));
    assertEquals(Gamma.withRate(3, 0.2).hashCode(), Gamma.withScale(3, 5).hashCode());
    assertEquals("gamma(shape=3, scale=5)", Gamma.withScale(3, 5).toString());
    assertEquals("exponential(rate=4)", Exponential.withRate(4).toString());
    assertEquals(Exponential.withScale(49), Distribution.parse("exponential(scale=49)"));
    assertNotEquals(Exponential.withRate(4), Exponential.withScale(4));
  }

  @Test
  void optionalParametersHaveDefaults() {
    assertEquals(StudentT.of(4), Distribution.parse("t(df=4)"));
    assertEquals(Power.of(3, 1), Distribution.parse("power(exponent=3)"));
  }

  @Test
  void refusalsNameTheParameterItsRangeAndItsValue() {
    refused("sd must be in (0, inf), but is NaN", () -> Normal.of(0, Double.NaN));
    refused("shape must be in (0, 1e300], but is 0", () -> Gamma.withRate(0, 1));
    refused("max must be above min = 2, but is 2", () -> Uniform.of(2, 2));
    refused("mode must be in [0, 1], but is 2", () -> Triangular.of(0, 2, 1));
    refused("c must be in [2, 3], but is 1", () -> Trapezoidal.of(0, 2, 1, 3));
    refused("n must be in [1, 1000000], but is 0", () -> IrwinHall.of(0));
    assertThrows(IllegalArgumentException.class, () -> Uniform.of(-1e308, 1e308));
  }

  private static void refused(String message, Executable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
  }
}
