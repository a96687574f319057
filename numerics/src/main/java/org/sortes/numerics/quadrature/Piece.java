package org.sortes.numerics.quadrature;

/** A model of an integrand on one interval. */
public sealed interface Piece permits Panel, Cap {
  /** Whether the model is a polynomial, and not the power law next to a pole or an end. */
  default boolean isPolynomial() {
    return this instanceof Panel;
  }

  /** The left end. */
  double lower();

  /** The right end. */
  double upper();

  /** The integral over the interval. */
  double mass();

  /** An estimate of the absolute error of the integral over any part of the interval. */
  double error();

  /** The integral from the left end to {@code x}, for an integrand that is not negative. */
  double below(double x);

  /** The integral from {@code x} to the right end, for an integrand that is not negative. */
  double above(double x);
}
