package org.sortes.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;

/** The charts of a distribution's density and cdf, over the same range. */
final class DistributionPlot {
  static final int WIDTH = 800;
  static final int HEIGHT = 340;

  private static final int POINTS = 480;

  private final Distribution distribution;
  private final SamplePlot layout;
  private final double[] edges;
  private final double low;
  private final double high;

  /** The atoms that are large enough to see. */
  private final double[] atoms;

  DistributionPlot(Distribution distribution) {
    this.distribution = distribution;
    layout = SamplePlot.of(distribution, Long.MAX_VALUE);
    edges = layout.edges();
    double margin = distribution.isDiscrete() ? 0 : (edges[edges.length - 1] - edges[0]) / 40;
    low = edges[0] - margin;
    high = edges[edges.length - 1] + margin;
    atoms =
        distribution.kind() != Distribution.Kind.MIXED
            ? layout.atoms()
            : IntStream.range(0, POINTS)
                .mapToDouble(i -> distribution.quantile((i + 0.5) / POINTS))
                .distinct()
                .filter(x -> x >= low && x <= high && distribution.mass(x) > 0)
                .toArray();
  }

  private Chart chart(String title, String yLabel) {
    return new Chart(title, "x", yLabel).size(WIDTH, HEIGHT).xRange(low, high);
  }

  /** Even steps, and both sides of each point at which the curves may jump or turn. */
  private double[] points() {
    DoubleStream special =
        Arrays.stream(
                new double[][] {
                  atoms,
                  distribution.turningPoints().orElse(new double[0]),
                  {distribution.lowerBound(), distribution.upperBound()}
                })
            .flatMapToDouble(points -> Arrays.stream(points).limit(POINTS))
            .flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x)));
    DoubleStream even =
        IntStream.rangeClosed(0, POINTS).mapToDouble(i -> low + (high - low) * i / POINTS);
    return DoubleStream.concat(special, even).filter(x -> x >= low && x <= high).sorted().toArray();
  }

  Chart density() {
    String title = distribution.toString();
    if (distribution.isDiscrete() && atoms.length > 0) {
      double half = 0.8 * SamplePlot.halfGap(atoms);
      double[] masses = Arrays.stream(atoms).map(distribution::mass).toArray();
      return chart(title, "probability")
          .bars("", SamplePlot.shifted(atoms, -half), SamplePlot.shifted(atoms, half), masses);
    } else if (distribution.isDiscrete()) {
      return chart(title, "probability per unit of x")
          .histogram("", edges, Arrays.copyOf(layout.binAverages(), edges.length - 1));
    }
    // A pole is cut off a little above the mean density of the bin that holds it.
    double tallest = Arrays.stream(layout.binAverages()).max().orElse(0);
    double[] x = points();
    double[] y =
        Arrays.stream(x).map(t -> Math.min(distribution.density(t), 4 * tallest)).toArray();
    double top = Math.min(1.5 * tallest, 1.05 * Arrays.stream(y).max().orElse(0));
    String label = atoms.length > 0 ? "density between the atoms" : "density";
    return chart(title, label).yRange(0, top > 0 ? top : 1).line("", x, y);
  }

  Chart cdf() {
    double[] x = points();
    return chart("", "P(X \u2264 x)")
        .yRange(0, 1.02)
        .line("", x, Arrays.stream(x).map(distribution::cdf).toArray());
  }
}
