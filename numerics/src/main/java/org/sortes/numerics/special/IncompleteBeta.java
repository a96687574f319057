package org.sortes.numerics.special;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.IncompleteGamma.LOG_NEAR_ZERO;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.log1mExp;
import static org.sortes.numerics.special.Logarithms.logRatio;

import org.jspecify.annotations.Nullable;
import org.sortes.numerics.QuantileSolver;
import org.sortes.numerics.RoundingError;

/**
 * The beta distribution of shapes a and b: the regularized incomplete beta function, its
 * complement, their logarithms and their inverses. It is thread-safe.
 *
 * <p>A point is given as both x and y = 1 &minus; x, and the smaller is the one believed, so that
 * either end can be approached without loss. The version in Commons Numbers takes x alone, has no
 * logarithms, and slows as the shapes grow; here a few hundred steps suffice for any shapes.
 */
public final class IncompleteBeta {
  /** Below this shape, the end that it governs can hold nearly all the probability. */
  private static final double SMALL = 0.5;

  /** Up to this a + b, the plain formula for the density loses less than two digits. */
  private static final double MODERATE = 30;

  /** From this ab/(a + b) on, Temme's expansion covers the body. */
  private static final double LARGE = 100;

  private static final double EPSILON = 0x1p-54;
  private static final int MAX_STEPS = 1000;

  private final double a;
  private final double b;

  /** ab/(a + b). */
  private final double weight;

  private final double logBeta;

  /** {@link #logKernel} at the mean, if the shapes are more than moderate. */
  private final double logPeak;

  /** ln(a B(a, b)), with an error that shrinks with a. */
  private final double logLowerNorm;

  /** ln(b B(a, b)), likewise. */
  private final double logUpperNorm;

  /** Made on first use. It is immutable, so a race is harmless. */
  private @Nullable TemmeExpansion expansion;

  /** Prepares for shapes in (0, 1e300]. */
  public IncompleteBeta(double a, double b) {
    this.a = a;
    this.b = b;
    weight = Math.min(a, b) * (Math.max(a, b) / (a + b));
    logBeta = Stirling.logBeta(a, b);
    logPeak =
        a + b <= MODERATE
            ? Double.NaN
            : 0.5 * log(weight)
                - LOG_SQRT_2PI
                + (Stirling.error(a + b) - Stirling.error(a) - Stirling.error(b));
    logLowerNorm = logNorm(a, b, logBeta);
    logUpperNorm = logNorm(b, a, logBeta);
  }

  private static double logNorm(double own, double other, double logBeta) {
    return own < SMALL
        ? Stirling.logGammaRatio(1, own) - Stirling.logGammaRatio(other, own)
        : log(own) + logBeta;
  }

  /** The log density, for x in [0, 1]. */
  public double logDensity(double x, double y) {
    if (a + b > MODERATE && Math.min(x, y) >= Double.MIN_NORMAL) {
      return logKernel(x, y) - log(x * y);
    }
    return (a == 1 ? 0 : (a - 1) * logOf(x, y)) + (b == 1 ? 0 : (b - 1) * logOf(y, x)) - logBeta;
  }

  /** ln(x<sup>a</sup> y<sup>b</sup> / B(a, b)), for x in (0, 1). */
  public double logKernel(double x, double y) {
    if (a + b > MODERATE && Math.min(x, y) >= Double.MIN_NORMAL) {
      return logPeak - deviance(x, y, excess(x, y));
    }
    return a * logOf(x, y) + b * logOf(y, x) - logBeta;
  }

  private static double logOf(double x, double complement) {
    return x <= 0.5 ? log(x) : log1p(-complement);
  }

  private double deviance(double x, double y, double excess) {
    return Stirling.deviance(a, (a + b) * x, excess) + Stirling.deviance(b, (a + b) * y, -excess);
  }

  /** (a + b)x - a, which cancels near the mean. */
  private double excess(double x, double y) {
    if (weight < LARGE) {
      return b * x - a * y;
    }
    return x <= y ? exactExcess(a, b, x) : -exactExcess(b, a, y);
  }

  private static double exactExcess(double a, double b, double x) {
    return ((a + b) * x - a) + (RoundingError.ofProduct(a + b, x) + RoundingError.ofSum(a, b) * x);
  }

  /** 1 &minus; I<sub>x</sub>(a, b) if {@code upper}, else I<sub>x</sub>(a, b), for x in [0, 1]. */
  public double tail(double x, double y, boolean upper) {
    return evaluate(x, y, upper, false);
  }

  /** The logarithm of {@link #tail}, finite where that underflows. */
  public double logTail(double x, double y, boolean upper) {
    return evaluate(x, y, upper, true);
  }

  private double evaluate(double x, double y, boolean upper, boolean logarithm) {
    if (x == 0 || y == 0) {
      return fromLog(Double.NEGATIVE_INFINITY, (y == 0) == upper, logarithm);
    }
    double excess = excess(x, y);
    // The fraction converges fast on each side of x = (a + 1) / (a + b + 2).
    boolean above = excess > y - x;
    if ((above ? b : a) < SMALL) {
      double logBeyond =
          above ? logSeries(b, a, y, x) - logUpperNorm : logSeries(a, b, x, y) - logLowerNorm;
      return fromLog(Math.min(logBeyond, 0), above == upper, logarithm);
    }
    if (weight >= LARGE) {
      double deviance = deviance(x, y, excess);
      if (deviance <= 0.5 * weight) {
        double scaled = expansion().scaledTail(deviance, excess > 0);
        return fromLog(log(scaled) - deviance, (excess > 0) == upper, logarithm);
      }
    }
    double fraction = above ? fraction(b, a, y, x, excess) : fraction(a, b, x, y, -excess);
    return fromLog(logKernel(x, y) - log(fraction), above == upper, logarithm);
  }

  /** A probability or its complement, or the logarithm of either. */
  private static double fromLog(double logP, boolean same, boolean logarithm) {
    if (logarithm) {
      return same ? logP : log1mExp(logP);
    }
    return same ? exp(logP) : 0 - expm1(logP);
  }

  private TemmeExpansion expansion() {
    TemmeExpansion known = expansion;
    if (known == null) {
      known = TemmeExpansion.ofBeta(a, b);
      expansion = known;
    }
    return known;
  }

  /** ln(a B(a, b) I), from the binomial series of (1 - t)^(b - 1) integrated term by term. */
  private static double logSeries(double a, double b, double x, double y) {
    double sum = 0;
    double term = 1;
    for (int n = 1; n < MAX_STEPS && Math.abs(term) > EPSILON; n++) {
      term *= (n - b) * x / n;
      sum += term / (a + n);
    }
    return a * logOf(x, y) + log1p(a * sum);
  }

  /**
   * The kernel over I, by the continued fraction of DiDonato and Morris (1992) and Lentz's method.
   * Written in {@code deficit} = a - (a + b)x, it does not cancel when one shape is huge.
   */
  private static double fraction(double a, double b, double x, double y, double deficit) {
    double value = a / (a + 1) * (deficit + 1);
    double forward = value;
    double backward = 0;
    for (int m = 1; m < MAX_STEPS; m++) {
      double inverse = 1 / (a + (2 * m - 1));
      // The partial numerator is left * right, a product that could overflow.
      double left = (a + (m - 1)) * inverse * ((a + b + (m - 1)) * x * inverse);
      double right = m * ((b - m) * x);
      double denominator =
          m + right * inverse + (a + m) / (a + (2 * m + 1)) * (deficit + 1 + m * (1 + y));
      backward = 1 / (denominator + left * (right * backward));
      forward = denominator + left * (right / forward);
      double change = forward * backward;
      value *= change;
      if (Math.abs(change - 1) <= 4 * EPSILON) {
        break;
      }
    }
    return value;
  }

  /**
   * {@link #tail} or its logarithm at a point whose odds x/y are beyond the normal doubles.
   *
   * @param logOdds ln(x/y)
   */
  public double tailNearEnd(double logOdds, boolean upper, boolean logarithm) {
    double logBeyond = logOdds < 0 ? a * logOdds - logLowerNorm : -b * logOdds - logUpperNorm;
    return fromLog(Math.min(logBeyond, 0), (logOdds > 0) == upper, logarithm);
  }

  /** ln B(a, b). */
  public double logBeta() {
    return logBeta;
  }

  /**
   * The odds x/y at which {@link #tail} is p, for p in (0, 1). They give both x and y to full
   * accuracy. They may underflow or overflow; see {@link #logOddsNearEnd}.
   */
  public double inverseOdds(double p, boolean upper) {
    if (p > 0.5) {
      return inverseOdds(1 - p, !upper);
    }
    if (p == 0.5 && a == b) {
      return 1;
    }
    double least = logOddsNearEnd(p, upper, false);
    if (least + log1p(a + b) < LOG_NEAR_ZERO) {
      return exp(least);
    }
    double most = logOddsNearEnd(p, upper, true);
    if (log1p(a + b) - most < LOG_NEAR_ZERO) {
      return exp(most);
    }
    // The log odds are roughly normal, and the power laws of the ends bound them.
    double z = upper ? -StandardNormal.quantile(p) : StandardNormal.quantile(p);
    double guess = Math.max(least, Math.min(most, logRatio(a, b) + z / Math.sqrt(weight)));
    return QuantileSolver.solve(
        odds -> logTail(odds / (1 + odds), 1 / (1 + odds), upper),
        odds -> logKernel(odds / (1 + odds), 1 / (1 + odds)) - log(odds),
        p,
        upper,
        0,
        Double.POSITIVE_INFINITY,
        exp(guess));
  }

  /**
   * The logarithm of {@link #inverseOdds} where those are tiny or huge, and elsewhere a bound.
   *
   * @param huge which of the two
   */
  public double logOddsNearEnd(double p, boolean upper, boolean huge) {
    double logBeyond = upper == huge ? log(p) : log1p(-p);
    return huge ? -(logBeyond + logUpperNorm) / b : (logBeyond + logLowerNorm) / a;
  }
}
