package org.sortes.montecarlo;

import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.distributions.internal.portable.Tails;

/** A distribution as a random vector of one variable, which is called x. */
record SingleVariable(Distribution distribution) implements RandomVector, VectorInversion {
  @Override
  public int dimension() {
    return 1;
  }

  @Override
  public List<String> names() {
    return List.of("x");
  }

  @Override
  public VectorSampler sampler(UniformSource source) {
    return new Draws(this, Sampler.of(distribution, source));
  }

  @Override
  public VectorInversion inversion() {
    return this;
  }

  @Override
  public int inputs() {
    return 1;
  }

  @Override
  public void fill(double[] uniforms, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      double u = uniforms[i];
      boolean atBound = u == InvertedPoints.LEAST && Double.isFinite(distribution.lowerBound());
      values[i] =
          atBound
              ? distribution.lowerBound()
              : Tails.quantile(distribution, Math.min(u, 1 - u), u > 0.5);
    }
  }

  private record Draws(RandomVector vector, Sampler sampler) implements VectorSampler {
    @Override
    public void fill(double[] values, int from, int to) {
      sampler.fill(values, from, to);
    }

    @Override
    public VectorSampler withSource(UniformSource source) {
      return new Draws(vector, sampler.withSource(source));
    }

    @Override
    public UniformSource source() {
      return sampler.source();
    }
  }
}
