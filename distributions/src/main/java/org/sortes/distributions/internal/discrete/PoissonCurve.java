package org.sortes.distributions.internal.discrete;

import org.apache.commons.numbers.core.DD;

/** The Poisson masses. */
public final class PoissonCurve extends MassCurve {
  private final double mean;

  /** For a finite mean that is not negative. */
  public PoissonCurve(double mean) {
    super(0, mean == 0, DD.of(mean));
    this.mean = mean;
  }

  /** ln P(X = k), given also k minus the mean; it serves a sampler that keeps no curve. */
  public static double logMass(double k, double mean, double excess) {
    return -SaddlePoint.deviance(k, mean, excess) - SaddlePoint.factorialRest(k);
  }

  @Override
  double logMassAt(double below, double above, double excess) {
    return logMass(below, mean, excess);
  }

  @Override
  double ratioAt(double below, double above) {
    return mean / (below + 1);
  }

  @Override
  public long turningPoint() {
    return (long) mean;
  }
}
