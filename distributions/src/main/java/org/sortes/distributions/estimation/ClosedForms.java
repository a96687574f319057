package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

/** The continuous families whose estimates are formulas. */
final class ClosedForms {
  private static final double LOG_ROOT_TWO_PI = 0.5 * StrictMath.log(2 * Math.PI);
  private static final double ROOT_TWO = Math.sqrt(2);

  private ClosedForms() {}

  static void range(Problem p) {
    if (p.model.id().equals("discrete-uniform")) {
      p.sample.requireWhole();
    }
    p.sample.requireAtLeast(p.settle(0, p.sample.min));
    p.sample.requireAtMost(p.settle(1, p.sample.max));
  }

  static void logUniform(Problem p) {
    p.sample.requirePositive();
    range(p);
  }

  static void exponential(Problem p) {
    p.sample.requireAtLeast(0);
    double rate = 1 / p.sample.mean();
    p.settle(0, rate, rate);
    p.meanLogDensity(log(rate) - 1);
  }

  static void normal(Problem p) {
    p.meanLogDensity(normal(p, p.sample));
  }

  static void logNormal(Problem p) {
    Sample logs = p.sample.logs();
    p.meanLogDensity(normal(p, logs) - logs.mean());
  }

  private static double normal(Problem p, Sample y) {
    double spread = y.spreadAbout(p.settle(0, y.mean()));
    double sd = p.settle(1, spread, spread / ROOT_TWO);
    p.unitError(0, sd);
    return -LOG_ROOT_TWO_PI - log(sd) - 0.5 * (spread / sd) * (spread / sd);
  }

  /** The likelihood has corners, but the median still attains the information bound. */
  static void laplace(Problem p) {
    double[] x = p.sample.sorted();
    double location = p.settle(0, x[(x.length - 1) / 2] / 2 + x[x.length / 2] / 2);
    double deviation = p.sample.mean(v -> Math.abs(v - location));
    p.unitError(0, p.settle(1, deviation, deviation));
  }

  /** The scale converges as 1/n, so the shape has the standard error of a known scale. */
  static void pareto(Problem p) {
    p.sample.requirePositive();
    double scale = p.settle(1, p.sample.min);
    p.sample.requireAtLeast(scale);
    double excess = p.sample.mean(x -> logRatio(x, scale));
    double shape = p.settle(0, 1 / excess, 1 / excess);
    p.meanLogDensity(log(shape) - log(scale) - (shape + 1) * excess);
  }

  static void power(Problem p) {
    p.sample.requirePositive();
    double scale = p.settle(1, p.sample.max);
    p.sample.requireAtMost(scale);
    double exponent = 1 / p.sample.mean(x -> logRatio(scale, x));
    p.settle(0, exponent, exponent);
  }

  /** ln(a / b) for a at least b, without cancellation or overflow. */
  private static double logRatio(double a, double b) {
    double excess = (a - b) / b;
    return excess <= Double.MAX_VALUE ? log1p(excess) : log(a) - log(b);
  }

  static void rayleigh(Problem p) {
    p.sample.requirePositive();
    double scale = p.sample.spreadAbout(0) / ROOT_TWO;
    p.settle(0, scale, scale / 2);
  }

  static void inverseGaussian(Problem p) {
    p.sample.requirePositive();
    double mean = p.settle(0, p.sample.mean());
    double estimate = 1 / p.sample.mean(x -> (x - mean) / mean * ((x - mean) / mean) / x);
    double shape = p.settle(1, estimate, ROOT_TWO * estimate);
    p.unitError(0, mean * Math.sqrt(mean / shape));
  }

  /** The density vanishes to every order at the location, so that is a regular parameter. */
  static void levy(Problem p) {
    if (p.isOpen(0)) {
      double[] x = p.sample.thinned(1000).sorted();
      double gap = x[x.length / 2] - p.sample.min;
      p.guess(0, p.sample.min - gap / 20);
      p.guess(1, gap / 2);
      p.regularity = Problem.Regularity.REGULAR;
      return;
    }
    double location = p.value(0);
    Sample.require(p.sample.min > location, "above the location", p.sample.min);
    double scale = 1 / p.sample.mean(x -> 1 / (x - location));
    p.settle(1, scale, ROOT_TWO * scale);
  }
}
