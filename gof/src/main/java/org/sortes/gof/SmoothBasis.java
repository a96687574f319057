package org.sortes.gof;

import org.sortes.gof.provider.Basis;

/** The functions h<sub>j</sub> that a smooth test applies to y = F(x). */
public enum SmoothBasis {
  /** Legendre's polynomials. The first four respond to location, spread, skewness and tails. */
  LEGENDRE,
  /** &radic;2 cos(&pi;jy). */
  COSPI,
  /** &radic;2 cos(2&pi;jy). These are symmetric about &frac12;, so they cannot see a tilt. */
  COS2PI;

  Basis basis() {
    return Basis.valueOf(name());
  }
}
