package org.sortes.variates.inverse.combined;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Clamped;

/** The default method of a clamp. */
@AutoService(SamplingMethod.class)
public final class Clamping implements SamplingMethod {

  @Override
  public String id() {
    return "clamping";
  }

  @Override
  public String description() {
    return "Clamps the values of the base's default method";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof Clamped;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    Clamped clamped = (Clamped) distribution;
    return new ClampedSampler(clamped, Sampler.of(clamped.base(), source), id());
  }
}
