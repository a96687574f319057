package org.sortes.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.Candidate;
import org.sortes.report.ChanceBands.Range;

/** The charts of F(x), which is uniform if the fit is right: its histogram and its components. */
final class UniformFigures {
  private static final int MAX_ROWS = 200_000;
  private static final String BAND = "95% band";

  private final Candidate featured;
  private final Observations shown;
  private final boolean all;
  private final Uniformity found;

  UniformFigures(Findings findings) {
    featured = findings.featured();
    Observations data = findings.recorded();
    shown = EmpiricalView.shown(data, MAX_ROWS, featured.distribution(), findings.seed());
    all = shown.rows() == data.rows();
    found = new Uniformity(shown, featured.distribution(), bins());
  }

  int bins() {
    return shown.size() < 50 ? 5 : shown.size() < 500 ? 10 : 20;
  }

  Figure histogram(ChanceBands bands) {
    double[] edges =
        IntStream.rangeClosed(0, bins()).mapToDouble(i -> (double) i / bins()).toArray();
    Chart chart =
        new Chart("Histogram of F(x)", "F(x) under " + featured.family(), "density")
            .histogram("", edges, found.heights)
            .line("perfect fit", new double[] {0, 1}, new double[] {1, 1});
    double top = outline(chart, edges, 0, bin -> bands.bar(bin, shown.size()));
    boolean spread = !shown.isExact() || featured.distribution().isDiscrete();
    return new Figure(
        chart.yRange(0, 1.1 * Math.max(Math.max(1, top), greatest(Arrays.stream(found.heights)))),
        "If the fit is right, F(x) is uniform and the bars are level."
            + (spread
                ? " A count, or a rounded or censored value, is spread over its share of F."
                : "")
            + (all ? "" : " A random " + shown.size() + " of the values are shown."));
  }

  Figure components(ChanceBands bands) {
    int count = Uniformity.COMPONENTS;
    double[] edges = IntStream.rangeClosed(0, count).mapToDouble(j -> j + 0.5).toArray();
    Chart chart =
        new Chart("Smooth components", "component", "value")
            .xNames(List.of("1 location", "2 spread", "3 skewness", "4 tails"))
            .bars(
                "",
                Arrays.stream(edges, 0, count).map(edge -> edge + 0.2).toArray(),
                Arrays.stream(edges, 0, count).map(edge -> edge + 0.8).toArray(),
                found.components);
    double band = outline(chart, edges, 0.1, bands::component);
    double reach = 1.2 * Math.max(band, greatest(Arrays.stream(found.components)));
    return new Figure(
        chart.yRange(-reach, reach),
        "How the fit fails, if it does. A bar that ends above its upper line says that the data lie"
            + " higher (1), are more spread out (2), lean more to the right (3) or have heavier"
            + " tails (4) than the fit; one below its lower line says the opposite."
            + (bands.exist()
                ? " The lines are close together for a component that fitting has mostly removed."
                : " The lines are missing, as this fit could not be resampled."));
  }

  /** Draws both ends of each bar's band, and returns the greatest size that they reach. */
  private static double outline(Chart chart, double[] edges, double gap, IntFunction<Range> band) {
    int bars = edges.length - 1;
    double[] x = new double[3 * bars];
    double[] low = new double[x.length];
    double[] high = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Range range = band.apply(i / 3);
      boolean lifted = i % 3 == 2 && gap > 0;
      x[i] = i % 3 == 0 ? edges[i / 3] + gap : edges[i / 3 + 1] - gap;
      low[i] = lifted ? Double.NaN : range.low();
      high[i] = lifted ? Double.NaN : range.high();
    }
    chart.guide(BAND, x, high).guide("", x, low);
    return greatest(DoubleStream.concat(Arrays.stream(low), Arrays.stream(high)));
  }

  private static double greatest(DoubleStream values) {
    return values.filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }
}
