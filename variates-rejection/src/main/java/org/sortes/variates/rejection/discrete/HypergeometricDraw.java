package org.sortes.variates.rejection.discrete;

import org.sortes.api.UniformSource;
import org.sortes.distributions.Hypergeometric;
import org.sortes.distributions.internal.discrete.MassCurve;
import org.sortes.kernels.Elementary;

/**
 * A hypergeometric value by Stadlober's (1989) ratio of uniforms: floor(mean + 1/2 + width (V
 * &minus; 1/2)/U) is accepted if U<sup>2</sup> is at most its mass over that of the mode.
 */
final class HypergeometricDraw implements Draw {
  // His width is SLOPE sqrt(variance + 1/2) + INTERCEPT.
  private static final double SLOPE = 2 * Math.sqrt(2 / Math.E);
  private static final double INTERCEPT = 3 - 2 * Math.sqrt(3 / Math.E);

  /** This near the mode, a product of ratios is cheaper than two masses. */
  private static final int NEAR = 48;

  private final MassCurve curve;
  private final long mode;
  private final double centre;
  final double width;

  HypergeometricDraw(Hypergeometric law) {
    curve = (MassCurve) law.masses().orElseThrow();
    mode = curve.turningPoint();
    centre = 0.5 - curve.excess(mode);
    width = SLOPE * Math.sqrt(law.variance() + 0.5) + INTERCEPT;
  }

  @Override
  public long nextLong(UniformSource source) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double u = source.nextUniform();
      long offset = (long) Math.floor(centre + width * (source.nextUniform() - 0.5) / u);
      if (offset >= curve.first() - mode && offset <= curve.last() - mode && accepts(offset, u)) {
        return mode + offset;
      }
    }
    throw Draw.exhausted(MAX_TRIALS);
  }

  private boolean accepts(long offset, double u) {
    if (Math.abs(offset) > NEAR) {
      return 2 * Elementary.log(u) <= curve.logMass(mode + offset) - curve.logMass(mode);
    }
    double product = 1;
    for (long i = Math.min(0, offset); i < Math.max(0, offset); i++) {
      product *= curve.ratio(mode + i);
    }
    return offset >= 0 ? u * u <= product : u * u * product <= 1;
  }
}
