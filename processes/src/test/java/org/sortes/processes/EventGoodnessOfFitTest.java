package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.ALARM;
import static org.sortes.processes.Expect.refused;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.FitTest;
import org.sortes.api.Parallel;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Binomial;

class EventGoodnessOfFitTest {
  private static final FitTest KS = FitTest.of("ks");

  private static double[] simulate(String spec, double until, long seed) {
    return EventProcess.parse(spec).sample(UniformSource.seeded(seed), 0, until);
  }

  private static double[] rounded(double[] times) {
    return Arrays.stream(times).map(Math::rint).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hawkes(baseline=1, jump=1, decay=2)",
        "renewal(gaps=gamma(shape=2, rate=2))",
        "renewal(gaps=lognormal(meanlog=0, sdlog=1))",
        "renewal(gaps=uniform(min=1, max=2))",
        "marked(renewal(gaps=weibull(shape=3, scale=1)), marks=normal(mean=0, sd=1))",
        "poisson(rate=2)"
      })
  void eventsThatStopEarlyAreRejected(String spec) {
    double[] events = simulate(spec, 100, 1);
    TestResult ks = EventCheck.of(EventProcess.parse(spec), events, 0, 10_000).test(KS);
    assertTrue(ks.pValue() < 1e-12, ks::toString);
    EventAssessment coarse =
        EventGoodnessOfFit.against(spec)
            .withRounding(1)
            .withResamples(9)
            .test(rounded(events), 0, 1e4);
    assertTrue(coarse.pValue() < 1e-12, coarse::toString);
  }

  /** One gap in 10,000 moves no cdf, and 60 missing events are within the noise of the count. */
  @ParameterizedTest
  @CsvSource({"0", "5000", "9940"})
  void aShortSilenceIsFoundAnywhereAndNamed(int start) {
    for (String spec : List.of("poisson(rate=1)", "hawkes(baseline=1, jump=0.1, decay=1)")) {
      double[] events =
          Arrays.stream(simulate(spec, 1e4, 2)).filter(t -> t < start || t > start + 60).toArray();
      TestResult ks = EventCheck.of(EventProcess.parse(spec), events, 0, 1e4).test(KS);
      assertTrue(ks.pValue() < 1e-15, ks::toString);
      assertTrue(ks.warnings().get(0).startsWith("there is no event from"), ks::toString);
    }
  }

  @Test
  void aPluginGetsTheSameChecks() {
    EventProcess plugin = new PowerLaw(1.5, 1);
    double[] events = plugin.sample(UniformSource.seeded(1), 0, 100);
    assertTrue(EventGoodnessOfFit.against(plugin).test(events, 0, 100).pValue() > ALARM);
    EventCheck late = EventCheck.of(plugin, events, 0, 200);
    assertEquals(0, late.test(KS).pValue());
    assertTrue(late.countTest().orElseThrow().pValue() < 1e-100);
    EventAssessment tied = EventGoodnessOfFit.against(plugin).test(rounded(events), 0, 100);
    assertEquals(1, tied.warnings().size(), tied::toString);
    assertTrue(tied.warnings().get(0).contains("smallest step between times is 1)"));

    EventProcess deadTime = EventProcess.parse("renewal(gaps=uniform(min=1, max=2))");
    TestResult count =
        EventCheck.of(deadTime, new double[] {1.5, 2, 3.5}, 0, 4).countTest().orElseThrow();
    assertEquals(List.of("there is an event at 2, where the rate is zero"), count.warnings());
  }

  @Test
  void aFaultyPluginIsNamed() {
    for (double wrong : new double[] {Double.NaN, -1, 11}) {
      EventProcess faulty = (source, from, until) -> () -> wrong;
      refused("next event must be from 0 to 10", () -> faulty.sample(Expect.theSix(), 0, 10));
    }
    refused("can only rise", () -> EventCheck.of(new PowerLaw(-1, 1), new double[] {2}, 1, 3));
  }

  @Test
  void noEventsAtAllAreTestedByTheirCount() {
    EventAssessment found =
        EventGoodnessOfFit.against("hawkes(baseline=1, jump=1, decay=2)").test(new double[0], 0, 9);
    assertEquals(2 * Math.exp(-9), found.pValue(), 1e-15);
  }

  /**
   * Taken as exact, nearly all of these would be rejected. The measured rates are in the manual.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hawkes(baseline=0.5, jump=0.6, decay=1.2)|hawkes(baseline=0.5, jump=0.6, decay=1.2)",
        "renewal(gaps=uniform(min=1, max=2))|renewal(gaps=uniform(min=1, max=2))",
        "poisson(0: 4, 1.3: 0, period=3)|poisson(0: 4, 1.3: 0, period=3)",
        "poisson(rate=3)|poisson"
      })
  void roundedTimesKeepTheLevel(String truth, String spec) {
    EventGoodnessOfFit test = EventGoodnessOfFit.against(spec).withRounding(1).withResamples(9);
    int runs = 200;
    int rejected = 0;
    for (int seed = 1; seed <= runs; seed++) {
      double[] events = rounded(simulate(truth, 80, seed));
      rejected += test.withSeed(seed).test(events, 0, 80).results().get(0).pValue() <= 0.2 ? 1 : 0;
    }
    Binomial expected = Binomial.of(runs, 0.2);
    assertTrue(
        Math.min(expected.cdf(rejected), expected.survival(rejected - 1)) > ALARM / 2,
        rejected + " rejected");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hawkes(baseline=0.3, jump=0.6, decay=1.2)|hawkes(baseline=0.5, jump=0.2, decay=1.2)",
        "renewal(gaps=gamma(shape=4, rate=2))|renewal(gaps=gamma(shape=2, rate=1))",
        "renewal(gaps=gamma(shape=4, rate=2))|hawkes"
      })
  void roundedTimesStillRefuteAWrongModel(String truth, String wrong) {
    double[] events = rounded(simulate(truth, 2000, 3));
    EventGoodnessOfFit test = EventGoodnessOfFit.against(wrong).withRounding(1).withResamples(39);
    assertEquals(0.025, test.test(events, 0, 2000).results().get(0).pValue());
  }

  @Test
  void theDirectionOfRoundingCounts() {
    String spec = "poisson(0: 30, 1: 5, period=2)";
    double[] floors = Arrays.stream(simulate(spec, 6, 4)).map(Math::floor).toArray();
    EventGoodnessOfFit test = EventGoodnessOfFit.against(spec);
    assertTrue(test.withRounding(Rounding.down(1)).test(floors, 0, 6).pValue() > ALARM);
    assertTrue(test.withRounding(1).test(floors, 0, 6).pValue() < 0.01);
  }

  @Test
  void aShiftedGridIsFoundAndTimesOffAnyGridAreNoted() {
    double[] events = simulate("poisson(rate=3)", 50, 5);
    EventGoodnessOfFit test = EventGoodnessOfFit.against("poisson(rate=3)").withRounding(1);
    EventAssessment plain = test.test(rounded(events), 0, 50);
    double[] shifted = Arrays.stream(rounded(events)).map(t -> t + 0.25).toArray();
    assertEquals(plain.results(), test.test(shifted, 0.25, 50.25).results());
    EventAssessment exact = test.test(events, 0, 50);
    assertEquals(plain.results(), exact.results());
    assertTrue(exact.warnings().get(0).contains("not on a grid of step 1"));
  }

  @Test
  void threadsChangeNothingAndTheEstimatorAgrees() {
    double[] events = rounded(simulate("hawkes(baseline=0.3, jump=0.3, decay=0.5)", 200, 6));
    EventGoodnessOfFit test =
        EventGoodnessOfFit.against("hawkes").withRounding(1).withResamples(29);
    EventAssessment one = test.withParallel(Parallel.withThreads(1)).test(events, 0, 200);
    EventAssessment three = test.withParallel(Parallel.withThreads(3)).test(events, 0, 200);
    assertEquals(one.results(), three.results());
    assertEquals(
        one.process(),
        ProcessEstimator.of("hawkes").fit(events, 0, 200, Rounding.toNearest(1)).process());
  }

  @Test
  void gapsAfterAnImpossibleOneKeepTheirValues() {
    double[] events = new double[100];
    Arrays.setAll(events, i -> 1.5 * (i + 1) + (i >= 3 ? 5 : 0) + (i >= 70 ? 5 : 0));
    double[] expected = new double[101];
    Arrays.setAll(expected, i -> i == 3 || i == 70 ? Double.POSITIVE_INFINITY : Math.log(2));
    EventProcess model = EventProcess.parse("renewal(gaps=uniform(min=1, max=2))");
    assertArrayEquals(expected, Compensator.gaps(model, events, 0, events[99] + 1.5), 1e-12);
  }

  @Test
  void badRoundingIsRefused() {
    EventGoodnessOfFit test = EventGoodnessOfFit.against("poisson(rate=1)");
    double[] events = {1, 2, 10};
    refused("rounding", () -> test.withRounding(-1));
    refused("rounding", () -> test.withRounding(1e-300).test(events, 0, 10));
    refused("rounding", () -> test.withRounding(11).test(events, 0, 10));
    refused(
        "10, rounded down to 1, is outside",
        () -> test.withRounding(Rounding.down(1)).test(events, 0, 10));
  }
}
