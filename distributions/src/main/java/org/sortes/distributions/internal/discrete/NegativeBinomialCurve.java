package org.sortes.distributions.internal.discrete;

import org.apache.commons.numbers.core.DD;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.special.Logarithms;

/** The negative binomial masses: r/(r + k) times the chance of r successes in r + k trials. */
public final class NegativeBinomialCurve extends MassCurve {
  private final double r;
  private final double p;
  private final double q;

  /** For r &gt; 0 and p in (0, 1] with a finite mean. */
  public NegativeBinomialCurve(double r, double p) {
    super(
        0,
        p == 1,
        DoubleDoubles.product(DoubleDoubles.quotient(DD.ofSum(1, -p), DD.of(p)), DD.of(r)));
    this.r = r;
    this.p = p;
    q = 1 - p;
  }

  @Override
  double logMassAt(double below, double above, double excess) {
    if (below == 0) {
      return r * Elementary.log(p);
    }
    if (r + below == Double.POSITIVE_INFINITY) {
      // So far out the logarithm is homogeneous of degree one.
      return 2 * SaddlePoint.logBinomial(below / 2, r / 2, q, p, p * excess / 2);
    }
    return Logarithms.logRatio(r, r + below) + SaddlePoint.logBinomial(below, r, q, p, p * excess);
  }

  @Override
  double ratioAt(double below, double above) {
    return (below + r) * q / (below + 1);
  }

  @Override
  public double logUpperTail(double k) {
    // A sum would step past the largest double here, where the tail is geometric.
    return k > 1e306 ? logMass(k) + Logarithms.logRatio(q, p) : super.logUpperTail(k);
  }

  @Override
  public long turningPoint() {
    return r <= 1 ? 0 : floorOfMeanPlus(-q / p);
  }
}
