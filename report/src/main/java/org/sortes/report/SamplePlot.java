package org.sortes.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;

/**
 * The histogram of a run under the true density, or beside the true masses.
 *
 * @since 0.2.0
 */
public final class SamplePlot {
  private static final int MIN_BINS = 10;
  private static final int MAX_BINS = 120;
  private static final int CURVE_POINTS = 480;

  /** The share of each tail that is left out: the first, or up to the second if it is heavy. */
  private static final double LIGHT_TAIL = 2e-4;

  private static final double HEAVY_TAIL = 0.05;

  /** A tail is heavy if it reaches this many interquartile ranges beyond its quartile. */
  private static final double FENCE = 8;

  /** A pole of the density is cut off at this multiple of the highest bar. */
  private static final double HEADROOM = 1.5;

  private final Distribution distribution;
  private final long count;
  private final double[] atoms;
  private final double[] edges;
  private final Histogram histogram;

  private SamplePlot(Distribution distribution, long count) {
    this.distribution = distribution;
    this.count = count;
    double low = distribution.quantile(LIGHT_TAIL);
    double high = distribution.inverseSurvival(LIGHT_TAIL);
    atoms = distribution.isDiscrete() ? atomsBetween(low, high) : new double[0];
    edges = atoms.length > 0 ? around(atoms) : bins(low, high);
    histogram = new Histogram(edges);
  }

  /**
   * Chooses the bins. They are fixed beforehand, so the values need not be kept.
   *
   * @param count about how many values will be added
   */
  public static SamplePlot of(Distribution distribution, long count) {
    return new SamplePlot(distribution, count);
  }

  /** Counts more values, and returns this plot. Several threads may call it at once. */
  public SamplePlot add(double[] values) {
    histogram.add(values);
    return this;
  }

  double[] edges() {
    return edges;
  }

  double[] atoms() {
    return atoms;
  }

  Histogram histogram() {
    return histogram;
  }

  /** The points with mass, or none if there are too many to have a bar each. */
  private double[] atomsBetween(double low, double high) {
    double[] found = new double[MAX_BINS];
    double x = low;
    for (int i = 0; i < MAX_BINS && Math.abs(x) < 0x1p52; i++) {
      found[i] = x;
      if (x >= high) {
        return Arrays.copyOf(found, i + 1);
      }
      // The margin steps over the rounding of the cdf, and over masses too small to see.
      x = distribution.quantile(Math.min(1, distribution.cdf(x) + 1e-9));
    }
    return new double[0];
  }

  private static double[] around(double[] atoms) {
    double[] edges = new double[atoms.length + 1];
    double half = halfGap(atoms);
    edges[0] = atoms[0] - half;
    for (int i = 0; i < atoms.length; i++) {
      edges[i + 1] = atoms[i] + half;
    }
    return edges;
  }

  static double halfGap(double[] atoms) {
    return IntStream.range(1, atoms.length)
        .mapToDouble(i -> (atoms[i] - atoms[i - 1]) / 2)
        .min()
        .orElse(0.5);
  }

  private double[] bins(double lightLow, double lightHigh) {
    double reach = FENCE * (distribution.quantile(0.75) - distribution.quantile(0.25));
    double low =
        Math.min(
            distribution.quantile(HEAVY_TAIL),
            Math.max(lightLow, distribution.quantile(0.25) - reach));
    double high =
        Math.max(
            distribution.inverseSurvival(HEAVY_TAIL),
            Math.min(lightHigh, distribution.quantile(0.75) + reach));
    // A tail that ends soon after the cut is a second mode, and not heavy.
    double near = (high - low) / 2;
    low = low - lightLow <= near ? lightLow : low;
    high = lightHigh - high <= near ? lightHigh : high;
    near = (high - low) / 4;
    low = low - distribution.lowerBound() <= near ? distribution.lowerBound() : low;
    high = distribution.upperBound() - high <= near ? distribution.upperBound() : high;
    if (!Double.isFinite(high - low)) {
      throw new IllegalArgumentException(
          "the values of " + distribution + " spread too widely to plot");
    }
    // Rice's rule.
    int bins = (int) Math.max(MIN_BINS, Math.min(MAX_BINS, 2 * Math.cbrt((double) count)));
    double width = (high - low) / bins;
    if (distribution.kind() == Distribution.Kind.INTEGER) {
      // Bins that held unequal numbers of integers would show a comb.
      width = Math.ceil((high - low + 1) / bins);
      bins = (int) Math.ceil((high - low + 1) / width);
      low -= 0.5;
    }
    double step = Math.max(width, Math.max(4 * Math.ulp(Math.abs(low) + Math.abs(high)), 1e-300));
    double first = low;
    // Where the doubles lie too far apart for so many bins, there are fewer and wider ones.
    int needed = (int) Math.max(1, Math.ceil(bins * (width / step)));
    return IntStream.rangeClosed(0, needed).mapToDouble(i -> first + i * step).toArray();
  }

  /** Returns the chart of the values that were added so far. */
  public Chart chart(String title) {
    long outside = histogram.outside();
    String sample = String.format(Locale.ROOT, "%,d values", histogram.total());
    String xLabel =
        outside == 0 ? "x" : String.format(Locale.ROOT, "x (%,d outside this range)", outside);
    double[] heights = histogram.shares();
    if (atoms.length > 0) {
      double half = 0.8 * halfGap(atoms);
      return new Chart(title, xLabel, "probability")
          .bars(sample, shifted(atoms, -half), shifted(atoms, half), heights)
          .marks("true mass", atoms, Arrays.stream(atoms).map(distribution::mass).toArray());
    }
    Arrays.setAll(heights, i -> heights[i] / (edges[i + 1] - edges[i]));
    Chart chart = new Chart(title, xLabel, "density").histogram(sample, edges, heights);
    return distribution.kind() == Distribution.Kind.CONTINUOUS
        ? withDensity(chart, Arrays.stream(heights).max().orElse(0))
        : chart.steps("true mean over each bin", edges, binAverages());
  }

  private Chart withDensity(Chart chart, double highestBar) {
    double step = (edges[edges.length - 1] - edges[0]) / CURVE_POINTS;
    double[] x = new double[CURVE_POINTS];
    Arrays.setAll(x, i -> edges[0] + (i + 0.5) * step);
    double[] y = Arrays.stream(x).map(distribution::density).toArray();
    double top = HEADROOM * Math.max(highestBar, Arrays.stream(binAverages()).max().orElse(0));
    if (Arrays.stream(y).anyMatch(density -> density > top)) {
      chart.yRange(0, top);
    }
    return chart.line("true density", x, Arrays.stream(y).map(d -> Math.min(d, 2 * top)).toArray());
  }

  /** One for each edge: the last bin's is repeated, to end its step. */
  double[] binAverages() {
    double[] cdf = Arrays.stream(edges).map(distribution::cdf).toArray();
    cdf[0] -= distribution.mass(edges[0]);
    return IntStream.range(0, edges.length)
        .map(i -> Math.min(i, edges.length - 2))
        .mapToDouble(i -> (cdf[i + 1] - cdf[i]) / (edges[i + 1] - edges[i]))
        .toArray();
  }

  static double[] shifted(double[] values, double shift) {
    return Arrays.stream(values).map(value -> value + shift).toArray();
  }
}
