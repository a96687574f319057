package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.distributions.estimation.EstimatorTest.draw;
import static org.sortes.distributions.estimation.Fits.assertParameters;
import static org.sortes.distributions.estimation.Fits.assertRefused;
import static org.sortes.distributions.estimation.Fits.evenly;
import static org.sortes.distributions.estimation.Fits.example;
import static org.sortes.distributions.estimation.Fits.fans;
import static org.sortes.distributions.estimation.Fits.fit;
import static org.sortes.distributions.estimation.Fits.simulated;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Spec;

/** Fits to censored, rounded and counted data. */
class CensoredFitTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void matchesSurvregOnTheFans() {
    Estimate weibull = fit("weibull", fans());
    assertParameters(weibull, 1e-8, 1.05844585, 26296.845);
    assertEquals(-135.1527199, weibull.logLikelihood(), 1e-7);
    Estimate lognormal = fit("lognormal", fans());
    assertParameters(lognormal, 1e-8, 10.14323909, 1.67959261);
    assertEquals(-134.5496482, lognormal.logLikelihood(), 1e-7);
  }

  @Test
  void matchesTheClosedFormsOfRightCensoring() {
    double hours = Arrays.stream(example("generator-fans.csv", 0)).sum();
    Estimate exponential = fit("exponential", fans());
    assertParameters(exponential, 1e-10, 12 / hours);
    assertEquals(Math.sqrt(12) / hours, exponential.standardErrors().get("rate"), 1e-6 / hours);
    // The scale is the least exact value, though a censored one is less.
    Estimate pareto =
        fit("pareto", Observations.builder().above(1).exact(2).exact(4).above(8).build());
    assertParameters(pareto, 1e-9, 2 / Math.log(8), 2);
    assertEquals(Set.of("shape"), pareto.standardErrors().keySet());
  }

  @Test
  void matchesSciPyOnRowsOfEveryKind() {
    Observations data =
        Observations.intervals(
            new double[] {-INFINITY, -INFINITY, 1, 1, 2, 2.5, 3.1, 4, 4, 6},
            new double[] {1, 0.5, 2, 3, 2, 2.5, 3.1, INFINITY, 6, INFINITY});
    Estimate gamma = fit("gamma", data);
    assertParameters(gamma, 1e-6, 1.1098266789, 0.338970879);
    assertEquals(-16.937725741359323, gamma.logLikelihood(), 1e-11);
  }

  @Test
  void fitsWaitsThatWereRoundedToZero() {
    assertRefused("above 0", () -> fit("weibull", simulated("waits-tenths.txt")));
    assertParameters(
        fit("weibull", simulated("waits-tenths.txt").rounded(0.1)), 4e-5, 1.2804, 1.98);
  }

  @Test
  void refusesDataThatSayNothing() {
    assertRefused(
        "all the values are right-censored",
        () -> fit("exponential", Observations.builder().above(1).above(2).build()));
    assertRefused(
        "all the values are left-censored",
        () -> fit("normal", Observations.builder().atMost(1).atMost(2).build()));
    assertRefused(
        "all may lie between 2 and 3",
        () -> fit("normal", Observations.builder().between(1, 3).between(2, 4).build()));
    assertRefused(
        "all may be 5", () -> fit("weibull", Observations.builder().exact(5).above(2).build()));
    assertRefused(
        "it needs values above 0", () -> fit("gamma", Observations.of(-3, 1, 2).rounded(1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal",
        "gamma",
        "weibull",
        "laplace",
        "gev",
        "triangular",
        "negative-binomial",
        "pareto",
        "generalized-gamma(power=2)"
      })
  void fitsATableAsItsValues(String family) {
    double[] values = {1, 2, 3, 4, 5, 7, 9, 14};
    long[] counts = {2, 5, 9, 7, 6, 4, 2, 1};
    double[] expanded =
        IntStream.range(0, values.length)
            .flatMap(row -> IntStream.range(0, (int) counts[row]).map(k -> row))
            .mapToDouble(row -> values[row])
            .toArray();
    Observations table = Observations.counted(values, counts);
    Estimate expected = Estimator.of(family).fit(expanded);
    Estimate found = fit(family, table);
    assertEquals(expected.bic(), found.bic(), 1e-8);
    assertParameters(
        found, 1e-5, expected.parameters().values().stream().mapToDouble(x -> x).toArray());
  }

  @Test
  void takesCountsThatNoMemoryCouldExpand() {
    Observations huge =
        Observations.builder().add(-INFINITY, 1, (long) 4e14).add(1, INFINITY, (long) 6e14).build();
    assertParameters(fit("exponential", huge), 1e-9, -Math.log(0.6));
  }

  @Test
  void reachesTheMaximumOfALargeSampleWithFewFailures() {
    ObservationsBuilder data = Observations.builder();
    double total = 0;
    for (int i = 0; i < 60_000; i++) {
      double time = 1 + i * 1e-4;
      data.between(time, i % 10_000 == 7 ? time : INFINITY);
      total += time;
    }
    assertParameters(fit("exponential", data.build()), 1e-7, 6 / total);
  }

  @Test
  void refusesALargeSampleWhoseSummaryHasNoMaximum() {
    ObservationsBuilder light = Observations.builder().above(0.5);
    Arrays.stream(evenly("uniform(min=0, max=1)", 15_000)).forEach(light::exact);
    assertRefused("keeps rising as df grows", () -> fit("student-t", light.build()));
    // A corner can look level too, and must not be refused.
    assertParameters(fit("uniform", light.build()), 1e-4, 0.5 / 15_000, 1 - 0.5 / 15_000);
  }

  /** A maximum is at least as likely as the truth. Twice the gain is about chi-squared. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(mean=1.7e12, sd=1e4)",
        "gamma(shape=0.3, rate=1e-6)",
        "student-t(df=2, location=3, scale=1e-5)",
        "gev(location=50, scale=3, shape=-0.2)",
        "gpd(location=5, scale=1, shape=0.2)",
        "beta(alpha=2, beta=5)",
        "uniform(min=3, max=8)",
        "laplace(location=7, scale=2)",
        "burr(c=3, k=0.7, scale=50)",
        "skew-normal(location=100, scale=5, shape=2)",
        "negative-binomial(r=2, p=0.3)",
        "binomial(n=12, p=0.8)",
        "discrete-uniform(min=2, max=14)"
      })
  void neverDoesWorseThanTheTruthAndRefitsAsWell(String spec) {
    Distribution truth = Distribution.parse(spec);
    Estimator estimator = Estimator.of(Spec.parse(spec).id());
    Estimate earlier = estimator.fit(draw(spec, 300, 0));
    double[] x = draw(spec, 300, 1);
    double low = truth.quantile(0.1);
    double high = truth.quantile(0.85);
    ObservationsBuilder censored = Observations.builder();
    for (int i = 0; i < x.length; i++) {
      boolean open = i % 3 > 0;
      censored.between(
          open && x[i] <= low ? -INFINITY : open ? Math.min(x[i], high) : x[i],
          open && x[i] > high ? INFINITY : open ? Math.max(x[i], low) : x[i]);
    }
    double step = truth.isDiscrete() ? 1 : (high - low) / 10;
    double[] rounded = Arrays.stream(x).map(v -> step * Math.rint(v / step)).toArray();
    for (Observations data : List.of(censored.build(), Observations.of(rounded).rounded(step))) {
      Estimate found = estimator.fit(data);
      double gain = found.logLikelihood() - data.logLikelihood(truth);
      assertTrue(gain > -1e-6 && gain < 20, found + " gains " + gain);
      Estimate again = estimator.refit(data, earlier);
      assertEquals(found.logLikelihood(), again.logLikelihood(), 0.01, data.toString());
      assertEquals(data.logLikelihood(again.distribution()), again.logLikelihood(), 1e-6);
    }
  }

  @Test
  void givesAFitOrARefusalForAnyRows() {
    double[] ends = {-1e300, -2, 0, 1e-300, 0.5, 1, 1, 2, 3, 7, 1e9, INFINITY};
    List<String> specs =
        List.of(
            "normal",
            "weibull",
            "pareto",
            "poisson",
            "binomial",
            "affine(gamma, shift=?)",
            "zero-inflated(exponential)",
            "mix(normal, exponential)",
            "truncate(geometric, lower=2)");
    SplittableRandom random = new SplittableRandom(16);
    int fitted = 0;
    for (int run = 0; run < 72; run++) {
      ObservationsBuilder rows = Observations.builder();
      for (int row = random.nextInt(6); row >= 0; row--) {
        int first = random.nextInt(run % 2 == 0 ? 0 : 4, ends.length - 1);
        int last = Math.min(ends.length - 1, first + random.nextInt(3) * random.nextInt(3));
        rows.add(ends[first], ends[last], 1 + random.nextInt(3) * random.nextInt(1000));
      }
      Observations data = rows.build().rounded(run % 5 == 0 ? 1 : 0);
      Estimator estimator = Estimator.of(specs.get(run % specs.size()));
      try {
        Estimate estimate = estimator.fit(data);
        assertTrue(Double.isFinite(estimate.aic()), estimate.toString());
        fitted++;
      } catch (IllegalArgumentException e) {
        assertTrue(e.getMessage().startsWith("cannot fit " + estimator), e.getMessage());
      }
    }
    assertTrue(fitted > 12, "only " + fitted + " were fitted");
  }
}
