package org.sortes.variates.inverse.continuous;

import static org.sortes.kernels.Transform.IDENTITY;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.MappedSampler;
import org.sortes.distributions.Cauchy;
import org.sortes.distributions.Empirical;
import org.sortes.distributions.LogLogistic;
import org.sortes.distributions.LogUniform;
import org.sortes.distributions.Logistic;
import org.sortes.distributions.Trapezoidal;
import org.sortes.distributions.Triangular;
import org.sortes.distributions.Uniform;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.Transform;
import org.sortes.variates.inverse.discrete.DiscreteInversion;

/**
 * X = inf{x : F(x) &ge; U}, from one uniform a value. It applies to every distribution. The
 * families whose default it is have their quantile functions here as array kernels, which give the
 * same bits on every platform; the others go through {@link Distribution#quantile}.
 */
@AutoService(SamplingMethod.class)
public final class Inversion implements SamplingMethod {
  static final String ID = "inversion";

  /** No engine's step is below 2^-65, so no logit is beyond this. */
  private static final double LOGIT_LIMIT = 46;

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
    // The quantile of data is one array access, which no table improves on.
    if (distribution.isDiscrete() && !(distribution instanceof Empirical)) {
      return DiscreteInversion.sampler(distribution, source);
    }
    Sampler uniforms = new UniformSampler(distribution, source);
    if (distribution instanceof Uniform d) {
      return uniform(uniforms, d.min(), d.max());
    } else if (distribution instanceof Triangular d) {
      return trapezoid(uniforms, new TrapezoidQuantile(d.min(), d.mode(), d.mode(), d.max()));
    } else if (distribution instanceof Trapezoidal d) {
      return trapezoid(uniforms, new TrapezoidQuantile(d.a(), d.b(), d.c(), d.d()));
    } else if (distribution instanceof LogUniform d) {
      return clamped(uniforms, logUniform(d.min(), d.max()));
    } else if (distribution instanceof Logistic d) {
      return clamped(uniforms, IDENTITY.odds().log().affine(d.location(), d.scale()));
    } else if (distribution instanceof LogLogistic d) {
      return clamped(
          uniforms, IDENTITY.odds().log().scaledExp(d.scale(), 1 / d.shape(), LOGIT_LIMIT));
    } else if (distribution instanceof Cauchy d) {
      return clamped(uniforms, IDENTITY.cauchy().affine(d.location(), d.scale()));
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

  /** Needs no clamp: as U &lt; 1, the rounded product is never above the true width. */
  private static Sampler uniform(Sampler uniforms, double min, double max) {
    if (min == 0 && max == 1) {
      return uniforms;
    }
    return mapped(
        uniforms,
        Double.isFinite(max - min)
            ? IDENTITY.affine(min, max - min)
            : IDENTITY.affine(min / 2, max / 2 - min / 2).times(2));
  }

  private static Transform logUniform(double min, double max) {
    double excess = (max - min) / min;
    return IDENTITY.scaledExp(
        min,
        Double.isFinite(excess)
            ? Elementary.log1p(excess)
            : Elementary.log(max) - Elementary.log(min),
        1);
  }

  private static Sampler trapezoid(Sampler uniforms, TrapezoidQuantile quantile) {
    return clamped(new MappedSampler(uniforms, quantile::at, quantile::at), IDENTITY);
  }

  private static Sampler clamped(Sampler base, Transform transform) {
    Distribution distribution = base.distribution();
    return mapped(base, transform.clamp(distribution.lowerBound(), distribution.upperBound()));
  }

  private static Sampler mapped(Sampler base, Transform transform) {
    return new MappedSampler(base, transform::apply, transform::apply);
  }
}
