package org.sortes.variates.rejection.transformation;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;

/**
 * Draws the simpler variables of a distribution's representation, and applies its functions to
 * them. It is exact, and takes a fixed number of words a value: one for a uniform, a normal or an
 * exponential, and two or three for a gamma.
 */
@AutoService(SamplingMethod.class)
public final class Transformation implements SamplingMethod {
  @Override
  public String id() {
    return "transformation";
  }

  @Override
  public String description() {
    return "A function of simpler variables, for every family that states one";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return !(Variable.of(distribution) instanceof Simple.Drawn);
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return TermSampler.of(distribution, source, id());
  }
}
