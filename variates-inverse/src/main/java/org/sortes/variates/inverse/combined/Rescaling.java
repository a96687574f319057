package org.sortes.variates.inverse.combined;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Affine;

/** The default method of an affine map. */
@AutoService(SamplingMethod.class)
public final class Rescaling implements SamplingMethod {

  @Override
  public String id() {
    return "rescaling";
  }

  @Override
  public String description() {
    return "Scales and shifts the values of the base's default method";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof Affine;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    Affine affine = (Affine) distribution;
    return new AffineSampler(affine, Sampler.of(affine.base(), source), id());
  }
}
