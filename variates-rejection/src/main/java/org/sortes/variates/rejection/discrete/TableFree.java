package org.sortes.variates.rejection.discrete;

import com.google.auto.service.AutoService;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.Words;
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
import org.sortes.distributions.family.Masses;
import org.sortes.kernels.Elementary;

/**
 * The textbook samplers of single integer families whose set-up is a few operations, for parameters
 * that change with every draw. They are exact, and their expected time is bounded over the whole
 * range of parameters. Any other family gets the same from {@code transformation}.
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
    return drawOf(distribution) != null;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    return sampler(distribution, source, ID);
  }

  static Sampler sampler(Distribution distribution, UniformSource source, String method) {
    Masses masses = TableRejection.massesOf(distribution);
    boolean fitsLong = masses == null || masses.fitsLong();
    return new DrawSampler(distribution, source, method, required(distribution), fitsLong);
  }

  @Override
  public double draw(Distribution distribution, UniformSource source) {
    // With a call site of its own, the commonest case needs no object once compiled.
    return distribution instanceof Poisson d
        ? PoissonDraw.next(d.mean(), source)
        : required(distribution).nextDouble(Words.of(source));
  }

  private static Draw required(Distribution distribution) {
    Draw draw = drawOf(distribution);
    if (draw == null) {
      throw Draw.unsupported(ID, distribution);
    }
    return draw;
  }

  static @Nullable Draw drawOf(Distribution distribution) {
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
    return null;
  }
}
