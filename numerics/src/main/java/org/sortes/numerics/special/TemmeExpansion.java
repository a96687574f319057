package org.sortes.numerics.special;

/**
 * Temme's uniform expansion of the incomplete beta and gamma functions for large shapes, where
 * series and continued fractions need about &radic;shape terms.
 *
 * <p>For a beta distribution let p = a/(a + b), q = 1 - p and w = ab/(a + b). Put x = p + pqu, and
 * define t, with the sign of u, by wt<sup>2</sup>/2 = the deviance of x. The density of t is then
 * proportional to exp(-wt<sup>2</sup>/2) f(t), with f = t/u and uu' = t(1 + qu)(1 - pu).
 * Integration by parts turns Taylor's series of f into a normal tail plus a polynomial. A gamma
 * distribution is the limit p = 0.
 */
final class TemmeExpansion {
  /** The series of f has a radius of 2 sqrt(pi) or more, so these serve for |t| up to 1. */
  private static final int TERMS = 30;

  private static final double[] GAMMA_SERIES = taylorSeries(0, 1);
  private static final double SQRT_2PI = Math.sqrt(2 * Math.PI);

  private final double[] polynomial = new double[TERMS + 2];
  private final double inverseRootWeight;
  private final double factor;

  private TemmeExpansion(double weight, double[] f) {
    double inverse = 1 / weight;
    for (int m = TERMS; m >= 1; m--) {
      polynomial[m - 1] = f[m] + (m + 1) * inverse * polynomial[m + 1];
    }
    inverseRootWeight = Math.sqrt(inverse);
    factor = inverseRootWeight / (1 + polynomial[1] * inverse);
  }

  /** For a shape of 20 or more. */
  static TemmeExpansion ofGamma(double shape) {
    return new TemmeExpansion(shape, GAMMA_SERIES);
  }

  /** For ab/(a + b) of 20 or more. */
  static TemmeExpansion ofBeta(double a, double b) {
    double q = b / (a + b);
    return new TemmeExpansion(a * q, taylorSeries(a / (a + b), q));
  }

  private static double[] taylorSeries(double p, double q) {
    // Match powers of t in (u^2)' / 2 = t (1 + (q - p) u - pq u^2).
    double[] u = new double[TERMS + 2];
    double[] square = new double[TERMS + 3];
    u[1] = 1;
    square[2] = 1;
    for (int n = 3; n <= TERMS + 2; n++) {
      square[n] = 2 * ((q - p) * u[n - 2] - p * q * square[n - 2]) / n;
      double inner = 0;
      for (int i = 2; i <= n - 2; i++) {
        inner += u[i] * u[n - i];
      }
      u[n - 1] = 0.5 * (square[n] - inner);
    }
    double[] f = new double[TERMS + 1];
    f[0] = 1;
    for (int n = 1; n <= TERMS; n++) {
      for (int i = 1; i <= n; i++) {
        f[n] -= u[i + 1] * f[n - i];
      }
    }
    return f;
  }

  /**
   * The tail beyond a point, divided by exp(-deviance), for a deviance of at most w/2.
   *
   * @param above whether the point lies above the mean, so that the tail is the upper one
   */
  double scaledTail(double deviance, boolean above) {
    double z = Math.sqrt(2 * deviance);
    double sign = above ? 1 : -1;
    double t = sign * z * inverseRootWeight;
    double square = t * t;
    double even = 0;
    double odd = 0;
    for (int m = TERMS - 2; m >= 0; m -= 2) {
      even = even * square + polynomial[m];
      odd = odd * square + polynomial[m + 1];
    }
    return (StandardNormal.millsRatio(z) + sign * factor * (even + odd * t)) / SQRT_2PI;
  }
}
