package org.sortes.distributions.internal.continuous;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.kernels.Elementary.sinPi;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.log1mExp;
import static org.sortes.numerics.special.Logarithms.log1pExp;

import java.util.function.DoubleUnaryOperator;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.quadrature.LogIntegral;
import org.sortes.numerics.special.GammaMoments;
import org.sortes.numerics.special.Stirling;

/**
 * Zolotarev's integrals for the standard stable distribution in the form S1, as in theorem 1 of
 * Nolan (1997). For &alpha; other than 1 they hold for x &ge; 0, and for &alpha; = 1 they need
 * &beta; &gt; 0; the rest follows by reflection.
 *
 * <p>Each integrates a function of g(&theta;), which is monotone in the angle. An angle is held, in
 * half turns, as its distances u and w from the two ends of its range, and each sine is taken of
 * the angle or of its supplement, whichever is smaller, so that no digit is lost near either end.
 * The variable of integration is the logit of the position, in the direction in which g rises.
 */
public final class Zolotarev {
  /** What to integrate. */
  public enum Quantity {
    DENSITY,
    CDF,
    SURVIVAL
  }

  /** The logit stays within this, where u and w are normal doubles. */
  private static final double REACH = 600;

  /** Where a power tail is exact to a rounding: its next term is smaller by this logarithm. */
  private static final double LOG_POWER_TAIL = 46;

  /**
   * From this least g on, Laplace's approximation of a light tail has all the digits of its
   * logarithm.
   */
  private static final double DEEP = 1e7;

  /** From this slope of ln g on, exp(-g) is a step to twelve digits. */
  private static final double STEEP = 1e6;

  /** Closer to zero than this, the density is level for every allowed alpha. */
  private static final double NEAR_ZERO = 1e-200;

  private final double alpha;
  private final double beta;

  /** The length of the range, 1/2 + theta0 / pi, which is P(X &gt; 0) unless alpha is 1. */
  private final double length;

  /** 1 - length. */
  private final double rest;

  /** 1 - alpha length. */
  private final double alphaRest;

  /** ln cos(alpha theta0). */
  private final double logCos;

  /** Prepares for &alpha; in (0, 2] and &beta; in [&minus;1, 1]. */
  public Zolotarev(double alpha, double beta) {
    this.alpha = alpha;
    this.beta = beta;
    double half = alpha < 1 ? 0.5 * alpha : 1 - 0.5 * alpha;
    double t = alpha == 1 ? 0 : sinPi(half) / sinPi(0.5 * Math.abs(1 - alpha));
    double sum = StrictMath.atan2((1 + beta) * t, 1 - beta * t * t) / Math.PI;
    double supplement = StrictMath.atan2((1 + beta) * t, beta * t * t - 1) / Math.PI;
    logCos = -0.5 * log1p(beta * t * beta * t);
    if (alpha < 1) {
      length = sum / alpha;
      rest = StrictMath.atan2((1 - beta) * t, 1 + beta * t * t) / Math.PI / alpha;
      alphaRest = supplement;
    } else {
      length = supplement / alpha;
      rest = (alpha - 1 + sum) / alpha;
      alphaRest = sum;
    }
  }

  /** P(X &gt; 0), for &alpha; other than 1. */
  public double positiveProbability() {
    return length;
  }

  /**
   * The x at which the power law of the upper tail has the probability p; 0 if that tail is light.
   */
  public double powerQuantile(double p) {
    return exp((logTailConstant() - log(p)) / alpha);
  }

  private double logTailConstant() {
    return alpha == 1
        ? log((1 + beta) / Math.PI)
        : Stirling.logGamma(alpha) + log(sine(alpha * length, alphaRest) / Math.PI) - logCos;
  }

  private static double sine(double angle, double supplement) {
    return sinPi(Math.min(angle, supplement));
  }

  /**
   * The value that Chambers, Mallows and Stuck (1976) make of an angle and an exponential value e:
   * the x at which g is e. The angle is given by its distance from the upper end of the range.
   */
  public double solve(double w, double e) {
    double u = Math.max(length - w, Double.MIN_NORMAL);
    if (alpha == 1) {
      return (cotangentTerm(u, w) + beta * log(lastFactor(u, w) / e)) * (2 / Math.PI);
    }
    double cos = sine(w, rest + u);
    return sineOfAlpha(u, w)
        / cos
        * exp(((alpha - 1) * log(e * cos / lastFactor(u, w)) - logCos) / alpha);
  }

  private double sineOfAlpha(double u, double w) {
    return sine(alpha * u, alphaRest + alpha * w);
  }

  /** cos(alpha theta0 + (alpha - 1) theta); for alpha = 1, (1 + 2 beta theta / pi) / cos theta. */
  private double lastFactor(double u, double w) {
    if (alpha == 1) {
      return (1 - beta + 2 * beta * u) / sine(u, w);
    }
    return sine(alpha * u + w, alpha < 1 ? rest + (1 - alpha) * u : alphaRest + (alpha - 1) * w);
  }

  /** (pi/2 + beta theta) tan theta. */
  private double cotangentTerm(double u, double w) {
    return Math.PI / 2 * lastFactor(u, w) * sinPi(0.5 * (u - w));
  }

  private double logG(double x, double logX, double logit) {
    double rising = length * StandardLogistic.cdf(logit);
    double falling = length * StandardLogistic.cdf(-logit);
    double u = alpha > 1 ? falling : rising;
    double w = alpha > 1 ? rising : falling;
    if (alpha == 1) {
      return (cotangentTerm(u, w) - Math.PI / 2 * x) / beta + log(lastFactor(u, w));
    }
    double cos = sine(w, rest + u);
    return (logCos + alpha * (logX + log(cos / sineOfAlpha(u, w)))) / (alpha - 1)
        + log(lastFactor(u, w) / cos);
  }

  /** The logarithm of a quantity at x. */
  public double logValue(Quantity quantity, double x) {
    double logX = log(Math.abs(x));
    boolean light = alpha > 1 ? alphaRest == 0 : beta == 1;
    // The tail whose integrand is exp(-g).
    Quantity thin = alpha > 1 ? Quantity.SURVIVAL : Quantity.CDF;
    double logFactor =
        alpha == 1 ? log(Math.PI / 2 / beta) : log(alpha / Math.abs(alpha - 1)) - logX;
    double logLeast = light ? logG(x, logX, -REACH) : Double.NEGATIVE_INFINITY;
    double least = exp(logLeast);
    if (least > DEEP) {
      double logTail = -least - 0.5 * (logLeast + log(alpha)) - LOG_SQRT_2PI;
      return quantity == Quantity.DENSITY && Double.isFinite(least)
          ? logFactor + logLeast + logTail
          : quantity == thin || quantity == Quantity.DENSITY ? logTail : 0;
    }
    if (alpha * logX + logCos > LOG_POWER_TAIL) {
      return inPowerTail(quantity, x, logX);
    }
    if (alpha != 1 && x < NEAR_ZERO) {
      return atZero(quantity);
    }
    DoubleUnaryOperator logG = logit -> logG(x, logX, logit);
    // The mean of ln E is -EULER, so this is where a steep exp(-g) balances.
    double target = log(least + exp(-GammaMoments.EULER));
    double edge = OrderedDoubles.least(logit -> logG.applyAsDouble(logit) >= target, -REACH, REACH);
    double slope = slope(logG, edge);
    double logIntegral;
    if (slope > STEEP) {
      logIntegral =
          quantity == Quantity.DENSITY
              ? StandardLogistic.logDensity(edge) - log(slope)
              : -log1pExp(quantity == thin ? -edge : edge);
    } else {
      logIntegral =
          LogIntegral.of(
              logit ->
                  Math.abs(logit) > REACH
                      ? Double.NEGATIVE_INFINITY
                      : StandardLogistic.logDensity(logit)
                          + integrand(quantity, thin, logG.applyAsDouble(logit)),
              new LogIntegral.Feature(0, 1),
              new LogIntegral.Feature(edge, 1 / Math.max(1, slope)));
    }
    logIntegral += log(length);
    if (quantity == Quantity.DENSITY) {
      return logFactor + logIntegral;
    }
    return quantity == Quantity.CDF && rest > 0 ? log(rest + exp(logIntegral)) : logIntegral;
  }

  private static double integrand(Quantity quantity, Quantity thin, double logG) {
    double g = exp(logG);
    if (quantity == Quantity.DENSITY) {
      return Double.isFinite(g) ? logG - g : -g;
    }
    return quantity == thin ? -g : logG < -40 ? logG : log1mExp(-g);
  }

  /** The central difference of fourth order. */
  private static double slope(DoubleUnaryOperator f, double t) {
    double h = 0x1p-10;
    double near = f.applyAsDouble(t + h) - f.applyAsDouble(t - h);
    return (8 * near - (f.applyAsDouble(t + 2 * h) - f.applyAsDouble(t - 2 * h))) / (12 * h);
  }

  private double inPowerTail(Quantity quantity, double x, double logX) {
    double logTail = (x > 0 ? logTailConstant() : log((1 - beta) / Math.PI)) - alpha * logX;
    if (quantity == Quantity.DENSITY) {
      return logTail + log(alpha) - logX;
    }
    return (quantity == Quantity.SURVIVAL) == (x > 0) ? logTail : log1mExp(logTail);
  }

  private double atZero(Quantity quantity) {
    return switch (quantity) {
      case DENSITY ->
          Stirling.logGamma(1 + 1 / alpha) + log(sine(length, rest) / Math.PI) + logCos / alpha;
      case CDF -> log(rest);
      case SURVIVAL -> log(length);
    };
  }
}
