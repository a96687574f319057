package org.sortes.gof.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;

/**
 * Values beside their model. Each view of them is computed when the first test asks and then shared
 * by the rest, which must not change it. It belongs to one thread.
 */
public final class Sample {
  private final Model model;
  private final int size;
  private double @Nullable [] values;
  private double @Nullable [] sortedValues;
  private double @Nullable [] uniforms;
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
    sample.uniforms = uniforms;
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
      values = Arrays.stream(uniforms()).map(distribution()::quantile).toArray();
    }
    return values;
  }

  public double[] sortedValues() {
    if (sortedValues == null) {
      sortedValues = BucketSort.sorted(values());
    }
    return sortedValues;
  }

  /** F(x) for each value, in the values' order. */
  public double[] uniforms() {
    if (uniforms == null) {
      uniforms = transform(values(), distribution());
    }
    return uniforms;
  }

  public double[] sortedUniforms() {
    if (sortedUniforms == null) {
      sortedUniforms = BucketSort.sorted(uniforms());
    }
    return sortedUniforms;
  }

  private static double[] transform(double[] values, Distribution distribution) {
    double[] uniforms = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double u = distribution.cdf(values[i]);
      if (!(u >= 0 && u <= 1)) {
        throw new IllegalArgumentException(
            "the cdf of %s at %s must be in [0, 1], but is %s"
                .formatted(distribution, Text.of(values[i]), Text.of(u)));
      }
      uniforms[i] = u;
    }
    return uniforms;
  }
}
