package org.sortes.numerics.optimize;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

/** Stretches the range of a parameter over the whole line: by a log, a logit, or not at all. */
public record Axis(double lower, double upper) {
  /** Tells whether the range is the whole line already. */
  public boolean isLinear() {
    return Double.isInfinite(lower) && Double.isInfinite(upper);
  }

  /** The parameter at a coordinate. */
  public double value(double t) {
    if (Double.isInfinite(upper)) {
      return isLinear() ? t : lower + exp(t);
    }
    return Double.isInfinite(lower) ? upper - exp(t) : lower + (upper - lower) / (1 + exp(-t));
  }

  /** The inverse of {@link #value}; not finite outside the range. */
  public double coordinate(double value) {
    if (Double.isInfinite(upper)) {
      return isLinear() ? value : log(value - lower);
    }
    return Double.isInfinite(lower) ? log(upper - value) : log((value - lower) / (upper - value));
  }

  /** The size of the derivative of {@link #value}. */
  public double slope(double t) {
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      return isLinear() ? 1 : exp(t);
    }
    return (upper - lower) / ((1 + exp(t)) * (1 + exp(-t)));
  }
}
