package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.distributions.estimation.EstimatorTest.draw;
import static org.sortes.distributions.estimation.Fits.assertParameters;
import static org.sortes.distributions.estimation.Fits.assertRefused;
import static org.sortes.distributions.estimation.Fits.example;
import static org.sortes.distributions.estimation.Fits.fans;
import static org.sortes.distributions.estimation.Fits.fit;
import static org.sortes.distributions.estimation.Fits.simulated;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;

class ProfileLikelihoodTest {
  /** The 95% point of chi-squared with 1 degree of freedom. */
  private static final double DEVIANCE = 3.841458820694124;

  private static ProfileLikelihood profile(String spec, Observations data) {
    return ProfileLikelihood.of(fit(spec, data), data);
  }

  private static void assertInterval(double low, double high, Interval found, double tolerance) {
    assertEquals(low, found.low(), tolerance, found.toString());
    assertEquals(high, found.high(), tolerance, found.toString());
  }

  @Test
  void matchesPublishedIntervals() {
    assertInterval(0.605974, 1.657941, profile("weibull", fans()).parameter("shape", 0.95), 1e-6);
    Observations levels = Observations.of(example("port-pirie-sea-levels.csv", 0));
    Estimate gev = fit("gev", levels);
    assertParameters(gev, 3e-4, 3.87475, 0.19805, -0.0501);
    assertEquals(4.688, gev.distribution().quantile(0.99), 5e-4);
    assertInterval(4.490, 5.261, ProfileLikelihood.of(gev, levels).quantile(0.99, 0.95), 5e-4);
  }

  /** With many values the profile is that of a summary. */
  @ParameterizedTest
  @CsvSource({"12, 1e-5", "30000, 2e-3"})
  void matchesTheClosedFormForANormalMeanAndMedian(int n, double tolerance) {
    Observations data = Observations.of(draw("normal(mean=5, sd=2)", n, 1));
    Map<String, Double> estimates = fit("normal", data).parameters();
    double mean = estimates.get("mean");
    double half = estimates.get("sd") * Math.sqrt(Math.expm1(DEVIANCE / n));
    ProfileLikelihood profile = profile("normal", data);
    assertInterval(mean - half, mean + half, profile.parameter("mean", 0.95), tolerance * half);
    assertInterval(mean - half, mean + half, profile.quantile(0.5, 0.95), tolerance * half);
  }

  @Test
  void boundsTheQuantilesOfCountsByThoseAtTheEnds() {
    Observations kicks = Observations.of(example("horse-kicks.csv", 0));
    ProfileLikelihood profile = profile("poisson", kicks);
    assertInterval(0.5080629445854672, 0.7247374404906892, profile.parameter("mean", 0.95), 1e-6);
    for (double p : new double[] {0.1, 0.55, 0.9, 0.99, 0.9999}) {
      double low = Distribution.parse("poisson(mean=0.50806294)").quantile(p);
      double high = Distribution.parse("poisson(mean=0.72473744)").quantile(p);
      assertEquals(new Interval(low, high), profile.quantile(p, 0.95));
    }
  }

  @Test
  void stopsAtTheEndOfARangeOrRunsToInfinity() {
    // The log-likelihood of ten zeros is -10 times the mean.
    Observations zeros = Observations.of(new double[10]);
    assertInterval(0, DEVIANCE / 20, profile("poisson", zeros).parameter("mean", 0.95), 1e-6);
    Observations nearlyPoisson = Observations.of(0, 1, 1, 2, 3, 5);
    assertEquals(
        Double.POSITIVE_INFINITY,
        profile("negative-binomial", nearlyPoisson).parameter("r", 0.95).high());
    // By SciPy the log-likelihood falls by 1.53 at n = 11 and by 3.67 at 12, and 9 is impossible.
    assertEquals(
        new Interval(10, 11),
        profile("binomial", simulated("underdispersed.txt")).parameter("n", 0.95));
  }

  @Test
  void givesTheLastWeightOfAMixtureItsOwnInterval() {
    ProfileLikelihood profile =
        profile("mix(normal, normal)", Observations.of(example("old-faithful.csv", 1)));
    Interval first = profile.parameter("weight1", 0.9);
    assertInterval(1 - first.high(), 1 - first.low(), profile.parameter("weight2", 0.9), 1e-5);
  }

  @Test
  void saysWhereItsTheoryFails() {
    Observations data = simulated("shifted-weibull.txt");
    assertFalse(profile("uniform", data).holds());
    assertTrue(profile("uniform", data.rounded(1e-4)).holds());
    assertFalse(profile("pareto", data).holds());
    assertFalse(profile("affine(weibull, shift=?)", data).holds());
    assertTrue(profile("affine(lognormal, shift=?)", data).holds());
    assertTrue(profile("pareto(scale=100)", data).holds());
  }

  @Test
  void refusesOtherDataAndBadArguments() {
    assertRefused(
        "was not fitted to these",
        () -> ProfileLikelihood.of(fit("weibull", fans()), Observations.of(1, 2)));
    ProfileLikelihood profile = profile("weibull(shape=1)", fans());
    assertRefused("was not estimated", () -> profile.parameter("shape", 0.95));
    assertRefused("confidence", () -> profile.parameter("scale", 95));
    assertRefused("p must be", () -> profile.quantile(1, 0.95));
  }
}
