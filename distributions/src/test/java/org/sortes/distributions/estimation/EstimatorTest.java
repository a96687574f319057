package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

class EstimatorTest {
  static double[] draw(String spec, int n, long seed) {
    return new SplittableRandom(seed).doubles(n).map(Distribution.parse(spec)::quantile).toArray();
  }

  private static Estimate fit(String spec, double... data) {
    return Estimator.of(spec).fit(data);
  }

  private static void assertRefused(String cause, String spec, double... data) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> fit(spec, data)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void fitsDataThatBarelyDiffer() {
    assertEquals(915848.667, fit("gamma", 478, 479).parameters().get("shape"), 1e-3);
    Map<String, Double> weibull = fit("weibull", 7798, 7928, 12011, 13467, 13760).parameters();
    assertEquals(5.1219032, weibull.get("shape"), 1e-7);
    assertEquals(12025.827, weibull.get("scale"), 1e-3);
  }

  @Test
  void refusesWhatHasNoMaximumAndSaysWhy() {
    assertRefused("no spread", "gamma", 10, 10, 10);
    assertRefused("no spread", "weibull", 10, 10, 10);
    assertRefused("no spread", "normal(mean=10)", 10, 10, 10);
    assertRefused("no data", "normal");
    assertRefused("data[1]", "normal", 1, Double.NaN);
    assertRefused("above 0, but the data hold -1", "lognormal", 2, -1);
    assertRefused("whole numbers, but the data hold 2.5", "poisson", 1, 2.5);
    assertRefused("3 is impossible", "uniform(min=0, max=1)", 0.5, 3);
    assertRefused("variance is not above the mean", "negative-binomial", 2, 3, 3, 4);
    assertRefused("df has no finite estimate", "student-t", 1, 2, 3, 4, 5, 6, 7);
    assertRefused("give it in the spec", "beta-binomial", 1, 5, 9);
    assertRefused("did not converge", "cauchy", 1, 1, 1, 1, 2, 3);
    assertRefused("did not converge", "johnson-su", draw("uniform(min=0, max=1)", 50, 1));
    assertRefused("maximum", "gev", draw("power(exponent=9)", 12, 3));
  }

  @Test
  void reportsFixedParametersAsTheyWereGiven() {
    Estimate estimate = fit("gamma(scale=2)", 1, 2, 6);
    assertEquals(List.of("shape"), estimate.estimated());
    assertEquals(2, estimate.parameters().get("scale"));
    assertEquals(fit("gamma(rate=0.5)", 1, 2, 6).logLikelihood(), estimate.logLikelihood());
    assertEquals(List.of(), Estimator.of("exponential(scale=2)").estimated());
    assertEquals(List.of("df", "location", "scale"), Estimator.of("student-t").estimated());
    assertEquals(
        3 * Math.log(0.5) - 4.5, fit("exponential(scale=2)", 1, 2, 6).logLikelihood(), 1e-14);
  }

  @Test
  void givesNoStandardErrorWhereTheTheoryFails() {
    Estimate uniform = fit("uniform", 3, 1, 2);
    assertEquals(Map.of("min", 1.0, "max", 3.0), uniform.parameters());
    assertEquals(Map.of(), uniform.standardErrors());
    Estimate pareto = fit("pareto", 2, 4, 8);
    assertEquals(Map.of("shape", 1 / Math.log(2), "scale", 2.0), pareto.parameters());
    assertEquals(Set.of("shape"), pareto.standardErrors().keySet());
    assertEquals(Map.of(), fit("poisson", 0, 0).standardErrors());
    assertEquals(
        Map.of(),
        fit("gev", draw("gev(location=0, scale=1, shape=-0.7)", 500, 1)).standardErrors());
    Estimate half = fit("folded-normal", 0.1, 0.1, 0.2, 0.3, 5);
    assertEquals(0, half.parameters().get("mean"));
    assertEquals(Math.sqrt(25.15 / 5), half.parameters().get("sd"), 1e-14);
  }

  @Test
  void fitsTheLaplaceByMedianAndMeanDeviation() {
    Estimate estimate = fit("laplace", 1, 2, 4, 9);
    assertEquals(Map.of("location", 3.0, "scale", 2.5), estimate.parameters());
    assertEquals(Map.of("location", 1.25, "scale", 1.25), estimate.standardErrors());
  }

  @Test
  void findsWholeNumbersAsAFullScanDoes() {
    Map<String, String> cases =
        Map.of(
            "binomial(n=17, p=0.3)", "n",
            "irwin-hall(n=7)", "n",
            "zipf(n=9, exponent=1)", "n",
            "hypergeometric(population=60, successes=25, draws=10)", "successes");
    cases.forEach(
        (truth, name) -> {
          double[] data = draw(truth, 30, 2);
          Spec open = without(Spec.parse(truth), name);
          double best = Double.NEGATIVE_INFINITY;
          for (int k = 1; k <= 60; k++) {
            best = Math.max(best, sum(Distribution.of(open.with(name, k)), data));
          }
          assertEquals(best, Estimator.of(open).fit(data).logLikelihood(), 1e-10, truth);
        });
  }

  private static Spec without(Spec spec, String name) {
    Spec rest = Spec.of(spec.id());
    for (String other : spec.names()) {
      rest = other.equals(name) ? rest : rest.with(other, spec.number(other));
    }
    return rest;
  }

  private static double sum(Distribution distribution, double[] data) {
    double lower = distribution.lowerBound();
    double turn = distribution.circularPeriod().orElse(0);
    return Arrays.stream(data)
        .map(x -> turn > 0 ? x - turn * Math.floor((x - lower) / turn) : x)
        .map(distribution::logDensity)
        .sum();
  }

  /** A maximum is at least as likely as the truth, and the bootstrap needs one every time. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma(shape=0.02, rate=1)",
        "gamma(shape=1e9, rate=1e-100)",
        "weibull(shape=0.05, scale=1e50)",
        "weibull(shape=1e4, scale=1e-200)",
        "normal(mean=1e200, sd=1e195)",
        "logistic(location=1e9, scale=1e-2)",
        "gumbel(location=0, scale=1e-200)",
        "cauchy(location=1e6, scale=1)",
        "student-t(df=0.4, location=0, scale=1e9)",
        "beta(alpha=0.05, beta=0.5)",
        "beta(alpha=3e5, beta=1e6)",
        "gev(location=0, scale=1, shape=0)",
        "gev(location=0, scale=1, shape=1.5)",
        "gev(location=1e5, scale=1, shape=-0.4)",
        "gpd(location=0, scale=1, shape=2)",
        "gpd(location=5, scale=1, shape=-0.4)",
        "levy(location=1e3, scale=1e-2)",
        "von-mises(mean=40, kappa=0.5)",
        "folded-normal(mean=0.5, sd=1)",
        "folded-normal(mean=500, sd=1)",
        "triangular(min=1, mode=2, max=9)",
        "triangular(min=1, mode=1, max=9)",
        "pert(min=1, mode=3, max=9)",
        "trapezoidal(a=0, b=1, c=3, d=5)",
        "log-uniform(min=1, max=100)",
        "power(exponent=0.3, scale=7)",
        "discrete-uniform(min=-3, max=9)",
        "negative-binomial(r=0.1, p=1e-3)",
        "zipf(n=50, exponent=0.1)"
      })
  void neverDoesWorseThanTheTruth(String truth) {
    for (int seed = 0; seed < 5; seed++) {
      double[] data = draw(truth, 150, seed);
      Estimate estimate = fit(Spec.parse(truth).id(), data);
      double gain = estimate.logLikelihood() - sum(Distribution.parse(truth), data);
      // Twice the gain is about chi-squared with at most 4 degrees of freedom: P(> 40) is 4e-8.
      assertTrue(gain > -1e-6 && gain < 20, estimate + " gains " + gain);
      assertEquals(sum(estimate.distribution(), data), estimate.logLikelihood(), 1e-3);
    }
  }

  @Test
  void isNotThrownByOneFarValue() {
    double[] data = draw("gumbel(location=0, scale=1)", 200_000, 1);
    data[1] = -1e4;
    Map<String, Double> fit = fit("gumbel", data).parameters();
    // The likelihood equation of the location.
    double mean =
        Arrays.stream(data)
            .map(x -> Math.exp((fit.get("location") - x) / fit.get("scale")))
            .average()
            .orElseThrow();
    assertEquals(1, mean, 1e-9);
  }

  @Test
  void fitsInsideTruncateAndAffine() {
    double[] data = draw("exponential(rate=2)", 100, 1);
    double rate = 100 / Arrays.stream(data).sum();
    double[] later = Arrays.stream(data).map(x -> x + 3).toArray();
    // Without memory, both are the plain fit.
    for (String spec :
        List.of("truncate(exponential, lower=3)", "affine(exponential, shift=3, scale=1)")) {
      Estimate estimate = fit(spec, later);
      assertEquals(rate, estimate.parameters().get("rate"), 1e-8, spec);
      assertEquals(rate / 10, estimate.standardErrors().get("rate"), 1e-6, spec);
    }
  }

  @Test
  void givesAFitOrARefusalForAnyFamilyAndAnyData() {
    double[][] sets = {
      {1},
      {0, 0},
      {0, 1},
      {1, 2, 2, 7},
      {0.1, 0.1, 0.1, 0.9},
      {-1e308, 0, 5, 1e308},
      {1e-320, 1e-300, 1, 1e300},
      {1, Math.nextUp(1.0), 1, 1},
      {1, 2, 3, 4e15}
    };
    for (Family family : Providers.families().all()) {
      // A search that fails takes thousands of densities, and each of these is an integral.
      int tried =
          family.id().matches("stable|normal-inverse-gaussian|noncentral.*") ? 3 : sets.length;
      for (double[] data : Arrays.copyOf(sets, tried)) {
        double[] copy = data.clone();
        try {
          Estimate estimate = Estimator.of(family).fit(data);
          assertTrue(Double.isFinite(estimate.aic()), estimate.toString());
        } catch (IllegalArgumentException e) {
          assertTrue(e.getMessage().startsWith("cannot fit " + family.id()), e.getMessage());
        }
        assertArrayEquals(copy, data);
      }
    }
  }
}
