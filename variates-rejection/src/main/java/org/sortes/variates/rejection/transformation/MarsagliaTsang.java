package org.sortes.variates.rejection.transformation;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.Words;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
import org.sortes.variates.rejection.gamma.GammaPower;

/**
 * The distributions that are represented by gamma values, each by {@link
 * org.sortes.kernels.GammaKernel}. It is {@link Transformation} for those, and gives its values.
 */
@AutoService(SamplingMethod.class)
public final class MarsagliaTsang implements SamplingMethod {
  @Override
  public String id() {
    return "marsaglia-tsang";
  }

  @Override
  public String description() {
    return "Gamma values as cubed normals with rejection, and the families made of them";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return Variable.of(distribution).hasGamma();
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return TermSampler.of(distribution, source, id());
  }

  @Override
  public double draw(Distribution distribution, UniformSource source) {
    return Variable.of(distribution) instanceof Simple.GammaPower gamma && gamma.power() == 1
        ? GammaPower.next(gamma.shape(), gamma.factor(), Words.of(source))
        : SamplingMethod.super.draw(distribution, source);
  }
}
