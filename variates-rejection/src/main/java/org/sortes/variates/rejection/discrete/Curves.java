package org.sortes.variates.rejection.discrete;

import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.distributions.BetaBinomial;
import org.sortes.distributions.Binomial;
import org.sortes.distributions.Geometric;
import org.sortes.distributions.Hypergeometric;
import org.sortes.distributions.Logarithmic;
import org.sortes.distributions.NegativeBinomial;
import org.sortes.distributions.Poisson;
import org.sortes.distributions.Zipf;
import org.sortes.distributions.internal.discrete.BetaBinomialCurve;
import org.sortes.distributions.internal.discrete.BinomialCurve;
import org.sortes.distributions.internal.discrete.GeometricCurve;
import org.sortes.distributions.internal.discrete.HypergeometricCurve;
import org.sortes.distributions.internal.discrete.LogarithmicCurve;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.distributions.internal.discrete.NegativeBinomialCurve;
import org.sortes.distributions.internal.discrete.PoissonCurve;
import org.sortes.distributions.internal.discrete.ZipfCurve;

/** Finds the masses of a built-in family, which its public type does not show. */
final class Curves {
  private Curves() {}

  /** The curve of a distribution, or null if its family has none. */
  static @Nullable MassCurve of(Distribution distribution) {
    if (distribution instanceof Poisson d) {
      return new PoissonCurve(d.mean());
    } else if (distribution instanceof Binomial d) {
      return new BinomialCurve(d.n(), d.p());
    } else if (distribution instanceof Geometric d) {
      return new GeometricCurve(d.p());
    } else if (distribution instanceof NegativeBinomial d) {
      return new NegativeBinomialCurve(d.r(), d.p());
    } else if (distribution instanceof Hypergeometric d) {
      return new HypergeometricCurve(d.population(), d.successes(), d.draws());
    } else if (distribution instanceof BetaBinomial d) {
      return new BetaBinomialCurve(d.n(), d.alpha(), d.beta());
    } else if (distribution instanceof Logarithmic d) {
      return new LogarithmicCurve(d.p());
    } else if (distribution instanceof Zipf d) {
      return new ZipfCurve(d.n(), d.exponent());
    }
    return null;
  }

  /** The refusal of a distribution that a method does not support. */
  static IllegalArgumentException unsupported(String method, Distribution distribution) {
    return new IllegalArgumentException("the method " + method + " cannot sample " + distribution);
  }
}
