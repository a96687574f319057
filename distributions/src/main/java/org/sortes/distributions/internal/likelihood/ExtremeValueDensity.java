package org.sortes.distributions.internal.likelihood;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log1p;

import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.numerics.optimize.Newton;

/**
 * The GEV, -(1 + k) L - exp(-L) with L = ln(1 + kz) / k, and the GPD, which lacks the last term.
 * Below k = -1 either density is infinite at its end, and so is the likelihood.
 */
public final class ExtremeValueDensity extends StandardDensity {
  private static final double SERIES = 0.01;
  private static final int TERMS = 9;
  private static final double LAST_SHAPE = -0.995;

  /** At and below this shape the information is infinite (Smith 1985). */
  private static final double LEAST_REGULAR_SHAPE = -0.5;

  private final boolean maxima;
  private double k;

  private ExtremeValueDensity(boolean maxima) {
    this.maxima = maxima;
  }

  /** Settles a location, a scale and a shape, in that order, for maxima or else for excesses. */
  public static void solve(EstimationProblem p, boolean maxima, double[] guess) {
    p.startAt(guess);
    if (p.value(2) <= -1) {
      throw new IllegalArgumentException("with a shape of -1 or less there is no regular maximum");
    }
    Newton.Peak peak =
        LocationScaleLikelihood.maximize(
            new ExtremeValueDensity(maxima), p.sample(), guess, p.value(0), p.value(1), p.value(2));
    for (int i : p.open()) {
      p.settle(
          i, peak.point[i], peak.point[2] > LEAST_REGULAR_SHAPE ? peak.unitErrors[i] : Double.NaN);
    }
    p.meanLogDensity(peak.value);
  }

  @Override
  protected boolean shape(double k) {
    this.k = k;
    return k > -1;
  }

  @Override
  protected void check(double k) {
    if (k < LAST_SHAPE) {
      throw new IllegalArgumentException(
          "the data end so abruptly that the likelihood has no maximum with a shape above -1");
    }
  }

  @Override
  protected boolean at(double z) {
    double u = k * z;
    if (!(u > -1)) {
      return false;
    }
    double r = 1 / (1 + u);
    // b = ln(1 + u) / u and its two derivatives, which cancel near 0.
    double b = 0;
    double b1 = 0;
    double b2 = 0;
    if (Math.abs(u) < SERIES) {
      for (int j = TERMS; j >= 0; j--) {
        b2 = b2 * u + 2 * b1;
        b1 = b1 * u + b;
        b = b * u + (j % 2 == 0 ? 1.0 : -1.0) / (j + 1);
      }
    } else {
      double inverse = 1 / u;
      b = log1p(u) * inverse;
      b1 = (r - b) * inverse;
      b2 = (-r * r - 2 * b1) * inverse;
    }
    double l = z * b;
    double lk = z * z * b1;
    double w = maxima ? exp(-l) : 0;
    double q = w - (1 + k);
    value = -(1 + k) * l - w;
    dz = q * r;
    dzz = -(w + q * k) * r * r;
    dk = q * lk - l;
    dzk = -(w * lk + 1 + q * z * r) * r;
    dkk = q * z * z * z * b2 - (2 + w * lk) * lk;
    return true;
  }
}
