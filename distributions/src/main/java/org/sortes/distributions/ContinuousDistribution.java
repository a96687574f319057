package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import org.sortes.api.internal.Require;
import org.sortes.numerics.QuantileSolver;

/**
 * The part that all continuous families share: argument checks, points outside the support, and the
 * choice of the tail in which a probability keeps its digits. A family supplies only what happens
 * inside its support.
 */
public abstract class ContinuousDistribution extends ParametricDistribution {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Below this a probability may have lost digits to underflow. */
  private static final double FAR_TAIL = 1e-290;

  /** All bits zero until first needed, so that a constructor does no work. */
  private volatile double logConstant;

  ContinuousDistribution() {}

  /** The log density at a finite x in the support, ends included. */
  abstract double logPdf(double x);

  /** The density at a finite x in the support, ends included. */
  double pdf(double x) {
    return exp(logPdf(x));
  }

  /** P(X &gt; x) if {@code upper}, else P(X &le; x), for x strictly inside the support. */
  abstract double tail(double x, boolean upper);

  /** The logarithm of {@link #tail}, asked only where that underflows or nearly does. */
  abstract double logFarTail(double x, boolean upper);

  /** The x at which {@link #tail} is p, for p in (0, 1/2]. */
  abstract double inverseTail(double p, boolean upper);

  /** The term of the log density that is free of x, if the family wants it kept. */
  double computeLogConstant() {
    return 0;
  }

  /** The result of {@link #computeLogConstant}. Threads that race store the same value. */
  final double logConstant() {
    double value = logConstant;
    if (Double.doubleToRawLongBits(value) == 0) {
      value = computeLogConstant();
      value = value == 0 ? -0.0 : value;
      logConstant = value;
    }
    return value;
  }

  /** {@link #inverseTail} by iteration, for a family without a formula. */
  final double solve(double p, boolean upper, double guess) {
    return QuantileSolver.solve(
        x -> logProbability(x, upper), this::logPdf, p, upper, lowerBound(), upperBound(), guess);
  }

  @Override
  public double density(double x) {
    return supports(x) ? pdf(x) : 0;
  }

  @Override
  public double logDensity(double x) {
    return supports(x) ? logPdf(x) : -INFINITY;
  }

  @Override
  public double cdf(double x) {
    return probability(x, false);
  }

  @Override
  public double logCdf(double x) {
    return logProbability(x, false);
  }

  @Override
  public double survival(double x) {
    return probability(x, true);
  }

  @Override
  public double logSurvival(double x) {
    return logProbability(x, true);
  }

  @Override
  public double quantile(double p) {
    return invert(Require.probability("p", p), false);
  }

  @Override
  public double inverseSurvival(double q) {
    return invert(Require.probability("q", q), true);
  }

  @Override
  public double lowerBound() {
    return -INFINITY;
  }

  @Override
  public double upperBound() {
    return INFINITY;
  }

  @Override
  public String defaultMethod() {
    return "ziggurat";
  }

  private boolean supports(double x) {
    return Double.isFinite(Require.notNaN("x", x)) && x >= lowerBound() && x <= upperBound();
  }

  private boolean isInside(double x) {
    return x > lowerBound() && x < upperBound();
  }

  private double probability(double x, boolean upper) {
    if (isInside(x)) {
      double p = tail(x, upper);
      return p > 1 ? 1 : p;
    }
    return (Require.notNaN("x", x) >= upperBound()) == upper ? 0 : 1;
  }

  private double logProbability(double x, boolean upper) {
    double p = probability(x, upper);
    // Up to 0.9 the logarithm loses at most a digit, which spares most second evaluations.
    if (p > 0.9) {
      return log1p(-probability(x, !upper));
    }
    return p < FAR_TAIL && isInside(x) ? logFarTail(x, upper) : log(p);
  }

  private double invert(double p, boolean upper) {
    boolean flip = p > 0.5;
    double small = flip ? 1 - p : p;
    boolean side = upper != flip;
    if (small == 0) {
      return side ? upperBound() : lowerBound();
    }
    return Math.min(Math.max(inverseTail(small, side), lowerBound()), upperBound());
  }
}
