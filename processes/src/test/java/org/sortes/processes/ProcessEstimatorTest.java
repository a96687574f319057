package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

class ProcessEstimatorTest {
  private static double[] read(String file, int headings) throws IOException {
    return Files.readAllLines(Path.of(file)).stream()
        .skip(headings)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static double[] coal() throws IOException {
    return read("../examples/coal-mine-explosions.csv", 1);
  }

  private static double[] values(Map<String, Double> byName) {
    return byName.values().stream().mapToDouble(x -> x).toArray();
  }

  private static double[] numbers(String words) {
    return Arrays.stream(words.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** From verification/reference/processes.py. Two of the explosions share a date. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hawkes|0.43517899 0.2796981 0.37293217|0.162403 0.086523 0.114595|-64.66253156166",
        "hawkes(decay=2)|0.92414759 0.91722332|0.155308 0.177459|-74.03889670886",
        "hawkes(baseline=1, jump=?)|0.23057134 0.46982466|0.107818 0.215168|-69.18739323805",
        "hawkes(jump=0.5)|0.46358195 0.65665859|0.160884 0.095852|-66.37385684274",
        "renewal(gaps=weibull)|0.79296452 0.50909002|0.043209 0.048984|-84.56770448438",
        "marked(hawkes(decay=2), marks=poisson(mean=1))|0.92414759 0.91722332|0.155308 0.177459"
            + "|-74.03889670886"
      })
  void theEstimatesAreSciPys(String spec, String estimates, String errors, double logLikelihood)
      throws IOException {
    ProcessEstimate found = ProcessEstimator.of(spec).fit(coal(), 1851, 1963);
    assertArrayEquals(numbers(estimates), values(found.estimates()), 2e-6);
    assertArrayEquals(numbers(errors), values(found.standardErrors()), 2e-5);
    assertEquals(logLikelihood, found.logLikelihood(), 1e-8);
    assertEquals(List.of(), found.warnings());
  }

  @Test
  void theHawkesEstimateFollowsTheUnitOfTime() throws IOException {
    for (double unit : new double[] {1e-100, 1e100}) {
      double[] times = Arrays.stream(coal()).map(t -> (t - 1851) * unit).toArray();
      ProcessEstimate found = ProcessEstimator.of("hawkes").fit(times, 0, 112 * unit);
      assertEquals(0.37293217, values(found.estimates())[2] * unit, 2e-6);
      assertEquals(0.114595, values(found.standardErrors())[2] * unit, 2e-5);
    }
  }

  @Test
  void aHawkesFitSaysWhenItMeansLittle() {
    ProcessEstimator hawkes = ProcessEstimator.of("hawkes");
    double[] regular = {1, 2, 3, 4, 5, 6, 7, 8, 9};
    ProcessEstimate none = hawkes.fit(regular, 0, 10);
    assertArrayEquals(new double[] {0.9, 0, 0.9}, values(none.estimates()));
    assertTrue(none.warnings().get(0).contains("jump is 0"));
    double[] growing = HawkesProcess.of(1, 1.3, 1).sample(UniformSource.seeded(1), 0, 20);
    assertTrue(hawkes.fit(growing, 0, 20).warnings().get(0).contains("grows without end"));
    double[] stopped = HawkesProcess.of(1, 1, 2).sample(UniformSource.seeded(1), 0, 100);
    assertTrue(hawkes.fit(stopped, 0, 10_000).warnings().get(0).contains("stop early"));
    refused("3 in all, but has 2", () -> hawkes.fit(new double[] {1, 2}, 0, 3));
    assertEquals(0, values(hawkes.fit(new double[] {3, 3, 3}, 0, 3).estimates())[1]);
  }

  /** Crow's estimate of the shape is n over the sum of ln(T/t), with the error shape/sqrt(n). */
  @Test
  void aPluginIsFittedFromItsCumulativeRateAlone() {
    double[] events = new PowerLaw(1.7, 300).sample(UniformSource.seeded(2), 0, 5000);
    int n = events.length;
    double shape = n / Arrays.stream(events).map(t -> Math.log(5000 / t)).sum();
    ProcessFitting fitting = PowerLaw.TYPE.fitting(Spec.parse("power-law"));
    for (ProcessFitting by : List.of(fitting, fitting.near(Arrays.copyOf(events, 90), 0, 5000))) {
      ProcessEstimate found = by.fit(events, 0, 5000);
      assertEquals(shape, values(found.estimates())[0], 1e-4);
      assertEquals(5000 / Math.pow(n, 1 / shape), values(found.estimates())[1], 0.05);
      assertEquals(shape / Math.sqrt(n), values(found.standardErrors())[0], 1e-3);
    }
    assertEquals(
        List.of("scale"), PowerLaw.TYPE.fitting(Spec.parse("power-law(shape=2)")).estimated());
  }

  @Test
  void theLikelihoodFromDifferencesIsTheExactOne() throws IOException {
    EventProcess hawkes = HawkesProcess.of(0.43517899, 0.2796981, 0.37293217);
    assertEquals(-64.66253156, Compensator.logLikelihood(hawkes, coal(), 1851, 1963), 1e-4);
    double[] events = {0, 1, 2.5, 4};
    assertEquals(
        Math.log(2 * 4 * 7 * 10) - 24,
        PoissonProcess.withCumulativeRate("t^2 + 2*t").logLikelihood(events, 0, 4),
        1e-5);
  }

  /** The file was simulated from the first model, and rounded to whole seconds. */
  @Test
  void wholeSecondsDoNotRefuteTheTrueModel() throws IOException {
    double[] seconds = read("src/test/resources/hawkes-seconds.txt", 0);
    for (String spec : List.of("hawkes(baseline=0.3, jump=0.6, decay=1.2)", "hawkes")) {
      EventGoodnessOfFit test = EventGoodnessOfFit.against(spec).withResamples(59);
      assertTrue(test.withRounding(1).test(seconds, 0, 2000).pValue() > 0.05);
      assertTrue(test.test(seconds, 0, 2000).warnings().toString().contains("--rounding"));
    }
  }

  /** A cluster lasts about half a step, so spreading alone makes the decay far too slow. */
  @Test
  void theBiasOfRoundingIsTakenOff() {
    double[] exact = HawkesProcess.of(0.3, 1, 2).sample(UniformSource.seeded(8), 0, 15_000);
    double[] rounded = Arrays.stream(exact).map(Math::rint).toArray();
    ProcessEstimator hawkes = ProcessEstimator.of("hawkes");
    double[] best = values(hawkes.fit(exact, 0, 15_000).estimates());
    double[] found = values(hawkes.fit(rounded, 0, 15_000, Rounding.toNearest(1)).estimates());
    for (int j = 0; j < 3; j++) {
      assertEquals(1, found[j] / best[j], 0.08);
    }
  }

  /** An exponential's rate is the count over all the time observed, the last gap included. */
  @Test
  void aRenewalFitCountsTheUnfinishedGapAndNotAnEventAtTheStart() {
    ProcessEstimator exponential = ProcessEstimator.of("renewal(exponential)");
    assertEquals(
        0.3, values(exponential.fit(new double[] {0, 1, 3, 4}, 0, 10).estimates())[0], 1e-7);
    refused(
        "cannot fit",
        () -> ProcessEstimator.of("renewal(normal)").fit(new double[] {1, 3, 4}, 0, 5));
  }

  /** Rounding both ends adds 1/6 to a gap's variance, and spreading them as much again. */
  @Test
  void roundingDoesNotMakeRegularGapsLookIrregular() {
    double[] exact =
        EventProcess.parse("renewal(gamma(shape=16, rate=8))")
            .sample(UniformSource.seeded(8), 0, 4000);
    double[] floors = Arrays.stream(exact).map(Math::floor).toArray();
    ProcessEstimate found =
        ProcessEstimator.of("renewal(gamma)").fit(floors, 0, 4000, Rounding.down(1));
    assertEquals(16, values(found.estimates())[0], 3);
  }

  /** The gaps look like a gamma's, but the long ones come late. */
  @Test
  void aRenewalProcessCannotExplainAFallingRate() throws IOException {
    EventAssessment found =
        EventGoodnessOfFit.against("renewal(gamma)").withResamples(49).test(coal(), 1851, 1963);
    assertEquals("trend", found.results().get(1).test());
    assertEquals(0.02, found.results().get(1).pValue());
  }

  @Test
  void aConstantRateNeedsNoResamples() throws IOException {
    EventAssessment found = EventGoodnessOfFit.against("poisson").test(coal(), 1851, 1963);
    assertEquals(PoissonProcess.withRate(191 / 112.0), found.process());
    assertEquals(3.2e-16, found.pValue(), 0.05e-16);
  }
}
