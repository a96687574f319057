package com.example;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Beta;

/** A method whose id a later built-in method takes. */
public final class LargerOfTwo implements SamplingMethod {
  @Override
  public String id() {
    return "transformation";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof Beta beta && beta.alpha() == 2 && beta.beta() == 1;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return Sampler.fromFunction(
        distribution, source, id(), s -> Math.max(s.nextUniform(), s.nextUniform()));
  }
}
