package org.sortes.distributions;

/** The Gauss-Legendre rule of eight points, which is exact for polynomials of degree 15. */
final class GaussLegendre {
  static final int POINTS = 8;

  private static final double[] NODES = new double[POINTS];
  private static final double[] SHARES = new double[POINTS];

  static {
    // Newton's method on Legendre's polynomial, from Tricomi's approximation to its roots.
    for (int i = 0; i < POINTS; i++) {
      double x = -StrictMath.cos(Math.PI * (i + 0.75) / (POINTS + 0.5));
      double slope = 0;
      for (int step = 0; step < 6; step++) {
        double previous = 1;
        double value = x;
        for (int k = 2; k <= POINTS; k++) {
          double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
          previous = value;
          value = next;
        }
        slope = POINTS * (previous - x * value) / (1 - x * x);
        x -= value / slope;
      }
      NODES[i] = (1 + x) / 2;
      SHARES[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  private GaussLegendre() {}

  /** The i-th node in [a, b]. */
  static double node(int i, double a, double b) {
    return a + (b - a) * NODES[i];
  }

  /** The i-th weight; they sum to 1. */
  static double share(int i) {
    return SHARES[i];
  }
}
