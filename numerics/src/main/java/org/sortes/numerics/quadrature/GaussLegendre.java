package org.sortes.numerics.quadrature;

import java.util.function.DoubleUnaryOperator;

/** The Gauss-Legendre rule on [0, 1]. With n points it is exact up to degree 2n &minus; 1. */
public final class GaussLegendre {
  private final double[] nodes;
  private final double[] weights;

  private GaussLegendre(int points) {
    nodes = new double[points];
    weights = new double[points];
    // Newton's method on Legendre's polynomial, from Tricomi's approximation to its roots.
    for (int i = 0; i < points; i++) {
      double x = StrictMath.cos(Math.PI * (i + 0.75) / (points + 0.5));
      double slope = 0;
      for (int step = 0; step < 6; step++) {
        double previous = 1;
        double value = x;
        for (int n = 2; n <= points; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
          previous = value;
          value = next;
        }
        slope = points * (previous - x * value) / oneLessSquare(x, points);
        x -= value / slope;
      }
      nodes[i] = (1 - x) / 2;
      weights[i] = 1 / (oneLessSquare(x, points) * slope * slope);
    }
  }

  /**
   * The factored form keeps its digits where the roots of a long rule crowd towards 1. A short rule
   * must keep the plain one, since sampled values depend on the last bits of its weights.
   */
  private static double oneLessSquare(double x, int points) {
    return points <= 8 ? 1 - x * x : (1 - x) * (1 + x);
  }

  /** Computes a rule, which is worth keeping in a constant. */
  public static GaussLegendre of(int points) {
    return new GaussLegendre(points);
  }

  /** The rule's estimate of the integral from a to b. */
  public double integrate(DoubleUnaryOperator f, double a, double b) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += weights[i] * f.applyAsDouble(a + (b - a) * nodes[i]);
    }
    return (b - a) * sum;
  }

  /** The number of points. */
  public int size() {
    return nodes.length;
  }

  /** The i-th node, from the left. */
  public double node(int i) {
    return nodes[i];
  }

  /** The i-th weight. They sum to 1. */
  public double weight(int i) {
    return weights[i];
  }
}
