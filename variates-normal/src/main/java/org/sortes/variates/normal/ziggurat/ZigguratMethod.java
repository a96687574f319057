package org.sortes.variates.normal.ziggurat;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.MappedSampler;
import org.sortes.distributions.family.Compound;
import org.sortes.distributions.family.Mapping;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;

/**
 * McFarland's ziggurats for the normal and the exponential, and every distribution that is
 * represented as a function of one such value. It is exact, takes one word a value, and has no
 * set-up of its own.
 */
@AutoService(SamplingMethod.class)
public final class ZigguratMethod implements SamplingMethod {
  static final String ID = "ziggurat";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "The ziggurat for normal and exponential values, and families that are functions of one";
  }

  @Override
  public boolean supports(Distribution distribution) {
    Variable origin = Variable.of(distribution).origin();
    return origin instanceof Simple.Normal
        || origin instanceof Simple.Exponential
        || origin instanceof Simple.SignedExponential;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    Variable variable =
        Variable.of(distribution).clamp(distribution.lowerBound(), distribution.upperBound());
    return sampler(variable, distribution, source);
  }

  private static Sampler sampler(Variable variable, Distribution d, UniformSource source) {
    if (variable instanceof Simple.Normal normal) {
      return new NormalSampler(d, source, normal.mean(), normal.sd());
    } else if (variable instanceof Simple.Exponential exponential) {
      return new ExponentialSampler(d, source, exponential.scale());
    } else if (variable instanceof Simple.SignedExponential signed) {
      return new SignedExponentialSampler(d, source, signed.location(), signed.scale());
    } else if (variable instanceof Compound.Mapped mapped) {
      Mapping function = mapped.function();
      return new MappedSampler(sampler(mapped.base(), d, source), function::apply, function::apply);
    }
    throw new IllegalArgumentException("the method " + ID + " cannot sample " + d);
  }
}
