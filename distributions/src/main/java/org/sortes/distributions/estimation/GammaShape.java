package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.apache.commons.numbers.gamma.LogGamma;
import org.sortes.numerics.optimize.Newton;

/** The gamma family and those that are a gamma of 1/x or x squared. */
final class GammaShape {
  private static final int MAX_STEPS = 100;

  /** Newton's error is then the square of this. */
  private static final double LAST_STEP = 1e-9;

  /** Above it the terms of the plain log-likelihood cancel by more than four digits. */
  private static final double PLAIN_SHAPE = 1e3;

  private GammaShape() {}

  static void gamma(Problem p) {
    p.sample.requirePositive();
    double mean = p.sample.mean();
    double gap = gap(p.sample, mean);
    solve(p, mean, gap);
    double shape = p.value(0);
    double rate = p.value(1);
    if (shape < PLAIN_SHAPE) {
      double meanLog = log(mean) - gap;
      p.meanLogDensity(
          shape * (log(rate) + meanLog) - meanLog - rate * mean - LogGamma.value(shape));
    }
  }

  static void inverseGamma(Problem p) {
    p.sample.requirePositive();
    Sample y = p.sample.map(x -> 1 / x);
    double mean = y.mean();
    solve(p, mean, gap(y, mean));
  }

  static void chiSquared(Problem p) {
    double shape = inverseDigamma(p.sample.logs().mean() - log(2));
    p.settle(0, 2 * shape, 2 / Math.sqrt(DigammaGap.trigamma(shape)));
  }

  static void nakagami(Problem p) {
    p.sample.requirePositive();
    Sample y = p.sample.map(x -> x * x);
    double spread = p.settle(1, y.mean());
    if (p.isOpen(0)) {
      double shape = inverseGap(gap(y, spread), p.sample);
      double least = p.model.parameter(0).lowerBound();
      if (shape > least) {
        p.settle(0, shape, 1 / Math.sqrt(-DigammaGap.slope(shape)));
      } else {
        p.settle(0, least);
      }
    }
    p.unitError(1, spread / Math.sqrt(p.value(0)));
  }

  /** For the parameters shape and rate, in that order. */
  private static void solve(Problem p, double mean, double gap) {
    if (!p.isOpen(1)) {
      double shape = inverseDigamma(log(p.value(1)) + log(mean) - gap);
      p.settle(0, shape, 1 / Math.sqrt(DigammaGap.trigamma(shape)));
    } else if (!p.isOpen(0)) {
      p.settle(1, p.value(0) / mean, Math.sqrt(p.value(0)) / mean);
    } else {
      double shape = inverseGap(gap, p.sample);
      double variance = -1 / DigammaGap.slope(shape);
      p.settle(0, shape, Math.sqrt(variance));
      p.settle(1, shape / mean, Math.sqrt(variance + shape) / mean);
    }
  }

  /**
   * The mean of r &minus; 1 &minus; ln r for r = x / centre. At the mean it is ln(mean) &minus;
   * mean(ln x), but its terms are all positive, so it survives data that barely differ.
   */
  private static double gap(Sample sample, double centre) {
    double sum = 0;
    for (double x : sample.x) {
      double r = x / centre;
      sum += (r - 1) - (r >= Double.MIN_NORMAL ? log(r) : log(x) - log(centre));
    }
    return sum / sample.size;
  }

  /** Solves ln a &minus; psi(a) = gap by Newton's method in 1/a, in which it is nearly linear. */
  private static double inverseGap(double gap, Sample sample) {
    if (!(gap > 0)) {
      sample.requireSpread();
      throw new IllegalArgumentException("the data have no spread beyond rounding");
    }
    // The root of 1/(2a) + 1/(12a^2) = gap: Thom's estimate.
    double a = (1 + Math.sqrt(1 + 4 * gap / 3)) / (4 * gap);
    for (int i = 0; i < MAX_STEPS; i++) {
      double step = (DigammaGap.value(a) - gap) / (a * DigammaGap.slope(a));
      a /= 1 + step;
      if (Math.abs(step) < LAST_STEP) {
        return a;
      }
    }
    throw Newton.notConverged();
  }

  /** Solves psi(a) = y by Newton's method in ln a, from psi(a) ~ ln a or -1/a. */
  private static double inverseDigamma(double y) {
    double a = y > -2 ? exp(y) + 0.5 : -1 / y;
    for (int i = 0; i < MAX_STEPS; i++) {
      double step = (y - log(a) + DigammaGap.value(a)) / (a * DigammaGap.trigamma(a));
      a *= exp(step);
      if (Math.abs(step) < LAST_STEP) {
        return a;
      }
    }
    throw Newton.notConverged();
  }
}
