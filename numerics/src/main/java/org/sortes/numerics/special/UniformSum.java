package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import java.util.Arrays;

/**
 * The density and cdf of the sum of n uniform variables, for x in [0, n/2].
 *
 * <p>The textbook's alternating sum loses a digit for every six terms. A few terms are handled
 * instead by the recurrence of B-splines, which only adds, and many by inverting the Laplace
 * transform along a line through its saddle point, at a cost that does not grow with n.
 */
public final class UniformSum {
  /** Beyond this, the side lobes of the transform are below 1e-26. */
  private static final int FEW = 40;

  private static final int MAX_POINTS = 500;

  private UniformSum() {}

  /** The density. */
  public static double density(int n, double x) {
    return n <= FEW ? recurrence(n, x, false) : exp(logDensity(n, x));
  }

  /** The cdf. */
  public static double cdf(int n, double x) {
    if (x == 0.5 * n) {
      return 0.5;
    }
    return n <= FEW ? recurrence(n, x, true) : exp(logCdf(n, x));
  }

  /** The logarithm of the density. */
  public static double logDensity(int n, double x) {
    return logarithm(n, x, false);
  }

  /** The logarithm of the cdf. */
  public static double logCdf(int n, double x) {
    return logarithm(n, x, true);
  }

  private static double logarithm(int n, double x, boolean cumulative) {
    if (x <= 1) {
      double degree = cumulative ? n : n - 1;
      return Logarithms.timesLog(degree, x) - Stirling.logGamma(degree + 1);
    }
    return n <= FEW ? log(recurrence(n, x, cumulative)) : logInversion(n, x, cumulative);
  }

  /** g(k, y) = (y g(k - 1, y) + (k - y) g(k - 1, y - 1)) / degree, kept at y = x, x - 1, .... */
  private static double recurrence(int n, double x, boolean cumulative) {
    int last = (int) x;
    double[] values = new double[last + 2];
    if (cumulative) {
      Arrays.fill(values, 0, last, 1);
    }
    values[last] = cumulative ? x - last : 1;
    for (int k = 2; k <= n; k++) {
      double degree = cumulative ? k : k - 1;
      // Points at k or above keep their 0 or 1, and those past n - k are never read again.
      for (int j = Math.max(0, last - k + 1); j <= Math.min(last, n - k); j++) {
        double y = x - j;
        values[j] = (y * values[j] + (k - y) * values[j + 1]) / degree;
      }
    }
    return values[0];
  }

  /**
   * Bromwich's integral along s = c + it by the trapezoidal rule, whose error is aliasing alone.
   */
  private static double logInversion(int n, double x, boolean cumulative) {
    // Near the centre the line keeps two standard deviations from the cdf's pole at s = 0.
    double c = Math.max(2 * halfSaddle(1 - 2 * x / n), 2 / Math.sqrt(n / 12.0));
    double tiltedSd = 0.5 * Math.sqrt(n * langevinSlope(0.5 * c));
    double step = 2 * Math.PI / (40 / c + 12 * tiltedSd);
    double peak = exponent(n, x, c, 0).real();
    double sum = cumulative ? 0.5 / c : 0.5;
    for (int i = 1; i < MAX_POINTS; i++) {
      double t = i * step;
      Complex exponent = exponent(n, x, c, t);
      double size = exp(exponent.real() - peak);
      double cosine = StrictMath.cos(exponent.imaginary());
      sum +=
          size
              * (cumulative
                  ? (c * cosine + t * StrictMath.sin(exponent.imaginary())) / (c * c + t * t)
                  : cosine);
      if (size < 1e-18) {
        break;
      }
    }
    return peak + log(sum * step / Math.PI);
  }

  /**
   * The w at which Langevin's function is {@code y}: Cohen's approximation, then Newton's steps.
   */
  private static double halfSaddle(double y) {
    double w = y * (3 - y * y) / ((1 - y) * (1 + y));
    for (int i = 0; i < 3; i++) {
      w -= (Hyperbolic.langevin(w) - y) / langevinSlope(w);
    }
    return w;
  }

  private static double langevinSlope(double w) {
    double sinh = StrictMath.sinh(w);
    return w < 1e-3 ? 1.0 / 3 : 1 / (w * w) - 1 / (sinh * sinh);
  }

  /** sx + n ln((1 - exp(-s)) / s) at s = c + it, up to a multiple of 2 pi i. */
  private static Complex exponent(int n, double x, double c, double t) {
    if (c >= 2) {
      double decay = exp(-c);
      Complex top =
          new Complex(-decay * StrictMath.cos(t), decay * StrictMath.sin(t)).logOfOnePlus();
      return new Complex(
          c * x + n * (top.real() - 0.5 * log(c * c + t * t)),
          t * x + n * (top.imaginary() - StrictMath.atan2(t, c)));
    }
    // The same about the mean, s(x - n/2) + n ln(sinh(w) / w) for w = s/2, by Taylor's series.
    double squareReal = 0.25 * (c - t) * (c + t);
    double squareImaginary = 0.5 * c * t;
    double real = 0;
    double imaginary = 0;
    for (int k = 32; k >= 2; k -= 2) {
      double factor = 1.0 / (k * (k + 1));
      double next = ((1 + real) * squareReal - imaginary * squareImaginary) * factor;
      imaginary = ((1 + real) * squareImaginary + imaginary * squareReal) * factor;
      real = next;
    }
    Complex logarithm = new Complex(real, imaginary).logOfOnePlus();
    double offset = x - 0.5 * n;
    return new Complex(c * offset + n * logarithm.real(), t * offset + n * logarithm.imaginary());
  }

  private record Complex(double real, double imaginary) {
    Complex logOfOnePlus() {
      return new Complex(
          0.5 * log1p(real * (2 + real) + imaginary * imaginary),
          StrictMath.atan2(imaginary, 1 + real));
    }
  }
}
