package org.sortes.variates.rejection.gamma;

import static org.sortes.kernels.Transform.IDENTITY;

import com.google.auto.service.AutoService;
import java.util.Set;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.MappedSampler;
import org.sortes.distributions.Beta;
import org.sortes.distributions.ChiSquared;
import org.sortes.distributions.FisherF;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.InverseGamma;
import org.sortes.distributions.Nakagami;
import org.sortes.distributions.Pert;
import org.sortes.distributions.StudentT;
import org.sortes.kernels.Transform;
import org.sortes.variates.rejection.gamma.GammaPower.Exponent;

/** The families made of gamma values, by {@link GammaKernel}. It is exact and builds no table. */
@AutoService(SamplingMethod.class)
public final class MarsagliaTsang implements SamplingMethod {
  static final String ID = "marsaglia-tsang";

  private static final Set<Class<?>> FAMILIES =
      Set.of(
          Gamma.class,
          ChiSquared.class,
          InverseGamma.class,
          Nakagami.class,
          StudentT.class,
          Beta.class,
          Pert.class,
          FisherF.class);

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Gamma values as cubed normals with rejection, and the families made of them";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return FAMILIES.contains(distribution.getClass());
  }

  @Override
  public double draw(Distribution distribution, UniformSource source) {
    if (distribution instanceof Gamma d) {
      double value =
          d.shape() < 1
              ? new GammaPower(d.shape(), Exponent.ONE, d.scale()).draw(source)
              : d.scale() * new GammaKernel(d.shape()).of(source.nextLong(), source.nextLong());
      return value < Double.MAX_VALUE ? value : Double.MAX_VALUE;
    }
    return SamplingMethod.super.draw(distribution, source);
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    if (distribution instanceof Gamma d) {
      return gamma(d, source, d.shape(), d.scale());
    } else if (distribution instanceof ChiSquared d) {
      return gamma(d, source, d.df() / 2, 2);
    } else if (distribution instanceof InverseGamma d) {
      GammaPower power = new GammaPower(d.shape(), Exponent.MINUS_ONE, d.scale());
      return mapped(new GammaSampler(d, source, power), IDENTITY);
    } else if (distribution instanceof Nakagami d) {
      double factor = Math.sqrt(d.spread()) / Math.sqrt(d.shape());
      return new GammaSampler(d, source, new GammaPower(d.shape(), Exponent.HALF, factor));
    } else if (distribution instanceof StudentT d) {
      return mapped(new StudentSampler(d, source), IDENTITY.affine(d.location(), d.scale()));
    } else if (distribution instanceof Beta d) {
      return RatioSampler.beta(d, source, d.alpha(), d.beta());
    } else if (distribution instanceof Pert d) {
      double width = d.max() - d.min();
      double alpha = 1 + 4 * ((d.mode() - d.min()) / width);
      double beta = 1 + 4 * ((d.max() - d.mode()) / width);
      return mapped(RatioSampler.beta(d, source, alpha, beta), IDENTITY.affine(d.min(), width));
    }
    FisherF d = (FisherF) distribution;
    return mapped(RatioSampler.fisher(d, source, d.df1() / 2, d.df2() / 2), IDENTITY);
  }

  private static Sampler gamma(
      Distribution distribution, UniformSource source, double shape, double scale) {
    Sampler sampler =
        new GammaSampler(distribution, source, new GammaPower(shape, Exponent.ONE, scale));
    // With |Z| < 13, no standard value reaches 200 (shape + 1).
    return Double.isFinite(200 * (shape + 1) * scale) ? sampler : mapped(sampler, IDENTITY);
  }

  private static Sampler mapped(Sampler base, Transform transform) {
    Distribution distribution = base.distribution();
    Transform whole = transform.clamp(distribution.lowerBound(), distribution.upperBound());
    return new MappedSampler(base, whole::apply, whole::apply);
  }
}
