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
    return drawn == null && sortedUniforms == null
        ? cdf(sortedValues()[rank], 0)
        : sortedUniforms()[rank];
  }

  private double[] transform(double[] sorted) {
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
