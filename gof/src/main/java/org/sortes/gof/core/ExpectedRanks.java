package org.sortes.gof.core;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.empirical.Ranks;

/**
 * Stands in for the sorted F(x) where some x are known only to lie in an interval.
 *
 * <p>Under the model, the F(x) of a value in (a, b] is uniform between F(a) and F(b). Each
 * observation is spread so, which gives the expected empirical distribution function of the F(x),
 * given what was seen (Czado, Gneiting and Held 2009). The n values at which that function passes
 * 1/(2n), 3/(2n), ... are then tested as any others. Without censoring they are the F(x).
 */
final class ExpectedRanks {
  /** An interval less likely than this counts as a point, lest its slope drown the others. */
  private static final double NARROW = 1e-9;

  /** The n values, in ascending order. */
  final double[] uniforms;

  /** For each, the x that it stands for if that was seen, and otherwise NaN. */
  private final double[] values;

  private ExpectedRanks(int n) {
    uniforms = new double[n];
    values = new double[n];
  }

  static ExpectedRanks of(Observations data, Model model) {
    double[] edges = edges(data, model);
    double[] levels = new double[edges.length];
    for (int j = 1; j < edges.length; j++) {
      levels[j] = j == edges.length - 1 ? 1 : model.cdf(edges[j], levels[j - 1]);
    }
    double[] jumps = new double[edges.length];
    double[] bends = new double[edges.length];
    for (int i = 0; i < data.rows(); i++) {
      int low = Ranks.below(edges, low(data, i, model));
      int high = Ranks.below(edges, data.upper(i));
      double width = levels[high] - levels[low];
      double count = (double) data.count(i);
      if (width < NARROW) {
        jumps[high == edges.length - 1 ? low : high] += count;
      } else {
        bends[low] += count / width;
        bends[high] -= count / width;
      }
    }
    ExpectedRanks ranks = new ExpectedRanks(Math.toIntExact(data.size()));
    ranks.invert(edges, levels, jumps, bends);
    return ranks;
  }

  /** A value on which the model has an atom is spread over that jump of F. */
  private static double low(Observations data, int row, Model model) {
    double low = data.lower(row);
    return low == data.upper(row) && !model.isContinuous() ? Math.nextDown(low) : low;
  }

  /** The distinct ends of the observations, in order, from minus to plus infinity. */
  private static double[] edges(Observations data, Model model) {
    DoubleStream.Builder finite = DoubleStream.builder();
    for (int i = 0; i < data.rows(); i++) {
      double low = low(data, i, model);
      if (low > Double.NEGATIVE_INFINITY) {
        finite.add(low);
      }
      if (data.upper(i) > low && data.upper(i) < Double.POSITIVE_INFINITY) {
        finite.add(data.upper(i));
      }
    }
    double[] sorted = BucketSort.sorted(finite.build().toArray());
    double[] edges = new double[sorted.length + 2];
    int count = 0;
    edges[count++] = Double.NEGATIVE_INFINITY;
    for (double x : sorted) {
      if (x > edges[count - 1]) {
        edges[count++] = x;
      }
    }
    edges[count++] = Double.POSITIVE_INFINITY;
    return Arrays.copyOf(edges, count);
  }

  /** Walks up the function, which jumps at each edge and is straight between them. */
  private void invert(double[] edges, double[] levels, double[] jumps, double[] bends) {
    int n = uniforms.length;
    double height = 0;
    double slope = 0;
    int rank = 0;
    for (int j = 0; j < edges.length - 1; j++) {
      for (height += jumps[j]; rank < n && rank + 0.5 < height; rank++) {
        uniforms[rank] = levels[j];
        values[rank] = edges[j];
      }
      slope += bends[j];
      double rise = Math.max(0, slope) * (levels[j + 1] - levels[j]);
      for (; rank < n && rank + 0.5 < height + rise; rank++) {
        double u = levels[j] + (rank + 0.5 - height) / slope;
        uniforms[rank] = Math.max(Double.MIN_NORMAL, Math.min(u, Math.nextDown(levels[j + 1])));
        values[rank] = Double.NaN;
      }
      height += rise;
    }
    // Rounding in the sums of very many observations can leave the last rank unreached.
    for (; rank < n; rank++) {
      uniforms[rank] = uniforms[rank - 1];
      values[rank] = values[rank - 1];
    }
  }

  /** The values, with the model's quantile for each that was not seen. */
  double[] imputed(Distribution distribution) {
    double[] sorted = values.clone();
    for (int i = 0; i < sorted.length; i++) {
      double x = Double.isNaN(sorted[i]) ? distribution.quantile(uniforms[i]) : sorted[i];
      sorted[i] = i == 0 ? x : Math.max(x, sorted[i - 1]);
    }
    return sorted;
  }
}
