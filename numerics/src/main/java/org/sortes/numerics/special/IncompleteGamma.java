package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.jspecify.annotations.Nullable;
import org.sortes.numerics.QuantileSolver;

/**
 * The gamma distribution of one shape a and unit scale: the regularized incomplete gamma functions
 * P and Q, their logarithms and their inverses. It is immutable.
 *
 * <p>Commons Numbers has P and Q, but no logarithms, and it cannot keep the work that depends on
 * the shape alone. Here every loop ends within about a hundred steps for any shape.
 */
public final class IncompleteGamma {
  /** Below this shape Q can be tiny where the series gives P, so it has a series of its own. */
  private static final double SMALL = 0.5;

  /** From this shape on, Temme's expansion covers the body. */
  private static final double LARGE = 20;

  /** Below exp(-40), P(x) is a power of x to the last digit. */
  static final double LOG_NEAR_ZERO = -40;

  private static final double EPSILON = 0x1p-54;
  private static final int MAX_STEPS = 200;

  private final double a;
  private final double logShape;

  /** ln Gamma(a + 1). */
  private final double logFactorial;

  /** ln(a^a exp(-a) / Gamma(a + 1)). */
  private final double logPeak;

  /** Where the series gives way to the fraction. For a &ge; 1/2, Q is above 0.01 there. */
  private final double seriesEnd;

  private final @Nullable TemmeExpansion expansion;

  /** Prepares for a shape in (0, 1e300]. */
  public IncompleteGamma(double shape) {
    a = shape;
    logShape = log(a);
    if (a < SMALL) {
      logFactorial = Stirling.logGammaRatio(1, a);
      logPeak = a * logShape - a - logFactorial;
    } else {
      logPeak = -0.5 * logShape - LOG_SQRT_2PI - Stirling.error(a);
      logFactorial = a == 1 ? 0 : a * logShape - a - logPeak;
    }
    seriesEnd = a < LARGE ? a + 1.5 * Math.sqrt(a) + 1.5 : a;
    expansion = a < LARGE ? null : TemmeExpansion.ofGamma(a);
  }

  /** The log density at a finite x &gt; 0. */
  public double logDensity(double x) {
    return a < LARGE ? (a - 1) * log(x) - x + (logShape - logFactorial) : logKernel(x) - log(x);
  }

  /** The log of x times the density, at a finite x &gt; 0. */
  public double logKernel(double x) {
    return logTerm(x) + logShape;
  }

  /** ln(x^a exp(-x) / Gamma(a + 1)). */
  private double logTerm(double x) {
    if (a >= LARGE) {
      return logPeak - Stirling.deviance(a, x);
    }
    if (a < 4 || x < 1) {
      return a * log(x) - x - logFactorial;
    }
    return a * log(x / a) + (a - x) + logPeak;
  }

  /** Q(a, x) if {@code upper}, else P(a, x), for x &ge; 0. */
  public double tail(double x, boolean upper) {
    if (x == 0 || x == Double.POSITIVE_INFINITY) {
      return (x == 0) == upper ? 1 : 0;
    }
    double logTerm;
    if (expansion == null) {
      if (upper && a < SMALL && x < seriesEnd) {
        return smallShapeUpper(x);
      }
      logTerm = logTerm(x);
    } else {
      double deviance = Stirling.deviance(a, x);
      if (deviance <= 0.5 * a) {
        double beyond = exp(-deviance) * expansion.scaledTail(deviance, x >= a);
        return (x >= a) == upper ? beyond : 1 - beyond;
      }
      logTerm = logPeak - deviance;
    }
    boolean above = x >= seriesEnd;
    double beyond = exp(logTerm) * (above ? a * fraction(x) : series(x));
    return above == upper ? beyond : 1 - beyond;
  }

  /** The logarithm of {@link #tail}, finite where that underflows. */
  public double logTail(double x, boolean upper) {
    double p = tail(x, upper);
    if (p > 0.9) {
      return log1p(-tail(x, !upper));
    }
    if (p > 1e-290 || x == 0 || x == Double.POSITIVE_INFINITY || (upper && a < SMALL && x < 1.5)) {
      return log(p);
    }
    if (expansion != null) {
      double deviance = Stirling.deviance(a, x);
      if (deviance <= 0.5 * a) {
        return log(expansion.scaledTail(deviance, upper)) - deviance;
      }
    }
    return upper ? logKernel(x) + log(fraction(x)) : logTerm(x) + log(series(x));
  }

  /** ln P(a, x) from ln x, for x below 1e-17. */
  public double logLowerNearZero(double logX) {
    return a * logX - logFactorial;
  }

  /** The sum of x^n / ((a + 1) ... (a + n)) from n = 0, two terms to a division. */
  private double series(double x) {
    if (a > 1e150) {
      // The divisor below would overflow, and the series is geometric.
      return a / (a - x);
    }
    double sum = 1;
    double term = 1;
    double next = a + 2;
    for (int i = 0; i < MAX_STEPS && term > EPSILON * sum; i++) {
      double ratio = x / (next * (next - 1));
      sum += term * (ratio * (next + x));
      term *= ratio * x;
      next += 2;
    }
    return sum;
  }

  /**
   * Legendre's fraction 1 / (x + 1 - a + 1(a - 1) / (x + 3 - a + 2(a - 2) / ...)), summed as the
   * differences of its convergents (Steed's method).
   */
  private double fraction(double x) {
    double denominator = x - a + 1;
    double ratio = 1 / denominator;
    double difference = ratio;
    double sum = ratio;
    for (int n = 1; n < MAX_STEPS && Math.abs(difference) > EPSILON * sum; n++) {
      denominator += 2;
      double carried = n * ((a - n) * ratio);
      ratio = 1 / (denominator + carried);
      difference *= -carried * ratio;
      sum += difference;
    }
    return sum;
  }

  private double smallShapeUpper(double x) {
    if (x >= 1.5) {
      return exp(logTerm(x)) * a * fraction(x);
    }
    // P = x^a / Gamma(a + 1) (1 + a sum of (-x)^n / (n! (a + n))), and each factor is near 1.
    double sum = 0;
    double term = 1;
    for (int n = 1; n < MAX_STEPS && Math.abs(term) > EPSILON; n++) {
      term *= -x / n;
      sum += term / (a + n);
    }
    return -expm1(logLowerNearZero(log(x)) + log1p(a * sum));
  }

  /** The x at which {@link #tail} is p, for p in (0, 1). It is zero if it underflows. */
  public double inverse(double p, boolean upper) {
    if (p > 0.5) {
      return inverse(1 - p, !upper);
    }
    double logNearZero = logInverseNearZero(p, upper);
    if (logNearZero < LOG_NEAR_ZERO) {
      return exp(logNearZero);
    }
    return QuantileSolver.solve(
        x -> logTail(x, upper),
        this::logDensity,
        p,
        upper,
        0,
        Double.POSITIVE_INFINITY,
        guess(p, upper, exp(logNearZero)));
  }

  /** The logarithm of {@link #inverse} where that is below 1e-17, and elsewhere a lower bound. */
  public double logInverseNearZero(double p, boolean upper) {
    return ((upper ? log1p(-p) : log(p)) + logFactorial) / a;
  }

  private double guess(double p, boolean upper, double nearZero) {
    if (a < 1) {
      // Far out, Q is near a exp(-x) / x.
      double far = upper ? logRatio(a, p) : 0;
      return far > 2 ? far + (a - 1) * log(far) : nearZero;
    }
    // Wilson and Hilferty: the cube root is nearly normal.
    double z = upper ? -StandardNormal.quantile(p) : StandardNormal.quantile(p);
    double root = 1 - 1 / (9 * a) + z / (3 * Math.sqrt(a));
    return Math.max(nearZero, a * root * root * root);
  }
}
