package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.sortes.distributions.estimation.Solution.Status;
import org.sortes.numerics.optimize.Axis;

/** Finds starting values for parameters of which only the ranges are known. */
final class GridScan {
  private static final int MAX_POINTS = 1000;
  private static final int ROWS = 60;

  /** How many starts are wanted when the best alone may not do. */
  static final int SEVERAL = 3;

  /** Candidates whose logs or logits differ by less are as good as the same. */
  private static final double NEAR = 0.5;

  private GridScan() {}

  /** As much of the data as a scan needs. */
  static Observations summary(Observations data) {
    return Rows.summary(data.compact(), ROWS);
  }

  static Axis axis(Model.Slot slot) {
    return new Axis(slot.parameter().lowerBound(), slot.parameter().upperBound());
  }

  /**
   * The best ways to fill the gaps of a vector, from a grid of candidates or a fixed random part of
   * a large grid. There are none if the data are impossible at every point.
   */
  static List<double[]> best(Likelihood likelihood, double[] known, int wanted) {
    int[] open = Model.open(known);
    Sample sample = Rows.imputed(likelihood.data);
    double[][] grid = new double[open.length][];
    Arrays.setAll(grid, j -> candidates(axis(likelihood.model.slot(open[j])), sample));
    double cells = Arrays.stream(grid).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
    SplittableRandom random = new SplittableRandom(0);
    List<Solution> found = new ArrayList<>();
    for (int cell = 0; cell < Math.min(cells, MAX_POINTS); cell++) {
      double[] values = known.clone();
      int rest = cell;
      for (int j = 0; j < open.length; j++) {
        int choices = grid[j].length;
        values[open[j]] = grid[j][cells > MAX_POINTS ? random.nextInt(choices) : rest % choices];
        rest /= choices;
      }
      found.add(Solution.of(Status.FAILED, values, likelihood.at(values)));
    }
    found.removeIf(point -> !Double.isFinite(point.height));
    found.sort(Comparator.comparingDouble(point -> -point.height));
    List<Solution> starts = new ArrayList<>(found.subList(0, Math.min(wanted, found.size())));
    // A sign may part two branches of a family, so a fair point of the other sign is tried too.
    for (int i : open) {
      found.stream()
          .filter(point -> point.values[i] * found.get(0).values[i] < 0)
          .findFirst()
          .filter(point -> point.height > found.get(0).height - 1 && !starts.contains(point))
          .ifPresent(starts::add);
    }
    return starts.stream().map(point -> point.values).toList();
  }

  /** What a shape, a location, a scale, a rate or an end of the support would be for these data. */
  private static double[] candidates(Axis axis, Sample sample) {
    double mean = sample.mean();
    double median = sample.quantile(0.5);
    double quartiles = sample.quantile(0.75) - sample.quantile(0.25);
    double spread = quartiles > 0 ? quartiles : sample.sd();
    double min = sample.min();
    double below = min > 0 ? Math.max(min / 2, min - spread) : min - spread;
    double above = sample.max() + spread;
    DoubleStream values =
        axis.isLinear()
            ? DoubleStream.of(median, below, above, 0, 0.5, -0.5, log(Math.abs(median)), 1 / mean)
            : DoubleStream.concat(
                DoubleStream.of(0, -2, 2).map(axis::value),
                DoubleStream.of(spread, Math.abs(median), 1 / spread, 1 / mean, below, above));
    List<Double> kept = new ArrayList<>();
    for (double value : values.toArray()) {
      double t = axis.coordinate(value);
      // An end of the support must not give way to a number that is near it but inside the data.
      double near = axis.isLinear() || value == below || value == above ? 0 : NEAR;
      if (Double.isFinite(t)
          && kept.stream().allMatch(k -> Math.abs(axis.coordinate(k) - t) > near)) {
        kept.add(value);
      }
    }
    return kept.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
