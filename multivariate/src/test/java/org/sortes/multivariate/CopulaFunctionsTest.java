package org.sortes.multivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.multivariate.Expect.refused;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Copula;

class CopulaFunctionsTest {
  /** The file is printed by verification/reference/copulas.py. */
  @ParameterizedTest
  @CsvFileSource(resources = "copulas.txt", delimiter = '|')
  void theCdfAndDensityMatchTheReference(String spec, String point, double cdf, double logDensity) {
    double[] u = Arrays.stream(point.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    Copula copula = Copula.parse(spec, u.length);
    assertEquals(cdf, copula.cdf(u), 1e-10 * cdf);
    double allowed = Double.isFinite(logDensity) ? 1e-10 * (1 + Math.abs(logDensity)) : 0;
    assertEquals(logDensity, copula.logDensity(u), allowed);
  }

  /** Frank's are from mpmath's quadrature of the Debye function. */
  @ParameterizedTest
  @CsvSource({
    "clayton, 2, 0.5",
    "clayton, -0.5, -0.3333333333333333",
    "gumbel, 4, 0.75",
    "frank, 1e-06, 1.1111111111111e-07",
    "frank, 0.999, 0.10991066354352798",
    "frank, 1.001, 0.11012640305081782",
    "frank, -5, -0.4567009581601169",
    "frank, 38, 0.8992934461685547",
    "frank, 1000, 0.9960065797362674"
  })
  void tauAndThetaConvertBothWays(String family, double theta, double tau) {
    Copula byTheta = Copula.parse(family + "(theta=" + theta + ")", 2);
    Copula byTau = Copula.parse(family + "(kendall=" + tau + ")", 2);
    assertEquals(tau, byTheta.kendall(0, 1), 1e-13 * Math.abs(tau));
    assertEquals(byTheta.cdf(0.4, 0.7), byTau.cdf(0.4, 0.7), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clayton(theta=1.5)",
        "clayton(theta=30)",
        "clayton(theta=-0.5)",
        "gumbel(theta=1.7)",
        "gumbel(theta=4)",
        "frank(theta=50)",
        "t(df=1.5, correlation=0.4)",
        "t(df=2, correlation=-0.7)",
        "gaussian(correlation=0.2)",
        "gaussian(correlation=1)"
      })
  void theTailDependenceIsTheLimitOfTheCdf(String spec) {
    Copula copula = Copula.parse(spec, 2);
    assertEquals(copula.cdf(1e-60, 1e-60) / 1e-60, copula.lowerTailDependence(0, 1), 1e-9);
    double q = 0x1p-26;
    double bothHigh = copula.cdf(1 - q, 1 - q) - (1 - 2 * q);
    assertEquals(bothHigh / q, copula.upperTailDependence(1, 0), 1e-4);
  }

  /**
   * An orthant of three elliptical variables has the probability 1/8 + the sum of asin r / 4 pi.
   */
  @ParameterizedTest
  @ValueSource(strings = {"gaussian(", "t(df=3, "})
  void theCdfOfThreeIsWithinItsStatedError(String start) {
    Copula copula =
        Copula.parse(start + "correlation=[[1, 0.9, -0.3], [0.9, 1, 0.1], [-0.3, 0.1, 1]])", 3);
    double orthant = 0.125 + (Math.asin(0.9) + Math.asin(-0.3) + Math.asin(0.1)) / (4 * Math.PI);
    assertEquals(orthant, copula.cdf(0.5, 0.5, 0.5), 1e-4);
    assertEquals(copula.cdf(0.2, 0.9, 1), copula.cdf(0.2, 0.9, 1 - 1e-9), 1e-4);
  }

  /** With every correlation 1/2, an orthant of d variables has the probability 1 / (d + 1). */
  @Test
  void theCdfOfManyIsWithinItsStatedErrorOrRefused() {
    double[] u = new double[65];
    Arrays.fill(u, 0.5);
    Copula copula = Copula.parse("gaussian(correlation=0.5)", 65);
    assertThrows(UnsupportedOperationException.class, () -> copula.cdf(u));
    Arrays.fill(u, 9, 65, 1);
    assertEquals(0.1, copula.cdf(u), 1e-4);
  }

  /** The sums in the usual closed forms lose every digit long before this dimension. */
  @ParameterizedTest
  @ValueSource(strings = {"gumbel(theta=1.5)", "frank(theta=3)", "clayton(theta=0.5)"})
  void aDensityOfManyIntegratesToThatOfOneFewer(String spec) {
    double[] u = new double[150];
    Arrays.setAll(u, i -> 0.3 + 0.4 * i / u.length);
    double fewer = Copula.parse(spec, 149).logDensity(Arrays.copyOf(u, 149));
    Copula copula = Copula.parse(spec, 150);
    double sum = 0;
    for (int k = 0; k < 500; k++) {
      u[149] = (k + 0.5) / 500;
      sum += Math.exp(copula.logDensity(u) - fewer) / 500;
    }
    assertEquals(1, sum, 1e-4);
  }

  @Test
  void badParametersAreRefused() {
    refused("for 3 variables must be in [-0.5,", () -> Copula.parse("clayton(theta=-0.6)", 3));
    refused("kendall of clayton", () -> Copula.parse("clayton(kendall=-0.4)", 3));
    refused("theta must be in [1,", () -> Copula.parse("gumbel(theta=0.9)", 2));
    refused("not for 3", () -> Copula.parse("frank(theta=-1)", 3));
    refused("not both", () -> Copula.parse("frank(theta=1, kendall=0.1)", 2));
    refused("exactly one of", () -> Copula.parse("gaussian(spearman=0.1, kendall=0.1)", 2));
    refused("exactly one of", () -> Copula.parse("t(df=4)", 2));
    refused("no parameter 'spearman'", () -> Copula.parse("t(df=4, spearman=0.5)", 2));
    refused("spearman must be in [-1, 1]", () -> Copula.parse("gaussian(spearman=1.5)", 2));
    refused("with itself", () -> Copula.parse("gaussian(kendall=[[2, 0], [0, 1]])", 2));
    refused("'x1' and 'x2'", () -> Copula.parse("gaussian(kendall=[[1, 3], [3, 1]])", 2));
    refused("3 variables, but is 2 by 2", () -> Copula.parse("t(df=1, kendall=[[1,0],[0,1]])", 3));
    refused("dimension", () -> Copula.parse("gaussian(spearman=0.5)", 60_000));
    refused("u must be in (0, 1)", () -> Copula.parse("frank(theta=1)", 2).logDensity(0, 0.5));
  }

  @Test
  void aCopulaOnASurfaceHasNoDensity() {
    assertFalse(Copula.parse("clayton(theta=-1/3)", 4).scores().hasDensity());
    assertFalse(Copula.parse("gaussian(spearman=-1)", 2).scores().hasDensity());
    assertTrue(Copula.parse("clayton(theta=-0.33)", 4).scores().hasDensity());
  }
}
