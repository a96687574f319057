package org.sortes.variates.rejection.discrete;

import org.sortes.api.UniformSource;
import org.sortes.distributions.internal.discrete.SaddlePoint;
import org.sortes.kernels.Elementary;

/**
 * A Poisson value: below mean 10 by sequential search, and from there on by H&ouml;rmann's (1993)
 * transformed rejection with squeeze, PTRS, whose constants these are. It draws the distance from
 * the whole part of the mean, so that the last digits are right beyond 2<sup>53</sup>.
 */
public final class PoissonDraw implements Draw {
  private static final double SEARCH_BELOW = 10;

  // With the usual constants the hat is 0.6% too low in places (mean 14.05), and the squeeze 0.6%
  // too high (mean 30.86). These factors make both true bounds.
  private static final double HAT_MARGIN = 1.01;
  private static final double SQUEEZE_MARGIN = 0.98;

  private final double mean;
  private final double base;
  private final double a;
  private final double b;
  private final double squeeze;

  PoissonDraw(double mean) {
    this.mean = mean;
    base = Math.floor(mean);
    b = 0.931 + 2.53 * Math.sqrt(mean);
    a = -0.059 + 0.02483 * b;
    squeeze = SQUEEZE_MARGIN * (0.9277 - 3.6224 / (b - 2));
  }

  static Draw of(double mean) {
    if (mean >= SEARCH_BELOW) {
      return new PoissonDraw(mean);
    }
    double atZero = Elementary.exp(-mean);
    return source -> SequentialSearch.poisson(source.nextUniform(), atZero, mean);
  }

  /** One value, for a finite mean that is not negative. It makes no object once compiled. */
  public static double next(double mean, UniformSource source) {
    return mean >= SEARCH_BELOW
        ? new PoissonDraw(mean).nextDouble(source)
        : SequentialSearch.poisson(source.nextUniform(), Elementary.exp(-mean), mean);
  }

  @Override
  public long nextLong(UniformSource source) {
    return Math.addExact((long) base, (long) offset(source));
  }

  @Override
  public double nextDouble(UniformSource source) {
    return base + offset(source);
  }

  private double offset(UniformSource source) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double u = source.nextUniform() - 0.5;
      double v = source.nextUniform();
      if (v <= squeeze(u) || v <= chance(u)) {
        return candidate(u);
      }
    }
    throw Draw.exhausted(MAX_TRIALS);
  }

  private double candidate(double u) {
    return Math.floor((2 * a / (0.5 - Math.abs(u)) + b) * u + (mean - base + 0.43));
  }

  /** A lower bound of {@link #chance}. */
  double squeeze(double u) {
    return Math.abs(u) <= 0.43 ? squeeze : 0;
  }

  /** The probability of accepting the candidate of a u in (-1/2, 1/2): its mass over the hat. */
  double chance(double u) {
    double offset = candidate(u);
    if (offset < -base) {
      return 0;
    }
    double edge = 0.5 - Math.abs(u);
    double mass =
        Elementary.exp(SaddlePoint.logPoisson(base + offset, mean, offset - (mean - base)));
    return mass * (a / (edge * edge) + b) / (HAT_MARGIN * (1.1239 + 1.1328 / (b - 3.4)));
  }
}
