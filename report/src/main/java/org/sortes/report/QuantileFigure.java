package org.sortes.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.report.ChanceBands.Range;
import org.sortes.report.EmpiricalView.Dot;

/** The Q-Q plot, in the band that chance allows. */
final class QuantileFigure {
  private static final int MAX_DOTS = 400;
  private static final int BAND_POINTS = 40;

  private final DataScale scale;
  private final List<Dot> dots;

  QuantileFigure(DataScale scale) {
    this.scale = scale;
    EmpiricalView view = scale.view;
    double first = 0.5 / (double) view.data().size();
    // Of many values, those evenly spaced in the logit keep the tails, where fits fail.
    dots =
        (view.steps().size() <= MAX_DOTS
                ? view.steps().stream().map(EmpiricalView::dot)
                : evenInLogit(first, 1 - first, MAX_DOTS).mapToObj(view::dotAt))
            .flatMap(Optional::stream)
            .distinct()
            .toList();
  }

  private static DoubleStream evenInLogit(double first, double last, int gaps) {
    double from = ChanceBands.logit(first);
    double span = ChanceBands.logit(last) - from;
    return IntStream.rangeClosed(0, gaps)
        .mapToDouble(i -> 1 / (1 + Math.exp(-from - span * i / gaps)));
  }

  /** The probabilities at which the band is needed: those of some of the dots, from end to end. */
  double[] bandHeights() {
    return dots.isEmpty()
        ? new double[0]
        : evenInLogit(dots.get(0).p(), dots.get(dots.size() - 1).p(), BAND_POINTS)
            .map(p -> scale.view.dotAt(p).map(Dot::p).orElse(p))
            .distinct()
            .toArray();
  }

  private double expected(double p) {
    return Double.isNaN(p) ? p : scale.drawn(scale.fit().quantile(p));
  }

  Figure figure(ChanceBands bands) {
    double[] x = dots.stream().mapToDouble(dot -> expected(dot.p())).toArray();
    double[] y = dots.stream().mapToDouble(dot -> scale.drawn(dot.value())).toArray();
    DoubleSummaryStatistics ends =
        DoubleStream.concat(Arrays.stream(x), Arrays.stream(y))
            .filter(Double::isFinite)
            .summaryStatistics();
    double[] diagonal = {ends.getMin(), ends.getMax()};
    // The band of a heavy tail reaches so far that the dots would be lost in a corner.
    double margin = (ends.getMax() - ends.getMin()) / 4;
    Map<Double, Range> band = band(bands, ends.getMin() - margin, ends.getMax() + margin);
    String family = scale.findings.featured().family();
    Chart chart =
        new Chart("Q\u2013Q plot", scale.label(family + " quantile"), scale.label())
            .band(
                "95% band",
                band.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                band.values().stream().mapToDouble(Range::low).toArray(),
                band.values().stream().mapToDouble(Range::high).toArray())
            .guide("perfect fit", diagonal, diagonal)
            .points("data", x, y);
    return new Figure(
        chart,
        "Each value against the one that the fit expects at its rank. A good fit keeps to the line."
            + (band.isEmpty()
                ? ""
                : " If the fit is right, each dot is inside the band 19 times in 20, so a few stray.")
            + (scale.view.data().isCensored()
                ? " The ranks come from the " + scale.view.method() + " curve."
                : dots.size() < scale.view.data().size()
                    ? " One dot may stand for many values."
                    : ""));
  }

  /** The band at each expected value. Many heights of a discrete fit share one. */
  private Map<Double, Range> band(ChanceBands bands, double floor, double ceiling) {
    Map<Double, Range> band = new TreeMap<>();
    double[] heights = bandHeights();
    for (int i = 0; i < heights.length; i++) {
      Range p = bands.probability(i);
      Range range =
          new Range(Math.max(floor, expected(p.low())), Math.min(ceiling, expected(p.high())));
      if (Double.isFinite(expected(heights[i]) + range.low() + range.high())) {
        band.merge(
            expected(heights[i]),
            range,
            (a, b) -> new Range(Math.min(a.low(), b.low()), Math.max(a.high(), b.high())));
      }
    }
    return band;
  }
}
