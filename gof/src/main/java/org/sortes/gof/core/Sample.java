package org.sortes.gof.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * Values beside their model. Each view of them is computed when the first test asks and then shared
 * by the rest, which must not change it. It belongs to one thread.
 */
public final class Sample {
  private static final double CDF_ERROR = 1e-7;

  private final Model model;
  private final int size;
  private @Nullable RoundingGrid grid;
  private double @Nullable [] values;
  private double @Nullable [] sortedValues;

  /** The values of F(x), if they were drawn in place of x. */
  private double @Nullable [] drawn;

  private double @Nullable [] sortedUniforms;

  private Sample(Model model, int size) {
    this.model = model;
    this.size = size;
  }

  /** A sample of these finite values. */
  static Sample of(double[] values, Model model) {
    Sample sample = new Sample(model, values.length);
    sample.values = values;
    return sample;
  }

  /** A sample of values that were rounded to a grid. */
  static Sample rounded(double[] values, Model model, RoundingGrid grid) {
    Sample sample = of(values, model);
    sample.grid = grid;
    return sample;
  }

  /** A sample from a continuous distribution, given by its values of F(x). */
  static Sample ofUniforms(double[] uniforms, Model model) {
    Sample sample = new Sample(model, uniforms.length);
    sample.drawn = uniforms;
    return sample;
  }

  /** Refuses data that are empty or not finite. */
  public static double[] checked(String name, double[] data) {
    if (data.length == 0) {
      throw new IllegalArgumentException(name + " must have at least one value, but is empty");
    }
    for (int i = 0; i < data.length; i++) {
      if (!Double.isFinite(data[i])) {
        throw new IllegalArgumentException(
            name + "[" + i + "] must be finite, but is " + Text.of(data[i]));
      }
    }
    return data;
  }

  public int size() {
    return size;
  }

  public Model model() {
    return model;
  }

  public Distribution distribution() {
    return model.distribution();
  }

  /** The values in their own order. */
  public double[] values() {
    if (values == null) {
      values = quantiles(uniforms());
    }
    return values;
  }

  public double[] sortedValues() {
    if (sortedValues == null) {
      sortedValues = drawn == null ? BucketSort.sorted(values()) : quantiles(sortedUniforms());
    }
    return sortedValues;
  }

  /**
   * The sorted values. If they were rounded, this is a new array, in which ties are spread over
   * their interval as the model would have them.
   */
  public double[] unrounded() {
    double[] sorted = sortedValues();
    if (grid == null) {
      return sorted;
    }
    double[] imputed = sorted.clone();
    for (int i = 0; i < size; i++) {
      if ((i > 0 && sorted[i - 1] == sorted[i]) || (i + 1 < size && sorted[i + 1] == sorted[i])) {
        double x = distribution().quantile(sortedUniforms()[i]);
        // Far in a tail F has no digits left to tell the values apart.
        imputed[i] = Math.abs(x - grid.round(sorted[i])) < grid.step() / 2 ? x : sorted[i];
      }
    }
    return imputed;
  }

  private double[] quantiles(double[] uniforms) {
    return Arrays.stream(uniforms).map(distribution()::quantile).toArray();
  }

  /** F(x) for each value, in whichever order is cheapest. */
  public double[] uniforms() {
    return drawn == null ? sortedUniforms() : drawn;
  }

  /** Sorting comes first, since a cdf is up to twice as fast when its branches can be foreseen. */
  public double[] sortedUniforms() {
    if (sortedUniforms == null) {
      sortedUniforms = drawn == null ? transform(sortedValues()) : BucketSort.sorted(drawn);
    }
    return sortedUniforms;
  }

  /** F(x) for the value with this many before it, for a test that can do without most of them. */
  public double uniform(int rank) {
    return drawn == null && grid == null && sortedUniforms == null
        ? cdf(sortedValues()[rank], 0)
        : sortedUniforms()[rank];
  }

  /**
   * Values that were rounded to one point share out the rise of F across their interval evenly.
   * Left on the point, they would add to every statistic a term that grows with n and drowns a real
   * misfit.
   */
  private double[] spread(double[] sorted, RoundingGrid grid) {
    double[] uniforms = new double[sorted.length];
    double edge = Double.NaN;
    double top = 0;
    for (int from = 0, to; from < sorted.length; from = to) {
      double point = grid.round(sorted[from]);
      to = from + 1;
      while (to < sorted.length && grid.round(sorted[to]) == point) {
        to++;
      }
      double half = to - from == 1 ? 0 : grid.step() / 2;
      double start = half == 0 ? sorted[from] : point - half;
      double foot = start == edge ? top : cdf(start, top);
      edge = start + 2 * half;
      top = half == 0 ? foot : cdf(edge, foot);
      for (int i = from; i < to; i++) {
        uniforms[i] = foot + (top - foot) * (i - from + 0.5) / (to - from);
      }
    }
    return uniforms;
  }

  private double[] transform(double[] sorted) {
    if (grid != null) {
      return spread(sorted, grid);
    }
    double[] uniforms = new double[sorted.length];
    double u = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        u = cdf(sorted[i], u);
      }
      uniforms[i] = u;
    }
    return uniforms;
  }

  /** F(x), which must not be less than {@code before} by more than its own error. */
  private double cdf(double x, double before) {
    double u = distribution().cdf(x);
    if (u >= before && u <= 1) {
      return u;
    }
    if (u < before && u >= before - CDF_ERROR) {
      return before;
    }
    throw Require.outside(
        "the cdf of " + distribution() + " at " + Text.of(x), u, "in [" + Text.of(before) + ", 1]");
  }
}
