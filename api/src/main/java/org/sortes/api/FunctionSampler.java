package org.sortes.api;

import java.util.function.ToDoubleFunction;

/** The sampler behind {@link Sampler#fromFunction}. */
record FunctionSampler(
    Distribution distribution,
    UniformSource source,
    String method,
    ToDoubleFunction<UniformSource> draw)
    implements Sampler {
  @Override
  public double sample() {
    return draw.applyAsDouble(source);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new FunctionSampler(distribution, other, method, draw);
  }

  @Override
  public String toString() {
    return distribution + " by " + method;
  }
}
