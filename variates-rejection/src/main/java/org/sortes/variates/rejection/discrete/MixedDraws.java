package org.sortes.variates.rejection.discrete;

import org.sortes.api.UniformSource;
import org.sortes.kernels.Elementary;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.numerics.special.Logarithms;
import org.sortes.variates.rejection.gamma.GammaPower;

/** The families that are a simpler one with a random parameter. */
final class MixedDraws {

  private MixedDraws() {}

  /** A Poisson whose mean is a gamma of shape r and scale (1 &minus; p)/p. */
  static Draw negativeBinomial(double r, double p) {
    if (p == 1) {
      return source -> 0;
    }
    double scale = (1 - p) / p;
    return new Draw() {
      @Override
      public long nextLong(UniformSource source) {
        return PoissonDraw.of(GammaPower.next(r, scale, source)).nextLong(source);
      }

      @Override
      public double nextDouble(UniformSource source) {
        return PoissonDraw.next(GammaPower.next(r, scale, source), source);
      }
    };
  }

  /**
   * A binomial whose odds are a ratio of gammas. In logarithms, tiny shapes do not underflow; and
   * counting the rarer outcome keeps the digits of a probability near 1.
   */
  static Draw betaBinomial(long n, double alpha, double beta) {
    return source -> {
      double logOdds = logGammaValue(alpha, source) - logGammaValue(beta, source);
      double odds = Elementary.exp(-Math.abs(logOdds));
      long rarer = BinomialDraw.of(n, odds / (1 + odds)).nextLong(source);
      return logOdds < 0 ? rarer : n - rarer;
    };
  }

  private static double logGammaValue(double shape, UniformSource source) {
    return shape < 1
        ? logGammaValue(shape + 1, source) - ExponentialZiggurat.of(source.nextLong()) / shape
        : Elementary.log(GammaPower.next(shape, 1, source));
  }

  /** Kemp (1981): a geometric whose chance of success is (1 &minus; p)<sup>U</sup>. */
  static Draw logarithmic(double p) {
    double logComplement = Elementary.log1p(-p);
    return source -> {
      double rate = -Logarithms.log1mExp(source.nextUniform() * logComplement);
      return new GeometricDraw(rate).nextLong(source);
    };
  }
}
