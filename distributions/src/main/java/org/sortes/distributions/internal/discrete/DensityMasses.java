package org.sortes.distributions.internal.discrete;

import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.distributions.family.Masses;

/** The masses of an integer distribution, read from its {@link Distribution#logDensity}. */
public record DensityMasses(Distribution distribution, long first, long last, long turningPoint)
    implements Masses {
  /** Within this distance of zero, no difference of two values overflows a long. */
  private static final double RANGE = 0x1p61;

  /** Less probability than e^-48, or 2^-69, is less than one word in 2^64 can show. */
  private static final double LOG_UNREACHABLE = -48;

  /** The masses of a distribution that turns at most once, unless it reaches out of range. */
  public static Optional<Masses> of(Distribution d, double turn) {
    double first = FallingSeries.reach(d::logDensity, turn, d.lowerBound(), LOG_UNREACHABLE);
    double last = FallingSeries.reach(d::logDensity, turn, d.upperBound(), LOG_UNREACHABLE);
    return first >= -RANGE && last <= RANGE
        ? Optional.of(new DensityMasses(d, (long) first, (long) last, (long) turn))
        : Optional.empty();
  }

  @Override
  public double logMass(long k) {
    return distribution.logDensity((double) k);
  }
}
