package org.sortes.distributions;

import java.util.function.DoubleSupplier;

/**
 * The non-negative number value &middot; exp(logScale). The scale is zero while a double can hold
 * the number, so ordinary probabilities keep every bit and only those that would underflow pay the
 * rounding of a logarithm.
 */
record Weight(double value, double logScale) {
  static final Weight ZERO = new Weight(0, 0);

  /** Far enough above underflow that a difference or a product of 2^-53 keeps its bits. */
  static final double TINY = 1e-290;

  /** A number from its plain form or, if that is too small to trust, from its logarithm. */
  static Weight of(double plain, DoubleSupplier log) {
    return plain >= TINY ? new Weight(plain, 0) : ofLog(log.getAsDouble());
  }

  static Weight of(double plain) {
    return of(plain, () -> StrictMath.log(plain));
  }

  static Weight ofLog(double log) {
    return log == Double.NEGATIVE_INFINITY ? ZERO : new Weight(1, log);
  }

  boolean isZero() {
    return value == 0;
  }

  double log() {
    return StrictMath.log(value) + logScale;
  }

  double plain() {
    return logScale == 0 ? value : StrictMath.exp(log());
  }

  Weight plus(Weight other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (logScale == other.logScale) {
      return new Weight(value + other.value, logScale);
    }
    return logScale > other.logScale
        ? new Weight(value + other.value * StrictMath.exp(other.logScale - logScale), logScale)
        : other.plus(this);
  }

  /** The difference, or zero if rounding has made the other the larger. */
  Weight minus(Weight other) {
    if (isZero() || other.isZero()) {
      return this;
    }
    if (logScale == other.logScale) {
      return value > other.value ? new Weight(value - other.value, logScale) : ZERO;
    }
    double gap = other.log() - log();
    return gap < 0 ? times(-StrictMath.expm1(gap)) : ZERO;
  }

  Weight times(double factor) {
    return rescaled(value * factor, logScale, () -> log() + StrictMath.log(factor));
  }

  Weight over(Weight other) {
    return rescaled(value / other.value, logScale - other.logScale, () -> log() - other.log());
  }

  private static Weight rescaled(double value, double logScale, DoubleSupplier log) {
    return value >= TINY && value <= Double.MAX_VALUE
        ? new Weight(value, logScale)
        : ofLog(log.getAsDouble());
  }
}
