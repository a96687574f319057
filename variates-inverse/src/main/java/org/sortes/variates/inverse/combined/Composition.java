package org.sortes.variates.inverse.combined;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Mixture;

/** The composition method as textbooks give it: two uniforms a value. */
@AutoService(SamplingMethod.class)
public final class Composition implements SamplingMethod {

  @Override
  public String id() {
    return "composition";
  }

  @Override
  public String description() {
    return "One uniform picks a mixture's component, and the next is inverted in it";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof Mixture;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return MixtureSampler.of(
        (Mixture) distribution, source, id(), part -> Sampler.of(part, source, "inversion"));
  }
}
