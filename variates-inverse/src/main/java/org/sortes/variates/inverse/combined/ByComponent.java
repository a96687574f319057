package org.sortes.variates.inverse.combined;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.ZeroInflated;

/** The default method of a mixture: composition at the speed of each component's default. */
@AutoService(SamplingMethod.class)
public final class ByComponent implements SamplingMethod {

  @Override
  public String id() {
    return "by-component";
  }

  @Override
  public String description() {
    return "One uniform picks a mixture's component, which is sampled by its default method";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof Mixture || distribution instanceof ZeroInflated;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    if (distribution instanceof ZeroInflated inflated) {
      // The zero takes no uniform of its own.
      Mixture mixture = inflated.asMixture();
      Sampler zero = new Zero(mixture.components().get(0), source, id());
      return MixtureSampler.of(
          inflated,
          mixture.weights(),
          source,
          id(),
          i -> i == 0 ? zero : Sampler.of(inflated.base(), source));
    }
    return MixtureSampler.of(
        (Mixture) distribution, source, id(), part -> Sampler.of(part, source));
  }

  private static final class Zero extends BaseSampler {
    Zero(Distribution zero, UniformSource source, String method) {
      super(zero, source, method);
    }

    @Override
    public double sample() {
      return 0;
    }

    @Override
    public int drawsPerValue() {
      return 0;
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new Zero(distribution(), other, method());
    }
  }
}
