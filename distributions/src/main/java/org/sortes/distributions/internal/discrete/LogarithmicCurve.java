package org.sortes.distributions.internal.discrete;

import org.apache.commons.numbers.core.DD;
import org.sortes.kernels.Elementary;

/** The logarithmic masses, proportional to p<sup>k</sup>/k on 1, 2, 3, ... */
public final class LogarithmicCurve extends MassCurve {
  private final double p;
  private final double logP;
  private final double logFirst;

  /** For p in (0, 1). */
  public LogarithmicCurve(double p) {
    super(1, false, DD.of(p / -Elementary.log1p(-p) / (1 - p)));
    this.p = p;
    logP = Elementary.log(p);
    logFirst = Elementary.log(p / -Elementary.log1p(-p));
  }

  @Override
  double logMassAt(double below, double above, double excess) {
    return logFirst + below * logP - Elementary.log(below + 1);
  }

  @Override
  double ratioAt(double below, double above) {
    return p * (below + 1) / (below + 2);
  }

  @Override
  public long turningPoint() {
    return 1;
  }
}
