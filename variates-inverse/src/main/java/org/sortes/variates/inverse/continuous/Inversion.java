package org.sortes.variates.inverse.continuous;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.MappedSampler;
import org.sortes.distributions.Empirical;
import org.sortes.distributions.family.Compound;
import org.sortes.distributions.family.Mapping;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
import org.sortes.kernels.Transform;
import org.sortes.variates.inverse.discrete.DiscreteInversion;

/**
 * X = inf{x : F(x) &ge; U}, from one uniform a value. It applies to every distribution. A quantile
 * function that is represented as steps from {@link Variable#probability} runs as array kernels,
 * which give the same bits on every platform; any other goes through {@link Distribution#quantile}.
 */
@AutoService(SamplingMethod.class)
public final class Inversion implements SamplingMethod {
  static final String ID = "inversion";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "The quantile of one uniform: monotone, and applies to every distribution";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return true;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    Variable variable = Variable.of(distribution);
    if (variable.origin() instanceof Simple.Uniform uniform && uniform.inverted()) {
      return steps(
          variable.clamp(distribution.lowerBound(), distribution.upperBound()),
          UniformSampler.of(distribution, source));
    }
    // The quantile of data is one array access, which no table improves on.
    if (distribution.isDiscrete() && !(distribution instanceof Empirical)) {
      return DiscreteInversion.sampler(distribution, source);
    }
    return Sampler.fromFunction(
        distribution, source, ID, from -> quantile(distribution, from.nextUniform()));
  }

  private static double quantile(Distribution distribution, double u) {
    double x = distribution.quantile(u);
    if (Double.isNaN(x)) {
      throw new IllegalArgumentException(
          "the quantile of " + distribution + " at " + u + " is NaN");
    }
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
  }

  private static Sampler steps(Variable variable, Sampler uniforms) {
    if (variable instanceof Compound.Mapped mapped) {
      Mapping function = mapped.function();
      return new MappedSampler(steps(mapped.base(), uniforms), function::apply, function::apply);
    }
    Simple.Uniform uniform = (Simple.Uniform) variable;
    Transform stretch = Transform.IDENTITY.affine(uniform.start(), uniform.width());
    return uniform.isStandard()
        ? uniforms
        : new MappedSampler(uniforms, stretch::apply, stretch::apply);
  }
}
