package org.sortes.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.ZeroInflated;
import org.sortes.gof.EmpiricalCdf.Step;
import org.sortes.report.DataScale.Curve;

/** The histogram of the data under the best densities, and under the parts of a mixture. */
final class HistogramFigure {
  private static final int CURVE_POINTS = 300;
  private static final int MAX_BINS = 60;

  /** The histogram ends so many interquartile ranges beyond the quartiles. */
  private static final double FENCE = 8;

  private record Part(double weight, Distribution model) {}

  private final DataScale scale;
  private final EmpiricalView view;
  private final boolean counts;
  private final double[] edges;
  private final double[] heights;
  private final List<Part> parts;
  private double outside;
  private double onAtoms;
  private final List<Double> atoms = new ArrayList<>();

  HistogramFigure(DataScale scale) {
    this.scale = scale;
    view = scale.view;
    counts = scale.findings.ranking().isCounts();
    parts = parts(scale.fit());
    edges = edges();
    heights = new double[edges.length - 1];

    view.steps().forEach(this::add);
  }

  /** The parts of a mixture, also inside a zero inflation; none for any other distribution. */
  private static List<Part> parts(Distribution fit) {
    double share = fit instanceof ZeroInflated inflated ? 1 - inflated.p() : 1;
    Distribution base = fit instanceof ZeroInflated inflated ? inflated.base() : fit;
    if (!(base instanceof Mixture mixture)) {
      return List.of();
    }
    double[] weights = mixture.weights();
    double total = Arrays.stream(weights).sum();
    return IntStream.range(0, weights.length)
        .mapToObj(i -> new Part(share * weights[i] / total, mixture.components().get(i)))
        .toList();
  }

  boolean hasParts() {
    return !parts.isEmpty();
  }

  private double position(double p) {
    return scale.drawn(view.quantile(p));
  }

  /** Freedman and Diaconis's width; for rounded data whole steps, or the bars would beat. */
  private double[] edges() {
    double n = (double) view.data().size();
    double lower = position(0.25);
    double upper = position(0.75);
    double reach = upper > lower ? FENCE * (upper - lower) : Double.POSITIVE_INFINITY;
    double least = position(0);
    double from = Math.max(least, lower - reach);
    double span = Math.min(position(1), upper + reach) - from;
    double width = 2 * (upper - lower) / Math.cbrt(n);
    // The rule is too wide for several modes, whose quartiles lie far apart.
    double fewest = Math.min(hasParts() ? 28 : 14, Math.sqrt(n) + 2);
    width = Math.max(span / MAX_BINS, Math.min(width, span / fewest));
    double step = counts ? 1 : scale.logs ? 0 : view.data().step().orElse(0);
    if (step > 0) {
      width = counts ? Math.ceil(span / MAX_BINS) : step * Math.rint(width / step);
      width = Math.max(step, width);
      least = counts ? Math.floor(least) : least;
      from = least + step * (Math.ceil((from - least) / step) - 0.5);
      span += step / 2;
    } else {
      width = span > 0 ? span / Math.ceil(span / width) * (1 + 1e-9) : 1;
    }
    double[] all = new double[(int) Math.min(2 * MAX_BINS, span / width) + 2];
    for (int i = 0; i < all.length; i++) {
      all[i] = from + i * width;
    }
    return all;
  }

  private void add(Step step) {
    double mass = step.after() - step.before();
    double width = edges[1] - edges[0];
    double from = (scale.drawn(step.lower()) - edges[0]) / width;
    double to = (scale.drawn(step.upper()) - edges[0]) / width;
    if (!counts && from == to && scale.fit().mass(step.lower()) > 0) {
      onAtoms += mass;
      atoms.add(step.lower());
    } else if (!(from >= 0 && from < heights.length && to < Double.POSITIVE_INFINITY)) {
      outside += mass;
    } else if (from == to) {
      heights[(int) from] += mass / width;
    } else {
      for (int bin = (int) from; bin < to && bin < heights.length; bin++) {
        heights[bin] += mass / width * (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from);
      }
    }
  }

  Figure figure() {
    Chart chart =
        new Chart("Histogram and best fits", scale.label(), counts ? "probability" : "density")
            .histogram("", edges, heights);
    double[] x = new double[counts ? heights.length : CURVE_POINTS];
    Arrays.setAll(x, i -> edges[0] + (edges[heights.length] - edges[0]) * (i + 0.5) / x.length);

    // Rivals would hide the parts.
    List<Curve> curves =
        scale.curves("", false).stream().limit(hasParts() ? 1 : Long.MAX_VALUE).toList();
    double tallest = Arrays.stream(heights).max().orElse(1);
    double top = tallest;
    for (Curve curve : curves) {
      double[] y = heightsOf(new Part(1, curve.model()), x);
      top = Math.max(top, Arrays.stream(y).filter(Double::isFinite).max().orElse(0));
      if (counts) {
        chart.marks(curve.name(), x, y);
      } else {
        chart.line(curve.name(), x, y);
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      chart.guide(i == 0 ? "its parts" : "", x, heightsOf(parts.get(i), x));
    }
    return new Figure(chart.yRange(0, 1.05 * Math.min(top, 1.6 * tallest)), caption());
  }

  private double[] heightsOf(Part part, double[] x) {
    Distribution model = part.model();
    double[] y = new double[x.length];
    for (int i = 0; i < y.length; i++) {
      double at = scale.value(x[i]);
      y[i] =
          part.weight()
              * (counts
                  ? (model.cdf(edges[i + 1]) - model.cdf(edges[i])) / (edges[1] - edges[0])
                  : model.density(at) * (scale.logs ? at * Math.log(10) : 1));
    }
    return y;
  }

  private String caption() {
    boolean censored = view.data().isCensored();
    long far = Math.round(outside * (double) view.data().size());
    return "A good fit follows the tops of the bars."
        + (censored ? " They are the rises of the " + view.method() + " curve." : "")
        + scale.remarks()
        + (onAtoms > 0
            ? " Not shown: "
                + Wording.percent(onAtoms, 3)
                + " of the values are exactly "
                + atoms.stream().map(Numbers::shortest).collect(Collectors.joining(" or ", "", "."))
            : "")
        + (far == 0 || censored ? "" : " Far values not shown: " + far + ".");
  }
}
