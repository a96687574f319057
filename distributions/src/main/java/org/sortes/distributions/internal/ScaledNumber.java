package org.sortes.distributions.internal;

import java.util.function.DoubleSupplier;

/**
 * The non-negative number value &middot; exp(logScale). The scale is zero while a double can hold
 * the number, so ordinary probabilities keep every bit and only those that would underflow pay the
 * rounding of a logarithm.
 */
public record ScaledNumber(double value, double logScale) {
  public static final ScaledNumber ZERO = new ScaledNumber(0, 0);

  /** Far enough above underflow that a difference or a product of 2^-53 keeps its bits. */
  public static final double TINY = 1e-290;

  /** A number from its plain form or, if that is too small to trust, from its logarithm. */
  public static ScaledNumber of(double plain, DoubleSupplier log) {
    return plain >= TINY ? new ScaledNumber(plain, 0) : ofLog(log.getAsDouble());
  }

  public static ScaledNumber of(double plain) {
    return of(plain, () -> StrictMath.log(plain));
  }

  public static ScaledNumber ofLog(double log) {
    return log == Double.NEGATIVE_INFINITY ? ZERO : new ScaledNumber(1, log);
  }

  public boolean isZero() {
    return value == 0;
  }

  public double log() {
    return StrictMath.log(value) + logScale;
  }

  public double plain() {
    return logScale == 0 ? value : StrictMath.exp(log());
  }

  public ScaledNumber plus(ScaledNumber other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (logScale == other.logScale) {
      return new ScaledNumber(value + other.value, logScale);
    }
    return logScale > other.logScale
        ? new ScaledNumber(
            value + other.value * StrictMath.exp(other.logScale - logScale), logScale)
        : other.plus(this);
  }

  /** The difference, or zero if rounding has made the other the larger. */
  public ScaledNumber minus(ScaledNumber other) {
    if (isZero() || other.isZero()) {
      return this;
    }
    if (logScale == other.logScale) {
      return value > other.value ? new ScaledNumber(value - other.value, logScale) : ZERO;
    }
    double gap = other.log() - log();
    return gap < 0 ? times(-StrictMath.expm1(gap)) : ZERO;
  }

  public ScaledNumber times(double factor) {
    return rescaled(value * factor, logScale, () -> log() + StrictMath.log(factor));
  }

  public ScaledNumber over(ScaledNumber other) {
    return rescaled(value / other.value, logScale - other.logScale, () -> log() - other.log());
  }

  private static ScaledNumber rescaled(double value, double logScale, DoubleSupplier log) {
    return value >= TINY && value <= Double.MAX_VALUE
        ? new ScaledNumber(value, logScale)
        : ofLog(log.getAsDouble());
  }
}
