package org.sortes.distributions.internal.portable;

import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.distributions.Affine;
import org.sortes.distributions.Clamped;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.NormalBased;
import org.sortes.distributions.ZeroInflated;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.special.PortableNormal;

/**
 * Either tail of a distribution and its inverse, for making values.
 *
 * <p>The last bit of the released normal quantile depends on the platform, and so does that of each
 * quantile whose search starts from it, such as the gamma's. Here the families made of one normal
 * variable have portable functions, inside combinations too. Any other quantile is settled on a
 * fixed grid by its cdf, which forgets the start. Only a cdf that itself calls the released normal
 * one still varies.
 */
public final class Tails {
  /** The grid has every 2^20th double: far coarser than rounding, and far finer than curvature. */
  private static final long GRID = 1 << 20;

  /** The share of p by which settling may move a quantile. More means a kink or a poor cdf. */
  private static final double MOST_MOVED = 1e-12;

  /** A greater share of p within one step of the grid means an atom, or the end of the support. */
  private static final double MOST_RISE = 1e-6;

  /** Beyond this, a step of the grid or a sum of weights could overflow. */
  private static final double HUGE = 1e300;

  private Tails() {}

  /** P(X &gt; x) if {@code upper}, else P(X &le; x). */
  public static double probability(Distribution d, double x, boolean upper) {
    if (d instanceof NormalBased family) {
      double z = family.normalScore(x);
      return PortableNormal.cdf(upper ? -z : z);
    }
    if (d instanceof Affine affine && d.kind() == Distribution.Kind.CONTINUOUS) {
      double inBase = (x - affine.shift()) / affine.scale();
      return probability(affine.base(), inBase, upper == (affine.scale() > 0));
    }
    if (d instanceof Clamped clamped && x >= clamped.lower() && x < clamped.upper()) {
      return probability(clamped.base(), x, upper);
    }
    if (d instanceof ZeroInflated inflated && !d.isDiscrete()) {
      return probability(inflated.asMixture(), x, upper);
    }
    if (d instanceof Mixture mixture && !d.isDiscrete()) {
      double[] weights = mixture.weights();
      double sum = 0;
      double total = 0;
      for (int i = 0; i < weights.length; i++) {
        sum += weights[i] * probability(mixture.components().get(i), x, upper);
        total += weights[i];
      }
      // Weights beyond this range would overflow or lose digits here.
      if (total > 1e-10 && total < HUGE) {
        return sum / total;
      }
    }
    return upper ? d.survival(x) : d.cdf(x);
  }

  /** The finite x at which {@link #probability} is p; one that underflowed counts as tiny. */
  public static double quantile(Distribution d, double p, boolean upper) {
    double tail = Math.max(p, Double.MIN_NORMAL);
    double x;
    if (d instanceof NormalBased family && tail < 1) {
      x = family.fromNormalScore(standard(tail, upper));
    } else {
      x = upper ? d.inverseSurvival(tail) : d.quantile(tail);
      if (Double.isNaN(x)) {
        throw new IllegalArgumentException(
            "the quantile of " + d + " at a tail of " + Text.of(tail) + " is NaN");
      }
      x = d.isDiscrete() || Math.abs(x) > HUGE ? x : settled(d, tail, upper, x);
    }
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
  }

  /** The value of {@code to} that has the same tails as x has in {@code from}. */
  public static double matching(Distribution from, double x, Distribution to) {
    double below = probability(from, x, false);
    return below <= 0.5
        ? quantile(to, below, false)
        : quantile(to, probability(from, x, true), true);
  }

  private static double standard(double p, boolean upper) {
    return upper ? -PortableNormal.quantile(p) : PortableNormal.quantile(p);
  }

  private static double settled(Distribution d, double p, boolean upper, double x) {
    long rank = OrderedDoubles.rank(x) & -GRID;
    if (excess(d, rank, p, upper) >= 0) {
      rank -= GRID;
    } else if (excess(d, rank + GRID, p, upper) < 0) {
      rank += GRID;
    }
    double before = excess(d, rank, p, upper);
    double rise = excess(d, rank + GRID, p, upper) - before;
    double start = OrderedDoubles.at(rank);
    double width = OrderedDoubles.at(rank + GRID) - start;
    double settled = start - width * (before / rise);
    boolean sound =
        before < 0
            && rise >= -before
            && rise <= MOST_RISE * p
            && Math.abs(settled - x) <= MOST_MOVED * (p / rise) * width + 4 * Math.ulp(x)
            && settled >= d.lowerBound()
            && settled <= d.upperBound();
    return sound ? settled : x;
  }

  /** Rises through zero at the quantile. */
  private static double excess(Distribution d, long rank, double p, boolean upper) {
    double x = OrderedDoubles.at(rank);
    return upper ? p - probability(d, x, true) : probability(d, x, false) - p;
  }
}
