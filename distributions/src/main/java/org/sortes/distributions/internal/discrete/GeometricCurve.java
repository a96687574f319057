package org.sortes.distributions.internal.discrete;

import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;
import org.sortes.kernels.Elementary;

/** The geometric masses on 1, 2, 3, ... */
public final class GeometricCurve extends MassCurve {
  private final double p;
  private final double q;
  private final double logP;
  private final double logQ;

  /** For p in (0, 1]. */
  public GeometricCurve(double p) {
    super(1, p == 1, DD.of(1 / p));
    this.p = p;
    q = 1 - p;
    logP = Elementary.log(p);
    logQ = Elementary.log1p(-p);
  }

  @Override
  double logMassAt(double below, double above, double excess) {
    return logP + below * logQ;
  }

  @Override
  double ratioAt(double below, double above) {
    return q;
  }

  @Override
  public long turningPoint() {
    return 1;
  }

  @Override
  public OptionalDouble constantHazard() {
    return OptionalDouble.of(p);
  }

  @Override
  public double logLowerTail(double k) {
    return Elementary.log(-Elementary.expm1(k * logQ));
  }

  @Override
  public double logUpperTail(double k) {
    return k * logQ;
  }
}
