package org.sortes.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.data.Data;
import org.sortes.data.DataFile;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.FitTests;
import org.sortes.gof.Ranker;
import org.sortes.gof.Ranking;
import org.sortes.report.ChanceBands.Range;

class FitReportTest {
  private static double[] sample(String spec, int n) {
    return Sampler.of(Distribution.parse(spec), UniformSource.seeded(1)).sample(n);
  }

  private static Ranker only(String family) {
    return Ranker.standard().withFamilies(family).withResamples(19).withSeed(1);
  }

  /** The distribution that a reader would get by copying the parameters as they are shown. */
  @ParameterizedTest
  @ValueSource(
      strings = {"uniform", "normal", "lognormal", "gamma", "weibull", "pareto", "triangular"})
  void showsEnoughDigitsForMillisecondTimestamps(String family) {
    double[] times =
        Arrays.stream(sample("normal(mean=1.7e12, sd=3e5)", 60)).map(Math::rint).toArray();
    Estimate fit = Estimator.of(family).fit(times);
    Distribution copied =
        Distribution.parse(
            fit.parameters().keySet().stream()
                .map(name -> name + "=" + Digits.parameter(fit, name))
                .collect(Collectors.joining(", ", family + "(", ")")));
    for (double p : new double[] {0.1, 0.5, 0.9}) {
      assertEquals(p, copied.cdf(fit.distribution().quantile(p)), 0.02, copied::toString);
    }
  }

  @Test
  void showsAnEndOfTheSupportAsItWasTyped() {
    Estimate fit = Estimator.of("uniform").fit(new double[] {1700000000123.0, 1700000090001.0});
    assertEquals("1700000000123", Digits.parameter(fit, "min"));
  }

  @Test
  void componentsOfExactValuesAreThoseOfTheSmoothTest() {
    double[] values = sample("gamma(shape=3, rate=1)", 50);
    Distribution model = Distribution.parse("normal(mean=3, sd=2)");
    assertArrayEquals(
        FitTests.smooth().test(values, model).components().stream().mapToDouble(c -> c).toArray(),
        new Uniformity(Observations.of(values), model, 5).components,
        1e-12);
  }

  @Test
  void aCensoredValueIsSpreadOverItsShareOfF() {
    Observations one = Observations.builder().above(0.5).build();
    Uniformity found = new Uniformity(one, Distribution.parse("uniform(min=0, max=1)"), 4);
    assertArrayEquals(new double[] {0, 0, 2, 2}, found.heights, 1e-15);
    // The means of the scaled Legendre polynomials over the upper half of their range.
    assertArrayEquals(
        new double[] {Math.sqrt(3) / 2, 0, -Math.sqrt(7) / 8, 0}, found.components, 1e-15);
  }

  /**
   * Fitting a normal leaves the first component a variance of 1 - 3/pi, and the second 1 - 15/(2
   * pi^2). The width of a band from 199 resamples has a standard error of 7%.
   */
  @Test
  void theBandsAllowForFitting() {
    Ranking ranking = only("normal").rank(sample("normal(mean=0, sd=1)", 200));
    ChanceBands bands = new ChanceBands(ranking, ranking.closest(), 10, new double[] {0.5}, 200);
    assertEquals(1, width(bands.component(0)) / Math.sqrt(1 - 3 / Math.PI), 0.25);
    assertEquals(1, width(bands.component(1)) / Math.sqrt(1 - 7.5 / Math.PI / Math.PI), 0.25);
    // At the median, F has the variance (1/4 - 1/(2 pi))/n (Durbin 1973).
    assertEquals(1, width(bands.probability(0)) / Math.sqrt((0.25 - 0.5 / Math.PI) / 200), 0.25);
  }

  @Test
  void theBandsShrinkForMoreValuesThanWereTested() {
    Ranking ranking = only("normal").withTestSize(200).rank(sample("normal(mean=0, sd=1)", 20_000));
    ChanceBands bands = new ChanceBands(ranking, ranking.closest(), 10, new double[] {0.5}, 20_000);
    assertEquals(1, width(bands.probability(0)) / Math.sqrt((0.25 - 0.5 / Math.PI) / 20_000), 0.25);
  }

  /** In units of the width of a 95% band of the standard normal. */
  private static double width(Range band) {
    return (band.high() - band.low()) / 3.92;
  }

  @Test
  void censoredDataGetTheirOwnCurve() throws IOException {
    Data fans =
        DataFile.of(Path.of("../examples/generator-fans.csv"))
            .withStatus("failed")
            .readObservations();
    String html = FitReport.of(only("weibull").rank(fans.observations()), fans).toHtml();
    assertTrue(html.contains("<title>Kaplan\u2013Meier curve and best fits</title>"));
    assertTrue(html.contains("Censored: 58 above a limit."));
    assertTrue(html.contains("95% interval 0.606 to 1.66"));

    Observations classes =
        Observations.builder().add(0, 1, 9).add(1, 2, 14).add(0.5, 3, 6).atMost(2).above(3).build();
    html = FitReport.of(only("exponential").rank(classes), "hours").toHtml();
    assertTrue(html.contains("<title>Turnbull curve and best fits</title>"));
  }

  @Test
  void aMixtureIsDrawnWithItsParts() throws IOException {
    Data waits = DataFile.of(Path.of("../examples/old-faithful.csv")).read("waiting");
    Ranking ranking = only("mix(normal, normal)").withResamples(1).rank(waits.values());
    DataScale scale =
        new DataScale(
            new Findings(
                ranking, waits, new FitReport.Options(List.of(), 0.95, Parallel.common())));
    String svg = new HistogramFigure(scale).figure().toSvg();
    // The fit and each of its two parts are curves of 300 points.
    assertEquals(
        3,
        Pattern.compile("points=\"([^\"]*)")
            .matcher(svg)
            .results()
            .filter(curve -> curve.group(1).split(" ").length == 300)
            .count());
  }

  @Test
  void refusesAbsurdOptions() {
    FitReport report = FitReport.of(only("normal").rank(new double[] {1, 2, 4}), "x");
    assertThrows(IllegalArgumentException.class, () -> report.withQuantiles(1));
    assertThrows(IllegalArgumentException.class, () -> report.withQuantiles(new double[101]));
    assertThrows(IllegalArgumentException.class, () -> report.withConfidence(Double.NaN));
  }
}
