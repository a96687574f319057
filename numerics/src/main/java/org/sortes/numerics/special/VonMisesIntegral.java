package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.sinPi;

import org.sortes.numerics.quadrature.GaussLegendre;

/**
 * Integrals of exp(&kappa;(cos t &minus; 1)) over part of [0, &pi;]. Each is cut off where the
 * integrand has fallen by exp(&minus;40), so that one Gauss&ndash;Legendre rule serves every
 * &kappa; and every tail. The usual Fourier series has only absolute accuracy.
 */
public final class VonMisesIntegral {
  private static final double CUT = 40;
  private static final GaussLegendre RULE = GaussLegendre.of(32);

  private VonMisesIntegral() {}

  /** &kappa;(cos angle &minus; 1), for an angle in [0, &pi;]. */
  public static double logHeight(double kappa, double angle) {
    double sine = sin(0.5 * angle);
    return -2 * kappa * sine * sine;
  }

  /** The integral from {@code angle} to &pi;, divided by the integrand at {@code angle}. */
  public static double scaledTail(double kappa, double angle) {
    double length = reach(kappa, angle);
    double sum = 0;
    for (int i = 0; i < RULE.size(); i++) {
      // cos(a + 2h) - cos a = -2 sin(h) sin(a + h)
      double half = 0.5 * length * RULE.node(i);
      sum += RULE.weight(i) * exp(-2 * kappa * sin(half) * sin(angle + half));
    }
    return length * sum;
  }

  /** The mean of t<sup>2</sup>. */
  public static double variance(double kappa) {
    double length = reach(kappa, 0);
    double mass = 0;
    double moment = 0;
    for (int i = 0; i < RULE.size(); i++) {
      double weight = RULE.weight(i) * exp(logHeight(kappa, length * RULE.node(i)));
      mass += weight;
      moment += weight * RULE.node(i) * RULE.node(i);
    }
    return length * length * moment / mass;
  }

  /** How far beyond {@code angle} the cut lies. */
  private static double reach(double kappa, double angle) {
    // With half angles A at the cut and B at the start, sin^2 A - sin^2 B = sin(A - B) sin(A + B).
    double gain = 0.5 * CUT / Math.abs(kappa);
    double sine = sin(0.5 * angle);
    double cosine = sin(0.5 * (Math.PI - angle));
    if (cosine * cosine <= gain) {
      return Math.PI - angle;
    }
    double sineOfSum =
        Math.sqrt(sine * sine + gain) * cosine + Math.sqrt(cosine * cosine - gain) * sine;
    return 2 * StrictMath.asin(Math.min(1, gain / sineOfSum));
  }

  private static double sin(double angle) {
    return sinPi(Math.min(angle, Math.PI - angle) * (1 / Math.PI));
  }
}
