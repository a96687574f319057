package org.sortes.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.gof.Candidate;
import org.sortes.gof.Ranking;

/** The charts on the scale of the data: the histogram with densities, and the Q-Q plot. */
final class DataFigures {
  private static final int CURVES = 3;
  private static final int CURVE_POINTS = 300;
  private static final int MAX_BINS = 60;
  private static final int MAX_DOTS = 400;

  /** Positive data whose largest value is this many medians are drawn by their logarithms. */
  private static final double LONG_TAIL = 50;

  /** The histogram ends so many interquartile ranges beyond the quartiles. */
  private static final double FENCE = 8;

  private final Ranking ranking;
  private final Candidate featured;
  private final double[] sorted;
  private final boolean logs;
  private final String name;

  DataFigures(Findings findings) {
    ranking = findings.ranking();
    featured = findings.featured();
    sorted = findings.data().values().clone();
    Arrays.sort(sorted);
    logs = !ranking.isCounts() && sorted[0] > 0 && quantile(1) > LONG_TAIL * quantile(0.5);
    name = (logs ? "log10 of " : "") + findings.data().name(0);
  }

  private double quantile(double p) {
    return sorted[(int) Math.round(p * (sorted.length - 1))];
  }

  private double drawn(double x) {
    return logs ? Math.log10(x) : x;
  }

  private double value(double position) {
    return logs ? Math.pow(10, position) : position;
  }

  Figure histogram() {
    double[] edges = edges();
    double width = edges[1] - edges[0];
    double[] heights = new double[edges.length - 1];
    int outside = 0;
    for (double x : sorted) {
      double bin = Math.floor((drawn(x) - edges[0]) / width);
      if (bin >= 0 && bin < heights.length) {
        heights[(int) bin] += 1 / (sorted.length * width);
      } else {
        outside++;
      }
    }
    Chart chart =
        new Chart("Histogram and best fits", name, ranking.isCounts() ? "probability" : "density")
            .histogram("", edges, heights);
    double tallest = Arrays.stream(heights).max().orElse(1);
    double top = tallest;
    for (Candidate fit : shown()) {
      top =
          Math.max(top, ranking.isCounts() ? masses(chart, fit, edges) : curve(chart, fit, edges));
    }
    chart.yRange(0, 1.05 * Math.min(top, 1.6 * tallest));
    return new Figure(
        chart,
        "A good fit follows the tops of the bars."
            + (logs ? " The scale is logarithmic, as the tail is long." : "")
            + (outside == 0 ? "" : " Far values not shown: " + outside + "."));
  }

  private List<Candidate> shown() {
    List<Candidate> shown = new ArrayList<>(List.of(featured));
    ranking.fits().stream().filter(f -> !f.equals(featured)).limit(CURVES - 1).forEach(shown::add);
    return shown;
  }

  /** Freedman and Diaconis's width; for rounded data whole steps, or the bars would beat. */
  private double[] edges() {
    double lower = drawn(quantile(0.25));
    double upper = drawn(quantile(0.75));
    double reach = upper > lower ? FENCE * (upper - lower) : Double.POSITIVE_INFINITY;
    double from = Math.max(drawn(sorted[0]), lower - reach);
    double span = Math.min(drawn(quantile(1)), upper + reach) - from;
    double width = 2 * (upper - lower) / Math.cbrt(sorted.length);
    width =
        Math.max(
            span / MAX_BINS, Math.min(width, span / Math.min(14, Math.sqrt(sorted.length) + 2)));
    double step = ranking.isCounts() ? 1 : logs ? 0 : ranking.rounding().orElse(0);
    if (step > 0) {
      width = ranking.isCounts() ? Math.ceil(span / MAX_BINS) : step * Math.rint(width / step);
      width = Math.max(step, width);
      from = sorted[0] + step * (Math.ceil((from - sorted[0]) / step) - 0.5);
      span += step / 2;
    } else {
      width = span > 0 ? span / Math.ceil(span / width) * (1 + 1e-9) : 1;
    }
    double[] edges = new double[(int) Math.min(2 * MAX_BINS, span / width) + 2];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = from + i * width;
    }
    return edges;
  }

  /** Adds the density, and returns its greatest finite height. */
  private double curve(Chart chart, Candidate fit, double[] edges) {
    double[] x = new double[CURVE_POINTS];
    Arrays.setAll(x, i -> edges[0] + (edges[edges.length - 1] - edges[0]) * (i + 0.5) / x.length);
    double[] y = new double[x.length];
    Arrays.setAll(
        y, i -> fit.distribution().density(value(x[i])) * (logs ? value(x[i]) * Math.log(10) : 1));
    chart.line(fit.family(), x, y);
    return greatest(y);
  }

  private static double masses(Chart chart, Candidate fit, double[] edges) {
    Distribution model = fit.distribution();
    double[] x = new double[edges.length - 1];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> (edges[i] + edges[i + 1]) / 2);
    Arrays.setAll(y, i -> (model.cdf(edges[i + 1]) - model.cdf(edges[i])) / (edges[1] - edges[0]));
    chart.marks(fit.family(), x, y);
    return greatest(y);
  }

  private static double greatest(double[] y) {
    return Arrays.stream(y).filter(Double::isFinite).max().orElse(0);
  }

  Figure quantiles() {
    int n = sorted.length;
    // Of many values, ranks evenly spaced in the logit keep the tails, where fits fail.
    int[] ranks =
        n <= MAX_DOTS
            ? IntStream.range(0, n).toArray()
            : IntStream.rangeClosed(0, MAX_DOTS)
                .map(i -> (int) (n / (1 + Math.pow(2.0 * n, 1 - 2.0 * i / MAX_DOTS))))
                .distinct()
                .toArray();
    double[] x = new double[ranks.length];
    double[] y = new double[ranks.length];
    Arrays.setAll(x, i -> drawn(featured.distribution().quantile((ranks[i] + 0.5) / n)));
    Arrays.setAll(y, i -> drawn(sorted[ranks[i]]));
    var ends =
        DoubleStream.concat(Arrays.stream(x), Arrays.stream(y))
            .filter(Double::isFinite)
            .summaryStatistics();
    double[] diagonal = {ends.getMin(), ends.getMax()};
    Chart chart =
        new Chart(
                "Q\u2013Q plot", (logs ? "log10 of " : "") + featured.family() + " quantile", name)
            .guide("perfect fit", diagonal, diagonal)
            .points("data", x, y);
    return new Figure(
        chart,
        "Each value against the one that the fit expects at its rank. A good fit keeps to the"
            + " line, though the last few dots always stray."
            + (ranking.isCounts() ? " One dot may stand for many equal counts." : ""));
  }
}
