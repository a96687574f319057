package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.distributions.estimation.EstimatorTest.draw;
import static org.sortes.distributions.estimation.Fits.assertParameters;
import static org.sortes.distributions.estimation.Fits.assertRefused;
import static org.sortes.distributions.estimation.Fits.evenly;
import static org.sortes.distributions.estimation.Fits.example;
import static org.sortes.distributions.estimation.Fits.fit;
import static org.sortes.distributions.estimation.Fits.simulated;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;

/** Fits of shifts, mixtures, zero inflation and truncation. References are R's and SciPy's. */
class CompositeFitTest {
  @Test
  void estimatesAShift() {
    Estimate estimate = fit("affine(weibull, shift=?)", simulated("shifted-weibull.txt"));
    assertParameters(estimate, 4e-6, 1.40627, 9.27048, 100.10877);
    assertEquals(List.of(), estimate.notes());
    // With a shape below 2 the shift converges faster than a standard error could say.
    assertEquals(Set.of("shape", "scale"), estimate.standardErrors().keySet());
    assertParameters(fit("affine(exponential, shift=?)", Observations.of(3, 4, 8)), 1e-9, 0.5, 3);
    assertParameters(fit("affine(geometric, shift=?)", Observations.of(5, 5, 6, 8)), 1e-9, 0.5, 4);
    Observations mirrored = Observations.of(-3, -4, -8);
    assertParameters(fit("affine(exponential, shift=?, scale=-1)", mirrored), 1e-9, 0.5, -3);
  }

  @Test
  void maximisesTheSpacingsWhereTheLikelihoodHasNoBound() {
    double[] x = evenly("affine(weibull(shape=0.6, scale=2), shift=10)", 40);
    Observations data =
        Observations.of(Arrays.stream(x).map(v -> Math.rint(v * 1e4) / 1e4).toArray());
    Estimator estimator = Estimator.of("affine(weibull, shift=?)");
    Estimate estimate = estimator.fit(data);
    assertParameters(estimate, 1e-6, 0.5669509731, 2.0684332998, 9.9983366562);
    assertTrue(estimate.notes().get(0).contains("product of spacings"));
    assertEquals(data.logLikelihood(estimate.distribution()), estimate.logLikelihood());
    Estimate regular = estimator.fit(simulated("shifted-weibull.txt"));
    assertEquals(estimate.notes(), estimator.refit(data, estimate).notes());
    assertRefused("cannot start", () -> Estimator.of("weibull").refit(data, regular));
  }

  @Test
  void readsQuestionMarks() {
    Observations data = Observations.of(1, 2, 6);
    Estimate scale = fit("gamma(shape=2, scale=?)", data);
    assertParameters(scale, 1e-14, 2, 1.5);
    assertEquals(1.5 / Math.sqrt(6), scale.standardErrors().get("scale"), 1e-14);
    Estimate normal = fit("affine(normal(mean=0, sd=1), shift=?, scale=?)", data);
    assertParameters(normal, 1e-8, 0, 1, 3, Math.sqrt(14.0 / 3));
    assertParameters(fit("truncate(exponential, lower=?)", data), 1e-8, 0.5, 1);
    assertRefused("did not converge", () -> fit("affine(normal, shift=?)", data));
  }

  @Test
  void matchesMclustOnOldFaithful() {
    Estimate estimate = Estimator.of("mix(normal, normal)").fit(example("old-faithful.csv", 1));
    assertParameters(estimate, 1e-6, 54.61486, 5.87122, 80.09107, 5.86773, 0.360886, 0.639114);
    assertEquals(-1034.001750, estimate.logLikelihood(), 1e-6);
    assertEquals(List.of("mean1", "sd1", "mean2", "sd2", "weight1"), estimate.estimated());
    assertEquals(estimate.distribution(), Distribution.parse(estimate.toString()));
    assertEquals(estimate.distribution(), estimate.estimator().distribution(estimate.parameters()));
    assertEquals(5, estimate.neighbours().size());
  }

  /** Inside another family a mixture is differenced as a whole, which checks Louis's identity. */
  @Test
  void givesAMixtureTheStandardErrorsOfPlainDifferences() {
    double[] data =
        evenly(
            "mix(3: normal(mean=0, sd=1), 4: normal(mean=4, sd=1), 3: normal(mean=9, sd=2))", 40);
    Estimate byParts = Estimator.of("mix(normal, normal, normal)").fit(data);
    Estimate whole = Estimator.of("truncate(mix(normal, normal, normal), lower=-1000)").fit(data);
    assertEquals(9, byParts.standardErrors().size());
    byParts
        .standardErrors()
        .forEach(
            (name, error) ->
                assertEquals(whole.standardErrors().get(name), error, 1e-4 * error, name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mix(normal, normal) | mix(4: normal(mean=0, sd=1), 1: normal(mean=0, sd=4))",
        "mix(normal, normal) | mix(1: normal(mean=0, sd=0.01), 9: normal(mean=1000, sd=100))",
        "mix(normal, exponential) | mix(2: normal(mean=5, sd=1), 1: exponential(rate=1))",
        "mix(1: gamma(shape=2), 3: gamma(shape=9)) | mix(1: gamma(shape=2, rate=0.1), 3: gamma(shape=9, rate=3))",
        "mix(poisson, poisson, poisson) | mix(1: poisson(mean=1), 1: poisson(mean=8), 1: poisson(mean=25))",
        "mix(von-mises, von-mises) | mix(1: von-mises(mean=0, kappa=5), 1: von-mises(mean=3, kappa=5))",
        "mix(normal, normal, normal, normal) | mix(3: normal(mean=0, sd=1), 4: normal(mean=4, sd=1), 3: normal(mean=9, sd=2), 2: normal(mean=15, sd=1))"
      })
  void findsTheHighestPeakOfAMixture(String model, String truth) {
    Observations data = Observations.of(draw(truth, 300, 1));
    Estimate estimate = fit(model, data);
    double gain = estimate.logLikelihood() - data.logLikelihood(Distribution.parse(truth));
    // Twice the gain is about chi-squared with at most 11 degrees of freedom: P(> 50) is 6e-7.
    assertTrue(gain > 0 && gain < 25, estimate + " gains " + gain);
  }

  @Test
  void holdsAPartThatWouldCollapseOnTies() {
    ObservationsBuilder data = Observations.builder().add(53, 53, 60);
    Arrays.stream(evenly("normal(mean=50, sd=10)", 200)).map(Math::rint).forEach(data::exact);
    Estimate estimate = fit("mix(normal, normal)", data.build());
    assertEquals(53, estimate.parameters().get("mean2"), 0.05);
    // The quartiles of a normal are 1.349 standard deviations apart, and the gaps here are 1.
    assertEquals(0.5, 1.349 * estimate.parameters().get("sd2"), 0.0025);
    assertTrue(estimate.notes().get(0).startsWith("part 2 would collapse"));
    assertEquals(Map.of(), estimate.standardErrors());
  }

  @Test
  void limitsWhatIsEstimated() {
    assertRefused(
        "number of parts", () -> Estimator.of("mix(normal, normal, normal, normal, normal)"));
    assertRefused(
        "depth", () -> Estimator.of("affine(".repeat(4) + "gamma" + ", shift=?)".repeat(4)));
    assertRefused("not estimated", () -> fit("hypoexponential", Observations.of(1, 2)));
    String given = "mix(1: student-t(df=3), 2: normal(mean=4, sd=1))";
    assertEquals(List.of(), Estimator.of(given).estimated());
    assertEquals(List.of(), Estimator.of("match(lognormal, p10=80, p90=150)").estimated());
  }

  @Test
  void inflatesZeros() {
    Estimate rain = fit("zero-inflated(gamma(scale=?))", simulated("rain-dry-days.txt"));
    assertParameters(rain, 2e-6, 2.19788, 4.38966, 0.27);
    double[] values = {0, 1, 2, 3, 4, 5, 6};
    Observations table = Observations.counted(values, new long[] {60, 18, 24, 21, 12, 4, 1});
    assertParameters(fit("zero-inflated(poisson)", table), 1e-6, 2.2772352178, 0.3632629725);
    Observations tobit = Observations.of(0, 0, 0, 0.4, 1.1, 1.9, 2.5, 4);
    assertParameters(fit("clamp(normal, lower=0)", tobit), 1e-6, 0.7277455429, 2.0012655657);
  }

  @Test
  void findsNoExtraZerosWhereThereAreTooFew() {
    Observations table =
        Observations.counted(new double[] {0, 1, 2, 3, 5, 9}, new long[] {5, 30, 20, 10, 6, 4});
    Estimate estimate = fit("zero-inflated(negative-binomial)", table);
    assertEquals(List.of("r", "negative-binomial.p", "p"), estimate.estimated());
    assertEquals(0, estimate.parameters().get("p"));
    assertEquals(List.of("p is 0, at the end of its range"), estimate.notes());
    assertEquals(fit("negative-binomial", table).logLikelihood(), estimate.logLikelihood(), 1e-9);
  }

  @Test
  void estimatesTheNumberOfTrials() {
    assertParameters(fit("binomial", simulated("underdispersed.txt")), 1e-14, 10, 0.585);
    assertRefused(
        "variance is not below the mean", () -> fit("binomial", Observations.of(0, 1, 9)));
  }

  @Test
  void wrapsAngles() {
    assertParameters(fit("von-mises", simulated("angles-0-2pi.txt")), 3e-5, 0.21751, 3.83842);
    assertEquals(0, fit("von-mises", Observations.of(0, Math.PI)).parameters().get("kappa"));
  }

  @Test
  void fitsATruncationThatTheWholeFamilyRefuses() {
    Observations counts = simulated("zero-truncated-nb.txt");
    assertRefused("r has no finite estimate", () -> fit("negative-binomial", counts));
    assertParameters(fit("truncate(negative-binomial, lower=1)", counts), 1e-5, 1.16542, 0.72134);
  }

  /** For each of these, a rule or a formula of the whole family is false for the truncated one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "student-t(df=2, location=0, scale=1) | lower=-2, upper=2",
        "gev(location=0, scale=1, shape=0.2) | upper=0.5",
        "gpd(location=0, scale=1, shape=0.5) | upper=0.5",
        "pareto(shape=2, scale=1) | lower=3",
        "power(exponent=2, scale=5) | upper=3",
        "log-uniform(min=1, max=100) | lower=5",
        "folded-normal(mean=1, sd=1) | upper=2.5",
        "generalized-gamma(shape=2, power=2, scale=1) | upper=1.6",
        "poisson(mean=0.3) | lower=1",
        "binomial(n=8, p=0.7) | lower=4",
        "zipf(n=20, exponent=1) | lower=3",
        "discrete-uniform(min=0, max=9) | lower=3",
        "irwin-hall(n=7) | upper=3"
      })
  void setsTheWholeFamilysRulesAside(String base, String limits) {
    String truth = "truncate(" + base + ", " + limits + ")";
    Observations data = Observations.of(evenly(truth, 200));
    Estimate estimate = fit("truncate(" + Spec.parse(base).id() + ", " + limits + ")", data);
    double gain = estimate.logLikelihood() - data.logLikelihood(Distribution.parse(truth));
    assertTrue(gain > -1e-9 && gain < 3, estimate + " gains " + gain);
  }
}
