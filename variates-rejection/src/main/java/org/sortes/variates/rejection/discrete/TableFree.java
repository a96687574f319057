package org.sortes.variates.rejection.discrete;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Bernoulli;
import org.sortes.distributions.BetaBinomial;
import org.sortes.distributions.Binomial;
import org.sortes.distributions.DiscreteUniform;
import org.sortes.distributions.Geometric;
import org.sortes.distributions.Hypergeometric;
import org.sortes.distributions.Logarithmic;
import org.sortes.distributions.NegativeBinomial;
import org.sortes.distributions.Poisson;
import org.sortes.distributions.Zipf;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.kernels.Elementary;

/**
 * Exact samplers of the integer families whose set-up is a few operations, for parameters that
 * change with every draw. Their expected time is bounded over the whole range of parameters.
 */
@AutoService(SamplingMethod.class)
public final class TableFree implements SamplingMethod {
  private static final String ID = "table-free";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Counts with no set-up to speak of, for parameters that change with every draw";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof Bernoulli
        || distribution instanceof DiscreteUniform
        || Curves.of(distribution) != null;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    MassCurve curve = Curves.of(distribution);
    boolean fitsLong = curve == null || curve.fitsLong();
    return new DrawSampler(distribution, source, ID, drawOf(distribution), fitsLong);
  }

  @Override
  public double draw(Distribution distribution, UniformSource source) {
    // With a call site of its own, the commonest case needs no object once compiled.
    return distribution instanceof Poisson d
        ? PoissonDraw.next(d.mean(), source)
        : drawOf(distribution).nextDouble(source);
  }

  static Draw drawOf(Distribution distribution) {
    if (distribution instanceof Poisson d) {
      return PoissonDraw.of(d.mean());
    } else if (distribution instanceof Binomial d) {
      return BinomialDraw.of(d.n(), d.p());
    } else if (distribution instanceof Bernoulli d) {
      return source -> source.nextUniform() < d.p() ? 1 : 0;
    } else if (distribution instanceof Geometric d) {
      return new GeometricDraw(-Elementary.log1p(-d.p()));
    } else if (distribution instanceof NegativeBinomial d) {
      return MixedDraws.negativeBinomial(d.r(), d.p());
    } else if (distribution instanceof Hypergeometric d) {
      return new HypergeometricDraw(d);
    } else if (distribution instanceof DiscreteUniform d) {
      return new UniformDraw(d.min(), d.max());
    } else if (distribution instanceof Zipf d) {
      return new ZipfDraw(d.n(), d.exponent());
    } else if (distribution instanceof Logarithmic d) {
      return MixedDraws.logarithmic(d.p());
    } else if (distribution instanceof BetaBinomial d) {
      return MixedDraws.betaBinomial(d.n(), d.alpha(), d.beta());
    }
    throw Curves.unsupported(ID, distribution);
  }
}
