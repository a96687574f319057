package org.sortes.variates.normal.ziggurat;

import static org.sortes.kernels.Transform.IDENTITY;

import com.google.auto.service.AutoService;
import java.util.Set;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.MappedSampler;
import org.sortes.distributions.Exponential;
import org.sortes.distributions.FoldedNormal;
import org.sortes.distributions.Gev;
import org.sortes.distributions.Gpd;
import org.sortes.distributions.Gumbel;
import org.sortes.distributions.JohnsonSu;
import org.sortes.distributions.Laplace;
import org.sortes.distributions.Levy;
import org.sortes.distributions.LogNormal;
import org.sortes.distributions.Normal;
import org.sortes.distributions.Pareto;
import org.sortes.distributions.Power;
import org.sortes.distributions.Rayleigh;
import org.sortes.distributions.Weibull;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.kernels.Transform;

/**
 * McFarland's ziggurats for the normal and the exponential, and every family that is a function of
 * one such value. It is exact, takes one word a value, and has no set-up of its own.
 */
@AutoService(SamplingMethod.class)
public final class ZigguratMethod implements SamplingMethod {
  static final String ID = "ziggurat";

  private static final double LIMIT = ExponentialZiggurat.LIMIT;
  private static final Set<Class<?>> FAMILIES =
      Set.of(
          Normal.class,
          LogNormal.class,
          FoldedNormal.class,
          Levy.class,
          JohnsonSu.class,
          Exponential.class,
          Laplace.class,
          Power.class,
          Pareto.class,
          Weibull.class,
          Rayleigh.class,
          Gumbel.class,
          Gev.class,
          Gpd.class);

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
    return FAMILIES.contains(distribution.getClass());
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    if (distribution instanceof Normal d) {
      double reach = Math.abs(d.mean()) + d.sd() * NormalZiggurat.LIMIT;
      return finite(new NormalSampler(d, source, d.mean(), d.sd()), reach);
    } else if (distribution instanceof Exponential d) {
      return finite(new ExponentialSampler(d, source, d.scale()), d.scale() * LIMIT);
    } else if (distribution instanceof Laplace d) {
      return finite(new LaplaceSampler(d, source), Math.abs(d.location()) + d.scale() * LIMIT);
    } else if (distribution instanceof LogNormal d) {
      return new MappedSampler(
          new NormalSampler(d, source, d.meanlog(), d.sdlog()),
          ZigguratMethod::finiteExp,
          IDENTITY.exp().clamp(0, Double.MAX_VALUE)::apply);
    } else if (distribution instanceof FoldedNormal d) {
      return mapped(new NormalSampler(d, source, d.normalMean(), d.normalSd()), IDENTITY.abs());
    } else if (distribution instanceof Levy d) {
      return mapped(
          new NormalSampler(d, source, 0, 1),
          IDENTITY.inverseSquare().affine(d.location(), d.scale()));
    } else if (distribution instanceof JohnsonSu d) {
      return mapped(
          new NormalSampler(d, source, -d.gamma(), 1),
          IDENTITY.times(1 / d.delta()).sinh().affine(d.location(), d.scale()));
    }
    return mapped(new ExponentialSampler(distribution, source, 1), ofExponential(distribution));
  }

  /** The family's value as a function of a standard exponential. */
  private static Transform ofExponential(Distribution distribution) {
    if (distribution instanceof Power d) {
      return IDENTITY.scaledExp(d.scale(), -1 / d.exponent(), LIMIT);
    } else if (distribution instanceof Pareto d) {
      return IDENTITY.scaledExp(d.scale(), 1 / d.shape(), LIMIT);
    } else if (distribution instanceof Weibull d) {
      return IDENTITY.log().scaledExp(d.scale(), 1 / d.shape(), LIMIT);
    } else if (distribution instanceof Rayleigh d) {
      return IDENTITY.times(2).sqrt().times(d.scale());
    } else if (distribution instanceof Gumbel d) {
      return IDENTITY.log().affine(d.location(), -d.scale());
    } else if (distribution instanceof Gev d) {
      return IDENTITY.log().generalisedExp(-d.shape()).affine(d.location(), -d.scale());
    }
    Gpd d = (Gpd) distribution;
    return IDENTITY.generalisedExp(d.shape()).affine(d.location(), d.scale());
  }

  /** For one value this is twice as fast as a {@link Transform}. */
  private static double finiteExp(double x) {
    double value = Elementary.exp(x);
    return value < Double.MAX_VALUE ? value : Double.MAX_VALUE;
  }

  /** Adds a clamp only if a value could overflow. */
  private static Sampler finite(Sampler sampler, double reach) {
    return Double.isFinite(reach) ? sampler : mapped(sampler, IDENTITY);
  }

  private static Sampler mapped(Sampler base, Transform transform) {
    Distribution distribution = base.distribution();
    Transform whole = transform.clamp(distribution.lowerBound(), distribution.upperBound());
    return new MappedSampler(base, whole::apply, whole::apply);
  }
}
