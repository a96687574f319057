package org.sortes.variates.inverse.sums;

import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;

/** Adds n uniforms in the order in which they are drawn. */
final class ShortSum extends BaseSampler {
  private static final int BUFFER = 2048;
  private static final double[] NO_UNIFORMS = {};

  private final int terms;
  private double[] uniforms = NO_UNIFORMS;

  ShortSum(Distribution distribution, int terms, UniformSource source, String method) {
    super(distribution, source, method);
    this.terms = terms;
  }

  @Override
  public double sample() {
    double sum = 0;
    for (int i = 0; i < terms; i++) {
      sum += source.nextUniform();
    }
    return sum;
  }

  @Override
  public void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    if (uniforms.length == 0) {
      uniforms = new double[BUFFER];
    }
    for (int at = from; at < to; ) {
      int count = Math.min(BUFFER / terms, to - at);
      source.fillUniforms(uniforms, 0, count * terms);
      addUp(values, at, count);
      at += count;
    }
  }

  /** Term by term across all the sums, so that no addition waits for the one before. */
  private void addUp(double[] values, int from, int count) {
    for (int i = 0; i < count; i++) {
      values[from + i] = uniforms[i * terms];
    }
    for (int term = 1; term < terms; term++) {
      for (int i = 0, next = term; i < count; i++, next += terms) {
        values[from + i] += uniforms[next];
      }
    }
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new ShortSum(distribution(), terms, other, method());
  }
}
